//! Writes the constants, and the table that names their values.

use crate::meanings::Meanings;
use crate::registry::Registry;
use std::collections::BTreeMap;

pub(crate) fn definitions(registry: &Registry, meanings: &Meanings) -> String {
    let meaning = |name: &str| {
        let lines = meanings.get(name).into_iter().flatten();
        lines.map(|line| format!("{line}\n\n")).collect::<String>()
    };
    let definition = |(name, value): &(String, u32)| match name.as_str() {
        "GL_TRUE" | "GL_FALSE" => {
            format!("/// `{value}`\npub const {name}: bool = {};\n", *value != 0)
        }
        _ => {
            let doc = format!("{}`{value:#06X}`", meaning(name));
            format!("#[doc = {doc:?}]\npub const {name}: u32 = {value};\n")
        }
    };
    let names: Vec<_> = registry.constants.iter().map(|(name, _)| name).collect();
    let definitions: String = registry.constants.iter().map(definition).collect();
    let own = meanings.keys().filter(|name| name.ends_with("_FIXEDGL"));
    let own: String = own.map(|name| format!("({name}) => {{ {:?} }};\n", meaning(name))).collect();
    format!(
        "{definitions}pub(crate) const REGISTERED_NAMES: &[&str] = &{names:?};\n\
         macro_rules! meaning_of {{\n{own}($other:ident) => {{ \"\" }};\n}}\n"
    )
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
