//! Words as this system's shells quote them.

use std::borrow::Cow;

/// `None` if a quote or a backslash is left open. On Windows a backslash belongs to a path.
pub(crate) fn split(text: &str) -> Option<Vec<String>> {
    if cfg!(windows) { shlex::split(&with_plain_backslashes(text)) } else { shlex::split(text) }
}

fn with_plain_backslashes(text: &str) -> String {
    let (mut open_quote, mut result) = (None, String::new());
    for letter in text.chars() {
        match (letter, open_quote) {
            ('\\', None | Some('"')) => result.push('\\'),
            ('"' | '\'', None) => open_quote = Some(letter),
            _ if open_quote == Some(letter) => open_quote = None,
            _ => {}
        }
        result.push(letter);
    }
    result
}

/// A path as one word, if it can be.
pub(crate) fn quoted(path: &str) -> Option<Cow<'_, str>> {
    if !cfg!(windows) {
        return shlex::try_quote(path).ok();
    }
    let is_plain = path.chars().all(|it| it.is_alphanumeric() || "\\/:._-".contains(it));
    Some(if is_plain { path.into() } else { in_quotes(path).into() })
}

/// Any text as one word.
pub(crate) fn in_quotes(text: &str) -> String {
    match cfg!(windows) {
        true => in_quotes_for_cmd(text),
        false => format!("'{}'", text.replace('\'', r"'\''")),
    }
}

/// Backslashes count as escapes only before a quote. A doubled quote keeps `cmd` inside the word.
fn in_quotes_for_cmd(text: &str) -> String {
    let piece = |it: &str| it.to_owned() + &it[it.trim_end_matches('\\').len()..];
    format!("\"{}\"", Vec::from_iter(text.split('"').map(piece)).join("\"\""))
}

#[cfg(test)]
mod tests {
    #[test]
    fn quotes_and_backslashes_stay_in_a_word_for_cmd() {
        assert_eq!(super::in_quotes_for_cmd(r#"<Up>\a\"b\"#), r#""<Up>\a\\""b\\""#);
    }

    #[test]
    fn the_paths_of_windows_keep_their_backslashes() {
        let text = super::with_plain_backslashes(r#"C:\a\b "C:\it's here\" '\\c\d' e\"#);
        assert_eq!(shlex::split(&text).unwrap(), [r"C:\a\b", r"C:\it's here\", r"\\c\d", r"e\"]);
    }
}
