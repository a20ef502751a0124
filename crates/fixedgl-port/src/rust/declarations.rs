//! Puts each `let` where its value is first needed, and `mut` only where Rust asks for it.
//!
//! C declares a variable once and reuses it for many things. Here each live range gets its own
//! `let`, in the innermost block that contains the whole range.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::liveness::{self, Live};
use super::{Expr, Function, Kind, Local, Role};

pub(super) fn place(function: &mut Function) {
    let Function { parameters, body, locals, .. } = function;
    let at_start = liveness::annotate(body, locals);
    // A parameter that is set before it is read is a local like any other.
    for (parameter, _) in parameters.iter_mut().filter(|(it, _)| !at_start.contains(it)) {
        let Local { name, ty, .. } = &locals[*parameter];
        locals.push(Local {
            name: name.clone(),
            ty: ty.clone(),
            role: Role::Fixed,
            needs_type: false,
        });
        *parameter = locals.len() - 1;
    }
    let is_free = |local: &usize| {
        locals[*local].role != Role::Fixed && parameters.iter().all(|it| it.0 != *local)
    };
    place_in(body, &(0..locals.len()).filter(is_free).collect());
    body.edit(&mut |expr| {
        if matches!(expr.kind, Kind::Live(_)) {
            *expr = expr.parts[0].take();
        }
    });
}

fn mentioned(expr: &Expr) -> Live {
    let mut found = Live::new();
    expr.walk(&mut |inner| {
        if let Kind::Local(local) | Kind::Declare(local) = inner.kind {
            found.insert(local);
        }
    });
    found
}

fn is_live_before(statement: &Expr, local: usize) -> bool {
    matches!(&statement.kind, Kind::Live(live) if live.contains(&local))
}

/// Calls `visit` on each outermost block in `expr`, and returns the locals that are used outside
/// those.
fn for_each_block(expr: &mut Expr, visit: &mut impl FnMut(&mut Expr)) -> Live {
    if expr.kind == Kind::Block {
        visit(expr);
        return Live::new();
    }
    let inner = expr.parts.iter_mut().flat_map(|part| for_each_block(part, visit));
    let mut found: Live = inner.collect();
    found.extend(expr.as_local());
    found
}

/// `locals` are those that no code outside the block can see a value of.
fn place_in(block: &mut Expr, locals: &BTreeSet<usize>) {
    let mut stretches: BTreeMap<usize, Vec<Vec<usize>>> = BTreeMap::new();
    for (at, statement) in block.parts.iter().enumerate() {
        for &local in mentioned(statement).intersection(locals) {
            let all = stretches.entry(local).or_default();
            match all.last_mut().filter(|_| is_live_before(statement, local)) {
                Some(stretch) => stretch.push(at),
                None => all.push(vec![at]),
            }
        }
    }
    let mut before: Vec<Vec<Expr>> = vec![Vec::new(); block.parts.len()];
    let mut inner: Vec<BTreeSet<usize>> = vec![BTreeSet::new(); block.parts.len()];
    let mut in_order: Vec<(usize, Vec<usize>)> = stretches
        .into_iter()
        .flat_map(|(local, all)| all.into_iter().map(move |it| (local, it)))
        .collect();
    in_order.sort_by_key(|(_, stretch)| stretch[0]);
    for (local, stretch) in in_order {
        let declaration =
            |value: Vec<Expr>| Expr::new(Kind::Let { local, is_mutable: false }, value);
        let first = &mut block.parts[stretch[0]].parts[0];
        let (zero, rest) = match first.shape() {
            (Kind::Assign(""), [place, value])
                if place.as_local() == Some(local) && !value.mentions(local) =>
            {
                *first = declaration(first.parts.split_off(1));
                continue;
            }
            (Kind::Declare(_), _) if stretch.len() > 1 => {
                let has_comment =
                    block.parts.get(stretch[0] + 1).is_some_and(Expr::is_trailing_comment);
                let first = &mut block.parts[stretch[0]].parts[0];
                if has_comment {
                    *first = declaration(first.parts.split_off(0));
                    continue;
                }
                (first.take().parts, &stretch[1..])
            }
            _ => (Vec::new(), &stretch[..]),
        };
        if rest.len() == 1 && sink(&mut block.parts[rest[0]].parts[0], local, &zero) {
            inner[rest[0]].insert(local);
        } else {
            let heading =
                block.parts[..rest[0]].iter().rev().take_while(|it| it.is_heading()).count();
            before[rest[0] - heading].push(declaration(zero));
        }
    }
    for ((mut statement, before), inner) in
        std::mem::take(&mut block.parts).into_iter().zip(before).zip(inner)
    {
        block.parts.extend(before);
        if statement.parts.first().is_some_and(|it| it.kind == Kind::Block && it.parts.is_empty())
            && matches!(statement.kind, Kind::Live(_))
        {
            continue;
        }
        if !inner.is_empty() {
            for_each_block(&mut statement, &mut |block| place_in(block, &inner));
        }
        block.parts.push(statement);
    }
}

/// Whether the local can be left to the blocks of `statement`. If so, those that need it get
/// `zero`.
fn sink(statement: &mut Expr, local: usize, zero: &[Expr]) -> bool {
    let needs_value =
        |block: &Expr| block.code().next().is_some_and(|first| is_live_before(first, local));
    let repeats = matches!(statement.kind, Kind::Loop(_) | Kind::While(_) | Kind::For(..));
    let mut carries_value = false;
    let outside = for_each_block(statement, &mut |block| carries_value |= needs_value(block));
    let is_choice =
        matches!(statement.kind, Kind::If | Kind::Match) && !statement.parts[0].mentions(local);
    if outside.contains(&local) || carries_value && (repeats || zero.is_empty() || !is_choice) {
        return false;
    }
    // A value may not pass from a block in the statement's head to one of its branches.
    for_each_block(statement, &mut |block| {
        let live = block.code().next().map(|first| first.kind.clone());
        if let Some(Kind::Live(mut live)) = live
            && live.remove(&local)
        {
            block
                .parts
                .insert(0, Expr::new(Kind::Live(live), [Expr::new(Kind::Declare(local), zero)]));
        }
    });
    true
}

pub(super) fn mark_mutable(function: &mut Function) {
    let mut marker = Marker {
        locals: &function.locals,
        current: HashMap::new(),
        changed: HashSet::new(),
        count: 0,
    };
    for (local, _) in &function.parameters {
        marker.declare(*local, false);
    }
    marker.visit(&function.body);
    let (changed, mut serials) = (marker.changed, 0..);
    let mut next = || serials.next().is_some_and(|serial| changed.contains(&serial));
    function.parameters.iter_mut().for_each(|(_, is_mutable)| *is_mutable = next());
    function.body.edit(&mut |expr| {
        if let Kind::Let { is_mutable, .. } = &mut expr.kind {
            *is_mutable = next();
        }
    });
}

struct Marker<'a> {
    locals: &'a [Local],
    /// The number of each local's latest `let`, and whether that left it without a value.
    current: HashMap<usize, (usize, bool)>,
    changed: HashSet<usize>,
    count: usize,
}

pub(super) fn changes_its_receiver(method: &str) -> bool {
    let changing = "as_flattened_mut clear copy_from_slice fill push push_str resize swap truncate";
    changing.split(' ').any(|it| it == method)
}

impl Marker<'_> {
    fn declare(&mut self, local: usize, is_empty: bool) {
        self.current.insert(local, (self.count, is_empty));
        self.count += 1;
    }

    fn visit(&mut self, expr: &Expr) {
        for (at, part) in expr.parts.iter().enumerate() {
            self.visit(part);
            if let Kind::Let { local, .. } = part.kind {
                let scope =
                    expr.parts[at + 1..].iter().take_while(|it| it.declared() != Some(local));
                if part.parts.is_empty() && assignments(scope, local) > 1 {
                    self.changed.insert(self.count);
                }
                self.declare(local, part.parts.is_empty());
            }
        }
        let changes = match &expr.kind {
            Kind::Method(name, None) => changes_its_receiver(name),
            kind => matches!(kind, Kind::Assign(_) | Kind::Unary("&mut ")),
        };
        let Some(first) = expr.parts.first().filter(|_| changes) else { return };
        for place in
            if first.kind == Kind::Tuple { &first.parts } else { std::slice::from_ref(first) }
        {
            let is_whole = place.as_local().is_some() && !matches!(expr.kind, Kind::Method(..));
            if let Some(local) = place.root()
                && let Some(&(serial, is_empty)) = self.current.get(&local)
                && (is_whole || self.locals[local].role != Role::Reference)
                && !(is_empty
                    && is_whole
                    && expr.kind == Kind::Assign("")
                    && first.kind != Kind::Tuple)
            {
                self.changed.insert(serial);
            }
        }
    }
}

/// The most times that the statements assign to `local` on any one path.
fn assignments<'a>(statements: impl Iterator<Item = &'a Expr>, local: usize) -> usize {
    let of = |expr: &Expr| match expr.shape() {
        (Kind::If | Kind::Match, [test, branches @ ..]) => {
            let counts = branches.iter().map(|it| {
                let count = assignments([it].into_iter(), local);
                let leaves_function = it.diverges()
                    && !it.any(&|it| matches!(it.kind, Kind::Break(_) | Kind::Continue(_)));
                if leaves_function && count == 1 { 0 } else { count }
            });
            assignments([test].into_iter(), local) + counts.max().unwrap_or(0)
        }
        (Kind::Loop(_) | Kind::While(_) | Kind::For(..), parts) => {
            2 * assignments(parts.iter(), local)
        }
        (kind, parts) => {
            usize::from(*kind == Kind::Assign("") && parts[0].as_local() == Some(local))
                + assignments(parts.iter(), local)
        }
    };
    statements.map(of).sum()
}
