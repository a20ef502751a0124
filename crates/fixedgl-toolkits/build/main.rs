//! Reads each library's header in `include/`, and writes its constants and types as Rust, and the
//! header as the translator reads it. So the two cannot disagree.
//!
//! A header is C, with these additions. The words after `//:` follow a declaration's `;`.
//!
//! | Line | Meaning |
//! | --- | --- |
//! | `//// a.h X/b.h` | Starts the header that goes by these names |
//! | `//: splice other.h` | Pastes a file, whose Rust is `declarations!("other")` |
//! | `//: folder NAME` | The folder that tells this library from another version of it |
//! | `//: lacks WHAT` | The functions that follow are left out, up to `//: lacks nothing` |
//! | `//: variants Name Other` | Windows' `NameA` and `NameW` both mean `Name` |
//! | `const TYPE A = 1, B, C = A \| 4;` | Constants. One with no value follows the one before |
//! | `typedef struct T T;` | A type that programs only point to |
//! | `typedef struct { .. } T;` | A struct. With `//: own`, each port defines it |
//! | `typedef union { .. } T;` | A struct that has each member beside the others |
//! | `typedef TYPE T;` | Ports say `T` if it points to `void` or to no fields, or with `//: named` |
//!
//! The translator's `library/stand_ins.rs` explains the words of a function.

mod constants;
mod lines;
#[allow(unreachable_pub, reason = "the library exports it")]
#[path = "../src/naming.rs"]
mod naming;
mod types;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::{env, fs};

use self::constants::Constants;
use self::lines::Line;
use self::types::Types;

/// What one library's header becomes.
#[derive(Default)]
struct Output {
    header: String,
    /// By the name of the file that declares it.
    rust: BTreeMap<String, String>,
    types: Types,
    constants: Constants,
    lacks: Option<String>,
}

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=include");
    let mut files = BTreeMap::new();
    for entry in fs::read_dir("include")? {
        let path = entry?.path();
        let name = path.file_stem().expect("a file's name").to_string_lossy().into_owned();
        files.insert(name, lines::read(&fs::read_to_string(&path)?));
    }
    let is_spliced = |name: &str| files.values().flatten().any(|it| it.spliced() == Some(name));
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let mut table = String::new();
    for module in files.keys().filter(|name| !is_spliced(name)) {
        let mut output = Output::default();
        output.add_file(module, module, &files);
        for (name, code) in &output.rust {
            fs::write(folder.join(format!("{name}.rs")), code)?;
        }
        let (header, types) = (&output.header, &output.types.exported);
        table +=
            &format!("Toolkit {{ module: {module:?}, header: {header:?}, types: &{types:?} }},");
    }
    fs::write(folder.join("toolkits.table"), format!("&[{table}]"))
}

impl Output {
    fn add_file(&mut self, module: &str, name: &str, files: &BTreeMap<String, Vec<Line>>) {
        let mut rust = String::new();
        for line in &files[name] {
            match line.spliced() {
                Some(other) => self.add_file(module, other, files),
                None => rust += &self.add_line(module, line),
            }
        }
        self.rust.insert(name.into(), rust);
    }

    /// Returns the line's Rust.
    fn add_line(&mut self, module: &str, Line { code, words }: &Line) -> String {
        let is_function = code.ends_with(");") && !code.starts_with(['#', ' ']);
        let (c, rust) = match (code.split_once(' '), words.strip_prefix("lacks ")) {
            (None, Some(what)) => {
                self.lacks = (what != "nothing").then(|| what.into());
                return String::new();
            }
            _ if words.starts_with("variants ") => {
                let both = |name| format!("#define {name}A {name}\n#define {name}W {name}");
                (Vec::from_iter(words.split(' ').skip(1).map(both)).join("\n"), String::new())
            }
            (Some(("typedef", rest)), _) if words != "own" => {
                self.types.define(rest, words == "named")
            }
            (Some(("typedef", _)), _) => (code.clone(), String::new()),
            (Some(("const", rest)), _) if !is_function => {
                self.constants.define(rest, module, &self.types)
            }
            _ => {
                self.lacks.take_if(|_| code.starts_with("////"));
                let lacks = self.lacks.as_ref().filter(|_| is_function && words.is_empty());
                let words = lacks.map_or(words.clone(), |what| format!("lacks {what}"));
                let c = if words.is_empty() { code.clone() } else { format!("{code} //: {words}") };
                (c, String::new())
            }
        };
        self.header += &format!("\n{c}");
        rust
    }
}
