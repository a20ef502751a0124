//! Assigns each comment, once, to the code that it stands beside.

use std::collections::BTreeMap;

use crate::c::Comment;
use crate::source::lexer::{self, Class};
use crate::source::{Sources, Span, decode};

/// The comments that have no place yet, by file and offset.
pub(super) struct Comments(BTreeMap<(usize, usize), Comment>);

impl Comments {
    /// `is_skipped` tells the parts that `#if` leaves out, whose comments describe nothing ported.
    pub(super) fn new(sources: &Sources, is_skipped: impl Fn(Span) -> bool) -> Self {
        let mut all = BTreeMap::new();
        for (file, source) in sources.files.iter().enumerate().filter(|(_, it)| !it.is_bundled) {
            let (mut has_code, mut is_other_directive, mut ends_a_condition) =
                (false, false, false);
            for token in lexer::tokens(&source.text) {
                let span = Span { file, start: token.start, end: token.end() };
                match token.class {
                    Class::LineEnd => {
                        (has_code, is_other_directive, ends_a_condition) = (false, false, false)
                    }
                    Class::Comment if !is_skipped(span) && !ends_a_condition => {
                        let lines = lines(&decode(token.text));
                        let is_trailing = has_code && !is_other_directive;
                        if !lines.is_empty() {
                            all.insert((file, token.start), Comment { lines, is_trailing });
                        }
                    }
                    Class::Comment => {}
                    _ if token.is("define") => is_other_directive = false,
                    _ if token.is("endif") => ends_a_condition = is_other_directive,
                    _ => {
                        is_other_directive |= !has_code && token.is("#");
                        has_code = true;
                    }
                }
            }
        }
        Self(all)
    }

    /// Takes those that start in `span`, each with its offset.
    pub(super) fn take(&mut self, span: Span) -> Vec<(usize, Comment)> {
        let range = (span.file, span.start)..(span.file, span.end.max(span.start));
        self.0
            .extract_if(range, |_, _| true)
            .map(|((_, start), comment)| (start, comment))
            .collect()
    }

    pub(super) fn put_back(&mut self, file: usize, taken: Vec<(usize, Comment)>) {
        self.0.extend(taken.into_iter().map(|(start, comment)| ((file, start), comment)));
    }

    pub(super) fn take_plain(&mut self, span: Span) -> Vec<Comment> {
        self.take(span).into_iter().map(|(_, comment)| comment).collect()
    }
}

/// Whether an empty line comes just before `offset`.
pub(super) fn follows_gap(text: &[u8], offset: usize) -> bool {
    let before = text[..offset.min(text.len())].iter().rev();
    before.take_while(|byte| byte.is_ascii_whitespace()).filter(|&&byte| byte == b'\n').count() > 1
}

/// The text without its brackets, its margin of stars, and its common indentation.
fn lines(comment: &str) -> Vec<String> {
    let inner = comment.strip_prefix("/*").map(|it| it.strip_suffix("*/").unwrap_or(it));
    let inner = inner.map_or(comment.trim_start_matches('/'), |it| it.trim_matches('*'));
    // rustc refuses the characters that change the direction of text.
    let is_unseen = |letter: char| {
        letter.is_control() || matches!(letter, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
    };
    let clean =
        |line: &str| line.replace('\t', "    ").replace(is_unseen, "").trim_end().to_owned();
    let mut lines: Vec<String> = inner.lines().map(clean).collect();
    let Some((first, rest)) = lines.split_first_mut() else { return lines };
    *first = first.trim_start().into();
    if rest.iter().all(|line| line.is_empty() || line.trim_start().starts_with('*')) {
        rest.iter_mut().for_each(|line| *line = line.trim_start().trim_start_matches('*').into());
    }
    let indent = |line: &String| line.bytes().take_while(|&byte| byte == b' ').count();
    let margin = rest.iter().filter(|line| !line.is_empty()).map(indent).min().unwrap_or(0);
    rest.iter_mut().for_each(|line| *line = line.get(margin..).unwrap_or_default().into());
    while lines.last().is_some_and(String::is_empty) {
        lines.pop();
    }
    lines.into_iter().skip_while(String::is_empty).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_comment_keeps_its_words_and_loses_its_frame() {
        assert_eq!(
            lines("/*\n *  One\n *    two\n *\n *  three\n */"),
            ["One", "  two", "", "three"]
        );
        assert_eq!(lines("/// a\u{202E}b"), ["ab"]);
        assert!(lines("/**********/").is_empty());
    }
}
