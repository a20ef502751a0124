//! Writes the documentation of the commands and constants, as Markdown.

pub(crate) mod command;
pub(crate) mod constant;
mod links;

pub(crate) use links::Links;

use crate::table::Entry;

/// The commands by topic, for the page of the module.
pub(crate) fn index(entries: &[Entry], links: &Links) -> String {
    let mut page = String::from("\n# Commands by topic\n\n| Topic | Commands |\n| --- | --- |\n");
    for topic in entries.chunk_by(|one, next| one.topic == next.topic) {
        let families = topic.chunk_by(|one, next| one.family == next.family);
        let families: Vec<_> = families.map(|family| links.family(family[0].family)).collect();
        page += &format!("| {} | {} |\n", topic[0].topic, families.join(", "));
    }
    page
}
