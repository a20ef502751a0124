//! The switch for drawing at a HiDPI screen's full resolution.

use crate::toolkit::configure;

/// Sets whether windows are drawn at a HiDPI screen's full resolution, instead of being scaled up.
///
/// It is off at first, and `FIXEDGL_HIDPI=1` or `0` overrides it. The program needs no other change:
/// sizes, the mouse, line widths and `glReadPixels` all stay in logical pixels. It may be called
/// at any time on GLUT's thread, and applies to every window.
#[track_caller]
pub fn set_hidpi(on: bool) {
    configure("set_hidpi", |toolkit| {
        toolkit.settings.hidpi = on;
        toolkit.windows.values_mut().for_each(|window| window.needs_display = true);
        Ok(())
    });
}
