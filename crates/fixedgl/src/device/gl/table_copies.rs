//! The 2D textures through which shaders fetch objects and lines, where there are no buffer textures.

use super::driver::Driver;
use super::names::Named;
use super::units::table_unit;
use crate::cache::Cache;
use crate::error::{Error, Result};
use crate::handle::{Buffer, Handle, Id, Texture};
use crate::memory;
use crate::shader::{TABLE_ROW_BITS, Table};
use glam::Vec4;
use glow::{HasContext, PixelUnpackData};

const ROW: usize = 1 << TABLE_ROW_BITS;
const TEXEL: usize = size_of::<Vec4>();
const ROW_BYTES: usize = ROW * TEXEL;
/// Textures take turns, since writing to one that a draw still reads would stall.
const TURNS: usize = 8;

pub(super) struct TableCopies {
    /// For each table, those that streamed data goes into. The last is the current one.
    streamed: [Vec<Rows>; Table::ALL.len()],
    /// The copies of static buffers.
    kept: Cache<Id<Buffer>, Rows>,
    bound: [Option<Id<Texture>>; Table::ALL.len()],
    /// Where the parts of a table are joined.
    joined: Vec<Vec4>,
}

/// A texture, and how many rows it has.
struct Rows(Handle<Texture>, usize);

impl Default for TableCopies {
    fn default() -> Self {
        let (streamed, bound, joined) = Default::default();
        Self { streamed, kept: Cache::new(32 << 20, 256 << 20), bound, joined }
    }
}

impl TableCopies {
    /// Gives a table the parts of a work, which follow one another from its start.
    pub(super) fn fill(&mut self, gl: &Driver, table: Table, parts: &[&[u8]]) -> Result {
        let texels = joined(parts, &mut self.joined)?;
        let height = texels.len().div_ceil(ROW_BYTES);
        let turns = &mut self.streamed[table as usize];
        let oldest = (turns.len() == TURNS).then(|| turns.remove(0));
        let fits = |Rows(_, rows): &Rows| (height..=16 * height.max(4)).contains(rows);
        gl.activate(table_unit(table));
        let rows = match oldest.filter(fits) {
            Some(rows) => rows.bound(gl),
            None => Rows::new(gl, height.next_power_of_two())?,
        };
        write(gl, texels.len(), |start| PixelUnpackData::Slice(Some(&texels[start..])));
        self.bound[table as usize] = Some(turns.push_mut(rows).0.id());
        Ok(())
    }

    /// Makes the last [`fill`](Self::fill) the table again, or else a static buffer.
    #[inline]
    pub(super) fn attach(&mut self, gl: &Driver, table: Table, buffer: Option<Id<Buffer>>) {
        let rows = match buffer {
            None => self.streamed[table as usize].last(),
            Some(buffer) => {
                if self.kept.get(&buffer).is_none() {
                    gl.activate(table_unit(table));
                    self.bound[table as usize] = None;
                    let Ok(copy) = Rows::of_buffer(gl, buffer) else { return };
                    let weight = copy.1 * ROW_BYTES;
                    self.kept.insert(buffer, copy, weight);
                }
                self.kept.get(&buffer).map(|rows| &*rows)
            }
        };
        if let Some(Rows(texture, _)) = rows
            && self.bound[table as usize].replace(texture.id()) != Some(texture.id())
        {
            gl.activate(table_unit(table));
            // SAFETY: the context is current.
            unsafe { gl.bind_texture(glow::TEXTURE_2D, Some(texture.name())) }
        }
    }

    /// Lets go of the copy of a buffer that is about to be deleted.
    pub(super) fn release(&mut self, name: glow::Buffer) {
        self.kept.drop_all(|buffer| buffer.name() == name);
    }

    pub(super) fn forget(&mut self) {
        self.bound = Default::default();
    }
}

// These leave the texture bound on the active unit.
impl Rows {
    fn new(gl: &Driver, rows: usize) -> Result<Self> {
        memory::room_for(rows * ROW_BYTES)?;
        // SAFETY: the context is current.
        unsafe {
            let new = Self(gl.own(gl.create_texture().map_err(Error::memory)?), rows).bound(gl);
            gl.tex_storage_2d(glow::TEXTURE_2D, 1, glow::RGBA32F, ROW as i32, rows as i32);
            for pname in [glow::TEXTURE_MIN_FILTER, glow::TEXTURE_MAG_FILTER] {
                gl.tex_parameter_i32(glow::TEXTURE_2D, pname, glow::NEAREST as i32);
            }
            Ok(new)
        }
    }

    fn of_buffer(gl: &Driver, buffer: Id<Buffer>) -> Result<Self> {
        const SOURCE: u32 = glow::PIXEL_UNPACK_BUFFER;
        // SAFETY: the context is current.
        let bytes = unsafe {
            gl.bind_buffer(SOURCE, Some(buffer.name()));
            gl.get_buffer_parameter_i32(SOURCE, glow::BUFFER_SIZE) as usize
        };
        let copy = Self::new(gl, bytes.div_ceil(ROW_BYTES).max(1))
            .inspect(|_| write(gl, bytes, |start| PixelUnpackData::BufferOffset(start as u32)));
        // SAFETY: the context is current.
        unsafe { gl.bind_buffer(SOURCE, None) };
        copy
    }

    fn bound(self, gl: &Driver) -> Self {
        // SAFETY: the context is current.
        unsafe { gl.bind_texture(glow::TEXTURE_2D, Some(self.0.name())) };
        self
    }
}

/// The parts as whole, aligned texels: where they are if they can be, or else in `room`.
fn joined<'a>(parts: &[&'a [u8]], room: &'a mut Vec<Vec4>) -> Result<&'a [u8]> {
    let bytes: usize = parts.iter().map(|part| part.len()).sum();
    let is_all = |part: &&&[u8]| part.len() == bytes && part.as_ptr().cast::<f32>().is_aligned();
    if let Some(only) = parts.iter().find(is_all).filter(|_| bytes.is_multiple_of(TEXEL)) {
        return Ok(only);
    }
    let texels = bytes.div_ceil(TEXEL);
    if let Some(more) = texels.checked_sub(room.len()) {
        memory::reserve(room, more)?;
        room.resize(texels, Vec4::ZERO);
    }
    let joined: &mut [u8] = bytemuck::cast_slice_mut(&mut room[..texels]);
    parts.iter().fold(0, |at, part| {
        joined[at..at + part.len()].copy_from_slice(part);
        at + part.len()
    });
    Ok(joined)
}

/// Writes this many bytes into the bound texture. `from` gives them, from an offset on.
fn write<'a>(gl: &Driver, bytes: usize, from: impl Fn(usize) -> PixelUnpackData<'a>) {
    let (whole, rest) = (bytes / ROW_BYTES, bytes % ROW_BYTES / TEXEL);
    for (row, width, height) in [(0, ROW, whole), (whole, rest, 1)] {
        if width > 0 && height > 0 {
            let (texels, [y, width, height]) =
                (from(row * ROW_BYTES), [row, width, height].map(|it| it as i32));
            let (target, format, kind) = (glow::TEXTURE_2D, glow::RGBA, glow::FLOAT);
            // SAFETY: the context is current, and there are this many texels.
            unsafe { gl.tex_sub_image_2d(target, 0, 0, y, width, height, format, kind, texels) }
        }
    }
}
