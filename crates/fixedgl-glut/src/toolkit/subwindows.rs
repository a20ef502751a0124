//! Laying subwindows over their top-level window: on the GPU for the screen, and on the CPU for a
//! screenshot.

use fixedgl::__private::Inset;

use super::state::Toolkit;
use crate::picture::{Layer, flatten};

impl Toolkit {
    /// The subwindows of `parent` that are not hidden, and theirs, from the bottom up.
    fn shown_within(&self, parent: i32) -> Vec<i32> {
        let shown = self.children(parent).into_iter().filter(|id| !self.windows[id].hidden);
        shown.flat_map(|id| [vec![id], self.shown_within(id)].concat()).collect()
    }

    /// Its left, top, right and bottom edge, in its top-level window.
    fn edges(&self, id: i32) -> [i32; 4] {
        let ([x, y], [width, height]) = (self.origin(id), self.windows[&id].canvas.size());
        [x, y, x.saturating_add(width), y.saturating_add(height)]
    }

    /// Makes sure that [`insets`](Self::insets) finds each front buffer.
    pub(super) fn share_front_buffers(&mut self, top: i32) {
        for id in self.shown_within(top) {
            let Ok(window) = self.window(id) else { continue };
            // With multisampling it is a copy, which reading the back buffer overwrites.
            if window.last_front.shared.is_none() || window.canvas.format().samples > 1 {
                window.last_front.shared = window.canvas.front_buffer();
            }
        }
    }

    pub(super) fn insets(&self, top: i32) -> Vec<Inset<'_>> {
        let common = |[a, b, c, d]: [i32; 4], [e, f, g, h]: [i32; 4]| {
            [a.max(e), b.max(f), c.min(g), d.min(h)]
        };
        let inset = |id| {
            let front = self.windows[&id].last_front.shared.as_ref()?;
            let visible = self.lineage(id).map(|(id, _)| self.edges(id)).reduce(common)?;
            Some(Inset { front, edges: self.edges(id), visible })
        };
        self.shown_within(top).into_iter().filter_map(inset).collect()
    }

    pub(super) fn subwindow_layers(&mut self, parent: i32) -> Vec<Layer> {
        let children = self.children(parent);
        let layer = |id| {
            let inner = self.subwindow_layers(id);
            let window = self.windows.get_mut(&id).filter(|window| !window.hidden)?;
            let picture = window.last_front.picture.get_or_insert_with(|| window.canvas.picture());
            Some(Layer { at: window.position, picture: flatten(picture.clone(), &inner) })
        };
        children.into_iter().filter_map(layer).collect()
    }
}
