//! What GLUT needs of X11 and winit does not offer.

use std::ffi::OsStr;

use winit::event_loop::{EventLoop, EventLoopBuilder};
use winit::platform::x11::{EventLoopBuilderExtX11, EventLoopExtX11};
use winit::window::WindowId;
use x11rb::connection::Connection;
use x11rb::cookie::VoidCookie;
use x11rb::errors::ConnectionError;
use x11rb::protocol::xproto::{
    AtomEnum, ConfigureWindowAux, ConnectionExt, EventMask, InputFocus, PropMode, StackMode,
};
use x11rb::rust_connection::RustConnection;
use x11rb::wrapper::ConnectionExt as _;

fn is_only_thread() -> bool {
    std::fs::read_dir("/proc/self/task").is_ok_and(|threads| threads.count() == 1)
}

/// Follows `-display`.
pub(super) fn choose_display(
    builder: &mut EventLoopBuilder<()>,
    display: &OsStr,
) -> Result<(), String> {
    if !is_only_thread() {
        return Err("-display works only before the program starts a thread".into());
    }
    // SAFETY: there is no other thread that could be reading the environment.
    unsafe { std::env::set_var("DISPLAY", display) };
    builder.with_x11();
    Ok(())
}

/// Runs `connect` while Xlib can find no table of compose sequences.
///
/// winit opens Xlib's input method, which never gets our keys, and parsing its table takes a tenth
/// of the time to the first frame. Xlib gives up on a missing `XCOMPOSEFILE`. xkbcommon, which does
/// compose our keys, goes on to the usual files.
pub(super) fn without_xlibs_compose_table<R>(connect: impl FnOnce() -> R) -> R {
    const VARIABLE: &str = "XCOMPOSEFILE";
    if std::env::var_os(VARIABLE).is_some() || !is_only_thread() {
        return connect();
    }
    // SAFETY: there is no other thread that could be reading the environment.
    unsafe { std::env::set_var(VARIABLE, "/dev/null/none") };
    let connected = connect();
    // winit starts no thread, but a logger that it calls might.
    if is_only_thread() {
        // SAFETY: as above.
        unsafe { std::env::remove_var(VARIABLE) };
    }
    connected
}

pub(super) struct X11 {
    connection: RustConnection,
    root: u32,
}

fn xid(window: WindowId) -> u32 {
    u64::from(window) as u32
}

/// Waits until a request is done. All of ours are wishes, which the server may turn down.
fn wish(request: Result<VoidCookie<'_, RustConnection>, ConnectionError>) {
    _ = request.map(VoidCookie::check);
}

impl X11 {
    /// `None` on Wayland.
    pub(super) fn connect(event_loop: &EventLoop<()>) -> Option<Self> {
        let (connection, screen) = event_loop.is_x11().then(|| x11rb::connect(None))?.ok()?;
        let root = connection.setup().roots.get(screen)?.root;
        Some(Self { connection, root })
    }

    pub(super) fn has_window_manager(&self) -> bool {
        let root =
            self.connection.get_window_attributes(self.root).ok().and_then(|it| it.reply().ok());
        root.is_some_and(|root| root.all_event_masks.contains(EventMask::SUBSTRUCTURE_REDIRECT))
    }

    pub(super) fn focus(&self, window: WindowId) {
        wish(self.connection.set_input_focus(
            InputFocus::POINTER_ROOT,
            xid(window),
            x11rb::CURRENT_TIME,
        ));
    }

    pub(super) fn restack(&self, window: WindowId, on_top: bool) {
        let place = if on_top { StackMode::ABOVE } else { StackMode::BELOW };
        wish(
            self.connection
                .configure_window(xid(window), &ConfigureWindowAux::new().stack_mode(place)),
        );
    }

    pub(super) fn set_icon_title(&self, window: WindowId, title: &str) {
        let latin_1: Vec<u8> = title.chars().map(|it| u8::try_from(it).unwrap_or(b'?')).collect();
        let (name, kind) = (AtomEnum::WM_ICON_NAME, AtomEnum::STRING);
        wish(self.connection.change_property8(
            PropMode::REPLACE,
            xid(window),
            name,
            kind,
            &latin_1,
        ));
    }
}
