//! The constants and types of the headers.

declarations!("win32");
declarations!("win32_system");
declarations!("win32_messages");
declarations!("win32_windows");
declarations!("win32_drawing");
declarations!("win32_lacking");
