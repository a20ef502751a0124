//! Values of type `bool`.

use super::integers::operator;
use super::lowerer::{Lowerer, Result};
use super::types::int_name;
use crate::analysis::pointers::Form;
use crate::analysis::slot::Slot;
use crate::c::{Binary, Int, Node, Op, Type};
use crate::rust::{Expr, Kind};

fn is_character(node: &Node) -> bool {
    node.uncast().ty.int() == Some(Int::Char)
        && node.parts.first().is_none_or(|it| it.op != Op::Cast || node.op != Op::Cast)
}

fn is_ascii_constant(node: &Node) -> bool {
    node.integer().is_some_and(|value| (0..128).contains(&value))
}

impl Lowerer<'_> {
    pub(super) fn condition(&mut self, node: &Node) -> Result {
        match node.shape() {
            (Op::Int(value, _), _) => Ok(Expr::literal((*value != 0).to_string())),
            (Op::Not, [inner]) => Ok(match self.condition(inner)? {
                mut some if some.is_method("is_some") => some.parts.remove(0).method("is_none", []),
                other => other.negated(),
            }),
            (Op::And | Op::Or, [left, right]) => {
                let joint = if node.op == Op::And { "&&" } else { "||" };
                Ok(match self.character_range(node)? {
                    Some([low, high]) => low.binary(joint, high),
                    None => self.condition(left)?.binary(joint, self.condition(right)?),
                })
            }
            (Op::Conditional | Op::Sequence, _) => self.branching(node, &mut Self::condition),
            (Op::Binary(op), [left, right]) if node.ty.is_bool() => {
                self.comparison(*op, left, right)
            }
            (Op::Cast, [inner]) if node.ty.is_bool() => self.is_nonzero(inner),
            _ if node.ty.is_bool() => self.leaf(node),
            _ => self.is_nonzero(node),
        }
    }

    fn is_nonzero(&mut self, node: &Node) -> Result {
        match node.op {
            Op::Named(constant, _)
                if self.program[constant].name.to_uppercase().ends_with("TRUE")
                    || self.program[constant].name.to_uppercase().ends_with("FALSE") =>
            {
                Ok(Expr::literal((!node.is_zero()).to_string()))
            }
            _ if node.ty.is_pointer() => self.is_not_null(node),
            _ => self.condition(&Node::binary(Binary::Ne, node.clone(), Node::zero(&Type::INT))),
        }
    }

    fn is_not_null(&mut self, pointer: &Node) -> Result {
        let slot = Slot::of(pointer);
        match self.form(&pointer.ty, slot) {
            Form::Shared if slot.is_some() || self.is_shared(pointer) => {
                Ok(self.pinned_pointer(pointer)?.method("is_null", []).negated())
            }
            Form::Owned if pointer.ty.opaque().is_none() => {
                Ok(self.owner(pointer, false)?.method("is_empty", []).negated())
            }
            _ if matches!(pointer.op, Op::Conditional | Op::Sequence) => {
                self.branching(pointer, &mut |this, it| this.condition(&it.clone().truth()))
            }
            _ if self.is_optional(&pointer.ty, slot) => {
                Ok(self.leaf(pointer)?.method("is_some", []))
            }
            // Nothing that goes into it is ever null.
            _ => {
                let call = (pointer.op == Op::Call && pointer.has_call())
                    .then(|| self.call(pointer))
                    .transpose()?;
                Ok(Expr::literal("true").after(Vec::from_iter(call)))
            }
        }
    }

    /// Between two ASCII bounds, it makes no difference that `char` is signed.
    fn character_range(&mut self, test: &Node) -> Result<Option<[Expr; 2]>> {
        let bound = |side: &'_ Node| match side.shape() {
            (Op::Binary(op), [value, limit]) if is_character(value) && is_ascii_constant(limit) => {
                Some((*op, value.clone(), limit.clone()))
            }
            _ => None,
        };
        let (Some(one), Some(other)) = (bound(&test.parts[0]), bound(&test.parts[1])) else {
            return Ok(None);
        };
        let is_lower = |op| matches!(op, Binary::Gt | Binary::Ge);
        let is_upper = |op| matches!(op, Binary::Lt | Binary::Le);
        if one.1 != other.1
            || !(is_lower(one.0) && is_upper(other.0) || is_upper(one.0) && is_lower(other.0))
        {
            return Ok(None);
        }
        let mut compare = |(op, value, limit): (Binary, Node, Node)| {
            Ok(self.int(&value, Int::U8)?.binary(operator(op), self.int(&limit, Int::U8)?))
        };
        Ok(Some([compare(one)?, compare(other)?]))
    }

    fn comparison(&mut self, op: Binary, left: &Node, right: &Node) -> Result {
        if left.ty.is_pointer() {
            return self.pointer_comparison(op, left, right);
        }
        if left.ty.is_float() {
            let has_single = |side: &Node| side.any(&|it| it.ty == Type::F32);
            let is_single = left.is_exact_in_f32()
                && right.is_exact_in_f32()
                && (has_single(left) || has_single(right));
            let ty = if is_single { Type::F32 } else { left.ty.clone() };
            let (left, right) = (self.float(left, &ty)?, self.float(right, &ty)?);
            return Ok(if right.has_own_type() || !is_single { left } else { left.pinned("f32") }
                .binary(operator(op), right));
        }
        let is_equality = matches!(op, Binary::Eq | Binary::Ne);
        if is_equality
            && right.is_zero()
            && let Some(differs) = self.text_differs(left)?
        {
            return Ok(if op == Binary::Ne { differs } else { differs.negated() });
        }
        let own = left.ty.int().unwrap_or(Int::I64);
        let is_bytewise =
            [left, right].iter().all(|side| is_character(side) || is_ascii_constant(side));
        let mut int = if is_equality && is_bytewise && (is_character(left) || is_character(right)) {
            Int::U8
        } else {
            self.best_type(&[left, right], own)
        };
        // rustc warns of a comparison that the type alone decides.
        let is_decided = |int: Int| {
            let (least, most) = int.bounds();
            let decides = |op: Binary, limit: &Node| match op {
                Binary::Lt | Binary::Ge => limit.integer() == Some(least),
                Binary::Gt | Binary::Le => limit.integer() == Some(most),
                _ => false,
            };
            decides(op, right) || decides(op.mirrored(), left)
        };
        if is_decided(int) {
            int = own;
            if is_decided(own) && !left.has_call() && !right.has_call() {
                return Ok(Expr::literal(matches!(op, Binary::Ge | Binary::Le).to_string()));
            }
        }
        let (left, right) = (self.int(left, int)?, self.int(right, int)?);
        let left =
            if right.has_own_type() || int == Int::I32 { left } else { left.pinned(int_name(int)) };
        let is_unsigned_zero = !int.is_signed() && right == Expr::number(0);
        Ok(match (op, left.shape()) {
            (Binary::Le, _) if is_unsigned_zero => left.binary("==", right),
            (Binary::Eq | Binary::Ne, (Kind::Binary("%"), [whole, part]))
                if is_unsigned_zero && int != Int::Usize =>
            {
                let divides =
                    whole.clone().pinned(int_name(int)).method("is_multiple_of", [part.clone()]);
                if op == Binary::Eq { divides } else { divides.negated() }
            }
            (Binary::Eq | Binary::Ne | Binary::Gt, (Kind::Method(name, _), [whole]))
                if is_unsigned_zero && name == "len" =>
            {
                let is_empty = whole.clone().method("is_empty", []);
                if op == Binary::Eq { is_empty } else { is_empty.negated() }
            }
            _ => left.binary(operator(op), right),
        })
    }

    /// The test that a call such as `strcmp`, or a string's first byte, is not zero.
    fn text_differs(&mut self, value: &Node) -> Result<Option<Expr>> {
        let value = value.uncast();
        let (Some(routine), [_, one, other, rest @ ..]) = (value.routine(), &value.parts[..])
        else {
            let is_first =
                value.op == Op::Index && value.parts[1].is_zero() && self.is_ascii(value);
            return is_first
                .then(|| {
                    Ok(self
                        .text(&value.parts[0].clone().decayed())?
                        .method("is_empty", [])
                        .negated())
                })
                .transpose();
        };
        if !routine.name.starts_with("str")
            || !routine.name.ends_with("cmp")
            || !self.is_text(one)
            || !self.is_text(other)
        {
            return Ok(None);
        }
        let (left, right) = (self.text_operand(one)?, self.text_operand(other)?);
        let is_prefix = |length: &Node| {
            other.literal_text().is_some_and(|it| Some(it.len()) == length.natural())
        };
        Ok(match (routine.name.as_str(), rest) {
            ("strcmp", _) if other.literal_text() == Some(b"") => {
                Some(left.method("is_empty", []).negated())
            }
            ("strcmp", _) => Some(left.binary("!=", right)),
            ("strncmp", [length]) if is_prefix(length) => {
                Some(left.method("starts_with", [right]).negated())
            }
            ("strcasecmp" | "stricmp", _) if other.literal_text().is_some() => {
                Some(left.method("eq_ignore_ascii_case", [right]).negated())
            }
            _ => None,
        })
    }

    fn pointer_comparison(&mut self, op: Binary, left: &Node, right: &Node) -> Result {
        if left.ty.signature().is_some() {
            // Rust may merge or copy functions, so their addresses say less than C's do.
            let [left, right] = [left, right].map(|side| self.pointer_with_type(side));
            let address = |side: Expr| {
                side.method(
                    "map",
                    [Expr::new(Kind::Closure("f".into()), [Expr::literal("f").cast("usize")])],
                )
            };
            return Ok(address(left?).binary(operator(op), address(right?)));
        }
        let is_font = left.ty.pointee().is_some_and(Type::is_void)
            && !self.is_shared(left)
            && !self.is_shared(right);
        let [left, right] =
            [left, right].map(|side| if is_font { self.font(side) } else { self.shared(side) });
        Ok(left?.binary(operator(op), right?))
    }

    /// An argument that may be of any integer type.
    pub(super) fn integer_argument(&mut self, argument: &Node) -> Result {
        let mut node = argument;
        while let (Op::Cast, [inner]) = node.shape()
            && let (Some(from), Some(to)) =
                (inner.ty.int(), node.ty.int().filter(|it| *it != Int::Bool))
            && (to.holds(self.bounds(inner))
                || to.bits() >= 32
                    && from.bits() >= to.bits()
                    && node.ty == argument.ty
                    && (inner.integer().is_none() || !to.is_signed()))
        {
            node = inner;
        }
        match node.op {
            _ if node.ty.is_bool() => self.condition(node),
            Op::Named(constant, _) if self.widths.of_constant(constant).is_bool() => {
                self.leaf(node)
            }
            // A mask has the same bits whether it is signed or not.
            Op::Binary(op)
                if op.is_bitwise()
                    && argument.ty.int() == Some(Int::U32)
                    && self.best_type(&[node], Int::U32) == Int::U32 =>
            {
                self.int(node, Int::U32)
            }
            _ => Ok(self.any_int(node)?.0),
        }
    }
}
