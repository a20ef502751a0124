//! A canvas on the page as a [`NativeWindow`].

use std::cell::Cell;

use fixedgl::__private::Inset;
use fixedgl::host::Overlay;

use super::context::offscreen_context;
use super::{cursor, events, worker};
use crate::canvas::Canvas;
use crate::error::Error;
use crate::input::PointerMode;
use crate::picture::Layer;
use crate::platform::{Event, NativeContext, NativeWindow, WindowRequest};
use crate::point::{DEFAULT_SCREEN, Point};
use crate::report::Refusal;

/// Phones have no larger canvas.
const LONGEST_SCALED_SIDE: u32 = 4096;
const GREATEST_SCALE: u32 = 4;

pub(super) struct WebWindow {
    id: i32,
    /// Under `FIXEDGL_FRAME` it acts as a window with no display does.
    is_scripted: bool,
    is_game_mode: Cell<bool>,
    is_double_buffered: Cell<bool>,
    hides_cursor: Cell<bool>,
}

impl WebWindow {
    pub(super) fn open(request: &WindowRequest, is_scripted: bool) -> Self {
        let WindowRequest { id, title, size: [width, height], game_mode, .. } = *request;
        worker::open_window(id, title, width, height, game_mode && !is_scripted);
        let (is_double_buffered, hides_cursor) = Default::default();
        if !request.resizable {
            worker::keep_size(id, true);
        }
        if !request.visible {
            worker::set_visible(id, false);
        }
        Self {
            id,
            is_scripted,
            is_game_mode: Cell::new(game_mode),
            is_double_buffered,
            hides_cursor,
        }
    }
}

impl Drop for WebWindow {
    fn drop(&mut self) {
        worker::close_window(self.id);
    }
}

impl NativeWindow for WebWindow {
    fn create_context(
        &self,
        share: Option<&dyn NativeContext>,
    ) -> Result<Box<dyn NativeContext>, Error> {
        offscreen_context(share)
    }

    fn present(&self, _: &dyn NativeContext, subwindows: &[Inset], menus: &[Layer]) {
        let Some(canvas) = Canvas::current() else { return };
        let size = canvas.size().map(|side| side as u32);
        // The browser scales it to the screen.
        let scale = canvas.format().scale.min(LONGEST_SCALED_SIDE / size[0].max(size[1])).max(1);
        let [width, height] = size.map(|side| side * scale);
        let overlays =
            menus.iter().map(|Layer { at: [x, y], picture }| Overlay { x: *x, y: *y, picture });
        worker::prepare_canvas(width, height);
        fixedgl::__private::present(width, height, subwindows, &Vec::from_iter(overlays));
        events::cancel_exposure(self.id);
        worker::show_picture(self.id, self.is_double_buffered.get());
    }

    fn present_later(&self, _: &dyn NativeContext) -> bool {
        events::expose_soon(self.id);
        true
    }

    fn set_vsync(&self, _: &dyn NativeContext, wait: bool) {
        self.is_double_buffered.set(wait);
    }

    fn scale(&self) -> u32 {
        let density = if self.is_scripted { 1.0 } else { worker::density_of(self.id) };
        (density.ceil() as u32).clamp(1, GREATEST_SCALE)
    }

    fn request_size(&self, size @ [width, height]: Point) -> Option<Point> {
        if self.is_game_mode.get() && !self.is_scripted {
            return None;
        }
        worker::set_size(self.id, width, height);
        Some(size)
    }

    fn enter_full_screen(&self) -> Option<Point> {
        if self.is_scripted {
            return self.request_size(DEFAULT_SCREEN);
        }
        worker::set_full_screen(self.id, true);
        None
    }

    fn leave_full_screen(&self) {
        worker::set_full_screen(self.id, false);
    }

    fn set_game_size(&self, size: Option<Point>) {
        self.is_game_mode.set(size.is_some());
        self.set_resizable(size.is_none());
        size.inspect(|&[width, height]| worker::set_size(self.id, width, height));
        worker::set_full_screen(self.id, size.is_some() && !self.is_scripted);
    }

    fn set_resizable(&self, resizable: bool) {
        worker::keep_size(self.id, !resizable || self.is_game_mode.get());
    }

    fn set_pointer_mode(&self, mode: PointerMode) {
        if mode == PointerMode::Captured {
            worker::want_pointer_lock(self.id);
        }
    }

    fn warp_pointer(&self, point: Point) -> Result<Option<Event>, Refusal> {
        if !self.is_scripted {
            if !self.hides_cursor.get() {
                return Err(
                    "a page can move only a pointer that is hidden, as by GLUT_CURSOR_NONE".into(),
                );
            }
            events::warp_pointer(point);
            worker::want_pointer_lock(self.id);
        }
        Ok(Some(Event::PointerMoved(point)))
    }

    fn set_title(&self, title: &str) {
        worker::set_title(self.id, title);
    }

    fn set_visible(&self, visible: bool) {
        worker::set_visible(self.id, visible);
    }

    /// A page has no icon to bring it back with.
    fn iconify(&self) {
        if !self.is_scripted {
            events::push(self.id, Event::Iconified(false));
        }
    }

    fn set_cursor(&self, cursor: i32) {
        let name = cursor::name(cursor);
        self.hides_cursor.set(name == cursor::HIDDEN);
        if !self.hides_cursor.get() {
            events::end_warp();
        }
        worker::set_cursor(self.id, name);
    }
}
