//! `gl.h` has OpenGL 1.1, as on Windows, and `glext.h` the rest of Khronos' registry.

use super::lines::{constant, exported, filled};
use crate::library::gl::{COMMANDS, CONSTANTS, FEATURES};

const OLDEST: [&str; 2] = ["GL_VERSION_1_0", "GL_VERSION_1_1"];
/// Linux's `gl.h` declares these without being asked.
const USUAL: [&str; 4] =
    ["GL_VERSION_1_2", "GL_VERSION_1_3", "GL_ARB_imaging", "GL_ARB_multitexture"];

#[derive(Clone, Copy, PartialEq)]
enum Age {
    Oldest,
    Usual,
    Other,
}

/// By the versions and extensions that have a name.
fn age(providers: &str) -> Age {
    let is_among = |features: &[&str]| providers.split(' ').any(|it| features.contains(&it));
    match () {
        () if is_among(&OLDEST) => Age::Oldest,
        () if is_among(&USUAL) => Age::Usual,
        () => Age::Other,
    }
}

fn macros(are_oldest: bool) -> impl Iterator<Item = String> {
    let is_wanted = move |providers| (age(providers) == Age::Oldest) == are_oldest;
    let features = FEATURES.iter().filter(move |name| is_wanted(name));
    let constants = CONSTANTS.iter().filter(move |(.., providers)| is_wanted(providers));
    features
        .map(|name| format!("#define {name} 1"))
        .chain(constants.map(|(name, value, _)| constant(name, (*value).into())))
}

fn prototypes(wanted: Age) -> impl Iterator<Item = String> {
    let commands = COMMANDS.iter().filter(move |(.., providers)| age(providers) == wanted);
    commands.map(|(_, prototype, _)| exported(prototype))
}

pub(super) fn gl_h() -> String {
    let declarations = macros(true).chain(prototypes(Age::Oldest));
    filled(include_str!("templates/gl.h"), [("DECLARATIONS", declarations.collect())])
}

pub(super) fn glext_h() -> String {
    let pointers = COMMANDS.iter().map(|(name, prototype, _)| {
        let pointer = format!("(*PFN{}PROC)", name.to_uppercase());
        format!("typedef {}", prototype.replacen(name, &pointer, 1))
    });
    filled(
        include_str!("templates/glext.h"),
        [
            ("DECLARATIONS", macros(false).chain(pointers).collect()),
            ("USUAL_PROTOTYPES", prototypes(Age::Usual).collect()),
            ("OTHER_PROTOTYPES", prototypes(Age::Other).collect()),
        ],
    )
}
