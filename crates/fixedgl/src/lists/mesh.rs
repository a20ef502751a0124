//! Whole primitives of a list, packed so that they can be copied or drawn at once.

use crate::geometry::arrays::{ArrayReader, Elements};
use crate::geometry::topology::{Class, Run};
use crate::state::current::Slot;
use crate::state::material::SidedColors;
use glam::Vec4;

#[derive(Default)]
pub(crate) struct Mesh {
    pub(crate) class: Class,
    pub(crate) runs: Vec<Run>,
    /// The slots that the list sets, in order, each with a value for every vertex.
    /// The others take whatever is current when the list runs.
    pub(crate) attributes: Vec<(Slot, Vec<Vec4>)>,
    /// A [`Slot::bit`] for each attribute.
    pub(crate) slots: u16,
    /// The colours that the attribute [`Slot::MATERIAL`] sets.
    pub(crate) material: SidedColors,
    /// Its position among its list's meshes.
    pub(crate) number: usize,
}

impl Mesh {
    pub(crate) fn of_arrays(run: Run, arrays: &[ArrayReader], elements: Elements) -> Self {
        let values =
            |array: &ArrayReader| (0..run.count).map(|at| array.get(elements.get(at))).collect();
        let mut attributes = Vec::from_iter(arrays.iter().map(|array| (array.slot, values(array))));
        attributes.sort_by_key(|(slot, _)| slot.index());
        let slots = arrays.iter().fold(0, |slots, array| slots | array.slot.bit());
        let mut runs = Vec::new();
        run.append_to(&mut runs);
        Self { class: Class::of(run.mode), runs, attributes, slots, ..Self::default() }
    }

    pub(crate) fn has_geometry_of(&self, other: &Self) -> bool {
        (&self.runs, &self.attributes) == (&other.runs, &other.attributes)
    }

    #[inline]
    pub(crate) fn has(&self, slot: Slot) -> bool {
        self.slots & slot.bit() != 0
    }

    /// A bit for each slot of a vertex that it gives, if the colour is to come from the attribute `color`.
    #[inline]
    pub(crate) fn inputs(&self, color: Slot) -> u16 {
        let others = self.slots & !(Slot::COLOR.bit() | Slot::MATERIAL.bit());
        others | if self.has(color) { Slot::COLOR.bit() } else { 0 }
    }

    #[inline]
    pub(crate) fn vertex_count(&self) -> usize {
        self.attributes.first().map_or(0, |(_, values)| values.len())
    }

    #[inline]
    pub(crate) fn attribute(&self, slot: Slot) -> Option<&[Vec4]> {
        self.attributes
            .iter()
            .find(|attribute| attribute.0 == slot)
            .map(|attribute| &attribute.1[..])
    }
}
