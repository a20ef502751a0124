//! Writes a small function wherever C uses one function as if it had another's signature.

use std::rc::Rc;

use crate::c::{
    Entity, Function, FunctionId, Int, Item, Kind, Node, Op, Passing, Program, Scope, Signature,
    Type,
};

pub(super) fn insert(program: &mut Program) {
    let mut made = Vec::new();
    program.edit_bodies(|program, _, body| {
        body.rewrite(&mut choose_outside);
        visit(program, body, &mut made);
    });
    for variable in program.variable_ids() {
        if let Some(mut initial) = program[variable].initial.take() {
            visit(program, &mut initial, &mut made);
            program[variable].initial = Some(initial);
        }
    }
}

/// `(c ? f : g)(x)` becomes `c ? f(x) : g(x)`, and likewise a choice of callback.
fn choose_outside(call: Node) -> Node {
    let is_choice = |part: &Node| part.op == Op::Conditional && part.ty.signature().is_some();
    let at =
        call.parts.iter().position(is_choice).filter(|&at| at == 0 || call.routine().is_some());
    let Some(at) = at.filter(|_| call.op == Op::Call) else { return call };
    let [test, then, otherwise] = call.parts[at].clone().into_parts();
    let with = |choice: Node| {
        let mut call = call.clone();
        call.parts[at] = if at == 0 { choice } else { choice.same_pointer().clone() };
        choose_outside(match call.routine().cloned() {
            Some(routine) => {
                Node::call_routine(&routine, call.parts.split_off(1)).converted(&call.ty)
            }
            None => call,
        })
    };
    Node::new(Op::Conditional, [test, with(then), with(otherwise)], call.ty.clone())
}

type Made = Vec<(Op, Signature, FunctionId)>;

fn visit(program: &mut Program, node: &mut Node, made: &mut Made) {
    let call =
        node.routine().cloned().map(|routine| (routine, node.parts.get(2).and_then(Node::integer)));
    let is_call = node.op == Op::Call;
    for (index, part) in node.parts.iter_mut().enumerate() {
        let Some((routine, which)) = call
            .as_ref()
            .filter(|(it, _)| index > 0 && it.passing(index - 1, part) == Passing::Callback)
        else {
            if !(is_call && index == 0 && part.parts.is_empty()) {
                visit(program, part, made);
            }
            continue;
        };
        let wanted = match routine.name.as_str() {
            "qsort" | "bsearch" => Some(signature(Type::INT, vec![Type::VOID.pointer(); 2])),
            name if name.starts_with("glut") || name == "atexit" => {
                routine.parameters[index - 1].0.signature().cloned()
            }
            _ => which.map(glu_callback),
        };
        let (Some(wanted), Op::Function(_) | Op::Routine(_)) = (wanted, &part.op) else {
            visit(program, part, made);
            continue;
        };
        // The Rust side casts pointers itself, and a library's function takes any number.
        let agrees = |(one, other): (&Type, &Type)| match part.op {
            Op::Routine(_) => {
                one.is_number() && other.is_number() && !routine.name.starts_with('a')
            }
            _ => one.is_stored_as(other) || one.is_pointer() && other.is_pointer(),
        };
        let fits = part.ty.signature().is_some_and(|own| {
            own.result == wanted.result
                && own.parameters.len() == wanted.parameters.len()
                && own.parameters.iter().zip(&wanted.parameters).all(agrees)
        });
        if !fits {
            *part = adapter(program, part, &wanted, made);
        }
    }
    let (Some(wanted), Some(own)) = (node.ty.signature(), node.same_pointer().ty.signature())
    else {
        return;
    };
    let inner = node.same_pointer();
    let must_adapt =
        matches!(inner.op, Op::Routine(_)) || matches!(inner.op, Op::Function(_)) && own != wanted;
    if must_adapt && own.parameters.len() <= wanted.parameters.len() && !own.is_variadic {
        *node = adapter(program, inner, wanted, made);
    }
}

fn signature(result: Type, parameters: Vec<Type>) -> Signature {
    Signature { result, parameters, is_variadic: false }
}

/// The C signature of the GLU callback that has this number.
pub(crate) fn glu_callback(which: i128) -> Signature {
    let (data, code) = (Type::VOID.pointer(), Type::from(Int::U32));
    let (plain, has_data) = if matches!(which, 100_106..=100_111 | 100_170..=100_175) {
        (which - 6, true)
    } else {
        (which, false)
    };
    let mut parameters = match plain {
        100_100 | 100_103 | 100_164 => vec![code],
        100_101 => vec![data.clone()],
        100_104 => vec![Int::U8.into()],
        100_105 => vec![data.clone(); 4],
        100_165..=100_168 => vec![Type::F32.pointer()],
        _ => Vec::new(),
    };
    parameters.extend(has_data.then_some(data));
    signature(Type::VOID, parameters)
}

fn adapter(program: &mut Program, target: &Node, wanted: &Signature, made: &mut Made) -> Node {
    let known = made.iter().find(|(op, signature, _)| *op == target.op && signature == wanted);
    if let Some(&(.., function)) = known {
        return program.function_value(function);
    }
    let own = target.ty.signature().unwrap_or(wanted);
    let (name, names): (String, Vec<String>) = match &target.op {
        Op::Function(it) => (
            program[*it].name.clone(),
            program[*it].parameters.iter().map(|&it| program[it].name.clone()).collect(),
        ),
        Op::Routine(routine) => (routine.name.clone(), Vec::new()),
        _ => return target.clone(),
    };
    let named = wanted.parameters.iter().zip(names.into_iter().chain(('a'..).map(String::from)));
    let parameters: Vec<_> =
        named.map(|(ty, name)| program.add_variable(&name, ty.clone(), Scope::Parameter)).collect();
    let argument = |(index, ty): (usize, &Type)| {
        parameters.get(index).map_or(Node::zero(ty), |&it| program.read(it).converted(ty))
    };
    let arguments: Vec<Node> = own.parameters.iter().enumerate().map(argument).collect();
    let call = match &target.op {
        Op::Routine(routine) => Node::call_routine(routine, arguments),
        _ => Node::new(Op::Call, [vec![target.clone()], arguments].concat(), own.result.clone()),
    };
    let result = wanted.result.clone();
    let body = match (result.is_void(), call.ty.is_void()) {
        (true, _) => vec![call],
        (false, true) => vec![call, Node::statement(Op::Return, [Node::zero(&result)])],
        (false, false) => vec![Node::statement(Op::Return, [call.converted(&result)])],
    };
    let (name, body, function) =
        (format!("{name}_callback"), Node::block(body), FunctionId(program.functions.len()));
    program.functions.push(Function {
        name,
        result,
        parameters,
        is_variadic: false,
        body,
        span: target.span,
    });
    made.push((target.op.clone(), wanted.clone(), function));
    program.units[0].items.extend([Item::Gap, Item::Entity(Entity::Function(function))]);
    let ty = Type::from(Kind::Function(Rc::new(wanted.clone()))).pointer();
    Node { ty, ..program.function_value(function) }
}
