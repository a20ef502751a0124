//! The raster position.

use super::Machine;
use super::transform::unit_interval;
use crate::constants::*;
use crate::error::Result;
use crate::geometry::object::ObjectUniforms;
use crate::limits::TEXTURE_UNITS;
use crate::modes::{FogSource, RenderMode};
use crate::software::{Colors, Shader, is_visible};
use crate::state::current::{Raster, Slot};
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
        let mut shaded = Shader::complete(state).shade(&given.0, &object);
        if !state.is_on(GL_LIGHTING) {
            shaded.colors.secondary = given[Slot::SECONDARY];
        }
        let clip = shaded.position;
        // The one visible point whose w is 0 counts as the middle of the view.
        let finite = if clip.w == 0.0 { Vec4::W } else { clip };
        let window = state.viewport.window_position(finite).with_w(clip.w);
        self.place_raster(window, shaded.eye.xyz().length(), shaded.colors, shaded.coordinates);
        Ok(())
    }

    pub(crate) fn set_window_position(&mut self, position: Vec4) -> Result {
        let [near, far] = self.state.viewport.depth_range;
        let depth = near + unit_interval(position.z.into()) * (far - near);
        let current = &self.state.current;
        let colors = Colors { primary: current[Slot::COLOR], secondary: current[Slot::SECONDARY] };
        let coordinates = std::array::from_fn(|unit| current[Slot::texture(unit)]);
        self.place_raster(position.with_z(depth as f32), 0.0, colors, coordinates);
        Ok(())
    }

    fn place_raster(
        &mut self,
        position: Vec4,
        eye_distance: f32,
        colors: Colors,
        texture_coordinates: [Vec4; TEXTURE_UNITS],
    ) {
        let state = &mut self.state;
        state.raster = Raster {
            position,
            valid: true,
            distance: if state.fog.source == FogSource::Coordinate {
                state.current[Slot::FOG].x
            } else {
                eye_distance
            },
            color: colors.primary.saturate(),
            secondary_color: colors.secondary.saturate(),
            texture_coordinates,
        };
        if state.picking.mode == RenderMode::Select {
            state.picking.note_hit(position.z);
        }
    }
}
