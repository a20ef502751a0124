//! Takes the place of `desktop/` when the features leave out every window system.

use std::ffi::OsStr;
use std::rc::Rc;

use crate::error::Error;
use crate::platform::Platform;

pub(crate) fn open(_: Option<&OsStr>) -> Result<Rc<dyn Platform>, Error> {
    Err(Error::NoWindowSystem)
}
