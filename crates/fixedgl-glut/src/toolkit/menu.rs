//! Menus, as the program builds them.

use std::collections::BTreeMap;

use super::callback::Callback;
use crate::fonts::bitmap::BitmapFont;
use crate::report::Refusal;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Action {
    /// Calls the menu's callback with this.
    Value(i32),
    Submenu(i32),
}

pub(crate) struct Item {
    pub(crate) label: String,
    pub(crate) action: Action,
}

pub(crate) struct Menu {
    pub(crate) items: Vec<Item>,
    pub(super) callback: Callback,
    pub(crate) on_destroy: Option<Callback>,
    /// `None` leaves the choice to us.
    pub(crate) font: Option<&'static BitmapFont>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Choice {
    pub(super) menu: i32,
    pub(super) value: i32,
}

#[derive(Default)]
pub(crate) struct Menus {
    all: BTreeMap<i32, Menu>,
    made: i32,
    pub(crate) current: i32,
    pub(crate) status_callback: Option<Callback>,
}

impl Menu {
    /// The index of the item that GLUT numbers from 1.
    pub(crate) fn index(&self, number: i32) -> Result<usize, Refusal> {
        let count = self.items.len();
        match usize::try_from(number) {
            Ok(number) if (1..=count).contains(&number) => Ok(number - 1),
            _ => Err(format!("there is no item {number} in the current menu, which has {count}")),
        }
    }
}

impl Menus {
    pub(crate) fn create(&mut self, callback: Callback) -> i32 {
        self.made += 1;
        self.all.insert(self.made, Menu { items: vec![], callback, on_destroy: None, font: None });
        self.current = self.made;
        self.made
    }

    pub(super) fn get(&self, id: i32) -> Option<&Menu> {
        self.all.get(&id)
    }

    /// The entry that a path such as `Colour/Red` or `#2/#1` names. A label may hold `/` itself.
    pub(super) fn find(&self, menu: i32, path: &str) -> Option<Choice> {
        (1..).zip(&self.get(menu)?.items).find_map(|(number, item)| {
            let names = [item.label.trim().to_owned(), format!("#{number}")];
            names.iter().find_map(|name| {
                let (start, rest) = path.trim().split_at_checked(name.len())?;
                match item.action {
                    _ if !start.eq_ignore_ascii_case(name) => None,
                    Action::Value(value) => rest.is_empty().then_some(Choice { menu, value }),
                    Action::Submenu(inner) => self.find(inner, rest.trim().strip_prefix('/')?),
                }
            })
        })
    }

    /// For a message.
    pub(super) fn labels(&self, menu: i32) -> String {
        let label = |item: &Item| match item.action {
            Action::Value(_) => format!("{:?}", item.label),
            Action::Submenu(_) => format!("{:?} (a submenu)", item.label),
        };
        let items = self.get(menu).into_iter().flat_map(|menu| &menu.items);
        items.map(label).collect::<Vec<_>>().join(", ")
    }

    pub(super) fn remove(&mut self, id: i32) -> Option<Menu> {
        self.all.remove(&id)
    }

    pub(super) fn first(&self) -> Option<i32> {
        self.all.keys().next().copied()
    }

    pub(crate) fn menu(&mut self, id: i32) -> Result<&mut Menu, Refusal> {
        self.all.get_mut(&id).ok_or_else(|| format!("there is no menu {id}"))
    }

    pub(crate) fn current(&mut self) -> Result<&mut Menu, Refusal> {
        let menu = self.all.get_mut(&self.current);
        menu.ok_or_else(|| "there is no current menu: call glutCreateMenu first".into())
    }

    pub(crate) fn set_current(&mut self, id: i32) -> Result<&mut Menu, Refusal> {
        self.menu(id)?;
        self.current = id;
        self.current()
    }
}
