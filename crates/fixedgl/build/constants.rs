//! Writes the constants, and the table that names their values.

use crate::registry::Registry;
use std::collections::BTreeMap;

/// `pages` has the documentation of each constant, ours too.
pub(crate) fn definitions(registry: &Registry, pages: &BTreeMap<String, String>) -> String {
    let definition = |(name, value): &(String, u32)| {
        let typed = match name.as_str() {
            "GL_TRUE" | "GL_FALSE" => format!("bool = {}", *value != 0),
            _ => format!("u32 = {value}"),
        };
        format!("#[doc = {:?}]\npub const {name}: {typed};\n", pages[name])
    };
    let names: Vec<_> = registry.constants.iter().map(|(name, _)| name).collect();
    let definitions: String = registry.constants.iter().map(definition).collect();
    let own = pages.iter().filter(|(name, _)| name.ends_with("_FIXEDGL"));
    let own: String = own.map(|(name, page)| format!("({name}) => {{ {page:?} }};\n")).collect();
    format!(
        "{definitions}pub(crate) const REGISTERED_NAMES: &[&str] = &{names:?};\n\
         macro_rules! page_of {{\n{own}}}\n"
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
