//! A winit window as a [`NativeWindow`].

use std::cell::Cell;
use std::rc::Rc;

use fixedgl::__private::Inset;
use fixedgl::host::Overlay;
use winit::dpi::{PhysicalPosition, PhysicalSize};
use winit::window::{CursorGrabMode, Fullscreen, Window};

use super::connection::Connection;
use super::cursor;
use super::drawable::Drawable;
use super::frame_callbacks::FrameCallbacks;
use super::x11::X11;
use crate::error::Error;
use crate::input::PointerMode;
use crate::picture::Layer;
use crate::platform::{Event, NativeContext, NativeWindow, WindowRequest, XlibWindow};
use crate::point::{MAX_SIDE, Point, relative};
use crate::report::Refusal;

/// How many pixels one of the program's units is. X11's factor comes from the monitor's size in
/// millimetres, and stretching by 1.08 would only blur.
pub(super) fn unit(scale_factor: f64, is_x11: bool) -> f64 {
    if is_x11 { scale_factor.round().max(1.0) } else { scale_factor }
}

pub(super) struct DesktopWindow {
    /// GLUT's number for it.
    pub(super) id: i32,
    pub(super) has_own_loop: bool,
    pub(super) pointer_mode: Cell<PointerMode>,
    drawable: Rc<Drawable>,
    window: Rc<Window>,
    connection: Rc<Connection>,
    pub(super) pixels: Cell<PhysicalSize<u32>>,
    /// On Wayland, whether presenting waits for `frame_callbacks`.
    waits_for_compositor: Cell<bool>,
    pub(super) frame_callbacks: FrameCallbacks,
    /// In game mode the program keeps its size, and the picture is stretched over the screen.
    game_size: Cell<Option<Point>>,
    /// Where to go back to after full screen, when no window manager remembers.
    windowed_position: Cell<Option<Point>>,
    /// The part of a notch that each wheel has turned.
    pub(super) wheel_travel: [Cell<f64>; 2],
}

impl DesktopWindow {
    pub(super) fn new(
        drawable: Drawable,
        window: Rc<Window>,
        connection: Rc<Connection>,
        request: &WindowRequest,
    ) -> Self {
        let native = Self {
            id: request.id,
            pixels: Cell::new(window.inner_size()),
            window,
            drawable: Rc::new(drawable),
            connection,
            waits_for_compositor: Cell::new(false),
            frame_callbacks: FrameCallbacks::default(),
            game_size: Cell::new(request.game_mode.then_some(request.size)),
            has_own_loop: request.has_own_loop,
            pointer_mode: Cell::default(),
            windowed_position: Cell::new(None),
            wheel_travel: Default::default(),
        };
        if request.game_mode {
            native.set_full_screen(true);
        }
        if request.iconic {
            native.iconify();
        }
        native.take_unmanaged_focus();
        native
    }

    pub(super) fn window(&self) -> &Window {
        &self.window
    }

    /// Does to the window what may cause an event. `None` if the display is gone.
    fn change<R>(&self, change: impl FnOnce(&Window) -> R) -> Option<R> {
        self.connection.while_active(|_| change(self.window()))
    }

    fn x11(&self) -> Option<&X11> {
        self.connection.x11.as_ref()
    }

    /// The X server, if no window manager runs on it.
    fn bare_x11(&self) -> Option<&X11> {
        self.x11().filter(|x11| !x11.has_window_manager())
    }

    /// winit drops the keys of a window that lacks the focus, and here nobody else would give it.
    pub(super) fn take_unmanaged_focus(&self) {
        if let Some(x11) = self.bare_x11() {
            x11.focus(self.window().id());
        }
    }

    fn unit(&self) -> f64 {
        unit(self.window().scale_factor(), self.x11().is_some())
    }

    /// The size that the program should have.
    pub(super) fn size(&self) -> Point {
        let size = self.pixels.get().to_logical::<i32>(self.unit());
        self.game_size
            .get()
            .unwrap_or([size.width, size.height].map(|side| side.clamp(1, MAX_SIDE)))
    }

    /// Pixels to a unit of the picture, along each axis.
    pub(super) fn stretch(&self) -> [f64; 2] {
        let [width, height] = self.size().map(f64::from);
        let pixels = self.pixels.get();
        [f64::from(pixels.width) / width, f64::from(pixels.height) / height]
    }

    fn set_full_screen(&self, full: bool) {
        if self.bare_x11().is_none() {
            self.change(|window| {
                window.set_fullscreen(full.then_some(Fullscreen::Borderless(None)))
            });
        } else if let Some(monitor) = self.window().current_monitor().filter(|_| full) {
            self.windowed_position.set(self.windowed_position.get().or(self.position()));
            self.window().set_outer_position(monitor.position());
            _ = self.window().request_inner_size(monitor.size());
        } else if let Some(position) = self.windowed_position.take() {
            self.set_position(position);
        }
    }
}

impl NativeWindow for DesktopWindow {
    fn create_context(
        &self,
        share: Option<&dyn NativeContext>,
    ) -> Result<Box<dyn NativeContext>, Error> {
        Ok(Box::new(self.drawable.create_context(share)?))
    }

    fn present(&self, context: &dyn NativeContext, subwindows: &[Inset], menus: &[Layer]) {
        if self.drawable.is_wayland() {
            self.frame_callbacks.wait(&self.connection, self.window());
            // A buffer that does not fit the scale is a protocol error, and the event may be waiting.
            self.pixels.set(self.window().inner_size());
        }
        let pixels @ PhysicalSize { width, height } = self.pixels.get();
        let overlays: Vec<_> = menus
            .iter()
            .map(|Layer { at: [x, y], picture }| Overlay { x: *x, y: *y, picture })
            .collect();
        self.drawable.show(context, pixels, || {
            fixedgl::__private::present(width, height, subwindows, &overlays);
            if self.waits_for_compositor.get() {
                self.frame_callbacks.request(self.window());
            }
        });
    }

    fn present_later(&self, context: &dyn NativeContext) -> bool {
        self.drawable.show_later(context, self.pixels.get())
    }

    fn set_vsync(&self, context: &dyn NativeContext, wait: bool) {
        if self.drawable.is_wayland() {
            return self.waits_for_compositor.set(wait);
        }
        self.drawable.set_vsync(context, wait);
    }

    fn scale(&self) -> u32 {
        let [wide, high] =
            if self.game_size.get().is_some() { self.stretch() } else { [self.unit(); 2] };
        wide.max(high).ceil() as u32
    }

    fn request_size(&self, size: Point) -> Option<Point> {
        if self.game_size.get().is_some() {
            return None;
        }
        let pixels = PhysicalSize::<f64>::from(size.map(|side| f64::from(side) * self.unit()));
        self.pixels.set(self.change(|window| window.request_inner_size(pixels))??);
        Some(self.size())
    }

    fn enter_full_screen(&self) -> Option<Point> {
        self.set_full_screen(true);
        None
    }

    fn leave_full_screen(&self) {
        self.set_full_screen(false);
    }

    fn set_game_size(&self, size: Option<Point>) {
        self.game_size.set(size);
        self.set_full_screen(size.is_some());
    }

    fn set_resizable(&self, resizable: bool) {
        self.change(|window| window.set_resizable(resizable));
    }

    fn set_pointer_mode(&self, mode: PointerMode) {
        self.pointer_mode.set(mode);
        cursor::grab(self.window(), mode);
    }

    fn xlib_window(&self) -> Option<XlibWindow> {
        self.drawable.xlib_window()
    }

    /// Wayland does not tell.
    fn position(&self) -> Option<Point> {
        Some(self.window().inner_position().ok()?.to_logical::<i32>(self.unit()).into())
    }

    fn frame(&self) -> Option<Point> {
        let outer = self.window().outer_position().ok()?.to_logical::<i32>(self.unit());
        Some(relative(self.position()?, outer.into()))
    }

    fn set_position(&self, position: Point) {
        let pixels = position.map(|side| f64::from(side) * self.unit());
        self.change(|window| window.set_outer_position(PhysicalPosition::<f64>::from(pixels)));
    }

    fn set_title(&self, title: &str) {
        self.window().set_title(&title.replace('\0', " "));
    }

    /// Only X11 has a title of its own for an icon.
    fn set_icon_title(&self, title: &str) {
        if let Some(x11) = self.x11() {
            x11.set_icon_title(self.window().id(), title);
        }
    }

    fn set_visible(&self, visible: bool) {
        self.change(|window| {
            window.set_visible(visible);
            if visible && window.is_minimized() == Some(true) {
                window.set_minimized(false);
            }
        });
        if visible && self.has_own_loop {
            self.take_unmanaged_focus();
        }
    }

    fn iconify(&self) {
        self.change(|window| window.set_minimized(true));
    }

    /// Only X11 can put a window below the others.
    fn restack(&self, on_top: bool) {
        match self.x11() {
            Some(x11) => x11.restack(self.window().id(), on_top),
            None if on_top => _ = self.change(Window::focus_window),
            None => {}
        }
    }

    fn set_cursor(&self, cursor: i32) {
        let icon = cursor::icon(cursor);
        self.window().set_cursor_visible(icon.is_some());
        self.window().set_cursor(icon.unwrap_or_default());
    }

    fn warp_pointer(&self, point: Point) -> Result<Option<Event>, Refusal> {
        let (window, stretch) = (self.window(), self.stretch());
        let pixel = PhysicalPosition::<f64>::from(
            [0, 1].map(|axis| f64::from(point[axis]) * stretch[axis]),
        );
        // Wayland moves only a pointer that is locked.
        let warped = window.set_cursor_position(pixel).or_else(|_| {
            window.set_cursor_grab(CursorGrabMode::Locked)?;
            let warped = window.set_cursor_position(pixel);
            cursor::grab(window, self.pointer_mode.get());
            warped
        });
        warped.map_err(|error| format!("the window system will not move the pointer: {error}"))?;
        // macOS moves it in silence.
        Ok(cfg!(target_vendor = "apple").then_some(Event::PointerMoved(point)))
    }
}
