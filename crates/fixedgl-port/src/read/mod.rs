//! Reads C into the typed tree. Nothing outside this folder sees libclang.
//!
//! 1. [`includes`] finds the files, and [`marks`] makes the names of constant macros survive.
//! 2. [`parse`] runs clang.
//! 3. [`declarations`] joins the names of all files, as a linker would.
//! 4. [`statements`], [`expressions`] and [`initialisers`] read the code. They ignore clang's
//!    implicit conversions and apply C's rules again, so a missing prototype does no harm.
//! 5. [`items`] puts declarations and comments in the order of their files.
#![allow(non_upper_case_globals, reason = "the constants are libclang's")]

mod calls;
mod clang;
mod comments;
mod constants;
mod declarations;
mod expressions;
mod generic;
mod includes;
mod initialisers;
mod items;
mod marks;
mod parse;
mod statements;
mod types;
mod variable_arrays;

use std::collections::HashMap;
use std::path::PathBuf;

use self::clang::Cursor;
use self::comments::Comments;
use self::includes::Gathered;
use self::marks::Marked;
use crate::c::{
    AliasId, ConstantId, Entity, FunctionId, Label, Node, Program, RecordId, Signature, Type,
    VariableId,
};
use crate::library::{Library, PROGRAM_MARK};
use crate::report::Error;
use crate::source::{Remark, Sources, Span, limits};

pub(crate) fn read(
    paths: &[PathBuf],
    folders: &[PathBuf],
    definitions: &[String],
    library: &Library,
) -> Result<(Program, Sources), Error> {
    let gathered = includes::gather(paths, folders, definitions, library)?;
    clang::load().map_err(Error::NoClang)?;
    let mut sources = gathered.sources.clone();
    let marked = marks::mark(&mut sources, &gathered.units, library);
    let shows_a_mark = |program: &Program| {
        let start = (PROGRAM_MARK / 1_000_000).to_string();
        let marks =
            |text: &[u8]| text.windows(5).any(|it| it[0] == b'(' && it[1..] == *start.as_bytes());
        program.code().any(|code| code.any(&|it| it.literal_text().is_some_and(marks)))
    };
    match read_with(&gathered, sources, &marked, library) {
        Ok((program, sources)) if !shows_a_mark(&program) => Ok((program, sources)),
        Err(error @ (Error::Input(_) | Error::NoClang(_))) => Err(error),
        // A marked macro was stringified, or is not a number, so parse again without marks.
        _ => read_with(&gathered, gathered.sources.clone(), &[], library),
    }
}

fn read_with(
    gathered: &Gathered,
    mut sources: Sources,
    marked: &[Marked],
    library: &Library,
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
    let new_reader = |open_signatures| Reader {
        program: Program { notes: parsed.notes.clone(), ..Program::default() },
        open_signatures,
        sources: &sources,
        library,
        marked,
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
    Ok((reader.program, sources))
}

struct Reader<'a> {
    program: Program,
    sources: &'a Sources,
    library: &'a Library,
    marked: &'a [Marked],
    comments: Comments,
    /// What a pointer type such as `void (*)()` stands for, by its result.
    open_signatures: Vec<Signature>,
    known: Known<'a>,
    /// The C file being read.
    unit: usize,
    body: Body,
    /// Where each entity is declared, and the one C file that it belongs to if it is `static`.
    placed: Vec<(Entity, Span, Option<usize>)>,
    depth: usize,
    too_deep: Option<Span>,
}

/// A name, and the C file that it is private to.
type Linked = (String, Option<usize>);

/// What has been read so far, by what identifies it in clang's tree.
#[derive(Default)]
struct Known<'a> {
    globals: HashMap<Linked, VariableId>,
    functions: HashMap<Linked, FunctionId>,
    /// The definitions in bundled headers, which are read only if the program uses them.
    on_demand: HashMap<String, Cursor<'a>>,
    /// Functions whose bodies are still to read.
    pending: Vec<(FunctionId, usize, Cursor<'a>)>,
    /// By a description of their layout, since each C file may declare the same struct again.
    records: HashMap<String, RecordId>,
    records_by_cursor: HashMap<(usize, u32, Span), RecordId>,
    /// The first definition of each tag, for C files that only point to the struct.
    tags: HashMap<String, (usize, Cursor<'a>)>,
    aliases: HashMap<String, AliasId>,
    constants: HashMap<String, ConstantId>,
    line_starts: HashMap<usize, Vec<usize>>,
    /// The macros that stand for one string, by the place of each use.
    string_macros: HashMap<(usize, usize), (String, Span)>,
}

/// The function being read.
#[derive(Default)]
struct Body {
    function: Option<FunctionId>,
    /// The offset from which comments belong to the next block.
    start: usize,
    locals: HashMap<(u32, String), VariableId>,
    labels: HashMap<String, Label>,
    breaks: Vec<Label>,
    continues: Vec<Label>,
    /// The variables that stand for its compound literals.
    literals: Vec<VariableId>,
    /// The size in bytes of each variable-length array.
    array_sizes: HashMap<VariableId, Node>,
    /// The lengths of all but the first dimension of each such array.
    row_lengths: HashMap<VariableId, Vec<Node>>,
}

impl Reader<'_> {
    /// Runs `read` one level down, unless that is too deep.
    fn nested<T>(&mut self, span: Span, read: impl FnOnce(&mut Self) -> T) -> Option<T> {
        if self.depth == limits::DEEPEST_TREE {
            self.too_deep = Some(span);
            return None;
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        Some(result)
    }

    fn is_bundled(&self, span: Span) -> bool {
        !span.is_known() || self.sources.files[span.file].is_bundled
    }
}

fn unsupported(span: Span, what: &str, ty: Type) -> Node {
    let help = "write this part in Rust by hand, or say it in standard C and port again";
    Node::todo(Remark::error(span, format!("{what} has no translation"), help), ty)
}
