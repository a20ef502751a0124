//! Reads calls. Arguments are converted by the callee's definition, whatever the caller has seen.

use std::rc::Rc;

use super::clang::Cursor;
use super::reader::Reader;
use super::reader::unsupported;
use crate::c::{Int, Kind, Node, Op, Passing, Returns, Routine, Signature, Type};
use crate::library::providers;
use crate::source::lexer::{self, Class};
use crate::source::{Remark, Span, decode};

pub(super) fn undefined(name: &str, span: Span, ty: Type) -> Node {
    let remark = if name.starts_with("glMapBuffer") {
        let help = "use the `SharedArray` that `glMapBuffer` returns in Rust, or `glBufferSubData`";
        Remark::error(span, format!("`{name}` has no translation"), help)
    } else if providers(name).is_some() {
        let help = "fixedgl provides OpenGL 1.5; remove the call, or leave it out with `#if`";
        Remark::error(span, format!("`{name}` is not available to a port"), help)
    } else {
        let help = "add the C file that defines it to the command, or write it in Rust";
        Remark::error(
            span,
            format!("`{name}` is neither in the program nor in its known libraries"),
            help,
        )
    };
    Node::todo(remark, ty)
}

impl<'a> Reader<'a> {
    /// A function's name, which is a pointer to it.
    pub(super) fn function_value(&mut self, declaration: Cursor<'a>, span: Span) -> Node {
        let name = declaration.name();
        if let Some(function) = self.function(declaration) {
            return self.program.function_value(function);
        }
        if let Some(stand_in) = self.stand_in(&name, span) {
            return stand_in;
        }
        match self.library.routine(&name) {
            Some(routine) => Node::of_routine(routine),
            None => undefined(&name, span, self.ty(declaration.ty()).pointer()),
        }
    }

    pub(super) fn call(
        &mut self,
        call: Cursor<'a>,
        callee: Cursor<'a>,
        arguments: &[Cursor<'a>],
    ) -> Node {
        let (name, mut callee) = (callee.name(), self.value(callee));
        if matches!(callee.op, Op::Todo(_))
            && let Some(extension) = self.extension_asked_for(&name)
        {
            return self.absent_call(call, &name, extension);
        }
        let arguments: Vec<Node> = arguments.iter().map(|&it| self.value(it)).collect();
        let signature = match (&callee.op, callee.ty.signature()) {
            (Op::Routine(routine), _) if routine.name == "__fixedgl_va_start" => {
                let parameters = self.body.function.map(|it| &self.program[it].parameters[..]);
                let last = parameters.unwrap_or_default().last();
                return last.map_or(callee, |&arguments| self.program.read(arguments));
            }
            (Op::Routine(routine), _) => return self.routine_call(routine.clone(), arguments),
            (Op::Todo(_), _) | (_, None) => {
                return Node { ty: self.ty(call.ty()), span: call.span(), ..callee };
            }
            (_, Some(signature)) => signature.clone(),
        };
        let is_direct = matches!(callee.op, Op::Function(_));
        if !is_direct && !signature.is_variadic && arguments.len() > signature.parameters.len() {
            // The pointer's type lists no parameters, so the call says what they are.
            let arguments: Vec<Node> =
                arguments.into_iter().map(Node::into_extra_argument).collect();
            let parameters = arguments.iter().map(|it| it.ty.clone()).collect();
            let ty = Kind::Function(Rc::new(Signature { parameters, ..signature.clone() }));
            callee = callee.converted(&Type::from(ty).pointer());
            return Node::new(Op::Call, [vec![callee], arguments].concat(), signature.result);
        }
        let mut given = arguments.into_iter();
        let mut parts = vec![callee];
        for ty in &signature.parameters {
            parts.push(given.next().map_or_else(|| Node::zero(ty), |it| it.converted(ty)));
        }
        if signature.is_variadic {
            parts.extend(given.by_ref().map(Node::into_extra_argument));
        }
        let mut surplus: Vec<Node> = given.collect();
        let call = Node::new(Op::Call, parts, signature.result.clone());
        if surplus.is_empty() {
            return call;
        }
        surplus.push(call);
        Node::new(Op::Sequence, surplus, signature.result)
    }

    /// An extension that has the command, and that the program asks OpenGL about.
    fn extension_asked_for(&self, command: &str) -> Option<&'static str> {
        let own = self.sources.files.iter().filter(|file| !file.is_bundled);
        let asks = |extension: &&str| {
            let short = extension.trim_start_matches("GL");
            own.clone().flat_map(|file| lexer::tokens(&file.original)).any(|token| {
                match token.class {
                    Class::Text => decode(token.text).contains(short.trim_start_matches('_')),
                    _ => [&b"GLEW"[..], b"GLAD_GL"]
                        .iter()
                        .any(|loader| token.text.strip_prefix(*loader) == Some(short.as_bytes())),
                }
            })
        };
        providers(command)
            .filter(|_| !command.starts_with("glMapBuffer") && !command.contains("Pointerv"))?
            .find(asks)
    }

    /// A call into a missing extension, which becomes a `panic!`: the program tests for it first.
    fn absent_call(&mut self, call: Cursor<'a>, command: &str, extension: &str) -> Node {
        let message = format!("{command} needs {extension}, which fixedgl does not have");
        let help =
            "the program asks about that first; if it makes this call anyway, the port panics";
        self.program.notes.push(Remark::note(call.span(), &message, help));
        let text = Node::new(
            Op::Text(message.as_bytes().into()),
            [],
            Type::from(Int::Char).array(message.len() + 1),
        );
        let ty = self.ty(call.ty());
        Node::new(
            Op::Sequence,
            [self.library.call("__fixedgl_panic", vec![text]), Node::zero(&ty)],
            ty,
        )
    }

    fn routine_call(&mut self, routine: Rc<Routine>, mut arguments: Vec<Node>) -> Node {
        if routine.name == "time" {
            let (now, target) = (self.library.call("__fixedgl_time", vec![]), arguments.pop());
            return match target.filter(|it| it.ty.is_pointer() && !it.is_zero()) {
                Some(target) => Node::assign(target.index(Node::zero(&Type::INT)), now),
                None => now,
            };
        }
        if routine.name.contains("GetProcAddress") {
            let name = arguments.pop().map(Node::decayed);
            let span = name.as_ref().map(Node::place_in_source).unwrap_or_default();
            return match name.as_ref().and_then(Node::literal_text).map(decode) {
                Some(name) if let Some(found) = self.library.routine(&name) => {
                    Node::of_routine(found)
                }
                Some(name) if let Some(found) = self.stand_in(&name, span) => found,
                Some(name) => {
                    let help =
                        "the port gets null here, and panics if it calls the function anyway";
                    self.program.notes.push(Remark::note(
                        span,
                        format!("fixedgl has no {name:?}"),
                        help,
                    ));
                    Node::zero(&routine.result)
                }
                None => unsupported(
                    Span::default(),
                    "a function whose name is not spelled out",
                    routine.result.clone(),
                ),
            };
        }
        let missing = routine.parameters.iter().skip(arguments.len());
        arguments.extend(missing.map(|(ty, _)| Node::zero(ty)));
        if !routine.is_variadic {
            arguments.truncate(routine.parameters.len());
        }
        let mut call = Node::call_routine(&routine, arguments);
        if routine.returns == Returns::FirstOrNull {
            call.ty = routine.parameters[0].0.clone();
        }
        for (index, argument) in call.parts[1..].iter_mut().enumerate() {
            let passing = routine.passing(index, argument);
            if matches!(passing, Passing::Numbers | Passing::Data | Passing::Source | Passing::Kept)
            {
                inline_literal(argument);
            }
        }
        call
    }
}

/// A compound literal that is only read needs no variable.
fn inline_literal(pointer: &mut Node) {
    match pointer.op {
        Op::Address | Op::Index => inline_literal(&mut pointer.parts[0]),
        Op::Sequence if pointer.ty.is_array() && pointer.parts[0].op == Op::Assign => {
            let [_, value] = pointer.parts[0].take().into_parts();
            *pointer = value;
        }
        _ => {}
    }
}
