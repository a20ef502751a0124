//! Takes the place of `desktop/` when the features leave out every window system.

use std::ffi::OsStr;
use std::rc::Rc;

use crate::platform::Platform;
use crate::report::Refusal;

pub(crate) fn open(_: Option<&OsStr>) -> Result<Rc<dyn Platform>, Refusal> {
    Err("this program was built with no window system. Turn on the feature x11 or wayland of \
         fixedgl-glut, or set FIXEDGL_SCREENSHOT=out.png to draw into a file"
        .into())
}
