//! Floating-point arithmetic. C's `double` stays, unless `f32` surely rounds the same.

use super::integers::operator;
use super::lowerer::{Lowerer, Result};
use super::types::primitive;
use crate::c::{Home, Int, Node, Number, Op, Type};
use crate::rust::Expr;

fn literal(value: f64, ty: &Type) -> Expr {
    let is_single = *ty == Type::F32;
    let size = if is_single { f64::from(value.abs() as f32) } else { value.abs() };
    let digits = match size {
        _ if size.is_nan() => Expr::path(format!("{}::NAN", primitive(ty))),
        _ if size.is_infinite() => Expr::path(format!("{}::INFINITY", primitive(ty))),
        _ if size == if is_single { std::f32::consts::PI.into() } else { std::f64::consts::PI } => {
            Expr::path(format!("std::{}::consts::PI", primitive(ty)))
        }
        _ if is_single => Expr::number(format!("{:?}", size as f32)),
        _ => Expr::number(format!("{size:?}")),
    };
    if value.is_sign_negative() { digits.unary("-") } else { digits }
}

fn convert(value: Expr, from: &Type, to: &Type) -> Expr {
    match () {
        () if from == to => value,
        () if *from == Type::F32 => value.pinned("f32").cast("f64"),
        () => value.pinned("f64").cast("f32"),
    }
}

/// Whether the last step of a `double`, and its rounding to `float`, can be one step in `f32`.
fn rounds_alike(node: &Node) -> bool {
    match node.shape() {
        (Op::Binary(_), operands) => operands.iter().all(Node::is_exact_in_f32),
        (Op::Negate, [inner]) => rounds_alike(inner),
        (Op::Conditional, [_, branches @ ..]) => {
            branches.iter().all(|it| rounds_alike(it) || it.is_literal())
        }
        _ => {
            node.is_exact_in_f32() || node.call_of("sqrt").is_some_and(|it| it[0].is_exact_in_f32())
        }
    }
}

impl Lowerer<'_> {
    /// The value of `node`, converted to the floating type `to`.
    pub(super) fn float(&mut self, node: &Node, to: &Type) -> Result {
        let own = &node.ty;
        let working = if *to == Type::F32 && rounds_alike(node) { to } else { own };
        match (node.shape(), node.is_literal().then(|| node.constant()).flatten()) {
            (_, Some(Number::Int(value))) => Ok(literal(value as f64, to)),
            // A large whole number would show as other digits.
            ((Op::Cast, [inner]), Some(_))
                if *own == Type::F32
                    && own == to
                    && inner.ty.int().is_some()
                    && !inner.is_exact_in_f32() =>
            {
                Ok(self.any_int(inner)?.0.cast("f32"))
            }
            // `0.1f` is not `0.1`, and its digits as a `double` would hide where it came from.
            (_, Some(Number::Float(value)))
                if own == to
                    || *to == Type::F32
                    || literal(value, own) == literal(value, to)
                        && (node.op != Op::Cast || node.parts[0].ty != Type::F32) =>
            {
                Ok(literal(value, to))
            }
            (_, Some(Number::Float(value))) if *own == Type::F32 => {
                Ok(convert(literal(value, own), own, to))
            }
            _ if own.is_bool() => {
                Ok(Expr::call(format!("{}::from", primitive(to)), [self.condition(node)?]))
            }
            ((Op::Conditional, [_, branches @ ..]), _) if branches.iter().all(Node::is_literal) => {
                self.branching(node, &mut |this, it| this.float(it, to))
            }
            _ if own.int().is_some() => match node.uncast().op {
                Op::Named(constant, Number::Int(value))
                    if self.widths.of_constant(constant).int().is_none_or(|it| it == Int::Bool) =>
                {
                    Ok(literal(value as f64, to))
                }
                _ => Ok(self.any_int(node)?.0.cast(primitive(to))),
            },
            ((Op::Cast, [inner]), _) => {
                let is_exact = *own == Type::F64 && inner.ty.int().is_none_or(|it| it.bits() <= 32)
                    || inner.is_exact_in_f32()
                    || inner.ty.int().is_some() && Int::I16.holds(self.bounds(inner));
                if own == to || is_exact {
                    self.float(inner, to)
                } else {
                    Ok(convert(self.float(inner, own)?, own, to))
                }
            }
            ((Op::Conditional | Op::Sequence, _), _) => {
                self.branching(node, &mut |this, it| this.float(it, to))
            }
            ((Op::Negate, [inner]), _) => Ok(self.float(inner, to)?.unary("-")),
            ((Op::Binary(op), [left, right]), _) => {
                let value =
                    self.float(left, working)?.binary(operator(*op), self.float(right, working)?);
                Ok(convert(value, working, to))
            }
            ((Op::Named(constant, _), _), _) => {
                Ok(convert(self.leaf(node)?, self.widths.of_constant(*constant), to))
            }
            ((Op::Call, [_, only]), _) if working != own => {
                let Some(Home::Std(path)) = node.routine().map(|it| &it.home) else {
                    return self.leaf(node);
                };
                Ok(Expr::call(path.replace("f64", "f32"), [self.float(only, working)?]))
            }
            _ => Ok(convert(self.leaf(node)?, own, to)),
        }
    }

    /// The value in whichever floating type needs fewer casts. `is_rounded` says that it goes on
    /// into an `f32`.
    pub(super) fn any_float(&mut self, node: &Node, is_rounded: bool) -> Result {
        let has_single = node.any(&|it| match it.op {
            Op::Named(constant, _) => *self.widths.of_constant(constant) == Type::F32,
            _ => it.ty == Type::F32,
        });
        let is_single = node.ty == Type::F32
            || has_single && (node.is_exact_in_f32() || is_rounded && rounds_alike(node));
        let value = self.float(node, if is_single { &Type::F32 } else { &Type::F64 })?;
        // A lone number reads as an `f64`, which is fine if that rounds back to the same `f32`.
        let rounds_back = |number| {
            let Number::Float(value) = number else { return false };
            let read: f64 = format!("{:?}", value as f32).parse().unwrap_or(f64::NAN);
            read as f32 == value as f32 && (is_rounded || read == value)
        };
        let is_safe = node.is_literal() && node.constant().is_some_and(rounds_back);
        Ok(if is_single && !is_safe { value.pinned("f32") } else { value })
    }

    /// An argument of OpenGL's, which converts any number to the parameter's type itself.
    pub(super) fn any_number(&mut self, argument: &Node) -> Result {
        let is_rounded = argument.ty == Type::F32;
        let mut node = argument;
        while node.op == Op::Cast
            && (node.ty == argument.ty || node.ty == Type::F64 && node.parts[0].ty == Type::F32)
        {
            node = &node.parts[0];
        }
        if node.ty.is_float() {
            self.any_float(node, is_rounded)
        } else {
            self.integer_argument(node)
        }
    }
}
