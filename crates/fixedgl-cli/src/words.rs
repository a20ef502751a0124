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
    // No path there has a double quote.
    let is_plain = path.chars().all(|it| it.is_alphanumeric() || "\\/:._-".contains(it));
    Some(if is_plain { path.into() } else { format!("\"{path}\"").into() })
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_paths_of_windows_keep_their_backslashes() {
        let text = super::with_plain_backslashes(r#"C:\a\b "C:\it's here\" '\\c\d' e\"#);
        assert_eq!(shlex::split(&text).unwrap(), [r"C:\a\b", r"C:\it's here\", r"\\c\d", r"e\"]);
    }
}
