//! Builds nodes by C's rules: operands are converted, and pointer arithmetic is normalised.

use std::rc::Rc;

use super::int::Int;
use super::operator::Binary;
use super::tree::{Kind, Node, Op, Spelling, Type};
use crate::source::{Remark, Span};

impl Node {
    pub(crate) fn new(op: Op, parts: impl Into<Vec<Node>>, ty: Type) -> Self {
        Self { op, parts: parts.into(), ty, span: Span::default() }
    }

    pub(crate) fn statement(op: Op, parts: impl Into<Vec<Node>>) -> Self {
        Self::new(op, parts, Type::VOID)
    }

    pub(crate) fn block(statements: Vec<Node>) -> Self {
        Self::statement(Op::Block, statements)
    }

    /// What a pointer points to.
    pub(crate) fn pointee(self) -> Self {
        self.index(Self::zero(&Type::INT))
    }

    /// `last`, after the statements.
    pub(crate) fn after(mut statements: Vec<Node>, last: Node) -> Self {
        if statements.is_empty() {
            return last;
        }
        let ty = last.ty.clone();
        if last.op == Op::Sequence {
            statements.extend(last.parts)
        } else {
            statements.push(last)
        }
        Self::new(Op::Sequence, statements, ty)
    }

    pub(crate) fn when(condition: Node, then: Vec<Node>) -> Self {
        Self::statement(Op::If, [condition, Self::block(then), Self::block(Vec::new())])
    }

    pub(crate) fn todo(remark: Remark, ty: Type) -> Self {
        let span = remark.span;
        Self::new(Op::Todo(Rc::new(remark)), [], ty).at(span)
    }

    /// Gives the node a place in the source, unless it has one.
    pub(crate) fn at(mut self, span: Span) -> Self {
        if !self.span.is_known() {
            self.span = span;
        }
        self
    }

    pub(crate) fn int(value: i128, ty: Type) -> Self {
        Self::new(Op::Int(value, Spelling::Decimal), [], ty)
    }

    pub(crate) fn zero(ty: &Type) -> Self {
        match ty.kind {
            Kind::Int(_) => Self::int(0, ty.clone()),
            Kind::F32 | Kind::F64 => Self::new(Op::Float(0.0), [], ty.clone()),
            _ => Self::new(Op::Zero, [], ty.clone()),
        }
    }

    /// The value of an expression: an array becomes a pointer to its first element.
    pub(crate) fn decayed(self) -> Self {
        let span = self.span;
        if self.ty.is_array() {
            self.index(Self::zero(&Type::INT)).address().at(span)
        } else {
            self
        }
    }

    pub(crate) fn address(self) -> Self {
        let ty = self.ty.pointer();
        match self.shape() {
            (Op::Index, [base, first]) if base.ty.is_pointer() && first.is_literal_zero() => {
                let [base, _] = self.into_parts();
                base
            }
            _ => Self::new(Op::Address, [self], ty),
        }
    }

    fn is_literal_zero(&self) -> bool {
        self.is_literal() && self.is_zero()
    }

    /// `self[subscript]`, of an array or a pointer.
    pub(crate) fn index(self, subscript: Node) -> Self {
        let ty = self.ty.element().cloned().unwrap_or(Type::VOID);
        let subscript = subscript.promoted();
        if self.op == Op::Address && subscript.is_literal_zero() {
            let [place] = self.into_parts();
            return place;
        }
        // A pointer into a row may go on into the next, which a subscript of that row cannot.
        let joins = self.element_address().is_some_and(|(base, first)| {
            let sum = first.integer().zip(subscript.integer()).map(|(a, b)| a + b);
            let is_inside = |length| sum.is_some_and(|sum| (0..length as i128).contains(&sum));
            !base.is_row() || base.ty.length().is_some_and(is_inside)
        });
        if !joins {
            return Self::new(Op::Index, [self, subscript], ty);
        }
        let [element] = self.into_parts();
        let [base, first] = element.into_parts();
        Self::new(Op::Index, [base, first.plus(subscript)], ty)
    }

    /// Whether this is an array that is an element of another.
    pub(crate) fn is_row(&self) -> bool {
        self.op == Op::Index && self.ty.is_array()
    }

    /// The sum of two subscripts, which unlike C's sum never wraps an unsigned one.
    pub(crate) fn plus(self, other: Node) -> Self {
        match (self.is_literal_zero(), other.is_literal_zero()) {
            (true, _) => other,
            (_, true) => self,
            _ => {
                let (op, other) = match other.op {
                    Op::Negate if other.ty.int().is_some_and(Int::is_signed) => {
                        (Binary::Sub, other.parts[0].clone())
                    }
                    _ => (Binary::Add, other),
                };
                let is_narrow = self.ty.common(&other.ty).int() == Some(Int::U32);
                let wide = |it: Node| if is_narrow { it.converted(&Int::I64.into()) } else { it };
                Self::binary(op, wide(self), wide(other))
            }
        }
    }

    pub(crate) fn promoted(self) -> Self {
        let ty = self.ty.promoted();
        self.converted(&ty)
    }

    /// The value as an argument that no prototype describes.
    pub(crate) fn into_extra_argument(self) -> Self {
        if self.ty.is_float() { self.converted(&Type::F64) } else { self.decayed().promoted() }
    }

    pub(crate) fn converted(self, ty: &Type) -> Self {
        if self.ty == *ty {
            return self;
        }
        let value = self.decayed();
        match (&value.op, &ty.kind) {
            _ if value.ty == *ty => value,
            (Op::Todo(_), _) => Self { ty: ty.clone(), ..value },
            (_, Kind::Void) => Self::statement(Op::Cast, [value]),
            (_, Kind::Int(Int::Bool)) => value.truth(),
            (_, Kind::Pointer(pointee)) => value.pointing_to(pointee),
            (Op::Zero, _) => Self::zero(ty),
            (Op::Cast, _) if value.parts[0].ty.is_bool() && ty.int().is_some() => {
                Self { ty: ty.clone(), ..value }
            }
            _ => Self::new(Op::Cast, [value], ty.clone()),
        }
    }

    fn pointing_to(mut self, pointee: &Type) -> Self {
        let ty = pointee.pointer();
        if self.is_zero() {
            return Self::zero(&ty).at(self.span);
        }
        if self.op == Op::Cast && self.parts[0].ty.is_pointer() && self.ty.is_pointer() {
            return self.parts.remove(0).converted(&ty);
        }
        if matches!(self.op, Op::Conditional | Op::Sequence) && self.ty.is_pointer() {
            let first = if self.op == Op::Conditional { 1 } else { self.parts.len() - 1 };
            self.parts[first..].iter_mut().for_each(|it| *it = it.take().converted(&ty));
            return Self { ty, ..self };
        }
        let holds_pointee = |mut array: &Type| loop {
            match &array.kind {
                Kind::Array(element, _) if element.is_stored_as(pointee) => break true,
                Kind::Array(element, _) => array = element,
                _ => break false,
            }
        };
        if self.ty.pointee().is_some_and(holds_pointee) {
            return self.index(Self::zero(&Type::INT)).decayed().converted(&ty);
        }
        Self::new(Op::Cast, [self], ty)
    }

    /// The value as a condition.
    pub(crate) fn truth(self) -> Self {
        let mut value = self.decayed();
        let widens = |inner: &Node| match (inner.ty.int(), value.ty.int()) {
            (Some(from), Some(to)) => from.bits() <= to.bits(),
            (from, _) => from == Some(Int::Bool) || inner.ty.is_pointer() && value.ty.is_pointer(),
        };
        match value.shape() {
            _ if value.ty.is_bool() => value,
            (Op::Todo(_), _) => Self { ty: Type::BOOL, ..value },
            (Op::Cast, [inner]) if widens(inner) => value.parts.remove(0).truth(),
            (Op::Zero, _) => Self::zero(&Type::BOOL),
            (Op::Int(number, _), _) => Self::int((*number != 0).into(), Type::BOOL),
            (Op::Address, [place]) if place.container().op != Op::Index && !place.has_call() => {
                Self::int(1, Type::BOOL)
            }
            (Op::Function(_) | Op::Routine(_), _) => Self::int(1, Type::BOOL),
            (Op::Conditional, _) => {
                let [test, then, otherwise] = value.into_parts();
                Self::conditional(test, then.truth(), otherwise.truth())
            }
            (Op::Sequence, [.., _]) => {
                let last = value.parts.pop().map(Node::truth);
                value.parts.extend(last);
                Self { ty: Type::BOOL, ..value }
            }
            _ => Self::new(Op::Cast, [value], Type::BOOL),
        }
    }

    pub(crate) fn negated(self) -> Self {
        let mut test = self.truth();
        match test.shape() {
            (Op::Not, _) => test.parts.remove(0),
            (Op::Int(value, _), _) => Self::int(1 - value, Type::BOOL),
            (Op::Binary(op), [left, _])
                if op.is_comparison()
                    && (!left.ty.is_float() || matches!(op, Binary::Eq | Binary::Ne)) =>
            {
                Self { op: Op::Binary(op.opposite()), ..test }
            }
            _ => Self::new(Op::Not, [test], Type::BOOL),
        }
    }

    /// `&&` or `||`.
    pub(crate) fn logical(op: Op, left: Node, right: Node) -> Self {
        let (left, right) = (left.truth(), right.truth());
        let neutral = i128::from(op == Op::And);
        let literal = |side: &Node| side.integer().filter(|_| side.is_literal());
        match (literal(&left), literal(&right)) {
            (Some(value), _) if value == neutral => right,
            (Some(_), _) => left,
            (_, Some(value)) if value == neutral => left,
            (_, Some(_)) if !left.has_call() => right,
            _ => Self::new(op, [left, right], Type::BOOL),
        }
    }

    pub(crate) fn conditional(test: Node, then: Node, otherwise: Node) -> Self {
        let (test, then, otherwise) = (test.truth(), then.decayed(), otherwise.decayed());
        let ty = match (&then.ty, &otherwise.ty) {
            (one, other) if one.is_void() || other.is_void() => Type::VOID,
            (one, other) if one.is_bool() && other.is_bool() => Type::BOOL,
            (one, other) if one.is_number() && other.is_number() => one.common(other),
            (one, other) if other.is_pointer() && (!one.is_pointer() || then.is_zero()) => {
                other.clone()
            }
            (one, _) => one.clone(),
        };
        let literal = |side: &Node| side.integer().filter(|_| ty.is_bool());
        match (literal(&then), literal(&otherwise)) {
            (Some(1), _) => Self::logical(Op::Or, test, otherwise),
            (_, Some(0)) => Self::logical(Op::And, test, then),
            (Some(0), _) => Self::logical(Op::And, test.negated(), otherwise),
            (_, Some(1)) => Self::logical(Op::Or, test.negated(), then),
            _ => Self::new(
                Op::Conditional,
                [test, then.converted(&ty), otherwise.converted(&ty)],
                ty,
            ),
        }
    }

    pub(crate) fn assign(place: Node, value: Node) -> Self {
        let ty = place.ty.clone();
        Self::new(Op::Assign, [place, value.converted(&ty)], ty)
    }

    pub(crate) fn binary(op: Binary, left: Node, right: Node) -> Self {
        let (left, right) = (left.decayed(), right.decayed());
        if left.ty.is_pointer() || right.ty.is_pointer() {
            return Self::on_pointers(op, left, right);
        }
        if op.is_shift() {
            let ty = left.ty.promoted();
            return Self::new(Op::Binary(op), [left.promoted(), right.promoted()], ty);
        }
        let flag = |side: &Node| side.uncast().ty.is_bool().then(|| side.uncast().clone());
        if matches!(op, Binary::Eq | Binary::Ne) {
            for (side, other) in [(&left, &right), (&right, &left)] {
                if let (Some(flag), Some(value @ (0 | 1))) = (flag(side), other.integer()) {
                    return if (value == 1) == (op == Binary::Eq) { flag } else { flag.negated() };
                }
            }
        }
        let common = left.ty.common(&right.ty);
        let ty = if op.is_comparison() { Type::BOOL } else { common.clone() };
        Self::new(Op::Binary(op), [left.converted(&common), right.converted(&common)], ty)
    }

    fn on_pointers(op: Binary, left: Node, right: Node) -> Self {
        let is_equality = matches!(op, Binary::Eq | Binary::Ne);
        if is_equality && (left.is_zero() || right.is_zero()) {
            let pointer = if left.is_zero() { right } else { left };
            return if op == Binary::Ne { pointer.truth() } else { pointer.negated() };
        }
        if !left.ty.is_pointer() {
            return Self::on_pointers(op.mirrored(), right, left);
        }
        if op == Binary::Add {
            return left.index(right).address();
        }
        if op == Binary::Sub && !right.ty.is_pointer() {
            let signed = right.ty.promoted().int().is_some_and(Int::is_signed);
            let steps = if signed { right.promoted() } else { right.converted(&Int::I64.into()) };
            let ty = steps.ty.clone();
            return left.index(Self::new(Op::Negate, [steps], ty)).address();
        }
        let right = right.converted(&left.ty);
        let long = Type::from(Int::I64);
        let position = |pointer: &Node| match pointer.element_address() {
            Some((base, subscript)) => (base.clone(), subscript.clone()),
            None => (pointer.clone(), Self::zero(&Type::INT)),
        };
        let ((base, first), (other_base, second)) = (position(&left), position(&right));
        if base == other_base && !base.has_call() {
            return match op {
                Binary::Sub if second.is_literal_zero() => first.converted(&long),
                _ => Self::binary(op, first.converted(&long), second.converted(&long)),
            };
        }
        let ty = if op.is_comparison() { Type::BOOL } else { long };
        Self::new(Op::Binary(op), [left, right], ty)
    }

    /// The node made again by these rules, after a pass has replaced some of its parts.
    pub(crate) fn rebuilt(self) -> Self {
        if !matches!(
            self.op,
            Op::Index | Op::Address | Op::Cast | Op::Not | Op::And | Op::Or | Op::Binary(_)
        ) {
            return self;
        }
        let (op, ty) = (self.op.clone(), self.ty.clone());
        let [first, second] = self.into_parts();
        match op {
            Op::Index => first.index(second),
            Op::Address => first.address(),
            Op::Cast => first.converted(&ty),
            Op::Not => first.negated(),
            Op::Binary(op) => Self::binary(op, first, second).converted(&ty),
            _ => Self::logical(op, first, second),
        }
    }
}
