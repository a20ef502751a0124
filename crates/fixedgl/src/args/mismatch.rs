//! Notices data whose type Rust chose, where the C original declared another.
//!
//! `[0.5, 1.0]` is `f64` and `[0, 1]` is `i32` unless a port says otherwise. Behind a `void *` the
//! compiler cannot object, and the call reads nonsense.

use crate::constants::*;
use crate::names::Name;
use std::any::type_name;
use std::panic::Location;

/// Logs a warning if `call` is about to take the numbers in `data` for those of another type.
#[inline]
#[track_caller]
pub fn check_data_type<D: ?Sized>(call: &str, _data: &D, kind: u32) {
    if let Some(held) = misread(type_name::<D>(), kind) {
        let (kind, caller) = (Name(kind), Location::caller());
        crate::tell!(
            warn,
            target: "fixedgl",
            "{call}: the data are {held}, but are taken as {kind}: declare them with their C type ({}:{})",
            caller.file(),
            caller.line()
        );
    }
}

/// Only Rust's default types for literals are suspect: bytes may hold anything on purpose.
fn misread(container: &str, kind: u32) -> Option<&str> {
    let innermost = container.trim_end_matches(['>', ']']).rsplit(['[', '<', '&']).next()?;
    let held = innermost.strip_prefix("mut ").unwrap_or(innermost).split(';').next()?;
    let is_wrong = match held {
        "f64" => kind != GL_DOUBLE,
        "i32" => matches!(kind, GL_BYTE..=GL_UNSIGNED_SHORT | GL_FLOAT | GL_DOUBLE | GL_BITMAP),
        "usize" => true,
        _ => false,
    };
    is_wrong.then_some(held)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::args::SharedArray;

    #[test]
    fn the_types_that_rust_picks_are_found_in_any_container() {
        assert_eq!(misread(type_name::<&[[f64; 3]; 8]>(), GL_FLOAT), Some("f64"));
        assert_eq!(misread(type_name::<&SharedArray<f64>>(), GL_FLOAT), Some("f64"));
        assert_eq!(misread(type_name::<&mut f64>(), GL_FLOAT), Some("f64"));
        assert_eq!(misread(type_name::<&Vec<[i32; 4]>>(), GL_UNSIGNED_BYTE), Some("i32"));
        assert_eq!(misread(type_name::<&[&[usize]]>(), GL_UNSIGNED_INT), Some("usize"));
    }

    #[test]
    fn what_may_be_meant_is_left_alone() {
        assert_eq!(misread(type_name::<&[f64]>(), GL_DOUBLE), None);
        assert_eq!(misread(type_name::<&[i32]>(), GL_UNSIGNED_INT_8_8_8_8), None);
        assert_eq!(misread(type_name::<&[u32]>(), GL_UNSIGNED_BYTE), None);
        assert_eq!(misread(type_name::<&[u8]>(), GL_FLOAT), None);
    }
}
