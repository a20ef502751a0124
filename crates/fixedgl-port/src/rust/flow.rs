//! Removes the blocks, jumps and branches that Rust has no need of.

use super::{Expr, Kind};

pub(super) fn straighten(body: &mut Expr, has_result: bool) {
    let mut simplify = |expr: &mut Expr| match expr.kind.clone() {
        Kind::Block => flatten(expr),
        Kind::Labelled(label) => {
            drop_last_jump(&mut expr.parts[0], &Kind::Break(label.0), true);
            if !expr.leaves(&label) {
                *expr = expr.parts[0].take();
            }
        }
        Kind::Loop(label) | Kind::While(label) | Kind::For(label, _) => {
            expr.parts
                .last_mut()
                .into_iter()
                .for_each(|it| drop_last_jump(it, &Kind::Continue(label.0), false));
        }
        Kind::If => branches(expr),
        Kind::Match => arms(expr),
        Kind::Assign("") if expr.parts[0] == expr.parts[1] && !expr.parts[0].has_effect() => {
            *expr = Expr::block(vec![])
        }
        Kind::Binary(joint @ ("&&" | "||")) => {
            let [settles, neutral] =
                [joint == "||", joint == "&&"].map(|it| Expr::literal(it.to_string()));
            match &mut expr.parts[..] {
                [left, right] if *left == neutral || *right == settles && !left.has_effect() => {
                    *expr = right.take()
                }
                [left, right] if *left == settles || *right == neutral => *expr = left.take(),
                _ => {}
            }
        }
        _ => {}
    };
    body.edit(&mut simplify);
    if has_result {
        end_in_value(body)
    } else {
        drop_last_jump(body, &Kind::Return, false)
    }
    body.edit(&mut simplify);
}

fn flatten(block: &mut Expr) {
    let mut has_ended = false;
    for statement in std::mem::take(&mut block.parts) {
        let first = block.parts.len();
        if has_ended {
            block.parts.extend(
                Some(statement).filter(|it| matches!(it.kind, Kind::Comment(_) | Kind::Static(_))),
            );
        } else {
            push(statement, &mut block.parts);
            has_ended = block.parts[first..].iter().any(Expr::diverges);
        }
    }
}

/// Appends a statement, with the statements of a block that it starts with before it.
fn push(mut statement: Expr, out: &mut Vec<Expr>) {
    if statement.kind == Kind::Block {
        for part in statement.parts {
            if part.kind == Kind::Tail {
                keep_effects(part.parts.into_iter().next(), out)
            } else {
                out.push(part)
            }
        }
        return;
    }
    let first = match statement.kind {
        Kind::If | Kind::Match | Kind::Return | Kind::Tail | Kind::Let { .. } => 0,
        Kind::Assign(_) => 1,
        _ => usize::MAX,
    };
    if let Some(value) = statement.parts.get_mut(first) {
        hoist(value, out);
    }
    out.push(statement);
}

fn hoist(value: &mut Expr, out: &mut Vec<Expr>) {
    match value.kind {
        Kind::Block => {
            if let Some(mut tail) = value.parts.pop_if(|last| last.kind == Kind::Tail) {
                out.append(&mut value.parts);
                *value = tail.parts.remove(0);
            }
        }
        Kind::Binary(_) | Kind::Unary(_) | Kind::Cast(_) => hoist(&mut value.parts[0], out),
        _ => {}
    }
}

/// Appends what must remain of a value that nothing uses.
pub(super) fn keep_effects(value: Option<Expr>, out: &mut Vec<Expr>) {
    let Some(mut value) = value.filter(|it| it.kind == Kind::Block || it.has_effect()) else {
        return;
    };
    match value.kind {
        Kind::Call | Kind::Method(..) | Kind::Macro(_) | Kind::Format(..) => {
            let is_wrapper = !Expr {
                parts: value
                    .parts
                    .iter()
                    .map(|it| {
                        if matches!(it.kind, Kind::Path(_)) { it.clone() } else { Expr::number(0) }
                    })
                    .collect(),
                kind: value.kind.clone(),
            }
            .has_effect();
            if is_wrapper {
                value.parts.into_iter().for_each(|it| keep_effects(Some(it), out))
            } else {
                out.push(value)
            }
        }
        Kind::Member(_) => out.push(value),
        Kind::Overloaded(ref sign, _) if sign.ends_with('=') => out.push(value),
        Kind::Assign(_) | Kind::Return | Kind::Break(_) | Kind::Continue(_) | Kind::Match => {
            out.push(value)
        }
        Kind::Loop(_) | Kind::While(_) | Kind::For(..) | Kind::Labelled(_) => out.push(value),
        Kind::Block => push(value, out),
        Kind::If => {
            value.parts[1..].iter_mut().for_each(|it| *it = statements(it.take()));
            out.push(value);
        }
        Kind::Binary(operator @ ("&&" | "||")) if value.parts[1].has_effect() => {
            let (test, then) = (value.parts[0].take(), statements(value.parts[1].take()));
            out.push(Expr::new(
                Kind::If,
                [if operator == "&&" { test } else { test.negated() }, then, Expr::block(vec![])],
            ));
        }
        _ => value.parts.into_iter().for_each(|part| keep_effects(Some(part), out)),
    }
}

fn statements(value: Expr) -> Expr {
    let mut out = Vec::new();
    keep_effects(Some(value), &mut out);
    Expr::block(out)
}

/// A `match` that tells at most one case from the rest is an `if`, or nothing.
fn arms(choice: &mut Expr) {
    let is_idle =
        |arm: &Expr| arm.kind == Kind::Arm("_".into()) && arm.parts[0].code().next().is_none();
    match &mut choice.parts[..] {
        [value, only] => {
            *choice = Expr::block(vec![statements(value.take()), only.parts[0].take()])
        }
        [value, Expr { kind: Kind::Arm(pattern), parts }, rest] if is_idle(rest) => {
            let test = match pattern.contains(['|', '.', '/']) {
                true => {
                    Expr::new(Kind::Macro("matches".into()), [value.take(), Expr::path(&*pattern)])
                }
                false => value.take().binary("==", Expr::path(&*pattern)),
            };
            let choose =
                Expr::new(Kind::If, [test, statements(parts[0].take()), Expr::block(vec![])]);
            *choice = Expr::block(vec![choose, rest.parts[0].take()]);
        }
        _ => {}
    }
}

fn branches(choice: &mut Expr) {
    let [test, then, otherwise] = &mut choice.parts[..] else { return };
    let is_empty = |block: &Expr| block.parts.iter().all(|part| part.kind == Kind::Gap);
    if let Kind::Literal(holds) = &test.kind {
        *choice = if holds == "true" { then.take() } else { otherwise.take() };
    } else if is_empty(then) && is_empty(otherwise) {
        *choice = statements(test.take());
    } else if is_empty(then)
        && matches!(
            test.kind,
            Kind::Binary("==" | "!=")
                | Kind::Unary("!")
                | Kind::Local(_)
                | Kind::Call
                | Kind::Method(..)
        )
    {
        *test = test.take().negated();
        std::mem::swap(then, otherwise);
    } else if is_empty(otherwise)
        && let Some((Kind::If, [inner, body, none])) = then.only().map(Expr::shape)
        && is_empty(none)
    {
        (*test, *then) = (test.take().binary("&&", inner.clone()), body.clone());
    }
}

/// Removes `jump` where control would get to its target anyway. With `eagerly`, the statements
/// after an `if` that ends in the jump become its `else`.
fn drop_last_jump(block: &mut Expr, jump: &Kind, eagerly: bool) {
    let ends_in_jump = |block: &Expr| block.code().next_back().is_some_and(|it| it.kind == *jump);
    let is_exit = |it: &Expr| {
        it.kind == Kind::If && ends_in_jump(&it.parts[1]) && it.parts[2].parts.is_empty()
    };
    if let Some(at) = block.parts.iter().position(is_exit).filter(|_| eagerly) {
        block.parts[at].parts[2].parts = block.parts.split_off(at + 1);
    }
    // A jump out of the block would drop its locks too.
    let is_unlock = |it: &Expr| matches!(it.shape(), (Kind::Call, [callee, _]) if *callee == Expr::path("drop"));
    let is_code = |part: &Expr| !(part.is_layout() || eagerly && is_unlock(part));
    let Some(at) = block.parts.iter().rposition(is_code) else { return };
    let last = &mut block.parts[at];
    match last.kind {
        _ if last.kind == *jump => {
            block.parts.remove(at);
            if let Some(Expr { kind: Kind::Comment(comment), .. }) = block.parts.get_mut(at) {
                comment.is_trailing = false;
            }
            drop_last_jump(block, jump, eagerly);
        }
        Kind::If => last.parts[1..].iter_mut().for_each(|it| drop_last_jump(it, jump, eagerly)),
        Kind::Match => {
            let bodies = last.parts[1..].iter_mut().filter_map(|arm| arm.parts.last_mut());
            bodies.for_each(|body| drop_last_jump(body, jump, eagerly));
        }
        _ => {}
    }
}

/// Turns the `return` that ends a block into its value.
fn end_in_value(block: &mut Expr) {
    let Some(last) = block.parts.iter_mut().rfind(|part| !part.is_layout()) else { return };
    match last.kind {
        Kind::Return => last.kind = Kind::Tail,
        Kind::If => last.parts[1..].iter_mut().for_each(end_in_value),
        Kind::Match => {
            last.parts[1..].iter_mut().filter_map(|arm| arm.parts.last_mut()).for_each(end_in_value)
        }
        _ => {}
    }
}
