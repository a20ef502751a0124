//! `glXUseXFont`: the X server draws each glyph, and `glBitmap` keeps it in a display list.

use std::ffi::{c_int, c_uint, c_ulong};
use std::mem::zeroed;
use std::ptr::null_mut;

use fixedgl::gl::*;
use x11_dl::xlib::{Display, XChar2b, XCharStruct, XFontStruct, XYPixmap, Xlib};

use super::toolkit;
use crate::binding;
use crate::driver::{Api, xlib};

struct Glyph {
    metrics: XCharStruct,
    size: [c_uint; 2],
    /// Bottom row first, each row in whole bytes.
    bits: Vec<u8>,
}

/// A font of the X server's.
struct Font {
    x: &'static Xlib,
    display: *mut Display,
    id: c_ulong,
    info: *mut XFontStruct,
}

impl Font {
    /// # Safety
    /// `display` stays open while the font is used.
    unsafe fn query(display: *mut Display, id: c_ulong) -> Option<Self> {
        let x = xlib()?;
        // SAFETY: the caller's promise. An id that names no font gives null.
        let info = unsafe { (x.XQueryFont)(display, id) };
        (!info.is_null()).then(|| Self { x, display, id, info })
    }

    fn glyph(&self, code: u16) -> Glyph {
        let [byte1, byte2] = code.to_be_bytes();
        let character = XChar2b { byte1, byte2 };
        // SAFETY: `info` is Xlib's description of the font, and the metrics are plain numbers.
        let metrics = unsafe {
            let (mut metrics, [mut direction, mut ascent, mut descent]) = (zeroed(), [0; 3]);
            let extents = self.x.XTextExtents16;
            extents(
                self.info,
                &character,
                1,
                &mut direction,
                &mut ascent,
                &mut descent,
                &mut metrics,
            );
            metrics
        };
        let XCharStruct { lbearing, rbearing, ascent, descent, .. } = metrics;
        let extents = [rbearing.saturating_sub(lbearing), ascent.saturating_add(descent)];
        let size = extents.map(|extent| c_uint::try_from(extent).unwrap_or(0));
        let mut glyph = Glyph { metrics, size, bits: Vec::new() };
        if !size.contains(&0) {
            self.draw(character, &mut glyph);
        }
        glyph
    }

    fn draw(&self, character: XChar2b, glyph: &mut Glyph) {
        let (&Self { x, display, id, .. }, [width, height]) = (self, glyph.size);
        let row_bytes = width.div_ceil(8) as usize;
        glyph.bits = vec![0; row_bytes * height as usize];
        // SAFETY: the display is open, each resource is freed once, and pixels are within the image.
        unsafe {
            let pixmap =
                (x.XCreatePixmap)(display, (x.XDefaultRootWindow)(display), width, height, 1);
            let pen = (x.XCreateGC)(display, pixmap, 0, null_mut());
            (x.XFillRectangle)(display, pixmap, pen, 0, 0, width, height);
            (x.XSetForeground)(display, pen, 1);
            (x.XSetFont)(display, pen, id);
            let (left, baseline) =
                (-c_int::from(glyph.metrics.lbearing), glyph.metrics.ascent.into());
            (x.XDrawString16)(display, pixmap, pen, left, baseline, &character, 1);
            let image = (x.XGetImage)(display, pixmap, 0, 0, width, height, 1, XYPixmap);
            if !image.is_null() {
                for (row, bytes) in (0..).zip(glyph.bits.chunks_mut(row_bytes).rev()) {
                    for column in 0..width as usize {
                        let ink = (x.XGetPixel)(image, column as c_int, row) != 0;
                        bytes[column / 8] |= u8::from(ink) << (7 - column % 8);
                    }
                }
                (x.XDestroyImage)(image);
            }
            (x.XFreeGC)(display, pen);
            (x.XFreePixmap)(display, pixmap);
        }
    }
}

impl Drop for Font {
    fn drop(&mut self) {
        // SAFETY: this frees our description, and leaves the program's font loaded.
        unsafe { (self.x.XFreeFontInfo)(null_mut(), self.info, 1) };
    }
}

fn compile_lists(font: &Font, first: c_int, count: c_int, list_base: c_uint) {
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    for name in
        [GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS]
    {
        glPixelStorei(name, 0);
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for index in 0..count {
        glNewList(list_base.wrapping_add_signed(index), GL_COMPILE);
        if let Ok(code) = u16::try_from(first.saturating_add(index)) {
            let Glyph { metrics, size: [width, height], bits } = font.glyph(code);
            let left = -c_int::from(metrics.lbearing);
            // GLX specifies this origin, a row below the baseline.
            let bottom = c_int::from(metrics.descent) - 1;
            glBitmap(width, height, left, bottom, metrics.width, 0, &bits);
        }
        glEndList();
    }
    glPopClientAttrib();
}

stand_ins! {
    fn glXUseXFont(id: c_ulong, first: c_int, count: c_int, list_base: c_uint) {
        let own = binding::current().filter(|target| target.api == Api::Glx);
        let Some(display) = own.map(|target| target.display.cast()).or_else(toolkit::real_display) else {
            return log::error!("glXUseXFont: no GLX context is current on this thread");
        };
        let mut open_list = 0;
        glGetIntegerv(GL_LIST_INDEX, &mut open_list);
        match Font::query(display, id) {
            None => log::error!("glXUseXFont: {id:#x} is no font"),
            Some(_) if open_list != 0 => log::error!("glXUseXFont: list {open_list} is still open"),
            Some(font) => compile_lists(&font, first, count, list_base),
        }
    }
}
