//! A constructor returns its object, as Rust's do. One that gives away the object's address must
//! build it in its place instead.

use super::escapes::Escapes;
use crate::analysis::slot::Slot;
use crate::c::{EACH, FunctionId, Node, Op, Program, Role, Scope, Type, VariableId};
use crate::library::Library;

pub(super) fn settle(program: &mut Program, library: &Library) {
    // Building a field in its place gives away the address of the object around it too.
    loop {
        let escapes = Escapes::of(program);
        let found: Vec<_> =
            constructors(program).into_iter().filter(|it| escapes.has(it.1)).collect();
        if found.is_empty() {
            break;
        }
        found
            .into_iter()
            .for_each(|(function, this)| build_in_place(program, library, function, this));
    }
    for (function, this) in constructors(program) {
        let mut body = program[function].body.take();
        gather_fields(program, &mut body.parts, this);
        program[function].body = body;
    }
}

/// Each with its `this`.
fn constructors(program: &Program) -> Vec<(FunctionId, VariableId)> {
    let this = |function: FunctionId| {
        program[function].body.parts.iter().find_map(|it| match it.op {
            Op::Declare(variable) if program[variable].name == "this" => Some((function, variable)),
            _ => None,
        })
    };
    program
        .function_ids()
        .filter(|&it| program.role(it) == Some(Role::Constructor))
        .filter_map(this)
        .collect()
}

fn build_in_place(
    program: &mut Program,
    library: &Library,
    function: FunctionId,
    this: VariableId,
) {
    let class = std::mem::replace(&mut program[function].result, Type::VOID);
    (program[this].ty, program[this].scope) = (class.pointer(), Scope::Parameter);
    program.objects.references.insert(this);
    program.objects.members.entry(function).and_modify(|it| it.role = Role::Method);
    program[function].parameters.insert(0, this);
    program[function].name = "construct".into();
    let object = program.read(this).pointee();
    program[function].body.rewrite(&mut |node| match node.op {
        Op::Variable(variable) if variable == this => object.clone(),
        Op::Declare(variable) if variable == this => Node::block(Vec::new()),
        Op::Return => Node::statement(Op::Return, []),
        _ => node.rebuilt(),
    });

    // A global is built at the start of `main`, like a local.
    for variable in program.variable_ids() {
        let calls_it = |it: &Node| it.any(&|it| it.callee() == Some(function));
        if let Some(initial) = program[variable].initial.take_if(|it| calls_it(it)) {
            let start = Node::assign(program.read(variable), initial);
            program[variable].initial = Some(Node::after(vec![start], program.read(variable)));
        }
    }
    let builder = Builder { library, function };
    program.edit_bodies(|program, _, body| builder.visit(program, body));
    for variable in program.variable_ids() {
        if let Some(mut initial) = program[variable].initial.take() {
            builder.visit(program, &mut initial);
            program[variable].initial = Some(initial);
        }
    }
}

struct Builder<'a> {
    library: &'a Library,
    function: FunctionId,
}

impl Builder<'_> {
    fn is_built(&self, value: &Node) -> bool {
        let is_whole = matches!(value.op, Op::List) || value.call_of(EACH).is_some();
        value.callee() == Some(self.function) && !value.ty.is_void()
            || is_whole && value.parts.iter().any(|it| self.is_built(it))
            || value.op == Op::Sequence && value.parts.last().is_some_and(|it| self.is_built(it))
    }

    fn visit(&self, program: &mut Program, node: &mut Node) {
        let mut statements = Vec::new();
        let result = match node.shape() {
            (Op::Assign, [place, value]) if self.is_built(value) => {
                self.build(program, place.clone(), value.clone(), &mut statements);
                place.clone()
            }
            (Op::Call, [_, value])
                if node.call_of("Ptr::new($0)").is_some() && self.is_built(value) =>
            {
                let size = Node::new(
                    Op::SizeOf(value.ty.clone(), program.size_of(&value.ty)),
                    [],
                    Type::SIZE,
                );
                let block = self.library.call("malloc", vec![size]).converted(&node.ty);
                let object = program.bind("object", block, &mut statements);
                self.build(program, object.clone().pointee(), value.clone(), &mut statements);
                object
            }
            _ if self.is_built(node) => {
                let variable = program.add_variable("object", node.ty.clone(), Scope::Local);
                statements.push(Node::statement(Op::Declare(variable), []));
                self.build(program, program.read(variable), node.take(), &mut statements);
                program.read(variable)
            }
            _ => return node.parts.iter_mut().for_each(|part| self.visit(program, part)),
        };
        statements.iter_mut().for_each(|it| self.visit(program, it));
        *node = Node::after(statements, result).at(node.span);
    }

    fn build(&self, program: &mut Program, place: Node, mut value: Node, out: &mut Vec<Node>) {
        match (&value.op, value.ty.length()) {
            _ if !self.is_built(&value) => out.push(Node::assign(place, value)),
            (Op::Sequence, _) => {
                let last = value.parts.remove(value.parts.len() - 1);
                out.append(&mut value.parts);
                self.build(program, place, last, out);
            }
            (Op::List, _) => {
                for (index, part) in value.parts.into_iter().enumerate() {
                    let inner = match place.ty.record() {
                        Some(record) => program.field(place.clone(), record, index),
                        None => place.clone().index(Node::int(index as i128, Type::INT)),
                    };
                    self.build(program, inner, part, out);
                }
            }
            (_, Some(length)) => {
                let range = [0, length].map(|it| Node::int(it as i128, Type::SIZE));
                let (counter, head) = program.counter("i", range);
                let mut body = Vec::new();
                self.build(program, place.index(counter), value.parts.remove(1), &mut body);
                out.push(head.with_body(Node::block(body)));
            }
            _ => {
                let arguments = [vec![place.address()], value.parts.split_off(1)].concat();
                out.push(program.call(self.function, arguments));
            }
        }
    }
}

/// Makes one struct expression of the first assignments to the object's fields.
fn gather_fields(program: &Program, statements: &mut Vec<Node>, this: VariableId) {
    let (Some(record), Some(start)) =
        (program[this].ty.record(), statements.iter().position(|it| it.op == Op::Declare(this)))
    else {
        return;
    };
    let mut values: Vec<Node> =
        program[record].fields.iter().map(|it| Node::zero(&it.ty)).collect();
    let (mut gathered, mut last_call) = (Vec::new(), None);
    for (at, statement) in
        statements.iter().enumerate().skip(start + 1).filter(|it| !it.1.is_layout())
    {
        let (Op::Assign, [place, value]) = statement.shape() else { break };
        let (Some(Slot::Field(_, index)), [whole]) = (Slot::of(place), &place.parts[..]) else {
            break;
        };
        // The fields of a struct expression are worked out in their own order.
        let is_in_order = last_call.is_none_or(|last| last < index)
            && (!value.has_call() || gathered.iter().all(|&(_, it)| it < index));
        let has_statements =
            value.any(&|it| matches!(it.op, Op::Sequence | Op::Assign | Op::Todo(_)));
        if whole.variable() != Some(this)
            || value.mentions(this)
            || values[index].has_call()
            || !is_in_order
            || has_statements
        {
            break;
        }
        last_call = last_call.max(value.has_call().then_some(index));
        values[index] = value.clone();
        gathered.push((at, index));
    }
    if let Some(&(last, _)) = gathered.last() {
        statements[last] =
            Node::assign(program.read(this), Node::new(Op::List, values, program[this].ty.clone()));
        gathered.iter().rev().skip(1).for_each(|&(at, _)| _ = statements.remove(at));
    }
}
