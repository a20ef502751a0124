//! Recognises the loops that count, and those that walk a string.

use super::{Loops, with_end};
use crate::analysis::effects::{Effects, Resource};
use crate::c::{Binary, Counting, Int, Label, Node, Op, Scope, Type, VariableId};

/// The `n` of `variable + n`.
fn stride(next: &Node, variable: VariableId) -> Option<i128> {
    let (Op::Binary(op), [left, right]) = next.uncast().shape() else { return None };
    let amount =
        right.integer().filter(|&it| it > 0 && left.uncast().variable() == Some(variable))?;
    [(Binary::Add, amount), (Binary::Sub, -amount)]
        .into_iter()
        .find(|it| it.0 == *op)
        .map(|it| it.1)
}

impl Loops<'_> {
    /// Whether the loop may have a variable of its own in place of this one.
    fn is_private(&self, variable: VariableId, label: Label) -> bool {
        !self.program[variable].lasts()
            && !self.summaries.is_addressed(variable)
            && !self.needed.contains(&(variable, label))
    }

    pub(super) fn counted(&mut self, label: Label, node: &Node) -> Option<Vec<Node>> {
        let [start, test, step, body] = &node.parts[..] else { return None };
        let (Op::Binary(op), [left, right]) = test.shape() else { return None };
        let steps = |it: &Node| {
            step.parts.iter().any(|step| step.op == Op::Assign && step.parts[0] == *it.uncast())
        };
        let (op, counter, limit) =
            if steps(left) { (*op, left, right) } else { (op.mirrored(), right, left) };
        let (variable, ty) = (counter.uncast().variable()?, &counter.uncast().ty);
        let assigns = |it: &Node| it.op == Op::Assign && it.parts[0].variable() == Some(variable);
        let (own_step, other_steps): (Vec<&Node>, Vec<&Node>) =
            step.parts.iter().partition(|it| assigns(it));
        let at = start.parts.iter().rposition(assigns)?;
        let (first, later_starts) =
            (&start.parts[at].parts[1], Node::block(start.parts[at + 1..].to_vec()));
        let stride =
            stride(&own_step.first()?.parts[1], variable).filter(|_| own_step.len() == 1)?;

        let rest = Node::block(other_steps.into_iter().cloned().collect());
        let turn = self.summaries.of(&Node::block(vec![body.clone(), rest.clone()]));
        let is_steady = !limit.has_call()
            && !limit.mentions(variable)
            && (!self.summaries.of(limit).conflicts(&turn) || self.keeps_length(limit, &turn));
        let can_wait = !later_starts.mentions(variable)
            && !self.summaries.of(first).conflicts(&self.summaries.of(&later_starts));
        let are_in_order =
            !first.has_call() || !self.summaries.of(first).conflicts(&self.summaries.of(limit));
        if !(is_steady && can_wait && are_in_order && self.is_private(variable, label))
            || turn.changes(variable)
            || rest.mentions(variable)
        {
            return None;
        }
        let (int, bounds) = (ty.int()?, &self.bounds);
        let (least, most) = bounds.of(limit);
        // The counter must reach the limit without wrapping, and compare as its own type would.
        let fits = int.holds((least + stride.min(0), most + stride.max(0)))
            || int.bits() >= 32 && int.is_signed();
        let is_widened = counter.ty.int()?.holds(int.bounds());
        let is_natural = stride > 0 && bounds.of(first).0 >= 0;
        let stops_early = stride == 1 && op == Binary::Lt && int.bits() >= 32
            || stride == -1 && op == Binary::Gt && int == counter.ty.int()?;
        let is_plain = int.bits() >= 32 && stride > 0 && (least >= 0 || int.is_signed());
        if !(fits || stops_early && (least >= 0 || int.is_signed()) || is_plain)
            || !(is_widened || is_natural)
        {
            return None;
        }
        // A loop that can end early may have a limit that its counter never reaches.
        let may_leave =
            body.any(&|it| it.op == Op::Break(label) || it.op == Op::Return || it.jumps());
        if may_leave && !int.holds((least, most)) {
            return None;
        }
        // A limit below zero must not become a large one.
        let is_lossy = least < 0 && !int.is_signed();
        let limit = Some(limit.clone().converted(ty)).filter(|_| !is_lossy)?;
        let one = || Node::int(1, ty.clone());
        let (low, high, includes_high) = match (op, stride > 0) {
            (Binary::Lt, true) => (first.clone(), limit, false),
            (Binary::Ne, true) if stride == 1 && bounds.of(first).1 <= least => {
                (first.clone(), limit, false)
            }
            (Binary::Le, true) => (first.clone(), limit, true),
            (Binary::Ge, false) => match first.shape() {
                (Op::Binary(Binary::Sub), [count, less])
                    if less.integer() == Some(1) && int.is_signed() =>
                {
                    (limit, count.clone(), false)
                }
                _ => (limit, first.clone(), true),
            },
            (Binary::Gt, false) => {
                let low = limit.integer().map_or_else(
                    || Node::binary(Binary::Add, limit.clone(), one()).converted(ty),
                    |it| Node::int(it + 1, ty.clone()),
                );
                (low, first.clone(), true)
            }
            _ => return None,
        };
        let counting = Counting {
            includes_high,
            is_downward: stride < 0,
            step: stride.unsigned_abs().try_into().ok()?,
        };
        let (own, mut body) = (
            self.own_variable(variable, ty.clone(), None),
            with_end(self.program, label, body.clone(), rest.parts),
        );
        body.rewrite(&mut |node| {
            if node.variable() == Some(variable) {
                Node { op: Op::Variable(own), ..node }
            } else {
                node
            }
        });
        let mut statements = start.parts.clone();
        statements.remove(at);
        statements.push(Node::statement(Op::Count(label, own, counting), [low, high, body]));
        Some(statements)
    }

    /// Whether the limit is the length of a vector whose items may change, but not their number.
    fn keeps_length(&self, limit: &Node, turn: &Effects) -> bool {
        let is_steady = |it: &Node| {
            it.variable().is_some_and(|it| self.program.is_reference(it))
                || !self.summaries.of(it).conflicts(turn)
        };
        let vector = match limit.uncast().shape() {
            (Op::Binary(_), [length, by]) if by.constant().is_some() => length.uncast().measured(),
            _ => limit.uncast().measured(),
        };
        let Some(mut place) = vector.filter(|it| !turn.resizes(&it.ty)) else { return false };
        while let (Op::Field(..) | Op::Index, [whole, subscript @ ..]) = place.shape() {
            if whole.ty.is_pointer() || !subscript.iter().all(is_steady) {
                return place.parts.iter().all(is_steady);
            }
            place = whole;
        }
        place.variable().is_some()
    }

    fn own_variable(&mut self, variable: VariableId, ty: Type, name: Option<&str>) -> VariableId {
        let own = self.program.add_variable(
            name.unwrap_or(&self.program[variable].name.clone()),
            ty,
            Scope::Local,
        );
        self.program.counter_origins.extend(name.is_none().then_some((own, variable)));
        own
    }

    /// A walk along a string, by a pointer or a subscript, that uses only the byte where it stands.
    pub(super) fn each_byte(
        &mut self,
        label: Label,
        node: &Node,
        previous: Option<&Node>,
    ) -> Option<Vec<Node>> {
        let [start, test, step, body] = &node.parts[..] else { return None };
        let mut body = body.clone();
        let step = match &step.parts[..] {
            [only] => only.clone(),
            [] if !body.any(&|it| it.op == Op::Continue(label)) => {
                body.parts.remove(body.parts.iter().rposition(|it| !it.is_layout())?)
            }
            _ => return None,
        };
        let (Op::Assign, [walker, next]) = step.shape() else { return None };
        let variable = walker.variable().filter(|&it| self.is_private(it, label))?;
        let is_start = |it: &Node| it.op == Op::Assign && it.parts[0] == *walker;
        let mut statements = start.parts.clone();
        let tested = match test.shape() {
            (Op::Cast, [byte]) => Some(byte.uncast()),
            (Op::Binary(Binary::Ne), [byte, end]) if end.is_zero() => Some(byte.uncast()),
            _ => None,
        };
        let (byte, text) = if walker.ty.is_pointer() {
            let byte = walker.clone().index(Node::zero(&Type::INT));
            (*next == Node::binary(Binary::Add, walker.clone(), Node::int(1, Type::INT))
                && tested == Some(&byte))
            .then_some(())?;
            let first = statements.pop_if(|it| is_start(it) && !it.parts[1].has_call());
            (byte, first.map_or(walker.clone(), |it| it.parts[1].clone()))
        } else {
            (stride(next, variable)? == 1
                && statements.pop().is_some_and(|it| is_start(&it) && it.parts[1].is_zero()))
            .then_some(())?;
            let text = match (tested.map(Node::shape), test.shape()) {
                (Some((Op::Index, [text, at])), _) if at.uncast() == walker => {
                    text.clone().decayed()
                }
                (_, (Op::Binary(Binary::Lt), [at, length])) if at.uncast() == walker => {
                    let measured = statements.last().or(previous).filter(|it| {
                        it.op == Op::Assign
                            && it.parts[0] == *length.uncast()
                            && !self.summaries.of(&body).conflicts(&self.summaries.of(length))
                    });
                    measured.map_or(length, |it| &it.parts[1]).uncast().call_of("strlen")?[0]
                        .same_pointer()
                        .clone()
                }
                _ => return None,
            };
            (text.clone().index(walker.clone()), text)
        };
        let effects = self.summaries.of(&body);
        let is_steady = !effects.conflicts(&self.summaries.of(&byte))
            && !effects.writes.contains(&Resource::Memory);
        let uses = body.count(&|it| *it == byte);
        let is_lent = body.any(&|it| it.op == Op::Address && it.parts[0] == byte);
        let is_locked = text.root().is_some_and(|it| {
            self.program[it].lasts() && self.summaries.of_callees(&body).touches(it)
        });
        if !byte.ty.is_byte()
            || text.has_call()
            || !is_steady
            || is_lent
            || is_locked
            || body.count(&|it| it.variable() == Some(variable)) != uses
        {
            return None;
        }
        let own = self.own_variable(variable, byte.ty.int().unwrap_or(Int::Char).into(), Some("c"));
        body.rewrite(&mut |node| if node == byte { self.program.read(own) } else { node });
        statements.push(Node::statement(Op::EachByte(label, own), [text, body]));
        Some(statements)
    }
}
