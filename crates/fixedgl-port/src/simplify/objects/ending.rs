//! Runs the destructors of the globals at exit, if anyone could tell.

use std::collections::HashSet;

use crate::c::{Entity, Function, FunctionId, Item, Node, Op, Program, Type};
use crate::library::Library;

pub(super) fn destroy_globals(program: &mut Program, library: &Library) {
    let mut ends = std::mem::take(&mut program.objects.at_exit);
    ends.retain(|end| shows(program, end, &mut HashSet::new()));
    ends.reverse();
    let Some(main) = program.main().filter(|_| !ends.is_empty()) else { return };
    let function = FunctionId(program.functions.len());
    program.functions.push(Function {
        name: "destroy_globals".into(),
        result: Type::VOID,
        parameters: Vec::new(),
        is_variadic: false,
        body: Node::block(ends),
        span: program[main].span,
    });
    program.units[0].items.extend([Item::Gap, Item::Entity(Entity::Function(function))]);
    let registration = library.call("atexit", vec![program.function_value(function)]);
    program[main].body.parts.insert(0, registration);
}

/// Whether the code prints or writes, and does not only free what the process is about to lose.
fn shows(program: &Program, code: &Node, seen: &mut HashSet<FunctionId>) -> bool {
    let writes =
        |name: &str| ["print", "put", "write", "endl"].iter().any(|part| name.contains(part));
    match &code.op {
        Op::Routine(routine) => writes(&routine.name),
        Op::Function(function) => {
            seen.insert(*function) && shows(program, &program[*function].body, seen)
        }
        _ => code.parts.iter().any(|part| shows(program, part, seen)),
    }
}
