//! The constants and types of the headers.

declarations!("xlib");
declarations!("xlib_events");
declarations!("xlib_keysyms");
declarations!("xlib_glx");
