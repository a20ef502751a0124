//! Spells out the numbers that OpenGL reads past the end of an array or a field.

use crate::c::{Kind, Node, Op, Passing, Program, Type, is_colour};
use crate::source::Remark;

pub(super) fn gather(program: &mut Program) {
    program.edit_bodies(|program, _, body| {
        body.rewrite(&mut |mut call| {
            let Some(routine) = call.routine().cloned() else { return call };
            for index in 0..call.parts.len() - 1 {
                let arguments = &call.parts[1..];
                let is_read = routine.passing(index, &arguments[index]) == Passing::Numbers;
                let Some(count) = routine.extent(index, arguments).filter(|it| is_read && *it <= 4)
                else {
                    continue;
                };
                let Some(mut numbers) = numbers_from(program, &arguments[index], count) else {
                    continue;
                };
                let ty = numbers[0].ty.clone();
                if numbers.len() < count {
                    let is_alpha = index > 0 && is_colour(&arguments[index - 1])
                        || routine.name.starts_with("glColor");
                    program.notes.push(short_vector(&call, count, is_alpha));
                    numbers.resize(count, Node::int(is_alpha.into(), Type::INT).converted(&ty));
                }
                call.parts[index + 1] = Node::new(Op::List, numbers, ty.array(count)).decayed();
            }
            call
        });
    });
}

pub(crate) fn short_vector(call: &Node, count: usize, is_alpha: bool) -> Remark {
    let filler = if is_alpha { "an alpha of 1" } else { "0" };
    Remark::note(
        call.place_in_source(),
        format!("OpenGL reads {count} numbers here, and the array may have fewer"),
        format!("C reads whatever follows the array; the port gives {filler}"),
    )
}

/// Up to `count` places from where `pointer` points, if they are not all in one array.
fn numbers_from(program: &Program, pointer: &Node, count: usize) -> Option<Vec<Node>> {
    let element = pointer.ty.pointee()?;
    let start = pointer.same_pointer().clone().index(Node::zero(&Type::INT));
    let (mut place, mut numbers) = (&start, Vec::new());
    match start.shape() {
        _ if start.has_call() => return None,
        (Op::Index, [array, first]) if start.ty.is_number() => {
            let is_short = first
                .natural()
                .zip(array.ty.length())
                .is_some_and(|(first, length)| first + count > length);
            (is_short && !array.is_row()).then_some(())?;
        }
        _ if count == 1 && start.ty.is_number() => return None,
        _ => {}
    }
    flatten(program, start.clone(), count, &mut numbers);
    while numbers.len() < count
        && let Some(whole) =
            place.parts.first().filter(|it| place.is_place() && !it.ty.is_pointer())
    {
        let position = match place.op {
            Op::Field(_, index) => index,
            _ => place.parts[1].natural()?,
        };
        members(program, whole, position + 1, count)
            .into_iter()
            .for_each(|it| flatten(program, it, count, &mut numbers));
        place = whole;
    }
    // Behind a pointer, more may follow.
    let is_complete = numbers.len() == count
        || place.variable().is_some()
        || place.op == Op::List
        || numbers.len() == 3;
    let are_alike = numbers.iter().all(|it| it.ty == *element);
    (is_complete && are_alike && !numbers.is_empty()).then_some(numbers)
}

fn members(program: &Program, whole: &Node, first: usize, most: usize) -> Vec<Node> {
    match whole.ty.kind {
        Kind::Array(_, length) => (first..length)
            .take(most)
            .map(|it| whole.clone().index(Node::int(it as i128, Type::INT)))
            .collect(),
        Kind::Record(record) if !program[record].is_union => (first..program[record].fields.len())
            .map(|it| program.field(whole.clone(), record, it))
            .collect(),
        _ => Vec::new(),
    }
}

fn flatten(program: &Program, place: Node, count: usize, numbers: &mut Vec<Node>) {
    match &members(program, &place, 0, count)[..] {
        _ if numbers.len() == count => {}
        [] => numbers.push(place),
        inner => inner.iter().for_each(|it| flatten(program, it.clone(), count, numbers)),
    }
}
