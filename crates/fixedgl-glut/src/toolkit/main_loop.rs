//! The main loop. A turn is: news of windows, input, timers, displays, and showing the result.

use std::time::Duration;

use fixedgl::gl::{glFlush, glViewport};

use super::callback::Slot;
use super::event::Event;
use super::remote::{self, Request};
use super::window::{self, invoke, keeping_current};
use super::{Toolkit, input, with};
use crate::footprints;
use crate::glut::*;
use crate::report::fatal;

/// Turns until the program leaves or its last window is gone.
#[track_caller]
pub(crate) fn run() {
    // What was shown while setting up is no frame yet.
    with(|toolkit| toolkit.screenshot.iter_mut().for_each(|screenshot| screenshot.shown.clear()));
    loop {
        turn();
        if with(|toolkit| toolkit.leaving || toolkit.windows.is_empty()) {
            break;
        }
        match with(Toolkit::idle_callback) {
            Some(idle) => idle.call(&[]),
            None => with(|toolkit| toolkit.collect_events(toolkit.time_to_next_work())),
        }
    }
    finish();
}

/// Shuts down, and exits unless the program asked to go on.
fn finish() {
    let action = with(|toolkit| toolkit.settings.option(GLUT_ACTION_ON_WINDOW_CLOSE));
    shut_down();
    if action == GLUT_ACTION_EXIT {
        std::process::exit(0);
    }
}

/// Destroys every window and menu, and goes back to before `glutInit`.
pub(crate) fn shut_down() {
    while let Some(&id) = with(|toolkit| toolkit.children(0)).first() {
        window::destroy(id);
    }
    while let Some(id) = with(|toolkit| toolkit.menus.first()) {
        super::menu::destroy(id);
    }
    drop(with(Toolkit::reset));
}

#[track_caller]
pub(crate) fn turn() {
    each_window(settle);
    with(|toolkit| toolkit.collect_events(Some(Duration::ZERO)));
    if with(|toolkit| !toolkit.events.is_empty()) {
        let footprints = footprints::of_input(deliver_waiting);
        with(|toolkit| toolkit.screenshot.as_mut().map(|it| it.delivered(footprints)));
    }
    for timer in with(|toolkit| toolkit.timers.take_due()) {
        footprints::callback_starts();
        timer();
    }
    each_window(settle);
    if let Some(id) = with(|toolkit| toolkit.window_without_display()) {
        let reason = format!("window {id} has no display callback: call glutDisplayFunc for it");
        fatal("glutMainLoop", reason);
    }
    each_window(display);
    with(Toolkit::end_turn);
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
    let change = |change: &dyn Fn(&mut window::Window)| {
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
                    window::destroy(id);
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
            glutReportErrors();
        }
    });
}

impl Toolkit {
    fn idle_callback(&mut self) -> Option<super::Callback> {
        let idle = self.idle.clone()?;
        if self.current_window == 0 {
            _ = self.set_current(self.main_window());
        }
        Some(idle)
    }

    fn window_without_display(&self) -> Option<i32> {
        let lacks = |window: &window::Window| {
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
        let busy = |(&id, window): (&i32, &window::Window)| {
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

    /// Queues what has happened, waiting up to `timeout` for something to.
    fn collect_events(&mut self, timeout: Option<Duration>) {
        if let Some(desktop) = &mut self.desktop {
            let Some(events) = desktop.poll(timeout) else {
                fatal("glutMainLoop", "the connection to the display was lost");
            };
            for (source, event) in events {
                for (&id, window) in &mut self.windows {
                    if let Some(native) = window.native.as_mut().filter(|it| it.id() == source) {
                        native.translate(&event, |event| self.events.push_back((id, event)));
                    }
                }
            }
        }
        self.queue_script();
        for request in remote::take() {
            // A worker thread cannot know whether its window is still there.
            _ = self.follow(request);
        }
    }

    pub(crate) fn follow(&mut self, request: Request) -> Result<(), crate::report::Refusal> {
        match request {
            Request::Redisplay(Some(id)) => self.window(id)?.needs_display = true,
            Request::Redisplay(None) => self.current()?.needs_display = true,
            Request::LeaveMainLoop => self.leaving = true,
        }
        Ok(())
    }

    /// Resizes the window's buffers, and returns the size if the program has yet to hear of it.
    fn apply_new_size(&mut self, id: i32) -> Option<[i32; 2]> {
        let window = self.windows.get_mut(&id)?;
        let size = window.new_size.take()?;
        if size != window.canvas.size() {
            window.canvas.resize(size);
            window.picture = None;
        } else if window.reported_status.is_some() {
            return None;
        }
        window.needs_display = true;
        Some(size)
    }

    fn take_new_status(&mut self, id: i32) -> Option<i32> {
        let status = self.status(id);
        let window = self.windows.get_mut(&id)?;
        let before = window.reported_status.replace(status);
        window.needs_display |= before == Some(GLUT_HIDDEN) && status != GLUT_HIDDEN;
        (before != Some(status)).then_some(status)
    }
}
