//! Splits C into tokens, for what clang does not report: comments and the text of directives.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Word,
    Number,
    Character,
    Text,
    Comment,
    /// One byte of punctuation.
    Mark,
    /// The end of a line that no backslash continues.
    LineEnd,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'a> {
    pub(crate) class: Class,
    pub(crate) start: usize,
    pub(crate) text: &'a [u8],
}

impl Token<'_> {
    pub(crate) fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub(crate) fn is(&self, text: &str) -> bool {
        self.text == text.as_bytes()
    }
}

pub(crate) fn tokens(text: &[u8]) -> impl Iterator<Item = Token<'_>> {
    let mut start = 0;
    std::iter::from_fn(move || {
        loop {
            let (class, length) = next(text.get(start..).filter(|rest| !rest.is_empty())?);
            let token = class.map(|class| Token { class, start, text: &text[start..][..length] });
            start += length;
            if token.is_some() {
                return token;
            }
        }
    })
}

/// The tokens that are neither comments nor the ends of lines.
pub(crate) fn code(text: &[u8]) -> Vec<Token<'_>> {
    tokens(text).filter(|it| !matches!(it.class, Class::Comment | Class::LineEnd)).collect()
}

/// The class and length of what `rest` starts with. White space has no class.
fn next(rest: &[u8]) -> (Option<Class>, usize) {
    let until = |from: usize, ends: &dyn Fn(usize) -> bool| {
        (from..rest.len()).find(|&at| ends(at)).unwrap_or(rest.len())
    };
    let in_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_' || byte >= 0x80;
    match *rest {
        [b'\n', ..] => (Some(Class::LineEnd), 1),
        [b'\\', b'\n', ..] => (None, 2),
        [byte, ..] if byte.is_ascii_whitespace() => (None, 1),
        [b'/', b'/', ..] => {
            (Some(Class::Comment), until(2, &|at| rest[at] == b'\n' && rest[at - 1] != b'\\'))
        }
        [b'/', b'*', ..] => (Some(Class::Comment), until(4, &|at| rest[..at].ends_with(b"*/"))),
        [quote @ (b'"' | b'\''), ..] => {
            let mut at = 1;
            while at < rest.len() && rest[at] != quote && rest[at] != b'\n' {
                at += if rest[at] == b'\\' { 2 } else { 1 };
            }
            let length = (at + usize::from(rest.get(at) == Some(&quote))).min(rest.len());
            (Some(if quote == b'"' { Class::Text } else { Class::Character }), length)
        }
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
            let is_sign = |at: usize| b"+-".contains(&rest[at]) && b"eEpP".contains(&rest[at - 1]);
            let ends = |at: usize| !in_word(rest[at]) && rest[at] != b'.' && !is_sign(at);
            (Some(Class::Number), until(1, &ends))
        }
        [byte, ..] if in_word(byte) => (Some(Class::Word), until(1, &|at| !in_word(rest[at]))),
        _ => (Some(Class::Mark), 1),
    }
}

/// A line that starts with `#`.
pub(crate) struct Directive<'a> {
    /// From the `#` to the end of the last token.
    pub(crate) range: Range<usize>,
    /// What follows the `#`, without comments.
    pub(crate) tokens: Vec<Token<'a>>,
}

pub(crate) fn directives(text: &[u8]) -> Vec<Directive<'_>> {
    let (mut found, mut line) = (Vec::new(), Vec::<Token>::new());
    for token in tokens(text).filter(|token| token.class != Class::Comment) {
        if token.class != Class::LineEnd {
            line.push(token);
            continue;
        }
        if let [hash, .., last] = line[..]
            && hash.is("#")
        {
            found.push(Directive { range: hash.start..last.end(), tokens: line[1..].to_vec() });
        }
        line.clear();
    }
    found
}

/// How many of `tokens` the bracket that opens them spans, or `None` if it never closes.
pub(crate) fn bracketed(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0;
    let last = tokens.iter().position(|token| {
        depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        depth <= 0
    });
    last.map(|last| last + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_and_strings_hide_each_other() {
        let text = br#"a = "/* \" */"; /* " */ 1.5e-3f // '"#;
        let classes: Vec<_> = tokens(text).map(|token| token.class).collect();
        use Class::*;
        assert_eq!(classes, [Word, Mark, Text, Mark, Comment, Number, Comment]);
    }

    #[test]
    fn a_directive_goes_on_after_a_backslash() {
        let found = directives(b"x # y\n  # define A \\\n 1 /* one */\n");
        assert_eq!(found.iter().map(|line| line.tokens.len()).collect::<Vec<_>>(), [3]);
    }
}
