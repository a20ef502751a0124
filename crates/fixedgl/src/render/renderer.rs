//! The renderer, and the one place where a draw reaches the device.

use super::index_cache::IndexCache;
use crate::device::{Changes, Clear, Device, Draw, Geometry, Setup, Wait};
use crate::draw::{Dirty, Pass, SetupCache, Variant};
use crate::error::{Error, Result};
use crate::geometry::object::ObjectUniforms;
use crate::modes::Primitive;
use crate::shader::OBJECT_BYTES;
use crate::state::State;
use crate::texture::DeviceTexture;

pub(crate) struct Renderer {
    pub(crate) device: Box<dyn Device>,
    pub(super) setups: SetupCache,
    pub(super) index_cache: IndexCache,
    /// Space for the indices of one draw.
    pub(super) indices: Vec<u32>,
    most_objects: usize,
    /// Whether the front buffer has been drawn to since the host last showed it.
    pub(crate) front_is_new: bool,
    /// The errors of draws, for the log. Batching means that they may be for an earlier call.
    pub(crate) failures: Vec<Error>,
}

/// A [`Draw`], without what follows from the state.
#[derive(Clone, Copy)]
pub(super) struct Submission<'a> {
    pub(super) mode: Primitive,
    pub(super) geometry: Geometry<'a>,
    pub(super) objects: &'a [ObjectUniforms],
    pub(super) image: Option<&'a DeviceTexture>,
}

impl Submission<'_> {
    #[inline(always)]
    pub(super) fn draw_on(
        self,
        device: &mut dyn Device,
        (setup, changes): (&Setup, Changes),
    ) -> Result {
        let Self { mode, geometry, objects, image } = self;
        device.draw(&Draw {
            setup,
            changes,
            objects: bytemuck::cast_slice(objects),
            image,
            mode,
            geometry,
        })
    }
}

impl Renderer {
    pub(crate) fn new(device: Box<dyn Device>, state: &State) -> Self {
        Self {
            most_objects: device.capabilities().uniform_block_bytes / OBJECT_BYTES,
            device,
            setups: SetupCache::new(state),
            index_cache: IndexCache::default(),
            indices: Vec::new(),
            front_is_new: false,
            failures: Vec::new(),
        }
    }

    /// How many objects one draw can have.
    #[inline]
    pub(crate) fn most_objects(&self) -> usize {
        self.most_objects
    }

    #[inline]
    pub(crate) fn invalidate(&mut self, dirty: Dirty) {
        self.setups.invalidate(dirty);
    }

    #[inline(always)]
    pub(super) fn submit(&mut self, state: &State, pass: Pass, submission: Submission) {
        let setup =
            self.setups.update(state, Variant::of(pass, submission.objects, self.most_objects));
        self.front_is_new |= setup.0.pipeline.target.has_front();
        let outcome = submission.draw_on(&mut *self.device, setup);
        self.unless_failed(outcome);
    }

    /// Keeps the error of a draw for the log.
    #[inline]
    pub(crate) fn unless_failed<T>(&mut self, outcome: Result<T>) -> Option<T> {
        outcome.map_err(|error| self.failures.push(explained(error))).ok()
    }

    pub(crate) fn clear(&mut self, state: &State, values: Clear) {
        let (pipeline, changes) = self.setups.for_clear(state);
        self.front_is_new |= values.color.is_some() && pipeline.target.has_front();
        self.device.clear(pipeline, changes, values);
    }

    pub(crate) fn flush(&mut self, wait: Wait) {
        self.collect_garbage();
        self.device.flush(wait);
    }

    /// Frees the share group's objects that nothing uses any more.
    pub(crate) fn collect_garbage(&mut self) {
        self.setups.release_textures();
        self.device.collect_garbage();
    }

    /// Frees every object of the device now.
    pub(crate) fn destroy(self) {
        // The caches are dropped first, and leave their objects as garbage.
        let device = { self }.device;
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
