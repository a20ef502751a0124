//! Walking a node, and asking what it is.

use std::rc::Rc;

use super::ids::{FunctionId, VariableId};
use super::tree::{Node, Op, Routine};
use crate::source::Span;

impl Node {
    /// For matching on both at once.
    pub(crate) fn shape(&self) -> (&Op, &[Node]) {
        (&self.op, &self.parts)
    }

    /// Visits the node and all below it, parents first.
    pub(crate) fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Node)) {
        visit(self);
        self.parts.iter().for_each(|part| part.walk(visit));
    }

    pub(crate) fn any(&self, test: &impl Fn(&Node) -> bool) -> bool {
        test(self) || self.parts.iter().any(|part| part.any(test))
    }

    pub(crate) fn count(&self, test: &impl Fn(&Node) -> bool) -> usize {
        usize::from(test(self)) + self.parts.iter().map(|part| part.count(test)).sum::<usize>()
    }

    /// Replaces the node and all below it, children first.
    pub(crate) fn rewrite(&mut self, change: &mut impl FnMut(Node) -> Node) {
        self.parts.iter_mut().for_each(|part| part.rewrite(change));
        let span = self.span;
        *self = change(self.take()).at(span);
    }

    pub(crate) fn take(&mut self) -> Node {
        std::mem::replace(self, Node::block(Vec::new()))
    }

    /// The parts of a node whose operation fixes their number.
    pub(crate) fn into_parts<const N: usize>(self) -> [Node; N] {
        let mut parts = self.parts.into_iter();
        std::array::from_fn(|_| parts.next().unwrap_or_else(|| Node::block(Vec::new())))
    }

    /// The node's place in the source, or that of the first part that has one.
    pub(crate) fn place_in_source(&self) -> Span {
        let mut inner = self.parts.iter().map(Node::place_in_source);
        if self.span.is_known() {
            return self.span;
        }
        inner.find(|span| span.is_known()).unwrap_or_default()
    }

    pub(crate) fn variable(&self) -> Option<VariableId> {
        if let Op::Variable(variable) = self.op { Some(variable) } else { None }
    }

    /// The program's function that this calls.
    pub(crate) fn callee(&self) -> Option<FunctionId> {
        match self.shape() {
            (Op::Call, [Node { op: Op::Function(function), .. }, ..]) => Some(*function),
            _ => None,
        }
    }

    pub(crate) fn mentions(&self, variable: VariableId) -> bool {
        self.any(&|node| node.op == Op::Variable(variable))
    }

    pub(crate) fn first_todo(&self) -> Option<&Node> {
        if matches!(self.op, Op::Todo(_)) {
            Some(self)
        } else {
            self.parts.iter().find_map(Node::first_todo)
        }
    }

    pub(crate) fn has_call(&self) -> bool {
        self.any(&|node| match node.op {
            Op::Call => !node.routine().is_some_and(|routine| routine.is_pure),
            Op::Todo(_) | Op::Assign | Op::Compound(_) | Op::Postfix(_) => true,
            _ => false,
        })
    }

    /// The library's function that this calls.
    pub(crate) fn routine(&self) -> Option<&Rc<Routine>> {
        match self.shape() {
            (Op::Call, [Node { op: Op::Routine(routine), .. }, ..]) => Some(routine),
            _ => None,
        }
    }

    /// The arguments, if this calls the library's function `name`.
    pub(crate) fn call_of(&self, name: &str) -> Option<&[Node]> {
        (self.routine()?.name == name).then(|| &self.parts[1..])
    }

    /// The node without the conversions around it.
    pub(crate) fn uncast(&self) -> &Node {
        if self.op == Op::Cast { self.parts[0].uncast() } else { self }
    }

    /// The node without conversions from one pointer type to another.
    pub(crate) fn same_pointer(&self) -> &Node {
        match self.shape() {
            (Op::Cast, [inner]) if self.ty.is_pointer() && inner.ty.is_pointer() => {
                inner.same_pointer()
            }
            _ => self,
        }
    }

    /// The array or pointer and the subscript of `&base[subscript]`.
    pub(crate) fn element_address(&self) -> Option<(&Node, &Node)> {
        match self.shape() {
            (Op::Address, [place]) if place.op == Op::Index => {
                Some((&place.parts[0], &place.parts[1]))
            }
            _ => None,
        }
    }

    /// The bytes of the string literal that this points to.
    pub(crate) fn literal_text(&self) -> Option<&[u8]> {
        match self.same_pointer().element_address()? {
            (Node { op: Op::Text(text), .. }, first) if first.is_zero() => Some(text),
            _ => None,
        }
    }

    /// What a place is part of: a variable, a value, or the `Index` of a pointer.
    pub(crate) fn container(&self) -> &Node {
        match self.shape() {
            (Op::Field(..), [whole]) => whole.container(),
            (Op::Index, [array, _]) if array.ty.is_array() => array.container(),
            _ => self,
        }
    }

    /// The variable that a place or a pointer starts from, through any pointers on the way.
    pub(crate) fn root(&self) -> Option<VariableId> {
        match self.op {
            Op::Index | Op::Field(..) | Op::Address | Op::Cast => self.parts[0].root(),
            _ => self.variable(),
        }
    }

    pub(crate) fn is_place(&self) -> bool {
        matches!(self.op, Op::Variable(_) | Op::Index | Op::Field(..))
    }

    /// Whether it is only layout, such as a comment or an empty line.
    pub(crate) fn is_layout(&self) -> bool {
        matches!(self.op, Op::Comment(_) | Op::Gap)
    }

    /// Whether control never reaches the statement after this one.
    pub(crate) fn jumps(&self) -> bool {
        match self.shape() {
            (Op::Break(_) | Op::Continue(_) | Op::Return | Op::Goto(_), _) => true,
            (Op::Block, parts) => {
                let mut live = parts.iter().rev().take_while(|it| !matches!(it.op, Op::Target(_)));
                live.any(Node::jumps)
            }
            (Op::If, [_, then, otherwise]) => then.jumps() && otherwise.jumps(),
            _ => self.routine().is_some_and(|routine| routine.never_returns()),
        }
    }
}
