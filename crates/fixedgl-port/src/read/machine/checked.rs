//! Microsoft's functions that are also told the size of a buffer, such as `strcpy_s`.
//!
//! In C++ the size may be left out, so no one prototype fits. A port checks every access in any
//! case, so each becomes the plain function.

use crate::c::{Int, Node, Op, Type};
use crate::library::Library;
use crate::read::reader::unsupported;

pub(super) fn unchecked(node: Node, library: &Library) -> Node {
    let routine = node.routine().filter(|it| !it.is_stand_in());
    let Some(name) = routine.and_then(|it| it.name.strip_suffix("_s")) else { return node };
    let (plain, arguments) = plain_call(name.trim_start_matches('_'), node.parts[1..].to_vec());
    if library.routine(plain).is_none_or(|it| it.parameters.len() > arguments.len()) {
        return unsupported(node.span, "a call that lacks an argument", node.ty);
    }
    let call = library.call(plain, arguments).at(node.span);
    match name.starts_with("str") {
        // They return 0 for success.
        true => Node::new(Op::Sequence, [call, Node::zero(&Type::INT)], Type::INT).at(node.span),
        false => call,
    }
}

fn plain_call(name: &str, mut arguments: Vec<Node>) -> (&str, Vec<Node>) {
    let is_size = |at: usize| arguments.get(at).is_some_and(|it| it.ty.is_number());
    let has_size = is_size(1);
    match (name, &arguments[..]) {
        ("sprintf", _) if has_size => return ("snprintf", arguments),
        ("vsprintf", _) if has_size => return ("vsnprintf", arguments),
        // After the size comes a count, which is most often _TRUNCATE.
        ("snprintf" | "vsnprintf", _) if is_size(2) => _ = arguments.remove(2),
        ("scanf" | "sscanf" | "fscanf", _) => arguments.retain(|it| !it.ty.is_number()),
        // Unlike `strncpy`, it always ends the string. To `%.*s`, _TRUNCATE is no limit.
        ("strncpy", [to, sizes @ .., from, count]) => {
            let format =
                Node::new(Op::Text(b"%.*s"[..].into()), [], Type::from(Int::Char).array(5));
            let rest = [format, count.clone().converted(&Type::INT), from.clone()];
            let plain = if has_size { "snprintf" } else { "sprintf" };
            return (plain, [std::slice::from_ref(to), sizes, &rest].concat());
        }
        ("strcpy" | "strcat", _) if has_size => _ = arguments.remove(1),
        _ => {}
    }
    (name, arguments)
}
