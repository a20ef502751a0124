//! The message loop.
//!
//! Messages come in Windows' order: those that were posted, `WM_QUIT`, input, `WM_PAINT`, and timers.

use std::collections::VecDeque;
use std::ops::RangeInclusive;
use std::time::Duration;

use fixedgl::args::Integer;
use fixedgl_glut::window::{Event, KeyEvent, elapsed};

use super::arrivals::deliver;
use super::declared::*;
use super::desktop::{SendMessage, top_level};
use super::devices::{collect, devices};
use super::painting::unpainted;
use super::queue::{PostMessage, Queue, Waiting, message, queue};
use crate::arguments::uint;
use crate::pc_keyboard::with_control;
use crate::{In, Out};

/// Which messages the program asks for.
struct Filter {
    window: HWND,
    kinds: RangeInclusive<u32>,
    removes: bool,
}

impl Filter {
    fn new(window: HWND, first: impl Integer, last: impl Integer, removes: bool) -> Self {
        let last = if uint(first) | uint(last) == 0 { u32::MAX } else { uint(last) };
        Self { window, kinds: uint(first)..=last, removes }
    }

    fn passes(&self, window: HWND, kind: u32) -> bool {
        let is_meant = [HWND::NULL, window, top_level(window)].contains(&self.window);
        is_meant && self.kinds.contains(&kind) || kind == WM_QUIT
    }

    fn take_from(&self, list: &mut VecDeque<Waiting>) -> Option<(MSG, Option<Event>)> {
        let index = list.iter().position(|it| self.passes(it.message.hwnd, it.message.message))?;
        let found = (list[index].message, list[index].cause);
        self.removes.then(|| list.remove(index));
        Some(found)
    }

    fn queued(&self) -> Option<MSG> {
        let Queue { posted, input, quit, typed, .. } = &mut *queue().borrow_mut();
        let mut quitting = || {
            let status = if self.removes { quit.take() } else { *quit }?;
            Some((message(HWND::NULL, WM_QUIT, status, 0), None))
        };
        let found = self.take_from(posted).or_else(&mut quitting).or_else(|| self.take_from(input));
        let (mut message, cause) = found?;
        let Some(event) = cause.filter(|_| self.removes) else { return Some(message) };
        let keys = &mut devices().borrow_mut().taken;
        keys.follow(&event);
        match event {
            Event::KeyDown(stroke) => *typed = character(&stroke).map(|it| (message.wParam, it)),
            Event::KeyUp(_) => {}
            _ => message.wParam |= keys.mouse_bits(),
        }
        Some(message)
    }

    fn paint(&self) -> Option<MSG> {
        unpainted().find(|&it| self.passes(it, WM_PAINT)).map(|it| message(it, WM_PAINT, 0, 0))
    }

    /// The message of the next timer if it is due, or else how long it takes, if there is one.
    fn timer(&self) -> Result<MSG, Option<Duration>> {
        let timers = &mut queue().borrow_mut().timers;
        let wanted = timers.iter_mut().filter(|timer| self.passes(timer.window, WM_TIMER));
        let (timer, now) = (wanted.min_by_key(|timer| timer.due).ok_or(None)?, elapsed());
        if timer.due > now {
            return Err(Some(timer.due - now));
        }
        if self.removes {
            // A timer that is late is not made up for.
            timer.due = Some(timer.due + timer.period)
                .filter(|due| *due > now)
                .unwrap_or(now + timer.period);
        }
        Ok(message(timer.window, WM_TIMER, timer.id, 0))
    }

    fn peek(&self, timeout: Option<Duration>) -> Result<MSG, Option<Duration>> {
        deliver();
        let found = self.queued().or_else(|| {
            collect(timeout);
            deliver();
            self.queued().or_else(|| self.paint())
        });
        found.map_or_else(|| self.timer(), Ok)
    }

    fn wait(&self) -> MSG {
        let mut timeout = Some(Duration::ZERO);
        loop {
            match self.peek(timeout) {
                Ok(message) => return message,
                Err(left) => timeout = left,
            }
        }
    }
}

/// What a key types.
fn character(stroke: &KeyEvent) -> Option<char> {
    match stroke.text? {
        '\x7f' => None,
        text if stroke.modifiers.control && !stroke.modifiers.alt && text >= ' ' => {
            with_control(text.try_into().ok()?).map(char::from)
        }
        text => Some(text),
    }
}

/// Waits for a message, and takes it. Returns false for `WM_QUIT`.
#[track_caller]
pub fn GetMessage(
    mut found: impl Out<MSG>,
    window: HWND,
    first: impl Integer,
    last: impl Integer,
) -> bool {
    let message = Filter::new(window, first, last, true).wait();
    found.put(message);
    message.message != WM_QUIT
}

/// Gives the next message if there is one, and with `PM_REMOVE` takes it.
#[track_caller]
pub fn PeekMessage(
    mut found: impl Out<MSG>,
    window: HWND,
    first: impl Integer,
    last: impl Integer,
    flags: impl Integer,
) -> bool {
    let filter = Filter::new(window, first, last, uint(flags) & PM_REMOVE != 0);
    filter.peek(Some(Duration::ZERO)).map(|message| found.put(message)).is_ok()
}

/// Waits until there is a message, or something happens to a window.
pub fn WaitMessage() -> bool {
    let any = Filter::new(HWND::NULL, 0, 0, false);
    if let Err(timeout) = any.peek(Some(Duration::ZERO)) {
        collect(timeout);
        deliver();
    }
    true
}

/// Posts the `WM_CHAR` of a key that has gone down. Returns whether the message is a key's.
#[track_caller]
pub fn TranslateMessage(message: impl In<MSG>) -> bool {
    let Some(MSG { hwnd, message: kind, wParam, lParam, .. }) = message.given() else {
        return false;
    };
    if matches!(kind, WM_KEYDOWN | WM_SYSKEYDOWN) {
        let typed = queue().borrow().typed.filter(|(key, _)| *key == wParam);
        typed
            .map(|(_, it)| PostMessage(hwnd, kind + (WM_CHAR - WM_KEYDOWN), u32::from(it), lParam));
    }
    matches!(kind, WM_KEYDOWN | WM_KEYUP | WM_SYSKEYDOWN | WM_SYSKEYUP)
}

/// Gives a message to its window's procedure, or to its timer's.
#[track_caller]
pub fn DispatchMessage(message: impl In<MSG>) -> i64 {
    let Some(MSG { hwnd, message: kind, wParam, lParam, time, .. }) = message.given() else {
        return 0;
    };
    let of_timer = || {
        let queue = queue().borrow();
        queue.timers.iter().find(|it| (it.window, it.id) == (hwnd, wParam))?.procedure
    };
    match of_timer().filter(|_| kind == WM_TIMER) {
        Some(procedure) => {
            procedure(hwnd, kind, wParam, time);
            0
        }
        None => SendMessage(hwnd, kind, wParam, lParam),
    }
}
