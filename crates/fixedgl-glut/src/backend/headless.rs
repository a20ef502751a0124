//! The platform with no display. Its windows get at once whatever they ask for, and show nothing.

use std::rc::Rc;
use std::time::Duration;

use fixedgl::__private::Inset;

#[cfg(not(target_arch = "wasm32"))]
use super::driver::system::offscreen_context;
#[cfg(target_arch = "wasm32")]
use super::web::offscreen_context;
use crate::error::Error;
use crate::picture::Layer;
use crate::platform::{
    Disconnected, Event, MainLoop, NativeContext, NativeWindow, Platform, Waker, WindowRequest,
};
use crate::point::{DEFAULT_SCREEN, Point};
use crate::report::Refusal;

pub(crate) fn open() -> Rc<dyn Platform> {
    Rc::new(HeadlessPlatform)
}

struct HeadlessPlatform;

impl Platform for HeadlessPlatform {
    fn has_display(&self) -> bool {
        false
    }

    fn screen_size(&self) -> Option<Point> {
        Some(DEFAULT_SCREEN)
    }

    fn refresh_rate(&self) -> Option<i32> {
        None
    }

    fn create_window(&self, _: &WindowRequest) -> Result<Rc<dyn NativeWindow>, Error> {
        Ok(Rc::new(HeadlessWindow))
    }

    fn waker(&self) -> Option<Waker> {
        None
    }

    /// No event can come, and the clock moves only by turns, so it does not wait.
    fn pump(&self, _: Option<Duration>, _: &dyn MainLoop) -> Result<(), Disconnected> {
        Ok(())
    }
}

pub(crate) struct HeadlessWindow;

impl NativeWindow for HeadlessWindow {
    fn create_context(
        &self,
        share: Option<&dyn NativeContext>,
    ) -> Result<Box<dyn NativeContext>, Error> {
        offscreen_context(share)
    }

    fn present(&self, _: &dyn NativeContext, _: &[Inset], _: &[Layer]) {}

    fn request_size(&self, size: Point) -> Option<Point> {
        Some(size)
    }

    fn enter_full_screen(&self) -> Option<Point> {
        Some(DEFAULT_SCREEN)
    }

    fn warp_pointer(&self, point: Point) -> Result<Option<Event>, Refusal> {
        Ok(Some(Event::PointerMoved(point)))
    }
}
