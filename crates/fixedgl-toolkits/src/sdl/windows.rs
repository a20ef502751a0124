//! The open windows.

use std::rc::Rc;

use fixedgl_glut::__private::own_loop;
use fixedgl_glut::window::{Event, Window};

use crate::lasting::lasting;
use crate::screen;

/// Tells the version's own code of what has happened to a window.
pub(crate) type Listener = fn(&Window, Event);

lasting! {
    fn windows() -> Vec<(Rc<Window>, Listener)> = Vec::new();
}

pub(crate) fn add_window(window: Window, listener: Listener) -> Rc<Window> {
    let window = Rc::new(window);
    windows().borrow_mut().push((window.clone(), listener));
    window
}

/// The oldest first.
pub(crate) fn open_windows() -> Vec<Rc<Window>> {
    windows().borrow().iter().map(|(window, _)| window.clone()).collect()
}

pub(crate) fn close_window(window: Rc<Window>) {
    windows().borrow_mut().retain(|(other, _)| !Rc::ptr_eq(other, &window));
    screen::close(window);
}

pub(super) fn deliver(id: i32, event: Event) {
    let found = windows().borrow().iter().find(|(window, _)| own_loop::id(window) == id).cloned();
    if let Some((window, listener)) = found {
        listener(&window, event);
    }
}
