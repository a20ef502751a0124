//! Which locals hold a value that may still be read.

use std::collections::{BTreeSet, HashMap};

use super::flow::keep_effects;
use super::{Expr, Kind, Local, Role};

pub(super) type Live = BTreeSet<usize>;

/// Removes the assignments whose value is never read, and returns whether there were any.
pub(super) fn remove_dead_stores(body: &mut Expr, locals: &[Local]) -> bool {
    let mut flow = Flow::new(locals, Mode::Remove);
    flow.visit(body, &mut Live::new());
    flow.has_removed
}

/// Moves a local in the place of cloning it, if it is not read again.
pub(super) fn move_last_uses(body: &mut Expr, locals: &[Local]) {
    // A reference that is kept in a variable may outlive the local's last mention.
    let mut lent = Live::new();
    body.walk(&mut |expr| {
        if let (Kind::Assign("") | Kind::Let { .. }, [.., value]) = expr.shape() {
            lent.extend(value.unborrowed().root().filter(|_| matches!(value.kind, Kind::Unary(_))));
        }
    });
    Flow { unmovable: lent, ..Flow::new(locals, Mode::Move) }.visit(body, &mut Live::new());
}

/// Wraps each statement in [`Kind::Live`], and returns what is live at the start.
pub(super) fn annotate(body: &mut Expr, locals: &[Local]) -> Live {
    let mut live = Live::new();
    Flow::new(locals, Mode::Annotate).visit(body, &mut live);
    live
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Look,
    Remove,
    Move,
    Annotate,
}

struct Flow<'a> {
    locals: &'a [Local],
    /// What is live after a `break` and after a `continue` of each label.
    jumps: HashMap<usize, [Live; 2]>,
    mode: Mode,
    has_removed: bool,
    /// The locals that may be borrowed where they are cloned.
    unmovable: Live,
}

impl<'a> Flow<'a> {
    fn new(locals: &'a [Local], mode: Mode) -> Self {
        Self { locals, jumps: HashMap::new(), mode, has_removed: false, unmovable: Live::new() }
    }

    /// Takes the `.clone()` from the locals that a simple statement names once, and for the last time.
    fn move_in(&self, statement: &mut Expr, live: &Live) {
        if statement.any(&|it| matches!(it.kind, Kind::Block | Kind::Closure(_))) {
            return;
        }
        let whole = statement.clone();
        statement.edit(&mut |it| {
            let is_clone = it.kind == Kind::Method("clone".into(), None);
            if let Some(local) = it.parts.first().and_then(Expr::as_local).filter(|_| is_clone)
                && self.locals[local].role == Role::Value
                && !live.contains(&local)
                && !self.unmovable.contains(&local)
                && whole.count(&|it| it.as_local() == Some(local)) == 1
            {
                *it = Expr::local(local);
            }
        });
    }

    /// The local that a statement writes and does not need.
    fn stored(&self, statement: &Expr) -> Option<usize> {
        let (local, is_whole) = match statement.shape() {
            (Kind::Declare(local), _) => (*local, true),
            (Kind::Assign(_), [place, _]) => (place.root()?, place.as_local().is_some()),
            _ => return None,
        };
        let role = self.locals[local].role;
        (role == Role::Value || role == Role::Reference && is_whole).then_some(local)
    }

    /// Turns what is live after `expr` into what is live before it.
    fn visit(&mut self, expr: &mut Expr, live: &mut Live) {
        let stored = self.stored(expr);
        let diverges =
            matches!(expr.kind, Kind::Call | Kind::Format(..) | Kind::Return) && expr.diverges();
        match (&expr.kind, &mut expr.parts[..]) {
            (Kind::Local(local), _) => _ = live.insert(*local),
            (Kind::Block, _) => self.block(expr, live),
            (Kind::Declare(local) | Kind::Let { local, .. }, parts) => {
                live.remove(local);
                parts.iter_mut().for_each(|part| self.visit(part, live));
            }
            (Kind::Assign(operator), [place, value]) => {
                let was_live = stored.is_none_or(|local| live.contains(&local));
                self.visit(place, live);
                if !was_live || operator.is_empty() && place.as_local().is_some() {
                    stored.map(|local| live.remove(&local));
                }
                self.visit(value, live);
            }
            (Kind::If, [test, then, otherwise]) => {
                let mut if_false = live.clone();
                self.visit(then, live);
                self.visit(otherwise, &mut if_false);
                *live = self.test(test, live, &if_false);
            }
            (Kind::If | Kind::Match, [test, branches @ ..]) => {
                let after = std::mem::take(live);
                for branch in branches.iter_mut().filter(|it| !it.is_layout()) {
                    let mut inside = after.clone();
                    self.visit(branch, &mut inside);
                    live.extend(inside);
                }
                self.visit(test, live);
            }
            (Kind::Binary("&&" | "||"), [left, right]) => {
                let after = live.clone();
                self.visit(right, live);
                live.extend(after);
                self.visit(left, live);
            }
            (Kind::Break(label), _) => {
                *live = self.jumps.get(label).map(|it| it[0].clone()).unwrap_or_default()
            }
            (Kind::Continue(label), _) => {
                *live = self.jumps.get(label).map(|it| it[1].clone()).unwrap_or_default()
            }
            (Kind::Labelled(label), [body]) => {
                self.jumps.insert(label.0, [live.clone(), Live::new()]);
                self.visit(body, live);
            }
            (Kind::Loop(_) | Kind::While(_) | Kind::For(..), _) => self.repeat(expr, live),
            (_, parts) => {
                if diverges {
                    live.clear();
                }
                parts.iter_mut().rev().for_each(|part| self.visit(part, live));
            }
        }
    }

    /// What is live before a condition. Like rustc, it follows `&&` and `||` to the branch they take.
    fn test(&mut self, test: &mut Expr, if_true: &Live, if_false: &Live) -> Live {
        match (&test.kind, &mut test.parts[..]) {
            (Kind::Binary("&&"), [left, right]) => {
                let between = self.test(right, if_true, if_false);
                self.test(left, &between, if_false)
            }
            (Kind::Binary("||"), [left, right]) => {
                let between = self.test(right, if_true, if_false);
                self.test(left, if_true, &between)
            }
            (Kind::Unary("!"), [inner]) => self.test(inner, if_false, if_true),
            _ => {
                let mut live = if_true | if_false;
                self.visit(test, &mut live);
                live
            }
        }
    }

    /// One pass finds all that is live at the loop's start, and a second acts on it.
    fn repeat(&mut self, expr: &mut Expr, live: &mut Live) {
        let (after, mode) = (live.clone(), self.mode);
        let (Kind::Loop(label) | Kind::While(label) | Kind::For(label, _), [head @ .., body]) =
            (&expr.kind, &mut expr.parts[..])
        else {
            return;
        };
        let mut start = if head.is_empty() { Live::new() } else { after.clone() };
        for turn in [Mode::Look, mode].into_iter().take(if mode == Mode::Look { 1 } else { 2 }) {
            self.mode = turn;
            self.jumps.insert(label.0, [after.clone(), start.clone()]);
            *live = start.clone();
            self.visit(body, live);
            match (&expr.kind, &mut *head) {
                (Kind::For(_, counter), _) => _ = live.remove(counter),
                (_, [test]) => self.visit(test, live),
                _ => {}
            }
            start.extend(live.iter());
        }
        *live = start;
        if let (Kind::For(..), [values]) = (&expr.kind, head) {
            self.visit(values, live);
        }
    }

    fn block(&mut self, block: &mut Expr, live: &mut Live) {
        let mut reversed = Vec::with_capacity(block.parts.len());
        while let Some(mut statement) = block.parts.pop() {
            if self.mode == Mode::Remove
                && self.stored(&statement).is_some_and(|it| !live.contains(&it))
            {
                self.has_removed = true;
                if let Some(Expr { kind: Kind::Comment(comment), .. }) = reversed.last_mut() {
                    comment.is_trailing = false;
                }
                if !matches!(statement.kind, Kind::Declare(_)) {
                    statement
                        .parts
                        .into_iter()
                        .rev()
                        .for_each(|part| keep_effects(Some(part), &mut block.parts));
                }
                continue;
            }
            if self.mode == Mode::Move {
                let after = if statement.kind == Kind::Return { &Live::new() } else { &*live };
                self.move_in(&mut statement, after);
            }
            self.visit(&mut statement, live);
            let is_noted = self.mode == Mode::Annotate && !statement.is_layout();
            reversed.push(if is_noted {
                Expr::new(Kind::Live(live.clone()), [statement])
            } else {
                statement
            });
        }
        reversed.reverse();
        block.parts = reversed;
    }
}
