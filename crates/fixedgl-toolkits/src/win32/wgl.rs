//! Pixel formats and contexts. Each window has one real context, and all of them share objects.

use std::collections::BTreeSet;

use fixedgl::args::Integer;
use fixedgl_glut::__private::current_window;
use fixedgl_glut::Format;
use fixedgl_glut::glut::glutSwapBuffers;
use fixedgl_runtime::{Plain, Ptr};

use super::declared::*;
use super::desktop::{desktop, native, realise, restore_context, with_frame};
use super::devices::devices;
use super::objects::{SCREEN_DEVICE, WindowFromDC};
use super::words::new_handle;
use crate::arguments::{int, long};
use crate::lasting::lasting;
use crate::numbered_formats::{FORMATS, number_of, numbered};
use crate::refusal::refuse;
use crate::{In, Out};

lasting! {
    fn contexts() -> BTreeSet<HGLRC> = BTreeSet::new();
}

/// As on the drivers that these programs were written on, there is always a depth buffer.
fn chosen(format: Format) -> i32 {
    number_of(format.with_depth(true))
}

/// The number of the format that has what is asked for, or 0.
#[track_caller]
pub fn ChoosePixelFormat(_device: HDC, wishes: impl In<PIXELFORMATDESCRIPTOR>) -> i32 {
    let Some(wishes) = wishes.given() else { return 0 };
    if wishes.iPixelType == PFD_TYPE_COLORINDEX {
        refuse("ChoosePixelFormat", "fixedgl has no colour-index mode");
        return 0;
    }
    chosen(
        Format::new()
            .with_double_buffer(wishes.dwFlags & PFD_DOUBLEBUFFER != 0)
            .with_alpha(wishes.cAlphaBits > 0)
            // Those drivers had stencil beside a depth of 24 bits.
            .with_stencil(wishes.cStencilBits > 0 || wishes.cDepthBits > 16)
            .with_accumulation(wishes.cAccumBits > 0 || wishes.cAccumRedBits > 0),
    )
}

/// Writes the number of the one format that has what the pairs of `wishes` ask for.
#[track_caller]
pub fn wglChoosePixelFormatARB(
    _device: HDC,
    mut wishes: Ptr<i32>,
    _float_wishes: Ptr<f32>,
    _room: impl Integer,
    formats: Ptr<i32>,
    count: Ptr<u32>,
) -> i32 {
    let mut format = Format::new();
    while !wishes.is_null() && wishes.get() != 0 {
        let [name, value] = wishes.read();
        format = match name {
            WGL_DOUBLE_BUFFER_ARB => format.with_double_buffer(value != 0),
            WGL_ALPHA_BITS_ARB => format.with_alpha(value > 0),
            WGL_STENCIL_BITS_ARB => format.with_stencil(value > 0),
            WGL_ACCUM_BITS_ARB => format.with_accumulation(value > 0),
            WGL_SAMPLES_ARB => format.with_samples(value.max(0) as u32),
            _ => format,
        };
        wishes += 2;
    }
    formats.set(chosen(format));
    count.set(1);
    1
}

/// Describes a format, and returns how many there are.
#[track_caller]
pub fn DescribePixelFormat(
    _device: HDC,
    number: impl Integer,
    _size: impl Integer,
    mut description: impl Out<PIXELFORMATDESCRIPTOR>,
) -> i32 {
    let Some(format) = numbered(int(number)) else {
        return if description.given().is_some() { 0 } else { FORMATS };
    };
    let bits = |is_there: bool, bits: u8| u8::from(is_there) * bits;
    description.put(PIXELFORMATDESCRIPTOR {
        nSize: PIXELFORMATDESCRIPTOR::SIZE as u16,
        nVersion: 1,
        dwFlags: PFD_DRAW_TO_WINDOW
            | PFD_SUPPORT_OPENGL
            | (PFD_DOUBLEBUFFER * u32::from(format.double_buffer)),
        cColorBits: 32,
        cRedBits: 8,
        cRedShift: 16,
        cGreenBits: 8,
        cGreenShift: 8,
        cBlueBits: 8,
        cAlphaBits: bits(format.alpha, 8),
        cAlphaShift: bits(format.alpha, 24),
        cAccumBits: bits(format.accumulation, 64),
        cDepthBits: bits(format.depth, 24),
        cStencilBits: bits(format.stencil, 8),
        ..PIXELFORMATDESCRIPTOR::ZERO
    });
    FORMATS
}

/// Gives a window its buffers, and with that a real window. If that fails, the log says why.
pub fn SetPixelFormat(
    device: HDC,
    number: impl Integer,
    _description: impl In<PIXELFORMATDESCRIPTOR>,
) -> bool {
    let window = WindowFromDC(device);
    let is_set = numbered(int(number)).is_some_and(|format| realise(window, format));
    is_set && with_frame(window, |frame| frame.pixel_format = int(number)).is_some()
}

/// The number that [`SetPixelFormat`] was given, or 0.
pub fn GetPixelFormat(device: HDC) -> i32 {
    with_frame(WindowFromDC(device), |frame| frame.pixel_format).unwrap_or(0)
}

/// Shows what was drawn.
#[track_caller]
pub fn SwapBuffers(device: HDC) -> bool {
    devices().borrow_mut().is_fresh = false;
    match native(WindowFromDC(device)) {
        Some(native) => native.swap_buffers(),
        None if current_window().is_some() => glutSwapBuffers(),
        None => return false,
    }
    true
}

/// Returns `NULL` unless the window has a pixel format.
pub fn wglCreateContext(device: HDC) -> HGLRC {
    let made = (GetPixelFormat(device) != 0).then(new_handle);
    contexts().borrow_mut().extend(made);
    made.unwrap_or_default()
}

/// The same as [`wglCreateContext`]. The context has OpenGL 1.5, whatever is asked for.
pub fn wglCreateContextAttribsARB(device: HDC, _share: HGLRC, _wishes: Ptr<i32>) -> HGLRC {
    wglCreateContext(device)
}

/// Ends a context's handle. What it drew with goes when its window does.
pub fn wglDeleteContext(context: HGLRC) -> bool {
    if desktop().borrow().current.1 == context {
        wglMakeCurrent(HDC::NULL, HGLRC::NULL);
    }
    contexts().borrow_mut().remove(&context)
}

/// Has OpenGL draw in a window, or with no context in none.
pub fn wglMakeCurrent(device: HDC, context: HGLRC) -> bool {
    let is_whole = GetPixelFormat(device) != 0 && contexts().borrow().contains(&context);
    if device == HDC::from_address(SCREEN_DEVICE) && !context.is_null() {
        return current_window().is_some();
    }
    desktop().borrow_mut().current = if is_whole { (device, context) } else { Default::default() };
    restore_context();
    is_whole || context.is_null()
}

/// Returns whether both are contexts. They share their objects already.
pub fn wglShareLists(one: HGLRC, other: HGLRC) -> bool {
    [one, other].iter().all(|context| contexts().borrow().contains(context))
}

/// A GLUT program gets handles too, which serve for fonts.
fn current() -> (HDC, HGLRC) {
    match desktop().borrow().current {
        (_, context) if context.is_null() && current_window().is_some() => {
            (Ptr::from_address(SCREEN_DEVICE), Ptr::from_address(SCREEN_DEVICE))
        }
        current => current,
    }
}

/// The context that is current, or `NULL`.
pub fn wglGetCurrentContext() -> HGLRC {
    current().1
}

/// The device context that OpenGL draws in, or `NULL`.
pub fn wglGetCurrentDC() -> HDC {
    current().0
}

/// Sets whether the current window's swaps wait for the monitor.
pub fn wglSwapIntervalEXT(interval: impl Integer) -> i32 {
    match native(WindowFromDC(wglGetCurrentDC())) {
        Some(native) => native.set_vsync(long(interval) != 0),
        None => fixedgl_glut::__private::set_swap_interval(int(interval)),
    }
    1
}

/// The extensions of wgl that a port has.
pub fn wglGetExtensionsStringEXT() -> Ptr<u8> {
    Ptr::text(
        "WGL_ARB_extensions_string WGL_ARB_multisample WGL_ARB_pixel_format \
         WGL_EXT_extensions_string WGL_EXT_swap_control",
    )
}

/// The same as [`wglGetExtensionsStringEXT`].
pub fn wglGetExtensionsStringARB(_device: HDC) -> Ptr<u8> {
    wglGetExtensionsStringEXT()
}
