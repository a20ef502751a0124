//! The window, and the loop that calls the program.

use std::rc::Rc;

use fixedgl::args::Integer;
use fixedgl_glut::Format;
use fixedgl_glut::prelude::*;
use fixedgl_glut::window::{Button, Event, Key, KeyEvent, Options, Window};
use fixedgl_runtime::{Local, Text};

use super::declared::*;
use crate::Out;
use crate::arguments::{int, optional_text, uint};
use crate::fonts::{self, with_tight_unpacking};
use crate::lasting::lasting;
use crate::opening::open_beside;
use crate::refusal::refuse;

#[derive(Default)]
struct Aux {
    mode: u32,
    area: Option<[i32; 4]>,
    window: Option<Rc<Window>>,
    reshape: AUXRESHAPEPROC,
    expose: AUXRESHAPEPROC,
    idle: AUXMAINPROC,
    keys: Vec<(i32, AUXMAINPROC)>,
    /// By the button, and by what it does.
    mouse: Vec<([i32; 2], AUXMOUSEPROC)>,
}

lasting! {
    fn aux() -> Aux = Aux::default();
}

const BUTTONS: [(Button, i32); 3] = [
    (Button::Left, AUX_LEFTBUTTON),
    (Button::Right, AUX_RIGHTBUTTON),
    (Button::Middle, AUX_MIDDLEBUTTON),
];

fn window() -> Option<Rc<Window>> {
    aux().borrow().window.clone()
}

/// Chooses the window's buffers.
pub fn auxInitDisplayMode(mode: impl Integer) {
    aux().borrow_mut().mode = uint(mode);
}

/// Chooses the window's place and size.
pub fn auxInitPosition(
    x: impl Integer,
    y: impl Integer,
    width: impl Integer,
    height: impl Integer,
) {
    aux().borrow_mut().area = Some([int(x), int(y), int(width), int(height)]);
}

/// Opens the window, which Escape closes. If that fails, the log says why.
#[track_caller]
pub fn auxInitWindow(title: impl Text) -> bool {
    let mut aux = aux().borrow_mut();
    let has = |bits| aux.mode & bits != 0;
    if has(AUX_INDEX) {
        refuse("auxInitWindow", "fixedgl has no colour-index mode");
        return false;
    }
    let format = Format::new()
        .with_double_buffer(has(AUX_DOUBLE))
        // Windows' drivers give one in any case, and programs came to rely on that.
        .with_depth(true)
        .with_stencil(has(AUX_STENCIL))
        .with_alpha(has(AUX_ALPHA))
        .with_accumulation(has(AUX_ACCUM));
    let [x, y, width, height] = aux.area.unwrap_or([0, 0, 100, 100]);
    let options = Options::new(optional_text(title).unwrap_or_default(), width, height);
    aux.window = open_beside(&options.format(format).position(x, y), None);
    aux.reshape = Some(measure_in_pixels);
    aux.keys.push((AUX_ESCAPE, Some(auxQuit)));
    aux.window.as_ref().map(|_| glClearColor(0, 0, 0, 1)).is_some()
}

fn measure_in_pixels(width: i32, height: i32) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(0, width, 0, height);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

/// Closes the window, which ends [`auxMainLoop`].
pub fn auxCloseWindow() {
    let Aux { window, keys, mouse, .. } = &mut *aux().borrow_mut();
    (*window, *keys, *mouse) = Default::default();
}

/// Ends the program.
pub fn auxQuit() {
    fixedgl_runtime::exit(0)
}

/// Shows what was drawn.
pub fn auxSwapBuffers() {
    window().inspect(|window| window.swap_buffers());
}

/// Sets what is called when the window gets another size, and when it is uncovered.
pub fn auxReshapeFunc(reshape: AUXRESHAPEPROC) {
    aux().borrow_mut().reshape = reshape;
    auxExposeFunc(reshape);
}

/// Sets what is called when the window is uncovered.
pub fn auxExposeFunc(expose: AUXRESHAPEPROC) {
    aux().borrow_mut().expose = expose;
}

/// Sets what is called, before the window is drawn again, whenever no event waits.
pub fn auxIdleFunc(idle: AUXMAINPROC) {
    aux().borrow_mut().idle = idle;
}

/// Adds a function to call when a key goes down.
pub fn auxKeyFunc(key: impl Integer, action: AUXMAINPROC) {
    aux().borrow_mut().keys.push((int(key), action));
}

/// Adds a function to call when a button goes down or up, or is dragged.
pub fn auxMouseFunc(button: impl Integer, event: impl Integer, action: AUXMOUSEPROC) {
    aux().borrow_mut().mouse.push(([int(button), int(event)], action));
}

/// Where the pointer is in the window.
#[track_caller]
pub fn auxGetMouseLoc(mut x: impl Out<i32>, mut y: impl Out<i32>) {
    let place = window().map_or([0; 2], |window| window.pointer());
    x.put(place[0]);
    y.put(place[1]);
}

/// Draws text at the raster position.
#[track_caller]
pub fn auxDrawStr(text: impl Text) {
    with_tight_unpacking(|| {
        text.view().iter().for_each(|&it| fonts::Font::SYSTEM.bitmap(it).draw(0))
    });
}

/// Calls `display` at first, and again after each event that the program handles.
pub fn auxMainLoop(display: AUXMAINPROC) {
    let mut is_stale =
        window().is_some_and(|window| handle(&window, Event::Resized(window.size())));
    while let Some(window) = window() {
        let idle = aux().borrow().idle;
        let next = if is_stale || idle.is_some() {
            window.poll_event()
        } else {
            Some(window.wait_event())
        };
        match next {
            Some(event) => is_stale |= handle(&window, event),
            None => {
                [idle, display].into_iter().flatten().for_each(|call| call());
                // Windows' drivers show a single buffer without being asked.
                (!window.format().double_buffer).then(|| glFlush());
                is_stale = false;
            }
        }
    }
}

/// Returns whether the window must be drawn again.
fn handle(window: &Window, event: Event) -> bool {
    let with_size = |choose: fn(&Aux) -> AUXRESHAPEPROC| {
        let ([width, height], chosen) = (window.size(), choose(&aux().borrow()));
        chosen.inspect(|call| call(width, height));
        true
    };
    match event {
        Event::Resized(_) => with_size(|aux| aux.reshape),
        Event::Exposed => with_size(|aux| aux.expose),
        Event::KeyDown(stroke) => call_all(|aux| &aux.keys, key(&stroke), |call| call()),
        Event::ButtonDown(click) => mouse(click.button, AUX_MOUSEDOWN, click.position),
        Event::ButtonUp(click) => mouse(click.button, AUX_MOUSEUP, click.position),
        Event::PointerMoved(place) => {
            let held = BUTTONS.iter().filter(|(button, _)| window.is_button_down(*button));
            held.filter(|(button, _)| mouse(*button, AUX_MOUSELOC, place)).count() > 0
        }
        Event::CloseRequested => fixedgl_runtime::exit(0),
        _ => false,
    }
}

/// Calls the functions that were added for `cause`, and says whether there were any.
fn call_all<K: PartialEq, F: Copy>(
    table: impl Fn(&Aux) -> &[(K, Option<F>)],
    cause: K,
    call: impl Fn(F),
) -> bool {
    let added = Vec::from_iter(
        table(&aux().borrow()).iter().filter(|it| it.0 == cause).filter_map(|it| it.1),
    );
    added.iter().for_each(|&function| call(function));
    !added.is_empty()
}

/// The arrows have the numbers of `%`, `&`, `'` and `(`, so those characters are no keys.
fn key(stroke: &KeyEvent) -> i32 {
    match (stroke.key, stroke.text) {
        (Key::Left, _) => AUX_LEFT,
        (Key::Up, _) => AUX_UP,
        (Key::Right, _) => AUX_RIGHT,
        (Key::Down, _) => AUX_DOWN,
        (_, Some('%'..='(') | None) => -1,
        (_, Some(text)) => text as i32,
    }
}

fn mouse(button: Button, event: i32, [x, y]: [i32; 2]) -> bool {
    let Some(&(_, number)) = BUTTONS.iter().find(|it| it.0 == button) else { return false };
    let described = AUX_EVENTREC { event, data_: [x, y, 0, number] };
    call_all(|aux| &aux.mouse, [number, event], |call| call(*Local::new(described)))
}
