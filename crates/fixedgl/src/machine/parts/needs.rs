//! What the state asks of the vertices in a batch.

use crate::constants::*;
use crate::device::Workarounds;
use crate::draw::lines_key;
use crate::geometry::topology::Class;
use crate::modes::{FogSource, RenderMode};
use crate::shader::LinesKey;
use crate::software::{self, diagonals};
use crate::state::State;
use crate::state::capabilities::set_bits;
use crate::state::current::Slot;

/// Only a change of state that reaches the shader, or one of the line width, can outdate this.
#[derive(Clone, Copy)]
pub(crate) struct VertexNeeds {
    routes: [Route; 3],
    /// How many slots a lit vertex of each class needs.
    slots: [usize; 3],
    /// Whether something other than lighting needs normals.
    pub(crate) normals: bool,
    pub(crate) colors: bool,
    pub(crate) fans_quads: bool,
    /// Whether lit vertices may hold a material's colour.
    pub(crate) may_hold_materials: bool,
}

/// What draws a class of primitive.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Route {
    /// The driver takes it as it is.
    Driver,
    /// The vertex shader makes the corners of its lines.
    Lines(LinesKey),
    Cpu,
}

/// What matters besides the state.
#[derive(Clone, Copy)]
pub(crate) struct Circumstances {
    pub(crate) workarounds: Workarounds,
    pub(crate) batching: bool,
    /// Whether an edge flag has ever been false.
    pub(crate) hides_edges: bool,
}

impl VertexNeeds {
    pub(crate) fn of(state: &State, given: Circumstances) -> Self {
        let through = |slot: Slot, needed: bool| if needed { slot.index() + 1 } else { 0 };
        let (is_feedback, colors) =
            (state.picking.mode == RenderMode::Feedback, state.picking.mode != RenderMode::Select);
        let shading = (state.texture_slots())
            .max(through(Slot::COLOR, state.is_on(GL_COLOR_MATERIAL)))
            .max(through(Slot::TEXTURE0, is_feedback))
            .max(through(Slot::SECONDARY, state.is_on(GL_COLOR_SUM)))
            .max(through(Slot::FOG, state.fog.source == FogSource::Coordinate));
        let slots = through(Slot::NORMAL, true).max(if colors { shading } else { 0 });
        let has_edges = given.hides_edges && !state.polygon.is_filled();
        let is_fast = given.batching && state.picking.is_rendering();
        let routes = [Class::Points, Class::Lines, Class::Triangles].map(|class| match () {
            () if !software::is_needed(state, class) => Route::Driver,
            () if is_fast && let Some(key) = lines_key(state, class) => Route::Lines(key),
            () => Route::Cpu,
        });
        let units = state.texture.enabled_units() | u8::from(is_feedback);
        Self {
            routes,
            slots: [slots, slots, slots.max(through(Slot::EDGE, has_edges))],
            normals: set_bits(units).any(|unit| state.generation[unit].needs_normal()),
            colors,
            fans_quads: diagonals::are_fanned(state, given.workarounds)
                && routes[Class::Triangles as usize] == Route::Driver,
            // A pixel takes its whole material from the provoking vertex.
            may_hold_materials: given.batching
                && colors
                && !state.is_on(GL_COLOR_MATERIAL)
                && !state.lights_each_pixel(),
        }
    }

    #[inline(always)]
    pub(crate) fn route(&self, class: Class) -> Route {
        self.routes[class as usize]
    }

    #[inline(always)]
    pub(crate) fn slots(&self, class: Class) -> usize {
        self.slots[class as usize]
    }
}
