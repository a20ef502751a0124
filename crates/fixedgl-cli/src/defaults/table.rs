//! `fixedgl defaults` with no program: the state table's initial values.

use std::process::ExitCode;

use fixedgl::StateVariable;
use serde_json::{Value, json};

use crate::outcome::{self, Failure};

/// Whether its name or its group holds `filter`, in either case.
pub(super) fn matches(variable: &StateVariable, filter: &str) -> bool {
    let filter = filter.to_lowercase();
    [variable.name(), variable.group()].iter().any(|text| text.to_lowercase().contains(&filter))
}

pub(super) fn print(filter: &str, is_json: bool) -> Result<ExitCode, Failure> {
    let mut rows = fixedgl::state_variables();
    rows.retain(|row| matches(row, filter));
    if is_json {
        outcome::print(&format!("{:#}\n", as_json(&rows)))
    } else if rows.is_empty() {
        Err(format!(
            "no state variable or attribute group matches {filter:?}\n\
             If that is a program, put -- before it: fixedgl defaults -- PROGRAM"
        )
        .into())
    } else {
        outcome::print(&as_table(&rows))
    }
}

fn as_json(rows: &[StateVariable]) -> Value {
    let object = |row: &StateVariable| json!({ "name": row.name(), "initial": row.initial(), "group": row.group(), "meaning": row.meaning() });
    rows.iter().map(object).collect()
}

fn as_table(rows: &[StateVariable]) -> String {
    /// A matrix overhangs its column, and does not widen every row.
    const WIDEST_VALUE: usize = 28;
    let widest = |text: fn(&StateVariable) -> &str| {
        rows.iter().map(|row| text(row).len()).max().unwrap_or(0)
    };
    let (names, groups) = (widest(StateVariable::name), widest(StateVariable::group));
    let values = widest(StateVariable::initial).min(WIDEST_VALUE);
    let line = |row: &StateVariable| {
        let (name, initial, group, meaning) =
            (row.name(), row.initial(), row.group(), row.meaning());
        format!("{name:names$}  {initial:values$}  {group:groups$}  {meaning}\n")
    };
    rows.iter().map(line).collect()
}
