//! Turns a pointer that always points into the same array into a subscript of it.
//!
//! `p = &grid[y][x]` becomes `p_row = y; p = x`, and `*p` becomes `grid[p_row][p]`. Subscripts
//! borrow nothing, so the array stays a plain one however the pointer is used.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::analysis::effects::Summaries;
use crate::c::{
    Binary, Bounds, Entity, Int, Item, Node, Op, Passing, Program, Scope, Type, VariableId,
};

/// A pointer that is derived from another can be converted only in the round after that one.
const ROUNDS: usize = 4;

/// With `only_walks`, it takes just the pointers that step through an array of anything but text.
pub(super) fn make_subscripts(program: &mut Program, summaries: &Summaries, only_walks: bool) {
    for _ in 0..ROUNDS {
        let survey = Survey::of(program);
        let pointers = survey.values.iter().filter(|&(&pointer, values)| {
            let walks = values.iter().any(|it| {
                it.root() == Some(pointer) && !it.ty.pointee().is_some_and(Type::is_byte)
            });
            !summaries.is_addressed(pointer) && (walks || !only_walks)
        });
        let pointed: Vec<_> = pointers
            .filter_map(|(&it, values)| {
                Some((it, survey.pointed_place(program, summaries, it, values)?))
            })
            .collect();
        if pointed.is_empty() {
            return;
        }
        program.former_pointers.extend(pointed.iter().map(|(pointer, _)| pointer));
        let cursors: HashMap<_, _> =
            pointed.into_iter().map(|(it, place)| (it, Cursor::new(program, it, place))).collect();
        program.edit_bodies(|_, _, body| _ = replace(body, &cursors));
    }
}

#[derive(Default)]
struct Survey {
    /// What each pointer variable is given.
    values: BTreeMap<VariableId, Vec<Node>>,
    /// The variables of which any part may change.
    assigned: HashSet<VariableId>,
    /// The pointers that each iteration of a counter's loop sets before it uses them.
    set_first: HashSet<(VariableId, VariableId)>,
    /// How often each variable is named.
    mentions: HashMap<VariableId, usize>,
    /// How often each pointer is named inside the loop of a counter.
    mentions_in_loop: HashMap<(VariableId, VariableId), usize>,
    /// The pointers that are used other than to reach what they point to, so that null would show.
    passed_on: HashSet<VariableId>,
    tested: HashSet<VariableId>,
}

/// The place that a pointer points to. Its subscripts are the parts that vary.
struct PointedPlace {
    place: Node,
    /// For each subscript from the outermost on, the type of the variable that it needs.
    subscripts: Vec<Option<Type>>,
}

impl Survey {
    fn of(program: &Program) -> Self {
        let mut survey = Self::default();
        for variable in
            program.variable_ids().filter(|&it| program[it].lasts() && program[it].ty.is_pointer())
        {
            let initial =
                program[variable].initial.clone().unwrap_or(Node::zero(&program[variable].ty));
            survey.values.insert(variable, vec![initial]);
        }
        program.bodies().for_each(|body| survey.visit(body, &mut Vec::new()));
        survey
    }

    fn visit(&mut self, node: &Node, counters: &mut Vec<VariableId>) {
        for (index, part) in node.parts.iter().enumerate() {
            if let Op::Count(_, counter, _) = node.op
                && index == 2
            {
                counters.push(counter);
                self.set_first.extend(set_before_use(part).into_iter().map(|it| (it, counter)));
            }
            self.visit(part, counters);
            let is_lent = node.op == Op::Address
                && part.container().variable().is_some_and(|_| !part.container().ty.is_array());
            if index == 0 && (is_lent || node.op == Op::Assign) {
                self.assigned.extend(part.container().variable());
            }
            let Some(variable) = part.variable() else { continue };
            *self.mentions.entry(variable).or_default() += 1;
            match node.op {
                Op::Assign if index == 0 => {}
                Op::Index => {}
                Op::Cast if node.ty.is_bool() => _ = self.tested.insert(variable),
                Op::Call
                    if node.routine().is_some_and(|it| {
                        it.passing(index.saturating_sub(1), part) == Passing::Numbers
                    }) => {}
                _ => _ = self.passed_on.insert(variable),
            }
            if part.ty.is_pointer() {
                counters
                    .iter()
                    .for_each(|&it| *self.mentions_in_loop.entry((variable, it)).or_default() += 1);
                if node.op == Op::Assign && index == 0 && node.parts[1] != *part {
                    self.values.entry(variable).or_default().push(node.parts[1].clone());
                }
            }
        }
        if matches!(node.op, Op::Count(..)) {
            counters.pop();
        }
    }

    fn pointed_place(
        &self,
        program: &Program,
        summaries: &Summaries,
        pointer: VariableId,
        values: &[Node],
    ) -> Option<PointedPlace> {
        let pointee = program[pointer].ty.pointee()?;
        let is_data = !pointee.is_void()
            && program[pointer].ty.opaque().is_none()
            && program[pointer].ty.signature().is_none();
        let may_show_null = self.passed_on.contains(&pointer) || self.tested.contains(&pointer);
        if !is_data
            || program[pointer].scope == Scope::Parameter
            || may_show_null && values.iter().any(Node::is_zero)
        {
            return None;
        }
        let is_step = |it: &&Node| {
            it.element_address().is_some_and(|(base, _)| base.variable() == Some(pointer))
        };
        let (steps, starts): (Vec<&Node>, Vec<&Node>) =
            values.iter().filter(|it| !it.is_zero()).partition(is_step);
        let places: Vec<Node> =
            starts.iter().map(|&it| it.clone().index(Node::zero(&Type::INT))).collect();
        let (place, root) = (places.first()?, places.first()?.root()?);

        // The variable that it points into must be there wherever the pointer is, and never move.
        let is_fixed = |it: VariableId| {
            !summaries.is_addressed(it)
                && !self.assigned.contains(&it)
                && program[it].scope == Scope::Parameter
        };
        let base_is_steady = match place.container().shape() {
            (Op::Variable(_), _) => {
                program[root].scope == Scope::Global
                    || !program[pointer].lasts() && root < pointer
                    || program[root].scope == Scope::Static
                        && root < pointer
                        && program[pointer].scope != Scope::Global
            }
            (Op::Index, [base, _]) => {
                base.variable().is_some_and(is_fixed)
                    && !program[pointer].lasts()
                    && !self.tested.contains(&pointer)
                    && !pointee.is_byte()
            }
            _ => false,
        };
        let shapes: Vec<(Node, Vec<Node>)> = places.iter().map(split).collect();
        let has_calls = values.iter().any(Node::has_call);
        if !base_is_steady
            || has_calls
            || shapes.iter().any(|(shape, _)| *shape != shapes[0].0)
            || place.ty != *pointee
            || !steps.is_empty() && place.op != Op::Index
        {
            return None;
        }
        let count = shapes[0].1.len();
        let subscript = |level: usize| {
            let all: Vec<&Node> = shapes.iter().map(|(_, subscripts)| &subscripts[level]).collect();
            let is_stepped = level + 1 == count && !steps.is_empty();
            let is_counter = |it: VariableId| {
                self.set_first.contains(&(pointer, it))
                    && self.mentions_in_loop.get(&(pointer, it)) == self.mentions.get(&pointer)
            };
            let is_steady = !all[0].any(&|node| match node.op {
                Op::Variable(it) => program[pointer].lasts() || !(is_counter(it) || is_fixed(it)),
                _ => node.op == Op::Index,
            });
            let only_advances = steps.iter().all(|it| {
                it.element_address().is_some_and(|(_, by)| Bounds::default().of(by).0 >= 0)
            });
            let may_be_before = all.iter().any(|it| {
                it.any(&|it| {
                    matches!(it.op, Op::Negate | Op::Binary(Binary::Sub))
                        || it.integer().is_some_and(|it| it < 0)
                })
            });
            let ty = if is_stepped && !only_advances || may_be_before {
                Type::INT
            } else {
                Int::Usize.into()
            };
            (is_stepped || !is_steady || all.iter().any(|it| *it != all[0])).then_some(ty)
        };
        let subscripts: Vec<Option<Type>> = (0..count).map(subscript).collect();
        // Two subscripts are assigned in turn, so one computed from the pointer would see a
        // half-updated value.
        let is_tangled = subscripts.iter().flatten().count() > 1
            && (program[pointer].lasts() || starts.iter().any(|it| it.mentions(pointer)));
        (!is_tangled).then(|| PointedPlace { place: place.clone(), subscripts })
    }
}

/// The variables that a loop's body declares, or surely assigns before it names them otherwise.
fn set_before_use(body: &Node) -> HashSet<VariableId> {
    let (mut set, mut named) = (HashSet::new(), HashSet::new());
    let mut pending: Vec<&Node> = vec![body];
    while let Some(statement) = pending.pop() {
        match statement.shape() {
            (Op::Block, statements) => pending.extend(statements.iter().rev()),
            (Op::Assign, [place, value])
                if place.variable().is_some_and(|it| !named.contains(&it)) =>
            {
                value.walk(&mut |node| named.extend(node.variable()));
                set.extend(place.variable().filter(|it| !named.contains(it)));
            }
            _ => statement.walk(&mut |node| match node.op {
                Op::Declare(variable) => _ = set.insert(variable),
                _ => named.extend(node.variable()),
            }),
        }
    }
    set
}

/// A place with its subscripts zero, and those subscripts from the outermost on.
fn split(place: &Node) -> (Node, Vec<Node>) {
    let (mut shape, mut subscripts) = (place.clone(), Vec::new());
    for_each_subscript(&mut shape, &mut |it| {
        subscripts.push(std::mem::replace(it, Node::zero(&Type::INT)))
    });
    (shape, subscripts)
}

fn for_each_subscript(place: &mut Node, visit: &mut impl FnMut(&mut Node)) {
    if matches!(place.op, Op::Index | Op::Field(..)) {
        for_each_subscript(&mut place.parts[0], visit);
        place.parts[1..].iter_mut().for_each(visit);
    }
}

struct Cursor {
    /// What stands for the pointer's value.
    address: Node,
    /// The variable of each subscript that has one. The last is the former pointer.
    variables: Vec<Option<Node>>,
}

impl Cursor {
    fn new(
        program: &mut Program,
        pointer: VariableId,
        PointedPlace { mut place, subscripts }: PointedPlace,
    ) -> Self {
        let last = subscripts.iter().rposition(Option::is_some);
        let name = format!("{}_row", program[pointer].name);
        let initial = program[pointer].initial.take().filter(|it| !it.is_zero());
        let initial = initial.map(|it| split(&it.index(Node::zero(&Type::INT))).1);
        program[pointer].ty = Type::SIZE;
        if last.is_none() {
            program.units.iter_mut().for_each(|it| {
                it.items.retain(
                    |it| !matches!(it, Item::Entity(Entity::Variable(it)) if *it == pointer),
                )
            });
        }
        let variable = |(level, ty): (usize, Option<Type>)| {
            let variable = if Some(level) == last {
                pointer
            } else {
                program.add_variable(&name, ty.clone()?, Scope::Local)
            };
            program[variable].ty = ty?;
            program[variable].initial =
                initial.as_ref().map(|it| it[level].clone().converted(&program[variable].ty));
            Some(program.read(variable))
        };
        let variables: Vec<Option<Node>> =
            subscripts.into_iter().enumerate().map(variable).collect();
        let mut each = variables.iter();
        for_each_subscript(&mut place, &mut |subscript| {
            if let Some(Some(variable)) = each.next() {
                *subscript = variable.clone();
            }
        });
        Self { address: place.address(), variables }
    }

    fn assign(&self, value: Node) -> Node {
        if value.is_zero() {
            return Node::block(Vec::new());
        }
        // A step along a row is not folded into the row's subscript, though it only changes that.
        let mut place = value.index(Node::zero(&Type::INT));
        if let (Op::Index, [base, by]) = place.shape()
            && let Some((row, at)) = base.element_address()
        {
            place =
                Node::new(Op::Index, [row.clone(), at.clone().plus(by.clone())], place.ty.clone());
        }
        let pairs = self.variables.iter().zip(split(&place).1);
        let assignments = pairs.filter_map(|(variable, value)| Some((variable.clone()?, value)));
        Node::block(
            assignments
                .filter(|(variable, value)| variable != value)
                .map(|(it, value)| Node::assign(it, value))
                .collect(),
        )
    }
}

fn replace(node: &mut Node, cursors: &HashMap<VariableId, Cursor>) -> bool {
    let span = node.span;
    let cursor = |node: &Node| cursors.get(&node.variable()?);
    if let Some(cursor) = cursor(node) {
        *node = cursor.address.clone().at(span);
        return true;
    }
    if let Op::Declare(variable) = node.op
        && let Some(cursor) = cursors.get(&variable)
    {
        let declarations = cursor.variables.iter().flatten().filter_map(Node::variable);
        *node = Node::block(declarations.map(|it| Node::statement(Op::Declare(it), [])).collect());
        return true;
    }
    if node.op == Op::Assign
        && let Some(cursor) = cursor(&node.parts[0])
    {
        replace(&mut node.parts[1], cursors);
        *node = cursor.assign(node.parts[1].take());
        node.parts.iter_mut().for_each(|it| it.span = span);
        return true;
    }
    let mut changed = false;
    for mut part in std::mem::take(&mut node.parts) {
        let was_statement = part.op != Op::Block;
        changed |= replace(&mut part, cursors);
        if was_statement && part.op == Op::Block {
            node.parts.append(&mut part.parts)
        } else {
            node.parts.push(part)
        }
    }
    if changed {
        *node = node.take().rebuilt().at(span);
    }
    changed
}
