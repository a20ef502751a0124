//! What is done differently for one driver. This is the only code that tests a driver's name.

use super::capabilities::Capabilities;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Workarounds {
    /// On OpenGL ES, use no extension, and nothing that WebGL 2 forbids.
    pub(crate) gles_minimal: bool,
    /// Split quads along the diagonals that llvmpipe's own fixed function would choose.
    pub(crate) llvmpipe_quad_diagonals: bool,
    /// Have llvmpipe's threads rasterise the start of a frame while the rest is still being sent.
    pub(crate) llvmpipe_early_start: bool,
    /// Keep glibc from giving the memory that llvmpipe frees after each draw back to the system.
    pub(crate) llvmpipe_heap: bool,
    /// Do without `textureQueryLod`, which from Mesa 26 on is not quite what llvmpipe's lookups use.
    pub(crate) llvmpipe_levels: bool,
    /// Scale directions to end on the cube, since softpipe blurs a cube map by their length.
    pub(crate) softpipe_cube_levels: bool,
    /// Use only the first half of a buffer texture, since softpipe's addresses wrap round there.
    pub(crate) softpipe_short_tables: bool,
}

type Switch = fn(&mut Workarounds) -> &mut bool;

/// Each workaround, under its name in `FIXEDGL_WORKAROUNDS`.
const NAMED: [(&str, Switch); 7] = [
    ("gles-minimal", |all| &mut all.gles_minimal),
    ("llvmpipe-early-start", |all| &mut all.llvmpipe_early_start),
    ("llvmpipe-heap", |all| &mut all.llvmpipe_heap),
    ("llvmpipe-levels", |all| &mut all.llvmpipe_levels),
    ("llvmpipe-quad-diagonals", |all| &mut all.llvmpipe_quad_diagonals),
    ("softpipe-cube-levels", |all| &mut all.softpipe_cube_levels),
    ("softpipe-short-tables", |all| &mut all.softpipe_short_tables),
];

impl Workarounds {
    /// Those that the driver needs, except where the user has chosen otherwise.
    pub(crate) fn new(driver: &Capabilities, choices: WorkaroundChoices) -> Self {
        let is_llvmpipe = driver.renderer.starts_with("llvmpipe");
        let is_softpipe = driver.renderer == "softpipe";
        let is_behind_angle =
            driver.renderer.starts_with("ANGLE") && driver.renderer.contains(" llvmpipe");
        let mut all = Self {
            gles_minimal: false,
            llvmpipe_quad_diagonals: is_llvmpipe || is_behind_angle,
            llvmpipe_early_start: is_llvmpipe,
            llvmpipe_heap: is_llvmpipe,
            llvmpipe_levels: is_llvmpipe && mesa_version(&driver.version) >= Some(26),
            softpipe_cube_levels: is_softpipe,
            softpipe_short_tables: is_softpipe,
        };
        for ((_, switch), choice) in NAMED.iter().zip(choices.0) {
            *switch(&mut all) = choice.unwrap_or(*switch(&mut all));
        }
        all
    }

    /// The names of those that are on.
    pub(crate) fn names(mut self) -> Vec<&'static str> {
        NAMED.iter().filter(|(_, switch)| *switch(&mut self)).map(|row| row.0).collect()
    }
}

/// The major version, from a `GL_VERSION` such as `4.5 (Core Profile) Mesa 22.3.6`.
fn mesa_version(version: &str) -> Option<u32> {
    version.split_once("Mesa ")?.1.split('.').next()?.parse().ok()
}

/// For each workaround, whether the user has turned it on or off.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct WorkaroundChoices([Option<bool>; NAMED.len()]);

impl WorkaroundChoices {
    /// Reads a list of names with commas between them. A `-` before a name turns it off.
    pub(crate) fn parse(list: &str) -> Result<Self, String> {
        let mut choices = Self::default();
        for item in list.split(',').map(str::trim).filter(|item| !item.is_empty()) {
            let name = item.strip_prefix('-').unwrap_or(item);
            let Some(at) = NAMED.iter().position(|row| row.0.eq_ignore_ascii_case(name)) else {
                let names = NAMED.map(|row| row.0).join(", ");
                return Err(format!("{name:?} is not a workaround; the workarounds are: {names}"));
            };
            choices.0[at] = Some(name == item);
        }
        Ok(choices)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fans_quads(renderer: &str, choices: &str) -> bool {
        let renderer = renderer.into();
        let driver = Capabilities { renderer, ..Capabilities::without_driver() };
        Workarounds::new(&driver, WorkaroundChoices::parse(choices).unwrap())
            .llvmpipe_quad_diagonals
    }

    #[test]
    fn the_driver_decides_unless_the_user_does() {
        assert!(fans_quads("llvmpipe (LLVM 15.0.6, 256 bits)", ""));
        assert!(!fans_quads("llvmpipe (LLVM 15.0.6, 256 bits)", " -llvmpipe-quad-diagonals,"));
        assert!(!fans_quads("Apple M2", ""));
        assert!(fans_quads("Apple M2", "llvmpipe-quad-diagonals"));
    }

    #[test]
    fn a_version_counts_only_with_its_driver() {
        for (renderer, version, is_on) in [
            ("llvmpipe", "4.6 (Core Profile) Mesa 26.2.3", true),
            ("llvmpipe", "4.5 (Core Profile) Mesa 22.3.6", false),
            ("AMD Radeon", "4.6 (Core Profile) Mesa 26.2.3", false),
        ] {
            let (renderer, version) = (renderer.into(), version.into());
            let driver = Capabilities { renderer, version, ..Capabilities::without_driver() };
            assert_eq!(Workarounds::new(&driver, Default::default()).llvmpipe_levels, is_on);
        }
    }

    #[test]
    fn an_unknown_name_is_answered_with_the_known_ones() {
        let refusal = WorkaroundChoices::parse("-diagonals").unwrap_err();
        assert!(
            refusal.starts_with("\"diagonals\"") && refusal.contains("llvmpipe-quad-diagonals")
        );
    }
}
