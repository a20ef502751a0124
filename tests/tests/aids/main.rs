//! The aids for porting and debugging: the trace, the advice, `fixedgl compare` and `fixedgl defaults`.

#![cfg(target_os = "linux")]

mod advice;
mod compare;
mod containment;
mod defaults;
mod explore;
mod from_source;
mod keys;
mod trace;

/// The number of the first line of `source` that holds `text`.
fn line_of(source: &str, text: &str) -> usize {
    1 + source.lines().position(|line| line.contains(text)).expect(text)
}
