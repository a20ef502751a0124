//! The canonical operations: a file for each topic, each adding methods to [`Machine`].
//!
//! An operation checks its arguments, then changes state through [`Machine::change`]. It returns
//! its error, having changed nothing.

mod arrays;
mod bitmaps;
mod buffers;
mod drawing;
mod evaluators;
mod fragments;
mod frames;
mod generation;
mod lighting;
mod lists;
mod picking;
mod pixel_modes;
mod pixels;
mod primitives;
mod queries;
mod raster;
mod rasterization;
mod scalars;
mod switches;
mod texels;
mod textures;
mod transform;
mod vertex_arrays;
mod watching;
mod window_size;

// What the table's operations name, besides methods.
pub(crate) use crate::state::evaluators::{Grid, Map};
pub(crate) use crate::texture::is_proxy;
pub(crate) use frames::Wait;
pub(crate) use lists::list_offsets;
pub(crate) use pixel_modes::map_entries;
pub(crate) use textures::named_priorities;

use crate::constants::*;
use crate::error::{Error, Result};
use crate::exit_gate::Presence;
use crate::geometry::batch::Batch;
use crate::logging::{Message, Origin};
use crate::names::Name;
use crate::objects::ShareGroup;
use crate::render::{Dirty, Renderer};
use crate::settings::Settings;
use crate::signature::Site;
use crate::software;
use crate::state::State;
use crate::watch::Watch;
use std::sync::{Arc, Mutex};

pub(crate) type FlushHook = Arc<Mutex<dyn FnMut() + Send>>;

/// All that one context is.
pub(crate) struct Machine {
    pub(crate) state: State,
    /// The one on which it is current, or was last.
    pub(crate) thread: &'static Presence,
    batch: Batch,
    text: bitmaps::Text,
    /// What the state means for a batch, unless it has changed.
    needs: Option<drawing::VertexNeeds>,
    /// Whether the batch's last object is out of date.
    object_is_stale: bool,
    /// Whether per-vertex calls may skip the way of a call: nothing is recording or watching.
    short_cut: bool,
    pub(crate) renderer: Renderer,
    scratch: software::Scratch,
    shared: ShareGroup,
    lists: lists::Lists,
    queries: queries::Queries,
    pub(crate) settings: Settings,
    error: u32,
    has_had_surface: bool,
    pub(crate) window_size: window_size::WindowSize,
    frames: u64,
    outbox: Vec<Message>,
    pub(crate) flush_hook: Option<FlushHook>,
    flush_hook_is_due: bool,
    pub(crate) watch: Option<Box<Watch>>,
    /// Whether a hook or a warning is due, or something is watching: one flag, since every call tests it.
    wants_attention: bool,
}

impl Machine {
    pub(crate) fn new(renderer: Renderer, shared: ShareGroup, settings: Settings) -> Self {
        let mut state = State::default();
        if settings.per_pixel {
            state.enabled.0 |= crate::state::capabilities::bit(GL_PER_PIXEL_LIGHTING_FIXEDGL);
        }
        Self {
            state,
            thread: Presence::of_this_thread(),
            batch: Batch::default(),
            text: bitmaps::Text::default(),
            needs: None,
            object_is_stale: true,
            short_cut: true,
            renderer,
            scratch: software::Scratch::default(),
            shared,
            lists: lists::Lists::default(),
            queries: queries::Queries::default(),
            settings,
            error: GL_NO_ERROR,
            has_had_surface: false,
            window_size: window_size::WindowSize::default(),
            frames: 0,
            outbox: Vec::new(),
            flush_hook: None,
            flush_hook_is_due: false,
            watch: None,
            wants_attention: false,
        }
    }

    /// The one way to change a variable: compare, draw what is pending if need be, write, mark.
    #[inline(always)]
    fn change<T: PartialEq>(
        &mut self,
        dirty: Dirty,
        field: impl Fn(&mut State) -> &mut T,
        value: T,
    ) -> Result {
        if *field(&mut self.state) != value {
            self.before_change(dirty);
            *field(&mut self.state) = value;
        }
        Ok(())
    }

    /// The first half of [`change`](Self::change), for what is not one comparable value.
    #[inline(always)]
    fn before_change(&mut self, dirty: Dirty) {
        if dirty.ends_batch() {
            self.draw_pending();
            self.renderer.invalidate(dirty);
            self.needs = None;
        }
        self.object_is_stale |= dirty != Dirty::NOTHING;
    }

    #[inline(always)]
    pub(crate) fn outside_primitive(&self) -> Result {
        if self.batch.is_open() {
            Err(Error::operation("this call is not allowed between glBegin and glEnd"))
        } else {
            Ok(())
        }
    }

    /// Whether there is more to do after a call that went well.
    #[inline(always)]
    pub(crate) fn needs_attention(&self) -> bool {
        self.wants_attention | !self.renderer.failures.is_empty()
    }

    /// The one place that latches an error.
    pub(crate) fn raise(
        &mut self,
        error: &Error,
        call: &dyn std::fmt::Display,
        location: &'static std::panic::Location,
    ) {
        if self.error == GL_NO_ERROR {
            self.error = error.code();
        }
        let watched = self.watch.as_ref().and_then(|watch| watch.origin());
        let text = format!("{call}: {}: {}", Name(error.code()), error.reason());
        self.outbox.push(Message {
            level: log::Level::Error,
            text,
            origin: watched.or(Some(Origin { location, number: 0 })),
        });
    }

    #[cold]
    pub(crate) fn warn(&mut self, site: Site, text: String) {
        let origin = Some(Origin { location: site.location, number: 0 });
        self.outbox.push(Message { level: log::Level::Warn, text, origin });
        self.wants_attention = true;
    }

    pub(crate) fn take_error(&mut self) -> Result<u32> {
        Ok(std::mem::replace(&mut self.error, GL_NO_ERROR))
    }

    /// The messages for the log, and the flush hook if it is due.
    pub(crate) fn take_outbox(&mut self) -> (Vec<Message>, Option<FlushHook>) {
        for failure in self.renderer.failures.drain(..) {
            if self.error == GL_NO_ERROR {
                self.error = failure.code();
            }
            let text = failure.reason().to_owned();
            self.outbox.push(Message { level: log::Level::Error, text, origin: None });
        }
        if let Some(watch) = &mut self.watch {
            watch.settle(&self.state, &mut self.outbox);
        }
        self.wants_attention = self.watch.is_some();
        let is_due = std::mem::take(&mut self.flush_hook_is_due);
        (std::mem::take(&mut self.outbox), self.flush_hook.clone().filter(|_| is_due))
    }
}
