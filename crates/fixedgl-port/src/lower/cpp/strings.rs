//! `std::string`. It is a `String`, but in the checked heap a `SharedString`, which is `Copy`.

use crate::analysis::slot::Slot;
use crate::c::{Node, Type};
use crate::lower::lowerer::{Lowerer, Result};
use crate::lower::places::{Taker, borrow};
use crate::rust::{Deref, Expr, Hole, Kind};
use crate::source::decode;

impl Lowerer<'_> {
    /// Whether the slot is a field of a struct that has C's layout.
    pub(in crate::lower) fn shares_strings(&self, slot: Option<Slot>) -> bool {
        matches!(slot, Some(Slot::Field(record, _)) if self.pointers.is_plain_data(record))
    }

    /// The type that the heap holds a `ty` as.
    pub(in crate::lower) fn heap_type(&mut self, ty: &Type) -> String {
        match self.program.is_string(ty.innermost()) {
            true => self.ty(ty, None).replacen("String", &self.cpp("SharedString"), 1),
            false => self.ty(ty, None),
        }
    }

    /// The value as the heap holds it.
    pub(in crate::lower) fn heap_value(&mut self, node: &Node) -> Result {
        if !self.program.is_string(&node.ty) {
            let value = self.value(node, None)?;
            return Ok(self.with_shared_strings(value, &node.ty));
        }
        Ok(Expr::call(format!("{}::new", self.cpp("SharedString")), [self.str_reference(node)?]))
    }

    pub(in crate::lower) fn with_shared_strings(&mut self, value: Expr, ty: &Type) -> Expr {
        match ty.element().filter(|_| ty.is_array()) {
            _ if !self.program.is_string(ty.innermost()) => value,
            None => Expr::call(format!("{}::new", self.cpp("SharedString")), [value.unary("&")]),
            Some(element) => {
                let each = self.with_shared_strings(Expr::literal("it"), element);
                value.method("map", [Expr::new(Kind::Closure("it".into()), [each])])
            }
        }
    }

    /// A string that is only read, as a place of type `str` or `String`.
    fn string_place(&mut self, string: &Node) -> Result {
        let of_shared = |shared: Expr| {
            shared.trait_method("as_str", Some(String::new()), []).deref(Deref::Shared)
        };
        if let Some([text]) = string.call_of("@string") {
            return match text.element_address().zip(text.literal_text()) {
                Some(((literal, _), bytes)) => {
                    Ok(self.string_literal(literal, bytes).deref(Deref::Shared))
                }
                None if self.is_text(text) => self.text(text),
                None => Ok(Expr::call(self.runtime("text"), [self.text_argument(text)?])),
            };
        }
        match () {
            () if string.is_zero() => Ok(Expr::literal("\"\"").deref(Deref::Shared)),
            () if self.is_in_heap(string) => Ok(of_shared(self.address(string)?.method("get", []))),
            () if self.shares_strings(Slot::of(string)) => {
                Ok(of_shared(self.place(string, false)?))
            }
            () => self.place(string, false),
        }
    }

    /// What a parameter of type `&str` takes.
    pub(in crate::lower) fn str_reference(&mut self, string: &Node) -> Result {
        Ok(borrow(self.string_place(string)?, false, Taker::Coercing))
    }

    /// The patterns that start with `@`, for strings.
    pub(super) fn string_call(&mut self, call: &Node, name: &str) -> Result {
        Ok(match (name, &call.parts[1..]) {
            ("@string", [text]) => match self.string_place(call)? {
                value if !self.is_text(text) && text.literal_text().is_none() => value,
                place if place.kind == Kind::Deref(Deref::Shared) => {
                    Expr::call("String::from", [place.undereferenced()])
                }
                place => place.method("clone", []),
            },
            ("@text", [string]) => {
                let whole = borrow(self.string_place(string)?, false, Taker::Generic);
                match call.routine().is_some_and(|it| it.is_said_to("whole")) {
                    true => whole,
                    false => Expr::call(self.cpp("c_str"), [whole]),
                }
            }
            ("@join" | "@decimals", _) => {
                let (mut holes, mut values) = (Vec::new(), Vec::new());
                self.add_pieces(call, &mut holes, &mut values)?;
                Expr::new(Kind::Format("format", holes), values)
            }
            (_, [left, right]) => self.string_comparison(&name[1..], left, right)?,
            _ => Expr::block(Vec::new()),
        })
    }

    fn string_comparison(&mut self, sign: &str, left: &Node, right: &Node) -> Result {
        let sign =
            ["==", "!=", "<", "<=", ">", ">="].into_iter().find(|it| *it == sign).unwrap_or("==");
        let (left, right) = (self.string_place(left)?, self.string_place(right)?);
        let is_equality = matches!(sign, "==" | "!=");
        if is_equality && right == Expr::literal("\"\"").deref(Deref::Shared) {
            let is_empty = left.method("is_empty", []);
            return Ok(if sign == "==" { is_empty } else { is_empty.negated() });
        }
        let are_alike =
            (left.kind == Kind::Deref(Deref::Shared)) == (right.kind == Kind::Deref(Deref::Shared));
        let [left, right] = [left, right].map(|side| match side.kind {
            Kind::Deref(Deref::Shared) => side.undereferenced(),
            _ if is_equality || are_alike => side,
            _ => side.trait_method("as_str", Some(String::new()), []),
        });
        Ok(left.binary(sign, right))
    }

    /// Adds a string that is one of several to be joined.
    fn add_pieces(
        &mut self,
        string: &Node,
        holes: &mut Vec<Hole>,
        values: &mut Vec<Expr>,
    ) -> Result<()> {
        let name = string.routine().map_or("", |it| &it.name);
        let (style, value) = match (name, string.parts.get(1..).unwrap_or_default()) {
            ("@join", both) => {
                return both.iter().try_for_each(|it| self.add_pieces(it, holes, values));
            }
            ("@decimals", [number]) => (".6", self.any_float(number, false)?),
            ("$0.to_string()", [number]) => ("", self.any_int(number)?.0),
            ("char::from($0).to_string()", [letter]) => match letter.integer() {
                Some(letter) => {
                    ("", Expr::literal(format!("{:?}", char::from(letter as u8).to_string())))
                }
                None => ("", Expr::call("char::from", [self.value(letter, None)?])),
            },
            _ => match self.string_place(string)? {
                text if text.kind == Kind::Deref(Deref::Shared) => ("", text.undereferenced()),
                place => ("", place),
            },
        };
        let spelled = string.parts.get(1).filter(|_| matches!(value.kind, Kind::Literal(_)));
        let letter = || {
            spelled?
                .integer()
                .filter(|_| name.starts_with("char"))
                .map(|it| char::from(it as u8).into())
        };
        match spelled.and_then(Node::literal_text).map(decode).or_else(letter) {
            Some(text) => holes.push(Hole::Text(text)),
            None => {
                holes.push(Hole::Value(style.into()));
                values.push(value);
            }
        }
        Ok(())
    }
}
