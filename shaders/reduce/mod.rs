//! Cuts a variant of the uber-shader down to what it does, for a person to read.
//!
//! Three passes do what a compiler would, but keep names, layout and comments: the preprocessor,
//! the folding of constants from `main` down, and the removal of whatever is then unused. They know
//! only as much GLSL as the uber-shader uses. The driver never gets the result.

mod declarations;
mod expression;
mod function;
mod known;
mod preprocess;
mod prune;
mod statement;
mod tokens;

use known::Known;
use tokens::Token;

/// Takes a whole stage, from its `#version` line on.
pub fn simplify(source: &str) -> String {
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
