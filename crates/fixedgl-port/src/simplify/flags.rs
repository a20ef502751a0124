//! Gives the type `bool` to the integers that are only used as flags.

use std::collections::HashSet;

use crate::analysis::Graph;
use crate::analysis::pointers::{Pointers, Storage};
use crate::analysis::slot::{Slot, functions_used_as_values};
use crate::c::{Alias, Binary, FunctionId, Kind, Node, Op, Passing, Program, Type};

pub(super) fn make_bools(program: &mut Program, pointers: &Pointers) {
    let flags = find(program, pointers);
    for &slot in &flags {
        let ty = as_bool(slot.ty(program));
        match slot {
            Slot::Variable(variable) => program[variable].ty = ty,
            Slot::Field(record, index) => program[record].fields[index].ty = ty,
            Slot::Result(function) => program[function].result = ty,
        }
    }
    if flags.is_empty() {
        return;
    }
    for variable in program.variable_ids() {
        if let Some(mut initial) = program[variable].initial.take() {
            initial.rewrite(&mut |node| retype(program, &flags, None, node));
            program[variable].initial = Some(stored(initial, &program[variable].ty));
        }
    }
    program.edit_bodies(|program, function, body| {
        body.rewrite(&mut |node| retype(program, &flags, Some(function), node));
    });
}

fn as_bool(ty: &Type) -> Type {
    match &ty.kind {
        Kind::Array(element, length) => Type {
            alias: ty.alias.clone().filter(|it| matches!(it, Alias::Length(_))),
            ..as_bool(element).array(*length)
        },
        _ => Type::BOOL,
    }
}

/// The flag that `1 - flag` or `flag ^ 1` toggles.
fn toggled(node: &Node) -> Option<&Node> {
    match node.shape() {
        (Op::Binary(Binary::Sub), [one, flag]) | (Op::Binary(Binary::BitXor), [flag, one]) => {
            (one.integer() == Some(1) && one.is_literal()).then_some(flag)
        }
        _ => None,
    }
}

fn find(program: &Program, pointers: &Pointers) -> HashSet<Slot> {
    let mut survey = Survey {
        program,
        links: Graph::default(),
        numbers: Vec::new(),
        tested: Vec::new(),
        function: None,
    };
    for variable in program.variable_ids() {
        if let Some(initial) = &program[variable].initial {
            survey.store(Some(Slot::Variable(variable)), initial);
        }
    }
    for function in program.function_ids() {
        survey.function = Some(function);
        survey.visit(&program[function].body);
    }
    let operators = program.objects.operators.keys().copied();
    for function in functions_used_as_values(program).into_iter().chain(operators) {
        let parameters = program[function].parameters.iter().copied().map(Slot::Variable);
        survey.numbers.extend(parameters.chain([Slot::Result(function)]));
    }
    survey.numbers.extend(Slot::all(program).filter(|&slot| {
        slot.ty(program).innermost().int().is_none()
            || match slot {
                Slot::Variable(it) => {
                    pointers.storage(program, it) == Storage::Heap || pointers.is_string(it)
                }
                Slot::Field(record, _) => {
                    pointers.is_plain_data(record) || program.objects.builtins.contains_key(&record)
                }
                Slot::Result(_) => false,
            }
    }));
    &survey.links.spread(survey.tested) - &survey.links.spread(survey.numbers)
}

struct Survey<'a> {
    program: &'a Program,
    /// Between slots that are copied to each other.
    links: Graph<Slot>,
    numbers: Vec<Slot>,
    tested: Vec<Slot>,
    function: Option<FunctionId>,
}

impl Survey<'_> {
    fn is_yes_or_no(&self, node: &Node) -> bool {
        match node.uncast().op {
            Op::Named(constant, _) => {
                let name = self.program[constant].name.to_uppercase();
                matches!(name.trim_start_matches("GL_"), "TRUE" | "FALSE")
                    && matches!(node.integer(), Some(0 | 1))
            }
            _ => node.is_literal() && matches!(node.integer(), Some(0 | 1)),
        }
    }

    fn store(&mut self, slot: Option<Slot>, value: &Node) {
        let Some(into) = slot.filter(|_| value.ty.innermost().int().is_some()) else {
            return self.visit(value);
        };
        match value.shape() {
            _ if self.is_yes_or_no(value) || value.op == Op::Zero => {}
            _ if value.ty.is_bool() => self.visit(value),
            (Op::List, parts) => parts.iter().for_each(|part| self.store(slot, part)),
            (Op::Cast, [inner]) if inner.ty.int().is_some() => self.store(slot, inner),
            (Op::Conditional, [test, branches @ ..]) => {
                self.visit(test);
                branches.iter().for_each(|branch| self.store(slot, branch));
            }
            _ => match (toggled(value), Slot::of(value)) {
                (Some(flag), _) => self.store(slot, flag),
                (_, Some(from)) => {
                    self.links.join(from, into);
                    self.operands(value);
                }
                _ => {
                    self.numbers.push(into);
                    self.visit(value);
                }
            },
        }
    }

    /// Visits a value of which only its truth matters.
    fn test(&mut self, node: &Node, counts: bool) {
        let inner = node.uncast();
        let mut is_whole = true;
        node.walk(&mut |it| is_whole &= it.op != Op::Cast || it.ty.int().is_some());
        match Slot::of(inner).filter(|_| is_whole) {
            Some(slot) => {
                self.tested.extend(counts.then_some(slot));
                self.operands(inner);
            }
            None => self.visit(node),
        }
    }

    fn visit(&mut self, node: &Node) {
        match node.shape() {
            (Op::Assign, [place, value]) => {
                self.operands(place);
                self.store(Slot::of(place), value);
            }
            (Op::Return, [value]) => self.store(self.function.map(Slot::Result), value),
            (Op::Cast, [inner]) if node.ty.is_bool() => self.test(inner, true),
            (Op::Binary(Binary::Eq | Binary::Ne), [left, right]) if self.is_yes_or_no(right) => {
                self.test(left, !right.is_literal());
            }
            (Op::Block, statements) => statements
                .iter()
                .for_each(|it| if it.op == Op::Call { self.operands(it) } else { self.visit(it) }),
            (Op::Count(_, counter, _) | Op::EachByte(_, counter), _) => {
                self.numbers.push(Slot::Variable(*counter));
                self.operands(node);
            }
            _ => {
                self.numbers.extend(Slot::of(node));
                self.operands(node);
            }
        }
    }

    /// Visits what is below a node, whose own slot the caller has dealt with.
    fn operands(&mut self, node: &Node) {
        let program = self.program;
        match (node.shape(), node.ty.record(), node.routine()) {
            ((Op::Index, [array, subscript]), ..) if array.ty.is_array() => {
                self.operands(array);
                self.visit(subscript);
            }
            ((Op::List, fields), Some(record), _) => {
                fields
                    .iter()
                    .enumerate()
                    .for_each(|(index, it)| self.store(Some(Slot::Field(record, index)), it));
            }
            ((Op::Call, [Node { op: Op::Function(function), .. }, arguments @ ..]), ..) => {
                let parameters =
                    program[*function].parameters.iter().copied().map(Slot::Variable).map(Some);
                let listed = program[*function].parameters.len()
                    - usize::from(program[*function].is_variadic);
                parameters
                    .take(listed)
                    .chain(std::iter::repeat(None))
                    .zip(arguments)
                    .for_each(|(slot, it)| self.store(slot, it));
            }
            ((_, [_, arguments @ ..]), _, Some(routine)) => {
                for (index, argument) in arguments.iter().enumerate() {
                    let takes_bool = routine.name.starts_with("gl")
                        && routine.passing(index, argument) == Passing::Integer;
                    if takes_bool || routine.is_variadic && argument.ty.int().is_some() {
                        self.test(argument, false)
                    } else {
                        self.visit(argument)
                    }
                }
            }
            ((_, parts), ..) => parts.iter().for_each(|part| self.visit(part)),
        }
    }
}

/// `value`, for a slot that has the type `ty` now.
fn stored(mut value: Node, ty: &Type) -> Node {
    match (&value.op, ty.element()) {
        _ if value.ty == *ty => value,
        (Op::List, Some(element)) => {
            value.parts.iter_mut().for_each(|part| *part = stored(part.take(), element));
            Node { ty: ty.clone(), ..value }
        }
        (Op::Cast, _) if value.parts[0].ty.int().is_some() => stored(value.parts.remove(0), ty),
        (Op::Zero, _) => Node::zero(ty),
        _ => match toggled(&value) {
            Some(flag) => stored(flag.clone(), ty).negated(),
            None => value.converted(ty),
        },
    }
}

/// A flag is read as a `bool` and converted to its old type, which the nodes above mostly undo.
fn retype(
    program: &Program,
    flags: &HashSet<Slot>,
    function: Option<FunctionId>,
    mut node: Node,
) -> Node {
    let store = |index: usize, slot: Slot, parts: &mut [Node]| {
        if flags.contains(&slot) {
            parts[index] = stored(parts[index].take(), slot.ty(program));
        }
    };
    match (node.op.clone(), node.parts.first().map(|it| it.op.clone()), node.ty.record()) {
        (Op::Assign, ..)
            if Slot::of(node.parts[0].uncast()).is_some_and(|it| flags.contains(&it)) =>
        {
            let place = node.parts[0].uncast().clone();
            let value = stored(node.parts[1].take(), &place.ty);
            return Node::assign(place, value);
        }
        (Op::Return, Some(_), _) => {
            function.into_iter().for_each(|it| store(0, Slot::Result(it), &mut node.parts))
        }
        (Op::List, _, Some(record)) => {
            (0..node.parts.len()).for_each(|it| store(it, Slot::Field(record, it), &mut node.parts))
        }
        (Op::Call, Some(Op::Function(callee)), _) => {
            let parameters = program[callee].parameters.iter().enumerate();
            parameters
                .for_each(|(index, &it)| store(index + 1, Slot::Variable(it), &mut node.parts));
        }
        (Op::Block, ..) => {
            let calls = node.parts.iter_mut().filter(|it| it.op == Op::Cast);
            calls.for_each(|it| *it = it.uncast().clone());
        }
        _ => {}
    }
    if Slot::of(&node).is_some_and(|slot| flags.contains(&slot)) {
        let old = node.ty.clone();
        node.ty = as_bool(&old);
        return if old.is_array() { node } else { node.converted(&old) };
    }
    let reads_flag = node.parts.iter().any(|part| part.uncast().ty.is_bool());
    if reads_flag && node.op != Op::Index { node.rebuilt() } else { node }
}
