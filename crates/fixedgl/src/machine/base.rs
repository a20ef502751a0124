//! The machine's fields, and what all of its operations have in common.

use super::parts::{self, Frames, Outbox, Queries, RecentLists, Repeats, VertexNeeds, WindowSize};
use crate::constants::*;
use crate::device::costs::Meter;
use crate::device::{Device, Workarounds};
use crate::draw::Dirty;
use crate::error::{Error, Result};
use crate::exit_gate::Presence;
use crate::geometry::batch::Batch;
use crate::lists::nesting::Nesting;
use crate::lists::recorder::Recorder;
use crate::render::{Glyphs, Renderer};
use crate::settings::Settings;
use crate::software;
use crate::state::State;
use crate::state::capabilities::bit;
use crate::state::material::SidedColors;
use crate::watch::Watch;

pub(crate) type ShareGroup = parts::ShareGroup<Machine>;

/// Everything in one context.
pub(crate) struct Machine {
    pub(crate) state: State,
    /// The thread on which it is current, or was last.
    pub(crate) thread: &'static Presence,
    pub(crate) renderer: Renderer,
    pub(crate) workarounds: Workarounds,

    // What waits to be drawn: either the batch or the glyphs.
    pub(super) batch: Batch,
    pub(super) glyphs: Glyphs,
    /// `None` after a change of state, until it is next needed.
    pub(super) needs: Option<VertexNeeds>,
    /// Whether the batch's last object is out of date.
    pub(super) object_is_stale: bool,
    /// The material colours that changed last, and how many objects in a row only they have caused.
    pub(super) material_streak: (SidedColors, u8),
    /// Whether an edge flag has ever been false. Until then, vertices need not hold one.
    pub(super) hides_edges: bool,
    pub(super) batching: bool,
    /// Whether per-vertex calls may take the fast path: nothing is recording or watching.
    pub(super) fast_path: bool,
    pub(super) scratch: software::Scratch,

    pub(super) shared: ShareGroup,
    pub(super) recorder: Recorder<Self>,
    pub(super) recent_lists: RecentLists<Self>,
    pub(super) nesting: Nesting,
    pub(super) repeats: Repeats,
    pub(super) queries: Queries,

    pub(super) frames: Frames,
    pub(crate) window_size: WindowSize,
    pub(crate) outbox: Outbox,
    pub(crate) watch: Option<Box<Watch>>,
}

impl Machine {
    /// `device` must leave its garbage with `shared`.
    pub(crate) fn new(device: Box<dyn Device>, shared: ShareGroup, settings: &Settings) -> Self {
        let mut state = State::within(device.capabilities().limits);
        if settings.per_pixel_lighting {
            state.enabled.0 |= bit(GL_PER_PIXEL_LIGHTING_FIXEDGL);
        }
        let meter = settings.costs.then(Meter::default);
        let device = match &meter {
            Some(meter) => meter.attach(device),
            None => device,
        };
        let workarounds = Workarounds::new(device.capabilities(), settings.workarounds);
        Self {
            thread: Presence::of_this_thread(),
            workarounds,
            renderer: Renderer::new(device, &state, workarounds),
            state,
            batch: Batch::default(),
            glyphs: Glyphs::default(),
            needs: None,
            object_is_stale: true,
            material_streak: Default::default(),
            hides_edges: false,
            batching: settings.batching,
            fast_path: true,
            scratch: software::Scratch::default(),
            shared,
            recorder: Recorder::default(),
            recent_lists: RecentLists::default(),
            nesting: Nesting::default(),
            repeats: Repeats::default(),
            queries: Queries::default(),
            frames: Frames { reports_first: settings.report, meter, ..Frames::default() },
            window_size: WindowSize::default(),
            outbox: Outbox::default(),
            watch: None,
        }
    }

    /// Sets a variable. If its value changes, this first draws any pending geometry that `dirty`
    /// affects, and marks what is then out of date.
    #[inline(always)]
    pub(super) fn change<T: PartialEq>(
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
    pub(super) fn before_change(&mut self, dirty: Dirty) {
        if dirty.ends_batch() {
            self.draw_pending();
            self.renderer.invalidate(dirty);
        }
        if dirty.reaches_shader() {
            self.needs = None;
        }
        self.object_is_stale |= dirty.has(Dirty::OBJECT) || dirty.reaches_shader();
    }

    #[inline(always)]
    pub(crate) fn outside_primitive(&self) -> Result {
        if self.batch.is_open() {
            Err(Error::operation("this call is not allowed between glBegin and glEnd"))
        } else {
            Ok(())
        }
    }
}
