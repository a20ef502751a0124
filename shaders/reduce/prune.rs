//! Drops the variables and declarations that nothing uses.

use super::declarations::names;
use super::known::Function;
use super::tokens::{Token, commas, in_place_of, joined, mentions, substituted};
use std::collections::HashMap;

/// What starts the comment at the head of each file in `shaders/`.
const HEADING: &str = "// ----";

/// A statement of the form `type a = 1, b = 2;` without the variables that `later` does not read.
/// Any other stays as it is. Values must have no effects.
fn without_unread(statement: &[Token], later: &[Token]) -> Vec<Token> {
    let words = statement.iter().take_while(|token| token.is_word()).count();
    if words < 2 || statement.get(words).is_none_or(|next| next != "=") {
        return statement.to_vec();
    }
    let (kind, declarators) = statement[..statement.len() - 1].split_at(words - 1);
    let mut kept: Vec<&[Token]> = Vec::new();
    for part in declarators.rsplit(|token| token == ",") {
        if kept.iter().chain([&later]).any(|reader| mentions(reader, &part[0].text)) {
            kept.insert(0, part);
        }
    }
    match kept[..] {
        [] => Vec::new(),
        _ => [kind, &in_place_of(declarators, joined(kept)), &statement[statement.len() - 1..]]
            .concat(),
    }
}

/// Joins a block's statements, without the variables that no later one reads, or only returns.
pub(super) fn variables(statements: Vec<Vec<Token>>) -> Vec<Token> {
    let mut later: Vec<Token> = Vec::new();
    for statement in statements.into_iter().rev() {
        let left = without_unread(&statement, &later);
        later = match (&left[..], &later[..]) {
            ([_, name, equals, value @ ..], [keyword, result, _])
                if keyword == "return"
                    && equals == "="
                    && name.text == result.text
                    && commas(value).count() == 1 =>
            {
                in_place_of(&left, [std::slice::from_ref(keyword), value].concat())
            }
            _ => [left, later].concat(),
        };
    }
    later
}

/// The copies of a function that `later` calls, under names fit to read. `later` gets those too.
fn copies_in_use(name: &Token, function: Function, later: &mut Vec<Token>) -> Vec<Token> {
    let mut copies = function.copies;
    copies.retain(|copy| name == "main" || mentions(later, &copy[1].text));
    let is_alone = copies.len() == 1;
    for (number, copy) in copies.iter_mut().enumerate() {
        let new = if is_alone { name.text.clone() } else { format!("{}{number}", name.text) };
        *later = substituted(later, &[(&copy[1].text, &[Token::new(&new)])]);
        copy[1].text = new;
        if number > 0 {
            copy[0].before = "\n\n".into();
        }
    }
    copies.concat()
}

/// Joins the declarations that `main` needs. GLSL declares before use, so one pass back finds them.
pub(super) fn items(
    items: Vec<Vec<Token>>,
    mut functions: HashMap<String, Function>,
) -> Vec<Token> {
    let mut later: Vec<Token> = Vec::new();
    let mut section_is_empty = true;
    for item in items.into_iter().rev() {
        let before = &item[0].before;
        let kept = match &item[..] {
            // All copies stand where the last overload stood.
            [_, name, _, body] if body == "{" => {
                copies_in_use(name, functions.remove(&name.text).unwrap_or_default(), &mut later)
            }
            _ if names(&item).iter().any(|name| mentions(&later, name)) => {
                without_unread(&item, &later)
            }
            _ => Vec::new(),
        };
        section_is_empty &= kept.is_empty();
        if kept.is_empty() && !section_is_empty && before.starts_with("\n\n") {
            later[0].before.insert(0, '\n');
        }
        later.splice(..0, kept);
        if let Some(at) = before.rfind(HEADING) {
            // The rest of a heading is about the whole file, which the reader does not have.
            if !section_is_empty {
                let title = before[at..].lines().next().unwrap_or_default();
                let own = later[0].before.rsplit("\n\n").next().unwrap_or_default().trim_start();
                later[0].before = format!("\n\n{title}\n\n{own}");
            }
            section_is_empty = true;
        }
    }
    later
}
