//! The one table of state variables. The `glGet` commands, `glIsEnabled`, and the report against
//! the defaults all read it.
//!
//! The comment on a row is the variable's meaning. `fixedgl defaults` prints it, and the build
//! script copies it to the documentation of the constant.

mod fragment;
mod geometry;
mod hints;
mod implementation;
mod lighting;
mod pixels;
mod variable;

pub(crate) use variable::{Group, Scope, Variable};

use super::capabilities::{CAPABILITIES, bit};
use super::value::boolean;
use std::collections::BTreeMap;
use std::sync::LazyLock;

/// Every variable, in the order of reports.
pub(crate) fn all() -> impl Iterator<Item = Variable> {
    let switches = CAPABILITIES.iter().map(|&(pname, group, meaning)| Variable {
        pname,
        scope: Scope::Context,
        group: Group::Switch(group),
        meaning,
        read: |state, _, pname| boolean(state.switch(pname)),
        reset: Some(|state, defaults, _, pname| {
            state.enabled = state.enabled.with(bit(pname), defaults.enabled);
        }),
    });
    let tables = [
        lighting::VARIABLES,
        geometry::VARIABLES,
        fragment::VARIABLES,
        pixels::VARIABLES,
        hints::VARIABLES,
        implementation::VARIABLES,
    ];
    switches.chain(tables.into_iter().flatten().copied())
}

/// Every variable with each index of its scope.
pub(crate) fn instances() -> impl Iterator<Item = (Variable, usize)> {
    all().flat_map(|variable| (0..variable.scope.count()).map(move |index| (variable, index)))
}

/// Finds a variable. [`Scope::Context`] finds all that `glGet` reads.
pub(crate) fn find(scope: Scope, pname: u32) -> Option<&'static Variable> {
    static INDEX: LazyLock<BTreeMap<(Scope, u32), Variable>> =
        LazyLock::new(|| all().map(|row| ((row.scope.of_query(), row.pname), row)).collect());
    INDEX.get(&(scope, pname))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_hints_are_in_the_order_of_their_modes() {
        let names: Vec<_> = hints::VARIABLES.iter().map(|row| row.pname).collect();
        assert_eq!(names, crate::state::rasterization::HINTS);
    }

    #[test]
    fn no_variable_hides_another() {
        let mut keys: Vec<_> = all().map(|row| (row.scope.of_query(), row.pname)).collect();
        keys.sort();
        let twice: Vec<_> = keys.windows(2).filter(|pair| pair[0] == pair[1]).collect();
        assert!(twice.is_empty(), "{twice:x?}");
    }
}
