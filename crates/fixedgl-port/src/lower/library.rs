//! Calls of OpenGL, GLU, GLUT and the C library.

use super::lowerer::{Lowerer, Result};
use super::places::{Taker, borrow};
use super::pointers::bare;
use crate::analysis::pointers::{Form, Reach, typed_bytes, typed_comparison};
use crate::analysis::slot::Slot;
use crate::c::{Home, Int, Node, Op, Routine, Type};
use crate::rust::{Expr, Hole, Kind};
use crate::source::decode;

impl Lowerer<'_> {
    pub(super) fn library_call(&mut self, call: &Node, routine: &Routine) -> Result {
        let arguments = &call.parts[1..];
        if let Some(special) = self.special_call(call, &routine.name, arguments)? {
            return Ok(special);
        }
        let path = match (&routine.home, routine.name.as_str()) {
            (_, "exit") if self.has_exit_handlers => self.runtime("exit"),
            (_, "glGetBooleanv") => self.runtime("get_booleans"),
            (_, "glAreTexturesResident") => self.runtime("textures_resident"),
            (_, "glMultiDrawElements" | "glMultiDrawElementsEXT") => {
                self.runtime("multi_draw_elements")
            }
            (Home::Prelude, name) => self.prelude(name),
            (Home::Runtime(name), _) => self.runtime(name),
            (Home::Std(path), _) => path.clone(),
            (Home::Pattern, _) => return self.pattern_call(call, routine),
            (Home::Toolkit(path), _) => self.import(path),
        };
        let mut values = Vec::new();
        for index in 0..routine.parameters.len() {
            values.push(self.argument(call, routine, index)?);
        }
        if routine.name.ends_with("scanf") {
            let targets = (routine.parameters.len()..arguments.len())
                .map(|index| self.argument(call, routine, index));
            values
                .push(Expr::new(Kind::Array, targets.collect::<Result<Vec<_>>>()?).unary("&mut "));
        } else if routine.is_variadic {
            values.push(self.variadic(call, routine.parameters.len())?);
        }
        Ok(match (path.ends_with("::rem"), values.pop(), values) {
            (true, Some(right), mut values) => {
                values.remove(0).pinned(&path[..3]).binary("%", right)
            }
            (_, last, values) => Expr::call(path, values.into_iter().chain(last)),
        })
    }

    fn special_call(
        &mut self,
        call: &Node,
        name: &str,
        arguments: &[Node],
    ) -> Result<Option<Expr>> {
        Ok(Some(match (name, arguments) {
            ("__fixedgl_command_line", _) => {
                Expr::call("std::env::args", []).method("collect::<Vec<_>>", [])
            }
            ("__fixedgl_glut_init", _) => Expr::call(self.prelude("glutInit"), []),
            ("__fixedgl_count", [argv]) if argv.op == Op::Call => {
                let all = if argv.call_of("__fixedgl_glut_init").is_some() {
                    self.call(argv)?
                } else {
                    Expr::call("std::env::args", [])
                };
                all.method("len", []).cast("i32")
            }
            ("__fixedgl_count", [argv]) if self.is_shared(argv) => {
                self.shared(argv)?.method("count_arguments", [])
            }
            ("__fixedgl_count", [argv]) => self.place(argv, false)?.method("len", []).cast("i32"),
            ("__fixedgl_panic", [message]) => {
                let message = decode(message.literal_text().unwrap_or_default());
                Expr::new(Kind::Format("panic", vec![Hole::Text(message)]), [])
            }
            ("__fixedgl_assert", [test]) if test.is_zero() => {
                Expr::new(Kind::Format("panic", vec![Hole::Text("assertion failed".into())]), [])
            }
            ("__fixedgl_assert", [test]) if test.integer().is_some() => Expr::block(vec![]),
            ("__fixedgl_assert", [test]) => {
                Expr::new(Kind::Macro("assert".into()), [self.condition(test)?])
            }
            ("strlen", [text]) if self.is_text(text) => self.text(text)?.method("len", []),
            ("__fixedgl_contains", [text, part]) if self.is_text(text) && self.is_text(part) => {
                let part = borrow(self.text(part)?, false, Taker::Generic);
                self.text(text)?.method("contains", [part])
            }
            ("gluDeleteQuadric" | "gluDeleteNurbsRenderer" | "gluDeleteTess", [object]) => {
                match self.form(&object.ty, Slot::of(object)) {
                    Form::Owned if object.variable().is_some_and(|it| self.program[it].lasts()) => {
                        let fresh = self.zero(&object.ty, Slot::of(object));
                        self.store(object, fresh)?
                    }
                    Form::Owned => Expr::call(self.prelude(name), [self.owner(object, false)?]),
                    _ => self.shared(object)?.method("delete", []),
                }
            }
            ("qsort", [base, count, _, compare])
                if !self.is_shared(base) && typed_comparison(self.program, call).is_some() =>
            {
                let count = self.count(count)?;
                let count = if self.clash(call, 1) { self.ahead("count", count) } else { count };
                let all = self.slice(base, true, count)?.unary("&mut ");
                Expr::call(self.runtime("sort"), [all, self.function_pointer(compare, false)?])
            }
            _ => return Ok(None),
        }))
    }

    /// The first `count` elements from where a borrowed pointer points.
    fn slice(&mut self, pointer: &Node, is_mutable: bool, count: Expr) -> Result {
        let reach = match &count.kind {
            Kind::Number(text) => text.parse().map_or(Reach::Unknown, Reach::Elements),
            _ => Reach::Unknown,
        };
        let is_whole = pointer.element_address().is_some_and(|(array, first)| {
            first.is_zero() && array.ty.length().map(Reach::Elements) == Some(reach)
        });
        let elements = self.elements(pointer, is_mutable, reach, false)?;
        Ok(if is_whole { elements } else { elements.index(Expr::range(None, Some(count), false)) })
    }

    /// The calls that have a plainer spelling when their result is not used.
    pub(super) fn library_statement(&mut self, call: &Node) -> Result<Option<Expr>> {
        let (Some(routine), arguments) = (call.routine(), &call.parts[1..]) else {
            return Ok(None);
        };
        let is_borrowed =
            |it: &Node| !it.ty.is_pointer() || !self.is_shared(it) && !self.is_text(it);
        let count = typed_bytes(self.program, call).filter(|_| arguments.iter().all(is_borrowed));
        Ok(Some(match (routine.name.as_str(), arguments, count) {
            ("free", [pointer], _) if pointer.op == Op::Zero => Expr::block(vec![]),
            ("free", [pointer], _) if !self.is_shared(pointer) => {
                self.store(bare(pointer), Expr::call("Vec::new", []))?
            }
            (_, [to, from, _], Some(count)) => {
                let element = to.ty.pointee().unwrap_or(&Type::VOID);
                let is_one = count.natural() == Some(1);
                let length = self.count(&count)?;
                let length = if self.clash(call, 2) && !is_one {
                    self.ahead("count", length)
                } else {
                    length
                };
                let first = |pointer: &Node| pointer.clone().index(Node::zero(&Type::INT));
                let value = match () {
                    () if from.ty.is_pointer() && is_one => self.read(&first(from))?,
                    () if from.ty.is_pointer() => {
                        let source = self.slice(from, false, length.clone())?;
                        if self.clash(call, 1) {
                            self.ahead("input", source.method("to_vec", [])).unary("&")
                        } else {
                            borrow(source, false, Taker::Unsizing)
                        }
                    }
                    () if element.is_byte() => {
                        let byte = self.int(from, Int::U8)?;
                        if self.clash(call, 1) { self.ahead("byte", byte) } else { byte }
                    }
                    () => self.zero(element, None),
                };
                match is_one {
                    true => self.store(&first(to), value)?,
                    false => self.slice(to, true, length)?.method(
                        if from.ty.is_pointer() { "copy_from_slice" } else { "fill" },
                        [value],
                    ),
                }
            }
            _ => return Ok(None),
        }))
    }
}
