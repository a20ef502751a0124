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
/// Textures take turns, since writing to one that a draw still reads would stall.
const TURNS: usize = 8;

pub(super) struct TableCopies {
    /// For each table, those that streamed data goes into. The last is the current one.
    streamed: [Vec<Rows>; Table::ALL.len()],
    /// The copies of static buffers.
    kept: Cache<Id<Buffer>, Rows>,
    bound: [Option<Id<Texture>>; Table::ALL.len()],
    /// Where the parts of a table are joined, and padded to whole rows.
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
        let bytes: usize = parts.iter().map(|part| part.len()).sum();
        let texels = bytes.div_ceil(size_of::<Vec4>());
        let [width, height] = [texels.min(ROW), texels.div_ceil(ROW)];
        if self.joined.len() < width * height {
            let more = width * height - self.joined.len();
            memory::reserve(&mut self.joined, more)?;
            self.joined.resize(width * height, Vec4::ZERO);
        }
        let joined: &mut [u8] = bytemuck::cast_slice_mut(&mut self.joined[..width * height]);
        parts.iter().fold(0, |at, part| {
            joined[at..at + part.len()].copy_from_slice(part);
            at + part.len()
        });

        let turns = &mut self.streamed[table as usize];
        let oldest = (turns.len() == TURNS).then(|| turns.remove(0));
        let fits = |Rows(_, rows): &Rows| (height..=16 * height.max(4)).contains(rows);
        gl.activate(table_unit(table));
        let rows = match oldest.filter(fits) {
            Some(rows) => rows.bound(gl),
            None => Rows::new(gl, height.next_power_of_two())?,
        };
        write(gl, 0, [width, height], PixelUnpackData::Slice(Some(joined)));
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
                    let weight = copy.1 * ROW * size_of::<Vec4>();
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
        memory::room_for(rows * ROW * size_of::<Vec4>())?;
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
            gl.get_buffer_parameter_i32(SOURCE, glow::BUFFER_SIZE)
        };
        let texels = bytes as usize / size_of::<Vec4>();
        let copy = Self::new(gl, texels.div_ceil(ROW).max(1)).inspect(|_| {
            let (whole, rest) = (texels / ROW, texels % ROW);
            let after_whole = (whole * ROW * size_of::<Vec4>()) as u32;
            write(gl, 0, [ROW, whole], PixelUnpackData::BufferOffset(0));
            write(gl, whole, [rest, 1], PixelUnpackData::BufferOffset(after_whole));
        });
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

/// Into the bound texture, from the start of a row on.
fn write(gl: &Driver, row: usize, size: [usize; 2], texels: PixelUnpackData) {
    let ([width, height], row) = (size.map(|side| side as i32), row as i32);
    if width > 0 && height > 0 {
        let (target, format) = (glow::TEXTURE_2D, glow::RGBA);
        // SAFETY: the context is current, and callers give this many texels.
        unsafe {
            gl.tex_sub_image_2d(target, 0, 0, row, width, height, format, glow::FLOAT, texels)
        }
    }
}
