//! What a `for` runs over.

use super::lowerer::{Lowerer, Result};
use super::types::int_name;
use crate::analysis::pointers::Reach;
use crate::c::{Counting, Int, Node, Type, VariableId};
use crate::rust::{Expr, Kind, Role};

impl Lowerer<'_> {
    pub(super) fn loop_variable(&mut self, variable: VariableId) -> usize {
        let local = self.local(variable);
        self.body.locals[local].role = Role::Fixed;
        local
    }

    pub(super) fn range(
        &mut self,
        counter: VariableId,
        mut counting: Counting,
        low: &Node,
        high: &Node,
    ) -> Result {
        let int = self.widths.of_counter(counter).or(low.ty.int()).unwrap_or(Int::I32);
        let end = if int.holds(self.bounds(high)) {
            self.int(high, int)?
        } else {
            // A negative bound must still give an empty range.
            let extra = Node::int(std::mem::take(&mut counting.includes_high).into(), Type::INT);
            let past = self.int(&high.clone().plus(extra), Int::I32)?;
            Expr::call("i32::max", [past, Expr::number(0)]).cast(int_name(int))
        };
        let start = self.int(low, int)?;
        let start = self.unlocked(low, start);
        let is_inferred = end.has_own_type()
            || int == Int::I32
            || self.widths.of_counter(counter) == Some(Int::Usize);
        let mut values = Expr::range(
            Some(if is_inferred { start } else { start.pinned(int_name(int)) }),
            Some(end),
            counting.includes_high,
        );
        if counting.is_downward {
            values = values.method("rev", []);
        }
        Ok(if counting.step > 1 {
            values.method("step_by", [Expr::number(counting.step)])
        } else {
            values
        })
    }

    pub(super) fn bytes_of(&mut self, text: &Node) -> Result {
        if self.is_shared(text) {
            return Ok(self.shared(text)?.method("bytes", []));
        }
        if self.is_text(text) {
            return Ok(self.text(text)?.method("bytes", []));
        }
        let is_not_end = Expr::new(
            Kind::Closure("&c".into()),
            [Expr::literal("c").binary("!=", Expr::number(0))],
        );
        Ok(self
            .elements(text, false, Reach::Within, false)?
            .method("iter", [])
            .method("copied", [])
            .method("take_while", [is_not_end]))
    }
}
