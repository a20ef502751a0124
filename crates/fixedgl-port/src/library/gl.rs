//! The lines of the GL headers that come from Khronos' registry and from fixedgl's own tables.

use std::collections::HashSet;

include!(concat!(env!("OUT_DIR"), "/registry.rs"));

macro_rules! names {
    ($($name:ident => $target:ident($($parameters:tt)*) -> $result:ty;)*) => {
        static ENTRY_POINTS: &[&str] = &[$(stringify!($name)),*];
    };
}

fixedgl::for_each_entry_point!(names);

/// Their Rust counterparts take or give what no C pointer maps to.
const UNMAPPED: [&str; 3] = ["glMapBuffer", "glGetPointerv", "glGetBufferPointerv"];

/// The versions and extensions of OpenGL that have this function, if any does.
pub(crate) fn providers(name: &str) -> Option<impl Iterator<Item = &'static str>> {
    COMMANDS.iter().find(|(command, ..)| *command == name).map(|(.., all)| all.split(' '))
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|letter: char| !letter.is_ascii_alphanumeric())
}

pub(crate) fn generated_lines(header: &str) -> String {
    let constant =
        |name: &str, value: i64, ty: &str| format!("#define {name} {value:#X} //: {ty} = {name}\n");
    let mut lines = String::new();
    match header {
        "gl.h" => {
            let provided: HashSet<_> =
                fixedgl::__private::c_abi::REGISTERED_CONSTANTS.iter().collect();
            lines.extend(FEATURES.iter().map(|name| format!("#define {name} 1\n")));
            lines.extend(CONSTANTS.iter().map(|(name, value, _)| match *name {
                "GL_TRUE" | "GL_FALSE" => constant(name, (*value).into(), "_Bool"),
                _ if provided.contains(name) => constant(name, (*value).into(), "GLenum"),
                _ => format!("#define {name} {value:#X} //: own\n"),
            }));
            let own = fixedgl::__private::c_abi::OWN_CONSTANTS.iter();
            lines.extend(own.map(|&(value, name)| constant(name, value.into(), "GLenum")));
            let entry_points: HashSet<_> = ENTRY_POINTS.iter().collect();
            let typedefs =
                include_str!("include/toolkits.h").lines().filter(|it| it.starts_with("typedef"));
            let types: HashSet<_> = typedefs.flat_map(words).collect();
            for (name, prototype, _) in COMMANDS {
                if entry_points.contains(name) && !UNMAPPED.iter().any(|it| name.starts_with(it)) {
                    let pointer = format!("(*PFN{}PROC)", name.to_uppercase());
                    lines += &format!(
                        "{prototype}\ntypedef {}\n",
                        prototype.replacen(name, &pointer, 1)
                    );
                } else {
                    let is_known = |word: &str| !word.starts_with("GL") || types.contains(word);
                    let pointer =
                        match words(prototype).all(is_known) && !prototype.contains("struct") {
                            true => prototype.trim_end_matches(';').replacen(name, "(*)", 1),
                            false => "void (*)()".into(),
                        };
                    lines +=
                        &format!("#define PFN{}PROC __typeof__({pointer})\n", name.to_uppercase());
                }
            }
        }
        "glu.h" => {
            use fixedgl_glu::__private::{CALLBACKS, ENUMS};
            for (table, ty) in [(ENUMS, "GLenum"), (CALLBACKS, "void")] {
                lines.extend(table.iter().map(|&(name, value)| constant(name, value.into(), ty)));
            }
        }
        "glut.h" => {
            lines.extend(fixedgl_glut::__private::CONSTANTS.iter().map(|&(name, ty, value)| {
                constant(name, value, if ty == "u32" { "GLenum" } else { "int" })
            }))
        }
        "glew.h" => lines.extend(FEATURES.iter().map(|name| {
            format!("#define GLEW{} glewIsSupported(\"{name}\")\n", name.trim_start_matches("GL"))
        })),
        "glad.h" => lines.extend(
            FEATURES
                .iter()
                .map(|name| format!("#define GLAD_{name} glewIsSupported(\"{name}\")\n")),
        ),
        _ => {}
    }
    lines
}
