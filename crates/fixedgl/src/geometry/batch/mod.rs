//! Primitives that wait to be drawn together. A batch outlives `glEnd`, and changes of matrix and
//! material; it holds one class of primitive, and one layout of vertex.

mod append;
mod long;
mod materials;

pub(crate) use append::SlotWriter;

use super::object::{MOST_OBJECTS, ObjectUniforms};
use super::table::ObjectTable;
use super::topology::{Class, Run};
use crate::error::{Error, Result};
use crate::modes::Primitive;
use crate::state::current::{Current, Slot};
use crate::state::material::SidedColors;
use crate::{limits, memory};
use glam::Vec4;
use std::hint::cold_path;

/// The slots that the fast path stores, whatever the stride: the next vertex overwrites the excess.
const FAST_PATH_SLOTS: usize = 4;
/// A batch of this many slots is drawn while it is still in the CPU's cache.
const COMFORTABLE_SLOTS: usize = 1 << 14;
/// A gibibyte.
const MOST_SLOTS: usize = 1 << 26;
/// A primitive is cut once the batch has this many slots.
const LONG_SLOTS: usize = 1 << 18;

/// A vertex that is kept while its batch is drawn and emptied.
struct Carried {
    slots: Current,
    object: ObjectUniforms,
}

#[derive(Default)]
pub(crate) struct Batch {
    /// The first `used` slots are vertices, `stride` slots each.
    storage: Vec<Vec4>,
    used: usize,
    stride: usize,
    /// The fast path is open while `used` is below this.
    fast_path_end: usize,
    /// The index of the last object, as vertices hold it.
    object_index: f32,
    /// Where the last object's vertices start.
    object_start: usize,
    /// The mode of the primitive between `glBegin` and `glEnd`, and where it starts.
    open: Option<(Primitive, usize)>,
    /// The enumerant that the program last gave `glBegin`, and the primitive that it became.
    last_begun: Option<(u32, Primitive)>,
    /// The first vertex of an open line loop, once that has been cut.
    loop_start: Option<Box<Carried>>,
    continues_line: bool,
    /// The material colours that new vertices hold in place of their own colour, and their value.
    held: SidedColors,
    held_color: Vec4,
    class: Class,
    runs: Vec<Run>,
    objects: ObjectTable,
}

impl Batch {
    #[inline]
    pub(crate) fn is_open(&self) -> bool {
        self.open.is_some()
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.used == 0
    }

    pub(crate) fn class(&self) -> Class {
        self.class
    }

    pub(crate) fn stride(&self) -> usize {
        self.stride
    }

    pub(crate) fn vertices(&self) -> &[Vec4] {
        &self.storage[..self.used]
    }

    pub(crate) fn runs(&self) -> &[Run] {
        &self.runs
    }

    /// Gives the same vertices other runs.
    pub(crate) fn swap_runs(&mut self, runs: &mut Vec<Run>) {
        std::mem::swap(&mut self.runs, runs);
    }

    pub(crate) fn objects(&self) -> &[ObjectUniforms] {
        &self.objects
    }

    /// Whether more of `class`, with vertices of `stride` slots, may join.
    #[inline]
    pub(crate) fn accepts(&self, class: Class, stride: usize) -> bool {
        !self.is_empty()
            && self.class == class
            && stride <= self.stride
            && self.used < COMFORTABLE_SLOTS
    }

    #[inline]
    pub(crate) fn accepts_object(&self) -> bool {
        self.objects.len() < MOST_OBJECTS
    }

    /// Shapes an empty batch.
    pub(crate) fn start(&mut self, class: Class, stride: usize) {
        (self.class, self.stride, self.last_begun) = (class, stride, None);
    }

    /// Empties it, keeping the last object for the vertices to come.
    pub(crate) fn clear(&mut self) {
        self.objects.keep_last();
        self.runs.clear();
        (self.last_begun, self.continues_line) = (None, false);
        (self.used, self.object_start, self.object_index) = (0, 0, 0.0);
        if self.storage.len() > 64 * COMFORTABLE_SLOTS {
            self.storage = Vec::new();
            self.objects.shrink();
        }
    }

    /// Makes later vertices belong to a new object, for the caller to overwrite.
    #[inline(always)]
    pub(crate) fn new_object(&mut self) -> &mut ObjectUniforms {
        self.held = SidedColors::NONE;
        self.next_object()
    }

    /// The same, but it starts as a copy of the last one.
    #[inline]
    pub(crate) fn changed_object(&mut self) -> &mut ObjectUniforms {
        let before = self.objects.len();
        self.new_object();
        if let (true, [.., last, new]) = (self.objects.len() > before, &mut self.objects[..]) {
            new.copy_from(last);
        }
        let last = self.objects.len() - 1;
        &mut self.objects[last]
    }

    #[inline(always)]
    fn next_object(&mut self) -> &mut ObjectUniforms {
        if self.used == self.object_start {
            self.objects.truncate(self.objects.len().saturating_sub(1));
        }
        (self.object_index, self.object_start) = (self.objects.len() as i32 as f32, self.used);
        self.objects.add()
    }

    /// Makes sure that the open primitive can have one more object.
    #[inline]
    pub(crate) fn reserve_object(&mut self) -> Result {
        if self.objects.len() >= limits::MATERIALS {
            let most = limits::MATERIALS;
            return Err(Error::memory(format_args!(
                "one outlined polygon may have {most} materials"
            )));
        }
        self.objects.reserve()
    }

    /// Starts a primitive. `fast_path` says whether its vertices may take the fast path.
    #[inline]
    pub(crate) fn open(&mut self, mode: Primitive, fast_path: bool) {
        self.open = Some((mode, self.used));
        self.allow_fast_path(fast_path);
    }

    /// Says what the primitive that the program has just begun with `enumerant` is drawn as.
    #[inline]
    pub(crate) fn note_begun(&mut self, enumerant: u32, mode: Primitive) {
        self.open = self.open.map(|(_, start)| (mode, start));
        self.last_begun = self.open.map(|_| (enumerant, mode));
    }

    /// Starts another primitive like the program's last, if there is room. No state may have changed.
    #[inline(always)]
    pub(crate) fn try_reopen(&mut self, enumerant: u32) -> bool {
        let has_room = !self.is_open() && (1..COMFORTABLE_SLOTS).contains(&self.used);
        let known = self.last_begun.filter(|(begun, _)| has_room && *begun == enumerant);
        known.map(|(_, mode)| self.open(mode, true)).is_some()
    }

    /// Ends the primitive, if that needs no memory.
    #[inline(always)]
    pub(crate) fn try_close(&mut self) -> bool {
        let is_simple =
            self.is_open() && self.runs.len() < self.runs.capacity() && self.loop_start.is_none();
        if is_simple {
            self.close();
        }
        is_simple
    }

    #[inline]
    pub(crate) fn allow_fast_path(&mut self, allowed: bool) {
        let usable = allowed && self.is_open() && self.stride <= FAST_PATH_SLOTS;
        let end = self.storage.len().saturating_sub(FAST_PATH_SLOTS - 1).min(LONG_SLOTS);
        self.fast_path_end = if usable { end } else { 0 };
    }

    /// Adds a vertex if that takes nothing but a few stores.
    #[inline(always)]
    pub(crate) fn try_push(&mut self, position: Vec4, current: &Current) -> bool {
        let used = self.used;
        if used >= self.fast_path_end {
            cold_path();
            return false;
        }
        // It fits 32 bits, and saying so spares a check for overflow.
        let start = used as u32 as usize;
        let Some(slots) = self.storage.get_mut(start..start + FAST_PATH_SLOTS) else {
            cold_path();
            return false;
        };
        let normal = current[Slot::NORMAL].with_w(self.object_index);
        slots.copy_from_slice(&[position, normal, current[Slot::COLOR], current[Slot::TEXTURE0]]);
        if self.held != SidedColors::NONE {
            cold_path();
            slots[Slot::COLOR.index()] = self.held_color;
        }
        self.used = used + self.stride;
        true
    }

    /// Adds a vertex to the open primitive.
    pub(crate) fn push(&mut self, position: Vec4, current: &Current) -> Result {
        self.push_as_given(position, current)?;
        if self.held != SidedColors::NONE {
            self.storage[self.used - self.stride + Slot::COLOR.index()] = self.held_color;
        }
        Ok(())
    }

    fn push_as_given(&mut self, position: Vec4, current: &Current) -> Result {
        let (stride, object) = (self.stride, self.object_index);
        let vertex = self.extend(1)?;
        vertex.copy_from_slice(&current.0[..stride]);
        vertex[Slot::POSITION.index()] = position;
        vertex[Slot::NORMAL.index()].w = object;
        Ok(())
    }

    /// Ends the primitive, dropping any spare vertices.
    #[inline(always)]
    pub(crate) fn close(&mut self) {
        if let Some((mode, start)) = self.open.take() {
            let count = (self.used - start) as u32 / self.stride as u32;
            let run = Run::whole(mode, count);
            run.append_to(&mut self.runs);
            // Behind a branch, so that the next vertex need not wait for the division.
            if run.count != count {
                cold_path();
                self.used = start + run.count as usize * self.stride;
                self.object_start = self.object_start.min(self.used);
            }
            self.fast_path_end = 0;
        }
    }

    /// Gives every vertex at least `stride` slots. The new ones take their `current` values.
    pub(crate) fn widen(&mut self, stride: usize, current: &Current) -> Result {
        let old = self.stride;
        if stride <= old {
            return Ok(());
        }
        let widened = |slots: usize| slots / old.max(1) * stride;
        self.reserve(widened(self.used))?;
        for vertex in (0..self.used / old.max(1)).rev() {
            self.storage.copy_within(vertex * old..(vertex + 1) * old, vertex * stride);
            self.storage[vertex * stride..][old..stride].copy_from_slice(&current.0[old..stride]);
        }
        self.open = self.open.map(|(mode, start)| (mode, widened(start)));
        (self.used, self.object_start) = (widened(self.used), widened(self.object_start));
        self.stride = stride;
        self.allow_fast_path(self.fast_path_end > 0);
        Ok(())
    }

    #[inline]
    fn extend(&mut self, count: usize) -> Result<&mut [Vec4]> {
        let (start, end) = (self.used, self.used + count * self.stride);
        if end + FAST_PATH_SLOTS > self.storage.len() || end > limits::VERTICES {
            self.grow(end)?;
        }
        self.used = end;
        Ok(&mut self.storage[start..end])
    }

    #[cold]
    fn grow(&mut self, end: usize) -> Result {
        let start = self.open.map_or(self.used, |(_, start)| start);
        let most = limits::VERTICES.min(MOST_SLOTS / self.stride);
        if (end - start) / self.stride > most {
            return Err(Error::memory(format_args!("one primitive may have {most} vertices")));
        }
        self.reserve(end)
    }

    fn reserve(&mut self, end: usize) -> Result {
        if end + FAST_PATH_SLOTS > self.storage.len() {
            let length = (end + end / 2).max(COMFORTABLE_SLOTS / 4);
            let more = length - self.storage.len();
            memory::reserve_exact(&mut self.storage, more)?;
            self.storage.resize(length, Vec4::ZERO);
        }
        Ok(())
    }
}
