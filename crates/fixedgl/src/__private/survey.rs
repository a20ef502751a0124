//! The shaders and the state of the current context's draws, between two calls.

use crate::context::current;
use crate::inspect::Shaders;
use crate::machine::Machine;
use crate::report::Change;

/// Drawing is slower until [`finish`].
pub fn start() {
    current::with(Machine::start_survey);
}

/// For each distinct shader, what differed from the defaults at its first draw.
pub fn finish() -> Vec<(Shaders, Vec<Change>)> {
    let draws = current::with(Machine::finish_survey).flatten().into_iter().flat_map(|it| it.draws);
    draws.map(|(key, changes)| (Shaders::of(&key), changes)).collect()
}
