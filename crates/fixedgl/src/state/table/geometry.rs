//! The variables of vertices: current values, arrays, transformation, evaluators and picking.

use super::variable::variables;
use crate::constants::*;
use crate::modes::Mode;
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

variables! { |s, i, d|
    Context, Server(GL_CURRENT_BIT) => {
        /// The colour of the next vertex, from `glColor`. Lighting ignores it unless `GL_COLOR_MATERIAL` is on.
        GL_CURRENT_COLOR = normalized(s.current[Slot::COLOR]),
        /// The next vertex's second colour, which `GL_COLOR_SUM` adds after texturing.
        GL_CURRENT_SECONDARY_COLOR = normalized(s.current[Slot::SECONDARY]),
        /// The next vertex's colour index, which only a colour-index window would use.
        GL_CURRENT_INDEX: float(s.current[Slot::INDEX].x)
            => s.current[Slot::INDEX] = d.current[Slot::INDEX],
        /// The direction in which the surface faces at the next vertex, from `glNormal`. Lighting needs it.
        GL_CURRENT_NORMAL: normalized(s.current[Slot::NORMAL].xyz())
            => s.current[Slot::NORMAL] = d.current[Slot::NORMAL],
        /// The next vertex's distance for fog, if `GL_FOG_COORD_SRC` asks for it.
        GL_CURRENT_FOG_COORD: float(s.current[Slot::FOG].x)
            => s.current[Slot::FOG] = d.current[Slot::FOG],
        /// Whether the edge that starts at the next vertex is shown when polygons are outlined.
        GL_EDGE_FLAG: boolean(s.current[Slot::EDGE].x)
            => s.current[Slot::EDGE] = d.current[Slot::EDGE],
        /// Where in the window the next bitmap or image is drawn, from `glRasterPos`.
        GL_CURRENT_RASTER_POSITION = float(s.raster.position),
        /// Whether the raster position was inside the view. If not, no bitmap or image is drawn.
        GL_CURRENT_RASTER_POSITION_VALID = boolean(s.raster.valid),
        /// The raster position's distance from the eye, by which bitmaps and images are fogged.
        GL_CURRENT_RASTER_DISTANCE = float(s.raster.distance),
        /// The colour of bitmaps and text, which `glRasterPos` fixes.
        GL_CURRENT_RASTER_COLOR = normalized(s.raster.color),
        /// The colour index that bitmaps would have in a colour-index window.
        GL_CURRENT_RASTER_INDEX: float(1),
    }
    Unit, Server(GL_CURRENT_BIT) => {
        /// The place in this unit's texture that the next vertex gets, from `glTexCoord`.
        GL_CURRENT_TEXTURE_COORDS = float(s.current[Slot::texture(i)]),
        /// The place in this unit's texture that bitmaps and images get.
        GL_CURRENT_RASTER_TEXTURE_COORDS = float(s.raster.texture_coordinates[i]),
    }

    Context, Server(GL_TRANSFORM_BIT) => {
        /// The matrix that calls such as `glLoadIdentity` and `glRotate` change.
        GL_MATRIX_MODE = enumerant(s.transform.matrix_mode),
    }
    ClipPlane, Server(GL_TRANSFORM_BIT) => {
        /// The equation of a clip plane, in eye space. What lies on its negative side is cut away.
        GL_CLIP_PLANE0 = float(s.transform.clip_planes[i]),
    }
    Context, Server(GL_VIEWPORT_BIT) => {
        /// The x, y, width and height of the part of the window that the view fills. It starts as the whole window.
        GL_VIEWPORT = integer(s.viewport.rectangle),
        /// The depths that the near plane and the far plane are given in the depth buffer.
        GL_DEPTH_RANGE = normalized(s.viewport.depth_range),
    }
    Context, Unsaved => {
        /// Places objects and the camera: it takes vertices into eye space.
        GL_MODELVIEW_MATRIX = float(s.matrices.modelview.top),
        /// The camera's lens: it sets the field of view, the perspective, and the near and far planes.
        GL_PROJECTION_MATRIX = float(s.matrices.projection.top),
        /// The modelview matrix, row by row.
        GL_TRANSPOSE_MODELVIEW_MATRIX: float(s.matrices.modelview.top.transpose()),
        /// The projection matrix, row by row.
        GL_TRANSPOSE_PROJECTION_MATRIX: float(s.matrices.projection.top.transpose()),
        /// One more than the number of modelview matrices that `glPushMatrix` has saved.
        GL_MODELVIEW_STACK_DEPTH: integer(s.matrices.modelview.depth()),
        /// One more than the number of projection matrices that `glPushMatrix` has saved.
        GL_PROJECTION_STACK_DEPTH: integer(s.matrices.projection.depth()),
    }
    Unit, Unsaved => {
        /// Moves, turns or scales this unit's texture coordinates.
        GL_TEXTURE_MATRIX = float(s.matrices.texture[i].top),
        /// This unit's texture matrix, row by row.
        GL_TRANSPOSE_TEXTURE_MATRIX: float(s.matrices.texture[i].top.transpose()),
        /// One more than the number of texture matrices that `glPushMatrix` has saved for this unit.
        GL_TEXTURE_STACK_DEPTH: integer(s.matrices.texture[i].depth()),
    }

    Unit, Switch(GL_TEXTURE_BIT) => {
        /// Whether this unit's s coordinate is generated by `glTexGen`'s rule, instead of given with each vertex.
        GL_TEXTURE_GEN_S = boolean(s.generation[i].enabled[0]),
        /// Whether this unit's t coordinate is generated by `glTexGen`'s rule, instead of given with each vertex.
        GL_TEXTURE_GEN_T = boolean(s.generation[i].enabled[1]),
        /// Whether this unit's r coordinate is generated by `glTexGen`'s rule, instead of given with each vertex.
        GL_TEXTURE_GEN_R = boolean(s.generation[i].enabled[2]),
        /// Whether this unit's q coordinate is generated by `glTexGen`'s rule, instead of given with each vertex.
        GL_TEXTURE_GEN_Q = boolean(s.generation[i].enabled[3]),
    }
    Generator, Server(GL_TEXTURE_BIT) => {
        /// How this coordinate is generated: from the distance to a plane, or from the normal, as for a reflection.
        GL_TEXTURE_GEN_MODE = enumerant(s.generation[i / 4].modes[i % 4]),
        /// The plane that gives this coordinate in `GL_OBJECT_LINEAR` mode, so that the texture moves with the object.
        GL_OBJECT_PLANE = float(s.generation[i / 4].object_planes[i % 4]),
        /// The plane that gives this coordinate in `GL_EYE_LINEAR` mode, so that objects move through the texture.
        GL_EYE_PLANE = float(s.generation[i / 4].eye_planes[i % 4]),
    }

    Context, ArraySwitch => {
        /// Whether `glDrawArrays` and `glDrawElements` take positions from an array. Without it they draw nothing.
        GL_VERTEX_ARRAY: boolean(s.arrays.is_on(Slot::POSITION))
            => s.arrays.turn(Slot::POSITION, false),
        /// Whether `glDrawArrays` and `glDrawElements` take normals from an array.
        GL_NORMAL_ARRAY: boolean(s.arrays.is_on(Slot::NORMAL))
            => s.arrays.turn(Slot::NORMAL, false),
        /// Whether `glDrawArrays` and `glDrawElements` take colours from an array.
        GL_COLOR_ARRAY: boolean(s.arrays.is_on(Slot::COLOR)) => s.arrays.turn(Slot::COLOR, false),
        /// Whether `glDrawArrays` and `glDrawElements` take secondary colours from an array.
        GL_SECONDARY_COLOR_ARRAY: boolean(s.arrays.is_on(Slot::SECONDARY))
            => s.arrays.turn(Slot::SECONDARY, false),
        /// Whether `glDrawArrays` and `glDrawElements` take fog coordinates from an array.
        GL_FOG_COORD_ARRAY: boolean(s.arrays.is_on(Slot::FOG)) => s.arrays.turn(Slot::FOG, false),
        /// Whether `glDrawArrays` and `glDrawElements` take edge flags from an array.
        GL_EDGE_FLAG_ARRAY: boolean(s.arrays.is_on(Slot::EDGE)) => s.arrays.turn(Slot::EDGE, false),
        /// Whether `glDrawArrays` and `glDrawElements` take colour indices from an array.
        GL_INDEX_ARRAY: boolean(s.arrays.is_on(Slot::INDEX)) => s.arrays.turn(Slot::INDEX, false),
    }
    ClientUnit, ArraySwitch => {
        /// Whether `glDrawArrays` and `glDrawElements` take texture coordinates from an array.
        GL_TEXTURE_COORD_ARRAY: boolean(s.arrays.is_on(Slot::texture(i)))
            => s.arrays.turn(Slot::texture(i), false),
    }
    Context, Client(GL_CLIENT_VERTEX_ARRAY_BIT) => {
        /// The texture unit that `glTexCoordPointer` and its array's switch act on.
        GL_CLIENT_ACTIVE_TEXTURE: enumerant(GL_TEXTURE0 + s.arrays.client_unit as u32),
        /// The VBO that `glVertexPointer` and the other array commands take an offset into, or 0 for the program's memory.
        GL_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.array_buffer)),
        /// The buffer object from which `glDrawElements` reads indices, or 0 for the program's memory.
        GL_ELEMENT_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.element_buffer)),
        /// The first element that `glLockArraysEXT` promised not to change.
        GL_ARRAY_ELEMENT_LOCK_FIRST_EXT: integer(s.arrays.locked[0]),
        /// How many elements `glLockArraysEXT` promised not to change.
        GL_ARRAY_ELEMENT_LOCK_COUNT_EXT: integer(s.arrays.locked[1]),
        /// How many numbers each vertex has in the array of positions.
        GL_VERTEX_ARRAY_SIZE: integer(s.arrays.get(Slot::POSITION).size),
        /// The type of the numbers in the array of positions.
        GL_VERTEX_ARRAY_TYPE: enumerant(s.arrays.get(Slot::POSITION).kind),
        /// The bytes from one vertex to the next in the array of positions, or 0 if it is tightly packed.
        GL_VERTEX_ARRAY_STRIDE: integer(s.arrays.get(Slot::POSITION).stride),
        /// The VBO that holds the array of positions, or 0 for the program's memory.
        GL_VERTEX_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::POSITION).buffer)),
        /// The type of the numbers in the array of normals.
        GL_NORMAL_ARRAY_TYPE: enumerant(s.arrays.get(Slot::NORMAL).kind),
        /// The bytes from one vertex to the next in the array of normals, or 0 if it is tightly packed.
        GL_NORMAL_ARRAY_STRIDE: integer(s.arrays.get(Slot::NORMAL).stride),
        /// The VBO that holds the array of normals, or 0 for the program's memory.
        GL_NORMAL_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::NORMAL).buffer)),
        /// How many numbers each vertex has in the array of colours.
        GL_COLOR_ARRAY_SIZE: integer(s.arrays.get(Slot::COLOR).size),
        /// The type of the numbers in the array of colours.
        GL_COLOR_ARRAY_TYPE: enumerant(s.arrays.get(Slot::COLOR).kind),
        /// The bytes from one vertex to the next in the array of colours, or 0 if it is tightly packed.
        GL_COLOR_ARRAY_STRIDE: integer(s.arrays.get(Slot::COLOR).stride),
        /// The VBO that holds the array of colours, or 0 for the program's memory.
        GL_COLOR_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::COLOR).buffer)),
        /// How many numbers each vertex has in the array of secondary colours.
        GL_SECONDARY_COLOR_ARRAY_SIZE: integer(s.arrays.get(Slot::SECONDARY).size),
        /// The type of the numbers in the array of secondary colours.
        GL_SECONDARY_COLOR_ARRAY_TYPE: enumerant(s.arrays.get(Slot::SECONDARY).kind),
        /// The bytes from one vertex to the next in the array of secondary colours, or 0 if it is tightly packed.
        GL_SECONDARY_COLOR_ARRAY_STRIDE: integer(s.arrays.get(Slot::SECONDARY).stride),
        /// The VBO that holds the array of secondary colours, or 0 for the program's memory.
        GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::SECONDARY).buffer)),
        /// The type of the numbers in the array of fog coordinates.
        GL_FOG_COORD_ARRAY_TYPE: enumerant(s.arrays.get(Slot::FOG).kind),
        /// The bytes from one vertex to the next in the array of fog coordinates, or 0 if it is tightly packed.
        GL_FOG_COORD_ARRAY_STRIDE: integer(s.arrays.get(Slot::FOG).stride),
        /// The VBO that holds the array of fog coordinates, or 0 for the program's memory.
        GL_FOG_COORD_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::FOG).buffer)),
        /// The bytes from one vertex to the next in the array of edge flags, or 0 if it is tightly packed.
        GL_EDGE_FLAG_ARRAY_STRIDE: integer(s.arrays.get(Slot::EDGE).stride),
        /// The VBO that holds the array of edge flags, or 0 for the program's memory.
        GL_EDGE_FLAG_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::EDGE).buffer)),
        /// The type of the numbers in the array of colour indices.
        GL_INDEX_ARRAY_TYPE: enumerant(s.arrays.get(Slot::INDEX).kind),
        /// The bytes from one vertex to the next in the array of colour indices, or 0 if it is tightly packed.
        GL_INDEX_ARRAY_STRIDE: integer(s.arrays.get(Slot::INDEX).stride),
        /// The VBO that holds the array of colour indices, or 0 for the program's memory.
        GL_INDEX_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::INDEX).buffer)),
        // GL_EXT_vertex_array's counts are ignored, as that extension allows.
        /// How many positions were promised not to change. It is ignored, and stays 0.
        GL_VERTEX_ARRAY_COUNT_EXT: integer(0),
        /// How many normals were promised not to change. It is ignored, and stays 0.
        GL_NORMAL_ARRAY_COUNT_EXT: integer(0),
        /// How many colours were promised not to change. It is ignored, and stays 0.
        GL_COLOR_ARRAY_COUNT_EXT: integer(0),
        /// How many colour indices were promised not to change. It is ignored, and stays 0.
        GL_INDEX_ARRAY_COUNT_EXT: integer(0),
        /// How many texture coordinates were promised not to change. It is ignored, and stays 0.
        GL_TEXTURE_COORD_ARRAY_COUNT_EXT: integer(0),
        /// How many edge flags were promised not to change. It is ignored, and stays 0.
        GL_EDGE_FLAG_ARRAY_COUNT_EXT: integer(0),
    }
    ClientUnit, Client(GL_CLIENT_VERTEX_ARRAY_BIT) => {
        /// How many numbers each vertex has in the array of texture coordinates.
        GL_TEXTURE_COORD_ARRAY_SIZE: integer(s.arrays.get(Slot::texture(i)).size),
        /// The type of the numbers in the array of texture coordinates.
        GL_TEXTURE_COORD_ARRAY_TYPE: enumerant(s.arrays.get(Slot::texture(i)).kind),
        /// The bytes from one vertex to the next in the array of texture coordinates, or 0 if it is tightly packed.
        GL_TEXTURE_COORD_ARRAY_STRIDE: integer(s.arrays.get(Slot::texture(i)).stride),
        /// The VBO that holds the array of texture coordinates, or 0 for the program's memory.
        GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING: integer(name_of(&s.arrays.get(Slot::texture(i)).buffer)),
    }

    Context, Server(GL_EVAL_BIT) => {
        /// The range of the parameter over which `glEvalMesh1` draws a curve.
        GL_MAP1_GRID_DOMAIN = float(s.grids.curve.domain),
        /// Into how many steps `glEvalMesh1` divides a curve.
        GL_MAP1_GRID_SEGMENTS = integer(s.grids.curve.steps),
        /// The ranges of the two parameters over which `glEvalMesh2` draws a surface.
        GL_MAP2_GRID_DOMAIN: float(s.grids.surface.map(|grid| grid.domain))
            => s.grids.surface.iter_mut().for_each(|grid| grid.domain = d.grids.curve.domain),
        /// Into how many steps `glEvalMesh2` divides a surface in each direction.
        GL_MAP2_GRID_SEGMENTS: integer(s.grids.surface.map(|grid| grid.steps))
            => s.grids.surface.iter_mut().for_each(|grid| grid.steps = d.grids.curve.steps),
    }
    Map, Unsaved => {
        /// How many control points this evaluator map has in each direction.
        GL_ORDER: integer(&map(s, i).0.axes.map(|axis| axis.order)[..map(s, i).1]),
        /// The range of each parameter of this evaluator map.
        GL_DOMAIN: float(&map(s, i).0.axes.map(|axis| axis.domain)[..map(s, i).1]),
    }

    Context, Server(GL_LIST_BIT) => {
        /// The number that `glCallLists` adds to each offset, often the first list of a font.
        GL_LIST_BASE = integer(s.list_base),
    }
    Context, Unsaved => {
        /// The display list that is being compiled, or 0.
        GL_LIST_INDEX: integer(s.open_list.map_or(0, |(name, _)| name)),
        /// Whether the display list that is being compiled also runs as it is compiled.
        GL_LIST_MODE: buffer(s.open_list.map_or(0, |(_, mode)| mode.enumerant())),
        /// How many sets of state `glPushAttrib` has saved.
        GL_ATTRIB_STACK_DEPTH: integer(s.stacks.server.len()),
        /// How many sets of state `glPushClientAttrib` has saved.
        GL_CLIENT_ATTRIB_STACK_DEPTH: integer(s.stacks.client.len()),
        /// Whether primitives are drawn, tested for picking (`GL_SELECT`), or written out as numbers (`GL_FEEDBACK`).
        GL_RENDER_MODE: enumerant(s.picking.mode),
        /// How many names are on the stack that labels the hits of picking.
        GL_NAME_STACK_DEPTH: integer(s.picking.names.len()),
        /// How many values the array given to `glSelectBuffer` holds.
        GL_SELECTION_BUFFER_SIZE: integer(s.picking.selection.room),
        /// How many values the array given to `glFeedbackBuffer` holds.
        GL_FEEDBACK_BUFFER_SIZE: integer(s.picking.feedback.room),
        /// What feedback writes of each vertex.
        GL_FEEDBACK_BUFFER_TYPE: enumerant(s.picking.feedback_type),
    }
}
