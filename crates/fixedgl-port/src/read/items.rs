//! Gives each declaration and each comment between them a module, and its place there.

use std::collections::{BTreeSet, HashMap, HashSet};

use clang_sys::*;

use super::clang::Cursor;
use super::comments::follows_gap;
use super::reader::Reader;
use crate::c::{Entity, Item, Unit};
use crate::source::Span;

/// The offsets of the `#include` lines that lead to a file.
type Chain = Vec<usize>;

impl<'a> Reader<'a> {
    pub(super) fn arrange(&mut self, files: &[usize], top_levels: &[Vec<Cursor<'a>>]) {
        let sources = self.sources;
        let stem = |file: usize| {
            sources.files[file].path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
        };
        let chains: Vec<_> =
            files.iter().zip(top_levels).map(|(&it, top)| self.chains(it, top)).collect();
        // A header goes with the C file of its name, or else with the first that includes it.
        let owner = |file: usize| {
            let includers = (0..files.len()).filter(|&unit| chains[unit].contains_key(&file));
            includers.min_by_key(|&unit| (files[unit] != file, stem(files[unit]) != stem(file)))
        };
        let owners: Vec<Option<usize>> = (0..sources.files.len()).map(owner).collect();
        let main = self.program.main().map(|main| self.program[main].span.file);
        let main = main.and_then(|file| owners[file]).unwrap_or(0);

        let mut entries: Vec<Vec<(Chain, Item)>> = vec![Vec::new(); files.len()];
        let mut gaps = HashSet::new();
        let mut add = |unit: usize, span: Span, item: Item| {
            let key = |offset: usize| match (chains[unit].get(&span.file), &item) {
                (_, Item::Entity(Entity::Constant(_))) if sources.files[span.file].is_bundled => {
                    vec![0]
                }
                (Some(chain), _) if !sources.files[span.file].is_bundled => {
                    [chain, &[offset][..]].concat()
                }
                _ => vec![if sources.files[span.file].is_bundled { usize::MAX } else { 0 }],
            };
            if follows_gap(&sources.files[span.file].text, span.start)
                && gaps.insert((unit, span.file, span.start))
            {
                entries[unit].push((key(span.start), Item::Gap));
            }
            // A variable comes after a struct that its own declaration defines.
            let is_variable = matches!(item, Item::Entity(Entity::Variable(_)));
            entries[unit].push((key(if is_variable { span.end - 1 } else { span.start }), item));
        };
        let mut has_items = vec![false; sources.files.len()];
        self.place_macro_definitions();
        for &(entity, span, private_to) in &self.placed {
            let owner = owners[span.file].filter(|_| !self.is_bundled(span));
            let unit = private_to.or(owner).unwrap_or(main);
            if let Entity::Function(function) = entity {
                let heading = self.program.objects.headings.remove(&function).into_iter().flatten();
                heading.for_each(|comment| add(unit, span, Item::Comment(comment)));
            }
            add(unit, span, Item::Entity(entity));
            has_items[span.file] = true;
            if !files.contains(&span.file) {
                self.program.from_headers.insert(entity);
            }
        }
        for (file, owner) in owners.iter().enumerate() {
            let Some(unit) = owner.filter(|_| has_items[file]) else { continue };
            for (start, comment) in self.comments.take(Span { file, start: 0, end: usize::MAX }) {
                add(unit, Span { file, start, end: start + 1 }, Item::Comment(comment));
            }
        }
        for (mut entries, &file) in entries.into_iter().zip(files) {
            entries.sort_by(|one, other| one.0.cmp(&other.0));
            let items = entries.into_iter().map(|(_, item)| item).collect();
            self.program.units.push(Unit { name: stem(file), items });
        }
        self.program.units[..=main].rotate_right(1);
    }

    /// Each macro with arguments has a place ready, in case it becomes a function.
    fn place_macro_definitions(&mut self) {
        let definitions = self.program.invocations.values().map(|it| it.definition);
        let definitions: BTreeSet<Span> = definitions.collect();
        self.placed.extend(definitions.into_iter().map(|span| (Entity::Macro(span), span, None)));
    }

    fn chains(&self, file: usize, top_level: &[Cursor<'a>]) -> HashMap<usize, Chain> {
        let mut chains = HashMap::from([(file, Chain::new())]);
        for directive in top_level.iter().filter(|it| it.kind() == CXCursor_InclusionDirective) {
            let (span, included) = (directive.span(), super::clang::file_number(&directive.name()));
            if let (Some(included), Some(outer)) = (included, chains.get(&span.file)) {
                let chain = [outer, &[span.start][..]].concat();
                chains.entry(included).or_insert(chain);
            }
        }
        chains
    }
}
