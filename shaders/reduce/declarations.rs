//! Finds the names that a declaration introduces.

use super::tokens::{Token, commas};

/// The variables that a statement in a function declares.
pub(super) fn local_names(statement: &[Token]) -> Vec<String> {
    match statement {
        [kind, name, ..] if kind.is_word() && name.is_word() && kind != "return" => {
            names(statement)
        }
        _ => Vec::new(),
    }
}

pub(super) fn member_names(braces: &Token) -> Vec<String> {
    braces.contents().split(|token| token == ";").flat_map(names).collect()
}

/// What a declaration lets others refer to.
pub(super) fn names(item: &[Token]) -> Vec<String> {
    match item {
        [directive] => directive.text.split(' ').skip(1).take(1).map(String::from).collect(),
        [keyword, name, ..] if keyword == "struct" => vec![name.text.clone()],
        [.., members, _] if members == "{" => member_names(members),
        _ => {
            let name = |declarator: &[Token]| {
                let head = declarator.iter().take_while(|token| *token != "=");
                head.filter(|token| token.is_word()).last().map(|name| name.text.clone())
            };
            commas(item).filter_map(name).collect()
        }
    }
}
