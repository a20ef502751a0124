//! Makes C++'s loop over a container one over its items again.
//!
//! Up to here it counts, since a subscript borrows nothing. Its counter is named `ITEM_index`.

use super::declarations::changes_its_receiver;
use super::{Deref, Expr, Function, Kind, Local};

pub(super) fn over_items(function: &mut Function) {
    visit(&mut function.body, &mut function.locals);
}

/// Outer loops come first, since an inner one then runs over a part of their item.
fn visit(expr: &mut Expr, locals: &mut [Local]) {
    if let Some(better) = item_loop(expr, locals) {
        *expr = better;
    }
    expr.parts.iter_mut().for_each(|part| visit(part, locals));
}

/// Whether the body names nothing that overlaps `whole`, other than through `item`.
fn is_apart(expr: &Expr, whole: &Expr, item: &Expr) -> bool {
    let within = |mut part: &Expr, outer: &Expr| loop {
        match part.kind {
            _ if part == outer => break true,
            Kind::Field(_) | Kind::Index | Kind::Deref(_) => part = &part.parts[0],
            _ => break false,
        }
    };
    match expr.kind {
        _ if expr == item => true,
        Kind::Field(_) | Kind::Local(_)
            if !expr.any(&|it| it.kind == Kind::Index) && expr.root().is_some() =>
        {
            !within(expr, whole) && !within(whole, expr)
        }
        _ => expr.parts.iter().all(|part| is_apart(part, whole, item)),
    }
}

fn item_loop(repetition: &Expr, locals: &mut [Local]) -> Option<Expr> {
    let (Kind::For(label, counter), [values, body]) = repetition.shape() else { return None };
    let name = locals[*counter].name.strip_suffix("_index")?.to_owned();
    let (Kind::Range { is_inclusive: false }, [_, end]) = values.shape() else { return None };
    let mut item = None;
    body.walk(&mut |it| {
        item = item
            .or((it.kind == Kind::Index && it.parts[1].as_local() == Some(*counter)).then_some(it));
    });
    let (item, whole) = (item?, &item?.parts[0]);
    let is_all =
        end.parts.first().is_none_or(|it| it.unborrowed().clone().undereferenced() == *whole);
    let is_path =
        !whole.any(&|it| !matches!(it.kind, Kind::Field(_) | Kind::Local(_) | Kind::Path(_)));
    let is_only_subscript =
        body.count(&|it| it == item) == body.count(&|it| it.as_local() == Some(*counter));
    (is_all && is_path && is_only_subscript && is_apart(body, whole, item)).then_some(())?;

    let mut body = body.clone();
    let first = body.parts.first().map(Expr::shape).filter(|_| body.count(&|it| it == item) == 1);
    if let Some((&Kind::Let { local, is_mutable: false }, [value])) = first
        && (value == item || value.is_method("clone") && value.parts[0] == *item)
    {
        let (copies, by_value) = (if value == item { "copied" } else { "cloned" }, local);
        let values = whole.clone().method("iter", []).method(copies, []);
        body.parts.remove(0);
        return Some(Expr::new(Kind::For(label.clone(), by_value), [values, body]));
    }
    let is_hidden = body.any(&|it| matches!(it.kind, Kind::Local(it) | Kind::Let { local: it, .. } if locals[it].name == name));
    let is_changed = body.any(&|it| {
        matches!(it.kind, Kind::Assign(_) | Kind::Unary("&mut ") | Kind::Method(..))
            && changes(it, item)
    });
    if is_hidden {
        return None;
    }
    locals[*counter].name = name;
    let target =
        Expr::local(*counter).deref(if is_changed { Deref::Unique } else { Deref::Shared });
    body.edit(&mut |it| match it.shape() {
        _ if it == item => *it = target.clone(),
        (Kind::Field(_) | Kind::Index, [inner, ..]) if *inner == target => {
            it.parts[0] = Expr::local(*counter)
        }
        (Kind::Unary("&"), [inner]) if *inner == target && !is_changed => {
            *it = Expr::local(*counter)
        }
        _ => {}
    });
    let values = whole.clone().method(if is_changed { "iter_mut" } else { "iter" }, []);
    Some(Expr::new(repetition.kind.clone(), [values, body]))
}

/// Whether an assignment, a borrow or a method may change `item` or a part of it.
fn changes(expr: &Expr, item: &Expr) -> bool {
    let is_harmless =
        matches!(&expr.kind, Kind::Method(name, of) if of.is_some() || !changes_its_receiver(name));
    let mut place = &expr.parts[0];
    while place != item && matches!(place.kind, Kind::Field(_) | Kind::Index | Kind::Deref(_)) {
        place = &place.parts[0];
    }
    !is_harmless && (place == item || place.kind == Kind::Tuple && place.any(&|it| it == item))
}
