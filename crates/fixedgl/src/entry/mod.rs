//! The entry points. `table.txt` declares them, and `build/` writes them.

pub(crate) mod convert;
mod dispatch;
mod fast;
pub(crate) mod pointers;
pub(crate) mod retained;
pub(crate) mod signature;

/// What the safe and the raw function of each entry point both call.
#[allow(non_snake_case, clippy::too_many_arguments)]
pub(crate) mod calls {
    use super::convert::*;
    use super::dispatch::{Outcome, conclude, run};
    use super::fast;
    use super::pointers::{Input, Output, Room, Span, Spans};
    use super::retained::{Sink, Source};
    use super::signature::{Signature, Site, Style};
    use crate::args::{Number, SharedStore};
    use crate::constants::*;
    use crate::machine::*;
    use crate::state::current::Slot;
    use glam::{Mat4, Vec4Swizzles};
    use std::ffi::CStr;

    include!(concat!(env!("OUT_DIR"), "/calls.rs"));
}

include!(concat!(env!("OUT_DIR"), "/exports.rs"));
