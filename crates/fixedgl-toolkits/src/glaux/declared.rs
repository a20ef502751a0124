//! The constants and types of the headers.

declarations!("glaux");
