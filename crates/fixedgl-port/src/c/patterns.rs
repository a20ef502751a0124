//! The code that stands for C++'s library: calls that Rust spells its own way, and counted loops.

use std::rc::Rc;

use super::operator::Binary;
use super::passing::{Home, Passing, Returns};
use super::program::Program;
use super::tree::{Node, Op, Routine, Type};

/// The pattern of an array whose elements are each worked out anew.
pub(crate) const EACH: &str = "std::array::from_fn(|_| $0)";

impl Program {
    /// A new counter, and a `for` with no body yet that takes it from `first` up to `end`.
    pub(crate) fn counter(&mut self, name: &str, [first, end]: [Node; 2]) -> (Node, Node) {
        let (label, mut start) = (self.add_label(None), Vec::new());
        let counter = self.bind(name, first.converted(&Type::SIZE), &mut start);
        let test = Node::binary(Binary::Lt, counter.clone(), end.converted(&Type::SIZE));
        let step = [counter.clone(), Node::int(1, Type::INT)];
        let step = Node::new(Op::Compound(Binary::Add), step, Type::SIZE);
        (
            counter,
            Node::statement(Op::For(label), [Node::block(start), test, Node::block(vec![step])]),
        )
    }
}

impl Node {
    /// A call that Rust spells as `pattern` does, with `$0` for the first argument.
    pub(crate) fn pattern(
        pattern: &str,
        words: &str,
        arguments: impl IntoIterator<Item = (Node, Passing)>,
        result: Type,
    ) -> Self {
        let (arguments, passings): (Vec<Node>, Vec<Passing>) = arguments.into_iter().unzip();
        let words: Vec<String> = words.split_whitespace().map(String::from).collect();
        let routine = Routine {
            name: pattern.into(),
            result: result.clone(),
            parameters: arguments.iter().map(|it| it.ty.clone()).zip(passings).collect(),
            is_variadic: false,
            home: Home::Pattern,
            returns: if pattern == "@text" || words.iter().any(|word| word == "text") {
                Returns::Str
            } else {
                Returns::Same
            },
            is_pure: words.iter().any(|word| word == "pure"),
            words,
        };
        Self::new(Op::Call, [vec![Self::of_routine(Rc::new(routine))], arguments].concat(), result)
    }

    /// Completes the loop of [`Program::counter`].
    pub(crate) fn with_body(mut self, body: Node) -> Self {
        self.parts.push(body);
        self
    }

    /// The vector, if this is its length.
    pub(crate) fn measured(&self) -> Option<&Node> {
        self.call_of("$0.len()").or_else(|| self.call_of("cpp::vector::len($0)"))?.first()
    }
}
