//! What an X server would keep: the windows, and the events that wait.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::rc::Rc;

use fixedgl::args::Integer;
use fixedgl_glut::__private::own_loop;
use fixedgl_glut::Format;
use fixedgl_glut::window::{FullScreen, Options, Window};
use fixedgl_runtime::{Plain, Ptr};

use super::declared::*;
use super::screen::{ROOT, mode, screen_size};
use crate::arguments::long;
use crate::lasting::lasting;
use crate::opening::open_beside;

/// A program that takes no events loses those after these.
const MOST_EVENTS: usize = 10_000;

#[derive(Clone, Default)]
pub(super) struct Pane {
    pub(super) display: Ptr<Display>,
    pub(super) parent: u64,
    pub(super) visual: Ptr<Visual>,
    pub(super) place: [i32; 2],
    pub(super) size: [i32; 2],
    pub(super) border: i32,
    pub(super) title: String,
    /// The events that the program wants.
    pub(super) selected: i64,
    /// Those that grabs of the keyboard and of the pointer add.
    pub(super) grabbed: [i64; 2],
    pub(super) is_mapped: bool,
    /// The window manager leaves it alone, so it has no frame.
    pub(super) is_unmanaged: bool,
    pub(super) is_placed: bool,
    pub(super) has_fixed_size: bool,
    pub(super) wants_full_screen: bool,
    pub(super) hears_of_closing: bool,
    pub(super) hides_cursor: bool,
    pub(super) native: Option<Rc<Window>>,
}

#[derive(Default)]
pub(super) struct Server {
    pub(super) panes: BTreeMap<u64, Pane>,
    pub(super) events: VecDeque<XEvent>,
    pub(super) contexts: BTreeMap<GLXContext, Format>,
    pub(super) current: (u64, GLXContext),
    /// The modifiers and the buttons that are down.
    pub(super) state: u32,
    pub(super) keys: BTreeSet<u8>,
    pub(super) pointer: [i32; 2],
    /// Whether a key that is held repeats, and whether it seems to come up between.
    pub(super) stops_repeats: bool,
    pub(super) shows_repeats: bool,
    last_id: u64,
}

lasting! {
    pub(super) fn server() -> Server = Server::default();
}

/// The number of a window, an atom or the like, from whatever type the program keeps it in.
pub(super) fn id(number: impl Integer) -> u64 {
    long(number) as u64
}

pub(super) fn new_id() -> u64 {
    let mut server = server().borrow_mut();
    server.last_id += 1;
    0x20_0000 + server.last_id
}

/// A copy of what is known of a window.
pub(super) fn pane(window: u64) -> Option<Pane> {
    server().borrow().panes.get(&window).cloned()
}

/// Returns 1, as Xlib's requests do.
pub(super) fn change(window: u64, change: impl FnOnce(&mut Pane)) -> i32 {
    server().borrow_mut().panes.get_mut(&window).map(change);
    1
}

/// The windows that are `wanted`, the oldest first.
pub(super) fn find_panes(wanted: impl Fn(&Pane) -> bool) -> Vec<u64> {
    server().borrow().panes.iter().filter(|(_, pane)| wanted(pane)).map(|(id, _)| *id).collect()
}

pub(super) fn top_level(window: u64) -> u64 {
    pane(window).filter(|it| it.parent != ROOT).map_or(window, |it| top_level(it.parent))
}

pub(super) fn enqueue(event: impl Plain) {
    let events = &mut server().borrow_mut().events;
    events.extend((events.len() < MOST_EVENTS).then(|| XEvent::holding(event)));
}

/// Queues an event whose kind has only these fields, if its window wants it.
pub(super) fn notify(window: u64, mask: i64, kind: i32) {
    let Some(Pane { display, .. }) = pane(window).filter(|it| it.selected & mask != 0) else {
        return;
    };
    let any = XAnyEvent { r#type: kind, display, window, ..XAnyEvent::ZERO };
    match mask {
        StructureNotifyMask => enqueue(XMapEvent { window, ..XEvent::holding(any).xmap }),
        _ => enqueue(any),
    }
}

pub(super) fn notify_configured(window: u64) {
    let wanting = pane(window).filter(|it| it.selected & StructureNotifyMask != 0);
    let Some(Pane { display, place: [x, y], size: [width, height], .. }) = wanting else { return };
    let (r#type, event) = (ConfigureNotify, window);
    enqueue(XConfigureEvent {
        r#type,
        display,
        event,
        window,
        x,
        y,
        width,
        height,
        ..XConfigureEvent::ZERO
    });
}

pub(super) fn notify_exposed(window: u64) {
    let wanting = pane(window).filter(|it| it.is_mapped && it.selected & ExposureMask != 0);
    let Some(Pane { display, size: [width, height], .. }) = wanting else { return };
    enqueue(XExposeEvent { r#type: Expose, display, window, width, height, ..XExposeEvent::ZERO });
}

impl Pane {
    fn full_screen(&self) -> FullScreen {
        let covers = self.is_unmanaged && self.size[0] >= mode()[0] && self.size[1] >= mode()[1];
        match covers {
            true if self.size == screen_size() => FullScreen::Desktop,
            true => FullScreen::Stretched,
            // A C program under a screenshot has no window manager to ask.
            false if self.wants_full_screen && !own_loop::is_scripted() => FullScreen::Desktop,
            false => FullScreen::Off,
        }
    }
}

/// Gives a window a real one with this format. If that fails, the log says why.
pub(super) fn realise(window: u64, format: Format) -> Option<Rc<Window>> {
    let (own, top) = (pane(window)?, pane(top_level(window))?);
    if let Some(native) = own.native {
        own_loop::set_format(&native, format);
        return Some(native);
    }
    let options = Options::new(&top.title, own.size[0], own.size[1])
        .format(format)
        .visible(own.is_mapped)
        .resizable(!top.has_fixed_size)
        .decorated(!top.is_unmanaged)
        .full_screen(own.full_screen());
    let is_placed = top.is_placed || top.is_unmanaged;
    let options = if is_placed { options.position(top.place[0], top.place[1]) } else { options };
    let other = server().borrow().panes.values().find_map(|pane| pane.native.clone());
    let native = open_beside(&options, other.as_ref())?;
    native.set_cursor_visible(!own.hides_cursor);
    change(window, |pane| pane.native = Some(native.clone()));
    follow_size(window, native.size());
    Some(native)
}

/// Takes a window's new size, and tells the program.
pub(super) fn follow_size(window: u64, size: [i32; 2]) {
    if pane(window).is_some_and(|pane| pane.size != size) {
        change(window, |pane| pane.size = size);
        notify_configured(window);
        notify_exposed(window);
    }
}

pub(super) fn apply_full_screen(window: u64) {
    let Some(own) = pane(window) else { return };
    own.native.as_ref().inspect(|native| native.set_full_screen(own.full_screen()));
}
