//! Reads `reference/commands.txt` and `reference/examples.rs`. Their headers describe the formats.

use super::enumerants::{Enumerants, List, is_same};
use super::outline::{self, Result};
use super::table::Entry;
use std::collections::{BTreeMap, BTreeSet};

pub(crate) type Families = BTreeMap<String, Family>;

/// What the spellings of one command share.
#[derive(Default)]
pub(crate) struct Family {
    pub(crate) notes: String,
    /// The enumerants that each parameter takes, by its name in Rust.
    pub(crate) parameters: BTreeMap<String, List>,
    /// The enumerants that `param` takes, for each `pname` that has some.
    pub(crate) values: Vec<(String, List)>,
    pub(crate) gives: List,
    pub(crate) sets: List,
    /// Each a code and a cause, but for those that follow from the other facts.
    errors: Vec<(String, String)>,
    pub(crate) related: BTreeSet<String>,
    pub(crate) page: Option<String>,
    /// Whether it is an error between `glBegin` and `glEnd`, though its route does not say so.
    outside: bool,
    /// Whether a spelling for one value refuses a `pname` that has several.
    pub(crate) strict: bool,
    pub(crate) example: Option<String>,
    /// Whether it is the first of the families that show its example.
    pub(crate) owns_example: bool,
}

impl Family {
    pub(crate) fn is_allowed_in_primitive(&self, entry: &Entry) -> bool {
        let is_geometry = matches!(entry.route, "geometry" | "per-vertex");
        entry.route.ends_with("+inside") || is_geometry && !self.outside
    }

    /// The same as `values`, with neighbours that share a list put together.
    pub(crate) fn values_by_list(&self) -> impl Iterator<Item = (Vec<&str>, &List)> {
        let groups = self.values.chunk_by(|one, next| is_same(&one.1, &next.1));
        groups.map(|alike| (alike.iter().map(|it| it.0.as_str()).collect(), &alike[0].1))
    }

    /// Each code and cause of one spelling, but for being called between `glBegin` and `glEnd`.
    pub(crate) fn errors(&self, entry: &Entry) -> Vec<(&str, String)> {
        let (mut errors, parameters) = (Vec::new(), &entry.command.parameters);
        for parameter in parameters.iter().filter(|it| self.parameters.contains_key(&it.name())) {
            let cause = format!("`{}` is not listed above.", parameter.name());
            errors.extend(refusal(&parameter.c_type).map(|code| (code, cause)));
        }
        if !self.values.is_empty() {
            errors.push(("GL_INVALID_ENUM", "The value is not listed above for `pname`.".into()));
        }
        errors.extend(self.errors.iter().map(|(code, cause)| (code.as_str(), cause.clone())));
        // A vertex array is measured only by a draw, and compressed texels are never touched.
        let is_used = |name: &str| name != "pointer" && !entry.name.contains("Compressed");
        let slices = parameters.iter().filter(|it| it.is_pointer() && is_used(&it.c_name));
        let slices: Vec<_> = slices
            .map(|it| match it.length {
                Some(1) => format!("`{}` is empty", it.name()),
                Some(length) => format!("`{}` has fewer than {length} values", it.name()),
                None => format!("`{}` is too short", it.name()),
            })
            .collect();
        if !slices.is_empty() {
            errors.push(("GL_INVALID_VALUE", slices.join(", or ") + "."));
        }
        errors
    }

    fn read_line(&mut self, line: &str, enumerants: &Enumerants) -> Result<()> {
        let (first, rest) = line.split_once(' ').unwrap_or((line, ""));
        match (first, line.split_once('=')) {
            (">", _) => self.notes += &format!("{rest}\n"),
            ("see", _) => self.related.extend(outline::words(rest)),
            ("page", _) => self.page = Some(rest.into()),
            ("outside", _) => self.outside = true,
            ("strict", _) => self.strict = true,
            ("sets", _) => {
                for name in outline::words(rest) {
                    self.sets.push(enumerants.variable(&name)?);
                }
            }
            _ if first.ends_with(':') => {
                let (code, mut codes) = (first.trim_end_matches(':'), List::new());
                enumerants.extend(&mut codes, "errors")?;
                if !codes.iter().any(|it| it.name == code) {
                    return Err(format!("{code} is not an error"));
                }
                self.errors.push((code.into(), rest.into()));
            }
            (_, Some((names, words))) => {
                for name in outline::words(names) {
                    enumerants.extend(self.list(name)?, words)?;
                }
            }
            _ => return Err(format!("`{first}` starts no kind of line: see the top of the file")),
        }
        Ok(())
    }

    /// The list that a line with `name` before its `=` adds to.
    fn list(&mut self, name: String) -> Result<&mut List> {
        if name == "gives" {
            return Ok(&mut self.gives);
        }
        if !name.starts_with("GL_") {
            return Ok(self.parameters.entry(name).or_default());
        }
        if !self.parameters.get("pname").is_some_and(|list| list.iter().any(|it| it.name == name)) {
            return Err(format!("{name} is not among the enumerants of `pname`"));
        }
        Ok(&mut self.values.push_mut((name, List::new())).1)
    }
}

pub(crate) fn is_compiled_into_lists(entry: &Entry) -> bool {
    !entry.route.starts_with("at-once")
}

/// The error for an enumerant that a parameter of this C type does not take. A mask has no set rule.
pub(crate) fn refusal(c_type: &str) -> Option<&'static str> {
    match c_type {
        "GLbitfield" => None,
        "GLenum" => Some("GL_INVALID_ENUM"),
        _ => Some("GL_INVALID_VALUE"),
    }
}

pub(super) fn read(text: &str, entries: &[Entry], enumerants: &Enumerants) -> Result<Families> {
    let mut parameters = BTreeMap::<_, BTreeSet<_>>::new();
    for entry in entries {
        let names = entry.command.parameters.iter().map(|parameter| parameter.name());
        parameters.entry(entry.family).or_default().extend(names);
    }
    let mut families = Families::new();
    outline::walk("commands.txt", text, |heading, line| {
        let names = outline::words(heading);
        let related = outline::words(line.strip_prefix("see ").unwrap_or_default());
        for name in names.iter().chain(&related) {
            if !parameters.contains_key(name.as_str()) {
                return Err(format!("the table of entry points has no family {name}"));
            }
        }
        let declared =
            line.split_once('=').filter(|_| !line.starts_with('>') && !line.contains(": "));
        for word in outline::words(declared.map_or("", |(words, _)| words)) {
            let is_parameter = names.iter().any(|name| parameters[name.as_str()].contains(&word));
            if !is_parameter && word != "gives" && !word.starts_with("GL_") {
                return Err(format!("{heading} has no parameter `{word}`"));
            }
        }
        names.iter().try_for_each(|name| {
            let family = families.entry(name.clone()).or_default();
            if !line.is_empty() {
                return family.read_line(line, enumerants);
            }
            family.related.extend(names.iter().cloned());
            family.notes.push('\n');
            Ok(())
        })
    })?;
    entries.iter().try_for_each(|entry| check_complete(entry, &families))?;
    link_back(&mut families);
    Ok(families)
}

fn check_complete(entry: &Entry, families: &Families) -> Result<()> {
    let (command, name) = (&entry.name, entry.family);
    let family = families.get(name).ok_or_else(|| {
        format!("{command} is not documented: add the entry `{name}` to reference/commands.txt")
    })?;
    for parameter in &entry.command.parameters {
        let (c_type, parameter) = (parameter.c_type.as_str(), parameter.name());
        if matches!(c_type, "GLenum" | "GLbitfield") && !family.parameters.contains_key(&parameter)
        {
            return Err(format!(
                "{command} takes enumerants: add `{parameter} = ...` under `{name}` in \
                 reference/commands.txt"
            ));
        }
    }
    Ok(())
}

fn link_back(families: &mut Families) {
    let links: Vec<_> =
        families.iter().map(|(name, it)| (name.clone(), it.related.clone())).collect();
    for (name, family) in families {
        let sources = links.iter().filter(|(_, targets)| targets.contains(name));
        family.related.extend(sources.map(|(source, _)| source.clone()));
        family.related.remove(name);
    }
}

pub(super) fn add_examples(text: &str, families: &mut Families) -> Result<()> {
    let mut lines = text.lines();
    while let Some(line) = lines.next() {
        let Some(names) = line.strip_suffix(" => {") else { continue };
        let body = lines.by_ref().take_while(|line| *line != "    }");
        let body: String =
            body.flat_map(|line| [line.get(8..).unwrap_or_default(), "\n"]).collect();
        for (position, name) in names.split_whitespace().enumerate() {
            let family = families
                .get_mut(name)
                .ok_or_else(|| format!("reference/examples.rs: there is no family {name}"))?;
            (family.example, family.owns_example) = (Some(body.clone()), position == 0);
        }
    }
    Ok(())
}
