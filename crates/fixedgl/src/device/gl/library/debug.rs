//! Asks the driver for its debug messages, through `KHR_debug` or `ARB_debug_output`.

use super::loader::{Loader, function};
use crate::device::messages::{Kind, Listener};
use glow::HasContext;
use std::ffi::{c_char, c_void};

type Callback = unsafe extern "system" fn(u32, u32, u32, u32, i32, *const c_char, *const c_void);

/// glow's own function for a callback calls the driver when it is dropped, with a context or not.
pub(super) struct DebugOutput {
    set_callback: unsafe extern "system" fn(Callback, *const c_void),
    control: unsafe extern "system" fn(u32, u32, u32, i32, *const u32, u8),
    /// Whether there is a `GL_DEBUG_OUTPUT` to turn on.
    has_switch: bool,
}

impl DebugOutput {
    /// # Safety
    /// `gl` is current, and `loader` gives its functions.
    pub(super) unsafe fn load(gl: &glow::Context, loader: Loader) -> Option<Self> {
        let has = |extension| gl.supported_extensions().contains(extension);
        let has_switch = has("GL_KHR_debug");
        // The older extension is silent outside a debug context.
        // SAFETY: the caller's promise.
        let is_debug_context = || unsafe {
            gl.get_parameter_i32(glow::CONTEXT_FLAGS) as u32 & glow::CONTEXT_FLAG_DEBUG_BIT != 0
        };
        let names = match () {
            () if has_switch && gl.version().is_embedded => {
                [c"glDebugMessageCallbackKHR", c"glDebugMessageControlKHR"]
            }
            () if has_switch => [c"glDebugMessageCallback", c"glDebugMessageControl"],
            () if has("GL_ARB_debug_output") && is_debug_context() => {
                [c"glDebugMessageCallbackARB", c"glDebugMessageControlARB"]
            }
            () => return None,
        };
        // SAFETY: the types are these functions'.
        unsafe {
            let set_callback = function(loader, names[0]).ok()?;
            let control = function(loader, names[1]).ok()?;
            Some(Self { set_callback, control, has_switch })
        }
    }

    pub(super) fn send_to(&self, gl: &glow::Context, listener: Listener) {
        let listener: &'static Listener = match listener {
            Listener::Print => &Listener::Print,
            Listener::Abort => &Listener::Abort,
            Listener::Keep => &Listener::Keep,
        };
        let any = glow::DONT_CARE;
        // SAFETY: the context is current, and the listener lasts for good.
        unsafe {
            (self.set_callback)(receive, std::ptr::from_ref(listener).cast());
            // Messages of low severity are off at first.
            (self.control)(any, any, any, 0, std::ptr::null(), 1);
            gl.enable(glow::DEBUG_OUTPUT_SYNCHRONOUS);
            if self.has_switch {
                gl.enable(glow::DEBUG_OUTPUT);
            }
        }
    }
}

unsafe extern "system" fn receive(
    _source: u32,
    kind: u32,
    _id: u32,
    severity: u32,
    length: i32,
    text: *const c_char,
    listener: *const c_void,
) {
    let kind = match kind {
        glow::DEBUG_TYPE_ERROR => Kind::Error,
        glow::DEBUG_TYPE_UNDEFINED_BEHAVIOR => Kind::UndefinedBehaviour,
        _ if severity == glow::DEBUG_SEVERITY_NOTIFICATION => return,
        _ => Kind::Remark,
    };
    // SAFETY: the driver gives a text of this length, and the pointer from `send_to`.
    let (text, listener) = unsafe {
        let text = std::slice::from_raw_parts(text.cast(), length.max(0) as usize);
        (text, *listener.cast::<Listener>())
    };
    listener.hear(kind, &String::from_utf8_lossy(text));
}
