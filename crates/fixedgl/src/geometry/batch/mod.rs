//! Primitives that wait to be drawn together. A batch outlives `glEnd`, and changes of matrix and
//! material; it holds one class of primitive, and one layout of vertex.

mod long;

use super::object::ObjectUniforms;
use super::topology::{Class, Run};
use crate::error::{Error, Result};
use crate::modes::Primitive;
use crate::state::current::{Current, Slot};
use crate::{limits, memory};
use glam::Vec4;

/// The slots that the fast path stores, whatever the stride: the next vertex overwrites the excess.
const FAST_PATH_SLOTS: usize = 4;
/// A batch of this many slots is drawn while it is still in the CPU's cache.
const COMFORTABLE_SLOTS: usize = 1 << 14;
/// An object of this many vertices is worth a draw of its own, whose shader need not look it up.
const LARGE_OBJECT: usize = 512;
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
    class: Class,
    runs: Vec<Run>,
    objects: Vec<ObjectUniforms>,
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

    /// Whether another object may join, in a table of `most`.
    #[inline]
    pub(crate) fn accepts_object(&self, most: usize) -> bool {
        self.objects.len() < most && self.used - self.object_start < LARGE_OBJECT * self.stride
    }

    /// Shapes an empty batch.
    pub(crate) fn start(&mut self, class: Class, stride: usize) {
        (self.class, self.stride, self.last_begun) = (class, stride, None);
    }

    /// Empties it, keeping the last object for the vertices to come.
    pub(crate) fn clear(&mut self) {
        self.objects.drain(..self.objects.len().saturating_sub(1));
        self.runs.clear();
        (self.last_begun, self.continues_line) = (None, false);
        (self.used, self.object_start, self.object_index) = (0, 0, 0.0);
        if self.storage.len() > 64 * COMFORTABLE_SLOTS {
            self.storage = Vec::new();
            self.objects.shrink_to_fit();
        }
    }

    /// Makes later vertices belong to `object`.
    #[inline]
    pub(crate) fn set_object(&mut self, object: ObjectUniforms) {
        if self.used == self.object_start {
            self.objects.pop();
        }
        (self.object_index, self.object_start) = (self.objects.len() as u32 as f32, self.used);
        self.objects.push(object);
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
        memory::reserve(&mut self.objects, 1)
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
            return false;
        }
        let Some(slots) =
            self.storage.get_mut(used..).and_then(<[_]>::first_chunk_mut::<FAST_PATH_SLOTS>)
        else {
            return false;
        };
        let normal = current[Slot::NORMAL].with_w(self.object_index);
        *slots = [position, normal, current[Slot::COLOR], current[Slot::TEXTURE0]];
        self.used = used + self.stride;
        true
    }

    /// Adds a vertex to the open primitive.
    pub(crate) fn push(&mut self, position: Vec4, current: &Current) -> Result {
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
            let run = Run::whole(mode, (self.used - start) as u32 / self.stride as u32);
            run.append_to(&mut self.runs);
            self.used = start + run.count as usize * self.stride;
            self.object_start = self.object_start.min(self.used);
            self.fast_path_end = 0;
        }
    }

    /// Adds whole runs. `fill` is given each slot and that slot of every new vertex, and says
    /// whether it filled them; if not, they take the current value.
    #[inline]
    pub(crate) fn append(
        &mut self,
        runs: &[Run],
        current: &Current,
        mut fill: impl FnMut(Slot, SlotWriter) -> bool,
    ) -> Result {
        let (stride, object) = (self.stride, self.object_index);
        memory::reserve(&mut self.runs, runs.len())?;
        let vertices = self.extend(runs.iter().map(|run| run.count as usize).sum())?;
        for slot in Slot::all().take(stride) {
            let w = (slot == Slot::NORMAL).then_some(object);
            if !fill(slot, SlotWriter { vertices, stride, slot, w }) {
                SlotWriter { vertices, stride, slot, w }.fill(std::iter::repeat(current[slot]));
            }
        }
        runs.iter().for_each(|run| run.append_to(&mut self.runs));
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
        if end + FAST_PATH_SLOTS > self.storage.len() {
            let length = (end + end / 2).max(COMFORTABLE_SLOTS / 4);
            let more = length - self.storage.len();
            memory::reserve_exact(&mut self.storage, more)?;
            self.storage.resize(length, Vec4::ZERO);
        }
        Ok(())
    }
}

/// One slot of consecutive vertices.
pub(crate) struct SlotWriter<'a> {
    vertices: &'a mut [Vec4],
    stride: usize,
    slot: Slot,
    /// What takes the place of each value's w.
    w: Option<f32>,
}

impl SlotWriter<'_> {
    #[inline(always)]
    pub(crate) fn fill(self, values: impl Iterator<Item = Vec4>) {
        let (mask, w) =
            (glam::BVec4A::new(false, false, false, self.w.is_some()), self.w.unwrap_or(0.0));
        let mut at = self.slot.index();
        for value in values {
            let Some(place) = self.vertices.get_mut(at) else { break };
            *place = Vec4::select(mask, Vec4::splat(w), value);
            at += self.stride;
        }
    }
}
