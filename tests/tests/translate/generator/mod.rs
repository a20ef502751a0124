//! Random C programs that are well defined by construction, and print their variables.
//!
//! - Every value carries the range that it can lie in. Where an operator could overflow, its
//!   operands are cut down first, so most arithmetic is plain C with no guard around it.
//! - A side effect inside an expression touches only a local that has no pointer to it, and that
//!   the rest of the expression leaves alone. Calls with side effects stand at sequence points.
//! - Only a loop changes its counter, and a function calls only those above it, so all of it ends.
//!
//! What C leaves to the implementation is used freely: narrowing to a signed type, `>>` of a
//! negative number, and a signed `char`.

mod effects;
mod expressions;
mod functions;
mod scope;
mod statements;
mod types;
mod value;

use fastrand::Rng;

use functions::Function;
use scope::Scope;
use types::Type;

struct Generator {
    rng: Rng,
    /// What every pointer parameter points to. With one type, they often alias.
    pointee: Type,
    /// The fields of the program's one structure.
    fields: Vec<Type>,
    functions: Vec<Function>,
    scope: Scope,
    names_used: usize,
}

/// The text of this seed's program.
pub(crate) fn program(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let pointee = Type::any(&mut rng);
    let fields = vec![Type::any(&mut rng), pointee, Type::any(&mut rng)];
    let scope = Scope::default();
    let mut generator =
        Generator { rng, pointee, fields, functions: Vec::new(), scope, names_used: 0 };
    format!("/* Generated from seed {seed}. */\n{}", generator.file())
}

impl Generator {
    fn one_in(&mut self, chances: u32) -> bool {
        self.rng.u32(..chances) == 0
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }

    fn fresh_name(&mut self, prefix: &str) -> String {
        self.names_used += 1;
        format!("{prefix}{}", self.names_used)
    }
}
