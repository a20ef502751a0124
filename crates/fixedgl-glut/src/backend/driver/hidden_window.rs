//! A Win32 window that is never shown. WGL makes no context without one.
//!
//! It is not winit's, whose event loop belongs to one thread, and can be made only once.

use std::io;
use std::num::NonZeroIsize;
use std::sync::Once;

use raw_window_handle::{RawWindowHandle, Win32WindowHandle};
use windows_sys::Win32::System::LibraryLoader::GetModuleHandleW;
use windows_sys::Win32::UI::WindowsAndMessaging::{
    CS_OWNDC, CreateWindowExW, DefWindowProcW, DestroyWindow, RegisterClassW, WNDCLASSW,
    WS_CLIPCHILDREN, WS_CLIPSIBLINGS, WS_EX_TOOLWINDOW, WS_POPUP,
};
use windows_sys::core::{PCWSTR, w};

const CLASS: PCWSTR = w!("fixedgl hidden window");

/// Only the thread that made it can destroy it.
pub(super) struct HiddenWindow(Win32WindowHandle);

impl HiddenWindow {
    pub(super) fn new() -> io::Result<Self> {
        // SAFETY: null stands for the program itself.
        let instance = unsafe { GetModuleHandleW(std::ptr::null()) };
        static REGISTERED: Once = Once::new();
        // SAFETY: zero is valid for each field of a class, and the name is static. If this fails,
        // so does making the window.
        REGISTERED.call_once(|| unsafe {
            RegisterClassW(&WNDCLASSW {
                style: CS_OWNDC,
                lpfnWndProc: Some(DefWindowProcW),
                hInstance: instance,
                lpszClassName: CLASS,
                ..std::mem::zeroed()
            });
        });
        let (style, none) = (WS_POPUP | WS_CLIPCHILDREN | WS_CLIPSIBLINGS, std::ptr::null());
        // SAFETY: the class's procedure reads no data of ours.
        let window = unsafe {
            CreateWindowExW(WS_EX_TOOLWINDOW, CLASS, CLASS, style, 0, 0, 1, 1, 0, 0, instance, none)
        };
        let window = NonZeroIsize::new(window).ok_or_else(io::Error::last_os_error)?;
        let mut handle = Win32WindowHandle::new(window);
        handle.hinstance = NonZeroIsize::new(instance);
        Ok(Self(handle))
    }

    pub(super) fn handle(&self) -> RawWindowHandle {
        self.0.into()
    }
}

impl Drop for HiddenWindow {
    fn drop(&mut self) {
        // SAFETY: the window is ours.
        unsafe { DestroyWindow(self.0.hwnd.get()) };
    }
}
