//! The window system as a whole, and who turns the main loop.

use std::rc::Rc;
use std::time::Duration;

use super::event::Event;
use super::window::{NativeWindow, WindowRequest};
use crate::error::Error;
use crate::point::Point;

/// Ends a platform's wait for events, from any thread.
pub(crate) type Waker = Box<dyn Fn() + Send>;

/// The connection to the window system was lost.
#[derive(Debug, PartialEq)]
pub(crate) struct Disconnected;

/// What the main loop wants after a turn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Next {
    /// Another turn at once.
    Now,
    /// Another turn after an event, or after this long. With `None`, only after an event.
    Wait(Option<Duration>),
    Stop,
}

/// GLUT's side of the main loop.
pub(crate) trait MainLoop {
    /// Queues an event for the next turn. It never calls the program.
    fn receive(&self, window: i32, event: Event);

    /// Runs the callbacks that are due. They may call the platform, [`Platform::pump`] included.
    fn turn(&self) -> Next;

    /// A turn from inside [`Platform::pump`], which the system does not let return, as while a
    /// window is being resized. Gives the time until the next is needed, if one is.
    fn turn_while_held(&self) -> Option<Duration>;
}

/// A window system, or the lack of one.
///
/// Every method takes `&self`, as the program's callbacks call them from inside [`run`](Self::run).
pub(crate) trait Platform {
    /// Whether its windows are on a screen.
    fn has_display(&self) -> bool;

    /// `None` if it is unknown.
    fn screen_size(&self) -> Option<Point>;

    /// In hertz. `None` if it is unknown.
    fn refresh_rate(&self) -> Option<i32>;

    fn create_window(&self, request: &WindowRequest) -> Result<Rc<dyn NativeWindow>, Error>;

    /// `None` if the platform never waits.
    fn waker(&self) -> Option<Waker>;

    /// Passes on the events that have come, after waiting up to `timeout` for one.
    fn pump(&self, timeout: Option<Duration>, main_loop: &dyn MainLoop)
    -> Result<(), Disconnected>;

    /// Turns the main loop until it stops.
    ///
    /// A platform that cannot block overrides this, and turns the loop from its event handler.
    fn run(&self, main_loop: Rc<dyn MainLoop>) -> Result<(), Disconnected> {
        loop {
            match main_loop.turn() {
                Next::Now => {}
                Next::Wait(timeout) => self.pump(timeout, &*main_loop)?,
                Next::Stop => return Ok(()),
            }
        }
    }
}
