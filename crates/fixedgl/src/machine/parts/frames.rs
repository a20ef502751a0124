//! What the machine knows of its frames and its window.

use crate::device::costs::Meter;

#[derive(Default)]
pub(crate) struct Frames {
    pub(crate) count: u64,
    /// The first surface sets the viewport and the scissor box.
    pub(crate) has_had_surface: bool,
    /// Whether the state is printed after the first frame.
    pub(crate) reports_first: bool,
    /// Set if the costs of each frame are printed.
    pub(crate) meter: Option<Meter>,
}

/// Gives the size of the thread's current drawable, if that can be had.
pub(crate) type Measure = fn() -> Option<[u32; 2]>;

#[derive(Default)]
pub(crate) struct WindowSize {
    pub(crate) measure: Option<Measure>,
    /// Whether the window may have been resized since it was last measured.
    pub(crate) is_in_doubt: bool,
}
