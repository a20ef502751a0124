//! `fixedgl defaults`: the state table's initial values.

use std::process::ExitCode;

use fixedgl::StateVariable;
use serde_json::{Value, json};

use crate::Failure;

/// Print each state variable with its initial value and attribute group
#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Show only the rows whose name or group contains this text, in either case
    filter: Option<String>,
    /// Print a JSON array of objects with the keys name, initial and group
    #[arg(long)]
    json: bool,
}

pub(crate) fn main(arguments: &Arguments) -> Result<ExitCode, Failure> {
    let filter = arguments.filter.as_deref().unwrap_or_default();
    let matches = |text: &str| text.to_lowercase().contains(&filter.to_lowercase());
    let mut rows = fixedgl::state_variables();
    rows.retain(|row| matches(row.name()) || matches(row.group()));
    if arguments.json {
        crate::print(&format!("{:#}\n", as_json(&rows)))
    } else if rows.is_empty() {
        Err(format!("no state variable or attribute group matches {filter:?}").into())
    } else {
        crate::print(&as_table(&rows))
    }
}

fn as_json(rows: &[StateVariable]) -> Value {
    let object = |row: &StateVariable| json!({ "name": row.name(), "initial": row.initial(), "group": row.group() });
    rows.iter().map(object).collect()
}

fn as_table(rows: &[StateVariable]) -> String {
    /// A matrix overhangs its column, and does not widen every row.
    const WIDEST_VALUE: usize = 28;
    let name_width = rows.iter().map(|row| row.name().len()).max().unwrap_or(0);
    let value_width =
        rows.iter().map(|row| row.initial().len()).max().unwrap_or(0).min(WIDEST_VALUE);
    let line = |row: &StateVariable| {
        let (name, initial, group) = (row.name(), row.initial(), row.group());
        format!("{name:name_width$}  {initial:value_width$}  {group}").trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
