//! Turns the names of commands and constants into links.

use crate::reference::{Reference, Result};
use crate::table::Entry;
use std::collections::BTreeMap;

pub(crate) struct Links<'a> {
    pub(super) reference: &'a Reference,
    /// The spellings of each family.
    pub(super) spellings: BTreeMap<&'a str, Vec<&'a Entry<'a>>>,
    /// The function that each name leads to. `glColor` leads to `glColor3f`.
    targets: BTreeMap<String, &'a str>,
    /// The path to the functions from the module that the text is for.
    path: &'a str,
}

impl<'a> Links<'a> {
    pub(crate) fn new(reference: &'a Reference, entries: &'a [Entry<'a>], path: &'a str) -> Self {
        let mut spellings = BTreeMap::<_, Vec<_>>::new();
        entries.iter().for_each(|entry| spellings.entry(entry.family).or_default().push(entry));
        let mut targets = BTreeMap::new();
        for (&family, entries) in &spellings {
            let usual = usual_spelling(entries, reference.families[family].example.as_deref());
            // People write `glNormal` for `glNormal3`.
            targets
                .entry(format!("gl{}", family.trim_end_matches(char::is_numeric)))
                .or_insert(usual);
            targets.insert(format!("gl{family}"), usual);
        }
        targets.extend(entries.iter().map(|entry| (entry.name.clone(), entry.name.as_str())));
        Self { reference, spellings, targets, path }
    }

    pub(super) fn usual_spelling(&self, family: &str) -> &str {
        self.targets[&format!("gl{family}")]
    }

    /// Such as `glColor*`.
    pub(super) fn family(&self, family: &str) -> String {
        let target = self.usual_spelling(family);
        if target[2..] == *family {
            self.command(target)
        } else {
            self.link(&format!("gl{family}*"), target)
        }
    }

    pub(super) fn command(&self, name: &str) -> String {
        self.link(name, name)
    }

    fn link(&self, label: &str, function: &str) -> String {
        match format!("{}{function}", self.path) {
            target if target == label => format!("[`{label}`]"),
            target => format!("[`{label}`]({target})"),
        }
    }

    /// Links each GL name that is in backticks, and fails if one does not exist.
    pub(super) fn text(&self, text: &str) -> Result<String> {
        let mut linked = String::new();
        for (piece, is_code) in text.split('`').zip([false, true].into_iter().cycle()) {
            let is_command =
                piece.strip_prefix("gl").is_some_and(|it| it.starts_with(char::is_uppercase));
            match self.targets.get(piece) {
                _ if !is_code => linked += piece,
                Some(target) => linked += &self.link(piece, target),
                None if self.reference.constants.contains_key(piece) => {
                    linked += &format!("[`{piece}`]")
                }
                None if is_command || piece.starts_with("GL_") => {
                    return Err(format!("there is no {piece}, which this text names: {text:?}"));
                }
                None => linked += &format!("`{piece}`"),
            }
        }
        Ok(linked)
    }
}

/// The first that the family's example calls, or else the one that programs are likely to.
fn usual_spelling<'a>(entries: &[&'a Entry], example: Option<&str>) -> &'a str {
    let rank = |name: &&str| {
        let call = example.and_then(|code| code.find(&format!("{name}(")));
        let suffix = ["3f", "f", "fv"].iter().position(|suffix| name.ends_with(suffix));
        (call.unwrap_or(usize::MAX), suffix.unwrap_or(usize::MAX))
    };
    entries.iter().map(|entry| entry.name.as_str()).min_by_key(rank).unwrap_or_default()
}
