//! Picks the Rust type of each constant and loop counter: the one that needs the fewest casts.

use std::collections::{BTreeMap, HashMap};

use crate::c::{
    Alias, Binary, Bounds, ConstantId, Entity, Int, Kind, Node, Number, Op, Passing, Program, Type,
    VariableId,
};

/// The weight of a cast in a pattern or an array length, which is worse than many in operands.
const STRONG: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Wish {
    Int(Int),
    F32,
    F64,
}

pub(crate) struct Widths {
    constants: Vec<Type>,
    counters: HashMap<VariableId, Int>,
    pub(crate) bounds: Bounds,
}

impl Widths {
    pub(crate) fn new(program: &Program, is_in_heap: &dyn Fn(&Node) -> bool) -> Self {
        let bounds = Bounds::of_counters(program);
        let mut poll =
            Poll { program, votes: HashMap::new(), counters: HashMap::new(), bounds, is_in_heap };
        let fields = program.records.iter().flat_map(|record| &record.fields).map(|it| &it.ty);
        let declared = program.variables.iter().map(|it| &it.ty).chain(fields);
        declared.chain(program.aliases.iter().map(|it| &it.ty)).for_each(|ty| poll.lengths(ty));
        program.code().for_each(|code| poll.visit(code, wish_of(&code.ty), 1));
        // A constant is defined after those that it is made of.
        let mut constants: Vec<Type> = program.constants.iter().map(|it| it.ty.clone()).collect();
        for (id, constant) in program.constants.iter().enumerate().rev() {
            let Some((value, number)) =
                constant.value.as_ref().and_then(|it| Some((it, it.constant()?)))
            else {
                continue;
            };
            constants[id] = poll.elect(ConstantId(id), value, number);
            poll.visit(value, wish_of(&constants[id]), 1);
        }
        Self { constants, counters: poll.counters, bounds: poll.bounds }
    }

    pub(crate) fn of_constant(&self, constant: ConstantId) -> &Type {
        &self.constants[constant.0]
    }

    /// The type of a counter, if it is not the C's.
    pub(crate) fn of_counter(&self, counter: VariableId) -> Option<Int> {
        self.counters.get(&counter).copied()
    }
}

fn wish_of(ty: &Type) -> Option<Wish> {
    match ty.kind {
        Kind::Int(Int::Bool) => None,
        Kind::Int(int) => Some(Wish::Int(int.stored())),
        Kind::F32 => Some(Wish::F32),
        Kind::F64 => Some(Wish::F64),
        _ => None,
    }
}

struct Poll<'a> {
    program: &'a Program,
    votes: HashMap<Entity, BTreeMap<Wish, usize>>,
    counters: HashMap<VariableId, Int>,
    bounds: Bounds,
    is_in_heap: &'a dyn Fn(&Node) -> bool,
}

const INDEX: Option<Wish> = Some(Wish::Int(Int::Usize));

impl Poll<'_> {
    fn lengths(&mut self, ty: &Type) {
        if let Some(Alias::Length(length)) = &ty.alias {
            self.visit(length, INDEX, STRONG);
        }
        ty.element().into_iter().for_each(|element| self.lengths(element));
    }

    /// The type that an operand has without any cast, if it has one.
    fn own_wish(&self, node: &Node) -> Option<Wish> {
        match node.shape() {
            _ if node.constant().is_some() => None,
            (Op::Cast, [inner]) if inner.ty.is_float() == node.ty.is_float() => {
                self.own_wish(inner)
            }
            _ => wish_of(&node.ty),
        }
    }

    fn visit(&mut self, node: &Node, wish: Option<Wish>, weight: usize) {
        let own = wish_of(&node.ty);
        match node.shape() {
            (Op::Named(constant, _), _) => self.vote(Entity::Constant(*constant), wish, weight),
            (Op::Variable(variable), _) => self.vote(Entity::Variable(*variable), wish, weight),
            (Op::Index, [base, subscript]) => {
                self.visit(base, None, 1);
                self.visit(subscript, INDEX.filter(|_| !(self.is_in_heap)(node)), 1);
            }
            (Op::Cast, [inner]) => {
                let is_alike = inner.ty.is_float() == node.ty.is_float() && own.is_some();
                self.visit(
                    inner,
                    wish.filter(|_| is_alike)
                        .or(own.filter(|_| is_alike && own == Some(Wish::F32))),
                    weight,
                );
            }
            (Op::Binary(op), [left, right]) if op.is_comparison() => {
                self.visit(left, self.own_wish(right), 1);
                self.visit(right, self.own_wish(left), 1);
            }
            (Op::Binary(_), [left, right]) if node.ty == Type::F64 => {
                let is_single =
                    wish == Some(Wish::F32) && left.is_exact_in_f32() && right.is_exact_in_f32();
                node.parts
                    .iter()
                    .for_each(|it| self.visit(it, if is_single { wish } else { own }, 1));
            }
            (Op::Binary(op), [left, right]) => {
                let stays_natural =
                    self.bounds.unwrapped(node).is_some_and(|(least, _)| least >= 0);
                let is_ring = matches!(op, Binary::Add | Binary::Sub | Binary::Mul);
                let follows =
                    node.ty.int().is_some() && (stays_natural || is_ring && wish == INDEX);
                let is_enumerant = |it: &Node| match it.op {
                    Op::Named(it, _) => {
                        self.program[it].value.is_none()
                            && self.program[it].ty.int() == Some(Int::U32)
                    }
                    _ => false,
                };
                let of_library = node.parts.iter().any(is_enumerant).then_some(Wish::Int(Int::U32));
                let wish = if follows { wish.or(of_library) } else { own };
                self.visit(left, wish, weight);
                self.visit(right, wish.filter(|_| !op.is_shift()), weight);
            }
            (Op::Conditional | Op::Negate, parts) => {
                parts.iter().for_each(|it| self.visit(it, wish, 1))
            }
            (Op::Count(_, counter, _), [low, high, body]) => {
                self.visit(body, None, 1);
                let votes = self.votes.remove(&Entity::Variable(*counter)).unwrap_or_default();
                let (is_natural, all) = (self.bounds.of(low).0 >= 0, votes.values().sum::<usize>());
                // A bound that may be negative costs a cast and a `max`.
                let cost = usize::from(self.bounds.of(high).0 < 0);
                let wins = |int: &Int| {
                    let own = votes.get(&Wish::Int(*int)).copied().unwrap_or(0);
                    is_natural && low.ty == Type::INT && own > all - own + cost
                };
                let chosen = [Int::Usize, Int::U32].into_iter().find(wins);
                self.counters.extend(chosen.map(|int| (*counter, int)));
                let wish = chosen.map(Wish::Int).or(wish_of(&low.ty));
                [low, high].into_iter().for_each(|bound| self.visit(bound, wish, 1));
            }
            (Op::Match, [value, arms @ ..]) => {
                self.visit(value, None, 1);
                let wish = self.own_wish(value);
                for part in arms.iter().flat_map(|arm| &arm.parts) {
                    part.parts.iter().for_each(|it| {
                        self.visit(it, wish.filter(|_| part.op == Op::Case), STRONG)
                    });
                }
            }
            (Op::Call, [callee, arguments @ ..]) => {
                self.visit(callee, None, 1);
                for (index, argument) in arguments.iter().enumerate() {
                    let takes_any = node.routine().is_some_and(|routine| {
                        index >= routine.parameters.len()
                            || routine.passing(index, argument) != Passing::Exact
                    });
                    let is_single = argument.ty == Type::F32;
                    self.visit(
                        argument,
                        wish_of(&argument.ty).filter(|_| !takes_any || is_single),
                        1,
                    );
                }
            }
            (Op::Assign, [place, value]) => {
                self.visit(place, None, 1);
                self.visit(value, wish_of(&place.ty), 1);
            }
            (_, parts) => parts.iter().for_each(|part| self.visit(part, wish_of(&part.ty), 1)),
        }
    }

    fn vote(&mut self, entity: Entity, wish: Option<Wish>, weight: usize) {
        if let Some(wish) = wish {
            *self.votes.entry(entity).or_default().entry(wish).or_default() += weight;
        }
    }

    fn elect(&mut self, constant: ConstantId, value: &Node, number: Number) -> Type {
        let votes = self.votes.remove(&Entity::Constant(constant)).unwrap_or_default();
        let fits = |wish: Wish| match (wish, number) {
            (Wish::Int(int), Number::Int(number)) => int.holds((number, number)),
            (Wish::F32, Number::Float(_)) => value.is_exact_in_f32(),
            (Wish::F64, Number::Float(_)) => value.ty == Type::F64,
            _ => false,
        };
        let own = wish_of(&value.ty);
        let fitting = votes.iter().filter(|(wish, _)| fits(**wish));
        match fitting.max_by_key(|(wish, count)| (**count, Some(**wish) == own)) {
            Some((Wish::Int(int), _)) => (*int).into(),
            Some((Wish::F32, _)) => Type::F32,
            _ => value.ty.clone(),
        }
    }
}
