//! A machine whose device keeps a log, and the commands that several tests give it.

use crate::args::pointers::{Input, Span};
use crate::constants::*;
use crate::device::costs::Costs;
use crate::device::null::NullDevice;
use crate::device::recording::{Event, RecordingDevice};
use crate::device::{Draw, Pipeline, Step, Store, TextureBinding, Work};
use crate::error::Result;
use crate::handle::{Id, Program, Tag};
use crate::machine::{Machine, ShareGroup};
use crate::settings::Settings;
use crate::shader::{Block, OBJECT_BYTES, ShaderKey};
use crate::surface::{Format, Surface};
use glam::Vec4;
use std::cell::RefCell;
use std::rc::Rc;

/// What the steps before a draw have told the device.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Told {
    pub(super) key: Option<ShaderKey>,
    pub(super) pipeline: Option<Pipeline>,
    pub(super) textures: Vec<TextureBinding>,
    pub(super) blocks: [Vec<u8>; Block::ALL.len()],
}

#[derive(Debug)]
pub(super) struct Drawn {
    pub(super) told: Told,
    pub(super) draw: Draw,
    /// The size of its work's table.
    pub(super) objects: usize,
    pub(super) streamed_indices: Vec<u32>,
}

#[derive(Default)]
pub(super) struct Log {
    pub(super) draws: Vec<Drawn>,
    pub(super) costs: Costs,
    pub(super) deleted: Vec<Tag>,
}

#[derive(Default)]
struct Programs(Vec<(Id<Program>, ShaderKey)>);

impl Programs {
    fn draws_of(&self, work: &Work) -> Vec<Drawn> {
        let (mut told, data) = (Told::default(), work.data.concat());
        let mut draws = Vec::new();
        for step in work.steps {
            match step {
                Step::Program(program) => {
                    let known = self.0.iter().find(|(id, _)| *id == program.id());
                    told.key = known.map(|(_, key)| key.clone());
                }
                Step::Pipeline(at) => told.pipeline = Some(work.pipelines[*at]),
                Step::Block(block, bytes) => {
                    told.blocks[*block as usize] = data[bytes.clone()].into()
                }
                Step::Texture(binding) => {
                    told.textures.retain(|old| old.unit != binding.unit);
                    told.textures.push(binding.clone());
                }
                Step::Draw(draw) => draws.push(Drawn {
                    told: told.clone(),
                    draw: *draw,
                    objects: work.lengths()[0] / OBJECT_BYTES,
                    streamed_indices: match draw.indices {
                        Some(Store::Streamed) => work.indices[draw.first..][..draw.count].into(),
                        _ => Vec::new(),
                    },
                }),
                _ => {}
            }
        }
        draws
    }
}

pub(super) struct Recorded {
    machine: Machine,
    log: Rc<RefCell<Log>>,
}

impl Recorded {
    pub(super) fn new(settings: Settings) -> Self {
        let (shared, log) = (ShareGroup::default(), Rc::new(RefCell::new(Log::default())));
        let (deletions, events, mut programs) = (log.clone(), log.clone(), Programs::default());
        let null = NullDevice::new(shared.garbage.clone(), move |it| {
            deletions.borrow_mut().deleted.push(it)
        });
        let device = RecordingDevice::new(Box::new(null), move |event| {
            let mut log = events.borrow_mut();
            log.costs.add(event);
            match event {
                Event::Submit(work) => log.draws.extend(programs.draws_of(work)),
                Event::Compile(id, key) => programs.0.push((id, key.clone())),
                _ => {}
            }
        });
        let mut machine = Machine::new(Box::new(device), shared, &settings);
        let format =
            Format::new().with_depth(true).with_accumulation(true).with_double_buffer(true);
        machine.set_surface(Surface::Offscreen { width: 64, height: 64, format }).unwrap();
        Self { machine, log }
    }

    /// What the device is asked during `commands` and the end of their frame.
    pub(super) fn frame(&mut self, commands: impl FnOnce(&mut Machine) -> Result) -> Log {
        commands(&mut self.machine).unwrap();
        self.machine.end_frame();
        self.log.take()
    }
}

pub(super) fn frame(commands: impl FnOnce(&mut Machine) -> Result) -> Log {
    Recorded::new(Settings::new()).frame(commands)
}

pub(super) fn square(machine: &mut Machine) -> Result {
    machine.rectangle(Vec4::W, Vec4::new(0.5, 0.5, 0.0, 1.0))
}

/// Draws something `count` times, each under its own matrix.
pub(super) fn moved(
    machine: &mut Machine,
    count: usize,
    mut draw: impl FnMut(&mut Machine) -> Result,
) -> Result {
    (0..count).try_for_each(|_| {
        machine.translate(Vec4::new(0.001, 0.0, 0.0, 1.0))?;
        draw(machine)
    })
}

/// A primitive whose vertices are all different.
pub(super) fn primitive(machine: &mut Machine, mode: u32, vertices: u16) -> Result {
    machine.begin(mode)?;
    (0..vertices).try_for_each(|x| machine.vertex(Vec4::W.with_x(f32::from(x) / 1e5)))?;
    machine.end()
}

/// Binds a 2D texture, and gives it one texel.
pub(super) fn make_texture(machine: &mut Machine, name: u32) -> Result {
    machine.bind_texture(GL_TEXTURE_2D, name)?;
    let texel = Input::new(Span::new(&[9_u8; 4]));
    let pixels = machine.unpack([1, 1], GL_RGBA, GL_UNSIGNED_BYTE, &texel);
    machine.define_texture(2, GL_TEXTURE_2D, 0, GL_RGBA as i32, 0, &pixels)
}
