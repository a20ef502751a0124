//! Picks the operators that become Rust's, which take their operands by value.

use std::collections::{HashMap, HashSet};

use super::escapes::Escapes;
use crate::analysis::effects::{Resource, Summaries};
use crate::analysis::lending::Lending;
use crate::analysis::slot::functions_used_as_values;
use crate::c::{FunctionId, Node, Op, Program, Type, VariableId};

/// A larger operand stays a reference, and its operator a method with a name.
const LARGEST_OPERAND: usize = 128;

pub(super) fn pass_values(program: &mut Program, summaries: &Summaries) {
    let (escapes, values) = (Escapes::of(program), functions_used_as_values(program));
    let lending = Lending::new(program, summaries);
    let mut operators: Vec<(FunctionId, String)> = program.objects.operators.drain().collect();
    operators.sort();
    let (mut copied, mut signatures) = (HashMap::new(), HashSet::new());
    for (function, sign) in operators.into_iter().filter(|it| !values.contains(&it.0)) {
        let parameters = &program[function].parameters;
        let (changes_first, result) = (sign.len() == 2, &program[function].result);
        let is_arithmetic =
            matches!(sign.trim_end_matches('='), "+" | "-" | "*" | "/" | "%" | "^" | "&" | "|");
        let has_shape = parameters.len() == 2 && changes_first == result.is_void() || sign == "-";
        if !is_arithmetic
            || !has_shape
            || result.is_pointer()
            || changes_first && !program.is_reference(parameters[0])
        {
            continue;
        }
        let operand = |it: VariableId| match program[it].ty.pointee() {
            Some(referent) if program.is_reference(it) => referent.clone(),
            _ => program[it].ty.clone(),
        };
        let by_value = &parameters[usize::from(changes_first)..];
        let can_copy = |&it: &VariableId| {
            is_small(program, &operand(it))
                && (!program.is_reference(it) || lending.may_copy(it) && !escapes.has(it))
        };
        // Rust lets a port implement a trait only if one of the types is its own.
        let types: Vec<Type> = parameters.iter().map(|&it| operand(it)).collect();
        let is_own = |it: &Type| it.record().is_some_and(|it| program[it].home.is_none());
        let writes_outside = summaries.of_function(function).writes.contains(&Resource::World);
        if by_value.iter().all(can_copy)
            && types.iter().any(is_own)
            && !writes_outside
            && signatures
                .insert(format!("{sign} {:?}", Vec::from_iter(types.iter().map(|it| &it.kind))))
        {
            copied.extend(
                by_value
                    .iter()
                    .filter(|&&it| program.is_reference(it))
                    .map(|&it| (it, operand(it))),
            );
            program.objects.operators.insert(function, sign);
        }
    }
    for (&parameter, ty) in &copied {
        program[parameter].ty = ty.clone();
        program.objects.references.remove(&parameter);
    }
    program.rewrite_code(|program, mut node| match (node.variable(), node.callee()) {
        (Some(parameter), _) if copied.contains_key(&parameter) => {
            program.read(parameter).address()
        }
        (_, Some(function)) if program.objects.operators.contains_key(&function) => {
            let given = node.parts.split_off(1).into_iter().zip(&program[function].parameters);
            let value = |(pointer, parameter): (Node, _)| match copied.contains_key(parameter) {
                true => super::chaining::with_statements_outside(pointer.pointee()),
                false => pointer,
            };
            program.call(function, given.map(value).collect())
        }
        _ if matches!(node.op, Op::Index | Op::Address) => node.rebuilt(),
        _ => node,
    });
}

fn is_small(program: &Program, ty: &Type) -> bool {
    let is_not_copy =
        |it: &Type| it.is_pointer() || program.builtin(it).is_some() && !program.is_glam(it);
    program.size_of(ty) <= LARGEST_OPERAND && !program.contains(ty, &is_not_copy)
}
