//! GLUT's state, which belongs to the thread that called `glutInit`.
//!
//! Methods of [`Toolkit`] never call the program. The free functions of these modules do, and hold
//! no borrow meanwhile, so a callback may use all of GLUT.

pub(crate) mod callback;
pub(crate) mod clock;
pub(crate) mod event;
pub(crate) mod game_mode;
mod input;
mod inventory;
pub(crate) mod main_loop;
pub(crate) mod menu;
mod popup;
mod present;
pub(crate) mod remote;
pub(crate) mod settings;
pub(crate) mod window;

use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};
use std::ffi::OsString;
use std::mem::ManuallyDrop;

use self::callback::Callback;
use self::event::Event;
use crate::desktop::Desktop;
use crate::footprints;
use crate::picture::Point;
use crate::report::{self, Refusal};
use crate::screenshot::{self, Screenshot};

#[derive(Default)]
pub(crate) struct Toolkit {
    pub(crate) initialised: bool,
    pub(crate) settings: settings::Settings,
    /// Once initialised, there is either a screenshot to take or a desktop.
    screenshot: Option<Screenshot>,
    desktop: Option<Desktop>,
    /// Events for top-level windows that the next turn of the main loop will deliver.
    pub(crate) events: VecDeque<(i32, Event)>,

    pub(crate) windows: BTreeMap<i32, window::Window>,
    windows_made: i32,
    /// Zero for none, as with all of GLUT's identifiers.
    pub(crate) current_window: i32,
    pub(crate) game_window: i32,
    pub(crate) game_mode: game_mode::GameMode,

    pub(crate) menus: menu::Menus,
    popup: Option<popup::Popup>,
    pointer: input::Pointer,
    pub(crate) modifiers: i32,
    /// Whether the program has asked for them.
    pub(crate) reads_modifiers: bool,

    pub(crate) idle: Option<Callback>,
    pub(crate) timers: clock::Timers,
    pub(crate) leaving: bool,
}

thread_local! {
    // Never dropped: programs leave by calling `exit` from a callback, and C's exit handlers may
    // still use GLUT after that. Boxed, since the C library has little room for thread-locals.
    static TOOLKIT: ManuallyDrop<Box<RefCell<Toolkit>>> = ManuallyDrop::default();
}

/// Gives `work` the toolkit. Nothing that may be called while it is in use can call this.
pub(crate) fn with<R>(work: impl FnOnce(&mut Toolkit) -> R) -> R {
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

/// The body of a GLUT function that may come before `glutInit`. A refusal is logged.
#[track_caller]
pub(crate) fn configure<R: Default>(
    name: &str,
    work: impl FnOnce(&mut Toolkit) -> Result<R, Refusal>,
) -> R {
    footprints::called(name, std::panic::Location::caller());
    report::or_refuse(name, try_with(work))
}

/// The body of any other GLUT function.
#[track_caller]
pub(crate) fn call<R: Default>(
    name: &str,
    work: impl FnOnce(&mut Toolkit) -> Result<R, Refusal>,
) -> R {
    configure(name, |toolkit| toolkit.require_init().and_then(|()| work(toolkit)))
}

/// The body of a GLUT function that the program cannot go on without.
#[track_caller]
pub(crate) fn insist<R>(name: &str, work: impl FnOnce(&mut Toolkit) -> Result<R, Refusal>) -> R {
    match try_with(|toolkit| toolkit.require_init().and_then(|()| work(toolkit))) {
        Ok(value) => value,
        Err(reason) => report::fatal(name, reason),
    }
}

impl Toolkit {
    /// Connects to the display, if one is needed. Returns the places of the program's own arguments.
    pub(crate) fn initialise(&mut self, arguments: &[OsString]) -> Result<Vec<usize>, Refusal> {
        let kept = self.settings.take_arguments(arguments)?;
        self.screenshot = Screenshot::from_environment()?;
        if self.screenshot.is_some() {
            clock::fix();
        } else if self.desktop.is_none() {
            let desktop = Desktop::open(self.settings.display.as_deref());
            self.desktop = Some(desktop.map_err(|error| error.to_string())?);
        }
        clock::now();
        remote::open(self.desktop.as_ref().map(Desktop::waker));
        self.initialised = true;
        Ok(kept)
    }

    /// Goes back to before `glutInit`, and returns what is to be dropped. The desktop stays, as a
    /// process can connect only once.
    fn reset(&mut self) -> Self {
        remote::close();
        let desktop = self.desktop.take();
        std::mem::replace(self, Self { desktop, ..Self::default() })
    }

    pub(crate) fn require_init(&self) -> Result<(), Refusal> {
        match self.initialised {
            true => Ok(()),
            false if remote::is_open() => Err("only the thread that called glutInit may".into()),
            false => Err("called before glutInit".into()),
        }
    }

    pub(crate) fn screen_size(&mut self) -> Point {
        self.desktop.as_mut().and_then(Desktop::screen_size).unwrap_or(screenshot::SCREEN)
    }

    pub(crate) fn refresh_rate(&mut self) -> i32 {
        self.desktop.as_mut().and_then(Desktop::refresh_rate).unwrap_or(60)
    }
}
