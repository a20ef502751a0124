//! Contexts that need no display on macOS, on CGL itself.
//!
//! glutin's are AppKit's. They wait for the main thread whenever they are made current, and in a
//! test the main thread is waiting too.

use std::any::Any;
use std::ffi::{CStr, c_void};
use std::ptr::null_mut;

use cgl::{
    CGLChoosePixelFormat, CGLContextObj, CGLCreateContext, CGLDestroyContext, CGLError,
    CGLErrorString, CGLGetCurrentContext, CGLPixelFormatObj, CGLReleasePixelFormat,
    CGLSetCurrentContext, kCGLPFAAllowOfflineRenderers, kCGLPFAOpenGLProfile,
};
use fixedgl::host::{Context, ContextError};

use crate::error::Error;
use crate::platform::NativeContext;

/// `kCGLOGLPVersion_GL4_Core`, then `kCGLOGLPVersion_GL3_Core`, which gives 3.3 on older Macs.
const PROFILES: [i32; 2] = [0x4100, 0x3200];
const FRAMEWORK: &CStr = c"/System/Library/Frameworks/OpenGL.framework/OpenGL";

struct CglContext {
    context: CGLContextObj,
    /// Functions are looked up in it alone: a C program also has ours, under the same names.
    framework: *mut c_void,
}

pub(crate) fn offscreen_context(
    share: Option<&dyn NativeContext>,
) -> Result<Box<dyn NativeContext>, Error> {
    if super::creation::versions()?.iter().all(|(api, _)| *api == fixedgl::__private::Api::Es) {
        return Err(Error::OldDriver("macOS has no OpenGL ES".into()));
    }
    // SAFETY: the path is a C string. The program links to the framework, so it is loaded already.
    let framework = unsafe { libc::dlopen(FRAMEWORK.as_ptr(), libc::RTLD_LAZY) };
    if framework.is_null() {
        return Err(Error::NoDriver("OpenGL.framework is missing".into()));
    }
    let share = share.map_or(null_mut(), |share| {
        let ours = (share as &dyn Any).downcast_ref::<CglContext>();
        ours.expect("a platform is handed only its own contexts").context
    });
    let [best, least] = PROFILES;
    let format = pixel_format(best).or_else(|_| pixel_format(least)).map_err(Error::OldDriver)?;
    let mut context = null_mut();
    // SAFETY: the format and any context to share with are alive. A context retains its format.
    let status = unsafe {
        let status = CGLCreateContext(format, share, &raw mut context);
        CGLReleasePixelFormat(format);
        status
    };
    checked(status).map_err(Error::NoDriver)?;
    Ok(Box::new(CglContext { context, framework }))
}

/// It does not insist on a GPU, so that a virtual machine gets Apple's software renderer.
fn pixel_format(profile: i32) -> Result<CGLPixelFormatObj, String> {
    let attributes = [kCGLPFAOpenGLProfile, profile, kCGLPFAAllowOfflineRenderers, 0];
    let (mut format, mut screens) = (null_mut(), 0);
    // SAFETY: the attributes end in zero.
    checked(unsafe {
        CGLChoosePixelFormat(attributes.as_ptr(), &raw mut format, &raw mut screens)
    })?;
    if format.is_null() { Err("no renderer has a core profile".into()) } else { Ok(format) }
}

fn checked(status: CGLError) -> Result<(), String> {
    if status == 0 {
        return Ok(());
    }
    // SAFETY: every code has a static string.
    Err(unsafe { CStr::from_ptr(CGLErrorString(status)) }.to_string_lossy().into_owned())
}

impl NativeContext for CglContext {
    fn make_current(&self) -> Result<(), String> {
        // SAFETY: the context is alive, and never leaves its thread.
        checked(unsafe { CGLSetCurrentContext(self.context) })
    }

    fn is_current(&self) -> bool {
        // SAFETY: it may be called at any time.
        unsafe { CGLGetCurrentContext() == self.context }
    }

    fn release(&self) -> Result<(), String> {
        // SAFETY: null stands for no context.
        checked(unsafe { CGLSetCurrentContext(null_mut()) })
    }

    unsafe fn attach(&self, share: Option<&Context>) -> Result<Context, ContextError> {
        // SAFETY: the caller's promise, and the framework's functions serve every context.
        unsafe {
            Context::new(|name| libc::dlsym(self.framework, name.as_ptr()).cast_const(), share)
        }
    }
}

impl Drop for CglContext {
    fn drop(&mut self) {
        // SAFETY: the context is ours, and is not used again.
        unsafe { CGLDestroyContext(self.context) };
    }
}
