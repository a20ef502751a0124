//! Asking GLUT about itself.

use fixedgl::args::Integer;
use fixedgl::gl::*;

use crate::canvas::Canvas;
use crate::clock;
use crate::constants::*;
use crate::report::{Refusal, gl_error, refuse};
use crate::toolkit::{Toolkit, call, try_with};

/// The freeglut that we follow, 3.4.0.
const VERSION: i32 = 30400;
/// The program's units to a millimetre, at the customary 96 to an inch.
const UNITS_PER_MILLIMETRE: f32 = 96.0 / 25.4;

/// The body of a query function. An unknown query gives -1, and one that is refused gives 0.
#[track_caller]
pub(super) fn answer(
    name: &str,
    query: u32,
    look_up: impl FnOnce(&mut Toolkit, u32) -> Result<Option<i32>, Refusal>,
) -> i32 {
    let (value, reason) = match try_with(|toolkit| look_up(toolkit, query)) {
        Ok(Some(value)) => return value,
        Ok(None) => (-1, format!("there is no query {query:#x}")),
        Err(reason) => (0, reason),
    };
    refuse(name, reason);
    value
}

/// Answers a query about the clock, the settings, the screen, or the current window or menu.
///
/// Any thread may read `GLUT_ELAPSED_TIME`. A [`Headless`](crate::Headless) answers for its size
/// and its buffers.
#[track_caller]
pub fn glutGet(query: impl Integer) -> i32 {
    let query = query.to();
    if query == GLUT_ELAPSED_TIME {
        return clock::now().as_millis() as i32;
    }
    if let Some(value) = Canvas::current().and_then(|canvas| about_buffers(&canvas, query)) {
        return value;
    }
    answer("glutGet", query, |toolkit, query| match about_settings(toolkit, query) {
        Some(value) => Ok(Some(value)),
        None => toolkit.require_init().and_then(|()| about_windows(toolkit, query)),
    })
}

fn about_buffers(canvas: &Canvas, query: u32) -> Option<i32> {
    let integer = |name| {
        let mut value = 0;
        glGetIntegerv(name, &mut value);
        value
    };
    Some(match query {
        GLUT_WINDOW_WIDTH => canvas.size()[0],
        GLUT_WINDOW_HEIGHT => canvas.size()[1],
        GLUT_WINDOW_DOUBLEBUFFER => canvas.format().double_buffer.into(),
        GLUT_WINDOW_RGBA | GLUT_WINDOW_FORMAT_ID => 1,
        GLUT_WINDOW_COLORMAP_SIZE | GLUT_WINDOW_STEREO | GLUT_WINDOW_SRGB => 0,
        GLUT_WINDOW_BUFFER_SIZE => {
            [GL_RED_BITS, GL_GREEN_BITS, GL_BLUE_BITS, GL_ALPHA_BITS].map(integer).iter().sum()
        }
        GLUT_WINDOW_RED_SIZE => integer(GL_RED_BITS),
        GLUT_WINDOW_GREEN_SIZE => integer(GL_GREEN_BITS),
        GLUT_WINDOW_BLUE_SIZE => integer(GL_BLUE_BITS),
        GLUT_WINDOW_ALPHA_SIZE => integer(GL_ALPHA_BITS),
        GLUT_WINDOW_DEPTH_SIZE => integer(GL_DEPTH_BITS),
        GLUT_WINDOW_STENCIL_SIZE => integer(GL_STENCIL_BITS),
        GLUT_WINDOW_ACCUM_RED_SIZE => integer(GL_ACCUM_RED_BITS),
        GLUT_WINDOW_ACCUM_GREEN_SIZE => integer(GL_ACCUM_GREEN_BITS),
        GLUT_WINDOW_ACCUM_BLUE_SIZE => integer(GL_ACCUM_BLUE_BITS),
        GLUT_WINDOW_ACCUM_ALPHA_SIZE => integer(GL_ACCUM_ALPHA_BITS),
        GLUT_WINDOW_NUM_SAMPLES => integer(GL_SAMPLES),
        _ => return None,
    })
}

fn about_settings(Toolkit { settings, initialised, .. }: &Toolkit, query: u32) -> Option<i32> {
    Some(match query {
        GLUT_INIT_STATE => (*initialised).into(),
        GLUT_VERSION => VERSION,
        GLUT_INIT_WINDOW_X => settings.position[0],
        GLUT_INIT_WINDOW_Y => settings.position[1],
        GLUT_INIT_WINDOW_WIDTH => settings.size[0],
        GLUT_INIT_WINDOW_HEIGHT => settings.size[1],
        GLUT_INIT_DISPLAY_MODE => settings.mode as i32,
        GLUT_DISPLAY_MODE_POSSIBLE => settings.format().is_ok().into(),
        _ => *settings.options.get(&query)?,
    })
}

fn about_windows(toolkit: &mut Toolkit, query: u32) -> Result<Option<i32>, Refusal> {
    let id = toolkit.current_window;
    let millimetres = |units: i32| (units as f32 / UNITS_PER_MILLIMETRE).round() as i32;
    let frame = |toolkit: &mut Toolkit| -> Result<_, Refusal> {
        Ok(toolkit.current()?.native.as_ref().and_then(|native| native.frame()).unwrap_or_default())
    };
    Ok(Some(match query {
        GLUT_SCREEN_WIDTH => toolkit.screen_size()[0],
        GLUT_SCREEN_HEIGHT => toolkit.screen_size()[1],
        GLUT_SCREEN_WIDTH_MM => millimetres(toolkit.screen_size()[0]),
        GLUT_SCREEN_HEIGHT_MM => millimetres(toolkit.screen_size()[1]),
        GLUT_MENU_NUM_ITEMS => toolkit.menus.current().map_or(0, |menu| menu.items.len() as i32),
        GLUT_WINDOW_X => toolkit.position(id)[0],
        GLUT_WINDOW_Y => toolkit.position(id)[1],
        GLUT_WINDOW_BORDER_WIDTH => frame(toolkit)?[0],
        GLUT_WINDOW_BORDER_HEIGHT => frame(toolkit)?[1],
        GLUT_WINDOW_PARENT => toolkit.current()?.parent,
        GLUT_WINDOW_CURSOR => toolkit.current()?.cursor,
        GLUT_FULL_SCREEN => toolkit.current()?.windowed_size.is_some().into(),
        GLUT_WINDOW_NUM_CHILDREN => {
            toolkit.current()?;
            toolkit.children(id).len() as i32
        }
        GLUT_WINDOW_WIDTH..=GLUT_WINDOW_FORMAT_ID | GLUT_WINDOW_SRGB => {
            let canvas = &toolkit.current()?.canvas;
            return Ok(canvas.visit(|| about_buffers(canvas, query)));
        }
        _ => return Ok(None),
    }))
}

/// Answers a query about input devices. There is a keyboard, a mouse, and nothing else.
#[track_caller]
pub fn glutDeviceGet(query: impl Integer) -> i32 {
    answer("glutDeviceGet", query.to(), |toolkit, query| {
        Ok(Some(match query {
            GLUT_HAS_KEYBOARD | GLUT_HAS_MOUSE => 1,
            GLUT_NUM_MOUSE_BUTTONS => 3,
            GLUT_DEVICE_IGNORE_KEY_REPEAT => toolkit.current()?.ignores_key_repeat.into(),
            GLUT_DEVICE_KEY_REPEAT => toolkit.settings.key_repeat.into(),
            GLUT_HAS_SPACEBALL..=GLUT_JOYSTICK_POLL_RATE => 0,
            _ => return Ok(None),
        }))
    })
}

/// The `GLUT_ACTIVE_*` bits of the modifier keys that are held.
#[track_caller]
pub fn glutGetModifiers() -> i32 {
    call("glutGetModifiers", |toolkit| {
        toolkit.reads_modifiers = true;
        Ok(toolkit.modifiers)
    })
}

/// Whether the current context has the OpenGL extension of exactly that name.
#[track_caller]
pub fn glutExtensionSupported(extension: impl AsRef<str>) -> bool {
    glGetString(GL_EXTENSIONS).split_whitespace().any(|name| name == extension.as_ref())
}

/// Logs the OpenGL error that is waiting, if any, and clears it.
#[track_caller]
pub fn glutReportErrors() {
    gl_error();
}
