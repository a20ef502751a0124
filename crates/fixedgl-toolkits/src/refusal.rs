//! Telling the user that a call did less than it was asked to.

/// Logs the call and the reason, once. The place of the call would often be one in this crate.
pub(crate) fn refuse(call: &str, reason: &str) {
    fixedgl::host::log_to_stderr();
    fixedgl::__private::tell!(error, "{call}: {reason}");
}
