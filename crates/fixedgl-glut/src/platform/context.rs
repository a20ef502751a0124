//! A context of the driver's.

use std::any::Any;

use fixedgl::host::{Context, ContextError};

/// The driver's context that one fixedgl context draws through.
///
/// A platform is only ever handed its own contexts, and finds their type again through [`Any`].
pub(crate) trait NativeContext: Any {
    /// Makes it current on this thread. The error is the driver's message.
    fn make_current(&self) -> Result<(), String>;

    /// Whether it is current on this thread. The program may have bound another itself.
    fn is_current(&self) -> bool;

    /// Leaves this thread, on which it is current, with no context.
    fn release(&self) -> Result<(), String>;

    /// Makes the fixedgl context that draws through this one.
    ///
    /// # Safety
    /// This context is current, and shares objects with the one that `share` draws through.
    unsafe fn attach(&self, share: Option<&Context>) -> Result<Context, ContextError>;
}
