//! The logger for programs that have none.

use super::message::CALL_NUMBER;
use log::{LevelFilter, Log, Metadata, Record};
use std::collections::HashMap;
use std::io::Write;
use std::sync::{LazyLock, Mutex, PoisonError};

/// A wrong call whose arguments keep changing would fill the terminal, and hide other mistakes.
const MOST_ALIKE: usize = 5;
/// Bounds the memory.
const MOST_KINDS: usize = 200;

/// Shows each distinct message once on standard error, unless the program has installed a logger.
/// Of messages from one place that differ only in their numbers, it shows five.
pub fn log_to_stderr() {
    if log::set_logger(&Stderr).is_ok() {
        log::set_max_level(LevelFilter::Warn);
    }
}

struct Stderr;

impl Log for Stderr {
    fn enabled(&self, metadata: &Metadata) -> bool {
        metadata.target().starts_with("fixedgl")
    }

    fn log(&self, record: &Record) {
        static SHOWN: LazyLock<Mutex<Printed>> = LazyLock::new(Mutex::default);
        if !self.enabled(record.metadata()) {
            return;
        }
        let text = record.args().to_string();
        if let Some(notice) = SHOWN.lock().unwrap_or_else(PoisonError::into_inner).admit(&text) {
            // Nothing can be done about a closed standard error.
            let _ = writeln!(std::io::stderr(), "fixedgl: {text}{notice}");
        }
    }

    fn flush(&self) {}
}

/// The messages so far, by kind.
#[derive(Default)]
struct Printed(HashMap<String, Vec<String>>);

impl Printed {
    /// What to print after the message, or `None` if it is not to be shown.
    fn admit(&mut self, text: &str) -> Option<&'static str> {
        if self.0.len() == MOST_KINDS {
            return None;
        }
        let gist = text.rsplit_once(CALL_NUMBER).map_or(text, |(gist, _)| gist);
        let alike = self.0.entry(kind_of(gist)).or_default();
        if alike.len() == MOST_ALIKE || alike.iter().any(|shown| shown == gist) {
            return None;
        }
        alike.push(gist.to_owned());
        Some(match (alike.len(), self.0.len()) {
            (_, MOST_KINDS) => "\nfixedgl: no more are shown",
            (MOST_ALIKE, _) => "\nfixedgl: no more like this are shown",
            _ => "",
        })
    }
}

/// A message without its numbers, but for those in names and in its Rust file and line.
fn kind_of(text: &str) -> String {
    let is_hash = |word: &str| word.len() == 16 && u64::from_str_radix(word, 16).is_ok();
    let is_number =
        |word: &str| word.trim_start_matches('-').starts_with(char::is_numeric) || is_hash(word);
    let words = text.split([' ', '(', ')', '[', ']', '<', '>', ',']);
    words.filter(|word| !is_number(word)).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn admitted(texts: impl Iterator<Item = String>) -> Vec<&'static str> {
        let mut shown = Printed::default();
        texts.filter_map(|text| shown.admit(&text)).collect()
    }

    #[test]
    fn a_call_number_makes_no_new_message() {
        assert_eq!(admitted((1..9).map(|n| format!("glEnd(): wrong (call {n})"))), [""]);
    }

    #[test]
    fn changing_arguments_do_not_hide_a_later_mistake() {
        let widths = (-500..500).map(|n| format!("glLineWidth(width: {n}.5): wrong (a.rs:3)"));
        let notices = admitted(widths.chain(["glEnd(): wrong (a.rs:4)".to_owned()]));
        assert_eq!(notices, ["", "", "", "", "\nfixedgl: no more like this are shown", ""]);
    }

    #[test]
    fn digests_count_as_numbers() {
        let draws = (20..99).map(|n| format!("glBitmap(bitmap: <{n} values, f{n:015x}>): wrong"));
        assert_eq!(admitted(draws).len(), MOST_ALIKE);
    }

    #[test]
    fn each_line_of_a_program_is_heard_up_to_the_limit() {
        let notices = admitted((0..1000).map(|line| format!("glEnd(): wrong (a.rs:{line})")));
        assert_eq!(notices.len(), MOST_KINDS);
        assert_eq!(notices.concat(), "\nfixedgl: no more are shown");
    }
}
