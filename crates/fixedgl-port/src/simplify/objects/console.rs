//! Makes `printf` of what goes to `cout` and `cerr`, so that it can become `println!`.

use crate::analysis::effects::{Resource, Summaries};
use crate::c::{
    Builtin, Constant, ConstantId, Int, Kind, Node, Number, Op, Opaque, Passing, Program, Scope,
    Type,
};
use crate::library::Library;

pub(super) fn print(program: &mut Program, library: &Library, summaries: &Summaries) {
    let may_set_console = |node: &Node| {
        // After one of these, a stream no longer prints as `printf` would.
        let sets = node.routine().is_some_and(|it| it.name.starts_with("$0.set_"));
        sets && !start_of(program, node)
            .variable()
            .is_some_and(|it| program[it].ty.is_owner() && program[it].scope != Scope::Parameter)
    };
    if program.code().any(|code| code.any(&may_set_console)) {
        return;
    }
    let file = Type::from(Kind::Opaque(Opaque::File)).pointer();
    program.constants.push(Constant {
        name: "fixedgl_runtime::STDERR".into(),
        ty: file.clone(),
        value: None,
    });
    let name = Op::Named(ConstantId(program.constants.len() - 1), Number::Int(3));
    let stderr = Node::new(name, [], Type::INT).converted(&file);
    program.edit_bodies(|_, _, body| {
        body.rewrite(&mut |mut block| {
            let is_block = block.op == Op::Block;
            for statement in block.parts.iter_mut().filter(|_| is_block) {
                let mut printer = Printer {
                    library,
                    summaries,
                    stderr: &stderr,
                    file: None,
                    calls: Vec::new(),
                    format: Vec::new(),
                    values: Vec::new(),
                };
                if statement.routine().is_some() && printer.chain(statement).is_some() {
                    printer.finish();
                    *statement = Node::block(printer.calls).at(statement.span);
                }
            }
            block
        });
    });
}

/// The stream that a chain of calls starts from.
fn start_of<'a>(program: &Program, chain: &'a Node) -> &'a Node {
    match (chain.routine(), chain.parts.get(1)) {
        (Some(_), Some(inner)) if program.builtin(&inner.ty) == Some(Builtin::Stream) => {
            start_of(program, inner)
        }
        _ => chain,
    }
}

struct Printer<'a> {
    library: &'a Library,
    summaries: &'a Summaries,
    stderr: &'a Node,
    file: Option<Node>,
    calls: Vec<Node>,
    format: Vec<u8>,
    values: Vec<Node>,
}

impl Printer<'_> {
    fn chain(&mut self, call: &Node) -> Option<()> {
        let name = call.routine()?.name.as_str();
        if matches!(name, "cpp::COUT" | "cpp::CERR") {
            self.file = (name == "cpp::CERR").then(|| self.stderr.clone());
            return Some(());
        }
        self.chain(call.parts.get(1)?)?;
        match (name, call.parts.get(2)) {
            ("$0.endl()", _) => self.format.push(b'\n'),
            ("$0.put_char($1)", Some(letter)) => {
                match letter.integer().filter(|it| (1..128).contains(it)) {
                    Some(letter) => self.text(&[letter as u8]),
                    None => self.value("%c", letter.clone()),
                }
            }
            ("$0.put_str($1)", Some(value)) => self.string(value),
            ("$0.put($1)", Some(value)) => {
                let conversion = match value.ty.int() {
                    None => "%g",
                    Some(Int::I64) => "%ld",
                    Some(Int::U64 | Int::Usize) => "%lu",
                    Some(Int::U32) => "%u",
                    Some(_) => "%d",
                };
                self.value(conversion, value.clone());
            }
            _ => return None,
        }
        Some(())
    }

    fn string(&mut self, string: &Node) {
        let pointer = string.call_of("@string").map(|given| given[0].clone());
        match pointer.as_ref().and_then(Node::literal_text).filter(|it| !it.contains(&0)) {
            Some(text) => self.text(text),
            None => {
                let borrowed = [(string.clone(), Passing::Operand)];
                let text = || {
                    Node::pattern("@text", "pure whole", borrowed, Type::from(Int::Char).pointer())
                };
                self.value("%s", pointer.unwrap_or_else(text));
            }
        }
    }

    fn text(&mut self, text: &[u8]) {
        for &byte in text {
            self.format.extend(std::iter::repeat_n(byte, if byte == b'%' { 2 } else { 1 }));
        }
    }

    /// `printf` works its values out in no fixed order, and all of them before it prints.
    fn value(&mut self, conversion: &str, value: Node) {
        let effects = self.summaries.of(&value);
        let conflicts = |earlier: &Node| self.summaries.of(earlier).conflicts(&effects);
        if effects.writes.contains(&Resource::World) || self.values.iter().any(conflicts) {
            self.finish();
        }
        self.format.extend(conversion.bytes());
        self.values.push(value);
    }

    fn finish(&mut self) {
        if self.format.is_empty() {
            return;
        }
        let ty = Type::from(Int::Char).array(self.format.len() + 1);
        let format = Node::new(Op::Text(std::mem::take(&mut self.format).into()), [], ty);
        let arguments = [vec![format], std::mem::take(&mut self.values)].concat();
        self.calls.push(match &self.file {
            Some(file) => self.library.call("fprintf", [vec![file.clone()], arguments].concat()),
            None => self.library.call("printf", arguments),
        });
    }
}
