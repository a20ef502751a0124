//! The page as a [`Platform`]. The worker's event loop turns the main loop.

use std::cell::RefCell;
use std::ffi::OsStr;
use std::rc::Rc;
use std::time::Duration;

use super::window::WebWindow;
use super::{events, worker};
use crate::error::Error;
use crate::platform::{Disconnected, MainLoop, NativeWindow, Next, Platform, Waker, WindowRequest};
use crate::point::{DEFAULT_SCREEN, Point};

thread_local!(static MAIN_LOOP: RefCell<Option<Rc<dyn MainLoop>>> = const { RefCell::new(None) });

pub(crate) fn open(_display: Option<&OsStr>) -> Result<Rc<dyn Platform>, Error> {
    Ok(Rc::new(WebPlatform { is_scripted: false }))
}

/// For `FIXEDGL_FRAME`: there is no real input, and only the last picture is shown.
pub(crate) fn open_for_script() -> Rc<dyn Platform> {
    worker::follow_script();
    Rc::new(WebPlatform { is_scripted: true })
}

/// One turn of the loop that `glutMainLoop` has left here.
pub(crate) fn turn() -> Next {
    match MAIN_LOOP.with_borrow(Clone::clone).map_or(Next::Stop, |it| it.turn()) {
        Next::Wait(time) => Next::Wait(time.into_iter().chain(events::time_to_next()).min()),
        next => next,
    }
}

struct WebPlatform {
    is_scripted: bool,
}

impl Platform for WebPlatform {
    fn has_display(&self) -> bool {
        !self.is_scripted
    }

    fn screen_size(&self) -> Option<Point> {
        Some(if self.is_scripted { DEFAULT_SCREEN } else { [0, 1].map(worker::screen_side) })
    }

    fn refresh_rate(&self) -> Option<i32> {
        None
    }

    fn create_window(&self, request: &WindowRequest) -> Result<Rc<dyn NativeWindow>, Error> {
        Ok(Rc::new(WebWindow::open(request, self.is_scripted)))
    }

    fn waker(&self) -> Option<Waker> {
        None
    }

    /// It never waits, since events come only between turns.
    fn pump(&self, _: Option<Duration>, main_loop: &dyn MainLoop) -> Result<(), Disconnected> {
        events::take_due().into_iter().for_each(|(window, event)| main_loop.receive(window, event));
        Ok(())
    }

    fn run(&self, main_loop: Rc<dyn MainLoop>) -> Result<(), Disconnected> {
        if self.is_scripted {
            while main_loop.turn() != Next::Stop {}
        } else {
            MAIN_LOOP.set(Some(main_loop));
            worker::leave_to_event_loop();
        }
        Ok(())
    }
}
