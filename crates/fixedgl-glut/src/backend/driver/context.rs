//! glutin's context as a [`NativeContext`].

use std::any::Any;
use std::rc::Rc;

use fixedgl::host::{Context, ContextError};
use glutin::context::PossiblyCurrentContext;
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use raw_window_handle::RawWindowHandle;

use super::choice::Choice;
use super::creation;
use crate::error::Error;
use crate::platform::NativeContext;

/// What a context is made current on.
pub(crate) trait Target {
    /// The window, which lives as long as `self`.
    fn window_handle(&self) -> Option<RawWindowHandle>;

    fn bind(&self, context: &PossiblyCurrentContext) -> glutin::error::Result<()>;
}

/// No window and no surface.
#[cfg(not(windows))]
pub(crate) struct Surfaceless;

#[cfg(not(windows))]
impl Target for Surfaceless {
    fn window_handle(&self) -> Option<RawWindowHandle> {
        None
    }

    fn bind(&self, context: &PossiblyCurrentContext) -> glutin::error::Result<()> {
        creation::make_current_without_surface(context)
    }
}

pub(crate) struct GlutinContext {
    context: PossiblyCurrentContext,
    /// After `context`, so that its window outlives that.
    target: Rc<dyn Target>,
}

impl GlutinContext {
    pub(crate) fn new(
        Choice { config, spare }: Choice,
        target: Rc<dyn Target>,
        share: Option<&dyn NativeContext>,
    ) -> Result<Self, Error> {
        let context = match spare.filter(|_| share.is_none()) {
            Some(context) => context,
            None => creation::create(&config, target.window_handle(), share.map(Self::of))?,
        };
        Ok(Self { context: context.treat_as_possibly_current(), target })
    }

    /// glutin's context behind one that [`new`](Self::new) made.
    pub(crate) fn of(context: &dyn NativeContext) -> &PossiblyCurrentContext {
        let ours = (context as &dyn Any).downcast_ref::<Self>();
        &ours.expect("a platform is handed only its own contexts").context
    }
}

impl NativeContext for GlutinContext {
    fn make_current(&self) -> Result<(), String> {
        self.target.bind(&self.context).map_err(|error| error.to_string())
    }

    fn is_current(&self) -> bool {
        self.context.is_current()
    }

    fn release(&self) -> Result<(), String> {
        self.context.make_not_current_in_place().map_err(|error| error.to_string())
    }

    unsafe fn attach(&self, share: Option<&Context>) -> Result<Context, ContextError> {
        let display = self.context.display();
        // SAFETY: the caller's promise, and the loader is that of the context's display.
        unsafe { Context::new(|name| display.get_proc_address(name), share) }
    }
}
