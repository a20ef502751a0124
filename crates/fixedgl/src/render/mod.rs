//! Everything that talks to the driver.
//!
//! The renderer remembers what the driver has been told, and tells it only what differs.
//!
//! # Safety
//!
//! A [`Renderer`] is only reachable while its native context is current on the calling thread:
//! that is the promise of `Context::make_current`. The `unsafe` blocks here all rest on it, and
//! their comments give whatever else they need.

mod accumulation;
mod draw;
mod driver;
mod garbage;
mod index_cache;
mod inputs;
mod key;
mod mirror;
mod pipeline;
mod present;
mod programs;
mod query;
mod reading;
mod rectangles;
mod snapshot;
mod source;
mod stream;
mod target;
mod texels;
mod texturing;
mod uniforms;

pub(crate) use draw::StaticMesh;
pub(crate) use driver::Driver;
pub(crate) use garbage::{Garbage, TextureStorage};
pub use mirror::{FrontBuffer, Mirror};
pub(crate) use query::Query;
pub(crate) use rectangles::{Pixels, Quads};
pub(crate) use snapshot::Snapshot;

use crate::error::Error;
use crate::geometry::batch::switches_of;
use crate::geometry::object::{ObjectUniforms, Switches};
use crate::geometry::topology::Class;
use crate::state::State;
use glow::HasContext;
use key::Key;
use pipeline::Pipeline;

/// What a change of state outdates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Dirty(u8);

impl Dirty {
    /// Nothing that drawing depends on.
    pub(crate) const NOTHING: Self = Self(0);
    /// Only the [`ObjectUniforms`] of later vertices, so that the batch can go on.
    pub(crate) const OBJECT: Self = Self(1);
    /// The shader key, which is looked at again after any of the changes below too.
    pub(crate) const SHADER: Self = Self(2);
    /// State that the driver applies.
    pub(crate) const PIPELINE: Self = Self(4);
    /// The uniform blocks of these names.
    pub(crate) const LIGHTS: Self = Self(8);
    pub(crate) const SCENE: Self = Self(16);
    pub(crate) const COORDINATES: Self = Self(32);
    pub(crate) const TEXTURES: Self = Self(64);
    pub(crate) const ALL: Self = Self(u8::MAX);

    #[inline(always)]
    pub(crate) fn has(self, any_of: Self) -> bool {
        self.0 & any_of.0 != 0
    }

    /// Whether pending geometry must be drawn before the change.
    #[inline(always)]
    pub(crate) fn ends_batch(self) -> bool {
        self.0 > Self::OBJECT.0
    }

    /// Clears a flag, and says whether it was set.
    fn take(&mut self, flag: Self) -> bool {
        let was_set = self.has(flag);
        self.0 &= !flag.0;
        was_set
    }
}

impl std::ops::BitOr for Dirty {
    type Output = Self;
    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// What a draw's vertices are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pass {
    /// The program's own.
    Plain(Class),
    /// Shaded and clipped on the processor, in clip coordinates.
    Shaded(Class),
    // The rest are shaded too, and in window coordinates with clip w.
    Dashes,
    WideLines,
    SmoothLines,
    /// The quads of images and bitmaps.
    Rectangles(Pixels),
}

impl Pass {
    pub(crate) fn class(self) -> Class {
        match self {
            Self::Plain(class) | Self::Shaded(class) => class,
            Self::Dashes => Class::Lines,
            _ => Class::Triangles,
        }
    }

    fn is_shaded(self) -> bool {
        !matches!(self, Self::Plain(_))
    }

    fn is_in_window(self) -> bool {
        !matches!(self, Self::Plain(_) | Self::Shaded(_))
    }

    fn is_polygon(self) -> bool {
        !self.is_in_window() && self.class() == Class::Triangles
    }
}

/// What selects a shader, besides the state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Variant {
    pass: Pass,
    /// On for any of the objects.
    switches: Switches,
    objects_disagree: bool,
    /// The length of the shader's table of objects.
    objects: usize,
    /// Whether any object's material can show a highlight.
    shiny: bool,
}

impl Variant {
    fn of(pass: Pass, objects: &[ObjectUniforms], table: usize) -> Self {
        let (switches, objects_disagree) = switches_of(objects);
        Self {
            pass,
            switches,
            objects_disagree,
            objects: if objects.len() > 1 { table } else { 1 },
            shiny: objects.iter().any(ObjectUniforms::is_shiny),
        }
    }
}

pub(crate) struct Renderer {
    gl: Driver,
    target: target::Target,
    /// With its size, from the first use on.
    accumulation: Option<([i32; 2], target::Own)>,
    programs: programs::Programs,
    uniforms: uniforms::Uniforms,
    texturing: texturing::Texturing,
    inputs: inputs::Inputs,
    vertices: stream::Stream,
    index_cache: index_cache::IndexCache,
    indices: Vec<u32>,
    /// What has changed since the last draw.
    dirty: Dirty,
    /// The last draw's.
    variant: Option<Variant>,
    /// What the driver has, if that is known.
    pipeline: Option<Pipeline>,
    /// Whether the front buffer has been drawn to since the host last showed it.
    pub(crate) front_is_new: bool,
    /// What the driver refused, for the log.
    pub(crate) failures: Vec<Error>,
}

impl Renderer {
    pub(crate) fn new(mut gl: Driver, garbage: Garbage) -> Result<Self, String> {
        gl.garbage = garbage;
        Ok(Self {
            target: target::Target::default(),
            accumulation: None,
            programs: programs::Programs::default(),
            uniforms: uniforms::Uniforms::new(&gl)?,
            texturing: texturing::Texturing::new(&gl)?,
            inputs: inputs::Inputs::new(&gl)?,
            vertices: stream::Stream::new(&gl)?,
            index_cache: index_cache::IndexCache::default(),
            indices: Vec::new(),
            dirty: Dirty::ALL,
            variant: None,
            pipeline: None,
            front_is_new: false,
            failures: Vec::new(),
            gl,
        })
    }

    /// The driver's `GL_RENDERER`.
    pub(crate) fn driver_name(&self) -> &str {
        &self.gl.name
    }

    /// How many objects one draw can have.
    #[inline]
    pub(crate) fn most_objects(&self) -> usize {
        self.uniforms.most_objects
    }

    #[inline]
    pub(crate) fn invalidate(&mut self, dirty: Dirty) {
        self.dirty = self.dirty | dirty;
    }

    /// Another context's changes to a texture only show once it is bound again.
    pub(crate) fn rebind_textures(&mut self) {
        self.texturing.forget_bindings();
        self.invalidate(Dirty::TEXTURES);
    }

    /// Binds again all that is otherwise bound once and for all, after a host has had the driver.
    fn reclaim_driver(&mut self) {
        self.inputs.rebind(&self.gl);
        self.uniforms.rebind(&self.gl);
        self.texturing.rebind(&self.gl);
        self.programs.forget_current();
        self.forget_pipeline();
        self.invalidate(Dirty::ALL);
    }

    /// Forgets the driver's switches and framebuffer, after something else has set them.
    fn forget_pipeline(&mut self) {
        (self.pipeline, self.variant) = (None, None);
    }

    /// Brings the driver up to date for a draw. False if it cannot go ahead.
    fn prepare(&mut self, state: &State, pass: Pass, objects: &[ObjectUniforms]) -> bool {
        self.collect_garbage();
        let variant = Variant::of(pass, objects, self.most_objects());
        let last = self.variant.replace(variant);
        let dirty = std::mem::replace(&mut self.dirty, Dirty::NOTHING);
        if dirty.has(Dirty::PIPELINE) || last.map(|last| last.pass) != Some(pass) {
            self.apply_pipeline(state, pass);
        }
        if dirty.has(Dirty::TEXTURES) {
            self.texturing.update(&self.gl, state);
        }
        if dirty.ends_batch() || last != Some(variant) {
            let key = Key::new(state, variant, self.texturing.key());
            self.failures.extend(self.programs.select(&self.gl, &key).err().map(Error::of_driver));
            self.uniforms.update(&self.gl, state, &key, dirty);
        }
        self.front_is_new |= state.framebuffer.buffers(state.color.draw_buffer)[0];
        self.programs.is_usable() && {
            let outcome = self.uniforms.set_objects(&self.gl, objects, variant.objects);
            self.unless_failed(outcome).is_some()
        }
    }

    /// Notes the error of a draw, which may be for an earlier call than the one that is running.
    pub(crate) fn unless_failed<T>(&mut self, outcome: Result<T, Error>) -> Option<T> {
        let explained = |error: Error| {
            Error::new(error.code(), format_args!("something was not drawn: {}", error.reason()))
        };
        outcome.map_err(|error| self.failures.push(explained(error))).ok()
    }

    pub(crate) fn flush(&mut self, wait: bool) {
        self.collect_garbage();
        // SAFETY: the context is current.
        unsafe { if wait { self.gl.finish() } else { self.gl.flush() } }
    }

    /// Frees what the share group's objects have left behind.
    pub(crate) fn collect_garbage(&mut self) {
        self.gl.garbage.collect(&self.gl, |buffer| self.inputs.let_go(&self.gl, buffer));
    }

    /// Frees every driver object now. Dropping a renderer leaves its framebuffers and its vertex
    /// array to go with the native context, and the rest as garbage.
    pub(crate) fn destroy(mut self) {
        self.target.destroy(&self.gl);
        if let Some((_, buffer)) = self.accumulation.take() {
            buffer.destroy(&self.gl);
        }
        self.inputs.destroy(&self.gl);
        let gl = { self }.gl;
        gl.garbage.collect(&gl, |_| ());
    }
}
