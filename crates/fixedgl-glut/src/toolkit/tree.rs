//! The tree of windows: the current one, parents, children and what lies where.

use std::rc::Rc;

use super::state::Toolkit;
use super::window::Window;
use crate::constants::*;
use crate::platform::NativeWindow;
use crate::point::{Point, contains, relative};
use crate::report::Refusal;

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

    /// The window that a screenshot shows and `FIXEDGL_KEYS` goes to: the first one in view.
    pub(crate) fn main_window(&self) -> i32 {
        let top_level = self.windows.iter().filter(|(_, window)| window.parent == 0);
        let best = top_level.min_by_key(|&(&id, window)| (id != self.game_window, window.hidden));
        best.map_or(0, |(&id, _)| id)
    }

    /// The platform's window that holds `id`.
    pub(crate) fn native_window(&self, id: i32) -> Result<Rc<dyn NativeWindow>, Refusal> {
        let native = self.lineage(id).find_map(|(_, window)| window.native.clone());
        native.ok_or_else(|| format!("there is no window {id}"))
    }
}
