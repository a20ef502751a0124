//! From winit's events to ours.

use winit::event::{MouseButton, MouseScrollDelta, WindowEvent};

use super::keyboard;
use super::window::DesktopWindow;
use crate::constants::*;
use crate::platform::{Event, NativeWindow};

/// How far a touchpad scrolls for one notch of a wheel.
const PIXELS_PER_NOTCH: f64 = 40.0;

pub(super) fn translate(window: &DesktopWindow, event: &WindowEvent, mut emit: impl FnMut(Event)) {
    match *event {
        WindowEvent::Focused(focused) if window.has_own_loop => emit(Event::Focused(focused)),
        WindowEvent::CursorEntered { .. } if window.has_own_loop => emit(Event::PointerEntered),
        _ => {}
    }
    match *event {
        WindowEvent::Resized(pixels) => {
            window.pixels.set(pixels);
            // Windows gives a window no size while it is an icon.
            let is_empty = pixels.width == 0 || pixels.height == 0;
            emit(Event::Iconified(is_empty));
            if !is_empty {
                emit(Event::Resized(window.size()));
                emit(Event::Exposed);
            }
        }
        WindowEvent::Moved(_) => window.position().map(Event::Moved).into_iter().for_each(emit),
        WindowEvent::RedrawRequested if window.frame_callbacks.take_answer() => {}
        WindowEvent::RedrawRequested => emit(Event::Exposed),
        WindowEvent::CloseRequested => emit(Event::CloseRequested),
        // No event says that a window became an icon or came back, but one of these goes with it.
        WindowEvent::Occluded(_) | WindowEvent::Focused(_) => {
            if let WindowEvent::Occluded(covered) = *event {
                emit(Event::Covered(covered));
            }
            let is_back =
                matches!(event, WindowEvent::Occluded(false) | WindowEvent::Focused(true));
            emit(Event::Iconified(!is_back && window.window().is_minimized() == Some(true)));
        }
        WindowEvent::ModifiersChanged(held) => emit(Event::Modifiers(keyboard::modifiers(held))),
        // Only some systems make up events when the focus moves.
        WindowEvent::KeyboardInput { is_synthetic: true, .. } if window.has_own_loop => {}
        WindowEvent::KeyboardInput { ref event, .. } if window.has_own_loop => {
            emit(Event::Stroke(keyboard::stroke(event)));
        }
        WindowEvent::KeyboardInput { ref event, is_synthetic, .. } => {
            let pressed = event.state.is_pressed();
            // A key that was down before the window had the focus was meant for another.
            if let Some(key) = keyboard::key(event).filter(|_| !(is_synthetic && pressed)) {
                emit(Event::Key { key, pressed, repeat: event.repeat });
            }
        }
        WindowEvent::CursorEntered { .. } => window.take_unmanaged_focus(),
        WindowEvent::CursorLeft { .. } => emit(Event::PointerLeft),
        WindowEvent::CursorMoved { position, .. } => {
            let [wide, high] = window.stretch();
            let point = [position.x / wide, position.y / high];
            emit(Event::PointerMoved(point.map(|side| side.floor() as i32)));
        }
        WindowEvent::MouseInput { button, state, .. } => {
            emit(Event::Button { button: button_number(button), pressed: state.is_pressed() });
        }
        WindowEvent::MouseWheel { delta, .. } => turn_wheels(window, delta, emit),
        _ => {}
    }
}

fn turn_wheels(window: &DesktopWindow, delta: MouseScrollDelta, mut emit: impl FnMut(Event)) {
    let notches = match delta {
        MouseScrollDelta::LineDelta(x, y) => [y, x].map(f64::from),
        MouseScrollDelta::PixelDelta(way) => [way.y, way.x].map(|it| it / PIXELS_PER_NOTCH),
    };
    for ((wheel, travel), notches) in (0..).zip(&window.wheel_travel).zip(notches) {
        let turned = travel.get() + notches;
        travel.set(turned.fract());
        let whole = turned as i8;
        let direction = whole.signum().into();
        (0..whole.unsigned_abs()).for_each(|_| emit(Event::Wheel { wheel, direction }));
    }
}

/// X's number less one, as freeglut reports it.
fn button_number(button: MouseButton) -> i32 {
    match button {
        MouseButton::Left => GLUT_LEFT_BUTTON,
        MouseButton::Middle => GLUT_MIDDLE_BUTTON,
        MouseButton::Right => GLUT_RIGHT_BUTTON,
        MouseButton::Back => 7,
        MouseButton::Forward => 8,
        MouseButton::Other(number) => i32::from(number) - 1,
    }
}
