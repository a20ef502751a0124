//! What a program can ask about the current context, beyond OpenGL's own queries.

use crate::context::current;
use crate::draw::polygon_key;
use crate::machine::Machine;
use crate::report::{Change, changes};
use crate::shader::{Dialect, ShaderKey};
use crate::watch::advice::IS_REQUESTED;
use fixedgl_shaders::__private::simplify;
use std::sync::atomic::Ordering;

/// What the current context has changed from the defaults. Empty if no context is current.
pub fn changed_state() -> Vec<Change> {
    current::with(|machine| changes(&machine.state)).unwrap_or_default()
}

/// Turns advice on, as `FIXEDGL_ADVICE=1` does, for the current context and all that are made
/// later. Call it before the first GL call, since what went before is not seen.
///
/// Each kind of mistake is logged once, as a warning that says what is wrong, where, and what
/// would fix it. A *fault* is certain; a *hint* is something that a correct program may do too.
/// The picture stays the same, and drawing is slower.
pub fn enable_advice() {
    IS_REQUESTED.store(true, Ordering::Relaxed);
    current::with(Machine::start_advising);
}

/// A program in GLSL 410. [`current_shaders`] gives one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shaders {
    vertex: String,
    fragment: String,
}

impl Shaders {
    pub(crate) fn of(key: &ShaderKey) -> Self {
        let [vertex, fragment] = key.sources(Dialect::USUAL).map(|source| simplify(&source));
        Self { vertex, fragment }
    }

    /// The vertex shader.
    pub fn vertex(&self) -> &str {
        &self.vertex
    }

    /// The fragment shader.
    pub fn fragment(&self) -> &str {
        &self.fragment
    }
}

/// The shaders that would fill a polygon in the current state, without the code of any feature that
/// is off. `None` if no context is current.
///
/// They are for reading and copying: their text may differ in the next release.
///
/// ```no_run
/// use fixedgl::prelude::*;
///
/// glEnable(GL_LIGHTING);
/// glEnable(GL_LIGHT0);
/// println!("{}", fixedgl::current_shaders().unwrap().vertex());
/// ```
pub fn current_shaders() -> Option<Shaders> {
    current::with(|machine| polygon_key(&machine.state)).map(|key| Shaders::of(&key))
}
