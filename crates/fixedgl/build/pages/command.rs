//! The page of one spelling of a command.

use super::links::Links;
use crate::parameter::Parameter;
use crate::reference::Result;
use crate::reference::enumerants::{Enumerant, is_same};
use crate::reference::family::{Family, is_compiled_into_lists};
use crate::registry::Registry;
use crate::table::Entry;
use std::rc::Rc;

const KHRONOS: &str = "https://registry.khronos.org";

/// The attributes that document the safe function.
pub(crate) fn attributes(entry: &Entry, registry: &Registry, links: &Links) -> Result<String> {
    let family = &links.reference.families[entry.family];
    let summary = entry.doc.trim_start_matches('/').trim_start();
    let example = family.example.as_ref().map_or_else(String::new, |code| {
        format!("# Example\n\n```no_run\n# use fixedgl::prelude::*;\n{code}```\n")
    });
    // An example is on many pages, and need be compiled only once.
    let is_tested = family.owns_example && entry.name == links.usual_spelling(entry.family);
    let condition = if is_tested { "all()" } else { "not(doctest)" };
    let start = links.text(&format!("{summary}\n\n{}\n", family.notes))? + &prototype(entry);
    let rest = [parameters(entry, family), errors(entry, family, links)];
    let rest = links.text(&rest.concat())? + &see_also(entry, family, registry, links);
    Ok(format!(
        "#[doc = {start:?}]\n#[cfg_attr({condition}, doc = {example:?})]\n#[doc = {rest:?}]\n"
    ))
}

fn prototype(entry: &Entry) -> String {
    let declare = |c_type: &str, name: &str| {
        format!("{c_type}{}{name}", if c_type.ends_with('*') { "" } else { " " })
    };
    let parameters = entry.command.parameters.iter().map(|it| declare(&it.c_type, &it.c_name));
    let list = match parameters.collect::<Vec<_>>() {
        none if none.is_empty() => "void".into(),
        many if many.len() > 5 => {
            let lines: Vec<_> = many.chunks(4).map(|line| line.join(", ")).collect();
            format!("\n    {}", lines.join(",\n    "))
        }
        few => few.join(", "),
    };
    format!("In C:\n\n```c\n{}({list});\n```\n", declare(&entry.command.returns, &entry.name))
}

/// The parameters that take enumerants, with those.
fn enumerated<'a>(
    entry: &'a Entry,
    family: &'a Family,
) -> impl Iterator<Item = (&'a Parameter, &'a [Rc<Enumerant>])> {
    let parameters = entry.command.parameters.iter();
    parameters.filter_map(|it| Some((it, family.parameters.get(&it.name())?.as_slice())))
}

pub(super) fn has_several_values(enumerant: &Enumerant) -> bool {
    enumerant.length.as_ref().is_some_and(|length| length != "1")
}

/// Whether it is like `glLightf`, and not `glLightfv`.
pub(super) fn takes_one_value(entry: &Entry) -> bool {
    entry.command.parameters.iter().any(|it| it.c_name == "param")
}

fn parameters(entry: &Entry, family: &Family) -> String {
    let mut page = String::new();
    let all: Vec<_> = enumerated(entry, family).collect();
    for alike in all.chunk_by(|one, next| is_same(one.1, next.1)) {
        let (parameter, list) = alike[0];
        let names: Vec<_> = alike.iter().map(|(it, _)| format!("`{}`", it.name())).collect();
        page += &format!("## {}\n\n", names.join(", "));
        if parameter.c_type == "GLbitfield" {
            page += "Any of these, joined with `|`:\n\n";
        }
        let is_pname = matches!(parameter.c_name.as_str(), "pname" | "query");
        let (several, single): (Vec<_>, Vec<_>) = list
            .iter()
            .cloned()
            .partition(|it| is_pname && takes_one_value(entry) && has_several_values(it));
        page += &table(&single, is_pname && !takes_one_value(entry));
        if !several.is_empty() {
            let outcome = match family.strict {
                true => "Outside a display list this spelling refuses them",
                false => "Given here, the values after the first are 0, and a warning is logged",
            };
            let (names, vector) = (joined(&several), format!("{}v", entry.name));
            page +=
                &format!("Use `{vector}` for those with several values: {names}. {outcome}.\n\n");
        }
    }
    for (pnames, list) in family.values_by_list() {
        page += &format!("The value of `{}` is one of these:\n\n", pnames.join("`, `"));
        page += &table(list, false);
    }
    let section = |title, text: String| match text.is_empty() {
        true => text,
        false => format!("# {title}\n\n{text}"),
    };
    let optional =
        |list: &[_], lengths| if list.is_empty() { String::new() } else { table(list, lengths) };
    section("Parameters", page)
        + &section("Results", optional(&family.gives, false))
        + &section("State that it sets", optional(&family.sets, true))
}

fn joined(list: &[Rc<Enumerant>]) -> String {
    list.iter().map(|it| format!("`{}`", it.name)).collect::<Vec<_>>().join(", ")
}

/// Neighbours that differ only in their names share a row.
fn table(list: &[Rc<Enumerant>], with_lengths: bool) -> String {
    fn default(enumerant: &Enumerant) -> Option<&str> {
        enumerant.variable.as_ref()?.default.as_deref()
    }
    if list.is_empty() {
        return "No value is accepted.\n\n".into();
    }
    let shown = [true, with_lengths, list.iter().any(|it| default(it).is_some()), true];
    let row = |cells: [&str; 4]| {
        let cells = cells.into_iter().zip(shown).filter(|(_, is_shown)| *is_shown);
        cells.flat_map(|(cell, _)| ["| ", cell, " "]).chain(["|\n"]).collect::<String>()
    };
    let mut table = row(["Name", "Values", "Default", "Meaning"]) + &row(["---"; 4]);
    for alike in list.chunk_by(|one, next| {
        (&one.meaning, &one.length, default(one)) == (&next.meaning, &next.length, default(next))
    }) {
        let (first, length) = (&alike[0], alike[0].length.as_deref().unwrap_or_default());
        table += &row([&joined(alike), length, default(first).unwrap_or_default(), &first.meaning]);
    }
    table + "\n"
}

fn errors(entry: &Entry, family: &Family, links: &Links) -> String {
    let mut errors = family.errors(entry);
    if !family.is_allowed_in_primitive(entry) {
        errors.push(("GL_INVALID_OPERATION", "It is called between `glBegin` and `glEnd`.".into()));
    }
    errors.sort_by_key(|(code, _)| links.reference.constants[*code]);
    let rows: String =
        errors.iter().map(|(code, cause)| format!("| `{code}` | {cause} |\n")).collect();
    let errors = match rows.is_empty() {
        true => "It has none of its own.\n".into(),
        false => format!("| Code | Cause |\n| --- | --- |\n{rows}"),
    };
    let in_primitive =
        if family.is_allowed_in_primitive(entry) { "allowed" } else { "not allowed" };
    let in_list = match is_compiled_into_lists(entry) {
        true if entry.route.ends_with("-proxy") => {
            "compiled, but with a proxy target it runs at once"
        }
        true => "compiled",
        false => "not compiled: it runs at once",
    };
    format!(
        "# Errors\n\n{errors}\n# Where it may be called\n\n\
         - Between `glBegin` and `glEnd` it is {in_primitive}.\n\
         - In a display list it is {in_list}.\n\n"
    )
}

fn see_also(entry: &Entry, family: &Family, registry: &Registry, links: &Links) -> String {
    let line = |title: &str, items: Vec<String>| match items.is_empty() {
        true => String::new(),
        false => format!("- {title}: {}\n", items.join(", ")),
    };
    let others = links.spellings[entry.family].iter().filter(|other| other.name != entry.name);
    let origin = &registry.origins[&entry.name];
    let source = match origin.strip_prefix("GL_VERSION_") {
        Some(version) => {
            // Each number of dimensions has a page of its own.
            let own = if entry.name.ends_with('D') { &entry.name[2..] } else { entry.family };
            let page = family.page.clone().unwrap_or_else(|| format!("gl{own}"));
            format!(
                "- In OpenGL since {}. Khronos' reference page: \
                 [{page}]({KHRONOS}/OpenGL-Refpages/gl2.1/xhtml/{page}.xml)\n",
                version.replace('_', ".")
            )
        }
        None => {
            let extension = origin.trim_start_matches("GL_");
            let vendor = extension.split('_').next().unwrap_or_default();
            format!(
                "- From the extension \
                 [`{origin}`]({KHRONOS}/OpenGL/extensions/{vendor}/{extension}.txt)\n"
            )
        }
    };
    [
        "# See also\n\n".into(),
        line("Related", family.related.iter().map(|name| links.family(name)).collect()),
        line("Other spellings", others.map(|other| links.command(&other.name)).collect()),
        line("Also named", entry.aliases.iter().map(|alias| format!("`{alias}`")).collect()),
        source,
    ]
    .concat()
}
