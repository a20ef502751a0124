//! Turns macros with arguments into functions, where a call would do just what the expansion does.

use std::collections::HashMap;

use crate::analysis::effects::{Resource, Summaries};
use crate::c::{
    Binary, Comment, Entity, Function, FunctionId, Invocation, Item, Node, Op, Program, Scope,
    Type, VariableId,
};
use crate::source::Span;

pub(super) fn make_functions(program: &mut Program, summaries: &Summaries) {
    let mut made: HashMap<Span, Vec<FunctionId>> = HashMap::new();
    program.edit_bodies(|program, _, body| {
        Outliner { program, summaries, made: &mut made }.visit(body, None)
    });
    for unit in &mut program.units {
        let replace = |item: Item| match item {
            Item::Entity(Entity::Macro(definition)) => {
                let functions = made.remove(&definition).unwrap_or_default().into_iter();
                functions.map(|function| Item::Entity(Entity::Function(function))).collect()
            }
            other => vec![other],
        };
        unit.items = std::mem::take(&mut unit.items).into_iter().flat_map(replace).collect();
    }
}

struct Outliner<'a> {
    program: &'a mut Program,
    summaries: &'a Summaries,
    /// By the macro's definition. There is one for each set of argument types.
    made: &'a mut HashMap<Span, Vec<FunctionId>>,
}

impl Outliner<'_> {
    /// The use of a macro that `node` is the whole or a statement of.
    fn invocation(&self, node: &Node, outer: Option<Span>) -> Option<Invocation> {
        let found = self.program.invocations.get(&(node.span.file, node.span.start))?;
        (found.span.contains(node.span) && Some(found.span) != outer && !node.is_layout())
            .then(|| found.clone())
    }

    /// `outer` is the use of a macro that the node lies in.
    fn visit(&mut self, node: &mut Node, outer: Option<Span>) {
        if node.op == Op::Case {
            return;
        }
        let mut rest = std::mem::take(&mut node.parts).into_iter().peekable();
        while let Some(mut part) = rest.next() {
            let Some(invocation) = self.invocation(&part, outer) else {
                self.visit(&mut part, outer);
                node.parts.push(part);
                continue;
            };
            let mut expansion = vec![part];
            while let Some(next) =
                rest.next_if(|it| node.op == Op::Block && invocation.span.contains(it.span))
            {
                expansion.push(next);
            }
            expansion.iter_mut().for_each(|it| self.visit(it, Some(invocation.span)));
            let is_statement = node.op == Op::Block;
            let is_written =
                matches!(node.op, Op::Address | Op::Assign | Op::Compound(_) | Op::Postfix(_))
                    && node.parts.is_empty();
            let is_whole = is_statement
                || expansion[0].span == invocation.span
                    && expansion[0].ty.is_number()
                    && !is_written;
            match is_whole.then(|| self.outline(&invocation, &expansion, is_statement)).flatten() {
                Some(call) => node.parts.push(call.at(invocation.span)),
                None => {
                    let comment = Comment { lines: vec![invocation.text], is_trailing: false };
                    node.parts
                        .extend(is_statement.then(|| Node::statement(Op::Comment(comment), [])));
                    node.parts.extend(expansion);
                }
            }
        }
    }

    fn outline(
        &mut self,
        invocation: &Invocation,
        expansion: &[Node],
        is_statement: bool,
    ) -> Option<Node> {
        let first = self.program.variables.len();
        let mut arguments: Vec<Option<Node>> = vec![None; invocation.arguments.len()];
        let mut body = Node::block(expansion.to_vec());
        replace_arguments(&mut body, invocation, first, &mut arguments)?;
        let arguments: Vec<Node> = arguments.into_iter().collect::<Option<_>>()?;
        if !self.is_a_function(&body, &arguments, first) {
            return None;
        }
        let result = if is_statement { Type::VOID } else { body.parts[0].ty.clone() };
        if !is_statement {
            body = Node::block(vec![Node::statement(Op::Return, body.parts)]);
        }
        let made = self.made.entry(invocation.definition).or_default();
        let known = made.iter().copied().find(|&function| {
            let Function { parameters, body: other, .. } = &self.program[function];
            let mut renamed = body.clone();
            renamed.rewrite(
                &mut |node| match node.variable().and_then(|it| it.0.checked_sub(first)) {
                    Some(index) => Node { op: Op::Variable(parameters[index]), ..node },
                    None => node,
                },
            );
            renamed == *other
        });
        let function = known.unwrap_or_else(|| {
            let named = invocation.arguments.iter().zip(&arguments);
            let parameters = named.map(|((name, _), it)| {
                self.program.add_variable(name, it.ty.clone(), Scope::Parameter)
            });
            let (name, parameters, span) =
                (invocation.name.clone(), parameters.collect(), invocation.definition);
            self.program.functions.push(Function {
                name,
                result: result.clone(),
                parameters,
                is_variadic: false,
                body,
                span,
            });
            made.push(FunctionId(self.program.functions.len() - 1));
            FunctionId(self.program.functions.len() - 1)
        });
        Some(Node::new(
            Op::Call,
            [vec![self.program.function_value(function)], arguments].concat(),
            result,
        ))
    }

    /// A call evaluates each argument once and first, and the function sees none of its caller's
    /// locals.
    fn is_a_function(&self, body: &Node, arguments: &[Node], first: usize) -> bool {
        let is_parameter = |node: &Node| node.variable().is_some_and(|it| it.0 >= first);
        let is_local = |it: VariableId| it.0 < first && self.program[it].scope != Scope::Global;
        let is_bound = body.any(&|node| match node.shape() {
            (Op::Variable(variable) | Op::Declare(variable), _) => is_local(*variable),
            (
                Op::Return
                | Op::Break(_)
                | Op::Continue(_)
                | Op::Goto(_)
                | Op::Target(_)
                | Op::Case,
                _,
            ) => true,
            (Op::Address | Op::Assign | Op::Compound(_) | Op::Postfix(_), [place, ..]) => {
                is_parameter(place.container())
            }
            _ => matches!(node.op, Op::Todo(_)),
        });
        let writes = body.any(&|node| match node.routine() {
            Some(routine) => routine.parameters.iter().any(|(_, passing)| passing.writes()),
            None => matches!(node.op, Op::Call | Op::Assign | Op::Compound(_) | Op::Postfix(_)),
        });
        // With a body that writes, an argument may read only the locals that no pointer reaches.
        let is_private = |it: VariableId| {
            !self.program[it].lasts()
                && !self.program[it].ty.is_array()
                && !self.summaries.is_addressed(it)
        };
        let is_steady = |argument: &Node| {
            !argument.any(&|it| matches!(it.op, Op::Function(_)))
                && self
                    .summaries
                    .of(argument)
                    .reads
                    .iter()
                    .all(|read| matches!(read, Resource::Variable(it) if is_private(*it)))
        };
        let may_fail = |it: &Node| {
            it.any(&|node| match node.op {
                Op::Binary(Binary::Div | Binary::Rem) => !node.ty.is_float(),
                _ => node.op == Op::Index,
            })
        };
        let is_pure = |it: &Node| {
            !it.any(&|node| match node.shape() {
                (Op::Call, [Node { op: Op::Function(callee), .. }, ..]) => {
                    !self.made.values().flatten().any(|it| it == callee)
                        || self.program[*callee].body.has_call()
                }
                (Op::Call, _) => !node.routine().is_some_and(|routine| routine.is_pure),
                (op, _) => {
                    matches!(op, Op::Assign | Op::Compound(_) | Op::Postfix(_) | Op::Todo(_))
                }
            })
        };
        let fits = |(index, argument): (usize, &Node)| {
            (argument.ty.is_number() || argument.ty.is_pointer() || argument.ty.record().is_some())
                && is_pure(argument)
                && (!writes || is_steady(argument))
                && (!may_fail(argument) || always_reads(body, VariableId(first + index)))
        };
        !is_bound && !body.parts.iter().all(is_parameter) && arguments.iter().enumerate().all(fits)
    }
}

fn always_reads(node: &Node, variable: VariableId) -> bool {
    let certain = match node.op {
        Op::Conditional | Op::And | Op::Or | Op::If | Op::Switch(_) | Op::For(_) => 1,
        _ => node.parts.len(),
    };
    node.variable() == Some(variable)
        || node.parts[..certain].iter().any(|it| always_reads(it, variable))
}

/// Puts variable `first + n` in the place of argument `n`. `None` if its copies differ.
fn replace_arguments(
    node: &mut Node,
    invocation: &Invocation,
    first: usize,
    found: &mut [Option<Node>],
) -> Option<()> {
    let index = invocation.arguments.iter().position(|(_, span)| span.contains(node.span));
    let Some(index) = index.filter(|_| node.span.is_known() && is_in_order(node)) else {
        return node
            .parts
            .iter_mut()
            .try_for_each(|it| replace_arguments(it, invocation, first, found));
    };
    // An array that is indexed is passed as a pointer.
    let argument = node.take().decayed();
    *node = Node::new(Op::Variable(VariableId(first + index)), [], argument.ty.clone());
    (*found[index].get_or_insert_with(|| argument.clone()) == argument).then_some(())
}

/// Whether the parts follow each other in the source, as two copies of one argument do not.
fn is_in_order(node: &Node) -> bool {
    let spans: Vec<Span> =
        node.parts.iter().map(Node::place_in_source).filter(|it| it.is_known()).collect();
    spans.windows(2).all(|pair| pair[0].end <= pair[1].start) && node.parts.iter().all(is_in_order)
}
