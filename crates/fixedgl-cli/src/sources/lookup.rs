//! Finds a file as it was named on another system: with backslashes, or in another letter case.

use std::collections::{BTreeMap, HashMap};
use std::ffi::OsString;
use std::fs;
use std::path::{Component, Path, PathBuf, Prefix};

use fixedgl_port::decode;

use super::pattern::Pattern;

pub(crate) const SEPARATORS: [char; 2] = ['/', '\\'];

pub(crate) fn unreadable(path: &Path, error: &std::io::Error) -> String {
    format!("cannot read {}: {error}", path.display())
}

/// The absolute path with no link or `..` in it, even if its end does not exist yet.
pub(crate) fn real_path(path: &Path) -> PathBuf {
    let mut real = PathBuf::new();
    for part in std::path::absolute(path).unwrap_or_else(|_| path.to_owned()).components() {
        match part {
            Component::ParentDir => _ = real.pop(),
            _ => real.push(part),
        }
        // A drive alone would mean its working folder.
        if real.has_root() {
            // Neither Cargo nor a C compiler takes Windows' `\\?\` form.
            real = dunce::canonicalize(&real).unwrap_or(real);
        }
    }
    real
}

/// The real path of the folder that holds `file`.
pub(crate) fn folder_of(file: &Path) -> PathBuf {
    real_path(&Path::new(".").join(file.parent().unwrap_or(file)))
}

/// Something that a name stands for.
#[derive(Clone, Default)]
pub(crate) struct Found {
    /// From the folder where the search began, as on the disk.
    pub(crate) path: PathBuf,
    /// As the program asks for it.
    pub(crate) spelling: String,
}

/// Reads each folder once, since a program has thousands of strings.
#[derive(Default)]
pub(crate) struct Lookup {
    /// The names in each folder, by their lower case.
    listings: HashMap<PathBuf, BTreeMap<String, Vec<OsString>>>,
}

impl Lookup {
    /// The files and folders that `name` may mean in `base`. It may be a `printf` format.
    pub(crate) fn find(&mut self, base: &Path, name: &str) -> Vec<Found> {
        let (drive, name) = name.split_at(if has_drive(name) { "C:".len() } else { 0 });
        let root = if name.starts_with(SEPARATORS) { "/" } else { "" };
        let mut found = vec![Found { path: [drive, root].concat().into(), spelling: drive.into() }];
        for step in name.split_inclusive(SEPARATORS) {
            let part = step.trim_end_matches(SEPARATORS);
            let mut next = Vec::new();
            for Found { path, spelling } in found {
                let entries = self.entries(&base.join(&path), part);
                next.extend(entries.into_iter().map(|(entry, spelled)| Found {
                    path: path.iter().chain(entry.as_deref()).collect(),
                    spelling: format!("{spelling}{spelled}{}", &step[part.len()..]),
                }));
            }
            found = next;
        }
        found
    }

    /// What `part` may mean in `folder`, with its spelling. `None` is the folder itself.
    fn entries(&mut self, folder: &Path, part: &str) -> Vec<(Option<OsString>, String)> {
        let only = |entry| vec![(entry, part.to_owned())];
        match part {
            "" | "." => return only(None),
            ".." => return only(Some(part.into())),
            _ => {}
        }
        let listing = self.listings.entry(folder.to_owned()).or_insert_with(|| list(folder));
        if let Some(alike) = listing.get(&part.to_lowercase()) {
            return only(alike.iter().find(|name| *name == part).or(alike.first()).cloned());
        }
        let Some(pattern) = Pattern::parse(part) else { return Vec::new() };
        let matching = listing.values().flatten().filter_map(|name| {
            let text = Some(decode(name.as_encoded_bytes())).filter(|it| !it.starts_with('.'))?;
            Some((Some(name.clone()), pattern.spelling_of(&text)?))
        });
        matching.collect()
    }
}

/// Only ever on Windows.
fn has_drive(name: &str) -> bool {
    let first = Path::new(name).components().next();
    matches!(first, Some(Component::Prefix(prefix)) if matches!(prefix.kind(), Prefix::Disk(_)))
        && Path::new(name).has_root()
}

fn list(folder: &Path) -> BTreeMap<String, Vec<OsString>> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut names: Vec<_> = entries.map(|entry| entry.file_name()).collect();
    names.sort();
    let mut listing = BTreeMap::<_, Vec<_>>::new();
    for name in names {
        listing.entry(decode(name.as_encoded_bytes()).to_lowercase()).or_default().push(name);
    }
    listing
}
