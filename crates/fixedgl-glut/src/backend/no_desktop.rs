//! Takes the place of `desktop/` when the features leave out every window system.

use std::ffi::OsStr;
use std::rc::Rc;

use crate::error::Error;
use crate::platform::{Handles, NativeWindow, Platform};
use crate::point::Point;

pub(crate) fn open(_: Option<&OsStr>) -> Result<Rc<dyn Platform>, Error> {
    Err(Error::NoWindowSystem)
}

pub(crate) fn adopt(_: Rc<dyn Handles>, _: Point) -> Result<Rc<dyn NativeWindow>, Error> {
    Err(Error::NoWindowSystem)
}
