//! The entry points. `table.txt` declares them, and `build/` writes them.

mod dispatch;
mod fast;

/// What the safe and the raw function of each entry point both call.
#[allow(non_snake_case, clippy::too_many_arguments)]
pub(crate) mod calls {
    use super::dispatch::{Outcome, conclude, run};
    use super::fast;
    use crate::args::convert::*;
    use crate::args::keep::Keep;
    use crate::args::pointers::{Input, Output, Room, Span, Spans};
    use crate::args::retained::{Sink, Source};
    use crate::args::{Number, SharedBytes};
    use crate::constants::*;
    use crate::lists::settings::{Bits, Setting};
    use crate::machine::*;
    use crate::signature::{Signature, Site, Style};
    use crate::state::current::Slot;
    use glam::{Mat4, Vec4Swizzles};
    use std::ffi::CStr;

    include!(concat!(env!("OUT_DIR"), "/calls.rs"));
}

include!(concat!(env!("OUT_DIR"), "/exports.rs"));
