//! Picks the type to compute an integer in: of those that give C's result, the one with the fewest
//! casts.

use super::lowerer::Lowerer;
use crate::analysis::pointers::Storage;
use crate::c::{Binary, Int, Node, Number, Op, Scope, Spelling};

/// A larger expression is computed in C's own type, since the search for a better one is slow.
const MOST_NODES_TO_WEIGH: usize = 64;

fn is_small(node: &Node, budget: &mut usize) -> bool {
    *budget = budget.saturating_sub(1);
    *budget > 0 && node.parts.iter().all(|part| is_small(part, budget))
}

pub(super) fn c_type(node: &Node) -> Int {
    node.ty.int().unwrap_or(Int::I64)
}

/// How an integer is used.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Use {
    Exact,
    /// As a subscript, which is in range, so that sums on the way to it may wrap.
    Subscript,
}

impl Lowerer<'_> {
    pub(super) fn bounds(&self, node: &Node) -> (i128, i128) {
        if self.is_ascii(node.uncast()) && node.ty.int().is_some() {
            (0, 127)
        } else {
            self.widths.bounds.of(node)
        }
    }

    /// Of the types that hold all the values, the one that needs the fewest casts.
    pub(super) fn best_type(&self, nodes: &[&Node], own: Int) -> Int {
        if !nodes.iter().all(|node| is_small(node, &mut { MOST_NODES_TO_WEIGH })) {
            return own;
        }
        let mut candidates = vec![Int::I32, own];
        nodes.iter().for_each(|node| self.held_types(node, &mut candidates));
        let usable = candidates.into_iter().map(|int| if int == Int::Char { Int::I8 } else { int });
        let usable = usable
            .filter(|int| *int != Int::Bool && nodes.iter().all(|it| int.holds(self.bounds(it))));
        usable
            .min_by_key(|&int| {
                nodes.iter().map(|it| self.casts(it, int, Use::Exact)).sum::<usize>()
            })
            .unwrap_or(own)
    }

    /// The type that Rust holds a value with no arithmetic in. A number has none until it is used.
    pub(super) fn held(&self, node: &Node) -> Option<Int> {
        match &node.op {
            Op::Int(1..=127, Spelling::Character) => Some(Int::U8),
            Op::Int(..) => None,
            Op::Named(constant, _) => self.widths.of_constant(*constant).int(),
            Op::SizeOf(ty, size) => {
                let is_plain = ty.record().is_some_and(|it| self.pointers.is_plain_data(it))
                    && !self.names.is_taken("Plain");
                ((is_plain || ty.innermost().is_number()) && self.program.size_of(ty) == *size)
                    .then_some(Int::Usize)
            }
            Op::Length(array, _) => {
                let is_in_sight =
                    self.program[*array].scope == Scope::Global && self.body.function.is_some();
                let is_array =
                    self.storage(*array) == Storage::Plain && !self.pointers.is_string(*array);
                (is_in_sight && is_array).then_some(Int::Usize)
            }
            _ if self.is_ascii(node) => Some(Int::U8),
            _ => node.variable().and_then(|it| self.widths.of_counter(it)).or(node.ty.int()),
        }
    }

    fn held_types(&self, node: &Node, out: &mut Vec<Int>) {
        match node.shape() {
            (Op::Conditional, [_, branches @ ..]) => {
                branches.iter().for_each(|it| self.held_types(it, out))
            }
            (Op::Cast | Op::Binary(_) | Op::Complement | Op::Negate, [first, ..])
                if first.ty.int().is_some() && !node.ty.is_bool() =>
            {
                node.parts.iter().for_each(|part| self.held_types(part, out));
            }
            _ => out.extend(self.held(node)),
        }
    }

    /// Whether converting `cast`'s operand straight to `to` gives the same.
    pub(super) fn can_skip(&self, cast: &Node, to: Int) -> bool {
        let own = c_type(cast);
        own != Int::Bool && (to.bits() <= own.bits() || own.holds(self.bounds(&cast.parts[0])))
    }

    /// How many casts it takes to have `node` as `to`, with its arithmetic in that type where it
    /// can be.
    fn casts(&self, node: &Node, to: Int, usage: Use) -> usize {
        let sum =
            |parts: &[Node], to| parts.iter().map(|it| self.casts(it, to, usage)).sum::<usize>();
        match node.shape() {
            _ if node.ty.is_bool() => 1,
            _ if node.is_literal()
                && node.op != Op::Int(node.integer().unwrap_or(0), Spelling::Character)
                && node.op != Op::Cast =>
            {
                0
            }
            (Op::Cast, [inner]) if inner.ty.int().is_some() && self.can_skip(node, to) => {
                self.casts(inner, to, usage)
            }
            (Op::Conditional, [_, branches @ ..]) => sum(branches, to),
            (Op::Binary(_) | Op::Complement | Op::Negate, [first, ..])
                if first.ty.int().is_some() =>
            {
                let operands = &node.parts[..if matches!(node.op, Op::Binary(op) if op.is_shift()) {
                    1
                } else {
                    node.parts.len()
                }];
                if self.works_in(node, to, usage) {
                    sum(operands, to)
                } else {
                    1 + sum(operands, c_type(node))
                }
            }
            _ => usize::from(self.held(node).is_some_and(|held| held.stored() != to.stored())),
        }
    }

    /// Whether the operation gives C's result, converted to `int`, if it is done in that type.
    fn works_in(&self, node: &Node, int: Int, usage: Use) -> bool {
        let own = c_type(node);
        let fits = |node: &Node| int.holds(self.bounds(node));
        let is_exact =
            || self.widths.bounds.unwrapped(node).is_some_and(|it| own.holds(it) && int.holds(it));
        match node.shape() {
            _ if int == own => true,
            _ if matches!(int, Int::Bool | Int::Char) => false,
            (Op::Complement, _) => int.bits() <= own.bits(),
            (Op::Binary(op), [left, right]) if op.is_bitwise() => {
                int.bits() <= own.bits() || fits(left) && fits(right)
            }
            (Op::Binary(op), [left, right]) if op.is_shift() => {
                is_exact() && fits(left) && self.bounds(right).1 < int.bits().into()
            }
            (Op::Binary(op), [left, right]) => {
                let is_ring = matches!(op, Binary::Add | Binary::Sub | Binary::Mul);
                let may_wrap = usage == Use::Subscript
                    && is_ring
                    && own != Int::U32
                    && node.parts.iter().all(|it| self.bounds(it).1 >= 0)
                    && node.integer().is_none_or(|it| it >= 0);
                may_wrap || is_exact() && fits(left) && fits(right)
            }
            _ => false,
        }
    }

    pub(super) fn working_type(&self, node: &Node, to: Int, usage: Use) -> Int {
        let own = c_type(node);
        if !is_small(node, &mut { MOST_NODES_TO_WEIGH }) {
            return own;
        }
        let mut candidates = vec![to.stored(), own];
        self.held_types(node, &mut candidates);
        let loses_nothing =
            |int: Int| int.bits() >= own.bits().min(to.bits()) || int.holds(self.bounds(node));
        let usage_in = |int: Int| if int == to { usage } else { Use::Exact };
        let usable = candidates
            .into_iter()
            .filter(|&int| self.works_in(node, int, usage_in(int)) && loses_nothing(int));
        usable
            .min_by_key(|&int| {
                self.casts(node, int, usage_in(int)) + usize::from(int != to.stored())
            })
            .unwrap_or(own)
    }

    /// Whether rustc can see that the operation overflows, which it would refuse.
    pub(super) fn overflows(&self, node: &Node) -> bool {
        if !matches!(node.op, Op::Binary(Binary::Add | Binary::Sub | Binary::Mul) | Op::Negate)
            || !is_small(node, &mut { MOST_NODES_TO_WEIGH })
        {
            return false;
        }
        let value = self.with_known_values(node).unwrapped_constant();
        matches!(value, Some(Number::Int(it)) if !c_type(node).holds((it, it)))
    }

    pub(super) fn with_known_values(&self, node: &Node) -> Node {
        let mut node = node.clone();
        node.rewrite(&mut |it| {
            it.variable().and_then(|it| self.body.known.get(&it).cloned()).unwrap_or(it)
        });
        node
    }
}
