//! What the next window will be like, and the strings and arguments that say so.

use std::collections::BTreeMap;
use std::ffi::OsString;

use fixedgl::host::Format;

use crate::canvas::checked_size;
use crate::constants::*;
use crate::point::Point;
use crate::report::Refusal;

const HIDPI_VARIABLE: &str = "FIXEDGL_HIDPI";

pub(crate) struct Settings {
    /// Negative for wherever the window system likes.
    pub(crate) position: Point,
    pub(crate) size: Point,
    /// `-geometry` counts these axes from the screen's far edge, by this much.
    pub(crate) far_margin: [Option<i32>; 2],
    pub(crate) mode: u32,
    pub(crate) iconic: bool,
    pub(crate) display: Option<OsString>,
    /// `-gldebug`: report GL errors after each display callback.
    pub(crate) debug: bool,
    pub(crate) key_repeat: bool,
    /// What the program has asked of `set_hidpi`.
    pub(crate) hidpi: bool,
    /// What the user has asked in [`HIDPI_VARIABLE`], which comes first.
    users_hidpi: Option<bool>,
    /// All that `glutSetOption` can set, other than the fields above.
    pub(crate) options: BTreeMap<u32, i32>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            position: [-1, -1],
            size: [300, 300],
            far_margin: [None; 2],
            mode: GLUT_RGBA | GLUT_SINGLE | GLUT_DEPTH,
            iconic: false,
            display: None,
            debug: false,
            key_repeat: true,
            hidpi: false,
            users_hidpi: None,
            options: BTreeMap::from([
                (GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_EXIT),
                (GLUT_RENDERING_CONTEXT, GLUT_CREATE_NEW_CONTEXT),
                (GLUT_DIRECT_RENDERING, GLUT_TRY_DIRECT_CONTEXT),
                (GLUT_MULTISAMPLE, 4),
                (GLUT_AUX, 1),
                (GLUT_SKIP_STALE_MOTION_EVENTS, 0),
                (GLUT_STROKE_FONT_DRAW_JOIN_DOTS, 0),
                (GLUT_ALLOW_NEGATIVE_WINDOW_POSITION, 0),
                (GLUT_INIT_MAJOR_VERSION, 1),
                (GLUT_INIT_MINOR_VERSION, 0),
                (GLUT_INIT_FLAGS, 0),
                (GLUT_INIT_PROFILE, 0),
            ]),
        }
    }
}

impl Settings {
    pub(crate) fn option(&self, name: u32) -> i32 {
        self.options[&name]
    }

    pub(crate) fn read_environment(&mut self) -> Result<(), Refusal> {
        self.users_hidpi = fixedgl::__private::switch(HIDPI_VARIABLE)?;
        Ok(())
    }

    pub(crate) fn draws_at_full_resolution(&self) -> bool {
        self.users_hidpi.unwrap_or(self.hidpi)
    }

    /// The buffers that the display mode asks for.
    pub(crate) fn format(&self) -> Result<Format, Refusal> {
        let has = |bit| self.mode & bit != 0;
        let absent = [
            (GLUT_INDEX, "colour-index windows (GLUT_INDEX) are not supported: use GLUT_RGB"),
            (GLUT_STEREO, "stereo windows (GLUT_STEREO) are not supported"),
        ];
        if let Some((_, reason)) = absent.into_iter().find(|&(bit, _)| has(bit)) {
            return Err(reason.into());
        }
        let mut format = Format::default();
        format.alpha = has(GLUT_ALPHA);
        format.depth = has(GLUT_DEPTH);
        format.stencil = has(GLUT_STENCIL);
        format.accumulation = has(GLUT_ACCUM);
        format.double_buffer = has(GLUT_DOUBLE);
        if has(GLUT_MULTISAMPLE) {
            format.samples = self.option(GLUT_MULTISAMPLE).max(0) as u32;
        }
        Ok(format)
    }

    /// Where the next window goes, if the program or its user cares.
    pub(crate) fn window_position(&self, screen: impl FnOnce() -> Point) -> Option<Point> {
        if self.far_margin != [None; 2] {
            let screen = screen();
            return Some([0, 1].map(|axis| match self.far_margin[axis] {
                Some(margin) => screen[axis] - self.size[axis] - margin,
                None => self.position[axis],
            }));
        }
        let anywhere = self.option(GLUT_ALLOW_NEGATIVE_WINDOW_POSITION) != 0;
        (anywhere || self.position.iter().all(|&side| side >= 0)).then_some(self.position)
    }

    /// Follows GLUT's own command-line arguments, and returns the places of the others.
    pub(crate) fn take_arguments(&mut self, arguments: &[OsString]) -> Result<Vec<usize>, Refusal> {
        let mut arguments = arguments.iter().enumerate();
        let mut kept: Vec<usize> = arguments.next().map(|(index, _)| index).into_iter().collect();
        while let Some((index, argument)) = arguments.next() {
            let mut value = |example| match arguments.next() {
                Some((_, value)) => Ok(value),
                None => Err(format!("{} needs a value, such as {example}", argument.display())),
            };
            match argument.to_str() {
                Some("-display") => self.display = Some(value(":0")?.clone()),
                Some("-geometry") => {
                    let geometry = value("640x480+10+10")?.to_string_lossy();
                    self.take_geometry(&geometry).ok_or_else(|| {
                        format!("-geometry {geometry} is not a size and place like 640x480+10+10")
                    })?;
                }
                Some("-iconic") => self.iconic = true,
                Some("-gldebug") => self.debug = true,
                Some("-direct" | "-indirect" | "-sync") => {}
                _ => kept.push(index),
            }
        }
        Ok(kept)
    }

    /// X's `[=][WxH][{+-}X{+-}Y]`.
    fn take_geometry(&mut self, geometry: &str) -> Option<()> {
        let geometry = geometry.trim_start_matches('=');
        let (size, place) = geometry.split_at(geometry.find(['+', '-']).unwrap_or(geometry.len()));
        if !size.is_empty() {
            self.size = parse_size(size)?;
        }
        if !place.is_empty() {
            let (x, y) = place.split_at(place.rfind(['+', '-'])?);
            for (axis, offset) in [x, y].into_iter().enumerate() {
                let distance = offset.get(1..)?.parse::<i16>().ok()?.into();
                self.position[axis] = distance;
                self.far_margin[axis] = offset.starts_with('-').then_some(distance);
            }
        }
        Some(())
    }

    /// Follows a string like `rgb double depth>=16 samples=4`, and returns its unknown words.
    pub(crate) fn take_display_string<'a>(&mut self, string: &'a str) -> Vec<&'a str> {
        let mut unknown = Vec::new();
        self.mode = 0;
        for word in string.split_whitespace() {
            let (name, rest) = word.split_at(word.find(COMPARATORS).unwrap_or(word.len()));
            let number = rest.trim_start_matches(COMPARATORS).parse::<i32>().ok();
            let bit = match name {
                "alpha" | "rgba" => GLUT_ALPHA,
                "acc" | "acca" => GLUT_ACCUM,
                "depth" => GLUT_DEPTH,
                "stencil" => GLUT_STENCIL,
                "double" => GLUT_DOUBLE,
                "samples" => GLUT_MULTISAMPLE,
                "index" => GLUT_INDEX,
                "stereo" => GLUT_STEREO,
                "borderless" => GLUT_BORDERLESS,
                "rgb" | "red" | "green" | "blue" | "single" | "buffer" | "conformant" | "slow"
                | "num" | "luminance" | "aux" | "win32pfd" | "xvisual" | "xtruecolor" => 0,
                _ => {
                    unknown.push(word);
                    0
                }
            };
            if number == Some(0) && !rest.starts_with(['>', '!']) {
                continue;
            }
            self.mode |= bit;
            if let (GLUT_MULTISAMPLE, Some(samples @ 2..)) = (bit, number) {
                self.options.insert(GLUT_MULTISAMPLE, samples);
            }
        }
        unknown
    }
}

pub(super) const COMPARATORS: [char; 5] = ['=', '<', '>', '~', '!'];

pub(super) fn parse_size(size: &str) -> Option<Point> {
    let (width, height) = size.split_once(['x', 'X'])?;
    checked_size(width.parse().ok()?, height.parse().ok()?).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(line: &str) -> Result<(Settings, Vec<usize>), Refusal> {
        let mut settings = Settings::default();
        let arguments: Vec<OsString> = line.split(' ').map(Into::into).collect();
        let kept = settings.take_arguments(&arguments)?;
        Ok((settings, kept))
    }

    #[test]
    fn glut_takes_its_own_arguments_and_leaves_the_rest() {
        let (settings, kept) = after("-iconic a -geometry 200x100+5-10 -sync b").unwrap();
        assert_eq!((kept, settings.size, settings.iconic), (vec![0, 1, 5], [200, 100], false));
        assert_eq!(settings.window_position(|| [1000, 800]), Some([5, 690]));
    }

    #[test]
    fn a_bad_geometry_is_refused() {
        for geometry in ["", " 0x5", " 5", " 5x5+1", " 99999x5", " +1+é", " axb"] {
            assert!(after(&format!("program -geometry{geometry}")).is_err(), "{geometry}");
        }
    }

    #[test]
    fn a_display_string_picks_buffers() {
        let mut settings = Settings::default();
        let unknown = settings.take_display_string("rgb double depth>=16 stencil=0 samples~8 dpth");
        assert_eq!(unknown, ["dpth"]);
        assert_eq!(settings.mode, GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE);
        assert_eq!(settings.format().unwrap().samples, 8);
    }
}
