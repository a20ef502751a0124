//! The state of the reading, and the helpers that all its parts use.

use std::collections::{HashMap, HashSet};

use super::clang::{ClangType, Cursor};
use super::classes::{Classes, Frame};
use super::comments::Comments;
use super::marks::Marked;
use crate::c::{
    AliasId, ConstantId, Entity, FunctionId, Label, Node, Program, RecordId, Signature, Type,
    VariableId,
};
use crate::library::Library;
use crate::source::{Remark, Sources, Span, limits};

pub(super) struct Reader<'a> {
    pub(super) program: Program,
    pub(super) sources: &'a Sources,
    pub(super) library: &'a Library,
    pub(super) marked: &'a [Marked],
    pub(super) heap_vectors: &'a HashSet<String>,
    pub(super) comments: Comments,
    /// What a pointer type such as `void (*)()` stands for, by its result.
    pub(super) open_signatures: Vec<Signature>,
    pub(super) known: Known<'a>,
    /// The C file being read.
    pub(super) unit: usize,
    pub(super) body: Body<'a>,
    /// Where each entity is declared, and the one C file that it belongs to if it is `static`.
    pub(super) placed: Vec<(Entity, Span, Option<usize>)>,
    pub(super) depth: usize,
    pub(super) too_deep: Option<Span>,
}

/// A name, and the C file that it is private to.
pub(super) type Linked = (String, Option<usize>);

/// What has been read so far, by what identifies it in clang's tree.
#[derive(Default)]
pub(super) struct Known<'a> {
    pub(super) globals: HashMap<Linked, VariableId>,
    pub(super) functions: HashMap<Linked, FunctionId>,
    /// The definitions in bundled headers, which are read only if the program uses them.
    pub(super) on_demand: HashMap<String, Cursor<'a>>,
    /// The declarations of the functions of `fixedgl-toolkits`, each with its C file.
    pub(super) stand_ins: HashMap<String, (usize, Cursor<'a>)>,
    /// Functions whose bodies are still to read.
    pub(super) pending: Vec<(FunctionId, usize, Cursor<'a>)>,
    /// By a description of their layout, since each C file may declare the same struct again.
    pub(super) records: HashMap<String, RecordId>,
    pub(super) records_by_cursor: HashMap<(usize, u32, Span), RecordId>,
    /// The first definition of each tag, for C files that only point to the struct.
    pub(super) tags: HashMap<String, (usize, Cursor<'a>)>,
    pub(super) aliases: HashMap<String, AliasId>,
    pub(super) constants: HashMap<String, ConstantId>,
    pub(super) line_starts: HashMap<usize, Vec<usize>>,
    /// The macros that stand for one string, by the place of each use.
    pub(super) string_macros: HashMap<(usize, usize), (String, Span)>,
    pub(super) classes: Classes<'a>,
}

/// The function being read.
#[derive(Default)]
pub(super) struct Body<'a> {
    pub(super) function: Option<FunctionId>,
    pub(super) result: Option<ClangType<'a>>,
    pub(super) frame: Frame,
    /// The offset from which comments belong to the next block.
    pub(super) start: usize,
    pub(super) locals: HashMap<(u32, String), VariableId>,
    pub(super) labels: HashMap<String, Label>,
    pub(super) breaks: Vec<Label>,
    pub(super) continues: Vec<Label>,
    /// The variables that stand for its compound literals.
    pub(super) literals: Vec<VariableId>,
    /// The size in bytes of each variable-length array.
    pub(super) array_sizes: HashMap<VariableId, Node>,
    /// The lengths of all but the first dimension of each such array.
    pub(super) row_lengths: HashMap<VariableId, Vec<Node>>,
}

impl Reader<'_> {
    /// Runs `read` one level down, unless that is too deep.
    pub(super) fn nested<T>(&mut self, span: Span, read: impl FnOnce(&mut Self) -> T) -> Option<T> {
        if self.depth == limits::DEEPEST_TREE {
            self.too_deep = Some(span);
            return None;
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        Some(result)
    }

    pub(super) fn is_bundled(&self, span: Span) -> bool {
        !span.is_known() || self.sources.files[span.file].is_bundled
    }
}

pub(super) fn unsupported(span: Span, what: &str, ty: Type) -> Node {
    let help = "write this part in Rust by hand, or say it in standard C and port again";
    Node::todo(Remark::error(span, format!("{what} has no translation"), help), ty)
}
