//! Cuts a variant of the uber-shader down to what it does, for a person to read.
//!
//! Three passes do what a compiler would, but keep names, layout and comments: the preprocessor,
//! the folding of constants from `main` down, and the removal of whatever is then unused. They know
//! only as much GLSL as `shaders/` uses. The driver never gets the result.

mod expression;
mod function;
mod known;
mod preprocess;
mod prune;
mod statement;
mod tokens;

use crate::context::current;
use known::Known;
use tokens::Token;

/// A program in GLSL 410. [`current_shaders`] gives one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shaders {
    vertex: String,
    fragment: String,
}

impl Shaders {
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
    let sources = current::with(|machine| machine.renderer.polygon_sources(&machine.state))?;
    let [vertex, fragment] = sources.map(|source| simplify(&source));
    Some(Shaders { vertex, fragment })
}

fn simplify(source: &str) -> String {
    let (version, body) = source.split_once('\n').unwrap_or((source, ""));
    let mut known = Known::default();
    let items = statement::split(&preprocess::run(body, &mut known));
    items.iter().for_each(|item| known.read(item));
    known.call(&Token::new("main"), &Token::new("("));
    let mut text = tokens::text(&prune::items(items, known.functions));
    while text.contains("\n\n\n") {
        text = text.replace("\n\n\n", "\n\n");
    }
    format!("{version}\n\n{}\n", text.trim().replace("\n\n}", "\n}"))
}

#[cfg(test)]
mod tests;
