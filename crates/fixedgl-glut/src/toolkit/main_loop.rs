//! The main loop. A turn is: news of windows, input, timers, displays, and showing the result.

use std::panic::Location;
use std::rc::Rc;
use std::time::Duration;

use fixedgl::gl::{glFlush, glViewport};

use super::callback::{Callback, Slot};
use super::destroy::{destroy_window, shut_down};
use super::invoke::{invoke, keeping_current};
use super::state::{Toolkit, with};
use super::window::{LastFront, Window};
use super::{input, remote};
use crate::constants::*;
use crate::footprints;
use crate::platform::{Disconnected, Event, MainLoop, Next};
use crate::report::{self, Caller, fatal_at};

/// Has the platform turn the loop until the program leaves or its last window is gone.
#[track_caller]
pub(crate) fn run() {
    // What was shown while setting up is no frame yet.
    with(|toolkit| toolkit.screenshot.iter_mut().for_each(|screenshot| screenshot.shown.clear()));
    let main_loop = Loop { caller: Location::caller(), calls_idle: true };
    if let Ok(platform) = with(|toolkit| toolkit.platform()) {
        main_loop.require_connection(platform.run(Rc::new(main_loop)));
    }
}

/// One turn, with no wait and no idle callback.
#[track_caller]
pub(crate) fn turn() {
    Loop { caller: Location::caller(), calls_idle: false }.do_what_is_due();
}

#[derive(Clone, Copy)]
struct Loop {
    /// Where the program called `glutMainLoop`.
    caller: Caller,
    calls_idle: bool,
}

impl MainLoop for Loop {
    fn receive(&self, window: i32, event: Event) {
        with(|toolkit| toolkit.events.push_back((window, event)));
    }

    fn turn(&self) -> Next {
        self.do_what_is_due();
        if is_over() {
            finish();
            return Next::Stop;
        }
        match self.idle() {
            true => Next::Now,
            false => Next::Wait(with(|toolkit| toolkit.time_to_next_work())),
        }
    }

    /// Leaving waits for the turn that the pump belongs to.
    fn turn_while_held(&self) -> Option<Duration> {
        self.do_what_is_due();
        match !is_over() && self.idle() {
            true => Some(Duration::ZERO),
            false => with(|toolkit| toolkit.time_to_next_work()),
        }
    }
}

impl Loop {
    /// Calls the idle callback. False if there is none.
    fn idle(self) -> bool {
        self.calls_idle && with(Toolkit::idle_callback).map(|idle| idle.call(&[])).is_some()
    }

    fn do_what_is_due(self) {
        each_window(settle);
        self.collect_events();
        if with(|toolkit| !toolkit.events.is_empty()) {
            let footprints = footprints::of_input(deliver_waiting);
            with(|toolkit| toolkit.screenshot.as_mut().map(|it| it.delivered(footprints)));
        }
        let due = with(|toolkit| (!toolkit.is_paused).then(|| toolkit.timers.take_due()));
        for timer in due.into_iter().flatten() {
            footprints::callback_starts();
            timer();
        }
        each_window(settle);
        if let Some(id) = with(|toolkit| toolkit.window_without_display()) {
            let reason =
                format!("window {id} has no display callback: call glutDisplayFunc for it");
            fatal_at(self.caller, "glutMainLoop", reason);
        }
        each_window(display);
        with(Toolkit::end_turn);
    }

    /// Queues what the platform, the script and other threads have for the program.
    fn collect_events(self) {
        if let Ok(platform) = with(|toolkit| toolkit.platform()) {
            self.require_connection(platform.pump(Some(Duration::ZERO), &self));
        }
        with(|toolkit| {
            toolkit.queue_script();
            for request in remote::take() {
                // A worker thread cannot know whether its window is still there.
                _ = toolkit.follow(request);
            }
        });
    }

    fn require_connection(self, outcome: Result<(), Disconnected>) {
        if outcome.is_err() {
            fatal_at(self.caller, "glutMainLoop", "the connection to the display was lost");
        }
    }
}

fn is_over() -> bool {
    with(|toolkit| toolkit.leaving || toolkit.windows.is_empty())
}

/// Shuts down, and exits unless the program asked to go on.
fn finish() {
    let action = with(|toolkit| toolkit.settings.option(GLUT_ACTION_ON_WINDOW_CLOSE));
    shut_down();
    if action == GLUT_ACTION_EXIT {
        crate::exit::leave(0);
    }
}

/// Only those that are waiting now, as a callback may cause more without end.
fn deliver_waiting() {
    for _ in 0..with(|toolkit| toolkit.events.len()) {
        if let Some((id, event)) = with(|toolkit| toolkit.events.pop_front()) {
            deliver(id, event);
        }
    }
}

fn each_window(work: fn(i32)) {
    with(|toolkit| toolkit.windows.keys().copied().collect::<Vec<_>>()).into_iter().for_each(work);
}

fn deliver(id: i32, event: Event) {
    let change = |change: &dyn Fn(&mut Window)| {
        with(|toolkit| toolkit.windows.get_mut(&id).map(change));
    };
    match event {
        Event::Resized(size) => change(&|window| window.new_size = Some(size)),
        Event::Moved(to) => change(&|window| (window.position, window.moved) = (to, true)),
        Event::Covered(covered) => change(&|window| window.covered = covered),
        Event::Iconified(iconified) => change(&|window| window.iconified = iconified),
        // The front buffer is still there, so the program need not draw again.
        Event::Exposed => with(|toolkit| toolkit.damage(id)),
        Event::CloseRequested => {
            match with(|toolkit| toolkit.settings.option(GLUT_ACTION_ON_WINDOW_CLOSE)) {
                GLUT_ACTION_EXIT => finish(),
                action => {
                    with(|toolkit| toolkit.leaving |= action == GLUT_ACTION_GLUTMAINLOOP_RETURNS);
                    destroy_window(id);
                }
            }
        }
        _ => input::deliver(id, event),
    }
}

/// Tells a window of its new place, size and status.
fn settle(id: i32) {
    let moved = with(|toolkit| {
        let window = toolkit.window(id).ok()?;
        std::mem::take(&mut window.moved).then_some(window.position)
    });
    if let Some(position) = moved {
        keeping_current(|| _ = invoke(id, Slot::Position, &position));
    }
    if let Some(size @ [width, height]) = with(|toolkit| toolkit.apply_new_size(id)) {
        keeping_current(|| {
            if !invoke(id, Slot::Reshape, &size) && with(|it| it.set_current(id)).is_ok() {
                glViewport(0, 0, width, height);
            }
        });
    }
    if let Some(status) = with(|toolkit| toolkit.take_new_status(id)) {
        keeping_current(|| _ = invoke(id, Slot::WindowStatus, &[status]));
    }
}

fn display(id: i32) {
    if !with(|toolkit| toolkit.is_due(id)) {
        return;
    }
    keeping_current(|| {
        _ = with(|toolkit| toolkit.window(id).map(|window| window.needs_display = false));
        invoke(id, Slot::Display, &[]);
        let after = with(|toolkit| {
            toolkit.set_current(id).ok()?;
            Some((toolkit.windows[&id].canvas.format().double_buffer, toolkit.settings.debug))
        });
        let Some((double_buffer, debug)) = after else { return };
        // Many single-buffered programs leave this out, and old drivers forgave them.
        if !double_buffer {
            glFlush();
        }
        fixedgl::__private::toolkit::display_returned(with(|it| {
            it.idle.is_some() || !it.timers.is_empty()
        }));
        if debug {
            report::gl_error();
        }
    });
}

impl Toolkit {
    fn idle_callback(&mut self) -> Option<Callback> {
        let idle = self.idle.clone().filter(|_| !self.is_paused)?;
        if self.current_window == 0 {
            _ = self.set_current(self.main_window());
        }
        Some(idle)
    }

    fn window_without_display(&self) -> Option<i32> {
        let lacks = |window: &Window| {
            window.reported_status.is_some_and(|status| status != GLUT_HIDDEN)
                && !window.callbacks.contains_key(&Slot::Display)
        };
        self.windows.iter().find(|(_, window)| lacks(window)).map(|(&id, _)| id)
    }

    /// Whether the window's display callback should be called now.
    fn is_due(&self, id: i32) -> bool {
        self.windows.get(&id).is_some_and(|window| {
            window.needs_display
                && window.new_size.is_none()
                && window.reported_status.is_some_and(|status| status != GLUT_HIDDEN)
                && window.callbacks.get(&Slot::Display).is_some_and(|it| !it.is_running())
        })
    }

    /// How long the loop may sleep, if not for ever.
    fn time_to_next_work(&self) -> Option<Duration> {
        if self.is_paused {
            return (!self.events.is_empty()).then_some(Duration::ZERO);
        }
        let busy = |(&id, window): (&i32, &Window)| {
            self.is_due(id)
                || window.moved
                || window.new_size.is_some()
                || window.reported_status != Some(self.status(id))
        };
        if !self.events.is_empty() || self.windows.iter().any(busy) {
            return Some(Duration::ZERO);
        }
        self.timers.time_to_next()
    }

    /// Resizes the window's buffers, and returns the size if the program has yet to hear of it.
    fn apply_new_size(&mut self, id: i32) -> Option<[i32; 2]> {
        let scale = self.scale_in(&*self.native_window(id).ok()?);
        let window = self.windows.get_mut(&id)?;
        let (old_size, new_size) = (window.canvas.size(), window.new_size.take());
        let size = new_size.unwrap_or(old_size);
        if (size, scale) != (old_size, window.canvas.format().scale) {
            window.last_front = LastFront::default();
            window.canvas.resize(size, scale);
            window.needs_display = true;
        }
        let is_news = size != old_size || new_size.is_some() && window.reported_status.is_none();
        window.needs_display |= is_news;
        is_news.then_some(size)
    }

    fn take_new_status(&mut self, id: i32) -> Option<i32> {
        let status = self.status(id);
        let window = self.windows.get_mut(&id)?;
        let before = window.reported_status.replace(status);
        window.needs_display |= before == Some(GLUT_HIDDEN) && status != GLUT_HIDDEN;
        (before != Some(status)).then_some(status)
    }
}
