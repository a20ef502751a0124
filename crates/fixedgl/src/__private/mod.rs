//! What fixedgl's other crates share with the core. It is not public API, and may change in any
//! release, which is why those crates pin the core's exact version.

pub mod c_abi;
pub mod driver;
pub mod pixels;
pub mod probe;
pub mod survey;
pub mod toolkit;

pub use crate::args::{bytes::Foreign, mismatch::check_data_type, sealed::Sealed};
pub use crate::backend::{Api, NativeVersion, missing_context, native_versions};
pub use crate::cache::Cache;
#[cfg(not(target_arch = "wasm32"))]
pub use crate::device::gl::Mirror;
pub use crate::device::{FrontBuffer, Inset};
pub use crate::environment::{file_named_by, is_on, switch, warn_of_unknown_variables};
pub use crate::exit_gate::{
    close as close_driver, enter as enter_driver, is_inside as is_in_driver,
};
pub use crate::logging::{callers_are_c, unless_logging};

use crate::framebuffer::signed_size;
use crate::host::{Context, ContextError, Overlay, Settings, with_machine};
pub use crate::{tell, toolkit_call, toolkit_remark};

/// The current context's front buffer, for a [`Mirror`] or an [`Inset`] to show.
pub fn front_buffer() -> Option<FrontBuffer> {
    crate::context::current::with(|machine| machine.share_front_buffer())?
}

/// As [`present`](crate::host::present), with `insets` under the overlays.
pub fn present(width: u32, height: u32, insets: &[Inset], overlays: &[Overlay]) {
    with_machine(|machine| machine.present(signed_size(width, height), insets, overlays));
}

/// Makes a context current that keeps state and draws nothing, and so needs no driver.
pub fn driverless_context(settings: &Settings) -> Result<Context, ContextError> {
    let context = Context::without_driver(settings)?;
    // SAFETY: it has no native context, and never calls one.
    unsafe { context.make_current() }?;
    Ok(context)
}

/// Whether there is memory for work that takes this many bytes, and for the driver besides.
pub fn has_room_for(bytes: usize) -> bool {
    crate::memory::room_for(bytes).is_ok()
}

/// Takes the name and the arguments of one of the `log` crate's macros, and logs through
/// [`unless_logging`].
#[doc(hidden)]
#[macro_export]
macro_rules! tell {
    ($macro:ident, $($argument:tt)+) => {
        $crate::__private::unless_logging(|| ::log::$macro!($($argument)+))
    };
}
