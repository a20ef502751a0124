//! How few draw calls and uploads the program's own vertices take.

use super::recorded::*;
use crate::args::convert::Values;
use crate::constants::*;
use crate::device::{DrawTarget, WorkaroundChoices};
use crate::error::Result;
use crate::machine::{Machine, Wait};
use crate::settings::Settings;
use glam::Vec4;

#[test]
fn objects_share_a_draw_call_as_far_as_their_table_has_room() {
    let log = frame(|machine| moved(machine, 1100, square));
    assert_eq!(Vec::from_iter(log.draws.iter().map(|it| it.objects)), [1024, 76]);
}

#[test]
fn without_batching_each_primitive_is_a_draw_call() {
    let mut recorded = Recorded::new(Settings::new().with_batching(false));
    assert_eq!(recorded.frame(|machine| moved(machine, 5, square)).draws.len(), 5);
}

#[test]
fn a_batch_is_drawn_under_the_state_in_which_it_was_sent() {
    let log = frame(|machine| {
        square(machine)?;
        machine.set_depth_mask(true)?;
        assert!(machine.set_depth_function(GL_FOG).is_err());
        square(machine)?;
        machine.set_depth_mask(false)?;
        square(machine)
    });
    let summary = |it: &Drawn| (it.draw.count, it.told.pipeline.unwrap().depth_write);
    assert_eq!(Vec::from_iter(log.draws.iter().map(summary)), [(12, true), (6, false)]);
}

#[test]
fn small_batches_share_one_upload() {
    let log = frame(|machine| {
        (0..40)
            .try_for_each(|at| machine.set_depth_mask(at % 2 == 0).and_then(|()| square(machine)))
    });
    assert_eq!((log.costs.draws, log.costs.maps), (40, 1));
}

#[test]
fn the_front_face_ends_a_batch_only_where_sides_differ() {
    let draws = |culls| {
        let log = frame(|machine| {
            machine.set_capability(GL_CULL_FACE, culls)?;
            [GL_CW, GL_CCW, GL_CW].into_iter().try_for_each(|winding| {
                machine.set_front_face(winding)?;
                square(machine)
            })
        });
        log.costs.draws
    };
    assert_eq!([draws(false), draws(true)], [1, 3]);
}

#[test]
fn a_material_at_each_vertex_makes_only_a_few_objects() {
    let log = frame(|machine| {
        machine.set_capability(GL_LIGHTING, true)?;
        machine.set_capability(GL_LIGHT0, true)?;
        machine.begin(GL_TRIANGLES)?;
        for at in 0..300_u16 {
            machine.set_material(GL_FRONT, GL_DIFFUSE, Values::padded(f32::from(at) / 300.0))?;
            machine.vertex(Vec4::W)?;
        }
        machine.end()
    });
    assert!(log.draws.len() == 1 && log.draws[0].objects <= 4, "{:?}", log.draws[0].objects);
}

#[test]
fn the_workaround_alone_changes_a_quads_diagonal() {
    let indices = |choices| {
        let workarounds = WorkaroundChoices::parse(choices).unwrap();
        let mut log = Recorded::new(Settings { workarounds, ..Settings::new() }).frame(square);
        log.draws.remove(0).streamed_indices
    };
    assert_eq!(indices(""), [0, 1, 3, 1, 2, 3]);
    assert_eq!(indices("llvmpipe-quad-diagonals"), [0, 1, 2, 0, 2, 3]);
}

#[test]
fn accumulating_and_copying_pixels_never_wait_for_the_gpu() {
    let log = frame(|machine| {
        machine.accumulate(GL_LOAD, 0.5)?;
        machine.accumulate(GL_RETURN, 2.0)?;
        machine.copy_pixels([0, 0], [8, 8], GL_COLOR)
    });
    let back = DrawTarget::Surface { front: false, back: true };
    let targets = Vec::from_iter(log.draws.iter().map(|it| it.told.pipeline.unwrap().target));
    assert_eq!(targets, [DrawTarget::Accumulation, back, back]);
    assert_eq!((log.costs.read_backs, log.costs.finishes), (0, 0));
    assert_eq!(frame(|machine| machine.flush(Wait::Yes)).costs.finishes, 1);
}

#[test]
fn the_shader_widens_lines_unless_batching_is_off() {
    let lines = |machine: &mut Machine| -> Result {
        [3.0, 5.0].into_iter().try_for_each(|width| {
            machine.set_line_width(width)?;
            primitive(machine, GL_LINE_STRIP, 5)
        })
    };
    let by_whom = |batching| {
        let log = Recorded::new(Settings::new().with_batching(batching)).frame(lines);
        let keys = log.draws.into_iter().filter_map(|it| it.told.key);
        Vec::from_iter(keys.map(|key| (key.lines.is_some(), key.shaded)))
    };
    assert_eq!(by_whom(true), [(true, false)]);
    assert_eq!(by_whom(false), [(false, true); 2]);
}
