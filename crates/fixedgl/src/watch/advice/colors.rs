//! Colours that have no effect: out of range, lost to lighting, or too late for the raster
//! position.

use super::Seen;
use super::notes::{Blame, Certainty, Certainty::*, Notes};
use crate::constants::*;
use crate::modes::Side;
use crate::state::State;
use crate::state::current::Slot;
use crate::state::material::{Material, MaterialColors};
use glam::{Vec4, Vec4Swizzles};

type Colored = (Vec4, Blame);

#[derive(Default)]
pub(super) struct Colors {
    /// The program's latest `glColor`.
    set: Option<Colored>,
    /// The latest colour that had an effect.
    used: Option<Vec4>,
    /// A colour that lit drawing has passed over. It may yet be meant for something unlit.
    ignored: Option<Colored>,
    raster_call: Option<Blame>,
    /// The current colour at that call, if lighting changed it.
    before_lighting: Option<Vec4>,
    /// Whether a `glColor` has followed that call, and no primitive has.
    is_set_after_raster: bool,
}

impl Colors {
    pub(super) fn call(&mut self, call: &Seen, state: &State, notes: &mut Notes) {
        let color = state.current[Slot::COLOR];
        if call.sets_color() {
            (self.set, self.is_set_after_raster) = (Some((color, notes.here())), true);
        } else if call.name == "glPopAttrib" {
            // A colour that comes back is left over from something else.
            self.used = Some(color);
        } else if call.starts_with_any(&["glRasterPos", "glWindowPos"]) {
            (self.raster_call, self.is_set_after_raster) = (Some(notes.here()), false);
            let is_lit = call.name.starts_with("glRasterPos") && ignores_color(state);
            self.before_lighting = is_lit.then_some(color);
        }
    }

    pub(super) fn primitive(&mut self, state: &State, notes: &mut Notes) {
        self.is_set_after_raster = false;
        let color = state.current[Slot::COLOR];
        if !ignores_color(state) {
            return self.use_color(color);
        }
        let is_meant = color.xyz() != glam::Vec3::ONE && self.used != Some(color);
        if !is_meant || !has_default_material(state) || state.texture.enabled_units() != 0 {
            return;
        }
        match &self.ignored {
            Some((earlier, _)) if *earlier == color => {}
            Some(_) => self.frame(notes),
            None => {
                let set = self.set.clone().filter(|(set, _)| *set == color);
                self.ignored = set.or_else(|| Some((color, notes.here())));
            }
        }
    }

    fn use_color(&mut self, color: Vec4) {
        self.used = Some(color);
        self.ignored.take_if(|(ignored, _)| *ignored == color);
    }

    pub(super) fn rectangle(&mut self, is_bitmap: bool, state: &State, notes: &mut Notes) {
        let raster_call = self.raster_call.clone().unwrap_or_else(|| notes.here());
        if !state.raster.valid {
            return notes.say(
                Hint,
                "raster-position",
                &raster_call,
                "The raster position is outside the view volume, so no text or image is drawn from it.",
                "glWindowPos2i(x, y); which takes pixels, and is never clipped",
            );
        }
        if !is_bitmap {
            return;
        }
        let (current, drawn) = (state.current[Slot::COLOR], state.raster.color);
        self.use_color(drawn);
        let differs = |color: Vec4| !color.saturate().abs_diff_eq(drawn, 0.01);
        if self.before_lighting.is_some_and(differs) && has_default_material(state) {
            notes.say(
                Hint,
                "lit-text",
                &raster_call,
                "The raster position is lit like a vertex, so text does not get the current colour.",
                "glDisable(GL_LIGHTING); before glRasterPos",
            );
        } else if let Some((color, blame)) = &self.set
            && self.is_set_after_raster
            && *color == current
            && differs(current)
        {
            notes.say(
                // A list may have set the raster position since.
                Certainty::fault_if(self.raster_call.is_some()),
                "color-after-raster",
                blame,
                "Text has the colour that was current at glRasterPos, and this comes after it.",
                "glColor3f(r, g, b); before glRasterPos",
            );
        }
    }

    pub(super) fn frame(&mut self, notes: &mut Notes) {
        if let Some((_, blame)) = self.ignored.take() {
            notes.say(
                Fault,
                "color-ignored",
                &blame,
                "Lighting ignores the colour, and no material is set, so this is drawn in grey.",
                "glEnable(GL_COLOR_MATERIAL);",
            );
        }
    }
}

fn ignores_color(state: &State) -> bool {
    state.is_on(GL_LIGHTING) && !state.is_on(GL_COLOR_MATERIAL)
}

/// Whether nothing but a highlight has been given a colour.
fn has_default_material(state: &State) -> bool {
    let matte = |material: Material| MaterialColors { specular: Vec4::ZERO, ..material.colors };
    matte(state.material(Side::Front)) == matte(Material::default())
}

/// Finds numbers that are meant for another type of `glColor`.
pub(super) fn check_arguments(call: &Seen, notes: &mut Notes) {
    /// A colour may well be a few times brighter than white, to be dimmed by lighting.
    const BRIGHTEST_MEANT: f64 = 8.0;
    let kind = match call.name {
        "glClearColor" => "f",
        name if call.sets_color() => name["glColor3".len()..].trim_end_matches('v'),
        _ => return,
    };
    let [(_, red), (_, green), (_, blue), ..] = call.numbers[..] else { return };
    let (rgb, largest) = ([red, green, blue], red.max(green).max(blue));
    if !rgb.iter().all(|level| (0.0..=255.0).contains(level) && level.fract() == 0.0) {
        return;
    }
    let as_floats = |one: f64| format!("{:.2}, {:.2}, {:.2}", red / one, green / one, blue / one);
    match kind {
        "f" | "d" if largest > BRIGHTEST_MEANT => notes.say_here(
            // Clamping leaves (255, 0, 0) the red that was meant.
            Certainty::fault_if(rgb.iter().any(|level| (1.0..255.0).contains(level))),
            "color-range",
            "Floating-point colours go from 0 to 1, and all that is above 1 is drawn as 1.",
            match call.name {
                "glClearColor" => format!("glClearColor({}, 1.0);", as_floats(255.0)),
                _ => format!("glColor3ub({red}, {green}, {blue});"),
            },
        ),
        "i" | "ui" | "s" | "us" if largest > 0.0 => notes.say_here(
            // A ramp of shorts passes through small numbers.
            Certainty::fault_if(kind.ends_with('i')),
            "color-integer",
            "Integer colours span their type's whole range, so numbers this small are black.",
            match largest {
                1.0 => format!("glColor3f({});", as_floats(1.0)),
                _ => format!("glColor3ub({red}, {green}, {blue});"),
            },
        ),
        _ => {}
    }
}
