//! The window system as a [`Platform`].

use std::cell::RefCell;
use std::ffi::OsStr;
use std::rc::{Rc, Weak};
use std::time::Duration;

use winit::dpi::{LogicalPosition, LogicalSize, PhysicalPosition, PhysicalSize};
use winit::event_loop::ActiveEventLoop;
use winit::monitor::MonitorHandle;
use winit::window::{Window, WindowAttributes, WindowId};

use super::config;
use super::connection::{Connection, without_source_line};
use super::drawable::Drawable;
use super::translate::translate;
use super::window::{DesktopWindow, unit};
use crate::backend::driver::choice::Chosen;
use crate::error::Error;
use crate::input::PointerMode;
use crate::platform::{
    Disconnected, Event, MainLoop, NativeWindow, Platform, Waker, WindowRequest,
};
use crate::point::Point;

struct Desktop {
    connection: Rc<Connection>,
    /// That of the first window.
    config: Chosen,
    windows: RefCell<Vec<Weak<DesktopWindow>>>,
}

/// Connects to the X display of that name, or to the usual window system.
pub(crate) fn open(display: Option<&OsStr>) -> Result<Rc<dyn Platform>, Error> {
    let connection = Connection::open(display).map_err(Error::NoDisplay)?;
    let connection = Rc::new(connection);
    Ok(Rc::new(Desktop { connection, config: Chosen::new(), windows: RefCell::default() }))
}

impl Desktop {
    fn is_x11(&self) -> bool {
        self.connection.x11.is_some()
    }

    /// A window is asked if there is one: a pump could be held, and this one cannot run callbacks.
    fn monitor(&self) -> Option<MonitorHandle> {
        let any = self.windows.borrow().iter().find_map(Weak::upgrade);
        match any.as_deref().map(DesktopWindow::window) {
            Some(window) => window.primary_monitor().or(window.available_monitors().next()),
            None => self.connection.while_active(|active| {
                active.primary_monitor().or(active.available_monitors().next())
            })?,
        }
    }

    fn window(&self, id: WindowId) -> Option<Rc<DesktopWindow>> {
        self.windows.borrow().iter().filter_map(Weak::upgrade).find(|it| it.window().id() == id)
    }

    /// The window that has captured the pointer.
    fn captor(&self) -> Option<Rc<DesktopWindow>> {
        let windows = self.windows.borrow();
        let mut windows = windows.iter().filter_map(Weak::upgrade);
        windows.find(|it| it.pointer_mode.get() == PointerMode::Captured)
    }

    fn attributes(&self, request: &WindowRequest) -> WindowAttributes {
        let mut attributes = Window::default_attributes()
            .with_title(request.title.replace('\0', " "))
            .with_decorations(request.decorated)
            .with_resizable(request.resizable)
            .with_visible(request.visible)
            .with_inner_size(LogicalSize::<i32>::from(request.size));
        attributes.position = request.position.map(|at| LogicalPosition::<i32>::from(at).into());
        if self.is_x11() {
            let unit = unit(self.monitor().map_or(1.0, |it| it.scale_factor()), true);
            let pixels = |point: Point| point.map(|side| f64::from(side) * unit);
            attributes.inner_size = Some(PhysicalSize::<f64>::from(pixels(request.size)).into());
            attributes.position =
                request.position.map(|at| PhysicalPosition::<f64>::from(pixels(at)).into());
        }
        attributes
    }

    fn open_window(
        &self,
        active: &ActiveEventLoop,
        request: &WindowRequest,
    ) -> Result<DesktopWindow, Error> {
        let choice = self.config.get_or_choose(|| config::choose(active))?;
        let window =
            glutin_winit::finalize_window(active, self.attributes(request), &choice.config)
                .map_err(|error| Error::NoWindow(without_source_line(&error)))?;
        let window = Rc::new(window);
        let drawable = Drawable::new(window.clone(), window.inner_size(), choice)?;
        Ok(DesktopWindow::new(drawable, window, self.connection.clone(), request))
    }
}

impl Platform for Desktop {
    fn has_display(&self) -> bool {
        true
    }

    fn screen_size(&self) -> Option<Point> {
        let monitor = self.monitor()?;
        let size = monitor.size().to_logical(unit(monitor.scale_factor(), self.is_x11()));
        Some([size.width, size.height])
    }

    fn refresh_rate(&self) -> Option<i32> {
        Some((self.monitor()?.refresh_rate_millihertz()? as i32 + 500) / 1000)
    }

    fn create_window(&self, request: &WindowRequest) -> Result<Rc<dyn NativeWindow>, Error> {
        let _inside = fixedgl::__private::enter_driver();
        let opened = self.connection.while_active(|active| self.open_window(active, request));
        let window = Rc::new(opened.ok_or(Error::NoDisplay("the connection was lost".into()))??);
        let mut windows = self.windows.borrow_mut();
        windows.retain(|window| window.strong_count() > 0);
        windows.push(Rc::downgrade(&window));
        Ok(window)
    }

    fn waker(&self) -> Option<Waker> {
        Some(self.connection.waker())
    }

    fn pump(
        &self,
        timeout: Option<Duration>,
        main_loop: &dyn MainLoop,
    ) -> Result<(), Disconnected> {
        for (source, event) in self.connection.poll(timeout, main_loop)? {
            if let Some(window) = self.window(source) {
                translate(&window, &event, |event| main_loop.receive(window.id, event));
            }
        }
        let way = self.connection.take_mouse_travel();
        if let Some(window) = self.captor().filter(|_| way != [0, 0]) {
            main_loop.receive(window.id, Event::PointerTravelled(way));
        }
        Ok(())
    }
}
