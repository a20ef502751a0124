//! The second pass over a list, which packs whole primitives into meshes.

use super::command::Command;
use super::mesh::Mesh;
use crate::geometry::topology::{Class, Run};
use crate::modes::Primitive;
use crate::state::current::{Current, Slot};
use crate::{limits, memory};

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
            Command::Mesh(mesh) => {
                (slots, vertices) = (slots | mesh.slots(), vertices + mesh.vertex_count());
            }
            _ => others += 1,
        }
    }
    let attributes = vertices * slots.count_ones() as usize * size_of::<glam::Vec4>();
    2 * (attributes + size_of_val(commands)) + others * size_of::<Mesh>()
}

struct Merger<M> {
    output: Vec<Command<M>>,
    mesh: Mesh,
    /// The slots that the mesh has an attribute for.
    mesh_slots: u16,
    /// The slots that the list has set since its last other command, and their values.
    known: u16,
    values: Current,
}

/// What lies between a `glBegin` and its `glEnd`.
#[derive(Clone, Copy)]
struct Body {
    mode: Primitive,
    length: usize,
    vertices: usize,
    slots: u16,
}

impl<M> Merger<M> {
    fn new() -> Self {
        let (output, mesh, values) = Default::default();
        Self { output, mesh, mesh_slots: 0, known: 0, values }
    }

    fn set(&mut self, slot: Slot, value: glam::Vec4) {
        self.values[slot] = value;
        self.known |= slot.bit();
    }

    /// Measures a primitive, if it can go into a mesh: it must end within the list, hold only
    /// vertices and attributes, and not have some vertices inherit a slot that it sets for others.
    fn body(&self, mode: u32, commands: &[Command<M>]) -> Option<Body> {
        let (mut slots, mut vertices) = (self.known | Slot::POSITION.bit(), 0);
        for (length, command) in commands.iter().enumerate() {
            match command {
                Command::Vertex(_) => vertices += 1,
                Command::Attribute(slot, _) if vertices == 0 || slots & slot.bit() != 0 => {
                    slots |= slot.bit()
                }
                Command::End if vertices <= limits::VERTICES => {
                    return Some(Body { mode: Primitive::find(mode)?, length, vertices, slots });
                }
                _ => break,
            }
        }
        None
    }

    fn add(&mut self, body: Body, commands: &[Command<M>]) {
        self.make_room(Class::of(body.mode), body.slots, body.vertices);
        let run = Run::whole(body.mode, body.vertices as u32);
        run.append_to(&mut self.mesh.runs);
        let end = self.mesh.vertex_count() + run.count as usize;
        for command in commands {
            match *command {
                Command::Attribute(slot, value) => self.set(slot, value),
                Command::Vertex(position) if self.mesh.vertex_count() < end => {
                    self.values[Slot::POSITION] = position;
                    for (slot, values) in &mut self.mesh.attributes {
                        values.push(self.values[*slot]);
                    }
                }
                _ => {}
            }
        }
    }

    /// Adds a draw from the arrays, with an attribute too for each value that the list has set.
    fn add_mesh(&mut self, mesh: Mesh) {
        let count = mesh.vertex_count();
        self.make_room(mesh.class, mesh.slots() | self.known, count);
        mesh.runs.iter().for_each(|run| run.append_to(&mut self.mesh.runs));
        for (slot, values) in &mut self.mesh.attributes {
            match mesh.attribute(*slot) {
                Some(given) => values.extend_from_slice(given),
                None => values.extend(std::iter::repeat_n(self.values[*slot], count)),
            }
        }
    }

    /// Starts another mesh, unless these vertices can join the last.
    fn make_room(&mut self, class: Class, slots: u16, vertices: usize) {
        let is_full = self.mesh.vertex_count() + vertices > limits::VERTICES / Slot::COUNT;
        if slots != self.mesh_slots || class != self.mesh.class || is_full {
            self.finish_mesh();
            let attributes = Slot::all().filter(|slot| slots & slot.bit() != 0);
            self.mesh.attributes = attributes.map(|slot| (slot, Vec::new())).collect();
            (self.mesh.class, self.mesh_slots) = (class, slots);
        }
    }

    fn finish_mesh(&mut self) {
        if std::mem::take(&mut self.mesh_slots) != 0 {
            let mut mesh = std::mem::take(&mut self.mesh);
            mesh.attributes.iter_mut().for_each(|(_, values)| values.shrink_to_fit());
            self.output.push(Command::Mesh(Box::new(mesh)));
        }
    }

    /// Emits the mesh, and then the values that stay current after it.
    fn settle(&mut self) {
        self.finish_mesh();
        let known = std::mem::take(&mut self.known);
        let slots = Slot::all().filter(|slot| known & slot.bit() != 0);
        self.output.extend(slots.map(|slot| Command::Attribute(slot, self.values[slot])));
    }
}
