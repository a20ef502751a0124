//! A real window, measured in the program's units.

use std::num::NonZeroU32;
use std::rc::Rc;
use std::time::Instant;

use fixedgl::__private::enter_driver;
use fixedgl::host::{self, Overlay};
use glutin::config::Config;
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use glutin::surface::SwapInterval;
use glutin_winit::GlWindow;
use winit::dpi::{PhysicalPosition, PhysicalSize};
use winit::window::{CursorGrabMode, Fullscreen, Window, WindowId};

use super::pace::Pace;
use super::{WindowRequest, X11, cursor, unit};
use crate::Error;
use crate::canvas::{Canvas, Drawable, MAX_SIDE};
use crate::picture::{Layer, Point};
use crate::report::Refusal;

pub(crate) struct NativeWindow {
    drawable: Rc<Drawable>,
    pub(super) x11: Option<Rc<X11>>,
    pub(super) pixels: PhysicalSize<u32>,
    /// The size that the surface was last given.
    surface_pixels: PhysicalSize<u32>,
    /// In game mode the program keeps its size, and the picture is stretched over the screen.
    game_size: Option<Point>,
    /// Where to go back to after full screen, when no window manager remembers.
    windowed_position: Option<Point>,
    /// The part of a notch that each wheel has turned.
    pub(super) wheel_travel: [f64; 2],
    pace: Pace,
}

impl NativeWindow {
    pub(super) fn new(
        window: Window,
        config: Config,
        x11: Option<Rc<X11>>,
        request: &WindowRequest,
    ) -> Result<Self, Error> {
        let attributes = window.build_surface_attributes(Default::default());
        let attributes = attributes.map_err(|error| Error::NoWindow(error.to_string()))?;
        // SAFETY: `Drawable` keeps the window for longer than the surface.
        let surface = unsafe { config.display().create_window_surface(&config, &attributes) }
            .map_err(|error| Error::NoDriver(error.to_string()))?;
        let pixels = window.inner_size();
        let mut native = Self {
            drawable: Rc::new(Drawable::new(surface, window, config)),
            x11,
            pixels,
            surface_pixels: pixels,
            game_size: request.game_mode.then_some(request.size),
            windowed_position: None,
            wheel_travel: [0.0; 2],
            pace: Pace::default(),
        };
        if request.game_mode {
            native.set_full_screen(true);
        }
        if request.iconic {
            native.iconify();
        }
        native.take_unmanaged_focus();
        Ok(native)
    }

    pub(super) fn window(&self) -> &Window {
        &self.drawable.window
    }

    pub(crate) fn id(&self) -> WindowId {
        self.window().id()
    }

    pub(crate) fn drawable(&self) -> Rc<Drawable> {
        self.drawable.clone()
    }

    /// The X server, if no window manager runs on it.
    fn bare_x11(&self) -> Option<Rc<X11>> {
        self.x11.clone().filter(|x11| !x11.has_window_manager())
    }

    /// winit drops the keys of a window that lacks the focus, and here nobody else would give it.
    pub(super) fn take_unmanaged_focus(&self) {
        if let Some(x11) = self.bare_x11() {
            x11.focus(self.id());
        }
    }

    fn unit(&self) -> f64 {
        unit(self.window().scale_factor(), self.x11.is_some())
    }

    /// The size that the program should have.
    pub(super) fn size(&self) -> Point {
        let size = self.pixels.to_logical::<i32>(self.unit());
        self.game_size.unwrap_or([size.width, size.height].map(|side| side.clamp(1, MAX_SIDE)))
    }

    /// Pixels to a unit of the picture, along each axis.
    pub(super) fn stretch(&self) -> [f64; 2] {
        let [width, height] = self.size().map(f64::from);
        [f64::from(self.pixels.width) / width, f64::from(self.pixels.height) / height]
    }

    pub(crate) fn wait_for_refresh(&self, canvas: &Canvas, wait: bool) {
        let interval =
            if wait { SwapInterval::Wait(NonZeroU32::MIN) } else { SwapInterval::DontWait };
        let (_inside, context) = (enter_driver(), canvas.native());
        // Some drivers have only one pace, which will do.
        _ = self.drawable.surface(context).and_then(|it| it.set_swap_interval(context, interval));
    }

    /// Shows the current canvas's front buffer after a flush: at once, or in a moment if flushes
    /// come faster than they are worth showing.
    pub(crate) fn present_flush(&mut self, canvas: &Rc<Canvas>) {
        let (_inside, start) = (enter_driver(), Instant::now());
        let size = [self.pixels.width, self.pixels.height].map(|side| side as i32);
        let can_wait = !self.pace.allows(start) && self.pixels == self.surface_pixels;
        if !(can_wait && self.drawable.show_later(canvas.native(), size)) {
            self.present(canvas, &[]);
            self.pace.count(start, start.elapsed());
        }
    }

    /// Shows the canvas's front buffer, under `layers`.
    pub(crate) fn present(&mut self, canvas: &Rc<Canvas>, layers: &[Layer]) {
        let PhysicalSize { width, height } = self.pixels;
        let (Some(wide), Some(high)) = (NonZeroU32::new(width), NonZeroU32::new(height)) else {
            return;
        };
        let overlays: Vec<_> = layers
            .iter()
            .map(|Layer { at: [x, y], picture }| Overlay { x: *x, y: *y, picture })
            .collect();
        let resized = std::mem::replace(&mut self.surface_pixels, self.pixels) != self.pixels;
        let _inside = enter_driver();
        let swapped = canvas.visit(|| {
            let surface = self.drawable.surface(canvas.native())?;
            if resized {
                surface.resize(canvas.native(), wide, high);
            }
            host::present(width, height, &overlays);
            surface.swap_buffers(canvas.native())
        });
        if let Err(error) = swapped {
            fixedgl::__private::tell!(error, "the driver could not show a frame: {error}");
        }
    }

    /// Returns the new size if it holds at once; otherwise an event will bring it.
    pub(crate) fn request_size(&mut self, size: Point) -> Option<Point> {
        if self.game_size.is_some() {
            return None;
        }
        let pixels = PhysicalSize::<f64>::from(size.map(|side| f64::from(side) * self.unit()));
        self.pixels = self.window().request_inner_size(pixels)?;
        Some(self.size())
    }

    /// The top left corner of the picture on the screen. Wayland does not tell.
    pub(crate) fn position(&self) -> Option<Point> {
        Some(self.window().inner_position().ok()?.to_logical::<i32>(self.unit()).into())
    }

    /// The width of the frame on the left, and its height at the top.
    pub(crate) fn frame(&self) -> Option<Point> {
        let outer = self.window().outer_position().ok()?.to_logical::<i32>(self.unit());
        Some(crate::picture::relative(self.position()?, outer.into()))
    }

    pub(crate) fn set_position(&self, position: Point) {
        let pixels = position.map(|side| f64::from(side) * self.unit());
        self.window().set_outer_position(PhysicalPosition::<f64>::from(pixels));
    }

    pub(crate) fn set_full_screen(&mut self, full: bool) {
        if self.bare_x11().is_none() {
            self.window().set_fullscreen(full.then_some(Fullscreen::Borderless(None)));
        } else if let Some(monitor) = self.window().current_monitor().filter(|_| full) {
            self.windowed_position = self.position();
            self.window().set_outer_position(monitor.position());
            _ = self.window().request_inner_size(monitor.size());
        } else if let Some(position) = self.windowed_position.take() {
            self.set_position(position);
        }
    }

    pub(crate) fn set_title(&self, title: &str) {
        self.window().set_title(&title.replace('\0', " "));
    }

    /// Only X11 has a title of its own for an icon.
    pub(crate) fn set_icon_title(&self, title: &str) {
        if let Some(x11) = &self.x11 {
            x11.set_icon_title(self.id(), title);
        }
    }

    pub(crate) fn set_visible(&self, visible: bool) {
        self.window().set_visible(visible);
        if visible && self.window().is_minimized() == Some(true) {
            self.window().set_minimized(false);
        }
    }

    pub(crate) fn iconify(&self) {
        self.window().set_minimized(true);
    }

    /// Puts the window above or below the others. Only X11 can do the latter.
    pub(crate) fn restack(&self, on_top: bool) {
        match &self.x11 {
            Some(x11) => x11.restack(self.id(), on_top),
            None if on_top => self.window().focus_window(),
            None => {}
        }
    }

    pub(crate) fn set_cursor(&self, cursor: i32) {
        let icon = cursor::icon(cursor);
        self.window().set_cursor_visible(icon.is_some());
        self.window().set_cursor(icon.unwrap_or_default());
    }

    pub(crate) fn warp_pointer(&self, point: Point) -> Result<(), Refusal> {
        let (window, stretch) = (self.window(), self.stretch());
        let pixel = PhysicalPosition::<f64>::from(
            [0, 1].map(|axis| f64::from(point[axis]) * stretch[axis]),
        );
        // Wayland moves only a pointer that is locked.
        let warped = window.set_cursor_position(pixel).or_else(|_| {
            window.set_cursor_grab(CursorGrabMode::Locked)?;
            let warped = window.set_cursor_position(pixel);
            window.set_cursor_grab(CursorGrabMode::None).and(warped)
        });
        warped.map_err(|error| format!("the window system will not move the pointer: {error}"))
    }
}
