//! A `std::string` from C's text, and its single letters.

use crate::c::{Binary, Node, Op, Passing, Type};
use crate::read::reader::{Reader, unsupported};

pub(super) const LETTER: &str = "cpp::byte($0, $1)";

impl Reader<'_> {
    pub(super) fn string_of(&self, text: Node, string: &Type) -> Node {
        let text = text.decayed().same_pointer().clone();
        Node::pattern("@string", "pure", [(text, Passing::Text)], string.clone())
    }

    /// `string[index] = value`, if `target` is that.
    pub(super) fn letter_assignment(&mut self, target: &Node, value: &Node) -> Option<Node> {
        let [string, index] = target.call_of(LETTER)? else { return None };
        let (string, letter) =
            (self.address_of(string.clone()), value.clone().converted(&target.ty));
        let arguments =
            [(string, Passing::Slot), (index.clone(), Passing::Value), (letter, Passing::Value)];
        Some(Node::pattern("cpp::set_byte($0, $1, $2)", "local", arguments, target.ty.clone()))
    }

    /// `string[index] += value`, if `step` is that or the like.
    pub(in crate::read) fn letter_step(&mut self, step: &Node) -> Option<Node> {
        let (Op::Compound(op) | Op::Postfix(op), [target, rest @ ..]) = step.shape() else {
            return None;
        };
        let by = target
            .call_of(LETTER)
            .map(|_| rest.first().cloned().unwrap_or(Node::int(1, Type::INT)))?;
        let changed =
            self.letter_assignment(target, &Node::binary(*op, target.clone(), by.clone()))?;
        let undone = if *op == Binary::Add { Binary::Sub } else { Binary::Add };
        match step.op {
            _ if target.has_call() => {
                Some(unsupported(step.span, "this change to a string", step.ty.clone()))
            }
            Op::Postfix(_) => Some(Node::binary(undone, changed, by).converted(&step.ty)),
            _ => Some(changed),
        }
    }

    /// A pointer into a string could write to it, which a `String` does not allow.
    pub(super) fn string_address(&self, letter: &Node) -> Option<Node> {
        let ty = letter.call_of(LETTER).map(|_| letter.ty.pointer())?;
        Some(unsupported(letter.span, "a pointer to a letter of a `std::string`", ty))
    }
}
