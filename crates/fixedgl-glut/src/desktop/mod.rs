//! The window system, through winit and glutin.
//!
//! GLUT programs own their main loop and make windows whenever they like, so winit's loop is
//! pumped. It only collects events: no callback of the program's runs inside it.

mod cursor;
mod keyboard;
mod pace;
mod translate;
mod window;
#[cfg_attr(not(all(unix, not(target_vendor = "apple"))), path = "not_x11.rs")]
mod x11;

use std::ffi::OsStr;
use std::rc::Rc;
use std::time::Duration;

use glutin::config::{Config, ConfigTemplateBuilder};
use glutin::prelude::*;
use glutin_winit::{ApiPreference, DisplayBuilder};
use winit::application::ApplicationHandler;
use winit::dpi::{PhysicalPosition, PhysicalSize};
use winit::error::EventLoopError;
use winit::event::{DeviceEvent, DeviceId, ElementState, WindowEvent};
use winit::event_loop::{ActiveEventLoop, EventLoop, EventLoopProxy};
use winit::monitor::MonitorHandle;
use winit::platform::pump_events::{EventLoopExtPumpEvents, PumpStatus};
use winit::window::{Window, WindowAttributes, WindowId};

pub(crate) use self::cursor::is_cursor;
pub(crate) use self::window::NativeWindow;
use self::x11::X11;
use crate::Error;
use crate::picture::Point;

pub(crate) struct WindowRequest<'a> {
    pub(crate) title: &'a str,
    pub(crate) size: Point,
    pub(crate) position: Option<Point>,
    pub(crate) decorated: bool,
    pub(crate) iconic: bool,
    pub(crate) game_mode: bool,
}

pub(crate) struct Desktop {
    event_loop: EventLoop<()>,
    inbox: Inbox,
    config: Option<Config>,
    x11: Option<Rc<X11>>,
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

impl Desktop {
    /// Connects to the X display of that name, or to the usual window system.
    pub(crate) fn open(display: Option<&OsStr>) -> Result<Self, Error> {
        let mut builder = EventLoop::builder();
        x11::prepare(&mut builder, display).map_err(Error::NoDisplay)?;
        let event_loop = builder.build().map_err(|error| {
            Error::NoDisplay(match error {
                EventLoopError::RecreationAttempt => "another thread or library has it".into(),
                error => without_source_line(&error),
            })
        })?;
        let x11 = X11::connect(&event_loop).map(Rc::new);
        let inbox = Inbox { is_x11: x11.is_some(), ..Inbox::default() };
        Ok(Self { event_loop, inbox, config: None, x11 })
    }

    pub(crate) fn waker(&self) -> EventLoopProxy<()> {
        self.event_loop.create_proxy()
    }

    /// What has happened, waiting up to `timeout` for something to. `None` if the display is gone.
    pub(crate) fn poll(
        &mut self,
        timeout: Option<Duration>,
    ) -> Option<Vec<(WindowId, WindowEvent)>> {
        let timeout = if self.inbox.events.is_empty() { timeout } else { Some(Duration::ZERO) };
        let mut pump = Pump { inbox: &mut self.inbox, task: None };
        let status = self.event_loop.pump_app_events(timeout, &mut pump);
        matches!(status, PumpStatus::Continue).then(|| std::mem::take(&mut self.inbox.events))
    }

    /// Runs `task` inside the loop. `None` if the display is gone.
    fn while_active<R>(&mut self, task: impl FnOnce(&ActiveEventLoop) -> R) -> Option<R> {
        let (mut task, mut result) = (Some(task), None);
        let mut run = |active: &ActiveEventLoop| result = task.take().map(|task| task(active));
        let mut pump = Pump { inbox: &mut self.inbox, task: Some(&mut run) };
        while pump.task.is_some() {
            let status = self.event_loop.pump_app_events(Some(Duration::ZERO), &mut pump);
            if let PumpStatus::Exit(_) = status {
                break;
            }
        }
        result
    }

    fn monitor(&mut self) -> Option<MonitorHandle> {
        self.while_active(|active| active.primary_monitor().or(active.available_monitors().next()))?
    }

    pub(crate) fn screen_size(&mut self) -> Option<Point> {
        let monitor = self.monitor()?;
        let size = monitor.size().to_logical(unit(monitor.scale_factor(), self.x11.is_some()));
        Some([size.width, size.height])
    }

    pub(crate) fn refresh_rate(&mut self) -> Option<i32> {
        Some((self.monitor()?.refresh_rate_millihertz()? as i32 + 500) / 1000)
    }

    pub(crate) fn create_window(&mut self, request: &WindowRequest) -> Result<NativeWindow, Error> {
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
        let (_inside, config) = (fixedgl::__private::enter_driver(), self.config.clone());
        let (window, config) = self
            .while_active(|active| build_window(active, attributes, config))
            .ok_or_else(|| Error::NoDisplay("the connection was lost".into()))??;
        self.config = Some(config.clone());
        NativeWindow::new(window, config, self.x11.clone(), request)
    }
}

/// How many pixels one of the program's units is. X11's factor comes from the monitor's size in
/// millimetres, and stretching by 1.08 would only blur.
fn unit(scale_factor: f64, is_x11: bool) -> f64 {
    if is_x11 { scale_factor.round().max(1.0) } else { scale_factor }
}

/// winit starts its messages with "os error at FILE:LINE: ".
fn without_source_line(error: &dyn std::error::Error) -> String {
    let message = error.to_string();
    let reason = message.strip_prefix("os error at ").and_then(|rest| rest.split_once(": "));
    reason.map_or(&*message, |(_, reason)| reason).trim_end_matches('.').to_owned()
}

fn build_window(
    active: &ActiveEventLoop,
    attributes: WindowAttributes,
    known: Option<Config>,
) -> Result<(Window, Config), Error> {
    let (window, config) = match known {
        Some(config) => (None, config),
        None => {
            // The real window only ever gets finished pictures, so the plainest will do.
            let template = ConfigTemplateBuilder::new()
                .with_alpha_size(0)
                .with_depth_size(0)
                .with_stencil_size(0);
            let extras = |config: &Config| {
                let is_deep = config.color_buffer_type() != Some(EIGHT_BIT_COLOUR);
                (is_deep, config.num_samples(), config.alpha_size(), config.depth_size())
            };
            DisplayBuilder::new()
                .with_preference(ApiPreference::PreferEgl)
                // Windows needs a window to list its configurations.
                .with_window_attributes(cfg!(windows).then(|| attributes.clone()))
                .build(active, template, |configs| {
                    configs.min_by_key(extras).expect("glutin reports an empty list as an error")
                })
                .map_err(|error| Error::NoDriver(without_source_line(&*error)))?
        }
    };
    let window =
        window.map_or_else(|| glutin_winit::finalize_window(active, attributes, &config), Ok);
    Ok((window.map_err(|error| Error::NoWindow(without_source_line(&error)))?, config))
}

const EIGHT_BIT_COLOUR: glutin::config::ColorBufferType =
    glutin::config::ColorBufferType::Rgb { r_size: 8, g_size: 8, b_size: 8 };
