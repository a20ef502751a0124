//! The headers of `fixedgl-toolkits`, against its Rust and against the real headers.

use std::fs;
use std::process::Command;

use fixedgl_tests::{finish, scratch_dir};
use fixedgl_toolkits::__private::{TOOLKITS, Toolkit};

use crate::support::*;

/// The libraries whose real headers are installed: those headers, and the folder that they need.
const REAL: [(&str, &str, &str); 6] = [
    ("sdl1", "SDL/SDL.h SDL/SDL_image.h", "/usr/include/SDL"),
    ("sdl2", "SDL2/SDL.h SDL2/SDL_image.h", "/usr/include/SDL2"),
    ("glfw3", "GLFW/glfw3.h", "/usr/include"),
    ("soil", "SOIL/SOIL.h", "/usr/include"),
    ("stb_image", "stb/stb_image.h", "/usr/include"),
    (
        "xlib",
        "GL/glx.h X11/Xatom.h X11/keysym.h X11/cursorfont.h X11/extensions/xf86vmode.h",
        "/usr/include",
    ),
];

/// The headers whose real ones are not installed, since ports have none of their functions.
const LEFT_OUT: [&str; 3] = ["SDL_mixer.h", "SDL_ttf.h", "SDL_net.h"];
/// Ours have other layouts on purpose: no bit-fields, members side by side, and no packing.
const RESHAPED: [&str; 7] = [
    "SDL_VideoInfo",
    "SDL_Event",
    "SDL_AudioCVT",
    "XEvent",
    "XClientMessageEvent",
    "XClientMessageData",
    "XGCValues",
];
/// Xlib's own names in C, and ours for a struct that has none there.
const SPELLINGS: &str = "#define c_class class\n#define c_private private\ntypedef struct { int x, y; } XAspectRatio;\n";

/// The first name and the text of each header.
fn sections(toolkit: &Toolkit) -> impl Iterator<Item = (&'static str, &'static str)> {
    toolkit.header.split("\n//// ").skip(1).filter_map(|section| {
        let (names, text) = section.split_once('\n')?;
        Some((names.split(' ').next()?, text))
    })
}

/// The items of a list, between the commas outside any brackets.
fn items(list: &str) -> Vec<&str> {
    let mut depth = 0;
    let pieces = list.split(|letter| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        letter == ',' && depth == 0
    });
    pieces.map(str::trim).filter(|piece| !matches!(*piece, "" | "void" | "...")).collect()
}

/// A function that calls the one on this line with arguments of its types, and keeps its result.
fn caller(number: usize, line: &str) -> Option<String> {
    let (code, words) = line.split_once(" //: ").unwrap_or((line, ""));
    let is_other = ["typedef", "static", "#", " "].iter().any(|start| code.starts_with(start));
    let (head, list) = code.strip_suffix(");").filter(|_| !is_other)?.split_once('(')?;
    let (result, name) = head.split_at(head.rfind([' ', '*'])? + 1);
    if words.starts_with("lacks") || name.contains("GetProcAddress") {
        return None;
    }
    let (mut variables, mut arguments) = (String::new(), Vec::new());
    for (at, parameter) in items(list).into_iter().enumerate() {
        let words = ["shared ", "exact ", "source ", "buffer "];
        let ty = words.iter().fold(parameter, |ty, word| ty.trim_start_matches(word));
        variables += &format!("__typeof__({ty}) *a{at} = malloc(8);");
        arguments.push(format!("*a{at}"));
    }
    let kept = match result.trim() {
        "void" => String::new(),
        _ => format!("*(__typeof__({result}) *) malloc(8) = "),
    };
    Some(format!(
        "void call{number}(void) {{ {variables} {kept}{name}({}); }}\n",
        arguments.join(", ")
    ))
}

fn calls_of_all(toolkit: &Toolkit) -> Case {
    let folder = toolkit.header.lines().find_map(|line| line.strip_prefix(" //: folder "));
    let include = |(name, _)| format!("#include <{}/{name}>\n", folder.unwrap_or("include"));
    let callers = toolkit.header.lines().enumerate().filter_map(|(at, line)| caller(at, line));
    let (includes, callers): (String, String) =
        (sections(toolkit).map(include).collect(), callers.collect());
    assert!(!callers.is_empty(), "{} has no functions", toolkit.module);
    let source = scratch_dir("translate/stand-ins").join(toolkit.module).with_extension("c");
    fs::write(&source, format!("#include <stdlib.h>\n{includes}{callers}int main(void) {{}}\n"))
        .unwrap();
    Case::at("stand-ins", &source)
}

#[test]
fn every_function_of_a_header_has_its_stand_in() {
    let (ports, build) = port_and_build(&Vec::from_iter(TOOLKITS.iter().map(calls_of_all)));
    assert_each(&ports, |port| port.program(&build).map(drop));
}

/// Our declaration under another name, and assertions that the real one is the same.
fn assertions(line: &str) -> Option<String> {
    if let Some((name, value)) =
        line.split_once(" //: ").and_then(|it| it.0.strip_prefix("#define ")?.split_once(' '))
    {
        return Some(format!("_Static_assert({name} == {value}, \"{name}\");\n"));
    }
    let (body, names) = line.strip_prefix("typedef struct ")?.split_once('{')?.1.split_once('}')?;
    let name = *items(names.trim_end_matches(';'))
        .first()
        .filter(|name| !body.is_empty() && !RESHAPED.contains(name))?;
    let fields = body.split(';').flat_map(items).filter_map(|declarator| {
        let declarator = declarator.split(['[', ')']).next()?;
        declarator.rsplit([' ', '*']).next().filter(|field| !field.starts_with("padding"))
    });
    let same = |field| {
        let both = |what: &str| {
            format!(
                "{} == {}",
                what.replace('@', name),
                what.replace('@', &format!("struct our_{name}"))
            )
        };
        let [place, size] = [format!("offsetof(@, {field})"), format!("sizeof ((@ *) 0)->{field}")]
            .map(|it| both(&it));
        format!("_Static_assert({place} && {size}, \"{name}.{field}\");\n")
    };
    Some(format!("struct our_{name} {{{body}}};\n") + &String::from_iter(fields.map(same)))
}

#[test]
fn constants_and_structs_are_those_of_the_real_headers() {
    for (module, headers, folder) in REAL {
        let toolkit = TOOLKITS.iter().find(|toolkit| toolkit.module == module).unwrap();
        let texts = sections(toolkit).filter(|(name, _)| !LEFT_OUT.contains(name));
        let checks: String =
            texts.flat_map(|(_, text)| text.lines()).filter_map(assertions).collect();
        assert!(checks.lines().count() > toolkit.header.lines().count() / 4, "{module}: {checks}");
        let includes = String::from_iter(headers.split(' ').map(|it| format!("#include <{it}>\n")));
        let source = scratch_dir("translate/real-headers").join(module).with_extension("c");
        fs::write(&source, format!("#include <stddef.h>\n{includes}{SPELLINGS}{checks}")).unwrap();
        finish(Command::new("gcc").args(["-fsyntax-only", "-I", folder]).arg(source)).success();
    }
}
