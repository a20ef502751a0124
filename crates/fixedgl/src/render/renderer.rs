//! The renderer, and the one place where work reaches the device.

use super::corners::Corners;
use super::early_start::EarlyStart;
use super::index_cache::IndexCache;
use super::programs::Programs;
use super::queue::{LARGE_UPLOAD, Queue};
use crate::device::{Capabilities, Clear, Device, Draw, Objects, Step, Wait, Workarounds};
use crate::draw::{Changes, Dirty, Pass, SetupCache, Variant};
use crate::error::{Error, Result};
use crate::geometry::object::ObjectUniforms;
use crate::memory;
use crate::shader::Block;
use crate::state::State;
use crate::state::current::Slot;
use crate::texture::{DeviceTexture, Level};

pub(crate) struct Renderer {
    /// Only what cannot overtake the queue's draws may use this. The rest uses [`Self::device`].
    pub(super) unordered_device: Box<dyn Device>,
    pub(crate) capabilities: Capabilities,
    pub(super) queue: Queue,
    pub(super) setups: SetupCache,
    /// The parts of the setup that the next draw must set, even if they have not changed.
    owed: Changes,
    /// The blocks that are owed too, once a shader reads them.
    unread: Changes,
    programs: Programs,
    pub(super) index_cache: IndexCache,
    pub(super) corners: Corners,
    /// For a shader that reads what it draws over: a texture as large as each draw buffer.
    pub(super) destinations: [Option<(Level, DeviceTexture)>; 2],
    early_start: Option<EarlyStart>,
    /// Whether the front buffer has been drawn to since the host last showed it.
    pub(crate) front_is_new: bool,
    /// The errors of draws, for the log. Batching means that they may be for an earlier call.
    pub(crate) failures: Vec<Error>,
}

impl Renderer {
    pub(crate) fn new(device: Box<dyn Device>, state: &State, workarounds: Workarounds) -> Self {
        if workarounds.llvmpipe_heap {
            memory::keep_freed_blocks();
        }
        Self {
            capabilities: device.capabilities().clone(),
            queue: Queue::new(device.capabilities().table_bytes),
            unordered_device: device,
            setups: SetupCache::new(state),
            owed: Changes::ALL,
            unread: Changes::NONE,
            programs: Programs::default(),
            index_cache: IndexCache::default(),
            corners: Corners::default(),
            destinations: Default::default(),
            early_start: workarounds.llvmpipe_early_start.then(EarlyStart::default),
            front_is_new: false,
            failures: Vec::new(),
        }
    }

    /// The device, once it has been given every draw so far.
    pub(crate) fn device(&mut self) -> &mut dyn Device {
        self.submit();
        &mut *self.unordered_device
    }

    #[inline]
    pub(crate) fn invalidate(&mut self, dirty: Dirty) {
        self.setups.invalidate(dirty);
    }

    /// Queues the setup for a draw of this many vertices. False if its shader was refused.
    #[inline(always)]
    pub(super) fn prepare(
        &mut self,
        state: &State,
        pass: Pass,
        objects: &[ObjectUniforms],
        vertices: usize,
    ) -> bool {
        let changes = self.setups.update(state, Variant::of(state, pass, objects, vertices));
        self.queue_setup(changes)
    }

    /// The second half of [`prepare`](Self::prepare).
    #[inline]
    pub(super) fn queue_setup(&mut self, changes: Changes) -> bool {
        self.front_is_new |= self.setups.setup().pipeline.target.has_front();
        if changes.has(Changes::KEY) {
            let key = &self.setups.setup().key;
            let outcome = self.programs.select(&mut *self.unordered_device, key);
            self.unless_failed(outcome);
        }
        self.owed |= changes;
        if self.owed != Changes::NONE && self.programs.current.is_some() {
            self.queue_changes();
        }
        self.owed == Changes::NONE
    }

    fn queue_changes(&mut self) {
        let (mut changes, setup) =
            (std::mem::replace(&mut self.owed, Changes::NONE), self.setups.setup());
        if let Some(program) = self.programs.current.as_ref().filter(|_| changes.has(Changes::KEY))
        {
            self.queue.push(Step::Program(program.clone()));
        }
        if changes.has(Changes::PIPELINE) {
            self.queue.set_pipeline(&setup.pipeline);
        }
        if changes.has(Changes::TEXTURES) {
            setup.textures.iter().for_each(|it| self.queue.push(Step::Texture(it.clone())));
        }
        changes |= std::mem::replace(&mut self.unread, Changes::NONE);
        for block in Block::ALL.into_iter().filter(|block| changes.has(Changes::block(*block))) {
            if setup.key.reads(block) {
                let alignment = self.capabilities.uniform_alignment;
                self.queue.set_block(block, &setup.blocks[block as usize], alignment);
            } else {
                self.unread |= Changes::block(block);
            }
        }
    }

    /// Queues the object of vertices that hold no index, and the current values of those of the first
    /// `slots` that are not among `given`.
    #[inline]
    pub(super) fn queue_object(
        &mut self,
        state: &State,
        object: &ObjectUniforms,
        slots: usize,
        given: u16,
    ) -> Objects {
        let mut current = ((1 << slots) - 1) & !(given | Slot::EDGE.bit());
        let objects = if !self.setups.setup().key.object_table {
            self.queue.add_only_object(object, self.capabilities.uniform_alignment)
        } else {
            // With their colours in the table, instances may differ in that too.
            let color = (current & Slot::COLOR.bit() != 0).then(|| state.current[Slot::COLOR]);
            current &= !Slot::COLOR.bit();
            let is_strided =
                self.setups.setup().key.lines.is_some_and(|it| it.layout.strided.is_some());
            Objects::Entry(self.queue.add_object(object, color, !is_strided))
        };
        Slot::among(current).for_each(|it| self.queue.set_constant(it.index(), state.current[it]));
        objects
    }

    /// Whether objects and data of this many bytes are submitted from where they are.
    #[inline]
    pub(super) fn is_large_upload(objects: &[ObjectUniforms], parts: &[&[u8]]) -> bool {
        size_of_val(objects) + parts.iter().map(|part| part.len()).sum::<usize>() >= LARGE_UPLOAD
    }

    /// Queues a draw. It may read `objects` and `parts` as if they followed the queue's own, and is
    /// then submitted at once.
    #[inline(always)]
    pub(super) fn queue_draw(&mut self, draw: Draw, objects: &[ObjectUniforms], parts: &[&[u8]]) {
        let starts = match &mut self.early_start {
            Some(early_start) => early_start.queue(&mut self.queue, draw),
            None => {
                self.queue.draw(draw);
                false
            }
        };
        if starts || !parts.is_empty() || self.queue.is_full() {
            self.submit_with(objects, parts);
        }
    }

    /// The same for a draw with no objects of its own, whose `parts` are copied if they are small.
    #[inline]
    pub(super) fn queue_draw_of(&mut self, draw: Draw, parts: &[&[u8]]) {
        if Self::is_large_upload(&[], parts) {
            return self.queue_draw(draw, &[], parts);
        }
        parts.iter().for_each(|part| self.queue.add_data(part));
        self.queue_draw(draw, &[], &[]);
    }

    /// Gives the device every draw so far.
    #[inline]
    pub(crate) fn submit(&mut self) {
        if !self.queue.is_empty() {
            self.submit_with(&[], &[]);
        }
    }

    fn submit_with(&mut self, objects: &[ObjectUniforms], parts: &[&[u8]]) {
        let outcome = self.queue.as_work(objects, parts, |work| self.unordered_device.submit(work));
        self.discard();
        self.unless_failed(outcome);
    }

    /// Forgets the draws that have not been submitted.
    pub(crate) fn discard(&mut self) {
        self.queue.clear();
        self.owed = Changes::ALL;
    }

    /// Keeps the error of a draw for the log.
    #[inline]
    pub(crate) fn unless_failed<T>(&mut self, outcome: Result<T>) -> Option<T> {
        outcome.map_err(|error| self.failures.push(explained(error))).ok()
    }

    pub(crate) fn clear(&mut self, state: &State, values: Clear) {
        let pipeline = self.setups.for_clear(state);
        self.front_is_new |= values.color.is_some() && pipeline.target.has_front();
        self.device().clear(&pipeline, values);
    }

    pub(crate) fn flush(&mut self, wait: Wait) {
        self.end_frame();
        self.device().flush(wait);
    }

    pub(crate) fn end_frame(&mut self) {
        self.early_start.iter_mut().for_each(EarlyStart::end_frame);
        self.collect_garbage();
    }

    /// Submits every draw, and frees the share group's objects that nothing uses any more.
    pub(crate) fn collect_garbage(&mut self) {
        self.setups.release_textures();
        self.device().collect_garbage();
    }

    /// Frees every object of the device now.
    pub(crate) fn destroy(self) {
        // The queue and the caches are dropped first, and leave their objects as garbage.
        let device = { self }.unordered_device;
        device.destroy();
    }
}

#[cold]
fn explained(error: Error) -> Error {
    if error.is_of_driver() {
        return error;
    }
    Error::new(error.code(), format_args!("something was not drawn: {}", error.reason()))
}
