//! winit's event loop as a [`Platform`].
//!
//! GLUT programs own their main loop and make windows whenever they like, so winit's loop is
//! pumped. It only collects events: no callback of the program's runs inside it.

use std::cell::RefCell;
use std::ffi::OsStr;
use std::rc::{Rc, Weak};
use std::time::Duration;

use glutin::config::Config;
use winit::application::ApplicationHandler;
use winit::dpi::{PhysicalPosition, PhysicalSize};
use winit::error::EventLoopError;
use winit::event::{DeviceEvent, DeviceId, ElementState, WindowEvent};
use winit::event_loop::{ActiveEventLoop, EventLoop, EventLoopProxy};
use winit::monitor::MonitorHandle;
use winit::platform::pump_events::{EventLoopExtPumpEvents, PumpStatus};
use winit::window::{Window, WindowId};

use super::config::{build_window, without_source_line};
use super::translate::translate;
use super::window::{DesktopWindow, unit};
use super::x11::{self, X11};
use crate::error::Error;
use crate::platform::{Disconnected, MainLoop, NativeWindow, Platform, Waker, WindowRequest};
use crate::point::Point;
use crate::report::Refusal;

struct Desktop {
    /// Borrowed only while winit runs.
    connection: RefCell<Connection>,
    proxy: EventLoopProxy<()>,
    /// That of the first window.
    config: RefCell<Option<Config>>,
    x11: Option<Rc<X11>>,
    windows: RefCell<Vec<Weak<DesktopWindow>>>,
}

struct Connection {
    event_loop: EventLoop<()>,
    inbox: Inbox,
}

#[derive(Default)]
struct Inbox {
    events: Vec<(WindowId, WindowEvent)>,
    /// X11 can report a wheel as a button, and winit then reports its release as a second notch.
    wheel_button_released: bool,
    is_x11: bool,
}

/// One pump of the loop, which may run a task that needs the loop to be active.
struct Pump<'a> {
    inbox: &'a mut Inbox,
    task: Option<&'a mut dyn FnMut(&ActiveEventLoop)>,
}

impl ApplicationHandler for Pump<'_> {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        self.about_to_wait(event_loop);
    }

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        if let Some(task) = self.task.take() {
            task(event_loop);
        }
    }

    fn window_event(&mut self, _: &ActiveEventLoop, window: WindowId, event: WindowEvent) {
        let is_wheel = matches!(event, WindowEvent::MouseWheel { .. });
        if !(is_wheel && std::mem::take(&mut self.inbox.wheel_button_released)) {
            self.inbox.events.push((window, event));
        }
    }

    fn device_event(&mut self, _: &ActiveEventLoop, _: DeviceId, event: DeviceEvent) {
        self.inbox.wheel_button_released = self.inbox.is_x11
            && matches!(
                event,
                DeviceEvent::Button { button: 4..=7, state: ElementState::Released }
            );
    }
}

/// Connects to the X display of that name, or to the usual window system.
pub(crate) fn open(display: Option<&OsStr>) -> Result<Rc<dyn Platform>, Refusal> {
    let event_loop = connect(display).map_err(|reason| Error::NoDisplay(reason).to_string())?;
    let x11 = X11::connect(&event_loop).map(Rc::new);
    let inbox = Inbox { is_x11: x11.is_some(), ..Inbox::default() };
    Ok(Rc::new(Desktop {
        proxy: event_loop.create_proxy(),
        connection: RefCell::new(Connection { event_loop, inbox }),
        config: RefCell::default(),
        x11,
        windows: RefCell::default(),
    }))
}

fn connect(display: Option<&OsStr>) -> Result<EventLoop<()>, String> {
    let mut builder = EventLoop::builder();
    // Any thread may run GLUT, as in C. The switch is one for both X11 and Wayland.
    #[cfg(all(unix, not(target_vendor = "apple"), feature = "x11"))]
    winit::platform::x11::EventLoopBuilderExtX11::with_any_thread(&mut builder, true);
    #[cfg(all(unix, not(target_vendor = "apple"), not(feature = "x11")))]
    winit::platform::wayland::EventLoopBuilderExtWayland::with_any_thread(&mut builder, true);
    if let Some(display) = display {
        x11::choose_display(&mut builder, display)?;
    }
    x11::without_xlibs_compose_table(|| builder.build()).map_err(|error| match error {
        EventLoopError::RecreationAttempt => "another thread or library has it".into(),
        error => without_source_line(&error),
    })
}

impl Desktop {
    /// What has happened, waiting up to `timeout` for something to.
    fn poll(
        &self,
        timeout: Option<Duration>,
    ) -> Result<Vec<(WindowId, WindowEvent)>, Disconnected> {
        // A logger that winit calls may call GLUT.
        let Ok(mut connection) = self.connection.try_borrow_mut() else { return Ok(Vec::new()) };
        let Connection { event_loop, inbox } = &mut *connection;
        let timeout = if inbox.events.is_empty() { timeout } else { Some(Duration::ZERO) };
        match event_loop.pump_app_events(timeout, &mut Pump { inbox, task: None }) {
            PumpStatus::Continue => Ok(std::mem::take(&mut inbox.events)),
            PumpStatus::Exit(_) => Err(Disconnected),
        }
    }

    /// Runs `task` inside the loop. `None` if the display is gone, or winit is running already.
    fn while_active<R>(&self, task: impl FnOnce(&ActiveEventLoop) -> R) -> Option<R> {
        let Connection { event_loop, inbox } = &mut *self.connection.try_borrow_mut().ok()?;
        let (mut task, mut result) = (Some(task), None);
        let mut run = |active: &ActiveEventLoop| result = task.take().map(|task| task(active));
        let mut pump = Pump { inbox, task: Some(&mut run) };
        while pump.task.is_some() {
            if let PumpStatus::Exit(_) = event_loop.pump_app_events(Some(Duration::ZERO), &mut pump)
            {
                break;
            }
        }
        result
    }

    fn monitor(&self) -> Option<MonitorHandle> {
        self.while_active(|active| active.primary_monitor().or(active.available_monitors().next()))?
    }

    fn window(&self, id: WindowId) -> Option<Rc<DesktopWindow>> {
        self.windows.borrow().iter().filter_map(Weak::upgrade).find(|it| it.window().id() == id)
    }
}

impl Platform for Desktop {
    fn has_display(&self) -> bool {
        true
    }

    fn screen_size(&self) -> Option<Point> {
        let monitor = self.monitor()?;
        let size = monitor.size().to_logical(unit(monitor.scale_factor(), self.x11.is_some()));
        Some([size.width, size.height])
    }

    fn refresh_rate(&self) -> Option<i32> {
        Some((self.monitor()?.refresh_rate_millihertz()? as i32 + 500) / 1000)
    }

    fn create_window(&self, request: &WindowRequest) -> Result<Rc<dyn NativeWindow>, Error> {
        let mut attributes = Window::default_attributes()
            .with_title(request.title.replace('\0', " "))
            .with_decorations(request.decorated)
            .with_inner_size(winit::dpi::LogicalSize::<i32>::from(request.size));
        attributes.position =
            request.position.map(|at| winit::dpi::LogicalPosition::<i32>::from(at).into());
        if self.x11.is_some() {
            let unit = unit(self.monitor().map_or(1.0, |it| it.scale_factor()), true);
            let pixels = |point: Point| point.map(|side| f64::from(side) * unit);
            attributes.inner_size = Some(PhysicalSize::<f64>::from(pixels(request.size)).into());
            attributes.position =
                request.position.map(|at| PhysicalPosition::<f64>::from(pixels(at)).into());
        }
        let (_inside, config) = (fixedgl::__private::enter_driver(), self.config.borrow().clone());
        let (window, config) = self
            .while_active(|active| build_window(active, attributes, config))
            .ok_or_else(|| Error::NoDisplay("the connection was lost".into()))??;
        self.config.replace(Some(config.clone()));
        let window = Rc::new(DesktopWindow::new(window, config, self.x11.clone(), request)?);
        let mut windows = self.windows.borrow_mut();
        windows.retain(|window| window.strong_count() > 0);
        windows.push(Rc::downgrade(&window));
        Ok(window)
    }

    fn waker(&self) -> Option<Waker> {
        let proxy = self.proxy.clone();
        // This fails only once the event loop is gone, and then nobody is waiting.
        Some(Box::new(move || _ = proxy.send_event(())))
    }

    fn pump(
        &self,
        timeout: Option<Duration>,
        main_loop: &dyn MainLoop,
    ) -> Result<(), Disconnected> {
        for (source, event) in self.poll(timeout)? {
            if let Some(window) = self.window(source) {
                translate(&window, &event, |event| main_loop.receive(window.id, event));
            }
        }
        Ok(())
    }
}
