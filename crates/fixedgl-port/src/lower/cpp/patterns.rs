//! Calls of the C++ library, which its headers spell as expressions of Rust's.

use crate::c::{Node, Op, Passing, Routine, Type};
use crate::lower::lowerer::{Lowerer, Result};
use crate::lower::places::{Taker, borrow};
use crate::lower::types::primitive;
use crate::rust::{Expr, Kind, filled};

impl Lowerer<'_> {
    pub(in crate::lower) fn pattern_call(&mut self, call: &Node, routine: &Routine) -> Result {
        // A question about a global holds its lock no longer than the answer takes.
        let asked = call
            .parts
            .get(1)
            .filter(|_| routine.is_pure && routine.parameters.len() == 1 && call.ty.is_number());
        match asked.filter(|it| routine.passing(0, it) == Passing::Operand) {
            Some(operand) => {
                self.briefly_locked(operand, |this| this.bare_pattern_call(call, routine))
            }
            None => self.bare_pattern_call(call, routine),
        }
    }

    fn bare_pattern_call(&mut self, call: &Node, routine: &Routine) -> Result {
        let pattern = routine.name.as_str();
        match (pattern, &call.parts[1..]) {
            ("@list", [items]) => {
                return Ok(match self.value(items, None)? {
                    list if list.kind == Kind::Array => {
                        Expr::new(Kind::Macro("vec".into()), [list])
                    }
                    array => Expr::call("Vec::from", [array]),
                });
            }
            ("$0.push_str($1)", [_, more])
                if let Some(&[letter @ 0..128]) =
                    more.call_of("@string").and_then(|it| it[0].literal_text()) =>
            {
                let letter = Expr::literal(format!("{:?}", char::from(letter)));
                return Ok(self.pattern_argument(call, routine, 0)?.method("push", [letter]));
            }
            _ if pattern.starts_with('@') => return self.string_call(call, pattern),
            _ => {}
        }
        let mut arguments = Vec::new();
        for (index, argument) in call.parts[1..].iter().enumerate() {
            let value = self.pattern_argument(call, routine, index)?;
            // Rust must know the type of a number that has a method called, or that any would do for.
            let is_open = pattern.contains(&format!("${index}.")) || pattern.contains(".put(");
            let is_vague = is_open && argument.ty.is_number() && argument.ty != Type::INT;
            arguments.push(if is_vague { value.pinned(primitive(&argument.ty)) } else { value });
        }
        let has_no_effect = routine.is_pure || routine.is_said_to("asks");
        let mut value =
            filled(pattern, &arguments, has_no_effect, &mut |path| self.pattern_path(path, call));
        let is_identity =
            |it: &Expr| matches!(&it.kind, Kind::Path(path) if path.ends_with("::IDENTITY"));
        if value.kind == Kind::Binary("*")
            && is_identity(&value.parts[0])
            && call.parts[2].ty == call.ty
        {
            value = value.parts.remove(1);
        }
        Ok(value)
    }

    fn pattern_argument(&mut self, call: &Node, routine: &Routine, index: usize) -> Result {
        let argument = &call.parts[index + 1];
        let value = match routine.passing(index, argument) {
            Passing::Slot if self.is_shared(argument) => {
                return self.argument(call, routine, index);
            }
            Passing::Slot => {
                return Ok(borrow(
                    self.place(&argument.clone().pointee(), true)?,
                    true,
                    Taker::Generic,
                ));
            }
            Passing::Operand if self.clash(call, index) && argument.any(&|it| it.is_place()) => {
                let copy = self.value(argument, None)?;
                return Ok(self.ahead("input", copy).unary("&"));
            }
            Passing::Operand if self.program.is_string(&argument.ty) => {
                return self.str_reference(argument);
            }
            Passing::Operand => {
                return Ok(borrow(self.place(argument, false)?, false, Taker::Coercing));
            }
            Passing::Value => self.value(argument, None)?,
            Passing::Stored => self.heap_value(argument)?,
            _ => return self.argument(call, routine, index),
        };
        // What is in a closure is worked out again for each item.
        let is_repeated = routine.name.contains('|') && index + 2 == call.parts.len();
        let must_precede =
            self.clash(call, index) && !self.can_follow_receiver(call, index) && !is_repeated;
        Ok(if must_precede { self.ahead("value", value) } else { value })
    }

    /// Imports what a pattern names, and fills in its types.
    fn pattern_path(&mut self, path: &str, call: &Node) -> String {
        let (first, rest) = path.split_once("::").unwrap_or((path, ""));
        let (second, last) = rest.split_at(rest.find("::").unwrap_or(rest.len()));
        let named = match first {
            "Self" if call.ty.is_number() => format!("{}::{rest}", primitive(&call.ty)),
            "Self" => format!("{}::{rest}", self.ty(&call.ty, None)),
            "Ptr" => format!("{}::{rest}", self.runtime("Ptr")),
            "cpp" => self.cpp(second) + last,
            "glam" if second == "camera" => self.import(&format!("fixedgl_glut::{path}")),
            "glam" => self.import(&format!("fixedgl_glut::glam::{second}")) + last,
            _ => path.into(),
        };
        match call.ty.pointee().filter(|_| call.op == Op::Call && named.contains("<Item>")) {
            Some(item) => named.replace("<Item>", &format!("<{}>", self.heap_type(item))),
            None => named,
        }
    }
}
