//! Windows and subwindows: making, finding, moving and destroying them.
//!
//! A subwindow is ours alone, a picture laid over its parent's, as Wayland has no others.

use std::collections::BTreeMap;
use std::rc::Rc;

use fixedgl::host::{self, Picture};

use super::callback::{Callback, Slot};
use super::event::Event;
use super::present::Cause;
use super::{Toolkit, try_with, with};
use crate::canvas::{Canvas, Drawable};
use crate::desktop::{NativeWindow, WindowRequest};
use crate::glut::*;
use crate::picture::{Point, contains, relative};
use crate::report::Refusal;

pub(crate) struct Window {
    /// Zero for a top-level window.
    pub(crate) parent: i32,
    pub(crate) canvas: Rc<Canvas>,
    /// The real window of a top-level one, if there is a display.
    pub(crate) native: Option<NativeWindow>,
    /// From the parent's top left corner, or the screen's.
    pub(crate) position: Point,
    /// Among siblings, the highest lies on top.
    pub(crate) level: i64,
    /// The size to go back to, while the window fills the screen.
    pub(crate) windowed_size: Option<Point>,
    pub(crate) cursor: i32,
    pub(crate) ignores_key_repeat: bool,
    /// As GLX counts it.
    pub(crate) swap_interval: i32,
    pub(crate) callbacks: BTreeMap<Slot, Callback>,
    /// The menu on each mouse button that has one.
    pub(crate) menus: BTreeMap<i32, i32>,

    pub(crate) hidden: bool,
    pub(crate) iconified: bool,
    pub(super) covered: bool,
    /// What the program was told last; `None` until the main loop first sees the window.
    pub(super) reported_status: Option<i32>,

    pub(crate) new_size: Option<Point>,
    pub(crate) moved: bool,
    pub(crate) needs_display: bool,
    /// The real window is behind its front buffer, its subwindows or its menu.
    pub(super) needs_present: bool,
    /// A subwindow's front buffer, until that changes.
    pub(super) picture: Option<Picture>,
}

impl Toolkit {
    pub(crate) fn window(&mut self, id: i32) -> Result<&mut Window, Refusal> {
        self.windows.get_mut(&id).ok_or_else(|| format!("there is no window {id}"))
    }

    pub(crate) fn current(&mut self) -> Result<&mut Window, Refusal> {
        let window = self.windows.get_mut(&self.current_window);
        window.ok_or_else(|| "there is no current window: call glutCreateWindow first".into())
    }

    pub(crate) fn set_current(&mut self, id: i32) -> Result<(), Refusal> {
        self.window(id)?.canvas.make_current();
        self.current_window = id;
        Ok(())
    }

    /// The window, its parent, and so on.
    pub(super) fn lineage(&self, id: i32) -> impl Iterator<Item = (i32, &Window)> {
        let find = |id| Some((id, self.windows.get(&id)?));
        std::iter::successors(find(id), move |(_, window)| find(window.parent))
    }

    pub(crate) fn top_level(&self, id: i32) -> i32 {
        self.lineage(id).last().map_or(0, |(id, _)| id)
    }

    /// Where a window starts within its top-level window.
    pub(super) fn origin(&self, id: i32) -> Point {
        let subwindows = self.lineage(id).filter(|(_, window)| window.parent != 0);
        subwindows.fold([0, 0], |sum, (_, window)| {
            [0, 1].map(|axis| window.position[axis].saturating_add(sum[axis]))
        })
    }

    /// From the bottom up.
    pub(crate) fn children(&self, parent: i32) -> Vec<i32> {
        let mut children: Vec<i32> = self.windows.keys().copied().collect();
        children.retain(|id| self.windows[id].parent == parent);
        children.sort_by_key(|id| self.windows[id].level);
        children
    }

    /// The innermost window at `point` of window `id`.
    pub(super) fn window_at(&self, id: i32, point: Point) -> Option<i32> {
        let window = self.windows.get(&id)?;
        if window.hidden || !contains(window.canvas.size(), point) {
            return None;
        }
        let inside = |child| self.window_at(child, relative(point, self.windows[&child].position));
        self.children(id).into_iter().rev().find_map(inside).or(Some(id))
    }

    /// What the window status callback should hear.
    pub(super) fn status(&self, id: i32) -> i32 {
        if self.lineage(id).any(|(_, window)| window.hidden || window.iconified) {
            GLUT_HIDDEN
        } else if self.lineage(id).any(|(_, window)| window.covered) {
            GLUT_FULLY_COVERED
        } else {
            GLUT_FULLY_RETAINED
        }
    }

    /// Makes a top-level window the current one. In game mode it fills the screen, whatever its size.
    pub(crate) fn create_window(
        &mut self,
        title: &str,
        size: Point,
        game_mode: bool,
    ) -> Result<i32, Refusal> {
        let format = self.settings.format()?;
        let screen =
            if self.settings.far_margin == [None; 2] { [0, 0] } else { self.screen_size() };
        let position = self.settings.window_position(|| screen).filter(|_| !game_mode);
        let iconic = std::mem::take(&mut self.settings.iconic);
        let decorated = self.settings.mode & (GLUT_BORDERLESS | GLUT_CAPTIONLESS) == 0;
        let request = WindowRequest { title, size, position, decorated, iconic, game_mode };
        let native = self.desktop.as_mut().map(|desktop| desktop.create_window(&request));
        let native = native.transpose().map_err(|error| error.to_string())?;

        let drawable = native.as_ref().map(NativeWindow::drawable);
        let id = self.add_window(0, drawable, position.unwrap_or_default(), size)?;
        let window = self.window(id)?;
        if let Some(native) = &native {
            // A single buffer is shown at glFlush, which must not wait.
            native.wait_for_refresh(&window.canvas, format.double_buffer);
        }
        window.native = native;
        Ok(id)
    }

    pub(crate) fn add_window(
        &mut self,
        parent: i32,
        drawable: Option<Rc<Drawable>>,
        position: Point,
        size: Point,
    ) -> Result<i32, Refusal> {
        let shares = self.settings.option(GLUT_RENDERING_CONTEXT) == GLUT_USE_CURRENT_CONTEXT;
        let share = self.windows.get(&self.current_window).filter(|_| shares);
        let canvas =
            Canvas::new(drawable, size, self.settings.format()?, share.map(|it| &*it.canvas))
                .map_err(|error| error.to_string())?;
        self.windows_made += 1;
        let id = self.windows_made;
        host::on_flush(move || {
            _ = try_with(|toolkit| {
                toolkit.show_front_buffer(id, Cause::Flush);
                Ok(())
            });
        });
        let window = Window {
            parent,
            canvas,
            native: None,
            position,
            level: self.windows.values().map(|window| window.level + 1).max().unwrap_or(0),
            windowed_size: None,
            cursor: GLUT_CURSOR_INHERIT,
            ignores_key_repeat: false,
            swap_interval: 1,
            callbacks: BTreeMap::new(),
            menus: BTreeMap::new(),
            hidden: false,
            iconified: false,
            covered: false,
            reported_status: None,
            new_size: Some(size),
            moved: true,
            needs_display: true,
            needs_present: false,
            picture: None,
        };
        self.windows.insert(id, window);
        self.current_window = id;
        Ok(id)
    }

    /// Asks for a new size for the current window, which also ends full screen.
    pub(crate) fn request_size(&mut self, size: Point) -> Result<(), Refusal> {
        let window = self.current()?;
        let was_full = window.windowed_size.take().is_some();
        window.new_size = match &mut window.native {
            Some(native) => {
                if was_full {
                    native.set_full_screen(false);
                }
                native.request_size(size).or(window.new_size)
            }
            None => Some(size),
        };
        Ok(())
    }

    pub(crate) fn set_full_screen(&mut self, full: bool) -> Result<(), Refusal> {
        let window = self.current()?;
        if window.parent != 0 {
            return Err("a subwindow cannot fill the screen".into());
        }
        match (full, window.windowed_size) {
            (true, None) => {
                window.windowed_size = Some(window.new_size.unwrap_or(window.canvas.size()));
                match &mut window.native {
                    Some(native) => native.set_full_screen(true),
                    None => window.new_size = Some(crate::screenshot::SCREEN),
                }
                Ok(())
            }
            (false, Some(size)) => self.request_size(size),
            _ => Ok(()),
        }
    }

    /// From the parent's top left corner, or the screen's.
    pub(crate) fn position(&self, id: i32) -> Point {
        let real = |window: &Window| window.native.as_ref().and_then(NativeWindow::position);
        self.windows.get(&id).map_or([0, 0], |window| real(window).unwrap_or(window.position))
    }

    pub(crate) fn warp_pointer(&mut self, point: Point) -> Result<(), Refusal> {
        self.current()?;
        let (top, origin) = (self.top_level(self.current_window), self.origin(self.current_window));
        let point = [0, 1].map(|axis| point[axis].saturating_add(origin[axis]));
        match &self.window(top)?.native {
            Some(native) => native.warp_pointer(point)?,
            None => self.events.push_back((top, Event::PointerMoved(point))),
        }
        Ok(())
    }

    /// Makes the window current and returns its callback, if it has one that can be called now.
    fn enter(&mut self, id: i32, slot: Slot) -> Option<Callback> {
        let callback = self.windows.get(&id)?.callbacks.get(&slot)?.clone();
        self.set_current(id).ok().map(|()| callback)
    }

    /// Removes a window, and returns what is to be dropped.
    fn remove_window(&mut self, id: i32) -> Option<Window> {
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

/// Calls a window's callback, with that window current from then on. False if it has none.
pub(super) fn invoke(id: i32, slot: Slot, arguments: &[i32]) -> bool {
    with(|toolkit| toolkit.enter(id, slot)).map(|callback| callback.call(arguments)).is_some()
}

/// Runs `work`, then goes back to the window that was current, if that is still there.
pub(super) fn keeping_current(work: impl FnOnce()) {
    let before = with(|toolkit| toolkit.current_window);
    work();
    _ = with(|toolkit| toolkit.set_current(before));
}

/// Destroys a window and all that is in it, calling their close callbacks.
pub(crate) fn destroy(id: i32) {
    keeping_current(|| {
        // Taken first: a close callback may destroy its own window.
        let close = with(|toolkit| {
            let close = toolkit.enter(id, Slot::Close)?;
            toolkit.window(id).ok()?.callbacks.remove(&Slot::Close);
            Some(close)
        });
        if let Some(close) = close {
            close.call(&[]);
        }
        while let Some(child) = with(|toolkit| toolkit.children(id).pop()) {
            destroy(child);
        }
        if with(|toolkit| toolkit.popup.as_ref().is_some_and(|popup| popup.window == id)) {
            super::input::close_popup(None);
        }
        drop(with(|toolkit| toolkit.remove_window(id)));
    });
}
