//! Which version of a library a program is written for, where two have headers of one name.

use std::collections::HashSet;

use fixedgl_toolkits::__private::Toolkit;

use super::Library;
use crate::source::lexer::{self, Class};

fn words<'a>(texts: impl Iterator<Item = &'a [u8]>) -> HashSet<&'a [u8]> {
    let tokens = texts.flat_map(lexer::tokens);
    tokens.filter(|token| token.class == Class::Word).map(|token| token.text).collect()
}

impl Library {
    /// The modules to prefer. The folders in the `included` paths decide, and then the names that
    /// the program's `texts` use. Otherwise it is the later version.
    pub(crate) fn versions(&self, included: &[String], texts: &[&[u8]]) -> Vec<&'static str> {
        let (mut chosen, mut used) = (Vec::new(), None);
        for path in included {
            let rivals = self.headers_named(path).filter_map(|it| self.headers[it].toolkit);
            let rivals: Vec<&Toolkit> = rivals.collect();
            if rivals.len() < 2 || rivals.iter().any(|it| chosen.contains(&it.module)) {
                continue;
            }
            let used = used.get_or_insert_with(|| words(texts.iter().copied()));
            let evidence = |toolkit: &&Toolkit| {
                let folder = toolkit.header.lines().find_map(|it| it.strip_prefix(" //: folder "));
                let is_in_folder = |path: &String| {
                    let parent = path.rsplit('/').nth(1);
                    parent.zip(folder).is_some_and(|(one, other)| one.eq_ignore_ascii_case(other))
                };
                let known = words([toolkit.header.as_bytes()].into_iter());
                let is_named = |it: &&&[u8]| it.contains(&b'_') && known.contains(*it);
                (included.iter().any(is_in_folder), used.iter().filter(is_named).count())
            };
            chosen.extend(rivals.into_iter().max_by_key(evidence).map(|it| it.module));
        }
        chosen
    }
}
