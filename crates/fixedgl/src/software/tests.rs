//! The CPU's pipeline, checked against values worked out by hand.

use super::*;
use crate::constants::*;
use crate::draw::{Pass, Primitives};
use crate::framebuffer::Framebuffer;
use crate::geometry::batch::Batch;
use crate::geometry::object::ObjectUniforms;
use crate::geometry::topology::Class;
use crate::modes::*;
use crate::state::State;
use crate::state::capabilities::bit;
use crate::state::current::Slot;
use crate::surface::Format;
use glam::{Vec3, Vec4};

/// The defaults in a window of 100 by 100 pixels, with some switches on.
fn state_with(switches: &[u32]) -> State {
    let mut state = State::fitted_to(Framebuffer::offscreen([100; 2], Format::new()));
    state.enabled.0 |= switches.iter().map(|switch| bit(*switch)).sum::<u128>();
    state
}

fn batch_of(state: &State, mode: Primitive, positions: &[[f32; 2]]) -> Batch {
    let mut batch = Batch::default();
    batch.start(Class::of(mode), Slot::COUNT);
    batch.new_object().set(state, true);
    batch.open(mode, false);
    for &[x, y] in positions {
        batch.push(Vec4::new(x, y, 0.0, 1.0), &state.current).unwrap();
    }
    batch.close();
    batch
}

/// The pass of each draw that comes out, and the x and y of its vertices.
fn drawn(state: &mut State, mode: Primitive, positions: &[[f32; 2]]) -> Vec<(Pass, Vec<[f32; 2]>)> {
    let (batch, mut draws) = (batch_of(state, mode, positions), Vec::new());
    let mut output = |_: &State, primitives: Primitives| {
        let vertices = primitives.slots.chunks(primitives.stride);
        draws.push((primitives.pass, vertices.map(|it| [it[0].x, it[0].y]).collect()));
    };
    process(&batch, state, &mut output, &mut Scratch::default()).unwrap();
    draws
}

const SQUARE: [[f32; 2]; 4] = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]];

#[test]
fn only_what_a_core_context_lacks_goes_through_the_cpu() {
    let needed = |state: &State| {
        [Class::Points, Class::Lines, Class::Triangles].map(|it| is_needed(state, it))
    };
    let mut state = state_with(&[GL_CULL_FACE]);
    state.polygon.modes[Side::Back] = PolygonMode::Line;
    assert_eq!(needed(&state), [false; 3]);
    (state.polygon.cull_face, state.line.width) = (Faces::Front, 2.0);
    assert_eq!(needed(&state), [false, true, true]);
    state.picking.mode = RenderMode::Select;
    assert_eq!(needed(&state), [true; 3]);
}

#[test]
fn a_lit_vertex_follows_the_lighting_equation() {
    let mut state = state_with(&[GL_LIGHTING, GL_LIGHT0]);
    state.lighting.materials[Side::Front].colors.emission = Vec4::new(0.1, 0.0, 0.0, 1.0);
    state.current[Slot::NORMAL] = Vec4::new(0.0, 0.6, 0.8, 0.0);
    let vertex =
        Shader::complete(&state).shade(&state.current.0, &ObjectUniforms::of(&state, true));
    // The scene's ambient 0.2 * 0.2, and the diffuse 0.8 * cos.
    let grey = 0.04 + 0.8 * 0.8;
    assert!(vertex.colors.primary.abs_diff_eq(Vec4::new(grey + 0.1, grey, grey, 1.0), 1e-6));
}

#[test]
fn a_back_face_is_lit_with_its_own_material_and_a_reversed_normal() {
    let mut state = state_with(&[GL_LIGHTING, GL_LIGHT0]);
    state.lighting.model.two_side = true;
    state.lighting.materials[Side::Back].colors.diffuse = Vec4::new(0.0, 0.5, 0.0, 1.0);
    state.current[Slot::NORMAL] = Vec4::NEG_Z;
    let mut vertex =
        Shader::complete(&state).shade(&state.current.0, &ObjectUniforms::of(&state, true));
    assert!(vertex.colors.primary.truncate().abs_diff_eq(Vec3::splat(0.04), 1e-6));
    vertex.turn_over();
    assert!(vertex.colors.primary.truncate().abs_diff_eq(Vec3::new(0.04, 0.54, 0.04), 1e-6));
}

#[test]
fn an_outlined_quad_has_four_edges_and_no_diagonal() {
    let mut state = state_with(&[]);
    state.polygon.modes = [PolygonMode::Line; 2];
    let [a, b, c, d] = SQUARE;
    let edges = vec![d, a, a, b, b, c, c, d];
    assert_eq!(drawn(&mut state, Primitive::Quads, &SQUARE), [(Pass::Shaded(Class::Lines), edges)]);
}

#[test]
fn a_line_is_cut_at_the_view_volume_and_at_a_clip_plane() {
    let mut state = state_with(&[GL_CLIP_PLANE0]);
    state.transform.clip_planes[0] = Vec4::new(1.0, 0.0, 0.0, 0.5);
    let draws = drawn(&mut state, Primitive::Lines, &[[-1.0, 0.0], [3.0, 0.0]]);
    assert_eq!(draws[0].1, [[-0.5, 0.0], [1.0, 0.0]]);
}

#[test]
fn a_wide_line_is_two_triangles_in_window_coordinates() {
    let mut state = state_with(&[]);
    state.line.width = 4.0;
    let (pass, corners) = &drawn(&mut state, Primitive::Lines, &[[-0.5, 0.0], [0.5, 0.0]])[0];
    assert_eq!((*pass, corners.len()), (Pass::WideLines, 6));
    for corner in [[25.0, 48.0], [25.0, 52.0], [75.0, 48.0], [75.0, 52.0]] {
        assert!(corners.contains(&corner), "{corners:?}");
    }
}

#[test]
fn a_stippled_line_is_cut_into_dashes() {
    let mut state = state_with(&[GL_LINE_STIPPLE]);
    (state.line.stipple_pattern, state.line.stipple_repeat) = (0x00FF, 2);
    let (pass, ends) = &drawn(&mut state, Primitive::Lines, &[[-0.5, 0.0], [0.5, 0.0]])[0];
    let places = Vec::from_iter(ends.iter().map(|end| end[0].round()));
    assert_eq!((*pass, places), (Pass::Dashes, vec![25.0, 41.0, 57.0, 73.0]));
}

#[test]
fn selection_notes_a_hit_and_draws_nothing() {
    let mut state = state_with(&[]);
    state.picking.mode = RenderMode::Select;
    drawn(&mut state, Primitive::Quads, &SQUARE.map(|[x, y]| [x + 5.0, y]));
    assert_eq!(state.picking.hit, None);
    assert_eq!(drawn(&mut state, Primitive::Quads, &SQUARE), []);
    assert_eq!(state.picking.hit, Some([0.5, 0.5]));
}

#[test]
fn fanned_quads_stay_so_unless_they_are_clipped() {
    let settled = |positions: &[[f32; 2]]| {
        let state = state_with(&[]);
        let mut batch = batch_of(&state, Primitive::FannedQuads, positions);
        diagonals::settle(&mut batch, &state, &mut Vec::new());
        batch.runs()[0].mode
    };
    assert_eq!(settled(&SQUARE), Primitive::FannedQuads);
    assert_eq!(settled(&SQUARE.map(|[x, y]| [x + 1.0, y])), Primitive::Quads);
}
