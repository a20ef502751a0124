//! Puts items together into modules, with the imports, visibility and attributes that they need.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::lowerer::{Body, Lowerer};
use crate::analysis::Graph;
use crate::analysis::names::Names;
use crate::analysis::pointers::Pointers;
use crate::analysis::widths::Widths;
use crate::c::{self, Entity, Program, RecordId};
use crate::rust::lints::{self, Allowance};
use crate::rust::{Item, Printer};
use crate::source::{Remark, Sources};

pub(crate) struct Lowered {
    /// The name and text of each module, `main` first.
    pub(crate) modules: Vec<(String, String)>,
    pub(crate) remarks: Vec<Remark>,
}

/// One entity in Rust.
struct Part {
    module: usize,
    /// A struct's `ZERO` follows it.
    items: Vec<Item>,
    /// The names that its text uses.
    words: BTreeSet<String>,
    remarks: Vec<Remark>,
}

impl Part {
    fn add(&mut self, item: Item) {
        let mut printer = Printer::default();
        printer.item(&item, "");
        self.words.append(&mut printer.words);
        self.items.push(item);
    }
}

pub(crate) fn lower(program: &Program, sources: &Sources, pointers: &Pointers) -> Lowered {
    let widths = Widths::new(program, &|place| pointers.is_in_heap(program, place));
    let mut names = Names::new(program);
    for record in (0..program.records.len()).map(RecordId).filter(|&it| pointers.is_plain_data(it))
    {
        names.make_room_for_accessors(program, record);
    }
    let mut lowerer = Lowerer {
        program,
        sources,
        pointers,
        widths: &widths,
        names: &names,
        imports: HashMap::new(),
        lazy: HashSet::new(),
        has_exit_handlers: program
            .code()
            .any(|code| code.any(&|it| it.call_of("atexit").is_some())),
        remarks: Vec::new(),
        body: Body::default(),
    };
    for record in &program.records {
        if let Some(home) = &record.home {
            let names = [record.name.clone(), format!("{}Fields", record.name)];
            lowerer.imports.extend(names.map(|name| (name, home.to_string())));
        }
    }
    // One lazy value makes those that refer to it lazy too.
    while let lazy @ [_, ..] = &program
        .variable_ids()
        .filter(|it| !lowerer.lazy.contains(it) && lowerer.needs_running_code(*it))
        .collect::<Vec<_>>()[..]
    {
        lowerer.lazy.extend(lazy);
    }
    let mut parts = BTreeMap::new();
    for (module, unit) in program.units.iter().enumerate() {
        for item in &unit.items {
            if let c::Item::Entity(entity) = *item
                && let Some(item) = lowerer.item(entity)
            {
                let mut part = Part {
                    module,
                    items: Vec::new(),
                    words: BTreeSet::new(),
                    remarks: std::mem::take(&mut lowerer.remarks),
                };
                part.add(item);
                parts.insert(entity, part);
            }
        }
    }
    let mut assembly =
        Assembly { program, names: &names, entities: HashMap::new(), parts, used: HashSet::new() };
    assembly.prune(&mut lowerer);
    let modules = (0..program.units.len())
        .map(|it| (names.modules[it].clone(), assembly.module(it, &lowerer.imports)));
    let modules = modules.collect();
    Lowered {
        modules,
        remarks: assembly.parts.into_values().flat_map(|part| part.remarks).collect(),
    }
}

struct Assembly<'a> {
    program: &'a Program,
    names: &'a Names,
    /// By name. A struct also goes by the name of its accessors' trait.
    entities: HashMap<String, Entity>,
    parts: BTreeMap<Entity, Part>,
    /// What `main` needs.
    used: HashSet<Entity>,
}

impl Assembly<'_> {
    /// Leaves out what a header declares and nothing uses, and adds each `ZERO` that is used.
    fn prune(&mut self, lowerer: &mut Lowerer) {
        for &entity in self.parts.keys() {
            let name = self.names.of(entity);
            self.entities.extend([(name.into(), entity), (format!("operator {name}"), entity)]);
            self.entities.extend(
                matches!(entity, Entity::Record(_)).then(|| (format!("{name}Fields"), entity)),
            );
        }
        let mut graph = Graph::default();
        for (&entity, part) in &self.parts {
            part.words
                .iter()
                .filter_map(|word| self.entities.get(word))
                .for_each(|&needed| graph.imply(entity, needed));
        }
        self.used = graph.spread(self.program.main().map(Entity::Function));
        let own = self.parts.keys().copied().filter(|it| !self.program.from_headers.contains(it));
        let kept = graph.spread(own.chain(self.used.iter().copied()));
        self.parts.retain(|entity, _| kept.contains(entity));

        let mut pending: Vec<String> =
            self.parts.values().flat_map(|part| part.words.iter().cloned()).collect();
        while let Some(word) = pending.pop() {
            if let Some(&entity @ Entity::Record(record)) =
                word.strip_suffix("::ZERO").and_then(|it| self.entities.get(it))
                && let Some(part) = self.parts.get_mut(&entity).filter(|part| part.items.len() == 1)
            {
                part.add(lowerer.zero_item(record));
                pending.extend(part.words.iter().cloned());
            }
        }
    }

    fn module(&self, module: usize, imports: &HashMap<String, String>) -> String {
        let all_words: HashSet<&str> =
            self.parts.values().flat_map(|it| &it.words).map(String::as_str).collect();
        let mut printer = Printer::default();
        let mut items = self.program.units[module].items.iter().peekable();
        // The comments that open the file stay above its imports.
        let is_code = |it: &c::Item| matches!(it, c::Item::Entity(it) if self.parts.contains_key(it) || !self.program.is_cpp);
        while let Some(item) = items.next_if(|it| !is_code(it)) {
            match item {
                c::Item::Entity(_) => {}
                c::Item::Comment(comment) => printer.comment(comment, false),
                _ => printer.text.push('\n'),
            }
        }
        let opening = std::mem::take(&mut printer.text);
        let (heading, first_comment) = opening
            .rsplit_once("\n\n")
            .filter(|_| !opening.ends_with('\n'))
            .unwrap_or((&opening, ""));
        let mut text = format!(
            "{}\n\n{}{}\n{first_comment}",
            heading.trim(),
            self.attributes(module),
            self.imports(module, imports)
        );

        let (mut follows_code, mut was_long) = (false, false);
        let (items, mut open): (Vec<&c::Item>, _) = (items.collect(), None);
        for (at, &item) in items.iter().enumerate() {
            let mut printer = Printer::default();
            // A comment goes in the `impl` block of what follows it.
            let part = |it: &&c::Item| {
                if let c::Item::Entity(it) = it { self.parts.get(it) } else { None }
            };
            let owner = items[at..].iter().find_map(part).and_then(|it| it.items[0].owner());
            if owner != open
                && !matches!(item, c::Item::Comment(it) if it.is_trailing && follows_code && !was_long)
            {
                text += if open.is_some() { "\n}\n\n" } else { "" };
                text.extend(owner.map(|it| format!("\n\nimpl {it} {{")));
                (open, follows_code) = (owner, false);
            }
            match item {
                c::Item::Gap => printer.text.push('\n'),
                c::Item::Comment(comment) => printer.comment(
                    &c::Comment {
                        is_trailing: comment.is_trailing && !was_long,
                        ..comment.clone()
                    },
                    follows_code,
                ),
                c::Item::Entity(entity) => {
                    let Some(part) = self.parts.get(entity) else {
                        follows_code = false;
                        continue;
                    };
                    let is_long = !matches!(part.items[0], Item::Value { .. } | Item::Alias { .. });
                    printer.text += if is_long && follows_code { "\n\n" } else { "\n" };
                    if self.is_partly_unused(*entity, part, &all_words) {
                        printer.text += "#[allow(dead_code)]\n";
                    }
                    let is_public = self.program.units.len() > 1 && self.is_public(*entity, part);
                    for item in &part.items {
                        printer.item(item, if is_public { "pub " } else { "" });
                        printer.text += if is_long { "\n\n" } else { "" };
                    }
                    was_long = is_long;
                }
            }
            follows_code = matches!(item, c::Item::Entity(_));
            text += &printer.text;
        }
        text += if open.is_some() { "\n}" } else { "" };
        while text.contains("\n\n\n") {
            text = text.replace("\n\n\n", "\n\n");
        }
        format!("{}\n", text.trim())
    }

    fn is_partly_unused(&self, entity: Entity, part: &Part, words: &HashSet<&str>) -> bool {
        let has_idle_part = match &part.items[0] {
            Item::Struct { name, fields, attributes, .. } if !attributes[0].contains("Plain") => {
                // The instances of a template share their fields' names.
                matches!(entity, Entity::Record(it) if self.program.objects.instances.contains(&it))
                    || !words.contains(format!("{{{name}").as_str())
                    || fields.iter().any(|it| !words.contains(format!(".{}", it.name).as_str()))
            }
            // An attribute does not reach into a macro.
            Item::Union { .. } => return false,
            _ => false,
        };
        has_idle_part || !self.used.contains(&entity)
    }

    /// A type may be in the signature of something public, so every type is.
    fn is_public(&self, entity: Entity, part: &Part) -> bool {
        let name = self.names.of(entity);
        matches!(entity, Entity::Record(_) | Entity::Alias(_))
            || self.parts.values().any(|it| it.module != part.module && it.words.contains(name))
    }

    fn attributes(&self, module: usize) -> String {
        if module > 0 {
            return String::new();
        }
        let mut needed = BTreeSet::<Allowance>::new();
        self.parts
            .values()
            .flat_map(|part| &part.items)
            .for_each(|item| lints::needed(item, &mut needed));
        let mut by_reason: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        needed
            .into_iter()
            .for_each(|(lint, reason)| by_reason.entry(reason).or_default().push(lint));
        let allowed = by_reason.into_iter().map(|(reason, lints)| {
            let tool = if lints == [lints::NOT_IN_CAPITALS] { "" } else { "clippy::" };
            format!("#![allow({tool}{}, reason = {reason:?})]\n", lints.join(", clippy::"))
        });
        let modules: String =
            self.names.modules[1..].iter().map(|name| format!("mod {name};\n")).collect();
        format!("#![forbid(unsafe_code)]\n{}\n{modules}\n", String::from_iter(allowed))
    }

    fn imports(&self, module: usize, imports: &HashMap<String, String>) -> String {
        let mut by_parent: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
        for word in
            self.parts.values().filter(|part| part.module == module).flat_map(|part| &part.words)
        {
            let path = match self.entities.get(word).and_then(|entity| self.parts.get(entity)) {
                Some(part) if part.module == module || word.contains([' ', ':']) => continue,
                Some(part) if part.module == 0 => format!("crate::{word}"),
                Some(part) => format!("crate::{}::{word}", self.names.modules[part.module]),
                None => imports.get(word).cloned().unwrap_or_default(),
            };
            if let Some((parent, name)) = path.rsplit_once("::") {
                by_parent.entry(parent.into()).or_default().insert(name.into());
            }
        }
        let line = |(parent, names): (&String, &BTreeSet<String>)| match Vec::from_iter(
            names.iter().cloned(),
        )
        .join(", ")
        {
            only if names.len() == 1 => format!("use {parent}::{only};\n"),
            list => format!("use {parent}::{{{list}}};\n"),
        };
        let group = |start: &str| {
            by_parent.iter().filter(|it| it.0.starts_with(start)).map(line).collect::<String>()
        };
        ["std", "fixedgl", "crate"].map(group).join("\n")
    }
}
