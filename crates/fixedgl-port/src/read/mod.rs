//! Reads C and C++ into the typed tree. Nothing outside this folder sees libclang.
//!
//! 1. [`includes`] finds the files, and [`marks`] makes the names of constant macros survive.
//! 2. [`parse`] runs clang.
//! 3. [`declarations`] joins the names of all files, as a linker would.
//! 4. [`statements`], [`expressions`] and [`initialisers`] read the code. They ignore clang's
//!    implicit conversions and apply C's rules again, so a missing prototype does no harm.
//! 5. [`items`] puts declarations and comments in the order of their files.
//!
//! [`cpp`] has what each of those steps does differently for C++.
#![allow(non_upper_case_globals, reason = "the constants are libclang's")]

mod calls;
mod clang;
mod classes;
mod comments;
mod constants;
mod cpp;
mod declarations;
mod expressions;
mod generic;
mod includes;
mod initialisers;
mod items;
mod machine;
mod marks;
mod parse;
mod reader;
mod stand_ins;
mod statements;
mod target;
mod types;
mod variable_arrays;
mod visual_cpp;

use std::collections::HashSet;
use std::path::PathBuf;

use self::clang::Cursor;
use self::comments::Comments;
use self::includes::Gathered;
use self::marks::Marked;
use self::reader::{Body, Known, Reader};
use crate::c::Program;
use crate::library::{Library, PROGRAM_MARK};
use crate::report::Error;
use crate::source::{Sources, Span, limits};

/// `heap_vectors` are the C++ types of the vectors that cannot be a `Vec`.
pub(crate) fn read(
    paths: &[PathBuf],
    folders: &[PathBuf],
    definitions: &[String],
    library: &Library,
    heap_vectors: &HashSet<String>,
) -> Result<(Program, Sources), Error> {
    let mut gathered = includes::gather(paths, folders, definitions, library)?;
    machine::prepare(&mut gathered, definitions, library);
    clang::load().map_err(Error::NoClang)?;
    match read_gathered(&gathered, library, heap_vectors) {
        // Its own `main` may be in a part that `#if` leaves out.
        Err(Error::Input(_)) if machine::add_main(&mut gathered) => {
            read_gathered(&gathered, library, heap_vectors)
        }
        result => result,
    }
}

fn read_gathered(
    gathered: &Gathered,
    library: &Library,
    heap_vectors: &HashSet<String>,
) -> Result<(Program, Sources), Error> {
    let mut sources = gathered.sources.clone();
    let marked = marks::mark(&mut sources, &gathered.units, library);
    let shows_a_mark = |program: &Program| {
        let start = (PROGRAM_MARK / 1_000_000).to_string();
        let marks =
            |text: &[u8]| text.windows(5).any(|it| it[0] == b'(' && it[1..] == *start.as_bytes());
        program.code().any(|code| code.any(&|it| it.literal_text().is_some_and(marks)))
    };
    match read_with(gathered, sources, &marked, library, heap_vectors) {
        Ok((program, sources)) if !shows_a_mark(&program) => Ok((program, sources)),
        Err(error @ (Error::Input(_) | Error::NoClang(_))) => Err(error),
        // A marked macro was stringified, or is not a number, so parse again without marks.
        _ => read_with(gathered, gathered.sources.clone(), &[], library, heap_vectors),
    }
}

fn read_with(
    gathered: &Gathered,
    mut sources: Sources,
    marked: &[Marked],
    library: &Library,
    heap_vectors: &HashSet<String>,
) -> Result<(Program, Sources), Error> {
    let parsed = parse::parse(gathered, &mut sources)?;
    let skipped: Vec<Vec<Span>> = parsed.units.iter().map(clang::Unit::skipped).collect();
    let is_skipped = |span: Span| {
        let skips = |ranges: &Vec<Span>| {
            // A header that is included again is skipped whole, from its guard on.
            let is_guard = |range: &Span| {
                !gathered.units.contains(&range.file)
                    && sources.text(*range).starts_with(b"#ifndef")
            };
            ranges.iter().any(|range| range.contains(span) && !is_guard(range))
        };
        skipped.iter().any(skips)
    };
    let is_cpp = gathered.units.iter().any(|&file| sources.files[file].is_cpp());
    let new_reader = |open_signatures| Reader {
        program: Program { notes: parsed.notes.clone(), is_cpp, ..Program::default() },
        open_signatures,
        sources: &sources,
        library,
        marked,
        heap_vectors,
        comments: Comments::new(&sources, is_skipped),
        known: Known::default(),
        unit: 0,
        body: Body::default(),
        placed: Vec::new(),
        depth: 0,
        too_deep: None,
    };
    let top_levels: Vec<Vec<Cursor>> = parsed.units.iter().map(clang::Unit::top_level).collect();
    let mut reader = new_reader(Vec::new());
    reader.read_program(&top_levels)?;
    if let signatures @ [_, ..] = &types::open_signatures(&reader.program)[..] {
        reader = new_reader(signatures.to_vec());
        reader.read_program(&top_levels)?;
    }
    if let Some(span) = reader.too_deep {
        return Err(Error::Input(format!(
            "{}: the code nests past the limit of {} levels",
            sources.files[span.file].path.display(),
            limits::DEEPEST_TREE
        )));
    }
    reader.arrange(&gathered.units, &top_levels);
    machine::adjust(&mut reader.program, gathered.machine, &sources, library);
    Ok((reader.program, sources))
}
