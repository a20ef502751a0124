//! The Rust syntax tree, the passes that tidy it, and the only code that makes text of it.

mod declarations;
mod flow;
mod format;
mod idioms;
mod item;
mod iteration;
pub(crate) mod lints;
mod liveness;
mod pattern;
mod print;
mod properties;
mod tree;

pub(crate) use format::formatted;
pub(crate) use item::{Field, Function, Implementation, Item};
pub(crate) use pattern::filled;
pub(crate) use print::{Printer, inline};
pub(crate) use tree::{Deref, Expr, Hole, Kind, Label, Local, Role};

/// Makes a function's body what a person would have written.
pub(crate) fn tidy(function: &mut Function) {
    flow::straighten(&mut function.body, function.result.is_some());
    while liveness::remove_dead_stores(&mut function.body, &function.locals) {
        flow::straighten(&mut function.body, function.result.is_some());
    }
    liveness::move_last_uses(&mut function.body, &function.locals);
    declarations::place(function);
    idioms::apply(&mut function.body, &function.locals);
    declarations::mark_mutable(function);
    iteration::over_items(function);
}
