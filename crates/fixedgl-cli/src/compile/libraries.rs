//! The system's libraries that a program needs, by what it includes and calls.

use std::collections::BTreeSet;
use std::process::{Command, Stdio};

use fixedgl_glut::__private::playback::{GLUT_WINDOWS, OWN_WINDOWS};

use super::shims::file_name;
use crate::run::CAN_PRELOAD;
use crate::sources::scan::Unit;
use crate::words;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Library {
    name: &'static str,
    /// What pkg-config calls it.
    module: &'static str,
    debian_package: &'static str,
}

const fn library(
    name: &'static str,
    module: &'static str,
    debian_package: &'static str,
) -> Library {
    Library { name, module, debian_package }
}

/// The header, and the library for SDL 1.2 and for SDL 2.
const SDL_FAMILY: [(&str, [Library; 2]); 4] = [
    (
        "sdl.h",
        [library("SDL 1.2", "sdl", "libsdl1.2-dev"), library("SDL 2", "sdl2", "libsdl2-dev")],
    ),
    (
        "sdl_image.h",
        [
            library("SDL_image 1.2", "SDL_image", "libsdl-image1.2-dev"),
            library("SDL_image 2", "SDL2_image", "libsdl2-image-dev"),
        ],
    ),
    (
        "sdl_mixer.h",
        [
            library("SDL_mixer 1.2", "SDL_mixer", "libsdl-mixer1.2-dev"),
            library("SDL_mixer 2", "SDL2_mixer", "libsdl2-mixer-dev"),
        ],
    ),
    (
        "sdl_ttf.h",
        [
            library("SDL_ttf", "SDL_ttf", "libsdl-ttf2.0-dev"),
            library("SDL_ttf for SDL 2", "SDL2_ttf", "libsdl2-ttf-dev"),
        ],
    ),
];

const BY_HEADER: [(&str, Library); 7] = [
    ("glfw3.h", library("GLFW 3", "glfw3", "libglfw3-dev")),
    ("xf86vmode.h", library("XF86VidMode", "xxf86vm", "libxxf86vm-dev")),
    ("xrandr.h", library("RandR", "xrandr", "libxrandr-dev")),
    ("xpm.h", library("Xpm", "xpm", "libxpm-dev")),
    ("png.h", library("libpng", "libpng", "libpng-dev")),
    ("jpeglib.h", library("libjpeg", "libjpeg", "libjpeg-dev")),
    ("zlib.h", library("zlib", "zlib", "zlib1g-dev")),
];
const GLM: Library = library("GLM", "glm", "libglm-dev");
const STB: Library = library("stb_image", "stb", "libstb-dev");
/// It has no file for pkg-config, so it is taken to be there.
const SOIL: Library = library("SOIL", "SOIL", "libsoil-dev");
/// The system's GL has the functions of GLX that fixedgl's library leaves alone.
const XLIB_AND_GLX: [Library; 2] =
    [library("Xlib", "x11", "libx11-dev"), library("GLX", "gl", "libgl-dev")];

const USE_A_SCREENSHOT: &str = "To look at its port, run that with FIXEDGL_SCREENSHOT=out.png";

#[derive(Default)]
pub(super) struct Libraries {
    pub(super) compile_options: Vec<String>,
    pub(super) link_options: Vec<String>,
    /// A program may name one in a branch that it does not take, so this matters only if the build fails.
    missing: Vec<Library>,
}

/// Why no build of this program could run on fixedgl.
pub(super) fn obstacle(units: &[Unit]) -> Option<String> {
    let uses = |names: &[&str]| units.iter().any(|unit| unit.uses(names));
    let has_own_windows = uses(&OWN_WINDOWS);
    let what = match () {
        () if uses(&GLUT_WINDOWS) || has_own_windows && CAN_PRELOAD => return None,
        () if uses(&["wglCreateContext", "auxInitWindow"]) && !has_own_windows => {
            "it is a Win32 program, which fixedgl can port, but cannot build or run here"
        }
        () if uses(&["glfwOpenWindow"]) => {
            "it is written for GLFW 2, which fixedgl can port, but cannot build or run here"
        }
        () if has_own_windows => "fixedgl can run a program on SDL, GLFW or Xlib only on Linux",
        () => return None,
    };
    Some(format!("{what}. {USE_A_SCREENSHOT}"))
}

fn needed(units: &[Unit], is_installed: impl Fn(Library) -> bool) -> BTreeSet<Library> {
    let uses = |names: &[&str]| units.iter().any(|unit| unit.uses(names));
    let includes = units.iter().flat_map(|unit| &unit.includes);
    let paths =
        Vec::from_iter(includes.map(|(name, own)| (name.to_lowercase().replace('\\', "/"), own)));
    let has = |header: &str| paths.iter().any(|(path, _)| file_name(path) == header);
    let has_folder = |folder: &str| paths.iter().any(|(path, _)| path.starts_with(folder));

    let by_header = BY_HEADER.into_iter().filter(|(header, _)| has(header));
    let mut needed = BTreeSet::from_iter(by_header.map(|(_, library)| library));
    // Programs often bring their own copies of these.
    for (part, library) in [("glm/", GLM), ("stb_image.h", STB), ("soil.h", SOIL)] {
        let is_the_systems = paths.iter().any(|(path, own)| path.contains(part) && own.is_none());
        needed.extend(is_the_systems.then_some(library));
    }
    if uses(&["XOpenDisplay", "glXGetCurrentDisplay", "glXUseXFont"]) {
        needed.extend(XLIB_AND_GLX);
    }
    let family = Vec::from_iter(SDL_FAMILY.into_iter().filter(|(header, _)| has(header)));
    if !family.is_empty() {
        let is_second = match () {
            () if uses(&["SDL_CreateWindow"]) => true,
            () if uses(&["SDL_SetVideoMode"]) || has_folder("sdl/") => false,
            () => has_folder("sdl2/") || !is_installed(SDL_FAMILY[0].1[0]),
        };
        let all = family.into_iter().chain([SDL_FAMILY[0]]);
        needed.extend(all.map(|(_, versions)| versions[usize::from(is_second)]));
    }
    needed
}

/// `None` if the library or pkg-config is missing.
fn pkg_config(question: &str, library: Library) -> Option<Vec<String>> {
    let program = std::env::var_os("PKG_CONFIG").unwrap_or_else(|| "pkg-config".into());
    let output =
        Command::new(program).args([question, library.module]).stdin(Stdio::null()).output();
    let output = output.ok().filter(|output| output.status.success())?;
    words::split(String::from_utf8_lossy(&output.stdout).trim())
}

impl Libraries {
    pub(super) fn find(units: &[Unit]) -> Self {
        let mut found = Self::default();
        for library in needed(units, |library| pkg_config("--exists", library).is_some()) {
            match pkg_config("--cflags", library).zip(pkg_config("--libs", library)) {
                Some((compile, link)) => {
                    found.compile_options.extend(compile);
                    found.link_options.extend(link);
                }
                None if library == SOIL => found.link_options.push("-lSOIL".into()),
                None => found.missing.push(library),
            }
        }
        found
    }

    /// What to install, as a sentence that goes before the compiler's complaints.
    pub(super) fn advice(&self, complaints: &str) -> String {
        // GLM is only headers, and often comes with nothing for pkg-config.
        let missing = self.missing.iter().filter(|it| **it != GLM || complaints.contains("glm/"));
        let (names, packages): (Vec<_>, Vec<_>) =
            missing.map(|it| (it.name, it.debian_package)).unzip();
        if names.is_empty() {
            return String::new();
        }
        format!(
            "it needs {}, which pkg-config does not find. On Debian and Ubuntu, run `apt install \
             pkg-config {}`. ",
            names.join(" and "),
            packages.join(" ")
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sources::lookup::Lookup;
    use crate::test_folder::folder_with;

    fn units(headers: &str, calls: &str) -> [Unit; 1] {
        let includes: String = headers.split(' ').map(|it| format!("#include <{it}>\n")).collect();
        let folder = folder_with(&[("a.c", &format!("{includes}main() {{ {calls}; }}"))]);
        [Unit::read(&folder.path().join("a.c"), &[], &mut Lookup::default()).unwrap()]
    }

    #[test]
    fn libraries_follow_from_headers_and_calls() {
        for (headers, calls, modules) in [
            ("GL/glut.h GL/glx.h", "glXGetProcAddress()", ""),
            ("SDL.h SDL_image.h", "SDL_SetVideoMode()", "sdl SDL_image"),
            ("SDL_image.h", "SDL_CreateWindow()", "sdl2 SDL2_image"),
            ("SDL\\sdl.h", "SDL_LoadBMP()", "sdl"),
            ("SDL.h", "SDL_LoadBMP()", "sdl2"),
            ("GLFW/glfw3.h glm/gtc/type_ptr.hpp", "", "glfw3 glm"),
            ("SOIL/SOIL.h stb_image.h", "", "SOIL stb"),
            ("GL/glx.h X11/extensions/xf86vmode.h", "XOpenDisplay()", "gl xxf86vm x11"),
        ] {
            let needed = needed(&units(headers, calls), |_| false);
            assert_eq!(Vec::from_iter(needed.iter().map(|it| it.module)).join(" "), modules);
        }
    }

    #[test]
    fn what_cannot_be_built_is_named() {
        let obstacle = |calls| obstacle(&units("windows.h", calls));
        assert!(obstacle("wglCreateContext()").unwrap().contains("Win32"));
        assert!(obstacle("glfwOpenWindow()").unwrap().contains("GLFW 2"));
        assert_eq!(obstacle("wglCreateContext(); glutCreateWindow()"), None);
    }

    #[test]
    fn a_missing_library_comes_with_its_package() {
        let advice =
            Libraries { missing: vec![GLM, BY_HEADER[0].1], ..Default::default() }.advice("");
        assert!(
            advice.contains("needs GLFW 3,") && advice.contains("config libglfw3-dev`"),
            "{advice}"
        );
    }
}
