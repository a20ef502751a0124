//! What becomes of the driver's debug messages.
//!
//! They arrive in the middle of a call to the driver, so they never go to the program's logger,
//! which may call OpenGL.
#![cfg_attr(target_arch = "wasm32", allow(dead_code, reason = "WebGL sends no messages"))]

use crate::lock::lock;
use std::io::Write;
use std::sync::Mutex;

/// A driver may repeat itself for each draw.
const MOST_KEPT: usize = 20;

static KEPT: Mutex<Vec<String>> = Mutex::new(Vec::new());

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Listener {
    /// Prints every message.
    Print,
    /// Prints the first fault, and aborts the process within the call that caused it.
    Abort,
    /// Keeps faults for [`take_kept`].
    Keep,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Error,
    UndefinedBehaviour,
    /// Anything that is no fault, such as advice on speed.
    Remark,
}

impl Listener {
    pub(super) fn hear(self, kind: Kind, text: &str) {
        let heading = match kind {
            Kind::Error => "an error",
            Kind::UndefinedBehaviour => "undefined behaviour",
            Kind::Remark if self == Self::Print => "a remark",
            Kind::Remark => return,
        };
        let line = format!("the driver reports {heading}: {}", text.trim_end());
        if self == Self::Keep {
            let mut kept = lock(&KEPT);
            if kept.len() < MOST_KEPT && !kept.contains(&line) {
                kept.push(line);
            }
            return;
        }
        // Nothing can be done about a closed standard error.
        let _ = writeln!(std::io::stderr(), "fixedgl: {line}");
        if self == Self::Abort {
            std::process::abort();
        }
    }
}

/// The distinct faults of all contexts since the last call.
pub(crate) fn take_kept() -> Vec<String> {
    std::mem::take(&mut lock(&KEPT))
}
