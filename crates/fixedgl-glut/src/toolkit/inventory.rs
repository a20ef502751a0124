//! The kinds of input that a program listens to, as lines of the journal.

use super::menu::Action;
use super::state::Toolkit;

/// Menus may hold one another in a circle.
const DEEPEST_MENU: usize = 8;
const MOST_LINES: usize = 1000;

impl Toolkit {
    pub(super) fn inventory(&self) -> Vec<String> {
        let (mut lines, main) = (Vec::new(), self.main_window());
        lines.extend(self.reads_modifiers.then(|| "modifiers".to_owned()));
        for (&id, window) in &self.windows {
            if self.top_level(id) != main {
                lines.push("other-window".into());
                continue;
            }
            let ([x, y], [width, height]) = (self.origin(id), window.canvas.size());
            lines.push(format!("window {id} {x} {y} {width} {height}"));
            lines.extend(window.callbacks.keys().map(|slot| format!("callback {id} {slot:?}")));
            for (button, &menu) in &window.menus {
                self.list_entries(menu, &format!("menu {id} {button} "), "", 0, &mut lines);
            }
        }
        lines
    }

    /// Each entry's line is `start`, its position, a space and its labels.
    fn list_entries(
        &self,
        menu: i32,
        start: &str,
        labels: &str,
        depth: usize,
        lines: &mut Vec<String>,
    ) {
        let items = self.menus.get(menu).into_iter().flat_map(|menu| &menu.items);
        for (number, item) in (1..).zip(items) {
            let (start, labels) = (format!("{start}#{number}"), format!("{labels}{}", item.label));
            match item.action {
                _ if lines.len() >= MOST_LINES || depth == DEEPEST_MENU => {}
                Action::Value(_) => {
                    lines.push(format!("{start} {}", labels.replace(char::is_control, " ")));
                }
                Action::Submenu(inner) => {
                    self.list_entries(inner, &(start + "/"), &(labels + "/"), depth + 1, lines);
                }
            }
        }
    }
}
