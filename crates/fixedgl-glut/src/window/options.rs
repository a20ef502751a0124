//! What a window is to be like.

use std::rc::Rc;

use fixedgl::args::Integer;
use fixedgl::host::Format;

use super::hub;
use super::pane::{FullScreen, Pane, Status};
use crate::canvas::{Sharing, checked_size};
use crate::error::Error;
use crate::platform::WindowRequest;
use crate::point::{DEFAULT_SCREEN, Point, on_screen};

pub(super) const USUAL_FORMAT: Format = Format::new().with_double_buffer(true).with_depth(true);

/// What a [`Window`](super::Window) is to be like.
///
/// ```no_run
/// use fixedgl_glut::Format;
/// use fixedgl_glut::window::Options;
///
/// let format = Format::new().with_double_buffer(true).with_depth(true).with_stencil(true);
/// let window = Options::new("shadows", 800, 600).format(format).resizable(false).open()?;
/// # Ok::<(), fixedgl_glut::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    title: String,
    size: [i64; 2],
    format: Format,
    resizable: bool,
    decorated: bool,
    visible: bool,
    position: Option<Point>,
    full_screen: FullScreen,
}

impl Options {
    /// An ordinary window, with a back buffer and a depth buffer.
    pub fn new(title: impl AsRef<str>, width: impl Integer, height: impl Integer) -> Self {
        Self {
            title: title.as_ref().into(),
            size: [width.to(), height.to()],
            format: USUAL_FORMAT,
            resizable: true,
            decorated: true,
            visible: true,
            position: None,
            full_screen: FullScreen::Off,
        }
    }

    /// Sets its buffers. The scale is left to [`set_hidpi`](crate::set_hidpi).
    pub fn format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    /// Sets whether the user may resize it.
    pub fn resizable(self, resizable: bool) -> Self {
        Self { resizable, ..self }
    }

    /// Sets whether it has a title bar and a frame.
    pub fn decorated(self, decorated: bool) -> Self {
        Self { decorated, ..self }
    }

    /// Sets whether it is shown from the start.
    pub fn visible(self, visible: bool) -> Self {
        Self { visible, ..self }
    }

    /// Sets its place on the screen, which is otherwise left to the window system.
    pub fn position(self, x: impl Integer, y: impl Integer) -> Self {
        Self { position: Some(on_screen([x.to(), y.to()])), ..self }
    }

    /// Sets whether it fills the screen, and how.
    pub fn full_screen(self, full_screen: FullScreen) -> Self {
        Self { full_screen, ..self }
    }

    pub(super) fn open_pane(&self, sharing: Sharing) -> Result<Rc<Pane>, Error> {
        let Self { position, decorated, visible, full_screen, .. } = *self;
        let own_size = checked_size(self.size[0], self.size[1])?;
        let platform = hub::connect()?;
        let size = match full_screen {
            FullScreen::Desktop => platform.screen_size().unwrap_or(DEFAULT_SCREEN),
            _ => own_size,
        };
        let id = hub::next_id();
        let native = platform.create_window(&WindowRequest {
            id,
            title: &self.title,
            size,
            position,
            decorated,
            iconic: false,
            game_mode: full_screen == FullScreen::Stretched,
            resizable: self.resizable || full_screen != FullScreen::Off,
            visible,
            has_own_loop: true,
        })?;
        if full_screen == FullScreen::Desktop {
            native.enter_full_screen();
        }
        let status = Status {
            position: position.unwrap_or_default(),
            full_screen,
            own_size,
            is_resizable: self.resizable,
            is_hidden: !visible,
            ..Status::default()
        };
        Pane::new(id, native, size, self.format, sharing, status).map(hub::add)
    }
}
