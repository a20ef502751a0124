//! Reads the environment variables, and notices those that are misspelt.

use std::path::PathBuf;
use std::sync::Once;

const PREFIX: &str = "FIXEDGL_";
/// Those that the manual describes, GLUT's among them.
const VARIABLES: [&str; 15] = [
    "FIXEDGL_ADVICE",
    "FIXEDGL_BACKEND",
    "FIXEDGL_BATCHING",
    "FIXEDGL_COSTS",
    "FIXEDGL_DRIVER_MESSAGES",
    "FIXEDGL_FRAME",
    "FIXEDGL_HIDPI",
    "FIXEDGL_KEYS",
    "FIXEDGL_REPORT",
    "FIXEDGL_SCREENSHOT",
    "FIXEDGL_SHADING",
    "FIXEDGL_TRACE",
    "FIXEDGL_TRACE_DETAIL",
    "FIXEDGL_TRACE_FULL",
    "FIXEDGL_WORKAROUNDS",
];
/// The command passes these to the programs that it starts.
const PRIVATE_PREFIX: &str = "FIXEDGL_PRIVATE_";

const ON_OR_OFF: &[(&str, bool)] = &[
    ("1", true),
    ("0", false),
    ("on", true),
    ("off", false),
    ("true", true),
    ("false", false),
    ("yes", true),
    ("no", false),
];

fn meaning<T: Copy>(value: &str, choices: &[(&str, T)]) -> Option<T> {
    choices.iter().find(|(word, _)| word.eq_ignore_ascii_case(value.trim())).map(|choice| choice.1)
}

/// A variable's value, which is empty if it is unset.
pub(crate) fn text(variable: &str) -> String {
    std::env::var_os(variable).unwrap_or_default().to_string_lossy().trim().to_owned()
}

/// The meaning of a variable's value, or `None` if it is unset or empty.
pub(crate) fn choice<T: Copy>(variable: &str, choices: &[(&str, T)]) -> Result<Option<T>, String> {
    let value = text(variable);
    match meaning(&value, choices) {
        None if !value.is_empty() => {
            let valid = choices.iter().map(|(word, _)| *word).collect::<Vec<_>>().join(", ");
            Err(format!("{variable} is {value:?}, and must be one of: {valid}"))
        }
        found => Ok(found),
    }
}

/// Whether a switch is on, or `None` if it is unset or empty.
pub fn switch(variable: &str) -> Result<Option<bool>, String> {
    choice(variable, ON_OR_OFF)
}

/// Whether a switch is on that is off by default.
pub fn is_on(variable: &str) -> Result<bool, String> {
    Ok(switch(variable)? == Some(true))
}

/// The file that a variable names, or `None` if it is unset, empty or switched off. A word that
/// switches on is refused, with `example` as a better value.
pub fn file_named_by(variable: &str, example: &str) -> Result<Option<PathBuf>, String> {
    let value = std::env::var_os(variable).unwrap_or_default();
    let text = value.to_string_lossy();
    match meaning(&text, ON_OR_OFF) {
        Some(true) => {
            Err(format!("{variable} is {text:?}, and must name a file, as in {variable}={example}"))
        }
        None if !text.trim().is_empty() => Ok(Some(value.into())),
        _ => Ok(None),
    }
}

/// Logs a warning for each variable that seems meant for us and is none of ours, once a process.
pub fn warn_of_unknown_variables() {
    static LOOKED: Once = Once::new();
    let mut warnings = Vec::new();
    LOOKED.call_once(|| {
        warnings.extend(std::env::vars_os().filter_map(|(name, _)| warning_for(name.to_str()?)));
    });
    // Outside the lock, since a logger may make a context.
    for warning in warnings {
        crate::logging::unless_logging(|| log::warn!(target: "fixedgl", "{warning}"));
    }
}

fn warning_for(name: &str) -> Option<String> {
    let capitals = name.to_ascii_uppercase();
    let spelling = if cfg!(windows) { &capitals } else { name };
    if VARIABLES.contains(&spelling) || name.starts_with(PRIVATE_PREFIX) {
        return None;
    }
    // Comparing a name with each of ours is slow enough to delay the first frame.
    if common_letters(&capitals, PREFIX) + 2 < PREFIX.len() {
        return None;
    }
    let unmatched = |known: &str| name.len() + known.len() - 2 * common_letters(&capitals, known);
    // Out of the letters after both prefixes.
    let percent = |known: &str| {
        100 * unmatched(known) / (name.len() + known.len()).saturating_sub(2 * PREFIX.len()).max(1)
    };
    let nearest = VARIABLES.into_iter().min_by_key(|known| percent(known))?;
    let is_prefixed = capitals.starts_with(PREFIX);
    let advice = if unmatched(nearest) <= 2 || is_prefixed && percent(nearest) <= 50 {
        format!("did you mean {nearest}?")
    } else if is_prefixed {
        format!("the variables are {}", VARIABLES.join(", "))
    } else {
        return None;
    };
    Some(format!("{} is set, but is not one of fixedgl's variables: {advice}", name.escape_debug()))
}

/// How many letters two words have in common, in the same order.
fn common_letters(one: &str, other: &str) -> usize {
    let mut row = vec![0; other.len() + 1];
    for letter in one.bytes() {
        let mut diagonal = 0;
        for (at, other) in other.bytes().enumerate() {
            let most = (diagonal + usize::from(letter == other)).max(row[at]).max(row[at + 1]);
            diagonal = std::mem::replace(&mut row[at + 1], most);
        }
    }
    row[other.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_misspelt_name_gets_the_nearest() {
        for (name, meant) in [
            ("FIXEDGL_ADVISE", "FIXEDGL_ADVICE"),
            ("FIXED_GL_TRACE", "FIXEDGL_TRACE"),
            ("FIXEDGL_SHADER", "FIXEDGL_SHADING"),
            ("FIXEDGL_BATCH", "FIXEDGL_BATCHING"),
            ("FIXEDGL_SHOT", "FIXEDGL_SCREENSHOT"),
            ("fixedgl_key", "FIXEDGL_KEYS"),
        ] {
            let warning = warning_for(name).unwrap_or_default();
            assert!(warning.ends_with(&format!("did you mean {meant}?")), "{name}: {warning}");
        }
    }

    #[test]
    fn a_name_like_none_gets_the_list() {
        assert!(warning_for("FIXEDGL_MULTISAMPLE").unwrap().ends_with("FIXEDGL_WORKAROUNDS"));
    }

    #[test]
    fn our_own_names_and_those_of_others_pass() {
        let others = ["PATH", "LIBGL_DEBUG", "FIXED_FONT", "FIXEDGL_PRIVATE_JOURNAL", "", "é"];
        for name in VARIABLES.into_iter().chain(others) {
            assert_eq!(warning_for(name), None);
        }
    }
}
