//! Collects the errors that fixedgl logs, such as a shader that the driver refuses, and the
//! driver's own.

use std::cell::RefCell;

use fixedgl::__private::driver::take_faults;
use log::{Level, LevelFilter, Log, Metadata, Record};

thread_local!(static ERRORS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });

struct Collector;

impl Log for Collector {
    fn enabled(&self, metadata: &Metadata) -> bool {
        metadata.target().starts_with("fixedgl")
    }

    fn log(&self, record: &Record) {
        if !self.enabled(record.metadata()) {
            return;
        }
        let text = record.args().to_string();
        let text = without_source(&text).trim_end().to_owned();
        match record.level() {
            Level::Error => ERRORS.with_borrow_mut(|errors| errors.push(text)),
            _ => eprintln!("fixedgl: {text}"),
        }
    }

    fn flush(&self) {}
}

/// A message ends with the file of the call, whose path may have the user's name in it.
fn without_source(text: &str) -> &str {
    let source = text.rfind(".rs:").and_then(|end| text[..end].rfind(" ("));
    &text[..source.unwrap_or(text.len())]
}

pub(super) fn start_collecting() {
    if log::set_logger(&Collector).is_ok() {
        log::set_max_level(LevelFilter::Warn);
    }
}

/// Those since the last call.
pub(super) fn take() -> Vec<String> {
    let mut all = take_faults();
    all.extend(ERRORS.take());
    all.dedup();
    all
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_path_is_kept() {
        assert_eq!(without_source("glEnd(): wrong (/home/ann/src/a.rs:3)"), "glEnd(): wrong");
        assert_eq!(without_source("refused (0:12)"), "refused (0:12)");
    }
}
