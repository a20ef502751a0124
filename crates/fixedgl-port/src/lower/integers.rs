//! Integer arithmetic, with C's results and as few casts as give them.

use super::integer_types::{Use, c_type};
use super::lowerer::{Lowerer, Result, untranslatable};
use super::types::int_name;
use crate::c::{Binary, Entity, Int, Node, Op, Spelling, Type};
use crate::rust::{Expr, Kind};

pub(super) fn operator(op: Binary) -> &'static str {
    match op {
        Binary::Add => "+",
        Binary::Sub => "-",
        Binary::Mul => "*",
        Binary::Div => "/",
        Binary::Rem => "%",
        Binary::Shl => "<<",
        Binary::Shr => ">>",
        Binary::BitAnd => "&",
        Binary::BitOr => "|",
        Binary::BitXor => "^",
        Binary::Eq => "==",
        Binary::Ne => "!=",
        Binary::Lt => "<",
        Binary::Le => "<=",
        Binary::Gt => ">",
        Binary::Ge => ">=",
    }
}

pub(super) fn literal(value: i128, spelling: Spelling, int: Int) -> Expr {
    let value = int.stored().wrap(value);
    match spelling {
        _ if int == Int::Bool => Expr::literal((value != 0).to_string()),
        Spelling::Character if int.stored() == Int::U8 && value != 0 => {
            Expr::literal(format!("b'{}'", (value as u8).escape_ascii()).replace("\\\"", "\""))
        }
        _ if value < 0 => Expr::number(-value).unary("-"),
        Spelling::Hexadecimal(digits) => Expr::number(format!("0x{value:0digits$X}")),
        _ if value == int.bounds().1 && int.bits() >= 32 => {
            Expr::path(format!("{}::MAX", int_name(int)))
        }
        _ => Expr::number(value),
    }
}

/// Converts a value that Rust holds as `from`, as C would.
pub(super) fn convert(value: Expr, from: Int, to: Int) -> Expr {
    match from {
        _ if from.stored() == to.stored() => value,
        Int::Char if to.bits() > 8 => value.pinned("u8").cast("i8").cast(int_name(to)),
        _ => value.pinned(int_name(from)).cast(int_name(to)),
    }
}

impl Lowerer<'_> {
    /// The value of `node`, converted to `to`.
    pub(super) fn int(&mut self, node: &Node, to: Int) -> Result {
        self.int_for(node, to, Use::Exact)
    }

    pub(super) fn subscript(&mut self, node: &Node) -> Result {
        self.int_for(node, Int::Usize, Use::Subscript)
    }

    /// The value in whichever type holds it and needs the fewest casts, and that type.
    pub(super) fn any_int(&mut self, node: &Node) -> Result<(Expr, Int)> {
        let int = self.best_type(&[node], c_type(node));
        let value = self.int(node, int)?;
        Ok((if int == Int::I32 { value } else { value.pinned(int_name(int)) }, int))
    }

    fn int_for(&mut self, node: &Node, to: Int, usage: Use) -> Result {
        let own = c_type(node);
        match node.shape() {
            _ if to == Int::Bool => self.condition(node),
            _ if own == Int::Bool => Ok(match node.integer().filter(|_| node.is_literal()) {
                Some(value) => Expr::number(value),
                None if self.body.function.is_none() => self.condition(node)?.cast(int_name(to)),
                None => Expr::call(format!("{}::from", int_name(to)), [self.condition(node)?]),
            }),
            (Op::Int(value @ 1..=127, Spelling::Character), _) => {
                Ok(convert(literal(*value, Spelling::Character, Int::U8), Int::U8, to))
            }
            (Op::Int(value, spelling), _) => Ok(literal(*value, *spelling, to)),
            (Op::Cast, [inner]) if inner.ty.int().is_some() => match self.can_skip(node, to) {
                true => self.int_for(inner, to, if own.bits() < 32 { Use::Exact } else { usage }),
                false => Ok(match node.integer().filter(|_| node.is_literal()) {
                    Some(value) => literal(value, Spelling::Decimal, to),
                    None => convert(self.int(inner, own)?, own, to),
                }),
            },
            _ if node.is_literal() || self.overflows(node) && node.constant().is_some() => {
                Ok(literal(node.integer().unwrap_or(0), Spelling::Decimal, to))
            }
            (Op::Cast, [inner]) if inner.ty.is_float() => {
                // Rust's cast saturates, where x86 converts to a wider type and then wraps.
                let through = if own.bits() < 32 {
                    Int::I32
                } else if own == Int::U32 {
                    Int::I64
                } else {
                    own
                };
                let whole = self.any_float(inner, false)?.cast(int_name(through));
                Ok(if to.bits() <= own.bits() {
                    convert(whole, through, to)
                } else {
                    convert(convert(whole, through, own), own, to)
                })
            }
            (Op::Cast, [pointer]) => Ok(convert(
                convert(self.pinned_pointer(pointer)?.method("address", []), Int::U64, own),
                own,
                to,
            )),
            (Op::Conditional | Op::Sequence, _) => {
                self.branching(node, &mut |this, it| this.int_for(it, to, usage))
            }
            (Op::Binary(_), [left, right]) if left.ty.is_pointer() => Ok(convert(
                self.pinned_pointer(left)?.method("distance", [self.shared(right)?]),
                own,
                to,
            )),
            (Op::Binary(_) | Op::Negate | Op::Complement, _) => {
                let int = self.working_type(node, to, usage);
                let value = self.arithmetic(node, int, usage)?;
                let is_same = int == to
                    || to.bits() <= int.bits().min(own.bits())
                    || int.holds(self.bounds(node));
                Ok(if is_same {
                    convert(value, int, to)
                } else {
                    convert(convert(value, int, own), own, to)
                })
            }
            _ => {
                let Some(held) = self.held(node) else {
                    return Ok(literal(node.integer().unwrap_or(0), Spelling::Decimal, to));
                };
                let value = self.leaf(node)?;
                Ok(match held {
                    Int::Bool => literal(node.integer().unwrap_or(0), Spelling::Decimal, to),
                    _ => convert(value, held, to),
                })
            }
        }
    }

    fn arithmetic(&mut self, node: &Node, int: Int, usage: Use) -> Result {
        let usage = if int == Int::Usize
            && matches!(node.op, Op::Binary(Binary::Add | Binary::Sub | Binary::Mul))
        {
            usage
        } else {
            Use::Exact
        };
        let left = self.int_for(&node.parts[0], int, usage)?;
        let (Op::Binary(op), [_, right]) = node.shape() else {
            return Ok(match node.op {
                Op::Complement => left.unary("!"),
                _ if int.is_signed() && !self.overflows(node) => left.unary("-"),
                _ => left.pinned(int_name(int)).method("wrapping_neg", []),
            });
        };
        if matches!(op, Binary::Div | Binary::Rem) && right.is_zero()
            || op.is_shift()
                && right.integer().is_some_and(|it| !(0..int.bits().into()).contains(&it))
        {
            return untranslatable(node, "an operation that C leaves undefined");
        }
        let value =
            if op.is_shift() { self.any_int(right)?.0 } else { self.int_for(right, int, usage)? };
        // Ports turn overflow checks off. Where wrapping is the point, the code says so too.
        let may_wrap = matches!(int, Int::U32 | Int::U64)
            && self.widths.bounds.unwrapped(node).is_none_or(|it| !int.holds(it));
        let is_large = |it: &Node| it.integer().is_some_and(|it| it > 0xFFFF);
        let is_hashing = |it: &Expr| {
            it.any(&|it| {
                matches!(&it.kind, Kind::Method(name, _) if name.starts_with("wrapping"))
                    || matches!(it.kind, Kind::Binary("<<" | "^"))
            })
        };
        let name = match op {
            Binary::Add
                if may_wrap
                    && (node.parts.iter().any(is_large)
                        || is_hashing(&left)
                        || is_hashing(&value)) =>
            {
                "add"
            }
            Binary::Mul
                if may_wrap
                    && node.parts.iter().any(|it| it.integer().is_some_and(|it| it > 16)) =>
            {
                "mul"
            }
            Binary::Sub if may_wrap => "sub",
            Binary::Add if self.overflows(node) => "add",
            Binary::Sub if self.overflows(node) => "sub",
            Binary::Mul if self.overflows(node) => "mul",
            _ => return Ok(left.binary(operator(*op), value)),
        };
        Ok(match int {
            Int::I32 => Expr::call(format!("i32::wrapping_{name}"), [left, value]),
            _ => left.pinned(int_name(int)).method(format!("wrapping_{name}"), [value]),
        })
    }

    /// A value that is no arithmetic, in the type that Rust holds it in.
    pub(super) fn leaf(&mut self, node: &Node) -> Result {
        match &node.op {
            Op::Named(constant, _) => Ok(Expr::path(match &self.program[*constant] {
                own if own.value.is_some() => self.names.of(Entity::Constant(*constant)).into(),
                library
                    if library.name.starts_with("std::") || library.name.starts_with("fixedgl") =>
                {
                    self.import(&library.name)
                }
                library if library.name.contains("::") => library.name.clone(),
                library => self.prelude(&library.name),
            })),
            Op::Length(array, _) => Ok(self.name(*array).method("len", [])),
            Op::SizeOf(ty, _) if ty.record().is_some() => {
                self.runtime("Plain");
                Ok(Expr::path(format!("{}::SIZE", self.ty(ty, None))))
            }
            Op::SizeOf(ty, _) => Ok(Expr::call(format!("size_of::<{}>", self.ty(ty, None)), [])),
            Op::Call => self.call(node),
            Op::Todo(remark) => Err((**remark).clone()),
            _ if node.is_place() => self.read(node),
            _ => untranslatable(node, "this expression"),
        }
    }

    /// A number of any type, as the C type `ty`.
    pub(super) fn number(&mut self, node: &Node, ty: &Type) -> Result {
        match ty.int() {
            Some(int) => self.int(node, int),
            None => self.float(node, ty),
        }
    }
}
