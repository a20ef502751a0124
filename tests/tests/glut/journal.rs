//! Follows the callbacks of `tests/c/glut/events.c`, or the events of `own_loop.rs`, as they happen.

use std::process::Command;

use fixedgl_tests::{Running, wait_for};
use tempfile::NamedTempFile;

pub(crate) struct Journal {
    pub(crate) program: Running,
    file: NamedTempFile,
    read: usize,
}

impl Journal {
    /// Starts the program, and waits for its first frame, which must come after a reshape.
    pub(crate) fn start(command: &mut Command) -> Self {
        let mut journal = Self::follow(command);
        let lines = journal.until("1 display");
        assert!(lines[0].starts_with("1 reshape") && lines[1] == "1 visible 1", "{lines:?}");
        journal
    }

    pub(crate) fn follow(command: &mut Command) -> Self {
        let file = NamedTempFile::new().unwrap();
        Self { program: Running::start(command.arg(file.path())), file, read: 0 }
    }

    fn new_lines(&self) -> Vec<String> {
        let text = std::fs::read_to_string(self.file.path()).unwrap();
        text.lines().skip(self.read).map(String::from).collect()
    }

    /// Waits for this line, and returns the new lines before it.
    #[track_caller]
    pub(crate) fn until(&mut self, line: &str) -> Vec<String> {
        let before = wait_for(&format!("the line {line:?}"), || {
            let new = self.new_lines();
            Some(new[..new.iter().position(|it| it == line)?].to_vec())
        });
        self.read += before.len() + 1;
        before
    }

    /// Asserts that exactly these lines come next.
    #[track_caller]
    pub(crate) fn expect(&mut self, lines: &[&str]) {
        let next = wait_for(&format!("the lines {lines:?}"), || {
            let new = self.new_lines();
            new.get(..lines.len()).map(<[_]>::to_vec)
        });
        assert_eq!(next, lines);
        self.read += lines.len();
    }
}
