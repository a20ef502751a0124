//! Packs shaded vertices for the GPU, and hands them on whenever their kind changes.

use super::vertex::Vertex;
use crate::draw::{Pass, Primitives};
use crate::geometry::object::{MOST_OBJECTS, ObjectUniforms};
use crate::geometry::topology::Run;
use crate::state::State;
use crate::state::capabilities::set_bits;
use glam::Vec4;

const MOST_SLOTS: usize = 1 << 15;
/// The inputs of `inputs.glsl` that every shaded vertex has, up to `shadedLinePlace`.
const LEADING_SLOTS: usize = 7;

/// Where the pipeline's output goes.
pub(crate) type Output<'a> = &'a mut dyn FnMut(&State, Primitives);

#[derive(Default)]
pub(super) struct Emitted {
    slots: Vec<Vec4>,
    objects: Vec<ObjectUniforms>,
}

pub(super) struct Emitter<'a, 'b> {
    state: &'a State,
    output: Output<'b>,
    /// The batch's objects, of which the emitted vertices may need a few.
    objects: &'a [ObjectUniforms],
    emitted: &'a mut Emitted,
    pass: Option<Pass>,
    /// The batch's index of the last object that was emitted.
    object: Option<u32>,
    /// How many units after the first have their coordinates in a vertex.
    later_units: usize,
    per_pixel: bool,
}

impl<'a, 'b> Emitter<'a, 'b> {
    pub(super) fn new(
        state: &'a State,
        output: Output<'b>,
        objects: &'a [ObjectUniforms],
        emitted: &'a mut Emitted,
    ) -> Self {
        // Lighting each pixel needs the eye position, which comes after every unit's coordinates.
        let per_pixel = state.lights_each_pixel();
        let units = if per_pixel { u8::MAX } else { state.texture.enabled_units() };
        let later_units = set_bits(units).last().unwrap_or(0);
        Self { state, output, objects, emitted, pass: None, object: None, later_units, per_pixel }
    }

    pub(super) fn object_of(&self, vertex: &Vertex) -> &'a ObjectUniforms {
        &self.objects[vertex.object as usize]
    }

    /// Takes whole primitives of one object.
    pub(super) fn emit(&mut self, pass: Pass, vertices: &[&Vertex]) {
        let is_full =
            self.emitted.slots.len() >= MOST_SLOTS || self.emitted.objects.len() >= MOST_OBJECTS;
        if self.pass != Some(pass) || is_full {
            self.flush();
            self.pass = Some(pass);
        }
        let Emitted { slots, objects } = self.emitted;
        let index = vertices[0].object;
        if self.object.replace(index) != Some(index) {
            // Once a vertex is lit, all that matters of its object is its fog and its sizes.
            let object = &self.objects[index as usize];
            let needed = if self.per_pixel { *object } else { object.once_shaded() };
            if objects.last() != Some(&needed) {
                objects.push(needed);
            }
        }
        for vertex in vertices {
            slots.extend_from_slice(&leading_slots(vertex, objects.len() - 1));
            if self.later_units > 0 {
                slots.extend_from_slice(&vertex.coordinates[1..=self.later_units]);
                slots.extend(self.per_pixel.then_some(vertex.eye));
            }
        }
    }

    pub(super) fn flush(&mut self) {
        let Emitted { slots, objects } = self.emitted;
        if let Some(pass) = self.pass.take() {
            let stride = LEADING_SLOTS + self.later_units + usize::from(self.per_pixel);
            let runs = &[Run { mode: pass.class().mode(), count: (slots.len() / stride) as u32 }];
            (self.output)(self.state, Primitives { pass, slots, stride, runs, objects });
        }
        slots.clear();
        objects.clear();
        self.object = None;
    }
}

/// In the order of `inputs.glsl`'s inputs.
#[inline(always)]
fn leading_slots(vertex: &Vertex, object: usize) -> [Vec4; LEADING_SLOTS] {
    let side = f32::from(vertex.side as u8);
    [
        vertex.position,
        vertex.normal.extend(object as u32 as f32),
        vertex.colors.primary,
        vertex.coordinates[0],
        vertex.colors.secondary,
        Vec4::new(vertex.fog.distance, vertex.fog.eye_depth, side, vertex.normal_length),
        vertex.place_in_line,
    ]
}
