//! `FIXEDGL_SCREENSHOT` for a program on the real SDL, GLFW or Xlib: its input, clocks and X server.
//!
//! Nothing here is exported. The stand-ins are written into the program's own table of imports, and
//! only for a screenshot. So no other run is affected, and the toolkit and the driver keep the
//! system's clocks. Its windows are never mapped where that can be helped, so that no window manager
//! sees them, and the program gets no real event.

/// Defines stand-ins, and `stand_in`, which finds one by the name that a program imports.
macro_rules! redirected {
    ($(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)? $body:block)*) => {
        $(
            #[allow(unused_unsafe)]
            unsafe extern "C" fn $name($($argument: $type),*) $(-> $result)? {
                // SAFETY: the program keeps the contract of the function that this stands in for.
                crate::guard::guard(|| unsafe { $body })
            }
        )*

        pub(in crate::scripted) fn stand_in(name: &str) -> Option<*const ()> {
            match name {
                $(stringify!($name) => Some($name as *const ()),)*
                _ => None,
            }
        }
    };
}

mod clocks;
mod glfw;
mod imports;
mod input;
mod keys;
mod library;
mod native;
mod sdl;
mod search;
mod server;
mod xlib;

use fixedgl_glut::__private::playback::{GLUT_WINDOWS, OWN_WINDOWS, looks_up_xlib};
use fixedgl_glut::__private::wants_screenshot;

use self::imports::{Import, executable_holds};
use crate::module::{DRIVERS, Module, REPLACED};
use crate::offscreen;

/// How the file names of libraries begin that call OpenGL or a toolkit, and are not the program's.
const TOOLKITS: [&str; 5] = ["libSDL", "libglfw.so.3", "libGLEW", "libepoxy", "libfixedgl"];

/// Runs as the library is loaded, and so before the program's own code.
pub(crate) fn start() {
    if wants_screenshot() == Ok(false) {
        return;
    }
    let imports = imports_of_the_program();
    let has = |names: &[&str]| imports.iter().any(|import| names.contains(&import.name));
    // A shell or a tool that the program runs through has the library too.
    let draws = imports.iter().any(|import| is_graphical(import.name));
    let loads_xlib = || has(&["dlsym"]) && looks_up_xlib(executable_holds);
    let has_own_windows = draws && has(&OWN_WINDOWS) || loads_xlib();
    if !has_own_windows || has(&GLUT_WINDOWS) || !offscreen::start() {
        return;
    }
    if let Err(reason) = server::provide() {
        eprintln!("fixedgl: {reason}");
        std::process::exit(1);
    }
    for import in imports {
        if let Some(stand_in) = search::find(import.name) {
            // SAFETY: the stand-in has the signature of the function of that name.
            unsafe { import.redirect(stand_in) };
        }
    }
}

fn is_graphical(function: &str) -> bool {
    let is_command =
        function.strip_prefix("gl").is_some_and(|it| it.starts_with(char::is_uppercase));
    is_command || function.starts_with("glfw") || function.starts_with("SDL_")
}

/// Those of the executable, and of each other library that draws or takes input for it.
fn imports_of_the_program() -> Vec<Import> {
    let mut modules = Vec::new();
    Module::find(&mut |module| {
        modules.push(module);
        false
    });
    let mut all = Vec::new();
    for (number, module) in modules.into_iter().enumerate() {
        let is_foreign = [&REPLACED[..], &DRIVERS, &TOOLKITS].iter().any(|it| module.is_one_of(it));
        let imports = if is_foreign { Vec::new() } else { imports::of(module) };
        if number == 0 || imports.iter().any(|import| is_graphical(import.name)) {
            // An overlay finds the next function with `dlsym`, which depends on who calls it.
            all.extend(imports.into_iter().filter(|import| number == 0 || import.name != "dlsym"));
        }
    }
    all
}
