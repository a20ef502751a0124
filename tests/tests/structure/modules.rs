//! Works out which of a crate's files each file uses. A re-export is followed to the file that
//! defines the item.

use crate::source::{Path, Source};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;

/// For each module, those that it uses.
pub(crate) type Graph = BTreeMap<Path, BTreeSet<Path>>;

/// Its files, by the paths of their modules. The root's is empty.
pub(crate) struct Crate(pub(crate) BTreeMap<Path, Source>);

/// Re-exports are never nested this deeply, unless globs import one another.
const MOST_STEPS: usize = 8;

impl Crate {
    pub(crate) fn read(folder: &std::path::Path) -> Self {
        let mut files = Self(BTreeMap::new());
        files.add(folder, &[]);
        files
    }

    fn add(&mut self, folder: &std::path::Path, module: &[String]) {
        for file in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            let name = file.file_stem().unwrap().to_str().unwrap();
            let child = [module, &[name.to_owned()]].concat();
            if file.is_dir() {
                self.add(&file, &child);
            } else if file.extension().is_some_and(|it| it == "rs") && name != "tests" {
                let is_own = matches!(name, "mod" | "lib") || name == "main" && module.is_empty();
                let (text, own) =
                    (fs::read_to_string(&file).unwrap(), if is_own { module } else { &child });
                for (path, name) in folders_elsewhere(&text) {
                    self.add(&folder.join(path), &[own, &[name.to_owned()]].concat());
                }
                self.0.insert(own.into(), Source::parse(&text));
            }
        }
    }

    pub(crate) fn graph(&self) -> Graph {
        self.0.keys().map(|module| (module.clone(), self.used_by(module))).collect()
    }

    fn used_by(&self, module: &Path) -> BTreeSet<Path> {
        let source = &self.0[module];
        // A word by itself is no module, though a variable may share a module's name.
        let in_code = source.paths.iter().filter_map(|path| {
            let is_child = path.len() == 1 && self.0.contains_key(&[&module[..], path].concat());
            self.resolve(module, path, 0).filter(|_| !is_child)
        });
        let imported = source.imports.iter().filter_map(|import| {
            // A module that offers its own files' items does not thereby use them.
            let is_offered = |used: &Path| import.is_exported && used.starts_with(module);
            self.resolve(module, &import.path, 0).filter(|used| !is_offered(used))
        });
        in_code.chain(imported).filter(|used| used != module).collect()
    }

    /// The module that `path` leads to from `module`. `None` for another crate, or a local name.
    fn resolve(&self, module: &Path, path: &[String], steps: usize) -> Option<Path> {
        let Some((first, rest)) = path.split_first() else { return Some(module.clone()) };
        let (source, child) = (self.0.get(module)?, [&module[..], &path[..1]].concat());
        let through =
            |start: &[String], rest| self.resolve(module, &[start, rest].concat(), steps + 1);
        // What a module has from a macro or a generated file is not seen, but is still its own.
        let within = |inner: Path| self.resolve(&inner, rest, steps).or(Some(inner));
        match first.as_str() {
            _ if steps > MOST_STEPS => None,
            "crate" => within(Vec::new()),
            "super" => within(module.split_last()?.1.into()),
            "self" => within(module.clone()),
            _ if self.0.contains_key(&child) && !(rest.is_empty() && binds(source, first)) => {
                within(child)
            }
            _ if source.defined.contains(first) => Some(module.clone()),
            _ if let Some(import) = source.imports.iter().find(|it| it.name == *first) => {
                through(&import.path, rest)
            }
            _ => source.imports.iter().filter(|import| import.name == "*").find_map(|glob| {
                let from = through(&glob.path, &[]).filter(|from| from != module)?;
                self.resolve(&from, path, steps + MOST_STEPS / 2)
            }),
        }
    }
}

/// The folder and the name of each module that `#[path]` finds in another place.
fn folders_elsewhere(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.split("#[path = \"").skip(1).filter_map(|rest| {
        let (path, rest) = rest.split_once('"')?;
        Some((path.strip_suffix("/mod.rs")?, rest.split_once("mod ")?.1.split_once(';')?.0))
    })
}

/// Whether a file imports an item of this name, as `pub use draw::draw` does.
fn binds(source: &Source, name: &str) -> bool {
    source.imports.iter().any(|import| import.name == name && import.path.len() > 1)
}

/// The same graph between the children of `parent`, each taken with all the files within it.
pub(crate) fn among_children(graph: &Graph, parent: &[String]) -> Graph {
    let child = |module: &Path| {
        module.starts_with(parent).then(|| module.get(..=parent.len()))?.map(Vec::from)
    };
    let mut children = Graph::new();
    for (module, used) in graph {
        let Some(own) = child(module) else { continue };
        let others = Vec::from_iter(used.iter().filter_map(child).filter(|other| *other != own));
        children.entry(own).or_default().extend(others);
    }
    children
}

/// One of the graph's circles, as text.
pub(crate) fn circle(graph: &Graph) -> Option<String> {
    let mut left = graph.clone();
    while let Some(leaf) =
        left.iter().find(|(_, used)| used.iter().all(|it| !left.contains_key(it)))
    {
        let leaf = leaf.0.clone();
        left.remove(&leaf);
    }
    // Whatever is left uses something that is left, so a walk must come back on itself.
    let mut walk = vec![left.keys().next()?];
    loop {
        let next = left[walk[walk.len() - 1]].iter().find(|it| left.contains_key(*it))?;
        let start = walk.iter().position(|earlier| *earlier == next);
        walk.push(next);
        if let Some(start) = start {
            let names = walk[start..].iter().map(|module| format!("crate::{}", module.join("::")));
            return Some(Vec::from_iter(names).join(" -> "));
        }
    }
}
