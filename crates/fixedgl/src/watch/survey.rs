//! Notes the first draw with each distinct shader, for a page that shows how a frame is made.

use crate::draw::polygon_key;
use crate::report::{Change, changes};
use crate::shader::ShaderKey;
use crate::state::State;

/// Each takes milliseconds to reduce, and nobody reads more.
const MOST_SHADERS: usize = 32;

pub(crate) struct Survey {
    pub(crate) draws: Vec<(ShaderKey, Vec<Change>)>,
    /// Batching is off meanwhile, so that each draw comes with its own state.
    pub(crate) was_batching: bool,
}

impl Survey {
    #[cold]
    pub(crate) fn see_draw(&mut self, state: &State) {
        let key = polygon_key(state);
        if self.draws.len() < MOST_SHADERS && self.draws.iter().all(|draw| draw.0 != key) {
            self.draws.push((key, changes(state)));
        }
    }
}
