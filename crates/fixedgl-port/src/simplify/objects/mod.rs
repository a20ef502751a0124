//! Gives C++'s references, constructors and operators the shapes that they have in Rust.
//!
//! As it is read, each of them is a pointer or works through one. That is right as it stands, but
//! would put most objects in the checked heap.

mod accessors;
mod aliases;
mod chaining;
mod console;
mod constructors;
mod ending;
mod escapes;
mod letters;
mod operators;
mod texts;

use crate::analysis::effects::Summaries;
use crate::c::Program;
use crate::library::Library;

pub(super) use self::texts::keep_texts;

pub(super) fn make_plain(program: &mut Program, library: &Library) {
    let summaries = |program: &Program| Summaries::new(program, |_| false);
    ending::destroy_globals(program, library);
    chaining::return_nothing(program);
    accessors::expand(program);
    aliases::substitute(program, &summaries(program));
    letters::write_back(program, library);
    constructors::settle(program, library);
    operators::pass_values(program, &summaries(program));
    console::print(program, library, &summaries(program));
}
