//! Writes the constants, and the table that names their values.

use crate::registry::Registry;
use std::collections::BTreeMap;

pub(crate) fn definitions(registry: &Registry) -> String {
    let definition = |(name, value): &(String, u32)| match name.as_str() {
        "GL_TRUE" | "GL_FALSE" => {
            format!("/// `{value}`\npub const {name}: bool = {};\n", *value != 0)
        }
        _ => format!("/// `{value:#06X}`\npub const {name}: u32 = {value};\n"),
    };
    let names: Vec<_> = registry.constants.iter().map(|(name, _)| name).collect();
    let definitions: String = registry.constants.iter().map(definition).collect();
    format!("{definitions}pub(crate) const REGISTERED_NAMES: &[&str] = &{names:?};\n")
}

/// Each value's oldest name, sorted by value. Bits are left out: they clash with enumerants.
pub(crate) fn names(registry: &Registry) -> String {
    let mut names = BTreeMap::new();
    for (name, value) in &registry.constants {
        if *value >= 0x100 && !name.contains("_BIT_") && !name.ends_with("_BIT") {
            names.entry(value).or_insert(name);
        }
    }
    format!("&{:?}", Vec::from_iter(names))
}
