//! What a draw reads from the vertex arrays, in the order that it reads it.
//!
//! Strides, indices and buffers are left out, so two draws of the same vertices give the same text.

use crate::constants::*;
use crate::geometry::arrays::{ArrayReader, Elements};
use crate::limits::TEXTURE_UNITS;
use crate::names::Name;
use crate::signature::{Style, numbers};
use crate::state::arrays::{Array, Arrays, NAMED_ARRAYS};
use crate::state::current::Slot;

/// Such as `GL_VERTEX_ARRAY: [0, 0, 1, 0, 0, 1]`, for each array that is on and can be read.
pub(super) fn read(arrays: &Arrays, draws: &[Elements]) -> Vec<String> {
    let enabled: Vec<_> = arrays.enabled().collect();
    let described = enabled.into_iter().rev().filter_map(|(slot, array)| {
        let text = numbers(&values(slot, array, draws)?).print(Style::Plain);
        Some(format!("{}: {text}", name(slot)))
    });
    described.collect()
}

fn values(slot: Slot, array: &Array, draws: &[Elements]) -> Option<Vec<f32>> {
    let mut values = Vec::new();
    for elements in draws.iter().filter(|elements| elements.count() > 0) {
        let reader = ArrayReader::new(slot, array, &elements.range()).ok()?;
        values.try_reserve(elements.count() as usize * array.size).ok()?;
        for position in 0..elements.count() {
            values.extend(&reader.get(elements.get(position)).to_array()[..array.size]);
        }
    }
    Some(values)
}

fn name(slot: Slot) -> String {
    let named = NAMED_ARRAYS.iter().find(|row| row.2 == slot);
    let array = Name(named.map_or(GL_TEXTURE_COORD_ARRAY, |row| row.0));
    match (1..TEXTURE_UNITS).find(|unit| Slot::texture(*unit) == slot) {
        Some(unit) => format!("{array}{unit}"),
        None => array.to_string(),
    }
}
