//! From front buffers to the screen, or to the screenshot.

use fixedgl::host;

use super::state::Toolkit;
use super::window::{LastFront, Window};
use crate::clock;
use crate::picture::flatten;
use crate::screenshot::{IS_FOR_FILE, journal};

/// What made a front buffer new.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cause {
    Swap,
    Flush,
}

impl Toolkit {
    /// Notes that the top-level window that holds `id` no longer looks as it should.
    pub(crate) fn damage(&mut self, id: i32) {
        if let Ok(top) = self.window(self.top_level(id)) {
            top.needs_present = true;
        }
    }

    /// Swaps the buffers of the current window, which has two.
    pub(crate) fn swap_buffers(&mut self) {
        let id = self.current_window;
        // A program that animates in a loop of its own never lets the main loop end a frame.
        if self.screenshot.as_ref().is_some_and(|screenshot| screenshot.shown.contains(&id)) {
            self.end_turn();
        }
        host::swap_buffers();
        self.show_front_buffer(id, Cause::Swap);
    }

    /// Passes on a new front buffer, whose context is current. With subwindows that waits for the
    /// end of the turn, so that they all change at once.
    pub(super) fn show_front_buffer(&mut self, id: i32, cause: Cause) {
        let Ok(window) = self.window(id) else { return };
        window.last_front = LastFront::default();
        let alone = window.parent == 0 && self.children(id).is_empty();
        self.damage(id);
        if let Some(screenshot) = &mut self.screenshot
            && !screenshot.shown.contains(&id)
        {
            screenshot.shown.push(id);
        }
        if !alone {
            return;
        }
        let is_plain = cause == Cause::Flush && self.popup.is_none() && self.screenshot.is_none();
        match self.windows.get_mut(&id) {
            Some(window) if is_plain && !window.hidden => present_flush(window),
            _ => self.present(id),
        }
    }

    /// Brings every real window up to date, and counts a frame of the screenshot.
    pub(super) fn end_turn(&mut self) {
        for id in self.children(0) {
            if self.windows[&id].needs_present {
                self.present(id);
            }
        }
        self.queue_script();
        if self.screenshot.as_ref().is_some_and(|screenshot| screenshot.has_journal) {
            journal::list_inputs(self.inventory());
        }
        if self.screenshot.as_mut().is_some_and(|screenshot| screenshot.count_turn()) {
            self.present(self.main_window());
            if let Some(screenshot) = &self.screenshot {
                screenshot.finish("glutSwapBuffers");
            }
        }
        self.queue_script();
        clock::step();
    }

    /// Queues what `FIXEDGL_KEYS` does next, unless it is waiting.
    pub(super) fn queue_script(&mut self) {
        let main = self.main_window();
        if let Some(screenshot) = &mut self.screenshot {
            self.events.extend(screenshot.script.take_due().into_iter().map(|event| (main, event)));
        }
    }

    fn present(&mut self, id: i32) {
        let popup = self.popup.as_ref().filter(|popup| popup.top_level == id);
        let menus: Vec<_> = popup.into_iter().flat_map(|it| it.layers(&self.menus)).collect();
        let Ok(window) = self.window(id) else { return };
        window.needs_present = false;
        let (canvas, native) = (window.canvas.clone(), window.native.clone());
        let shown_in = native.filter(|_| !window.hidden);
        let is_for_file = IS_FOR_FILE && self.screenshot.is_some();
        if is_for_file && id == self.main_window() {
            let layers = [self.subwindow_layers(id), menus].concat();
            self.screenshot.iter().for_each(|it| it.keep(flatten(canvas.picture(), &layers)));
        } else if let Some(native) = shown_in.filter(|_| !is_for_file) {
            self.share_front_buffers(id);
            canvas.visit(|| native.present(canvas.native(), &self.insets(id), &menus));
        }
    }
}

fn present_flush(Window { native, canvas, pace, needs_present, .. }: &mut Window) {
    let Some(native) = native else { return };
    *needs_present = false;
    pace.show_flush(&**native, canvas);
}
