//! The worker's one WebGL context, through which every fixedgl context draws.

use std::cell::RefCell;

use fixedgl::host::{Context, ContextError, Settings, WebGl};

use super::worker;
use crate::error::Error;
use crate::platform::NativeContext;

thread_local!(static WEB_GL: RefCell<Option<WebGl>> = const { RefCell::new(None) });

/// All contexts share the driver's objects, so it does not matter with which one is asked to.
pub(crate) fn offscreen_context(
    _share: Option<&dyn NativeContext>,
) -> Result<Box<dyn NativeContext>, Error> {
    let web_gl = WEB_GL.take().map_or_else(|| WebGl::new(worker::web_gl()), Ok)?;
    WEB_GL.set(Some(web_gl.clone()));
    Ok(Box::new(WebContext(web_gl)))
}

/// WebGL has no current context, so this one always is.
struct WebContext(WebGl);

impl NativeContext for WebContext {
    fn make_current(&self) -> Result<(), String> {
        Ok(())
    }

    fn is_current(&self) -> bool {
        true
    }

    fn release(&self) -> Result<(), String> {
        Ok(())
    }

    unsafe fn attach(&self, share: Option<&Context>) -> Result<Context, ContextError> {
        Context::on_webgl(&self.0, share, Settings::from_environment()?)
    }
}
