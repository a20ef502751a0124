//! The border between C and Rust.

/// Keeps a panic from crossing into C: the panic hook reports it, and the caller gets zero.
pub(crate) fn guard<T: Default>(body: impl FnOnce() -> T) -> T {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(body)).unwrap_or_default()
}
