//! The raster position.

use super::Machine;
use super::transform::unit_interval;
use crate::constants::*;
use crate::error::Result;
use crate::geometry::object::ObjectUniforms;
use crate::software::is_visible;
use crate::software::shade::{EYE, Shader};
use crate::state::current::{Current, Raster, Slot};
use glam::{Vec4, Vec4Swizzles};

impl Machine {
    pub(crate) fn set_raster_position(&mut self, position: Vec4) -> Result {
        let state = &self.state;
        let object = ObjectUniforms::of(state, true);
        if !is_visible(state, position, &object) {
            self.state.raster.valid = false;
            return Ok(());
        }
        let mut given = state.current;
        given[Slot::POSITION] = position;
        let mut shaded = Shader::complete(state).shade(&given.0, &object).slots;
        if !state.is_on(GL_LIGHTING) {
            shaded[Slot::SECONDARY] = given[Slot::SECONDARY];
        }
        let clip = shaded[Slot::POSITION];
        // The one visible point whose w is 0 counts as the middle of the view.
        let finite = if clip.w == 0.0 { Vec4::W } else { clip };
        let window = state.viewport.window_position(finite).with_w(clip.w);
        self.place_raster(window, shaded[EYE].xyz().length(), shaded);
        Ok(())
    }

    pub(crate) fn set_window_position(&mut self, position: Vec4) -> Result {
        let [near, far] = self.state.viewport.depth_range;
        let depth = near + unit_interval(position.z.into()) * (far - near);
        self.place_raster(position.with_z(depth as f32), 0.0, self.state.current);
        Ok(())
    }

    fn place_raster(&mut self, position: Vec4, eye_distance: f32, values: Current) {
        let state = &mut self.state;
        state.raster = Raster {
            position,
            valid: true,
            distance: if state.fog.source == GL_FOG_COORD {
                state.current[Slot::FOG].x
            } else {
                eye_distance
            },
            color: values[Slot::COLOR].saturate(),
            secondary_color: values[Slot::SECONDARY].saturate(),
            texture_coordinates: std::array::from_fn(|unit| values[Slot::texture(unit)]),
        };
        if state.picking.mode == GL_SELECT {
            state.picking.note_hit(position.z);
        }
    }
}
