//! The known reasons for the driver's picture to differ from fixedgl's, as `docs/coverage.md` lists
//! them. The original's calls are drawn again, to see which cases they meet.

use std::collections::BTreeMap;

use fixedgl::gl::*;

use crate::replay::{Observer, Replay, Step, number};
use crate::trace::{Call, Trace};

/// What is being drawn.
#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Points,
    Lines,
    Polygons,
    Bitmap,
    Image,
    RasterPosition,
    Accumulation,
}

struct Draw {
    shape: Shape,
    /// Whether `GL_COLOR_MATERIAL` was turned on after a `glMaterial`, with no `glColor` since.
    has_stale_material: bool,
}

struct Case {
    /// Whether Mesa departs from the specification. Otherwise the specification leaves it open.
    is_mesas_fault: bool,
    is_met: fn(&Draw) -> bool,
    what: &'static str,
}

const CASES: &[Case] = &[
    Case {
        is_mesas_fault: true,
        is_met: |draw| draw.has_stale_material && are_on(&[GL_LIGHTING, GL_COLOR_MATERIAL]),
        what: "turning GL_COLOR_MATERIAL on must replace the material with the current colour, \
               and Mesa keeps the material until the next glColor",
    },
    Case {
        is_mesas_fault: true,
        is_met: |draw| draw.shape == Shape::Accumulation,
        what: "the accumulation buffer must sum colours as they are, and in a window Mesa \
               converts them from sRGB first, which brightens what is mixed",
    },
    Case {
        is_mesas_fault: true,
        is_met: |draw| draw.shape == Shape::Points && glIsEnabled(GL_POINT_SMOOTH),
        what: "smooth points must fade at the rim, and Mesa gives them a hard rim",
    },
    Case {
        is_mesas_fault: true,
        is_met: |_| has_wide_highlight() && any_light(is_spot_or_attenuated),
        what: "a shininess of 0 must give a full highlight, and Mesa gives less under a spotlight \
               or attenuation",
    },
    Case {
        is_mesas_fault: true,
        is_met: |draw| matches!(draw.shape, Shape::Bitmap | Shape::Image) && glIsEnabled(GL_FOG),
        what: "images and bitmaps must be fogged, and Mesa leaves them as they are",
    },
    Case {
        is_mesas_fault: true,
        is_met: |draw| draw.shape == Shape::Bitmap && glIsEnabled(GL_BLEND),
        what: "bitmaps in a row must be blended one by one, and Mesa blends them as one",
    },
    Case {
        is_mesas_fault: true,
        is_met: |draw| draw.shape == Shape::RasterPosition && any_light(is_positional),
        what: "the raster position must be lit in eye space, and Mesa lights it in object space",
    },
    Case {
        is_mesas_fault: true,
        is_met: |draw| {
            let is_for_lines =
                glIsEnabled(GL_POLYGON_OFFSET_LINE) && !glIsEnabled(GL_POLYGON_OFFSET_FILL);
            draw.shape == Shape::Polygons && is_for_lines && polygon_modes().contains(&GL_FILL)
        },
        what: "GL_POLYGON_OFFSET_LINE must leave filled polygons alone, and llvmpipe offsets them",
    },
    Case {
        is_mesas_fault: true,
        is_met: |draw| {
            let [front, back] = polygon_modes();
            let is_styled = glIsEnabled(GL_LINE_SMOOTH) || glIsEnabled(GL_POLYGON_STIPPLE);
            draw.shape == Shape::Polygons && front != back && is_styled
        },
        what: "with one face filled and the other outlined, Mesa smooths the filled faces too, and \
               does not stipple them",
    },
    Case {
        is_mesas_fault: false,
        is_met: |draw| {
            let has_lines = draw.shape == Shape::Lines || polygon_modes().contains(&GL_LINE);
            has_lines && are_on(&[GL_LINE_SMOOTH, GL_DEPTH_TEST])
        },
        what: "where smooth lines share an edge under the depth test, rounding decides which is nearer",
    },
    Case {
        is_mesas_fault: false,
        is_met: |_| glIsEnabled(GL_MULTISAMPLE) && integers(GL_SAMPLES)[0] > 0,
        what: "a multisampled window may have other samples on the driver, or none",
    },
];

fn are_on(switches: &[u32]) -> bool {
    switches.iter().all(|switch| glIsEnabled(*switch))
}

fn integers(variable: u32) -> [u32; 2] {
    let mut values = [0; 2];
    glGetIntegerv(variable, &mut values[..]);
    values.map(i32::cast_unsigned)
}

fn polygon_modes() -> [u32; 2] {
    integers(GL_POLYGON_MODE)
}

fn of_light(light: u32, parameter: u32) -> [f32; 4] {
    let mut values = [0.0; 4];
    glGetLightfv(light, parameter, &mut values);
    values
}

fn any_light(is_so: fn(u32) -> bool) -> bool {
    (GL_LIGHT0..=GL_LIGHT7).any(|light| are_on(&[GL_LIGHTING, light]) && is_so(light))
}

fn is_positional(light: u32) -> bool {
    of_light(light, GL_POSITION)[3] != 0.0
}

fn is_spot_or_attenuated(light: u32) -> bool {
    let terms =
        [GL_SPOT_CUTOFF, GL_CONSTANT_ATTENUATION, GL_LINEAR_ATTENUATION, GL_QUADRATIC_ATTENUATION];
    is_positional(light) && terms.map(|term| of_light(light, term)[0]) != [180.0, 1.0, 0.0, 0.0]
}

fn has_wide_highlight() -> bool {
    let [specular, shininess] = [GL_SPECULAR, GL_SHININESS].map(|property| {
        let mut values = [0.0_f32; 4];
        glGetMaterialfv(GL_FRONT, property, &mut values);
        values
    });
    specular[..3] != [0.0; 3] && shininess[0] == 0.0
}

fn shape_of(line: &str) -> Option<Shape> {
    let call = Call::parse(line);
    Some(match call.name {
        "glBitmap" => Shape::Bitmap,
        "glDrawPixels" | "glCopyPixels" => Shape::Image,
        "glAccum" => Shape::Accumulation,
        name if name.starts_with("glRasterPos") => Shape::RasterPosition,
        name if name.starts_with("glRect") || name == "glEvalMesh2" => Shape::Polygons,
        name if name == "glBegin" || name.ends_with("Arrays") || name.ends_with("Elements") => {
            let (_, mode) = call.arguments.iter().find(|(name, _)| *name == "mode")?;
            match number(mode) as u32 {
                GL_POINTS => Shape::Points,
                GL_LINES..=GL_LINE_STRIP => Shape::Lines,
                _ => Shape::Polygons,
            }
        }
        _ => return None,
    })
}

#[derive(Default)]
struct Watcher {
    has_set_material: bool,
    has_stale_material: bool,
    /// The first call that meets each case.
    met: BTreeMap<usize, String>,
}

impl Observer<'_> for Watcher {
    fn before(&mut self, Step { entry, .. }: Step) {
        match entry.name() {
            name if name.starts_with("glMaterial") => self.has_set_material = true,
            name if name.starts_with("glColor3") || name.starts_with("glColor4") => {
                self.has_stale_material = false
            }
            "glEnable" if entry.line.contains("GL_COLOR_MATERIAL") => {
                self.has_stale_material = self.has_set_material
            }
            _ => {}
        }
        let Some(shape) = [&entry.line].into_iter().chain(&entry.inner).find_map(|it| shape_of(it))
        else {
            return;
        };
        let draw = Draw { shape, has_stale_material: self.has_stale_material };
        for (row, case) in CASES.iter().enumerate() {
            if !self.met.contains_key(&row) && (case.is_met)(&draw) {
                self.met.insert(row, format!("{} ({})", entry.name(), entry.whereabouts()));
            }
        }
    }
}

/// A sentence for each case that the program meets, on the driver whose `GL_VERSION` is `version`.
pub(crate) fn reasons(trace: &Trace, version: &str) -> Vec<String> {
    let mut watcher = Watcher::default();
    // What was met before any failure still holds.
    _ = Replay::of(&[trace]).run(&trace.entries, &mut watcher);
    let sentences = watcher.met.into_iter().filter_map(|(row, place)| match &CASES[row] {
        Case { is_mesas_fault: true, what, .. } => version
            .contains("Mesa")
            .then(|| format!("Mesa is known to be wrong at {place}: {what}.")),
        Case { what, .. } => Some(format!("The specification leaves a choice at {place}: {what}.")),
    });
    sentences.collect()
}
