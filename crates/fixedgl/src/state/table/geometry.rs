//! The variables of vertices: current values, arrays, transformation, evaluators and picking.

use crate::constants::*;
use crate::objects::buffer::name_of;
use crate::state::State;
use crate::state::current::Slot;
use crate::state::evaluators::{MAP_KINDS, Map};
use crate::state::value::*;
use glam::Vec4Swizzles;

/// A map, and how many parameters it has.
fn map(state: &State, index: usize) -> (&Map, usize) {
    (&state.maps.0.as_flattened()[index], 1 + index / MAP_KINDS.len())
}

super::variables! { |s, i|
    Context, Server(GL_CURRENT_BIT) => {
        GL_CURRENT_COLOR: normalized(s.current[Slot::COLOR]),
        GL_CURRENT_SECONDARY_COLOR: normalized(s.current[Slot::SECONDARY]),
        GL_CURRENT_INDEX: float(s.current[Slot::INDEX].x),
        GL_CURRENT_NORMAL: normalized(s.current[Slot::NORMAL].xyz()),
        GL_CURRENT_FOG_COORD: float(s.current[Slot::FOG].x),
        GL_EDGE_FLAG: boolean(s.current[Slot::EDGE].x),
        GL_CURRENT_RASTER_POSITION: float(s.raster.position),
        GL_CURRENT_RASTER_POSITION_VALID: boolean(s.raster.valid),
        GL_CURRENT_RASTER_DISTANCE: float(s.raster.distance),
        GL_CURRENT_RASTER_COLOR: normalized(s.raster.color),
        GL_CURRENT_RASTER_INDEX: float(1),
    }
    Unit, Server(GL_CURRENT_BIT) => {
        GL_CURRENT_TEXTURE_COORDS: float(s.current[Slot::texture(i)]),
        GL_CURRENT_RASTER_TEXTURE_COORDS: float(s.raster.texture_coordinates[i]),
    }

    Context, Server(GL_TRANSFORM_BIT) => {
        GL_MATRIX_MODE: enumerant(s.transform.matrix_mode),
    }
    ClipPlane, Server(GL_TRANSFORM_BIT) => {
        GL_CLIP_PLANE0: float(s.transform.clip_planes[i]),
    }
    Context, Server(GL_VIEWPORT_BIT) => {
        GL_VIEWPORT: integer(s.viewport.rectangle),
        GL_DEPTH_RANGE: normalized(s.viewport.depth_range),
    }
    Context, Unsaved => {
        GL_MODELVIEW_MATRIX: float(s.matrices.modelview.top),
        GL_PROJECTION_MATRIX: float(s.matrices.projection.top),
        GL_TRANSPOSE_MODELVIEW_MATRIX: float(s.matrices.modelview.top.transpose()),
        GL_TRANSPOSE_PROJECTION_MATRIX: float(s.matrices.projection.top.transpose()),
        GL_MODELVIEW_STACK_DEPTH: integer(s.matrices.modelview.depth()),
        GL_PROJECTION_STACK_DEPTH: integer(s.matrices.projection.depth()),
    }
    Unit, Unsaved => {
        GL_TEXTURE_MATRIX: float(s.matrices.texture[i].top),
        GL_TRANSPOSE_TEXTURE_MATRIX: float(s.matrices.texture[i].top.transpose()),
        GL_TEXTURE_STACK_DEPTH: integer(s.matrices.texture[i].depth()),
    }

    Unit, Switch(GL_TEXTURE_BIT) => {
        GL_TEXTURE_GEN_S: boolean(s.generation[i].enabled[0]),
        GL_TEXTURE_GEN_T: boolean(s.generation[i].enabled[1]),
        GL_TEXTURE_GEN_R: boolean(s.generation[i].enabled[2]),
        GL_TEXTURE_GEN_Q: boolean(s.generation[i].enabled[3]),
    }
    Generator, Server(GL_TEXTURE_BIT) => {
        GL_TEXTURE_GEN_MODE: enumerant(s.generation[i / 4].modes[i % 4]),
        GL_OBJECT_PLANE: float(s.generation[i / 4].object_planes[i % 4]),
        GL_EYE_PLANE: float(s.generation[i / 4].eye_planes[i % 4]),
    }

    Context, ArraySwitch => {
        GL_VERTEX_ARRAY: boolean(s.arrays.is_on(Slot::POSITION)),
        GL_NORMAL_ARRAY: boolean(s.arrays.is_on(Slot::NORMAL)),
        GL_COLOR_ARRAY: boolean(s.arrays.is_on(Slot::COLOR)),
        GL_SECONDARY_COLOR_ARRAY: boolean(s.arrays.is_on(Slot::SECONDARY)),
        GL_FOG_COORD_ARRAY: boolean(s.arrays.is_on(Slot::FOG)),
        GL_EDGE_FLAG_ARRAY: boolean(s.arrays.is_on(Slot::EDGE)),
        GL_INDEX_ARRAY: boolean(s.arrays.is_on(Slot::INDEX)),
    }
    ClientUnit, ArraySwitch => {
        GL_TEXTURE_COORD_ARRAY: boolean(s.arrays.is_on(Slot::texture(i))),
    }
    Context, Client(GL_CLIENT_VERTEX_ARRAY_BIT) => {
        GL_CLIENT_ACTIVE_TEXTURE: enumerant(GL_TEXTURE0 + s.arrays.client_unit as u32),
        GL_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.array_buffer)),
        GL_ELEMENT_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.element_buffer)),
        GL_ARRAY_ELEMENT_LOCK_FIRST_EXT: integer(s.arrays.locked[0]),
        GL_ARRAY_ELEMENT_LOCK_COUNT_EXT: integer(s.arrays.locked[1]),
        GL_VERTEX_ARRAY_SIZE: integer(s.arrays.get(Slot::POSITION).size),
        GL_VERTEX_ARRAY_TYPE: enumerant(s.arrays.get(Slot::POSITION).kind),
        GL_VERTEX_ARRAY_STRIDE: integer(s.arrays.get(Slot::POSITION).stride),
        GL_VERTEX_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::POSITION).buffer)),
        GL_NORMAL_ARRAY_TYPE: enumerant(s.arrays.get(Slot::NORMAL).kind),
        GL_NORMAL_ARRAY_STRIDE: integer(s.arrays.get(Slot::NORMAL).stride),
        GL_NORMAL_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::NORMAL).buffer)),
        GL_COLOR_ARRAY_SIZE: integer(s.arrays.get(Slot::COLOR).size),
        GL_COLOR_ARRAY_TYPE: enumerant(s.arrays.get(Slot::COLOR).kind),
        GL_COLOR_ARRAY_STRIDE: integer(s.arrays.get(Slot::COLOR).stride),
        GL_COLOR_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::COLOR).buffer)),
        GL_SECONDARY_COLOR_ARRAY_SIZE: integer(s.arrays.get(Slot::SECONDARY).size),
        GL_SECONDARY_COLOR_ARRAY_TYPE: enumerant(s.arrays.get(Slot::SECONDARY).kind),
        GL_SECONDARY_COLOR_ARRAY_STRIDE: integer(s.arrays.get(Slot::SECONDARY).stride),
        GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::SECONDARY).buffer)),
        GL_FOG_COORD_ARRAY_TYPE: enumerant(s.arrays.get(Slot::FOG).kind),
        GL_FOG_COORD_ARRAY_STRIDE: integer(s.arrays.get(Slot::FOG).stride),
        GL_FOG_COORD_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::FOG).buffer)),
        GL_EDGE_FLAG_ARRAY_STRIDE: integer(s.arrays.get(Slot::EDGE).stride),
        GL_EDGE_FLAG_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::EDGE).buffer)),
        GL_INDEX_ARRAY_TYPE: enumerant(s.arrays.get(Slot::INDEX).kind),
        GL_INDEX_ARRAY_STRIDE: integer(s.arrays.get(Slot::INDEX).stride),
        GL_INDEX_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::INDEX).buffer)),
        // GL_EXT_vertex_array's counts are ignored, as that extension allows.
        GL_VERTEX_ARRAY_COUNT_EXT: integer(0),
        GL_NORMAL_ARRAY_COUNT_EXT: integer(0),
        GL_COLOR_ARRAY_COUNT_EXT: integer(0),
        GL_INDEX_ARRAY_COUNT_EXT: integer(0),
        GL_TEXTURE_COORD_ARRAY_COUNT_EXT: integer(0),
        GL_EDGE_FLAG_ARRAY_COUNT_EXT: integer(0),
    }
    ClientUnit, Client(GL_CLIENT_VERTEX_ARRAY_BIT) => {
        GL_TEXTURE_COORD_ARRAY_SIZE: integer(s.arrays.get(Slot::texture(i)).size),
        GL_TEXTURE_COORD_ARRAY_TYPE: enumerant(s.arrays.get(Slot::texture(i)).kind),
        GL_TEXTURE_COORD_ARRAY_STRIDE: integer(s.arrays.get(Slot::texture(i)).stride),
        GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::texture(i)).buffer)),
    }

    Context, Server(GL_EVAL_BIT) => {
        GL_MAP1_GRID_DOMAIN: float(s.grids.curve.domain),
        GL_MAP1_GRID_SEGMENTS: integer(s.grids.curve.steps),
        GL_MAP2_GRID_DOMAIN: float(s.grids.surface.map(|grid| grid.domain)),
        GL_MAP2_GRID_SEGMENTS: integer(s.grids.surface.map(|grid| grid.steps)),
    }
    Map, Unsaved => {
        GL_ORDER: integer(&map(s, i).0.axes.map(|axis| axis.order)[..map(s, i).1]),
        GL_DOMAIN: float(&map(s, i).0.axes.map(|axis| axis.domain)[..map(s, i).1]),
    }

    Context, Server(GL_LIST_BIT) => {
        GL_LIST_BASE: integer(s.list_base),
    }
    Context, Unsaved => {
        GL_LIST_INDEX: integer(s.open_list.map_or(0, |(name, _)| name)),
        GL_LIST_MODE: buffer(s.open_list.map_or(0, |(_, mode)| mode)),
        GL_ATTRIB_STACK_DEPTH: integer(s.stacks.server.len()),
        GL_CLIENT_ATTRIB_STACK_DEPTH: integer(s.stacks.client.len()),
        GL_RENDER_MODE: enumerant(s.picking.mode),
        GL_NAME_STACK_DEPTH: integer(s.picking.names.len()),
        GL_SELECTION_BUFFER_SIZE: integer(s.picking.selection.room),
        GL_FEEDBACK_BUFFER_SIZE: integer(s.picking.feedback.room),
        GL_FEEDBACK_BUFFER_TYPE: enumerant(s.picking.feedback_type),
    }
}
