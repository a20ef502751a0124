//! Windows and subwindows. Most of these act on the current one.

use fixedgl::args::Integer;
use fixedgl::gl::glFlush;
use fixedgl::host;

use crate::canvas::{Canvas, checked_size};
use crate::constants::*;
use crate::platform::NativeWindow;
use crate::point::{Point, on_screen};
use crate::report::Refusal;
use crate::toolkit::destroy::destroy_window;
use crate::toolkit::remote::Request;
use crate::toolkit::{Toolkit, call, configure, insist, request};

/// Opens a window, makes it current and returns its number. It takes GL calls at once.
#[track_caller]
pub fn glutCreateWindow(title: impl AsRef<str>) -> i32 {
    let title = title.as_ref();
    insist("glutCreateWindow", |toolkit| toolkit.create_window(title, toolkit.settings.size, false))
}

/// Programs work sizes out from their parent's, which can leave nothing. That is one pixel.
fn at_least_a_pixel(width: impl Integer, height: impl Integer) -> Result<Point, Refusal> {
    checked_size(width.to::<i64>().max(1), height.to::<i64>().max(1)).map_err(|it| it.to_string())
}

/// Opens a window inside `parent`, with a context of its own, makes it current and returns its number.
#[track_caller]
pub fn glutCreateSubWindow(
    parent: impl Integer,
    x: impl Integer,
    y: impl Integer,
    width: impl Integer,
    height: impl Integer,
) -> i32 {
    call("glutCreateSubWindow", |toolkit| {
        let native = toolkit.native_window(parent.to())?;
        let size = at_least_a_pixel(width, height)?;
        toolkit.add_window(parent.to(), &*native, [x.to(), y.to()], size)
    })
}

/// Destroys a window and its subwindows, after calling their close callbacks.
#[track_caller]
pub fn glutDestroyWindow(window: impl Integer) {
    if call("glutDestroyWindow", |toolkit| toolkit.window(window.to()).map(|_| true)) {
        destroy_window(window.to());
    }
}

/// Makes a window current, for GLUT and for OpenGL.
#[track_caller]
pub fn glutSetWindow(window: impl Integer) {
    call("glutSetWindow", |toolkit| toolkit.set_current(window.to()));
}

/// The current window's number, or 0.
#[track_caller]
pub fn glutGetWindow() -> i32 {
    configure("glutGetWindow", |toolkit| Ok(toolkit.current_window))
}

/// Asks for one call of the current window's display callback. Any thread may call this.
#[track_caller]
pub fn glutPostRedisplay() {
    request("glutPostRedisplay", Request::Redisplay(None));
}

/// Asks for one call of a window's display callback. Any thread may call this.
#[track_caller]
pub fn glutPostWindowRedisplay(window: impl Integer) {
    request("glutPostWindowRedisplay", Request::Redisplay(Some(window.to())));
}

/// Shows the back buffer. With a single buffer it is `glFlush`.
#[track_caller]
pub fn glutSwapBuffers() {
    let is_single = configure("glutSwapBuffers", |toolkit| {
        let window = toolkit.require_init().and_then(|()| Ok(toolkit.current()?.canvas.clone()));
        let is_window = window.is_ok();
        let canvas = window.or_else(|reason| Canvas::current().ok_or(reason))?;
        canvas.make_current();
        match (canvas.format().double_buffer, is_window) {
            (true, true) => toolkit.swap_buffers(),
            (true, false) => host::swap_buffers(),
            (false, _) => return Ok(true),
        }
        Ok(false)
    });
    if is_single {
        glFlush();
    }
}

/// Does `work` with the platform's window of the current one, which must be a top-level one.
fn on_top_level(
    toolkit: &mut Toolkit,
    work: impl FnOnce(&dyn NativeWindow),
) -> Result<(), Refusal> {
    work(toolkit.current()?.native.as_deref().ok_or("the current window is a subwindow")?);
    Ok(())
}

/// Sets the window's title.
#[track_caller]
pub fn glutSetWindowTitle(title: impl AsRef<str>) {
    let title = title.as_ref();
    call("glutSetWindowTitle", |toolkit| on_top_level(toolkit, |native| native.set_title(title)));
}

/// Sets the title of the window's icon, on X11.
#[track_caller]
pub fn glutSetIconTitle(title: impl AsRef<str>) {
    let title = title.as_ref();
    call("glutSetIconTitle", |toolkit| {
        on_top_level(toolkit, |native| native.set_icon_title(title))
    });
}

/// Asks for the window to become an icon.
#[track_caller]
pub fn glutIconifyWindow() {
    call("glutIconifyWindow", |toolkit| on_top_level(toolkit, |native| native.iconify()));
}

/// Asks for a new size, of at least one pixel. The reshape callback tells when it holds.
#[track_caller]
pub fn glutReshapeWindow(width: impl Integer, height: impl Integer) {
    call("glutReshapeWindow", |toolkit| toolkit.request_size(at_least_a_pixel(width, height)?));
}

/// Moves the window on the screen, or a subwindow within its parent.
#[track_caller]
pub fn glutPositionWindow(x: impl Integer, y: impl Integer) {
    call("glutPositionWindow", |toolkit| {
        let position = on_screen([x.to(), y.to()]);
        let window = toolkit.current()?;
        (window.position, window.moved) = (position, true);
        if window.parent == 0 {
            toolkit.set_full_screen(false)?;
            on_top_level(toolkit, |native| native.set_position(position))?;
        }
        toolkit.damage(toolkit.current_window);
        Ok(())
    });
}

fn set_visible(toolkit: &mut Toolkit, visible: bool) -> Result<(), Refusal> {
    let window = toolkit.current()?;
    window.hidden = !visible;
    window.native.iter().for_each(|native| native.set_visible(visible));
    toolkit.damage(toolkit.current_window);
    Ok(())
}

/// Shows a window that was hidden or an icon.
#[track_caller]
pub fn glutShowWindow() {
    call("glutShowWindow", |toolkit| set_visible(toolkit, true));
}

/// Hides the window. Its display callback rests meanwhile.
#[track_caller]
pub fn glutHideWindow() {
    call("glutHideWindow", |toolkit| set_visible(toolkit, false));
}

fn restack(toolkit: &mut Toolkit, on_top: bool) -> Result<(), Refusal> {
    let levels = toolkit.windows.values().map(|window| window.level);
    let level = if on_top { levels.max().unwrap_or(0) + 1 } else { levels.min().unwrap_or(0) - 1 };
    let window = toolkit.current()?;
    window.level = level;
    window.native.iter().for_each(|native| native.restack(on_top));
    toolkit.damage(toolkit.current_window);
    Ok(())
}

/// Puts the window above its siblings.
#[track_caller]
pub fn glutPopWindow() {
    call("glutPopWindow", |toolkit| restack(toolkit, true));
}

/// Puts the window below its siblings.
#[track_caller]
pub fn glutPushWindow() {
    call("glutPushWindow", |toolkit| restack(toolkit, false));
}

/// Makes the window fill the screen, until it is given a size or a place.
#[track_caller]
pub fn glutFullScreen() {
    call("glutFullScreen", |toolkit| toolkit.set_full_screen(true));
}

/// Gives a window that fills the screen its old size back.
#[track_caller]
pub fn glutLeaveFullScreen() {
    call("glutLeaveFullScreen", |toolkit| toolkit.set_full_screen(false));
}

/// Enters or leaves full screen.
#[track_caller]
pub fn glutFullScreenToggle() {
    call("glutFullScreenToggle", |toolkit| {
        let is_windowed = toolkit.current()?.windowed_size.is_none();
        toolkit.set_full_screen(is_windowed)
    });
}

fn is_cursor(cursor: i32) -> bool {
    matches!(
        cursor,
        GLUT_CURSOR_RIGHT_ARROW
            ..=GLUT_CURSOR_BOTTOM_LEFT_CORNER
                | GLUT_CURSOR_INHERIT
                | GLUT_CURSOR_NONE
                | GLUT_CURSOR_FULL_CROSSHAIR
    )
}

/// Sets the window's cursor to a `GLUT_CURSOR_*`.
#[track_caller]
pub fn glutSetCursor(cursor: impl Integer) {
    call("glutSetCursor", |toolkit| {
        if !is_cursor(cursor.to()) {
            return Err(format!("{cursor} is no GLUT_CURSOR_*"));
        }
        toolkit.current()?.cursor = cursor.to();
        toolkit.show_cursor(toolkit.current_window);
        Ok(())
    });
}

/// Moves the pointer to a place in the window.
#[track_caller]
pub fn glutWarpPointer(x: impl Integer, y: impl Integer) {
    call("glutWarpPointer", |toolkit| toolkit.warp_pointer([x.to(), y.to()]));
}
