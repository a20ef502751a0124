//! Lists, buffers and textures go to the device once, and leave it when they are deleted.

use super::recorded::*;
use crate::args::pointers::{Input, Span};
use crate::args::retained::Source;
use crate::constants::*;
use crate::device::WorkaroundChoices;
use crate::device::costs::Costs;
use crate::error::Result;
use crate::handle::Tag;
use crate::lists::command::Command;
use crate::machine::Machine;
use crate::settings::Settings;

/// A machine whose list 1 is one primitive.
fn with_list(mode: u32, vertices: u16) -> Recorded {
    let mut recorded = Recorded::new(Settings::new());
    recorded.frame(|machine| {
        machine.new_list(1, GL_COMPILE)?;
        primitive(machine, mode, vertices)?;
        machine.end_list()
    });
    recorded
}

/// The costs of the fourth frame of these commands.
fn steady(recorded: &mut Recorded, commands: impl Fn(&mut Machine) -> Result) -> Costs {
    [(); 4].map(|()| recorded.frame(&commands).costs)[3]
}

#[test]
fn a_large_list_is_uploaded_once_at_its_second_call_and_freed_with_it() {
    let mut recorded = with_list(GL_QUADS, 400);
    let calls = [(); 3].map(|()| recorded.frame(|machine| machine.call_list(1)).costs);
    assert_eq!(
        calls.map(|it| (it.uploaded_bytes > 400 * 16, it.created)),
        [(true, 0), (true, 1), (false, 0)]
    );
    assert_eq!(recorded.frame(|machine| machine.delete_lists(1, 1)).deleted, [Tag::Buffer]);
}

#[test]
fn a_call_costs_the_same_whatever_the_size_of_its_list() {
    for (mode, polygon_mode) in [(GL_QUADS, GL_FILL), (GL_QUADS, GL_LINE), (GL_LINES, GL_FILL)] {
        let costs = |vertices| {
            steady(&mut with_list(mode, vertices), |machine| {
                machine.set_capability(GL_LINE_SMOOTH, true)?;
                machine.set_polygon_mode(GL_FRONT_AND_BACK, polygon_mode)?;
                machine.call_list(1)
            })
        };
        assert_eq!(costs(100), costs(4000));
    }
}

#[test]
fn calls_of_one_list_become_instances() {
    let instances = |vertices| {
        let mut recorded = with_list(GL_TRIANGLES, vertices);
        let frames = [(); 2].map(|()| recorded.frame(|it| moved(it, 200, |it| it.call_list(1))));
        frames.map(|log| Vec::from_iter(log.draws.iter().map(|it| it.draw.instances)))
    };
    assert_eq!(instances(300), [vec![1, 199], vec![200]]);
    // A small one is copied until it proves to be repeated, and a tiny one always.
    assert_eq!(instances(24), [vec![1, 192], vec![200]]);
    assert_eq!(instances(3), [[1], [1]]);
}

#[test]
fn a_shape_that_a_list_repeats_becomes_instances_too() {
    let mut recorded = Recorded::new(Settings::new());
    recorded.frame(|machine| {
        machine.new_list(1, GL_COMPILE)?;
        for vertices in [90, 90, 90, 93] {
            let step = Box::new(|it: &mut Machine| it.translate(glam::Vec4::ONE));
            machine.record_setting(Command::Call(None, step), None)?;
            primitive(machine, GL_TRIANGLES, vertices)?;
        }
        machine.end_list()?;
        machine.call_list(1)
    });
    let draws = recorded.frame(|machine| machine.call_list(1)).draws;
    assert_eq!(Vec::from_iter(draws.iter().map(|it| it.draw.instances)), [3, 1]);
}

#[test]
fn a_buffer_is_copied_to_the_device_only_while_it_stays_the_same() {
    const BYTES: usize = 3000 * 12;
    let (mut recorded, data) = (Recorded::new(Settings::new()), [0_u8; BYTES]);
    let fill = |machine: &mut Machine| {
        let data = Input::new(Span::new(&data));
        machine.set_buffer_data(GL_ARRAY_BUFFER, BYTES as isize, &data, GL_DYNAMIC_DRAW)
    };
    let draw = |machine: &mut Machine| machine.draw_arrays(GL_TRIANGLES, 0, 3000);
    recorded.frame(|machine| {
        machine.bind_buffer(GL_ARRAY_BUFFER, 1)?;
        machine.set_array_enabled(GL_VERTEX_ARRAY, true)?;
        machine.set_array(GL_VERTEX_ARRAY, 3, GL_FLOAT, 0, &Source::offset(0))
    });
    let changing = steady(&mut recorded, |machine| fill(machine).and_then(|()| draw(machine)));
    assert!(changing.uploaded_bytes >= BYTES && changing.created == 0, "{changing:?}");
    let unchanged = steady(&mut recorded, draw);
    assert!(unchanged.uploaded_bytes < 1000 && unchanged.created == 0, "{unchanged:?}");
    assert_eq!(recorded.frame(fill).deleted, [Tag::Buffer]);
}

#[test]
fn a_deleted_texture_is_freed_though_the_last_draw_used_it() {
    let mut recorded = Recorded::new(Settings::new());
    let log = recorded.frame(|machine| {
        machine.set_capability(GL_TEXTURE_2D, true)?;
        make_texture(machine, 1)?;
        square(machine)
    });
    assert_eq!(log.draws[0].told.textures.len(), 1);
    // The log keeps the texture alive too.
    drop(log);
    assert_eq!(recorded.frame(|machine| machine.delete_textures(&[1])).deleted, [Tag::Texture]);
}

#[test]
fn an_early_start_cuts_a_long_draw_into_parts_that_follow_one_another() {
    let workarounds = WorkaroundChoices::parse("llvmpipe-early-start").unwrap();
    let mut recorded = Recorded::new(Settings { workarounds, ..Settings::new() });
    let log = recorded.frame(|machine| primitive(machine, GL_TRIANGLES, 39_999));
    let parts = Vec::from_iter(log.draws.iter().map(|it| (it.draw.first, it.draw.count)));
    let first = parts[0].0;
    assert_eq!(parts, [(first, 12_288), (first + 12_288, 12_288), (first + 24_576, 15_423)]);
}

#[test]
fn a_list_is_stored_unless_that_would_take_many_more_draw_calls() {
    let is_stored = |between: fn(&mut Machine, u32) -> Result| {
        let mut recorded = Recorded::new(Settings::new());
        recorded.frame(|machine| {
            machine.new_list(1, GL_COMPILE)?;
            for face in 0..20 {
                machine.record_setting(
                    Command::Call(None, Box::new(move |it| between(it, face))),
                    None,
                )?;
                primitive(machine, GL_TRIANGLES, 6)?;
            }
            machine.end_list()
        });
        [(); 2].map(|()| recorded.frame(|machine| machine.call_list(1)).costs.created) == [0, 1]
    };
    assert!(is_stored(|machine, face| machine.set_depth_mask(face % 2 == 0)));
    assert!(is_stored(|machine, _| machine.set_depth_mask(true)));
    assert!(!is_stored(|machine, _| machine.translate(glam::Vec4::ONE)));
}
