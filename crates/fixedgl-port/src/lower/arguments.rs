//! The arguments of a library's function, as its Rust counterpart takes them.

use super::lowerer::{Lowerer, Result, untranslatable};
use super::places::{Taker, borrow};
use super::pointers::bare;
use crate::analysis::pointers::{Form, Reach, Storage};
use crate::analysis::slot::Slot;
use crate::c::{Binary, Home, Int, Node, Op, Passing, Routine, Type, is_colour};
use crate::rust::{Deref, Expr, Kind};
use crate::simplify::short_vector;
use crate::source::decode;

/// OpenGL converts numbers of any type, so a list of plain ones needs no suffix.
fn without_suffix(mut list: Expr, passing: Passing) -> Expr {
    if passing == Passing::Numbers
        && list.kind == Kind::Array
        && list.parts.iter().all(|it| {
            it.parts.iter().all(|it| it.parts.is_empty()) && !matches!(it.kind, Kind::Binary(_))
        })
    {
        list.edit(&mut |it| {
            if let Kind::Literal(text) = &it.kind
                && let Some(digits) = text.strip_suffix("_f32").or(text.strip_suffix("_f64"))
            {
                *it = Expr::number(digits);
            }
        });
    }
    list
}

impl Lowerer<'_> {
    pub(super) fn argument(&mut self, call: &Node, routine: &Routine, index: usize) -> Result {
        let argument = &call.parts[index + 1];
        let mut passing = routine.passing(index, argument);
        if passing == Passing::Slots && argument.ty.pointee().is_some_and(Type::is_byte) {
            passing = Passing::Buffer;
        }
        let value = match passing {
            Passing::Exact => self.value(argument, None)?,
            Passing::Number => self.any_number(argument)?,
            Passing::Integer => self.integer_argument(argument)?,
            Passing::Which => match argument.uncast().op {
                Op::Named(..) => self.callback_name(argument.uncast())?,
                _ => {
                    return untranslatable(
                        argument,
                        "a GLU callback that is chosen while the program runs",
                    );
                }
            },
            Passing::Text if routine.is_stand_in() && argument.same_pointer().op == Op::Zero => {
                Expr::path(self.prelude("NULL"))
            }
            Passing::Callback => self.callback(call, routine, index)?,
            Passing::Font => self.font(argument)?,
            Passing::Object => self.object(argument)?,
            Passing::Shared if routine.home == Home::Prelude && routine.name.starts_with("glu") => {
                self.pinned_pointer(&argument.clone().converted(&Type::VOID.pointer()))?
            }
            Passing::Shared => self.pinned_pointer(argument)?,
            Passing::Str => return self.string_argument(argument, routine),
            _ if !argument.ty.is_pointer() => {
                return untranslatable(argument, "a number in the place of a pointer");
            }
            _ if self.is_shared(argument) => self.shared_argument(call, passing, index)?,
            _ => return self.borrowed_argument(call, passing, index),
        };
        let is_plain = !matches!(passing, Passing::Callback | Passing::Object)
            && value.kind != Kind::Unary("&mut ");
        Ok(if is_plain && self.clash(call, index) { self.ahead("value", value) } else { value })
    }

    fn string_argument(&mut self, text: &Node, routine: &Routine) -> Result {
        if self.is_text(text) {
            return Ok(borrow(self.text(text)?, false, Taker::Generic));
        }
        // GLUT's fonts draw each byte as Latin-1.
        let is_drawn = !routine.name.ends_with("Title") && routine.name != "glutCreateWindow";
        if let Some(bytes) = text.literal_text().and_then(|it| it.split(|&byte| byte == 0).next()) {
            let letters = if is_drawn {
                bytes.iter().map(|&it| char::from(it)).collect()
            } else {
                decode(bytes)
            };
            return Ok(Expr::literal(format!("{letters:?}")));
        }
        let string = Expr::call(self.runtime("text"), [self.text_argument(text)?]);
        Ok(if routine.name == "gluCheckExtension" { string.unary("&") } else { string })
    }

    /// Fills up a vector that may be shorter than OpenGL reads.
    fn padded(&mut self, call: &Node, index: usize, reach: Reach, numbers: Expr) -> Expr {
        if reach != Reach::Elements(4)
            || !self.pointers.may_be_short(self.program, &call.parts[index + 1])
        {
            return numbers;
        }
        let is_alpha = is_colour(&call.parts[index])
            || call.routine().is_some_and(|it| it.name.starts_with("glColor"));
        self.remarks.push(short_vector(call, 4, is_alpha));
        Expr::call(
            self.runtime("four"),
            [numbers, Expr::number(if is_alpha { "1.0" } else { "0.0" })],
        )
        .unary("&")
    }

    fn shared_argument(&mut self, call: &Node, passing: Passing, index: usize) -> Result {
        let (argument, reach) =
            (&call.parts[index + 1], Reach::of_argument(self.program, call, index));
        if let Some(offset) =
            argument.buffer_offset().filter(|_| matches!(passing, Passing::Data | Passing::Kept))
        {
            return Ok(Expr::call(self.prelude("Offset"), [self.count(offset)?]));
        }
        let is_numbers = argument.ty.pointee().is_some_and(Type::is_number);
        let as_bytes = matches!(passing, Passing::Kept | Passing::DataMut) && !is_numbers;
        let pointer = self.pinned_pointer(&argument.clone().converted(&if as_bytes {
            Type::from(Int::U8).pointer()
        } else {
            argument.ty.clone()
        }))?;
        let name = call.routine().map_or("", |routine| &routine.name);
        Ok(match (passing, reach) {
            (Passing::Numbers, Reach::Elements(count))
                if count == 4 && self.pointers.may_be_short(self.program, argument) =>
            {
                self.padded(
                    call,
                    index,
                    reach,
                    pointer.method("up_to", [Expr::number(4)]).unary("&"),
                )
            }
            (Passing::Numbers, Reach::Elements(count)) => {
                pointer.method(format!("read::<{count}>"), []).unary("&")
            }
            (Passing::Numbers, _) => pointer.method("rest", []).unary("&"),
            (Passing::Slot, _) => {
                pointer.method("lend", [Expr::number(1)]).index(Expr::number(0)).unary("&mut ")
            }
            (Passing::Slots, Reach::Elements(count)) => {
                pointer.method("lend", [Expr::number(count)]).deref(Deref::Smart).unary("&mut ")
            }
            (Passing::Slots | Passing::DataMut, _) => {
                pointer.method("lend_rest", []).deref(Deref::Smart).unary("&mut ")
            }
            // Indices are often a small part of a large block.
            (Passing::Data, _)
                if name.starts_with("glDraw")
                    && name.contains("Elements")
                    && !call.parts[index - 1].has_call() =>
            {
                let bytes = Node::binary(
                    Binary::Mul,
                    Node::int(4, Type::INT),
                    call.parts[index - 1].clone(),
                );
                pointer.method("data_up_to", [self.any_int(&bytes)?.0])
            }
            (Passing::Data, _) => pointer.method("data", []),
            (Passing::Kept | Passing::Filled, _) => pointer.method("kept", []).unary("&"),
            (Passing::Target, _)
                if pointer.parts.len() < 2 && !matches!(pointer.kind, Kind::Method(..)) =>
            {
                pointer.method("at", [Expr::number(0)]).unary("&mut ")
            }
            (Passing::Target, _) => pointer.unary("&mut "),
            _ => pointer,
        })
    }

    fn borrowed_argument(&mut self, call: &Node, passing: Passing, index: usize) -> Result {
        let (argument, reach) =
            (bare(&call.parts[index + 1]), Reach::of_argument(self.program, call, index));
        let is_mutable = passing.writes();
        let first = || argument.clone().index(Node::zero(&Type::INT));
        let is_scalar = passing == Passing::In
            || argument.op == Op::Address && argument.element_address().is_none()
            || self.form(&argument.ty, Slot::of(argument)) == Form::Reference;
        let kept = argument.root().filter(|&it| self.storage(it) == Storage::Kept);
        let takes_any = matches!(passing, Passing::Numbers | Passing::Slots | Passing::DataMut);
        match passing {
            Passing::Data | Passing::Kept | Passing::In | Passing::Out
                if argument.op == Op::Zero =>
            {
                Ok(Expr::path(self.prelude("NULL")))
            }
            _ if argument.op == Op::Zero && !takes_any => self.pinned_pointer(argument),
            Passing::Kept | Passing::Filled if kept.is_some() => {
                self.shared_array(argument, passing)
            }
            _ if self.clash(call, index) => self.copy_of(argument, reach, is_scalar),
            Passing::Text | Passing::Data if self.is_text(argument) => {
                Ok(borrow(self.text(argument)?, false, Taker::Generic))
            }
            Passing::Slot => Ok(borrow(self.place(&first(), true)?, true, Taker::Coercing)),
            Passing::In | Passing::Out => {
                Ok(borrow(self.place(&first(), is_mutable)?, is_mutable, Taker::Generic))
            }
            Passing::Target if reach.is_one() => {
                Ok(borrow(self.place(&first(), true)?, true, Taker::Unsizing))
            }
            Passing::Target => {
                let all = self.elements(argument, true, reach, false)?;
                let is_sized = argument
                    .element_address()
                    .is_some_and(|(array, at)| array.ty.is_array() && at.is_zero())
                    && kept.is_none();
                let all = borrow(all, true, Taker::Generic);
                Ok(if is_sized { all } else { all.unary("&mut ") })
            }
            _ => {
                let may_nest = match passing {
                    Passing::Data | Passing::Kept => !is_scalar,
                    _ => passing != Passing::Text,
                };
                let mut all = self.elements(argument, is_mutable, reach, may_nest)?;
                if matches!(passing, Passing::Numbers | Passing::Slots) {
                    all = self.without_components(argument, all);
                }
                let is_global =
                    argument.root().is_some_and(|it| self.storage(it) == Storage::Global);
                let taker = match passing {
                    Passing::Text | Passing::Source | Passing::Buffer => Taker::Generic,
                    _ if is_global => Taker::Coercing,
                    _ if takes_any => Taker::Unsizing,
                    _ => Taker::Generic,
                };
                let numbers = borrow(without_suffix(all, passing), is_mutable, taker);
                Ok(if passing == Passing::Numbers {
                    self.padded(call, index, reach, numbers)
                } else {
                    numbers
                })
            }
        }
    }

    /// A `SharedArray`, from where `pointer` points into it.
    fn shared_array(&mut self, pointer: &Node, passing: Passing) -> Result {
        let (mut place, mut offset) = (&pointer.parts[0], Node::zero(&Type::INT));
        while let (Op::Index, [array, subscript]) = place.shape() {
            if !subscript.is_zero() {
                let size = Node::int(self.program.size_of(&place.ty) as i128, Type::INT);
                offset = Node::binary(Binary::Mul, subscript.clone(), size).plus(offset);
            }
            place = array;
        }
        let Some(variable) = place.variable() else {
            return untranslatable(pointer, "this array for OpenGL to keep");
        };
        let name = self.name(variable);
        Ok(match offset.is_zero() {
            true if self.program[variable].lasts() && passing == Passing::Kept => {
                name.deref(Deref::Smart).unary("&")
            }
            true => name.unary("&"),
            false => name.method("at_byte", [self.subscript(&offset)?]),
        })
    }
}
