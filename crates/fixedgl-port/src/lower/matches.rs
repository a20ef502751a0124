//! `match`, and its patterns.

use super::integers::literal;
use super::lowerer::{Lowerer, Result};
use super::types::int_name;
use crate::c::{Int, Node, Op, Spelling};
use crate::rust::{Expr, Kind, inline};

/// Patterns joined with `|`, or as a range if they are three or more numbers in a row.
fn joined(patterns: Vec<String>) -> String {
    let numbers: Option<Vec<i64>> = patterns.iter().map(|it| it.parse().ok()).collect();
    let mut numbers = numbers.unwrap_or_default();
    numbers.sort();
    match numbers[..] {
        [first, _, .., last] if last - first + 1 == numbers.len() as i64 => {
            format!("{first}..={last}")
        }
        _ => patterns.join(" | "),
    }
}

impl Lowerer<'_> {
    pub(super) fn choice(&mut self, value: &Node, arms: &[Node]) -> Result {
        let cases = || arms.iter().flat_map(|arm| &arm.parts).filter(|it| it.op == Op::Case);
        let own = value.ty.int().unwrap_or(Int::I32);
        let bounds: Vec<Node> = cases()
            .flat_map(|case| &case.parts)
            .map(|it| it.clone().converted(&value.ty))
            .collect();
        let is_ascii = |it: &Node| it.integer().is_some_and(|it| (0..128).contains(&it));
        // Any type of the same width tells the cases apart.
        let held = |it: &Node| {
            if let Op::Named(constant, _) = it.uncast().op {
                self.widths.of_constant(constant).int()
            } else {
                None
            }
        };
        let of_cases = bounds.iter().find_map(held).filter(|it| {
            it.bits() == own.bits() && bounds.iter().all(|bound| it.holds(self.bounds(bound)))
        });
        let int = match self.best_type(&Vec::from_iter([value].into_iter().chain(&bounds)), own) {
            _ if value.uncast().ty.is_byte()
                && value.parts.iter().all(|it| it.op != Op::Cast)
                && bounds.iter().all(is_ascii) =>
            {
                Int::U8
            }
            best if best.bits() == own.bits() => of_cases.unwrap_or(best),
            best => best,
        };
        let chosen = self.int(value, int)?.pinned(int_name(int));
        let mut parts = vec![self.unlocked(value, chosen)];
        for arm in arms {
            let Some((body, cases)) = arm.parts.split_last() else { continue };
            let mut patterns = Vec::new();
            for case in cases {
                let ends: Result<Vec<String>> = case
                    .parts
                    .iter()
                    .map(|it| self.pattern(&it.clone().converted(&value.ty), int))
                    .collect();
                patterns.push(ends?.join("..="));
            }
            let pattern = if patterns.is_empty() { "_".into() } else { joined(patterns) };
            let is_one_call = match &body.parts[..] {
                [call @ Node { op: Op::Call, .. }, end] => {
                    call.ty.is_void() && self.body.switch.is_some_and(|it| end.op == Op::Break(it))
                }
                _ => false,
            };
            let mut body =
                Expr::block(self.statements(&body.parts, cases.is_empty() && arms.len() == 1));
            if is_one_call
                && body.parts.len() == 2
                && body.parts[0].kind == Kind::Call
                && !body.parts[0].diverges()
            {
                body = body.parts.remove(0).into_block();
            }
            parts.push(Expr::new(Kind::Arm(pattern), [body]));
        }
        if arms.last().is_none_or(|arm| arm.parts.len() > 1) {
            parts.push(Expr::new(Kind::Arm("_".into()), [Expr::block(vec![])]));
        }
        Ok(Expr::new(Kind::Match, parts))
    }

    /// A pattern can hold a name or a number, but no cast.
    fn pattern(&mut self, case: &Node, int: Int) -> Result<String> {
        let value = self.int(case, int)?;
        if value.parts.is_empty() {
            return Ok(inline(&value));
        }
        let number = inline(&literal(case.integer().unwrap_or(0), Spelling::Decimal, int));
        Ok(match case.uncast().op {
            Op::Named(constant, _) => {
                format!("{number} /* {} */", self.program[constant].name.to_lowercase())
            }
            Op::Int(value @ 32..127, Spelling::Character) if value != b'*'.into() => {
                format!("{number} /* {:?} */", char::from(value as u8))
            }
            _ => number,
        })
    }
}
