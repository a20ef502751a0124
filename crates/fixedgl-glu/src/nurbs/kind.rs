//! Curve or surface.

use std::fmt;

use crate::constants::*;
use crate::error::{Error, error};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Curve,
    Surface,
}

impl Kind {
    pub(super) fn missing_begin(self) -> Error {
        let code = if self == Self::Curve { GLU_NURBS_ERROR7 } else { GLU_NURBS_ERROR13 };
        error!(code, "no {self} is open")
    }

    pub(super) fn missing_end(self) -> Error {
        let code = if self == Self::Curve { GLU_NURBS_ERROR6 } else { GLU_NURBS_ERROR27 };
        error!(code, "a {self} is open")
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Curve { "curve" } else { "surface" })
    }
}
