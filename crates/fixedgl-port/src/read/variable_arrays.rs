//! Arrays whose lengths are known only while the program runs. Each becomes a pointer to one row
//! of all its elements.

use clang_sys::*;

use super::clang::{ClangType, Cursor};
use super::reader::Reader;
use crate::c::{Binary, Node, Op, Type, VariableId};

/// The element of a variable-length array, and how many dimensions lead to it.
pub(super) fn flattened(ty: ClangType<'_>) -> Option<(ClangType<'_>, usize)> {
    let inner = || flattened(ty.element()).map(|(element, depth)| (element, depth + 1));
    match ty.kind() {
        CXType_VariableArray => inner().or(Some((ty.element(), 1))),
        CXType_ConstantArray | CXType_IncompleteArray => inner(),
        _ => None,
    }
}

/// Whether arithmetic on a value of this type would step by rows of a variable length.
pub(super) fn has_variable_rows(ty: ClangType<'_>) -> bool {
    flattened(ty.pointee()).or(flattened(ty.element())).is_some()
}

fn product(factors: &[Node], first: Node) -> Node {
    factors.iter().fold(first, |product, factor| Node::binary(Binary::Mul, product, factor.clone()))
}

impl<'a> Reader<'a> {
    /// Appends locals that keep the declaration's lengths, and returns those, outermost first.
    fn lengths(&mut self, declaration: Cursor<'a>, count: usize, out: &mut Vec<Node>) -> Vec<Node> {
        // Clang lists the innermost first, after those of the element's own type.
        let written: Vec<Cursor> = declaration.expressions().into_iter().rev().collect();
        let skipped = usize::from(
            declaration.kind() == CXCursor_ParmDecl
                && declaration.ty().kind() != CXType_IncompleteArray,
        );
        let keep = |length: &Cursor<'a>| {
            let length = self.value(*length);
            self.program.bind("length", length, out)
        };
        written.iter().skip(skipped).take(count).map(keep).collect()
    }

    /// The room for a local array, if it has a variable length.
    pub(super) fn variable_array(
        &mut self,
        variable: VariableId,
        declaration: Cursor<'a>,
        out: &mut Vec<Node>,
    ) -> Option<Node> {
        let (element, depth) = flattened(declaration.ty())?;
        let (element, lengths) = (self.ty(element), self.lengths(declaration, depth, out));
        let size =
            Node::new(Op::SizeOf(element.clone(), self.program.size_of(&element)), [], Type::SIZE);
        let (first, rows) = lengths.split_first().filter(|_| lengths.len() == depth)?;
        let bytes = Node::binary(Binary::Mul, product(rows, first.clone()), size);
        self.program[variable].ty = element.pointer();
        self.body.array_sizes.insert(variable, bytes.clone());
        self.body.row_lengths.insert(variable, rows.to_vec());
        Some(self.library.call("malloc", vec![bytes]))
    }

    /// Keeps the lengths of a parameter's rows, as they are when the function starts.
    pub(super) fn variable_parameter(
        &mut self,
        variable: VariableId,
        declaration: Cursor<'a>,
        out: &mut Vec<Node>,
    ) {
        if let Some((_, depth)) = flattened(declaration.ty()) {
            let rows = self.lengths(declaration, depth - 1, out);
            self.body.row_lengths.insert(variable, rows);
        }
    }

    /// `array[subscript]`, where that is a row with `depth` dimensions of its own.
    pub(super) fn variable_row(&self, array: Node, subscript: Node, depth: usize) -> Option<Node> {
        let lengths = self.body.row_lengths.get(&array.root()?)?;
        let offset = product(lengths.get(lengths.len().checked_sub(depth)?..)?, subscript);
        Some(Node::binary(Binary::Add, array, offset))
    }
}
