//! A private X server with no window manager, and the windows on it.

#[path = "../../crates/fixedgl-cli/src/compare/native/xvfb.rs"]
pub(crate) mod xvfb;

use std::ffi::OsStr;
use std::process::{Child, Command};
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};
use x11rb::connection::Connection;
use x11rb::protocol::xproto::{AtomEnum, ConnectionExt, ImageFormat, InputFocus, MapState};
use x11rb::rust_connection::RustConnection;

use crate::environment;
use crate::picture::{Frame, assert_same_picture};
use crate::process::{finish, poll, wait_for};

/// An Xvfb of 1280 by 1024 that ends with this value, or else with the test process.
///
/// Windows that overlap spoil each other's pictures, so show one program at a time on a server.
pub struct XServer {
    server: Child,
    display: String,
    connection: RustConnection,
}

impl XServer {
    /// Starts the server and waits until it listens.
    pub fn start() -> Self {
        let server = xvfb::command().arg("-terminate").spawn();
        let mut server = server.expect("Xvfb is needed: tests/run installs it");
        let display = xvfb::wait_for_display(&mut server).expect("Xvfb names its display");
        let (connection, _) = RustConnection::connect(Some(&display)).expect("Xvfb listens");
        Self { server, display, connection }
    }

    /// The value for `DISPLAY`.
    pub fn display(&self) -> &str {
        &self.display
    }

    /// [`native`](crate::native), on this server.
    pub fn native(&self, program: impl AsRef<OsStr>) -> Command {
        self.showing(environment::native(program))
    }

    /// [`strict_core`](crate::strict_core), on this server.
    pub fn strict_core(&self, program: impl AsRef<OsStr>) -> Command {
        self.showing(environment::strict_core(program))
    }

    /// [`emulated`](crate::emulated), on this server.
    pub fn emulated(&self, program: impl AsRef<OsStr>) -> Command {
        self.showing(environment::emulated(program))
    }

    /// [`on_toolkit`](crate::on_toolkit), on this server.
    pub fn on_toolkit(&self, program: impl AsRef<OsStr>) -> Command {
        self.showing(environment::on_toolkit(program))
    }

    fn showing(&self, mut command: Command) -> Command {
        command.env("DISPLAY", &self.display);
        command
    }

    /// Runs `xdotool` on this server, and returns what it printed.
    #[track_caller]
    pub fn xdotool(&self, arguments: &[&str]) -> String {
        finish(self.native("xdotool").args(arguments)).success().stdout
    }

    /// Waits for a visible top-level window with this title.
    #[track_caller]
    pub fn window(&self, title: &str) -> Window<'_> {
        let id = wait_for(&format!("a window called {title:?}"), || {
            let top_level = self.connection.query_tree(self.root()).ok()?.reply().ok()?.children;
            top_level.into_iter().find(|&id| self.visible_title(id).as_deref() == Some(title))
        });
        Window { server: self, id }
    }

    fn root(&self) -> u32 {
        self.connection.setup().roots[0].root
    }

    fn visible_title(&self, id: u32) -> Option<String> {
        let x = &self.connection;
        let visible =
            x.get_window_attributes(id).ok()?.reply().ok()?.map_state == MapState::VIEWABLE;
        let name = x.get_property(false, id, AtomEnum::WM_NAME, AtomEnum::ANY, 0, 1024).ok()?;
        String::from_utf8(name.reply().ok()?.value).ok().filter(|_| visible)
    }
}

impl Drop for XServer {
    fn drop(&mut self) {
        // SIGTERM lets the server remove its socket. Both fail only if it has ended already.
        let _ = kill_process(Pid::from_child(&self.server), Signal::TERM);
        let _ = self.server.wait();
    }
}

/// A window of a running program.
pub struct Window<'a> {
    server: &'a XServer,
    id: u32,
}

impl Window<'_> {
    /// The X id, as `xdotool` takes it.
    pub fn id(&self) -> String {
        self.id.to_string()
    }

    /// Focuses the window and presses a real key, named as for `xdotool key`: `l`, `Escape`, `Left`.
    #[track_caller]
    pub fn press(&self, key: &str) {
        let x = &self.server.connection;
        let focus = x.set_input_focus(InputFocus::PARENT, self.id, x11rb::CURRENT_TIME);
        focus.expect("the server lives").check().expect("the window is visible");
        self.server.xdotool(&["key", key]);
    }

    /// What a person sees of the window now.
    ///
    /// Without a window manager freeglut's default position is (-1, -1), and what lies off the
    /// screen cannot be read: move such a window first, or crop its counterpart.
    #[track_caller]
    pub fn picture(&self) -> Frame {
        let x = &self.server.connection;
        let at = x.get_geometry(self.id).expect("the server lives").reply().expect("the window");
        let (left, top) = ((-at.x).max(0), (-at.y).max(0));
        let (width, height) = (at.width - left.unsigned_abs(), at.height - top.unsigned_abs());
        let image = x.get_image(ImageFormat::Z_PIXMAP, self.id, left, top, width, height, !0);
        let bgrx = image.expect("the server lives").reply().expect("a window on the screen").data;
        let pixels = bgrx.chunks_exact(4).map(|pixel| [pixel[2], pixel[1], pixel[0]]).collect();
        Frame::new(width.into(), height.into(), pixels)
    }

    /// Waits until the window shows a picture that `accept` takes twice running, and returns it.
    #[track_caller]
    pub fn picture_when(&self, what: &str, accept: impl Fn(&Frame) -> bool) -> Frame {
        wait_for(what, || {
            let picture = self.picture();
            (accept(&picture) && picture == self.picture()).then_some(picture)
        })
    }

    /// Waits until the window shows `expected`, and fails as [`assert_same_picture`] if it never does.
    #[track_caller]
    pub fn assert_shows(&self, name: &str, expected: &Frame) {
        let shown = poll(Duration::from_secs(30), || {
            Some(self.picture()).filter(|shown| expected.same_picture(shown))
        });
        assert_same_picture(name, expected, &shown.unwrap_or_else(|| self.picture()));
    }
}
