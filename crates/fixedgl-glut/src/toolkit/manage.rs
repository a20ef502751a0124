//! Making, resizing and removing windows.

use fixedgl::host;

use super::present::Cause;
use super::state::{Toolkit, try_with};
use super::window::Window;
use crate::canvas::{Canvas, Sharing};
use crate::constants::*;
use crate::platform::{NativeWindow, WindowRequest};
use crate::point::Point;
use crate::report::Refusal;
use crate::screenshot::IS_FOR_FILE;

impl Toolkit {
    /// Makes a top-level window the current one. In game mode it fills the screen, whatever its size.
    pub(crate) fn create_window(
        &mut self,
        title: &str,
        size: Point,
        game_mode: bool,
    ) -> Result<i32, Refusal> {
        let format = self.settings.format()?;
        let position = self.settings.window_position(|| self.screen_size()).filter(|_| !game_mode);
        let iconic = std::mem::take(&mut self.settings.iconic);
        let decorated = self.settings.mode & (GLUT_BORDERLESS | GLUT_CAPTIONLESS) == 0;
        let id = self.windows_made + 1;
        let request = WindowRequest {
            id,
            title,
            size,
            position,
            decorated,
            iconic,
            game_mode,
            resizable: true,
            visible: true,
            has_own_loop: false,
        };
        let native = self.platform()?.create_window(&request).map_err(|error| error.to_string())?;

        self.add_window(0, &*native, position.unwrap_or_default(), size)?;
        let window = self.window(id)?;
        // A single buffer is shown at glFlush, which must not wait.
        native.set_vsync(window.canvas.native(), format.double_buffer);
        window.native = Some(native);
        Ok(id)
    }

    /// Makes a window with a context of its own the current one. `native` is the one that holds it.
    pub(crate) fn add_window(
        &mut self,
        parent: i32,
        native: &dyn NativeWindow,
        position: Point,
        size: Point,
    ) -> Result<i32, Refusal> {
        let shares = self.settings.option(GLUT_RENDERING_CONTEXT) == GLUT_USE_CURRENT_CONTEXT;
        let partner = self.windows.get(&self.current_window).or(self.windows.values().next());
        let sharing = match partner {
            Some(other) if shares && self.current_window != 0 => Sharing::Objects(&other.canvas),
            // All of them do, since a subwindow may share objects with any.
            Some(other) if !IS_FOR_FILE || self.screenshot.is_none() => {
                Sharing::FrontBuffers(&other.canvas)
            }
            _ => Sharing::Nothing,
        };
        let format = self.settings.format()?.with_scale(self.scale_in(native));
        let canvas =
            Canvas::new(native, size, format, sharing).map_err(|error| error.to_string())?;
        self.windows_made += 1;
        let id = self.windows_made;
        host::on_flush(move || {
            _ = try_with(|toolkit| {
                toolkit.show_front_buffer(id, Cause::Flush);
                Ok(())
            });
        });
        let level = self.windows.values().map(|window| window.level + 1).max().unwrap_or(0);
        self.windows.insert(id, Window::new(parent, canvas, position, level));
        self.current_window = id;
        Ok(id)
    }

    /// The scale that a window or a subwindow should be drawn at, in this top-level window.
    pub(crate) fn scale_in(&self, native: &dyn NativeWindow) -> u32 {
        if self.settings.draws_at_full_resolution() { native.scale() } else { 1 }
    }

    /// Asks for a new size for the current window, which also ends full screen.
    pub(crate) fn request_size(&mut self, size: Point) -> Result<(), Refusal> {
        let window = self.current()?;
        let was_full = window.windowed_size.take().is_some();
        window.new_size = match &window.native {
            Some(native) => {
                if was_full {
                    native.leave_full_screen();
                }
                native.request_size(size).or(window.new_size)
            }
            None => Some(size),
        };
        Ok(())
    }

    pub(crate) fn set_full_screen(&mut self, full: bool) -> Result<(), Refusal> {
        let window = self.current()?;
        let native = window.native.as_ref().ok_or("a subwindow cannot fill the screen")?;
        match (full, window.windowed_size) {
            (true, None) => {
                window.windowed_size = Some(window.new_size.unwrap_or(window.canvas.size()));
                window.new_size = native.enter_full_screen().or(window.new_size);
                Ok(())
            }
            (false, Some(size)) => self.request_size(size),
            _ => Ok(()),
        }
    }

    /// From the parent's top left corner, or the screen's.
    pub(crate) fn position(&self, id: i32) -> Point {
        let real = |window: &Window| window.native.as_ref()?.position();
        self.windows.get(&id).map_or([0, 0], |window| real(window).unwrap_or(window.position))
    }

    pub(crate) fn warp_pointer(&mut self, point: Point) -> Result<(), Refusal> {
        self.current()?;
        let (top, origin) = (self.top_level(self.current_window), self.origin(self.current_window));
        let point = [0, 1].map(|axis| point[axis].saturating_add(origin[axis]));
        let moved = self.native_window(top)?.warp_pointer(point)?;
        self.events.extend(moved.map(|event| (top, event)));
        Ok(())
    }

    /// Removes a window, and returns what is to be dropped.
    pub(super) fn remove_window(&mut self, id: i32) -> Option<Window> {
        self.damage(id);
        let window = self.windows.remove(&id)?;
        for holder in [&mut self.current_window, &mut self.game_window] {
            if *holder == id {
                *holder = 0;
            }
        }
        Some(window)
    }
}
