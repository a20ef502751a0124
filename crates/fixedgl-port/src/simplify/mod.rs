//! Rewrites the typed tree until Rust has a counterpart of every node. Each pass keeps its meaning.

mod adapters;
mod allocations;
mod clocks;
mod cursors;
mod flags;
mod idioms;
mod jumps;
mod loops;
mod macros;
mod objects;
mod overruns;
mod results;
mod side_effects;
mod startup;
mod switches;
mod vectors;

use crate::analysis::effects::Summaries;
use crate::analysis::pointers::{Form, Pointers};
use crate::analysis::slot::Slot;
use crate::c::Program;
use crate::library::Library;
pub(crate) use adapters::glu_callback;
pub(crate) use vectors::short_vector;

/// Returns what is known of the pointers that are left.
pub(crate) fn simplify(program: &mut Program, library: &Library) -> Pointers {
    let summaries = |program: &Program| Summaries::new(program, |_| false);
    if program.is_cpp {
        objects::make_plain(program, library);
        startup::run_initialisers(program, &summaries(program));
    }
    results::settle(program, library);
    clocks::choose(program, library);
    macros::make_functions(program, &summaries(program));
    adapters::insert(program);
    idioms::rewrite(program, library);
    side_effects::make_statements(program, &summaries(program));
    idioms::mask_bit_fields(program);
    overruns::pad(program, &summaries(program));
    jumps::make_structured(program);
    cursors::make_subscripts(program, &summaries(program), true);
    loops::make_plain(program, &summaries(program));
    switches::make_matches(program, &summaries(program));
    allocations::drop_checks(program, |_, value| {
        value.routine().is_some_and(|it| it.name.starts_with("gluNew"))
    });
    cursors::make_subscripts(program, &summaries(program), false);
    vectors::gather(program);
    objects::keep_texts(program);

    let pointers = Pointers::new(program);
    let owners: Vec<bool> = program
        .variable_ids()
        .map(|it| pointers.form(program, Slot::Variable(it)) == Form::Owned)
        .collect();
    allocations::drop_checks(program, |variable, value| owners[variable.0] && !value.is_zero());
    flags::make_bools(program, &pointers);
    pointers
}
