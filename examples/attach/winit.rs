//! A teapot in a window of winit's. Left and Right turn it, and Escape quits.

mod scene;

use std::error::Error;

use fixedgl_glut::window::Attached;
use winit::application::ApplicationHandler;
use winit::dpi::LogicalSize;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoop};
use winit::keyboard::{Key, NamedKey};
use winit::window::{Window, WindowId};

#[derive(Default)]
struct App {
    context: Option<Attached<Window>>,
    angle: f32,
    failure: Option<Box<dyn Error>>,
}

fn open(event_loop: &ActiveEventLoop) -> Result<Attached<Window>, Box<dyn Error>> {
    let attributes = Window::default_attributes().with_inner_size(LogicalSize::new(480, 360));
    let window = event_loop.create_window(attributes.with_title("attached teapot"))?;
    let size = window.inner_size();
    let context = Attached::new(window, size.width, size.height)?;
    scene::set_up();
    scene::reshape(context.size());
    Ok(context)
}

impl ApplicationHandler for App {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        match open(event_loop) {
            Ok(context) => self.context = Some(context),
            Err(error) => {
                self.failure = Some(error);
                event_loop.exit();
            }
        }
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        let Some(context) = &self.context else { return };
        match event {
            WindowEvent::CloseRequested => event_loop.exit(),
            WindowEvent::Resized(size) => {
                context.resize(size.width, size.height);
                scene::reshape(context.size());
                context.window().request_redraw();
            }
            WindowEvent::KeyboardInput { event, is_synthetic: false, .. }
                if event.state.is_pressed() =>
            {
                match event.logical_key {
                    Key::Named(NamedKey::ArrowLeft) => self.angle -= 15.0,
                    Key::Named(NamedKey::ArrowRight) => self.angle += 15.0,
                    Key::Named(NamedKey::Escape) => event_loop.exit(),
                    _ => {}
                }
                context.window().request_redraw();
            }
            WindowEvent::RedrawRequested => {
                scene::draw(self.angle);
                context.swap_buffers();
            }
            _ => {}
        }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut app = App::default();
    EventLoop::new()?.run_app(&mut app)?;
    app.failure.map_or(Ok(()), Err)
}
