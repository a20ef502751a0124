//! The calls whose meaning depends on the machine.

use std::rc::Rc;

use super::checked::unchecked;
use super::evidence::is_lone_long;
use crate::c::{Home, Int, Kind, Node, Op, Program, Routine, Type};
use crate::library::Library;
use crate::read::target::Machine;
use crate::source::lexer::code;
use crate::source::{Remark, Sources};

/// These do something else in Microsoft's C library.
const MICROSOFTS: [&str; 4] = ["rand", "srand", "fopen", "clock"];

pub(in crate::read) fn adjust(
    program: &mut Program,
    machine: Machine,
    sources: &Sources,
    library: &Library,
) {
    let mut change = |node: Node| {
        let mut node = unchecked(node, library);
        keep_whole_pointers(&mut node);
        if machine != Machine::Linux {
            narrow_format(&mut node);
        }
        if let Op::Routine(routine) = &mut node.op
            && machine == Machine::Windows
            && MICROSOFTS.contains(&&*routine.name)
        {
            let home = Home::Runtime(format!("msvc::{}", routine.name));
            *routine = Rc::new(Routine { home, ..Routine::clone(routine) });
        }
        node
    };
    program.edit_bodies(|_, _, body| body.rewrite(&mut change));
    program
        .variables
        .iter_mut()
        .filter_map(|it| it.initial.as_mut())
        .for_each(|it| it.rewrite(&mut change));
    if machine == Machine::Linux && has_only_longs(sources) {
        note_longs_in_files(program);
    }
}

/// `SetWindowLong(window, GWL_USERDATA, (LONG) pointer)` lost nothing where it was written.
fn keep_whole_pointers(call: &mut Node) {
    if !call.routine().is_some_and(|it| it.is_stand_in()) {
        return;
    }
    for argument in
        call.parts[1..].iter_mut().filter(|it| it.ty.int().is_some_and(|it| it.bits() == 64))
    {
        let mut inner = &*argument;
        while inner.op == Op::Cast && inner.ty.int().is_some() {
            inner = &inner.parts[0];
        }
        if inner.ty.is_pointer() {
            *argument = inner.clone().converted(&argument.ty);
        }
    }
}

/// Takes the `l` out of `%ld`, in any call that has a format. A port's library gives that 64 bits.
fn narrow_format(call: &mut Node) {
    let signature = call.parts.first().and_then(|callee| callee.ty.signature());
    let Some(listed) =
        signature.filter(|it| call.op == Op::Call && it.is_variadic).map(|it| it.parameters.len())
    else {
        return;
    };
    let format = &mut call.parts[listed];
    let Some(narrow) =
        format.literal_text().map(narrowed).filter(|it| Some(&**it) != format.literal_text())
    else {
        return;
    };
    let ty = Type::from(Int::Char).array(narrow.len() + 1);
    *format = Node::new(Op::Text(narrow.into()), [], ty).converted(&format.ty);
}

fn narrowed(format: &[u8]) -> Vec<u8> {
    let (mut result, mut rest) = (Vec::new(), format);
    while let Some(&byte) = rest.split_off_first() {
        result.push(byte);
        if byte != b'%' {
            continue;
        }
        let flags = rest.iter().take_while(|it| b"-+ #*.0123456789".contains(it)).count();
        result.extend(rest.split_off(..flags).unwrap_or_default());
        let (old, new): (usize, &[u8]) = match rest {
            [b'%', ..] => (1, b"%"),
            [b'l', letter, ..] if b"diouxXnsc".contains(letter) => (1, b""),
            [b'I', b'6', b'4', ..] => (3, b"ll"),
            [b'S', ..] => (1, b"s"),
            _ => (0, b""),
        };
        result.extend(new);
        rest = &rest[old..];
    }
    result
}

/// Whether every integer of 64 bits that the program names is a plain `long`.
fn has_only_longs(sources: &Sources) -> bool {
    let own = sources.files.iter().filter(|file| !file.is_bundled);
    let tokens = Vec::from_iter(own.flat_map(|file| code(&file.original)));
    let is_wide = |at: usize| {
        tokens[at].is("long")
            || tokens[at].text.ends_with(b"64_t")
            || tokens[at].text.ends_with(b"int64")
    };
    let wide = Vec::from_iter((0..tokens.len()).filter(|&at| is_wide(at)));
    !wide.is_empty() && wide.iter().all(|&at| is_lone_long(&tokens, at))
}

fn holds_long(program: &Program, ty: &Type) -> bool {
    match &ty.innermost().kind {
        Kind::Int(int) => matches!(int, Int::I64 | Int::U64),
        Kind::Record(record) => {
            program[*record].fields.iter().any(|it| holds_long(program, &it.ty))
        }
        _ => false,
    }
}

fn note_longs_in_files(program: &mut Program) {
    let mut notes = Vec::new();
    program.bodies().for_each(|body| {
        body.walk(&mut |node| {
            let Some([bytes, ..]) = node.call_of("fread").or(node.call_of("fwrite")) else {
                return;
            };
            if bytes.same_pointer().ty.pointee().is_some_and(|it| holds_long(program, it)) {
                let message = "a `long` in a file has 8 bytes here, but had 4 on a 32-bit machine";
                let help = "if the file has 4, port with --long-32";
                notes.push(Remark::note(node.span, message, help));
            }
        })
    });
    program.notes.extend(notes);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_formats_of_a_long_are_narrowed() {
        let narrow = narrowed(b"%ld %-8.3lu %*lx %%ld %lld %lf %I64d %ls l%");
        assert_eq!(narrow, b"%d %-8.3u %*x %%ld %lld %lf %lld %s l%");
    }
}
