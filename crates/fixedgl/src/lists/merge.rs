//! The second pass over a list, which packs whole primitives into meshes.

use super::command::Command;
use super::mesh::Mesh;
use crate::geometry::topology::{Class, Run};
use crate::modes::Primitive;
use crate::state::current::Slot;
use crate::state::material::SidedColors;
use crate::{limits, memory};
use glam::Vec4;

/// The commands stay as they are if there is no memory to merge them.
pub(crate) fn merged<M>(commands: Vec<Command<M>>) -> Vec<Command<M>> {
    if memory::room_to_keep(most_bytes(&commands)).is_err() {
        return commands;
    }
    let mut merger = Merger::new();
    let mut rest = commands.into_iter();
    while let Some(command) = rest.next() {
        match command {
            Command::Attribute(slot, value) => merger.set(slot, value),
            Command::Material(colors, value) => {
                merger.choose_material(colors);
                merger.set(Slot::MATERIAL, value);
            }
            Command::Begin(mode) if let Some(body) = merger.body(mode, rest.as_slice()) => {
                let length = body.length;
                merger.add(body, &rest.as_slice()[..length]);
                rest.nth(length);
            }
            Command::Mesh(mesh) => merger.add_mesh(*mesh),
            other => {
                // It may read or change any current value.
                merger.settle();
                merger.output.push(other);
            }
        }
    }
    merger.settle();
    merger.output.shrink_to_fit();
    merger.output
}

/// What merging may take, with vectors that have just doubled.
fn most_bytes<M>(commands: &[Command<M>]) -> usize {
    let (mut slots, mut vertices, mut others) = (Slot::POSITION.bit(), 0, 0);
    for command in commands {
        match command {
            Command::Vertex(_) => vertices += 1,
            Command::Attribute(slot, _) => slots |= slot.bit(),
            Command::Material(..) => (slots, others) = (slots | Slot::MATERIAL.bit(), others + 1),
            Command::Mesh(mesh) => {
                (slots, vertices) = (slots | mesh.slots, vertices + mesh.vertex_count());
            }
            _ => others += 1,
        }
    }
    let attributes = vertices * slots.count_ones() as usize * size_of::<Vec4>();
    2 * (attributes + size_of_val(commands)) + others * size_of::<Mesh>()
}

struct Merger<M> {
    output: Vec<Command<M>>,
    mesh: Mesh,
    /// The slots that the list has set since its last other command, and their values.
    known: u16,
    values: [Vec4; Slot::COUNT + 1],
    /// The colours that [`Slot::MATERIAL`] stands for.
    material: SidedColors,
    /// The value that the output is sure to have left them with.
    emitted_material: Option<Vec4>,
}

/// What lies between a `glBegin` and its `glEnd`.
#[derive(Clone, Copy)]
struct Body {
    mode: Primitive,
    length: usize,
    vertices: usize,
    slots: u16,
    material: SidedColors,
}

impl<M> Merger<M> {
    fn new() -> Self {
        let (output, mesh, values, material) = Default::default();
        Self { output, mesh, known: 0, values, material, emitted_material: None }
    }

    fn set(&mut self, slot: Slot, value: Vec4) {
        self.values[slot.index()] = value;
        self.known |= slot.bit();
    }

    /// Makes [`Slot::MATERIAL`] stand for these colours. A mesh can vary only one such set.
    fn choose_material(&mut self, colors: SidedColors) {
        if colors != self.material {
            self.settle_material();
            self.material = colors;
        }
    }

    /// Measures a primitive, if it can go into a mesh: it must end within the list, hold only
    /// vertices, attributes and one set of material colours, and not have some vertices inherit a
    /// slot that it sets for others.
    fn body(&self, mode: u32, commands: &[Command<M>]) -> Option<Body> {
        let (mut slots, mut vertices) = (self.known | Slot::POSITION.bit(), 0);
        let mut material = None;
        for (length, command) in commands.iter().enumerate() {
            match command {
                Command::Vertex(_) => vertices += 1,
                Command::Attribute(slot, _) if vertices == 0 || slots & slot.bit() != 0 => {
                    slots |= slot.bit()
                }
                Command::Material(colors, _) if vertices == 0 && material.is_none() => {
                    (material, slots) = (Some(*colors), slots | Slot::MATERIAL.bit());
                }
                Command::Material(colors, _)
                    if slots & Slot::MATERIAL.bit() != 0
                        && *colors == material.unwrap_or(self.material) => {}
                Command::End if vertices <= limits::VERTICES => {
                    let (mode, material) =
                        (Primitive::find(mode)?, material.unwrap_or(self.material));
                    return Some(Body { mode, length, vertices, slots, material });
                }
                _ => break,
            }
        }
        None
    }

    fn add(&mut self, body: Body, commands: &[Command<M>]) {
        self.choose_material(body.material);
        self.make_room(Class::of(body.mode), body.slots, body.vertices);
        let run = Run::whole(body.mode, body.vertices as u32);
        run.append_to(&mut self.mesh.runs);
        let end = self.mesh.vertex_count() + run.count as usize;
        for command in commands {
            match *command {
                Command::Attribute(slot, value) => self.set(slot, value),
                Command::Material(_, value) => self.set(Slot::MATERIAL, value),
                Command::Vertex(position) if self.mesh.vertex_count() < end => {
                    self.values[Slot::POSITION.index()] = position;
                    for (slot, values) in &mut self.mesh.attributes {
                        values.push(self.values[slot.index()]);
                    }
                }
                _ => {}
            }
        }
    }

    /// Adds a draw from the arrays, with an attribute too for each value that the list has set.
    fn add_mesh(&mut self, mesh: Mesh) {
        let count = mesh.vertex_count();
        self.make_room(mesh.class, mesh.slots | self.known, count);
        mesh.runs.iter().for_each(|run| run.append_to(&mut self.mesh.runs));
        for (slot, values) in &mut self.mesh.attributes {
            match mesh.attribute(*slot) {
                Some(given) => values.extend_from_slice(given),
                None => values.extend(std::iter::repeat_n(self.values[slot.index()], count)),
            }
        }
    }

    /// Starts another mesh, unless these vertices can join the last.
    fn make_room(&mut self, class: Class, slots: u16, vertices: usize) {
        let is_full = self.mesh.vertex_count() + vertices > limits::VERTICES / Slot::COUNT;
        if slots != self.mesh.slots || class != self.mesh.class || is_full {
            self.finish_mesh();
            self.mesh.attributes = Slot::among(slots).map(|slot| (slot, Vec::new())).collect();
            (self.mesh.class, self.mesh.slots) = (class, slots);
        }
    }

    fn finish_mesh(&mut self) {
        if self.mesh.slots == 0 {
            return;
        }
        let mut mesh = std::mem::take(&mut self.mesh);
        match mesh.attribute(Slot::MATERIAL) {
            Some([first, rest @ ..]) if rest.iter().all(|value| value == first) => {
                self.emit_material(*first);
                mesh.attributes.pop();
                mesh.slots &= !Slot::MATERIAL.bit();
            }
            Some(_) => (mesh.material, self.emitted_material) = (self.material, None),
            None => {}
        }
        mesh.attributes.iter_mut().for_each(|(_, values)| values.shrink_to_fit());
        self.output.push(Command::Mesh(Box::new(mesh)));
    }

    fn emit_material(&mut self, value: Vec4) {
        if self.emitted_material.replace(value) != Some(value) {
            self.output.push(Command::Material(self.material, value));
        }
    }

    /// Emits the mesh, and then the material that stays after it.
    fn settle_material(&mut self) {
        self.finish_mesh();
        if self.known & Slot::MATERIAL.bit() != 0 {
            self.emit_material(self.values[Slot::MATERIAL.index()]);
        }
        (self.known, self.emitted_material) = (self.known & !Slot::MATERIAL.bit(), None);
    }

    /// The same, and the values that stay current.
    fn settle(&mut self) {
        self.settle_material();
        let slots = Slot::among(std::mem::take(&mut self.known));
        self.output.extend(slots.map(|slot| Command::Attribute(slot, self.values[slot.index()])));
    }
}
