//! GLUT's state, which belongs to the thread that called `glutInit`.

use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};
use std::mem::ManuallyDrop;
use std::rc::Rc;

use super::callback::Callback;
use super::game_mode::GameMode;
use super::menu::Menus;
use super::popup::Popup;
use super::remote;
use super::settings::Settings;
use super::timers::Timers;
use super::window::Window;
use crate::clock;
use crate::platform::{Event, Platform};
use crate::point::{DEFAULT_SCREEN, Point};
use crate::report::Refusal;
use crate::screenshot::Screenshot;

#[derive(Default)]
pub(crate) struct Toolkit {
    pub(crate) initialised: bool,
    pub(crate) settings: Settings,
    /// `None` until the first `glutInit`.
    platform: Option<Rc<dyn Platform>>,
    pub(super) screenshot: Option<Screenshot>,
    /// Events for top-level windows that the next turn of the main loop will deliver.
    pub(crate) events: VecDeque<(i32, Event)>,

    pub(crate) windows: BTreeMap<i32, Window>,
    pub(super) windows_made: i32,
    /// Zero for none, as with all of GLUT's identifiers.
    pub(crate) current_window: i32,
    pub(crate) game_window: i32,
    pub(crate) game_mode: GameMode,

    pub(crate) menus: Menus,
    pub(super) popup: Option<Popup>,
    pub(super) pointer: Pointer,
    pub(crate) modifiers: i32,
    /// Whether the program has asked for them.
    pub(crate) reads_modifiers: bool,

    pub(crate) idle: Option<Callback>,
    pub(crate) timers: Timers,
    /// A web page may hold the timers and the idle callback back.
    pub(crate) is_paused: bool,
    pub(crate) leaving: bool,
}

#[derive(Default)]
pub(super) struct Pointer {
    /// Within the top-level window that it was last seen in.
    pub(super) position: Point,
    pub(super) hovered: Option<i32>,
    /// The buttons that are down. The window that got the first has the mouse until all are up.
    pub(super) held: Vec<i32>,
    pub(super) holder: i32,
}

thread_local! {
    // Never dropped: programs leave by calling `exit` from a callback, and C's exit handlers may
    // still use GLUT after that. Boxed, since the C library has little room for thread-locals.
    static TOOLKIT: ManuallyDrop<Box<RefCell<Toolkit>>> = ManuallyDrop::default();
}

/// Gives `work` the toolkit. Nothing that may be called while it is in use can call this.
pub(super) fn with<R>(work: impl FnOnce(&mut Toolkit) -> R) -> R {
    TOOLKIT.with(|toolkit| work(&mut toolkit.borrow_mut()))
}

/// Like [`with`], for what a logger or the `Drop` of a callback's captures could call.
pub(crate) fn try_with<R>(
    work: impl FnOnce(&mut Toolkit) -> Result<R, Refusal>,
) -> Result<R, Refusal> {
    TOOLKIT.with(|toolkit| match toolkit.try_borrow_mut() {
        Ok(mut toolkit) => work(&mut toolkit),
        Err(_) => Err("called from inside another GLUT call".into()),
    })
}

impl Toolkit {
    /// Starts GLUT. `open` is called unless the platform of an earlier start is still there.
    pub(crate) fn start(
        &mut self,
        screenshot: Option<Screenshot>,
        open: impl FnOnce(&Settings) -> Result<Rc<dyn Platform>, Refusal>,
    ) -> Result<(), Refusal> {
        let platform = self.platform.clone().map_or_else(|| open(&self.settings), Ok)?;
        if screenshot.is_some() {
            clock::fix();
        }
        clock::now();
        remote::open(platform.waker());
        (self.platform, self.screenshot, self.initialised) = (Some(platform), screenshot, true);
        Ok(())
    }

    /// The platform, for windows that are not GLUT's. A process can connect only once.
    pub(crate) fn connect<E>(
        &mut self,
        open: impl FnOnce() -> Result<Rc<dyn Platform>, E>,
    ) -> Result<Rc<dyn Platform>, E> {
        let platform = self.platform.clone().map_or_else(open, Ok)?;
        Ok(self.platform.insert(platform).clone())
    }

    /// Goes back to before `glutInit`, and returns what is to be dropped. A display stays, as a
    /// process can connect only once.
    pub(super) fn reset(&mut self) -> Self {
        remote::close();
        let platform = self.platform.take().filter(|platform| platform.has_display());
        std::mem::replace(self, Self { platform, ..Self::default() })
    }

    pub(crate) fn require_init(&self) -> Result<(), Refusal> {
        match self.initialised {
            true => Ok(()),
            false if remote::is_open() => Err("only the thread that called glutInit may".into()),
            false => Err("called before glutInit".into()),
        }
    }

    pub(super) fn platform(&self) -> Result<Rc<dyn Platform>, Refusal> {
        self.platform.clone().ok_or_else(|| "called before glutInit".into())
    }

    pub(crate) fn screen_size(&self) -> Point {
        self.platform.as_ref().and_then(|platform| platform.screen_size()).unwrap_or(DEFAULT_SCREEN)
    }

    pub(crate) fn refresh_rate(&self) -> i32 {
        self.platform.as_ref().and_then(|platform| platform.refresh_rate()).unwrap_or(60)
    }
}
