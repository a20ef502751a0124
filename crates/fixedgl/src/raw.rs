//! Every entry point with C's exact signature, for code that has pointers and not slices.
//!
//! # Safety
//!
//! Each pointer must be what OpenGL requires of it in C: valid for all that the call reads or
//! writes. One that OpenGL keeps (a vertex array, a selection or feedback buffer) must stay so for
//! every later call that uses it, safe ones included. A null pointer gives a GL error.

#![allow(non_snake_case, unsafe_op_in_unsafe_fn)]
#![allow(clippy::missing_safety_doc, clippy::too_many_arguments)]

use crate::args::pointers::{Room, Span, Spans};
use crate::args::retained::{Sink, Source};
use crate::entry::calls;

include!(concat!(env!("OUT_DIR"), "/raw.rs"));
