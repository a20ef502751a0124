//! The thread's open windows, and the events that wait for them.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::mem::ManuallyDrop;
use std::rc::{Rc, Weak};
use std::time::{Duration, Instant};

use fixedgl::host::ContextError;

use super::pane::Pane;
use crate::backend::{open_display, open_for_script, own_loop};
use crate::error::Error;
use crate::input::Event;
use crate::platform::{Event as Native, MainLoop, Next, Platform};
use crate::playback::Presses;
use crate::report::stop;
use crate::screenshot::IS_FOR_FILE;
use crate::toolkit::try_with;
use crate::{clock, playback};

/// A window that is never polled keeps only its latest events.
const MOST_EVENTS: usize = 4096;

#[derive(Default)]
struct Hub {
    platform: Option<Rc<dyn Platform>>,
    /// The oldest first.
    panes: Vec<Weak<Pane>>,
    windows_made: i32,
    events: VecDeque<(i32, Event)>,
    presses: Presses,
}

thread_local! {
    // Never dropped, and boxed, for the same reasons as GLUT's toolkit.
    static HUB: ManuallyDrop<Box<RefCell<Hub>>> = ManuallyDrop::default();
}

fn with<R>(work: impl FnOnce(&mut Hub) -> R) -> R {
    HUB.with(|hub| work(&mut hub.borrow_mut()))
}

/// Whether it asks for a screenshot.
pub(super) fn read_environment() -> Result<bool, Error> {
    fixedgl::host::log_to_stderr();
    fixedgl::__private::warn_of_unknown_variables();
    Ok(playback::start().map_err(ContextError::Setting)?)
}

/// The platform, which is GLUT's too: none with a display for a screenshot.
pub(super) fn connect() -> Result<Rc<dyn Platform>, Error> {
    if let Some(platform) = with(|hub| hub.platform.clone()) {
        return Ok(platform);
    }
    let is_scripted = read_environment()?;
    let open = || if is_scripted { Ok(open_for_script()) } else { open_display(None) };
    let connected = try_with(|toolkit| {
        toolkit.settings.read_environment()?;
        Ok(toolkit.connect(open))
    });
    let platform = connected.map_err(ContextError::Setting)??;
    clock::now();
    own_loop::begin();
    with(|hub| hub.platform = Some(platform.clone()));
    Ok(platform)
}

/// GLUT's numbers count up from 1, and the platform must tell ours from them.
pub(super) fn next_id() -> i32 {
    const FIRST: i32 = 1 << 20;
    with(|hub| {
        hub.windows_made += 1;
        FIRST + hub.windows_made
    })
}

/// `pane` is current.
pub(super) fn add(pane: Pane) -> Rc<Pane> {
    let (id, pane) = (pane.id, Rc::new(pane));
    with(|hub| hub.panes.push(Rc::downgrade(&pane)));
    fixedgl::host::on_flush(move || find(id).iter().for_each(|pane| show(pane, false)));
    pane
}

pub(super) fn remove(pane: &Rc<Pane>) {
    with(|hub| {
        hub.panes.retain(|other| other.as_ptr() != Rc::as_ptr(pane));
        hub.events.retain(|event| event.0 != pane.id);
    });
}

fn panes() -> Vec<Rc<Pane>> {
    with(|hub| hub.panes.iter().filter_map(Weak::upgrade).collect())
}

fn find(id: i32) -> Option<Rc<Pane>> {
    panes().into_iter().find(|pane| pane.id == id)
}

/// The window that a screenshot shows and `FIXEDGL_KEYS` goes to: the first one in view.
fn main_pane() -> Option<Rc<Pane>> {
    panes().into_iter().min_by_key(|pane| pane.status.get().is_hidden)
}

/// Passes on a new front buffer, to the screen or to the screenshot.
pub(super) fn show(pane: &Pane, is_swap: bool) {
    let is_scripted = playback::is_active();
    pane.change(|status| status.has_picture = true);
    if is_scripted && IS_FOR_FILE || pane.status.get().is_hidden {
    } else if is_swap || is_scripted {
        pane.present();
    } else if let Ok(mut pace) = pane.pace.try_borrow_mut() {
        pace.show_flush(&*pane.native, &pane.canvas);
    }
    if is_scripted && main_pane().is_some_and(|main| main.id == pane.id) {
        playback::show(|| pane.canvas.picture(), is_swap);
    } else if is_swap && !is_scripted {
        own_loop::end_frame();
    }
}

pub(super) fn queue(id: i32, events: impl IntoIterator<Item = Event>) {
    for event in events {
        with(|hub| {
            if hub.events.len() == MOST_EVENTS {
                hub.events.pop_front();
            }
            hub.events.push_back((id, event));
        });
    }
}

/// The next event of one window, or with `None` of any, waiting up to `timeout` for one.
pub(super) fn next_event(window: Option<i32>, timeout: Option<Duration>) -> Option<(i32, Event)> {
    let take = || {
        with(|hub| {
            let is_wanted = |event: &(i32, _)| window.is_none_or(|id| id == event.0);
            hub.events.remove(hub.events.iter().position(is_wanted)?)
        })
    };
    let deadline = timeout.and_then(|timeout| Instant::now().checked_add(timeout));
    let mut left = timeout.filter(|_| deadline.is_some());
    loop {
        if let Some(event) = take() {
            return Some(event);
        }
        collect(left);
        left = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
        if left.is_some_and(|left| left.is_zero() || playback::is_active()) {
            return take();
        }
    }
}

/// All the events that have come, waiting up to `timeout` for one.
pub(super) fn all_events(timeout: Option<Duration>) -> Vec<(i32, Event)> {
    let first = match with(|hub| hub.events.is_empty()) {
        true => next_event(None, timeout),
        false => {
            collect(Some(Duration::ZERO));
            None
        }
    };
    with(|hub| first.into_iter().chain(hub.events.drain(..)).collect())
}

/// Queues what the script or the platform has, after waiting up to `timeout`. It may be nothing.
fn collect(timeout: Option<Duration>) {
    if timeout.is_none() && main_pane().is_none() {
        stop("the program waits for an event, and has no window");
    }
    if playback::is_active() {
        // Until there is a window, the script's input has nowhere to go.
        let Some(main) = main_pane() else {
            playback::skip(timeout.unwrap_or_default());
            return;
        };
        let events = playback::wait(timeout);
        if events.is_empty() && timeout.is_none() {
            // The screenshot is written, and an exit handler is waiting.
            return queue(main.id, [Event::CloseRequested]);
        }
        return queue_scripted(&main, events);
    }
    let Some(platform) = with(|hub| hub.platform.clone()) else {
        return own_loop::sleep(timeout.unwrap_or_default());
    };
    let timeout = with(|hub| hub.presses.limit(timeout));
    if own_loop::pump(&*platform, timeout, &Receiver).is_err() {
        stop("the connection to the display was lost");
    }
    let pressed = with(|hub| hub.presses.take_due());
    main_pane().inspect(|main| queue_scripted(main, pressed));
}

fn queue_scripted(pane: &Pane, events: Vec<Event>) {
    events.iter().for_each(|event| pane.held.borrow_mut().follow(*event));
    queue(pane.id, events);
}

struct Receiver;

impl MainLoop for Receiver {
    fn receive(&self, window: i32, event: Native) {
        if let Some(pane) = find(window) {
            queue(window, pane.receive(event));
        } else if window == 0 {
            with(|hub| hub.presses.add(event));
        }
    }

    fn turn(&self) -> Next {
        Next::Stop
    }

    /// The program is inside its call, and waits as it would on the system's own functions.
    fn turn_while_held(&self) -> Option<Duration> {
        None
    }
}
