//! What the state asks of the vertices in a batch.

use crate::constants::*;
use crate::device::Workarounds;
use crate::geometry::topology::Class;
use crate::modes::{FogSource, RenderMode};
use crate::software::{self, diagonals};
use crate::state::State;
use crate::state::capabilities::set_bits;
use crate::state::current::Slot;

/// Only a change of state that ends the batch can outdate this.
#[derive(Clone, Copy)]
pub(crate) struct VertexNeeds {
    classes: [ClassNeeds; 3],
    /// Whether something other than lighting needs normals.
    pub(crate) normals: bool,
    pub(crate) colors: bool,
    pub(crate) fans_quads: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct ClassNeeds {
    pub(crate) on_cpu: bool,
    /// How many slots a lit vertex needs.
    pub(crate) slots: usize,
}

impl VertexNeeds {
    pub(crate) fn of(state: &State, workarounds: Workarounds) -> Self {
        let through = |slot: Slot, needed: bool| if needed { slot.index() + 1 } else { 0 };
        let (is_feedback, colors) =
            (state.picking.mode == RenderMode::Feedback, state.picking.mode != RenderMode::Select);
        let shading = (state.texture_slots())
            .max(through(Slot::COLOR, state.is_on(GL_COLOR_MATERIAL)))
            .max(through(Slot::TEXTURE0, is_feedback))
            .max(through(Slot::SECONDARY, state.is_on(GL_COLOR_SUM)))
            .max(through(Slot::FOG, state.fog.source == FogSource::Coordinate));
        let slots = through(Slot::NORMAL, true).max(if colors { shading } else { 0 });
        let classes = [Class::Points, Class::Lines, Class::Triangles].map(|class| {
            let has_edges = class == Class::Triangles && !state.polygon.is_filled();
            let on_cpu = software::is_needed(state, class);
            ClassNeeds { on_cpu, slots: slots.max(through(Slot::EDGE, on_cpu && has_edges)) }
        });
        let units = state.texture.enabled_units() | u8::from(is_feedback);
        Self {
            classes,
            normals: set_bits(units).any(|unit| state.generation[unit].needs_normal()),
            colors,
            fans_quads: diagonals::are_fanned(state, workarounds)
                && !software::is_needed(state, Class::Triangles),
        }
    }

    #[inline(always)]
    pub(crate) fn of_class(&self, class: Class) -> ClassNeeds {
        self.classes[class as usize]
    }
}
