//! Puts each declaration of a header on one line.

pub(crate) struct Line {
    pub(crate) code: String,
    /// What follows `//:`.
    pub(crate) words: String,
}

impl Line {
    /// The file that the line pastes, without its extension.
    pub(crate) fn spliced(&self) -> Option<&str> {
        self.words.strip_prefix("splice ")?.strip_suffix(".h")
    }

    /// Directives and the bodies of functions stay as they are.
    fn is_unfinished(&self) -> bool {
        let code = &self.code;
        let is_declaration =
            code.starts_with(|it: char| it.is_ascii_alphabetic()) && !code.starts_with("static ");
        let is_open = code.starts_with("typedef ") && code.contains('{') && !code.contains('}');
        is_declaration && (is_open || !code.ends_with(';'))
    }
}

pub(crate) fn read(text: &str) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for line in without_comments(text).lines() {
        let (code, words) = line.split_once("//:").unwrap_or((line, ""));
        let (code, words) = (code.trim_end().to_owned(), words.trim().to_owned());
        match lines.last_mut().filter(|last| last.is_unfinished()) {
            Some(last) => *last = Line { code: format!("{} {}", last.code, code.trim()), words },
            None if code.is_empty() && words.is_empty() => {}
            None => lines.push(Line { code, words }),
        }
    }
    lines
}

fn without_comments(text: &str) -> String {
    let mut pieces = text.split("/*");
    let first = pieces.next().into_iter();
    first.chain(pieces.map(|it| it.split_once("*/").expect("a comment's end").1)).collect()
}

/// The items of a list, between the commas that are in no brackets or quotes.
pub(crate) fn items(list: &str) -> impl Iterator<Item = &str> {
    let (mut depth, mut is_quoted) = (0, false);
    let pieces = list.split(move |letter| {
        is_quoted ^= letter == '\'';
        depth += i32::from(!is_quoted) * (i32::from(letter == '(') - i32::from(letter == ')'));
        letter == ',' && depth == 0 && !is_quoted
    });
    pieces.map(str::trim).filter(|piece| !piece.is_empty())
}
