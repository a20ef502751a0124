//! What commands ask of a device, checked on the recording one.

use super::{Machine, ShareGroup, Wait};
use crate::args::convert::Values;
use crate::args::pointers::{Input, Span};
use crate::constants::*;
use crate::device::recording::{Event, RecordingDevice};
use crate::device::{Changes, Draw, DrawTarget, Geometry, Indices, Setup, WorkaroundChoices};
use crate::draw::Dirty;
use crate::handle::Tag;
use crate::settings::Settings;
use crate::shader::{Block, OBJECT_BYTES};
use crate::surface::{Format, Surface};
use glam::Vec4;
use proptest::prelude::*;
use std::cell::RefCell;
use std::rc::Rc;

/// A draw, without its borrowed data.
#[derive(Debug)]
struct Drawn {
    setup: Setup,
    changes: Changes,
    objects: usize,
    is_static: bool,
    streamed_indices: Vec<u32>,
}

#[derive(Default)]
struct Log {
    draws: Vec<Drawn>,
    created: Vec<Tag>,
    deleted: Vec<Tag>,
    uploaded_bytes: usize,
    stalls: usize,
    /// What a device has if it takes only the parts that are said to have changed.
    told: Option<Setup>,
}

impl Log {
    fn tell(&mut self, event: Event) {
        match (event, &mut self.told) {
            (Event::Draw(draw), None) => self.told = Some(draw.setup.clone()),
            (Event::Draw(&Draw { setup, changes, .. }), Some(told)) => {
                if changes.has(Changes::KEY) {
                    told.key = setup.key.clone();
                }
                if changes.has(Changes::PIPELINE) {
                    told.pipeline = setup.pipeline;
                }
                if changes.has(Changes::TEXTURES) {
                    told.textures = setup.textures.clone();
                }
                for block in Block::ALL.into_iter().filter(|it| changes.has(Changes::block(*it))) {
                    told.blocks[block as usize] = setup.blocks[block as usize].clone();
                }
            }
            (Event::Clear(pipeline, Changes::PIPELINE, _), Some(told)) => told.pipeline = *pipeline,
            _ => {}
        }
    }

    fn add(&mut self, event: Event) {
        self.tell(event);
        match event {
            Event::Draw(&Draw { setup, changes, objects, geometry, .. }) => {
                self.draws.push(Drawn {
                    setup: setup.clone(),
                    changes,
                    objects: objects.len() / OBJECT_BYTES,
                    is_static: matches!(geometry, Geometry::Mesh { .. }),
                    streamed_indices: match geometry {
                        Geometry::Batch { indices: Indices::Streamed(indices), .. } => {
                            indices.into()
                        }
                        _ => Vec::new(),
                    },
                })
            }
            Event::Create(tag) => self.created.push(tag),
            Event::Delete(tag) => self.deleted.push(tag),
            Event::Upload(bytes) => self.uploaded_bytes += bytes,
            Event::Stall => self.stalls += 1,
            Event::Clear(..) | Event::Copy => {}
        }
    }
}

struct Recorded {
    machine: Machine,
    log: Rc<RefCell<Log>>,
}

impl Recorded {
    fn new(settings: Settings) -> Self {
        let (shared, log) = (ShareGroup::default(), Rc::new(RefCell::new(Log::default())));
        let writer = log.clone();
        let device =
            RecordingDevice::new(shared.garbage.clone(), move |it| writer.borrow_mut().add(it));
        let mut machine = Machine::new(Box::new(device), shared, &settings);
        let format =
            Format::new().with_depth(true).with_accumulation(true).with_double_buffer(true);
        machine.set_surface(Surface::Offscreen { width: 64, height: 64, format }).unwrap();
        Self { machine, log }
    }

    /// What the device is asked during `commands` and the end of their frame.
    fn frame(&mut self, commands: impl FnOnce(&mut Machine) -> crate::error::Result) -> Log {
        commands(&mut self.machine).unwrap();
        self.machine.end_frame();
        self.log.take()
    }
}

fn frame(commands: impl FnOnce(&mut Machine) -> crate::error::Result) -> Log {
    Recorded::new(Settings::new()).frame(commands)
}

fn square(machine: &mut Machine) -> crate::error::Result {
    machine.rectangle(Vec4::W, Vec4::new(0.5, 0.5, 0.0, 1.0))
}

fn moved_squares(machine: &mut Machine, count: usize) -> crate::error::Result {
    (0..count).try_for_each(|_| {
        machine.translate(Vec4::new(0.001, 0.0, 0.0, 1.0))?;
        square(machine)
    })
}

/// Binds a 2D texture, and gives it one texel.
fn make_texture(machine: &mut Machine, name: u32) -> crate::error::Result {
    machine.bind_texture(GL_TEXTURE_2D, name)?;
    let texel = Input::new(Span::new(&[9_u8; 4]));
    let pixels = machine.unpack([1, 1], GL_RGBA, GL_UNSIGNED_BYTE, &texel);
    machine.define_texture(2, GL_TEXTURE_2D, 0, GL_RGBA as i32, 0, &pixels)
}

#[test]
fn objects_share_a_draw_call_as_far_as_their_table_has_room() {
    let log = frame(|machine| moved_squares(machine, 60));
    // The least uniform block of OpenGL 4.1 holds 53.
    assert_eq!(Vec::from_iter(log.draws.iter().map(|draw| draw.objects)), [53, 7]);
    assert_eq!((log.draws[1].changes, log.stalls), (Changes::NONE, 0));
}

#[test]
fn without_batching_each_primitive_is_a_draw_call() {
    let log = Recorded::new(Settings::new().with_batching(false)).frame(|it| moved_squares(it, 5));
    assert_eq!(log.draws.len(), 5);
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
    let summary = |draw: &Drawn| (draw.streamed_indices.len(), draw.setup.pipeline.depth_write);
    assert_eq!(Vec::from_iter(log.draws.iter().map(summary)), [(12, true), (6, false)]);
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
fn a_large_list_is_uploaded_once_at_its_second_call_and_freed_with_it() {
    let mut recorded = Recorded::new(Settings::new());
    recorded.frame(|machine| {
        machine.new_list(1, GL_COMPILE)?;
        (0..100).try_for_each(|_| square(machine))?;
        machine.end_list()
    });
    let calls = [(); 3].map(|()| {
        let log = recorded.frame(|machine| machine.call_list(1));
        (log.draws[0].is_static, log.created.len())
    });
    assert_eq!(calls, [(false, 0), (true, 1), (true, 0)]);
    assert_eq!(recorded.frame(|machine| machine.delete_lists(1, 1)).deleted, [Tag::Buffer]);
}

#[test]
fn a_deleted_texture_is_freed_though_the_last_draw_used_it() {
    let mut recorded = Recorded::new(Settings::new());
    let log = recorded.frame(|machine| {
        machine.set_capability(GL_TEXTURE_2D, true)?;
        make_texture(machine, 1)?;
        square(machine)
    });
    assert_eq!((log.uploaded_bytes, log.draws[0].setup.textures.len()), (4, 1));
    // Its copies of the setup keep the texture alive too.
    drop(log);
    assert_eq!(recorded.frame(|machine| machine.delete_textures(&[1])).deleted, [Tag::Texture]);
}

#[test]
fn accumulating_and_copying_pixels_never_wait_for_the_gpu() {
    let log = frame(|machine| {
        machine.accumulate(GL_LOAD, 0.5)?;
        machine.accumulate(GL_RETURN, 2.0)?;
        machine.copy_pixels([0, 0], [8, 8], GL_COLOR)
    });
    let back = DrawTarget::Surface { front: false, back: true };
    let targets = Vec::from_iter(log.draws.iter().map(|draw| draw.setup.pipeline.target));
    assert_eq!((targets, log.stalls), (vec![DrawTarget::Accumulation, back, back], 0));
    assert_eq!(frame(|machine| machine.flush(Wait::Yes)).stalls, 1);
}

#[test]
fn a_wide_line_reaches_the_device_already_shaded() {
    let log = frame(|machine| {
        machine.set_line_width(3.0)?;
        machine.begin(GL_LINES)?;
        [0.0, 0.5].into_iter().try_for_each(|x| machine.vertex(Vec4::W.with_x(x)))?;
        machine.end()
    });
    assert!(log.draws[0].setup.key.shaded && log.draws[0].setup.key.in_window);
}

/// One of many commands that change what a draw means. `on` chooses between two values.
fn change(machine: &mut Machine, which: usize, on: bool) -> crate::error::Result {
    const SWITCHES: [u32; 10] = [
        GL_LIGHTING,
        GL_LIGHT0,
        GL_FOG,
        GL_BLEND,
        GL_TEXTURE_2D,
        GL_TEXTURE_GEN_S,
        GL_ALPHA_TEST,
        GL_CLIP_PLANE1,
        GL_COLOR_MATERIAL,
        GL_SCISSOR_TEST,
    ];
    let (number, either) = (f32::from(on) + 0.5, |a, b| Values::one(if on { a } else { b }));
    match which {
        0..10 => machine.set_capability(SWITCHES[which], on),
        10 => machine.set_light(GL_LIGHT0, GL_SPOT_CUTOFF, either(30, 180)),
        11 => machine.set_light_model(GL_LIGHT_MODEL_TWO_SIDE, Values::one(on)),
        12 => machine.set_fog(GL_FOG_MODE, either(GL_LINEAR, GL_EXP2)),
        13 => machine.set_fog(GL_FOG_DENSITY, Values::one(number)),
        14 => machine.set_alpha_test(if on { GL_LESS } else { GL_ALWAYS }, number / 2.0),
        15 => machine.set_viewport([0, 0, 10 + i32::from(on), 10]),
        16 => machine.bind_texture(GL_TEXTURE_2D, on.into()),
        17 => make_texture(machine, 1),
        18 => machine.set_texture_parameter(
            GL_TEXTURE_2D,
            GL_TEXTURE_WRAP_S,
            either(GL_CLAMP, GL_REPEAT),
        ),
        19 => {
            machine.set_environment(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, either(GL_BLEND, GL_DECAL))
        }
        20 => machine.set_environment(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, Values::padded(number)),
        21 => machine.set_generation(GL_S, GL_EYE_PLANE, Values::padded(number)),
        22 => machine.set_matrix_mode(if on { GL_TEXTURE } else { GL_MODELVIEW }),
        23 => machine.scale(Vec4::splat(0.9)),
        24 => machine.set_draw_buffer(if on { GL_FRONT_AND_BACK } else { GL_BACK }),
        25 => machine.set_clip_plane(GL_CLIP_PLANE1, Vec4::splat(number)),
        26 => machine.accumulate(GL_RETURN, 1.0),
        27 if on => machine.push_attributes(GL_ALL_ATTRIB_BITS).or(Ok(())),
        27 => machine.pop_attributes().or(Ok(())),
        28 => machine.clear(if on { GL_COLOR_BUFFER_BIT } else { GL_ACCUM_BUFFER_BIT }),
        _ => square(machine),
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn dirty_flags_miss_no_change(steps in prop::collection::vec((0..36_usize, prop::bool::weighted(0.7)), 0..120)) {
        let mut recorded = Recorded::new(Settings::new());
        let log = recorded.frame(|machine| {
            steps.iter().try_for_each(|&(which, on)| change(machine, which, on))?;
            machine.draw_pending();
            square(machine)
        });
        let afresh = recorded.frame(|machine| {
            machine.renderer.invalidate(Dirty::ALL);
            square(machine)
        });
        prop_assert_eq!(&log.told.unwrap(), &afresh.draws[0].setup);
    }
}
