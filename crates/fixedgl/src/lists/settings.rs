//! Finds the calls that set what their list has set already.
//!
//! Exported models repeat their texture and material before every face. Without the repeats, the faces
//! become one mesh.

use crate::constants::GL_COLOR_MATERIAL;
use crate::modes::Faces;
use crate::state::material::SidedColors;
use glam::Vec4;

/// What a call does, if it only gives variables a value.
#[derive(Clone, Copy)]
pub(crate) enum Setting {
    /// The machine's method and any enumerant that chooses the variable, and then the value's bits.
    Variable((&'static str, u32), u32),
    Colors(SidedColors, Vec4),
    Shininess(Faces, f32),
}

/// An argument that can be a [`Setting::Variable`]'s value.
pub(crate) trait Bits {
    fn bits(self) -> u32;
}

impl Bits for u32 {
    fn bits(self) -> u32 {
        self
    }
}

impl Bits for bool {
    fn bits(self) -> u32 {
        self.into()
    }
}

impl Bits for f32 {
    fn bits(self) -> u32 {
        self.to_bits()
    }
}

/// The values that a list is sure to have left, at the end of its commands so far.
#[derive(Default)]
pub(super) struct Settings {
    variables: Vec<((&'static str, u32), u32)>,
    colors: [Option<Vec4>; 8],
    shininess: [Option<f32>; 2],
}

impl Settings {
    /// Says whether the setting may change anything.
    pub(super) fn note(&mut self, setting: Setting) -> bool {
        /// Enumerants that are wrong could otherwise fill the memory.
        const MOST_VARIABLES: usize = 64;
        match setting {
            Setting::Variable(variable, value) => {
                if self.variables.contains(&(variable, value)) {
                    return false;
                }
                // While it is on, `glMaterial` is ignored and `glColor` takes its place.
                if variable.1 == GL_COLOR_MATERIAL || self.variables.len() == MOST_VARIABLES {
                    self.forget();
                }
                self.variables.retain(|(known, _)| *known != variable);
                self.variables.push((variable, value));
                true
            }
            Setting::Colors(colors, value) => {
                let chosen = (0..u8::BITS as usize).filter(|bit| colors.0 >> bit & 1 != 0);
                set_each(&mut self.colors, chosen, value)
            }
            Setting::Shininess(faces, value) => {
                set_each(&mut self.shininess, faces.sides().map(|side| side as usize), value)
            }
        }
    }

    pub(super) fn forget(&mut self) {
        self.variables.clear();
        (self.colors, self.shininess) = Default::default();
    }
}

/// Says whether any had another value, or none.
fn set_each<T: Copy + PartialEq>(
    known: &mut [Option<T>],
    places: impl Iterator<Item = usize>,
    value: T,
) -> bool {
    places.fold(false, |differs, at| differs | (known[at].replace(value) != Some(value)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_repeat_of_the_latest_value_changes_nothing() {
        let mut settings = Settings::default();
        let calls = [(1, 5), (2, 5), (1, 5), (1, 6), (1, 5), (2, 5)];
        let are_kept =
            calls.map(|(which, value)| settings.note(Setting::Variable(("set", which), value)));
        assert_eq!(are_kept, [true, true, false, true, true, false]);
    }

    #[test]
    fn a_material_is_a_repeat_if_all_its_colours_are_and_none_has_been_tracked() {
        let mut settings = Settings::default();
        let [front, all] =
            [SidedColors::FRONT, SidedColors::ALL].map(|it| Setting::Colors(it, Vec4::ONE));
        let tracking = Setting::Variable(("set", GL_COLOR_MATERIAL), 0);
        let are_kept = [front, all, front, tracking, front].map(|it| settings.note(it));
        assert_eq!(are_kept, [true, true, false, true, true]);
    }
}
