//! Cuts C and C++ into words.

pub(super) fn is_name(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
}

/// Names, numbers, literals and single marks.
pub(super) fn tokens(line: &str) -> Vec<&str> {
    let is_word = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
    let (mut rest, mut tokens) = (line.trim_start(), Vec::new());
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '"' | '\'' => literal_length(rest),
            _ if is_word(first) => rest.find(|letter| !is_word(letter)).unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        tokens.push(&rest[..length]);
        rest = rest[length..].trim_start();
    }
    tokens
}

/// Of the string or character that `text` starts with. One that is left open ends with its line.
fn literal_length(text: &str) -> usize {
    let (bytes, mut at) = (text.as_bytes(), 1);
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b'\\' => at += 2,
            b'\n' => return at,
            _ if byte == bytes[0] => return at + 1,
            _ => at += 1,
        }
    }
    text.len()
}

/// Also joins the lines that end in a backslash.
pub(super) fn without_comments(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n").replace("\\\n", "");
    let (mut rest, mut kept) = (text.trim_start_matches('\u{feff}'), String::new());
    while let Some(at) = rest.find(['/', '"', '\'']) {
        kept += &rest[..at];
        rest = &rest[at..];
        let (length, is_comment) = match rest.as_bytes() {
            [b'/', b'*', ..] => (rest[2..].find("*/").map_or(rest.len(), |end| end + 4), true),
            [b'/', b'/', ..] => (rest.find('\n').unwrap_or(rest.len()), true),
            [b'/', ..] => (1, false),
            _ => (literal_length(rest), false),
        };
        kept += if is_comment { " " } else { &rest[..length] };
        rest = &rest[length..];
    }
    kept + rest
}
