//! Works out which branch a `_Generic` takes, since libclang does not say.

use crate::source::decode;
use crate::source::lexer::{self, Class};

/// The number of the branch for the type `subject`, in the selection that `text` starts with.
/// `None` if a branch names a typedef, which could stand for anything.
pub(super) fn chosen(text: &[u8], subject: &str) -> Option<usize> {
    let (mut depth, mut types, mut is_in_type) = (0, Vec::<String>::new(), false);
    for token in lexer::tokens(text)
        .skip(1)
        .filter(|it| !matches!(it.class, Class::Comment | Class::LineEnd))
    {
        depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        match (depth, token.text, types.last_mut()) {
            (0, ..) => break,
            (1, b",", _) => {
                types.push(String::new());
                is_in_type = true;
            }
            (1, b":", _) => is_in_type = false,
            (_, word, Some(last)) if is_in_type => *last += &format!("{} ", decode(word)),
            _ => {}
        }
    }
    let keywords = "default void _Bool char short int long float double signed unsigned const *";
    let is_spelled_out = |ty: &String| {
        ty.contains("struct ")
            || ty.split_whitespace().all(|word| keywords.split(' ').any(|it| it == word))
    };
    let find = |wanted: &str| types.iter().position(|ty| words(ty) == words(wanted));
    find(subject).or_else(|| find("default").filter(|_| types.iter().all(is_spelled_out)))
}

/// The words of a type, in one order and without those that C lets one leave out.
fn words(ty: &str) -> Vec<String> {
    let is_needed = |word: &&str| *word != "int" && (*word != "signed" || ty.contains("char"));
    let spaced = ty.replace('*', " * ");
    let mut words: Vec<String> =
        spaced.split_whitespace().filter(is_needed).map(String::from).collect();
    words.sort();
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_type_is_found_however_it_is_spelled() {
        let text =
            b"_Generic(f(x, y), int: a, long unsigned int: g(b, c), char*: c, default: d) + 1";
        let found = ["int", "unsigned long", "char *", "float"].map(|ty| chosen(text, ty));
        assert_eq!(found, [0, 1, 2, 3].map(Some));
        assert_eq!(chosen(b"_Generic(x, GLfloat: a, default: b)", "float"), None);
    }
}
