//! Lists everything that the program does with pointers, and every write.

use super::origin::branches;
use crate::analysis::formats::string_written;
use crate::analysis::slot::{Slot, functions_used_as_values};
use crate::c::{Binary, Function, FunctionId, Kind, Node, Op, Passing, Program, Type};

/// A pointer's value goes into a slot.
pub(super) struct Flow<'a> {
    pub(super) into: Slot,
    pub(super) value: &'a Node,
    /// Whether it is only for the length of a call.
    pub(super) is_argument: bool,
}

#[derive(Default)]
pub(super) struct Uses<'a> {
    pub(super) flows: Vec<Flow<'a>>,
    /// Each `pointer[subscript]`, and whether its function looks for the end of a string.
    pub(super) accesses: Vec<(&'a Node, bool)>,
    pub(super) assignments: Vec<&'a Node>,
    /// The calls of the program's own functions.
    pub(super) calls: Vec<(FunctionId, &'a Node)>,
    /// The calls of libraries, and whether each could as well write into a `String`.
    pub(super) library_calls: Vec<(&'a Node, bool)>,
    /// The pointers that are compared with null.
    pub(super) tests: Vec<&'a Node>,
    /// The pairs of functions or fonts that are compared.
    pub(super) comparisons: Vec<[&'a Node; 2]>,
    /// The pointers that must be a `Ptr`: those that are cast, ordered, or stored through another.
    pub(super) escapes: Vec<&'a Node>,
    /// The strings that are only read, from their start to their end.
    pub(super) walks: Vec<&'a Node>,
    /// The slots that hold pointers, and that a pointer reaches or an unknown caller fills.
    pub(super) exposed: Vec<Slot>,
    /// The members of unions that are used.
    pub(super) overlays: Vec<&'a Node>,
}

impl<'a> Uses<'a> {
    pub(super) fn of(program: &'a Program) -> Self {
        let mut finder =
            Finder { program, uses: Self::default(), function: None, seeks_end: false };
        for variable in program.variable_ids() {
            if let Some(initial) = &program[variable].initial {
                finder.store(Some(Slot::Variable(variable)), initial, false);
                finder.visit(initial, false);
            }
        }
        for function in program.function_ids() {
            let body = &program[function].body;
            (finder.function, finder.seeks_end) = (Some(function), body.any(&seeks_end));
            finder.visit(body, false);
            if program[function].is_variadic {
                finder
                    .uses
                    .exposed
                    .extend(program[function].parameters.last().copied().map(Slot::Variable));
            }
        }
        let mut exposed = functions_used_as_values(program);
        for (call, _) in &finder.uses.library_calls {
            let sorter = typed_comparison(program, call);
            let place = exposed.iter().position(|&function| Some(function) == sorter);
            place.map(|place| exposed.swap_remove(place));
        }
        for function in exposed {
            let parameters = program[function].parameters.iter().copied().map(Slot::Variable);
            finder.uses.exposed.extend(parameters.chain([Slot::Result(function)]));
        }
        finder.uses
    }
}

/// The function of a `qsort`, if it takes pointers to the very elements.
pub(crate) fn typed_comparison(program: &Program, call: &Node) -> Option<FunctionId> {
    let [base, _, size, Node { op: Op::Function(function), .. }] = call.call_of("qsort")? else {
        return None;
    };
    let element = base.ty.pointee().filter(|it| !it.is_void())?;
    let Function { parameters, result, .. } = &program[*function];
    let fits = parameters.len() == 2
        && parameters.iter().all(|&it| program[it].ty.is_stored_as(&base.ty))
        && *result == Type::INT;
    (fits && size.natural() == Some(program.size_of(element))).then_some(*function)
}

fn seeks_end(node: &Node) -> bool {
    let is_byte = |node: &Node| node.uncast().ty.is_byte();
    match node.shape() {
        (Op::Cast, [inner]) => node.ty.is_bool() && is_byte(inner),
        (Op::Binary(Binary::Eq | Binary::Ne), [left, right]) => is_byte(left) && right.is_zero(),
        _ => node.call_of("strlen").is_some(),
    }
}

struct Finder<'a> {
    program: &'a Program,
    uses: Uses<'a>,
    function: Option<FunctionId>,
    seeks_end: bool,
}

impl<'a> Finder<'a> {
    fn store(&mut self, slot: Option<Slot>, value: &'a Node, is_argument: bool) {
        match (slot, &value.op) {
            _ if !value.ty.innermost().is_pointer() => {}
            (_, Op::List) => value.parts.iter().for_each(|part| self.store(slot, part, false)),
            (Some(into), _) => self.uses.flows.push(Flow { into, value, is_argument }),
            (None, _) => self.uses.escapes.push(value),
        }
    }

    fn visit(&mut self, node: &'a Node, is_statement: bool) {
        match node.shape() {
            (Op::Assign, [place, value]) => {
                self.uses.assignments.push(node);
                self.store(Slot::of(place), value, false);
            }
            (Op::Return, [value]) => self.store(self.function.map(Slot::Result), value, false),
            (Op::List, fields) => {
                if let Some(record) = node.ty.record() {
                    for (index, value) in fields.iter().enumerate() {
                        self.store(Some(Slot::Field(record, index)), value, false);
                    }
                }
            }
            (Op::Reinterpret, [member]) => self.store(None, member, false),
            (Op::Call, [callee, arguments @ ..]) => {
                self.call(node, callee, arguments, is_statement)
            }
            (Op::Index, [base, _])
                if base.ty.is_pointer() || base.ty.element().is_some_and(Type::is_byte) =>
            {
                self.uses.accesses.push((node, self.seeks_end));
            }
            (Op::Field(record, _), _) if self.program[*record].is_union => {
                self.uses.overlays.push(node)
            }
            (Op::Address, [place]) if place.ty.innermost().is_pointer() => {
                self.uses.exposed.extend(Slot::of(place));
            }
            (Op::EachByte(..), [text, _]) => self.uses.walks.push(text),
            (Op::Cast, [inner]) if inner.ty.is_pointer() => match node.ty.kind {
                _ if node.ty.is_bool() => self.uses.tests.push(inner),
                Kind::Void => {}
                _ if inner.ty.is_stored_as(&node.ty) || inner.ty.signature().is_some() => {}
                _ => self.uses.escapes.push(inner),
            },
            (Op::Binary(op), [left, right]) if left.ty.is_pointer() => {
                let pointee = left.ty.pointee().map(|it| &it.kind);
                let is_name = matches!(pointee, Some(Kind::Void | Kind::Function(_)));
                if is_name && matches!(op, Binary::Eq | Binary::Ne) {
                    self.uses.comparisons.push([left, right]);
                } else {
                    self.uses.escapes.extend([left, right]);
                }
            }
            _ => {}
        }
        let statements = match node.op {
            Op::Block => node.parts.len(),
            Op::Sequence => node.parts.len() - 1,
            _ => 0,
        };
        node.parts
            .iter()
            .enumerate()
            .for_each(|(index, part)| self.visit(part, index < statements));
    }

    fn call(&mut self, call: &'a Node, callee: &Node, arguments: &'a [Node], is_statement: bool) {
        let program = self.program;
        let listed = callee.ty.signature().map_or(0, |signature| signature.parameters.len());
        match callee.op {
            Op::Function(function) => {
                self.uses.calls.push((function, call));
                for (&parameter, argument) in
                    program[function].parameters.iter().zip(&arguments[..listed])
                {
                    self.store(Some(Slot::Variable(parameter)), argument, true);
                }
            }
            Op::Routine(ref routine) => {
                let functions = arguments.iter().filter(|it| it.ty.signature().is_some());
                self.uses.escapes.extend(functions.filter(|_| routine.is_stand_in()));
                for (index, argument) in arguments.iter().enumerate() {
                    if matches!(routine.passing(index, argument), Passing::Value | Passing::Stored)
                    {
                        self.store(None, argument, false);
                    }
                }
                let writes_string = is_statement && string_written(call).is_some();
                self.uses.library_calls.push((call, writes_string));
                for &parameter in
                    typed_comparison(program, call).iter().flat_map(|&it| &program[it].parameters)
                {
                    self.store(Some(Slot::Variable(parameter)), &arguments[0], true);
                }
                return;
            }
            _ => arguments[..listed].iter().for_each(|argument| self.store(None, argument, true)),
        }
        for extra in arguments[listed..].iter().filter(|it| it.ty.is_pointer()) {
            // A literal is copied for the call. Any other string may be written, or its address
            // used.
            let is_literal = branches(extra).iter().all(|branch| branch.literal_text().is_some());
            let is_printed =
                extra.ty.pointee().is_some_and(Type::is_byte) && self.only_prints(callee);
            if is_literal || is_printed { &mut self.uses.walks } else { &mut self.uses.escapes }
                .push(extra);
        }
    }

    /// Whether a variadic function does nothing with its other arguments but hand them to
    /// `vprintf`.
    fn only_prints(&self, callee: &Node) -> bool {
        let Op::Function(function) = callee.op else { return false };
        let list = self.program[function].parameters.last().map(|&it| &self.program[it].ty);
        !self.program[function].body.any(&|node| match node.shape() {
            (Op::Index, [base, _]) => Some(&base.ty) == list,
            (Op::Call, [_, given @ ..]) => {
                node.routine().is_none() && given.iter().any(|it| Some(&it.ty) == list)
            }
            _ => false,
        })
    }
}
