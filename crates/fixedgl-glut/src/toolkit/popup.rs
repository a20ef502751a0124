//! A menu on the screen: its layout, its picture, and how it follows the mouse.
//!
//! It lies over the window's picture and never outside it, so it works alike on every system.

use super::menu::{Action, Choice, Menu, Menus};
use crate::fonts::bitmap::{BitmapFont, HELVETICA_12, HELVETICA_18};
use crate::picture::{Layer, Sheet};
use crate::platform::{Event, Key};
use crate::point::MAX_SIDE;
use crate::point::{Point, contains, relative};

const BORDER: i32 = 2;
const PADDING: i32 = 8;
/// The width of the triangle that marks a submenu.
const ARROW: i32 = 5;
const EDGE: [u8; 4] = [96, 96, 104, 255];
/// Background and text.
const PLAIN: [[u8; 4]; 2] = [[238, 238, 240, 255], [20, 20, 24, 255]];
const HIGHLIGHTED: [[u8; 4]; 2] = [[48, 100, 200, 255], [255; 4]];

pub(super) enum Outcome {
    /// The event is the program's.
    Ignored,
    Used,
    Closed(Option<Choice>),
}

pub(super) struct Popup {
    /// The window that the menu is attached to.
    pub(super) window: i32,
    pub(super) top_level: i32,
    room: Point,
    /// The menu, then each submenu that is open.
    panes: Vec<Pane>,
    /// Where the opening click was, until the pointer leaves that spot or the button comes up.
    opened_at: Option<Point>,
    pointer: Point,
}

struct Pane {
    menu: i32,
    font: &'static BitmapFont,
    at: Point,
    size: Point,
    /// How much of a menu that is taller than the window is above the top.
    scroll: i32,
    highlighted: Option<usize>,
}

fn row_height(font: &BitmapFont) -> i32 {
    font.line_height + BORDER
}

fn full_size(menu: &Menu, font: &BitmapFont) -> Point {
    let text = menu.items.iter().map(|item| font.width_of(&item.label)).max().unwrap_or(0);
    let has_submenu = menu.items.iter().any(|item| matches!(item.action, Action::Submenu(_)));
    let arrow = if has_submenu { PADDING + ARROW } else { 0 };
    let rows = row_height(font).saturating_mul(menu.items.len() as i32);
    [text.min(MAX_SIDE) + arrow + 2 * (PADDING + BORDER), rows.saturating_add(2 * BORDER)]
}

impl Pane {
    /// Lays a menu out at `wanted`, or as near as the room allows. If there is more room on the
    /// other side of `flip_x`, it ends there instead.
    fn new(menus: &Menus, id: i32, room: Point, wanted: Point, flip_x: i32) -> Option<Self> {
        let menu = menus.get(id).filter(|menu| !menu.items.is_empty())?;
        let large = full_size(menu, &HELVETICA_18);
        let fits = large[0] <= room[0] && large[1] <= room[1];
        let font = menu.font.unwrap_or(if fits { &HELVETICA_18 } else { &HELVETICA_12 });
        let full = full_size(menu, font);
        let size = [0, 1].map(|axis| full[axis].min(room[axis]));
        let room_on_right = room[0].saturating_sub(wanted[0]);
        let flips = size[0] > room_on_right && flip_x > room_on_right;
        let wanted = [if flips { flip_x - size[0] } else { wanted[0] }, wanted[1]];
        let at = [0, 1].map(|axis| wanted[axis].clamp(0, room[axis] - size[axis]));
        Some(Self { menu: id, font, at, size, scroll: 0, highlighted: None })
    }

    fn row_top(&self, index: usize) -> i32 {
        BORDER + index as i32 * row_height(self.font) - self.scroll
    }

    /// Highlights the row at height `y`. A menu that is too tall slides as the pointer goes down
    /// it, so that every row can be reached.
    fn point_at(&mut self, menu: &Menu, y: i32) {
        let hidden = (full_size(menu, self.font)[1] - self.size[1]).max(0);
        let row = row_height(self.font);
        let share = f64::from(y - row) / f64::from((self.size[1] - 2 * row).max(1));
        self.scroll = (f64::from(hidden) * share.clamp(0.0, 1.0)) as i32;
        let index = usize::try_from((y + self.scroll - BORDER).div_euclid(row)).ok();
        self.highlighted = index.filter(|&index| index < menu.items.len());
    }

    fn picture(&self, menu: &Menu) -> Layer {
        let ([width, height], row) = (self.size, row_height(self.font));
        let mut sheet = Sheet::new(self.size, EDGE);
        sheet.fill([1, 1], [width - 2, height - 2], PLAIN[0]);
        for (index, item) in menu.items.iter().enumerate() {
            let top = self.row_top(index);
            if !(-row..height).contains(&top) {
                continue;
            }
            let [back, ink] = if self.highlighted == Some(index) { HIGHLIGHTED } else { PLAIN };
            sheet.fill([BORDER, top], [width - 2 * BORDER, row], back);
            self.font.paint(&mut sheet, [BORDER + PADDING, top], &item.label, ink);
            if let Action::Submenu(_) = item.action {
                for column in 0..ARROW {
                    let half = ARROW - 1 - column;
                    let x = width - BORDER - PADDING - ARROW + column;
                    sheet.fill([x, top + row / 2 - half], [1, 2 * half + 1], ink);
                }
            }
        }
        Layer { at: self.at, picture: sheet.finish() }
    }

    fn action(&self, menus: &Menus) -> Option<Action> {
        Some(menus.get(self.menu)?.items.get(self.highlighted?)?.action)
    }
}

impl Popup {
    /// `None` if the menu is gone or empty.
    pub(super) fn open(
        menus: &Menus,
        menu: i32,
        [window, top_level]: [i32; 2],
        room: Point,
        pointer: Point,
    ) -> Option<Self> {
        let panes = vec![Pane::new(menus, menu, room, pointer, pointer[0])?];
        Some(Self { window, top_level, room, panes, opened_at: Some(pointer), pointer })
    }

    pub(super) fn shows(&self, menu: i32) -> bool {
        self.panes.iter().any(|pane| pane.menu == menu)
    }

    pub(super) fn layers(&self, menus: &Menus) -> impl Iterator<Item = Layer> {
        self.panes.iter().filter_map(|pane| Some(pane.picture(menus.get(pane.menu)?)))
    }

    pub(super) fn handle(&mut self, menus: &Menus, event: Event) -> Outcome {
        match event {
            Event::PointerMoved(pointer) => {
                self.pointer = pointer;
                // A hand that shakes during the opening click chooses nothing.
                let near = |&start: &Point| {
                    relative(pointer, start).iter().all(|way| (-BORDER..=BORDER).contains(way))
                };
                self.opened_at = self.opened_at.filter(near);
                if self.opened_at.is_none() {
                    self.follow_pointer(menus);
                }
            }
            Event::Button { pressed: false, .. } if self.opened_at.take().is_some() => {}
            Event::Button { pressed, .. } => {
                let Some(depth) = self.follow_pointer(menus) else { return Outcome::Closed(None) };
                let pane = &self.panes[depth];
                if let (false, Some(Action::Value(value))) = (pressed, pane.action(menus)) {
                    return Outcome::Closed(Some(Choice { menu: pane.menu, value }));
                }
            }
            Event::Key { key: Key::ESCAPE, pressed: true, .. } => return Outcome::Closed(None),
            Event::Wheel { .. } => {}
            _ => return Outcome::Ignored,
        }
        Outcome::Used
    }

    /// Highlights the item under the pointer and opens its submenu. Returns which pane it is in.
    fn follow_pointer(&mut self, menus: &Menus) -> Option<usize> {
        let under = |pane: &Pane| contains(pane.size, relative(self.pointer, pane.at));
        let Some(depth) = self.panes.iter().rposition(under) else {
            self.panes.last_mut()?.highlighted = None;
            return None;
        };
        self.panes.truncate(depth + 1);
        let pane = &mut self.panes[depth];
        pane.point_at(menus.get(pane.menu)?, self.pointer[1] - pane.at[1]);
        if let (Some(Action::Submenu(id)), Some(index)) = (pane.action(menus), pane.highlighted) {
            let beside = [pane.at[0] + pane.size[0], pane.at[1] + pane.row_top(index) - BORDER];
            let submenu = Pane::new(menus, id, self.room, beside, pane.at[0]);
            self.panes.extend(submenu);
        }
        Some(depth)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::toolkit::callback::Callback;
    use crate::toolkit::menu::Item;

    fn menu_of(count: i32) -> Menus {
        let mut menus = Menus::default();
        menus.create(Callback::new(|_| {}));
        let item = |value| Item { label: format!("item {value}"), action: Action::Value(value) };
        menus.current().unwrap().items.extend((0..count).map(item));
        menus
    }

    fn release(popup: &mut Popup, menus: &Menus, at: Point) -> Option<i32> {
        popup.handle(menus, Event::PointerMoved(at));
        match popup.handle(menus, Event::Button { button: 0, pressed: false }) {
            Outcome::Closed(choice) => choice.map(|choice| choice.value),
            _ => None,
        }
    }

    #[test]
    fn every_item_of_a_menu_taller_than_its_window_can_be_chosen() {
        let menus = menu_of(60);
        let mut popup = Popup::open(&menus, 1, [1, 1], [300, 200], [0, 0]).unwrap();
        let mut chosen: Vec<_> =
            (0..200).filter_map(|y| release(&mut popup, &menus, [9, y])).collect();
        chosen.dedup();
        assert_eq!(chosen, Vec::from_iter(0..60));
    }

    #[test]
    fn the_opening_click_chooses_nothing_even_over_an_item() {
        let menus = menu_of(3);
        let mut popup = Popup::open(&menus, 1, [1, 1], [300, 200], [10, 190]).unwrap();
        assert_eq!(release(&mut popup, &menus, [12, 190]), None);
        assert_eq!(release(&mut popup, &menus, [12, 190]), Some(2));
    }

    #[test]
    fn a_menu_stays_inside_any_window() {
        let menus = menu_of(5);
        for (room, pointer) in [([1, 1], [0, 0]), ([300, 300], [299, 299]), ([50, 400], [-9, 900])]
        {
            let popup = Popup::open(&menus, 1, [1, 1], room, pointer).unwrap();
            let Layer { at: [x, y], picture } = popup.layers(&menus).next().unwrap();
            let far = [x + picture.width() as i32 - 1, y + picture.height() as i32 - 1];
            assert!(contains(room, [x, y]) && contains(room, far), "{room:?}");
        }
    }
}
