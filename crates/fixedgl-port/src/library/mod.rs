//! The libraries that a sample may use: their headers, and what each function and constant becomes.
//!
//! The translator brings its own headers, so it needs none on the machine, and gives the same Rust
//! on every system. The files in `include/` are C, with three additions:
//!
//! | Line | Meaning |
//! | --- | --- |
//! | `//// a.h b.h` | Starts the header that goes by these names |
//! | `#define NAME VALUE //: TYPE = PATH` | A constant that Rust has. With `//: own`, the port defines it |
//! | `RESULT name(PARAMETERS); //: WORDS` | A function. [`prototype`] explains the words |
//!
//! Those in `include/cpp/` are plain C++, whose attributes say what each function becomes.
//! The headers of SDL, GLFW, Win32 and Xlib come from `fixedgl-toolkits`, beside their Rust.

pub(crate) mod gl;
pub(crate) mod prototype;
mod stand_ins;
mod versions;

use std::collections::HashMap;
use std::rc::Rc;

use fixedgl_toolkits::__private::Toolkit;

pub(crate) use self::gl::providers;
pub(crate) use self::stand_ins::StandIn;
use crate::c::{Node, Routine, Type};

/// A named constant reaches clang as `(MARK + n ? value : 0)`. That has the constant's type and
/// value everywhere, even in `#if`, and unlike a macro's name it is still there in the tree.
pub(crate) const LIBRARY_MARK: usize = 0x7A30_0000;
/// The same for the program's own macros.
pub(crate) const PROGRAM_MARK: usize = 0x7A40_0000;

const TOOLKITS: &str = include_str!("include/toolkits.h");
const CPP: [&str; 6] = [
    include_str!("include/cpp/basics.h"),
    include_str!("include/cpp/clocks.h"),
    include_str!("include/cpp/containers.h"),
    include_str!("include/cpp/ordered.h"),
    include_str!("include/cpp/text.h"),
    include_str!("include/cpp/glm.h"),
];

/// Whether `path` is one of GLM's many headers.
pub(crate) fn is_glm(path: &str) -> bool {
    let is_in = |folder| path.to_lowercase().split('/').any(|it| it == folder);
    path.ends_with(".hpp") && ["glm", "gtc", "gtx"].into_iter().any(is_in)
}

/// Each header in a file of `include/`: its names, and its text.
fn sections(table: &str) -> impl Iterator<Item = (&str, &str)> {
    let sections = table.split("\n//// ").skip(1).map(|it| it.split_once('\n').unwrap_or((it, "")));
    // A checkout on Windows may have changed the line ends.
    sections.map(|(names, body)| (names.trim_end(), body))
}

/// The lines that are written out for the header whose first name this is.
pub(crate) fn toolkit_lines(header: &'static str) -> impl Iterator<Item = &'static str> {
    let wanted =
        sections(TOOLKITS).filter(move |(names, _)| names.split(' ').next() == Some(header));
    wanted.flat_map(|(_, body)| body.lines())
}

fn is_prototype(code: &str) -> bool {
    let is_other = |start: &&str| code.starts_with(start);
    code.ends_with(");") && !["typedef", "static ", "#", " "].iter().any(is_other)
}

pub(crate) struct Header {
    names: Vec<String>,
    pub(crate) text: String,
    /// The module of `fixedgl-toolkits` that has what it declares.
    pub(crate) toolkit: Option<&'static Toolkit>,
    pub(crate) stand_ins: HashMap<String, StandIn>,
}

impl Header {
    pub(crate) fn is_for_c(&self) -> bool {
        self.names[0].ends_with(".h")
    }
}

pub(crate) struct Constant {
    pub(crate) name: String,
    /// Its path and type in Rust, or `None` if the port must define it.
    pub(crate) counterpart: Option<(String, Type)>,
}

#[derive(Default)]
pub(crate) struct Library {
    pub(crate) headers: Vec<Header>,
    /// In the order of their marks.
    pub(crate) constants: Vec<Constant>,
    routines: HashMap<String, Rc<Routine>>,
}

impl Library {
    pub(crate) fn new() -> Self {
        let mut library = Self::default();
        for (table, is_toolkit) in [(include_str!("include/libc.h"), false), (TOOLKITS, true)] {
            for (names, body) in sections(table) {
                let names: Vec<String> = names.split(' ').map(String::from).collect();
                let mut text = String::from("#pragma once\n");
                for line in body.lines().chain(gl::generated_lines(&names[0]).lines()) {
                    text += &library.read_line(line, is_toolkit);
                    text.push('\n');
                }
                library.headers.push(Header { names, text, toolkit: None, stand_ins: [].into() });
            }
        }
        for (names, body) in CPP.into_iter().flat_map(sections) {
            let (names, text) =
                (names.split(' ').map(String::from).collect(), format!("#pragma once\n{body}\n"));
            library.headers.push(Header { names, text, toolkit: None, stand_ins: [].into() });
        }
        fixedgl_toolkits::__private::TOOLKITS.iter().for_each(|it| library.add_toolkit(it));
        library
    }

    fn add_toolkit(&mut self, toolkit: &'static Toolkit) {
        for (names, body) in sections(toolkit.header) {
            let (mut text, mut stand_ins) = (String::from("#pragma once\n"), HashMap::new());
            for line in body.lines() {
                let (code, words) = line.split_once(" //: ").unwrap_or((line, ""));
                if is_prototype(code) {
                    stand_ins.extend(StandIn::parse(code, words));
                    text += &prototype::plain(code);
                } else {
                    text += &self.read_line(line, false);
                }
                text.push('\n');
            }
            let names = names.split(' ').map(String::from).collect();
            self.headers.push(Header { names, text, toolkit: Some(toolkit), stand_ins });
        }
    }

    /// Learns what the line declares, and returns it as plain C.
    fn read_line(&mut self, line: &str, is_toolkit: bool) -> String {
        let (code, words) = line.split_once(" //: ").unwrap_or((line, ""));
        if let Some((name, value)) = code.strip_prefix("#define ").and_then(|it| it.split_once(' '))
            && !words.is_empty()
        {
            let marked = format!("({} ? {value} : 0)", LIBRARY_MARK + self.constants.len());
            let rust = words.split_once(" = ");
            let counterpart = rust.map(|(ty, path)| (path.to_owned(), prototype::parse_type(ty)));
            self.constants.push(Constant { name: name.into(), counterpart });
            return match rust {
                Some((ty, _)) if ty.ends_with('*') => format!("#define {name} (({ty}){marked})"),
                _ => format!("#define {name} {marked}"),
            };
        }
        if !is_prototype(code) {
            return code.into();
        }
        let mut variants = vec![(code.to_owned(), words.to_owned())];
        if let Some(method) = words.strip_prefix("math ") {
            let single = code.replace("double", "float").replacen('(', "f(", 1);
            variants = [(code.to_owned(), "f64"), (single, "f32")]
                .map(|(code, ty)| (code, format!("pure std {ty}::{method}")))
                .into();
        }
        let declare = |(code, words): (String, String)| {
            if let Some(routine) = prototype::parse(&code, &words, is_toolkit) {
                self.routines.insert(routine.name.clone(), Rc::new(routine));
            }
            prototype::plain(&code)
        };
        variants.into_iter().map(declare).collect::<Vec<_>>().join("\n")
    }

    /// The header that an `#include` means, whatever its folder and letter case. Of two versions
    /// of a library, it is the one whose module is among `modules`.
    pub(crate) fn header(&self, path: &str, modules: &[&str]) -> Option<usize> {
        let rank = |&header: &usize| {
            self.headers[header].toolkit.map(|toolkit| modules.contains(&toolkit.module))
        };
        self.headers_named(path).max_by_key(rank)
    }

    fn headers_named(&self, path: &str) -> impl Iterator<Item = usize> {
        let bare = |path: &str| {
            let path = path.to_lowercase();
            let name = path.rsplit_once('/').filter(|(folder, _)| !folder.ends_with("sys"));
            // Glad 2 calls its header `gl.h` too.
            let name = name.map_or(&*path, |(_, name)| name);
            if path.ends_with("glad/gl.h") { "glad.h" } else { name }.to_owned()
        };
        let name = if is_glm(path) { "glm.hpp".into() } else { bare(path) };
        (0..self.headers.len())
            .filter(move |&it| self.headers[it].names.iter().any(|known| bare(known) == name))
    }

    /// Whether `path` is spelled just as a toolkit spells one of its headers, so that a file of that
    /// name is a copy of the real one.
    pub(crate) fn is_toolkits(&self, path: &str) -> bool {
        let headers = self.headers.iter().filter(|header| header.toolkit.is_some());
        let mut names = headers.flat_map(|header| &header.names);
        names.any(|name| {
            path.strip_suffix(name).is_some_and(|it| it.is_empty() || it.ends_with('/'))
        })
    }

    /// A call of one of the functions that the bundled headers declare.
    pub(crate) fn call(&self, name: &str, arguments: Vec<Node>) -> Node {
        Node::call_routine(&self.routines[name], arguments)
    }

    pub(crate) fn routine(&self, name: &str) -> Option<Rc<Routine>> {
        self.routines.get(name).cloned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::c::{Home, Passing};

    #[test]
    fn headers_are_found_as_people_spell_them() {
        let library = Library::new();
        let glut = library.header("GL/glut.h", &[]);
        assert!(glut.is_some());
        for spelling in ["GLUT/glut.h", "gl/GLUT.H", "freeglut.h"] {
            assert_eq!(library.header(spelling, &[]), glut);
        }
        assert_ne!(library.header("sys/time.h", &[]), library.header("time.h", &[]));
        assert_eq!(library.header("allegro.h", &[]), None);
    }

    #[test]
    fn a_prototype_says_how_to_pass_each_argument() {
        let library = Library::new();
        let passings = |name: &str| {
            let routine = library.routine(name).unwrap();
            routine.parameters.iter().map(|(_, passing)| *passing).collect::<Vec<_>>()
        };
        use Passing::*;
        assert_eq!(passings("glLightfv"), [Integer, Integer, Numbers]);
        assert_eq!(passings("glNormalPointer"), [Integer, Integer, Kept]);
        assert_eq!(passings("glSelectBuffer"), [Integer, Filled]);
        assert_eq!(passings("glutTimerFunc"), [Integer, Callback, Integer]);
        assert_eq!(passings("strtok"), [Shared, Text]);
        assert_eq!(library.routine("sinf").unwrap().home, Home::Std("f32::sin".into()));
        assert!(
            library.routine("glCreateShader").is_none() && providers("glCreateShader").is_some()
        );
    }
}
