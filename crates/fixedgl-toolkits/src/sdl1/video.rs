//! The one window.

use std::rc::Rc;

use fixedgl::args::{Integer, Number};
use fixedgl_glut::__private::own_loop;
use fixedgl_glut::Error;
use fixedgl_glut::window::{FullScreen, Options, PointerMode, Window};
use fixedgl_runtime::{Ptr, Source, Text, snprintf};

use super::common::*;
use super::events::{expect_size, receive};
use super::types::*;
use crate::arguments::{In, Out, boxed, int, optional_text, put_pair, uint};
use crate::lasting::lasting;
use crate::raster::{Layout, XRGB};
use crate::screen;

struct Video {
    /// It stays where it is, since programs go on using the first that they were given.
    surface: Ptr<SDL_Surface>,
    info: Ptr<SDL_VideoInfo>,
    /// The window's title, and its icon's.
    captions: [Option<String>; 2],
}

lasting! {
    fn video() -> Video = {
        let surface = new_surface([0, 0], &Layout::masked(32, XRGB), Some((Ptr::NULL, 0)));
        // So that SDL_FreeSurface leaves it alone.
        surface.refcount().set(i32::MAX);
        Video { surface, info: boxed(SDL_VideoInfo::ZERO), captions: [None, None] }
    };
}

fn window() -> Option<Rc<Window>> {
    open_windows().pop()
}

fn full_screen(flags: u32) -> FullScreen {
    if flags & SDL_FULLSCREEN != 0 { FullScreen::Stretched } else { FullScreen::Off }
}

fn set_mode([width, height]: [i32; 2], flags: u32) -> Result<Rc<Window>, Error> {
    let is_resizable = flags & SDL_RESIZABLE != 0;
    let Some(window) = window() else {
        let title = video().borrow().captions[0].clone().unwrap_or("SDL_app".into());
        let options = Options::new(title, width, height).format(wanted_format());
        let options = options.resizable(is_resizable).decorated(flags & SDL_NOFRAME == 0);
        let window = add_window(options.full_screen(full_screen(flags)).open()?, receive);
        change_pointer(|_| {});
        return Ok(window);
    };
    window.set_resizable(is_resizable);
    window.set_full_screen(full_screen(flags));
    if window.size() != [width, height] {
        window.set_size(width, height)?;
    }
    own_loop::set_format(&window, wanted_format());
    Ok(window)
}

/// Opens the window, or changes it and keeps its context. A size of 0 is the screen's.
pub fn SDL_SetVideoMode(
    width: impl Integer,
    height: impl Integer,
    _bits: impl Integer,
    flags: impl Integer,
) -> Ptr<SDL_Surface> {
    let (asked, flags) = ([int(width), int(height)], uint(flags));
    if flags & SDL_OPENGL == 0 {
        return null("fixedgl has no 2D drawing on the screen, so a mode needs SDL_OPENGL");
    }
    let size @ [w, h] =
        [0, 1].map(|it| if asked[it] == 0 { screen::size()[it] } else { asked[it] });
    expect_size(size);
    match (set_mode(size, flags), attribute(SDL_GL_SWAP_CONTROL)) {
        (Err(error), _) => return null(error),
        (Ok(window), Some(interval @ 0..)) => window.set_vsync(interval > 0),
        _ => {}
    }
    let flags = flags & (SDL_OPENGL | SDL_FULLSCREEN | SDL_RESIZABLE | SDL_NOFRAME);
    let (surface, clip_rect) =
        (video().borrow().surface, SDL_Rect { x: 0, y: 0, w: w as u16, h: h as u16 });
    surface.update(|old| SDL_Surface { flags, w, h, pitch: (4 * w) as u16, clip_rect, ..old });
    surface
}

/// The window's surface, which has a size and no pixels, or null.
pub fn SDL_GetVideoSurface() -> Ptr<SDL_Surface> {
    window().map_or(Ptr::NULL, |_| video().borrow().surface)
}

/// Describes the screen, with the window's size once there is one.
pub fn SDL_GetVideoInfo() -> Ptr<SDL_VideoInfo> {
    let [current_w, current_h] =
        SDL_GetVideoSurface().given().map_or_else(screen::size, |it| [it.w, it.h]);
    let Video { surface, info, .. } = *video().borrow();
    info.set(SDL_VideoInfo {
        wm_available: 1,
        vfmt: surface.format().get(),
        current_w,
        current_h,
        ..SDL_VideoInfo::ZERO
    });
    info
}

/// Writes `fixedgl` into `name`, and returns it.
pub fn SDL_VideoDriverName(name: Ptr<u8>, capacity: impl Integer) -> Ptr<u8> {
    snprintf(name, capacity, "fixedgl", Ptr::NULL);
    name
}

/// Returns the bits that were asked for, since a picture of any size can be stretched.
pub fn SDL_VideoModeOK(
    width: impl Integer,
    height: impl Integer,
    bits: impl Integer,
    _flags: impl Integer,
) -> i32 {
    if int(width) > 0 && int(height) > 0 && (8..=32).contains(&int(bits)) { int(bits) } else { 0 }
}

/// Returns -1 as a pointer, which says that any size will do. For the full screen it lists the screen's.
pub fn SDL_ListModes(_format: impl In<SDL_PixelFormat>, flags: impl Integer) -> Ptr<Ptr<SDL_Rect>> {
    if uint(flags) & SDL_FULLSCREEN == 0 || own_loop::is_scripted() {
        return Ptr::from_address(-1);
    }
    let [w, h] = screen::size().map(|length| length as u16);
    boxed([boxed(SDL_Rect { x: 0, y: 0, w, h }), Ptr::NULL]).cast()
}

/// Shows what was drawn.
pub fn SDL_GL_SwapBuffers() {
    window().iter().for_each(|window| window.swap_buffers());
}

/// Sets the titles of the window and its icon. Null leaves one as it is.
pub fn SDL_WM_SetCaption(title: impl Text, icon: impl Text) {
    let [old_title, old_icon] = &mut video().borrow_mut().captions;
    *old_title = optional_text(title).or(old_title.take());
    *old_icon = optional_text(icon).or(old_icon.take());
    window().zip(old_title.as_ref()).iter().for_each(|(window, title)| window.set_title(title));
}

/// Gives the titles of the window and its icon.
pub fn SDL_WM_GetCaption(title: impl Out<Ptr<u8>>, icon: impl Out<Ptr<u8>>) {
    put_pair(
        title,
        icon,
        video().borrow().captions.clone().map(|it| it.map_or(Ptr::NULL, Ptr::text)),
    );
}

/// Makes the window an icon, and returns 1 if there is one.
pub fn SDL_WM_IconifyWindow() -> i32 {
    window().map(|window| window.minimise()).is_some().into()
}

/// Stretches the picture over the screen, or goes back to a window. Returns 1 if there is one.
pub fn SDL_WM_ToggleFullScreen(_surface: Ptr<SDL_Surface>) -> i32 {
    let (Some(window), flags) = (window(), video().borrow().surface.flags()) else { return 0 };
    flags.update(|flags| flags ^ SDL_FULLSCREEN);
    window.set_full_screen(full_screen(flags.get()));
    1
}

/// Keeps the pointer in the window or lets it go, unless it only asks. Returns which holds.
pub fn SDL_WM_GrabInput(mode: impl Integer) -> i32 {
    match int(mode) {
        SDL_GRAB_QUERY => {}
        SDL_GRAB_OFF => change_pointer(|input| input.mode = PointerMode::Free),
        _ => change_pointer(|input| input.mode = PointerMode::Confined),
    }
    (input().borrow().mode != PointerMode::Free).into()
}

constant_functions! {
    "A window of fixedgl's has no use for this.";
    SDL_Flip(Ptr<SDL_Surface>) -> i32 = 0;
    SDL_WM_SetIcon(Ptr<SDL_Surface>, impl Source);
    SDL_putenv(impl Text) -> i32 = 0;
    SDL_SetGamma(impl Number, impl Number, impl Number) -> i32 = fail("Gamma correction not supported");
}
