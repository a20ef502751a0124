//! winit's event loop, pumped.
//!
//! GLUT programs own their main loop, make windows whenever they like, and may turn the loop from
//! inside a callback, which winit's handler cannot do. So the handler usually only collects events.
//!
//! But Windows and macOS *hold* the pump while a window is resized or moved, or a system menu is
//! open: they run a loop of their own inside it. A pump that is overdue counts as held, and from
//! then on the program's callbacks run inside the handler. An alarm brings an event at the right time.

use std::cell::{Cell, OnceCell, RefCell};
use std::ffi::OsStr;
use std::time::{Duration, Instant};

use winit::application::ApplicationHandler;
use winit::error::EventLoopError;
use winit::event::{DeviceEvent, DeviceId, ElementState, WindowEvent};
use winit::event_loop::{ActiveEventLoop, EventLoop, EventLoopProxy};
use winit::platform::pump_events::{EventLoopExtPumpEvents, PumpStatus};
use winit::window::WindowId;

use super::alarm::Alarm;
use super::x11::{self, X11};
use crate::platform::{Disconnected, MainLoop, Waker};

const CAN_BE_HELD: bool = cfg!(any(windows, target_vendor = "apple"));
/// How late a pump may return before it counts as held.
const GRACE: Duration = Duration::from_millis(30);
/// Between two turns of a held pump. Windows delivers the alarm ahead of the mouse.
const BREATH: Duration = Duration::from_millis(2);

scoped_tls::scoped_thread_local!(static ACTIVE: ActiveEventLoop);

pub(super) struct Connection {
    /// Borrowed only while winit runs.
    event_loop: RefCell<EventLoop<()>>,
    proxy: EventLoopProxy<()>,
    inbox: RefCell<Vec<(WindowId, WindowEvent)>>,
    alarm: OnceCell<Option<Alarm>>,
    /// X11 can report a wheel as a button, and winit then reports its release as a second notch.
    wheel_button_released: Cell<bool>,
    /// How far the mouse has moved, whether or not the pointer could.
    mouse_travel: Cell<[f64; 2]>,
    /// X11 reports each move twice to a client that has grabbed the pointer.
    unechoed_move: Cell<Option<[f64; 2]>>,
    pub(super) x11: Option<X11>,
}

/// winit starts its messages with "os error at FILE:LINE: ".
pub(super) fn without_source_line(error: &dyn std::error::Error) -> String {
    let message = error.to_string();
    let reason = message.strip_prefix("os error at ").and_then(|rest| rest.split_once(": "));
    reason.map_or(&*message, |(_, reason)| reason).trim_end_matches('.').to_owned()
}

fn build_event_loop(display: Option<&OsStr>) -> Result<EventLoop<()>, String> {
    let mut builder = EventLoop::builder();
    // Any thread may run GLUT, as in C. The switch is one for both X11 and Wayland.
    cfg_select! {
        windows => {
            use winit::platform::windows::EventLoopBuilderExtWindows;
            builder.with_any_thread(true);
        }
        target_vendor = "apple" => {
            // SAFETY: it may be called at any time.
            if unsafe { libc::pthread_main_np() } == 0 {
                return Err("on macOS only the main thread can have windows".into());
            }
        }
        feature = "x11" => {
            use winit::platform::x11::EventLoopBuilderExtX11;
            builder.with_any_thread(true);
        }
        _ => {
            use winit::platform::wayland::EventLoopBuilderExtWayland;
            builder.with_any_thread(true);
        }
    }
    if let Some(display) = display {
        x11::choose_display(&mut builder, display)?;
    }
    x11::without_xlibs_compose_table(|| builder.build()).map_err(|error| match error {
        EventLoopError::RecreationAttempt => "another thread or library has it".into(),
        error => without_source_line(&error),
    })
}

impl Connection {
    /// Connects to the X display of that name, or to the usual window system.
    pub(super) fn open(display: Option<&OsStr>) -> Result<Self, String> {
        let event_loop = build_event_loop(display)?;
        Ok(Self {
            proxy: event_loop.create_proxy(),
            x11: X11::connect(&event_loop),
            event_loop: RefCell::new(event_loop),
            inbox: RefCell::default(),
            alarm: OnceCell::new(),
            wheel_button_released: Cell::new(false),
            mouse_travel: Cell::default(),
            unechoed_move: Cell::new(None),
        })
    }

    pub(super) fn waker(&self) -> Waker {
        let proxy = self.proxy.clone();
        // This fails only once the event loop is gone, and then nobody is waiting.
        Box::new(move || _ = proxy.send_event(()))
    }

    /// What has happened, waiting up to `timeout` for something to. `main_loop` is kept going if
    /// the system holds the pump.
    pub(super) fn poll(
        &self,
        timeout: Option<Duration>,
        main_loop: &dyn MainLoop,
    ) -> Result<Vec<(WindowId, WindowEvent)>, Disconnected> {
        // It is in use if the pump is held, or if a logger that winit calls has called GLUT.
        if let Ok(mut event_loop) = self.event_loop.try_borrow_mut() {
            let timeout =
                if self.inbox.borrow().is_empty() { timeout } else { Some(Duration::ZERO) };
            let mut pump = Pump { main_loop: CAN_BE_HELD.then_some(main_loop), ..Pump::new(self) };
            pump.expect_to_return(timeout);
            let status = event_loop.pump_app_events(timeout, &mut pump);
            pump.set_alarm(None);
            require_connection(&status)?;
        }
        Ok(self.inbox.take())
    }

    fn add_mouse_travel(&self, way: [f64; 2]) {
        if self.x11.is_none() || self.unechoed_move.take() != Some(way) {
            self.unechoed_move.set(Some(way));
            self.mouse_travel.update(|[x, y]| [x + way[0], y + way[1]]);
        }
    }

    /// The whole pixels that the mouse has moved since the last call.
    pub(super) fn take_mouse_travel(&self) -> [i32; 2] {
        let travel = self.mouse_travel.get();
        self.mouse_travel.set(travel.map(f64::fract));
        travel.map(|way| way as i32)
    }

    /// Waits for the window's `RedrawRequested`, and drops it. Other events are kept for later.
    pub(super) fn wait_for_redraw(&self, window: WindowId, deadline: Instant) {
        let take = || {
            let mut inbox = self.inbox.borrow_mut();
            let at = inbox.iter().position(|it| *it == (window, WindowEvent::RedrawRequested));
            at.map(|at| inbox.remove(at)).is_some()
        };
        let Ok(mut event_loop) = self.event_loop.try_borrow_mut() else { return };
        let mut is_over = false;
        while !take() && !is_over {
            let left = deadline.saturating_duration_since(Instant::now());
            let status = event_loop.pump_app_events(Some(left), &mut Pump::new(self));
            is_over = left.is_zero() || require_connection(&status).is_err();
        }
    }

    /// Runs `task` inside winit's handler. `None` if the display is gone.
    ///
    /// Whatever may cause an event belongs here: macOS drops those that come outside.
    pub(super) fn while_active<R>(&self, task: impl FnOnce(&ActiveEventLoop) -> R) -> Option<R> {
        if ACTIVE.is_set() {
            return Some(ACTIVE.with(task));
        }
        let mut event_loop = self.event_loop.try_borrow_mut().ok()?;
        let (mut task, mut result) = (Some(task), None);
        let mut run = |active: &ActiveEventLoop| result = task.take().map(|task| task(active));
        let mut pump = Pump { task: Some(&mut run), ..Pump::new(self) };
        while pump.task.is_some() {
            require_connection(&event_loop.pump_app_events(Some(Duration::ZERO), &mut pump))
                .ok()?;
        }
        result
    }
}

fn require_connection(status: &PumpStatus) -> Result<(), Disconnected> {
    match status {
        PumpStatus::Continue => Ok(()),
        PumpStatus::Exit(_) => Err(Disconnected),
    }
}

/// winit's handler, for one pump.
struct Pump<'a> {
    connection: &'a Connection,
    /// What needs the loop to be active.
    task: Option<&'a mut dyn FnMut(&ActiveEventLoop)>,
    /// What to keep going if the pump is held.
    main_loop: Option<&'a dyn MainLoop>,
    /// From when the pump counts as held.
    overdue: Option<Instant>,
}

impl<'a> Pump<'a> {
    fn new(connection: &'a Connection) -> Self {
        Self { connection, task: None, main_loop: None, overdue: None }
    }

    fn set_alarm(&self, due: Option<Instant>) {
        let start = || Alarm::start(self.connection.waker());
        if self.main_loop.is_some()
            && let Some(alarm) = self.connection.alarm.get_or_init(start)
        {
            alarm.set(due);
        }
    }

    /// Notes that a pump that is not held returns within this time.
    fn expect_to_return(&mut self, within: Option<Duration>) {
        let overdue = within.and_then(|within| Instant::now().checked_add(within + GRACE));
        if overdue.is_some_and(|new| self.overdue.is_none_or(|known| new < known)) {
            self.overdue = overdue;
            self.set_alarm(overdue);
        }
    }

    fn keep_going(&mut self, active: &ActiveEventLoop) {
        let Some(main_loop) = self.main_loop else { return };
        if self.overdue.is_none_or(|overdue| Instant::now() < overdue) {
            return self.expect_to_return(Some(Duration::ZERO));
        }
        let wait = ACTIVE.set(active, || main_loop.turn_while_held());
        self.set_alarm(wait.and_then(|wait| Instant::now().checked_add(wait.max(BREATH))));
    }
}

impl ApplicationHandler for Pump<'_> {
    fn resumed(&mut self, active: &ActiveEventLoop) {
        self.about_to_wait(active);
    }

    fn about_to_wait(&mut self, active: &ActiveEventLoop) {
        if let Some(task) = self.task.take() {
            ACTIVE.set(active, || task(active));
        }
    }

    fn user_event(&mut self, active: &ActiveEventLoop, (): ()) {
        self.keep_going(active);
    }

    fn window_event(&mut self, active: &ActiveEventLoop, window: WindowId, event: WindowEvent) {
        let Connection { inbox, wheel_button_released, .. } = self.connection;
        if matches!(event, WindowEvent::MouseWheel { .. }) && wheel_button_released.take() {
            return;
        }
        let is_about_the_frame = matches!(
            event,
            WindowEvent::Resized(_) | WindowEvent::Moved(_) | WindowEvent::RedrawRequested
        );
        inbox.borrow_mut().push((window, event));
        if is_about_the_frame {
            self.keep_going(active);
        }
    }

    fn device_event(&mut self, _: &ActiveEventLoop, _: DeviceId, event: DeviceEvent) {
        if let DeviceEvent::MouseMotion { delta } = event {
            self.connection.add_mouse_travel(delta.into());
        }
        let is_release =
            matches!(event, DeviceEvent::Button { button: 4..=7, state: ElementState::Released });
        self.connection.wheel_button_released.set(self.connection.x11.is_some() && is_release);
    }
}
