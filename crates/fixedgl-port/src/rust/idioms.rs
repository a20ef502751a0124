//! Rewrites C-like patterns as shorter Rust idioms.

use super::{Expr, Kind, Local, Role};

pub(super) fn apply(body: &mut Expr, locals: &[Local]) {
    body.edit(&mut |expr| {
        let better = match expr.kind {
            Kind::Block => return statements(&mut expr.parts, locals),
            Kind::If => truth(expr).or_else(|| same_branches(expr)).or_else(|| if_let(expr)),
            Kind::Binary("&&" | "||") => range_test(expr).or_else(|| last_range_test(expr)),
            Kind::Match => return guard_arms(expr),
            _ => None,
        };
        better.into_iter().for_each(|better| *expr = better);
    });
}

fn statements(all: &mut Vec<Expr>, locals: &[Local]) {
    for mut statement in std::mem::take(all) {
        let code = all.iter().rposition(|it| it.kind != Kind::Gap);
        let last = code.map(|at| all[at].shape());
        match (last, statement.shape()) {
            // `let x; if c { x = 1 } else { x = 2 }`
            (Some((&Kind::Let { local, .. }, [])), (Kind::If | Kind::Match, _))
                if ends_by_setting(&statement, local) =>
            {
                yield_value(&mut statement);
                all.truncate(code.map_or(0, |at| at + 1));
                all.last_mut().into_iter().for_each(|it| it.parts = vec![statement.take()]);
            }
            (Some((&Kind::Let { local, .. }, [])), (Kind::Assign(""), [place, _]))
                if place.as_local() == Some(local) =>
            {
                all.truncate(code.map_or(0, |at| at + 1));
                all.last_mut().into_iter().for_each(|it| it.parts = statement.parts.split_off(1));
            }
            // `let x = value; x`
            (Some((&Kind::Let { local, .. }, [value])), (Kind::Tail, [result]))
                if result.as_local() == Some(local) && locals[local].role != Role::Fixed =>
            {
                statement.parts[0] = value.clone();
                all.truncate(code.unwrap_or(0));
                all.push(statement);
            }
            _ => all.push(statement),
        }
    }
    swaps(all);
}

/// `let t = a; a = b; b = t;` is `(a, b) = (b, a);`.
fn swaps(all: &mut Vec<Expr>) {
    for at in (0..all.len().saturating_sub(2)).rev() {
        let Some([first, second, third, rest @ ..]) = all.get(at..) else { continue };
        if let (
            (&Kind::Let { local, .. }, [saved]),
            (Kind::Assign(""), [one, other]),
            (Kind::Assign(""), [same, restored]),
        ) = (first.shape(), second.shape(), third.shape())
            && (saved, other, restored) == (one, same, &Expr::local(local))
            && !other.mentions(local)
            && !one.has_effect()
            && !other.has_effect()
            && !one.as_local().is_some_and(|it| other.mentions(it))
            && rest.iter().take_while(|it| it.kind != first.kind).all(|it| !it.mentions(local))
        {
            let pair =
                |one: &Expr, other: &Expr| Expr::new(Kind::Tuple, [one.clone(), other.clone()]);
            let swap = pair(one, other).assign(pair(other, one));
            all.splice(at..at + 3, [swap]);
        }
    }
}

/// `if p.is_some() { p.unwrap() }` is `if let Some(p) = p { p }`.
fn if_let(choice: &Expr) -> Option<Expr> {
    let mut test = &choice.parts[0];
    while test.kind == Kind::Binary("&&") {
        test = &test.parts[0];
    }
    let local = test
        .parts
        .first()?
        .as_local()
        .filter(|_| test.kind == Kind::Method("is_some".into(), None))?;
    let unwrapped = Expr::local(local).method("unwrap", []);
    let (mut better, mut uses) = (choice.clone(), 0);
    for part in &mut better.parts[..2] {
        part.edit(&mut |it| match it {
            _ if *it == unwrapped => (*it, uses) = (Expr::local(local), uses - 1),
            _ if it == test => (it.kind, uses) = (Kind::IsSome(local), uses - 1),
            _ => uses += i32::from(it.as_local() == Some(local)),
        });
    }
    let tests = choice.parts[..2].iter().map(|part| part.count(&|it| it == test)).sum::<usize>();
    (uses == 0
        && tests == 1
        && choice.parts[..2].iter().any(|part| part.any(&|it| *it == unwrapped)))
    .then_some(better)
}

/// Whether each branch ends by giving `local` its value, or leaves, and none uses it otherwise.
fn ends_by_setting(expr: &Expr, local: usize) -> bool {
    match expr.shape() {
        (Kind::If | Kind::Match, [test, branches @ ..]) => {
            !test.mentions(local)
                && branches.iter().filter(|it| !it.is_layout()).all(|it| ends_by_setting(it, local))
        }
        (Kind::Block | Kind::Arm(_), _) if expr.diverges() => !expr.mentions(local),
        (Kind::Block | Kind::Arm(_), _) => {
            let mut code = expr.code().rev();
            code.next().is_some_and(|last| ends_by_setting(last, local))
                && code.all(|it| !it.mentions(local))
        }
        (Kind::Assign(""), [place, value]) => {
            place.as_local() == Some(local) && !value.mentions(local)
        }
        _ => false,
    }
}

fn yield_value(expr: &mut Expr) {
    match expr.kind {
        _ if expr.diverges() => {}
        Kind::If | Kind::Match => expr.parts[1..].iter_mut().for_each(yield_value),
        Kind::Block | Kind::Arm(_) => {
            expr.parts.iter_mut().rfind(|it| !it.is_layout()).into_iter().for_each(yield_value)
        }
        Kind::Assign(_) => *expr = Expr::new(Kind::Tail, expr.parts.split_off(1)),
        _ => {}
    }
}

/// `if c { x = true } else { x = false }` is `x = c`, and likewise with a value or `return`.
fn truth(choice: &Expr) -> Option<Expr> {
    let [test, then, otherwise] = &choice.parts[..] else { return None };
    let (then, otherwise) = (then.only()?, otherwise.only()?);
    let ((yes, rest), (no, other_rest)) = (then.parts.split_last()?, otherwise.parts.split_last()?);
    let is = |expr: &Expr, text: &str| expr.kind == Kind::Literal(text.into());
    let is_store =
        matches!(&then.kind, Kind::Assign("") | Kind::Tail | Kind::Return) || then.is_method("set");
    // A method's receiver is evaluated before its argument.
    let keeps_order =
        !then.is_method("set") || !test.has_effect() || rest.iter().all(|it| it.parts.is_empty());
    (is_store && keeps_order && then.kind == otherwise.kind && rest == other_rest).then_some(())?;
    let value = match () {
        () if is(yes, "true") && is(no, "false") => test.clone(),
        () if is(yes, "false")
            && is(no, "true")
            && !matches!(test.kind, Kind::Binary("<" | "<=" | ">" | ">=")) =>
        {
            test.clone().negated()
        }
        () => return None,
    };
    Some(Expr::new(then.kind.clone(), [rest, &[value]].concat()))
}

/// Two branches in a row that do the same are one.
fn same_branches(choice: &Expr) -> Option<Expr> {
    let [test, then, otherwise] = &choice.parts[..] else { return None };
    let (Kind::If, [next, same, rest]) = otherwise.only()?.shape() else { return None };
    (then == same).then(|| {
        Expr::new(Kind::If, [test.clone().binary("||", next.clone()), then.clone(), rest.clone()])
    })
}

/// As [`range_test`], for the last two conditions of a longer chain.
fn last_range_test(chain: &Expr) -> Option<Expr> {
    let [earlier, last] = &chain.parts[..] else { return None };
    let [rest, previous] = earlier.parts.get(..2).filter(|_| earlier.kind == chain.kind)? else {
        return None;
    };
    let pair = range_test(&Expr::new(chain.kind.clone(), [previous.clone(), last.clone()]))?;
    Some(Expr::new(chain.kind.clone(), [rest.clone(), pair]))
}

/// `x >= 1 && x < 5` is `(1..5).contains(&x)`.
fn range_test(test: &Expr) -> Option<Expr> {
    let (Kind::Binary(joint), [left, right]) = test.shape() else { return None };
    let is_bound = |it: &Expr| {
        !it.any(&|it| {
            !matches!(
                it.kind,
                Kind::Number(_)
                    | Kind::Literal(_)
                    | Kind::Path(_)
                    | Kind::Unary("-")
                    | Kind::Binary(_)
            )
        })
    };
    let comparison = |side: &'_ Expr| match side.shape() {
        (&Kind::Binary(operator), [value, bound])
            if value.as_local().is_some() && is_bound(bound) =>
        {
            Some((value.clone(), operator, bound.clone()))
        }
        (&Kind::Binary(operator), [bound, value])
            if value.as_local().is_some() && is_bound(bound) =>
        {
            let mirrored = [("<", ">"), (">", "<"), ("<=", ">="), (">=", "<=")]
                .into_iter()
                .find(|it| it.0 == operator)?;
            Some((value.clone(), mirrored.1, bound.clone()))
        }
        _ => None,
    };
    let (one, other) = (comparison(left)?, comparison(right)?);
    let is_outside = *joint == "||";
    let lower = if is_outside { "<" } else { ">=" };
    let ((value, _, start), (same, operator, end)) =
        if one.1 == lower { (one, other) } else { (other.1 == lower).then_some((other, one))? };
    let is_inclusive = match (is_outside, operator) {
        (false, "<=") | (true, ">") => true,
        (false, "<") | (true, ">=") => false,
        _ => return None,
    };
    // `x < a || x > b` is false for a NaN, but `!contains` is true. So that needs integers.
    let is_whole = |it: &Expr| match &it.kind {
        Kind::Number(text) | Kind::Literal(text) => !text.contains('.'),
        _ => false,
    };
    (value == same && (!is_outside || start.any(&is_whole) || end.any(&is_whole))).then_some(())?;
    let classes =
        [("b'a'", "b'z'", "lowercase"), ("b'A'", "b'Z'", "uppercase"), ("b'0'", "b'9'", "digit")];
    let class = classes.into_iter().find(|(first, last, _)| {
        is_inclusive && start == Expr::literal(*first) && end == Expr::literal(*last)
    });
    let inside = match class {
        Some((.., class)) => value.method(format!("is_ascii_{class}"), []),
        None => {
            Expr::range(Some(start), Some(end), is_inclusive).method("contains", [value.unary("&")])
        }
    };
    Some(if is_outside { inside.negated() } else { inside })
}

/// An arm that is all one `if` gets a guard, as long as the other values do nothing.
fn guard_arms(choice: &mut Expr) {
    let does_nothing =
        |arm: &Expr| arm.kind == Kind::Arm("_".into()) && arm.parts[0].code().next().is_none();
    if !choice.parts.last().is_some_and(does_nothing) {
        return;
    }
    for arm in choice.parts[1..].iter_mut().filter(|arm| arm.parts.len() == 1) {
        let code: Vec<_> = arm.parts[0].code().map(Expr::shape).collect();
        if let [(Kind::If, [test, then, otherwise])] = code[..]
            && otherwise.code().next().is_none()
            && !test.has_effect()
        {
            let comments =
                arm.parts[0].parts.iter().chain(&otherwise.parts).filter(|it| it.is_layout());
            arm.parts =
                vec![test.clone(), Expr::block(comments.chain(&then.parts).cloned().collect())];
        }
    }
}
