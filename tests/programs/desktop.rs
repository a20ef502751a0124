//! Real windows that drive themselves, so that no system needs a way to send them input.
//!
//!     desktop CASE

use fixedgl_glut::prelude::*;

static SIZE: Global<[i32; 2]> = Global::new([0; 2]);

/// Makes a double-buffered window of one colour, which calls `shown` after each frame.
fn window(title: &str, [red, green, blue]: [f32; 3], mut shown: impl FnMut() + 'static) {
    glutCreateWindow(title);
    glClearColor(red, green, blue, 1);
    glutReshapeFunc(|width, height| SIZE.set([width, height]));
    glutDisplayFunc(move || {
        glClear(GL_COLOR_BUFFER_BIT);
        glutSwapBuffers();
        shown();
    });
}

/// One request comes before the main loop, and one from a callback.
fn reshape() {
    window("reshape", [1.0, 0.0, 0.0], || match SIZE.get() {
        [260, 140] => glutReshapeWindow(220, 180),
        [220, 180] => glutLeaveMainLoop(),
        _ => {}
    });
    glutReshapeWindow(260, 140);
}

/// The second is made current only to be shown, and is never redrawn, so a frame of the wrong size would stay.
fn second_window() {
    window("first", [1.0, 0.0, 0.0], || ());
    let open = |_| {
        glutInitWindowSize(151, 101);
        window("second", [0.0, 1.0, 0.0], || ());
        glutSetWindow(1);
    };
    glutTimerFunc(200, open, 0);
}

/// Wayland does not tell a window that it is an icon, so it goes on swapping.
fn minimised() {
    fn tick(count: i32) {
        match count {
            5 => glutIconifyWindow(),
            30 => glutLeaveMainLoop(),
            _ => {}
        }
        glutPostRedisplay();
        glutTimerFunc(10, tick, count + 1);
    }
    window("minimised", [1.0, 0.0, 0.0], || ());
    tick(0);
}

/// Subwindows that overlap, nest, and stick out of their parents, each with a slanted edge.
fn subwindows() {
    fn paint(colour: [f32; 3]) {
        glutDisplayFunc(move || {
            glClear(GL_COLOR_BUFFER_BIT);
            glColor3fv(&colour);
            glBegin(GL_TRIANGLES);
            [[-1, -1], [1, -1], [-1, 1]].iter().for_each(|corner| glVertex2iv(corner));
            glEnd();
            glutSwapBuffers();
        });
        glClearColor(colour[0] / 2.0, colour[1] / 2.0, colour[2] / 2.0, 0);
    }
    glutInitWindowSize(200, 150);
    let top = glutCreateWindow("subwindows");
    paint([1.0, 0.0, 0.0]);
    let lower = glutCreateSubWindow(top, -20, 30, 120, 90);
    paint([0.0, 1.0, 0.0]);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_MULTISAMPLE);
    glutCreateSubWindow(top, 80, 100, 150, 70);
    paint([0.0, 0.0, 1.0]);
    glutInitDisplayMode(GLUT_SINGLE);
    glutSetOption(GLUT_RENDERING_CONTEXT, GLUT_USE_CURRENT_CONTEXT);
    glutCreateSubWindow(lower, 70, -10, 70, 95);
    paint([1.0, 1.0, 0.0]);
    glutCreateSubWindow(top, 0, 0, 200, 150);
    glutHideWindow();
    glutSetWindow(top);
    glutKeyboardFunc(move |key, _, _| match key {
        b'h' => {
            fixedgl_glut::set_hidpi(true);
            glClearColor(1, 1, 1, 1);
        }
        _ => {
            glutPostWindowRedisplay(lower);
            glutLeaveMainLoop();
        }
    });
}

fn early_exit() {
    window("early exit", [1.0, 0.0, 0.0], || ());
    glutTimerFunc(100, exit_with, 7);
    fn exit_with(status: i32) {
        exit(status);
    }
}

/// Resizes the window as the system menu's "Size" does, in a loop of Windows' own. A timer presses
/// the keys, and only a frame of the new size ends it.
#[cfg(windows)]
fn held() {
    use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
    use windows_sys::Win32::UI::Input::KeyboardAndMouse::{VK_RETURN, VK_RIGHT};
    use windows_sys::Win32::UI::WindowsAndMessaging::*;
    use windows_sys::core::w;

    static IS_HELD: AtomicBool = AtomicBool::new(false);
    fn handle() -> isize {
        // SAFETY: the title is static.
        unsafe { FindWindowW(std::ptr::null(), w!("fixedgl held")) }
    }
    fn press(key: u16) {
        // An arrow key moves the pointer, but only the window in front would hear of that.
        for (message, code) in [(WM_KEYDOWN, key), (WM_MOUSEMOVE, 0)] {
            // SAFETY: the message holds no pointer.
            unsafe { PostMessageW(handle(), message, code.into(), 0) };
        }
    }
    fn tick(_: i32) {
        if IS_HELD.load(SeqCst) {
            press(VK_RIGHT);
        }
        glutTimerFunc(20, tick, 0);
    }
    window("fixedgl held", [1.0, 0.0, 0.0], || {
        if SIZE.get()[0] > 300 && IS_HELD.swap(false, SeqCst) {
            println!("drawn while held");
            // A window can be made from there too.
            window("inner", [0.0, 1.0, 0.0], || press(VK_RETURN));
        }
    });
    // SAFETY: the setting holds no pointer, and is not saved.
    unsafe { SystemParametersInfoW(SPI_SETDRAGFULLWINDOWS, 1, std::ptr::null_mut(), 0) };
    let hold = || {
        IS_HELD.store(true, SeqCst);
        // SAFETY: the message holds no pointer. It returns when the resizing ends.
        unsafe { SendMessageW(handle(), WM_SYSCOMMAND, SC_SIZE as usize, 0) };
        IS_HELD.store(false, SeqCst);
        glutLeaveMainLoop();
    };
    glutTimerFunc(200, move |_| drop(std::thread::spawn(hold)), 0);
    tick(0);
}

fn main() {
    let arguments = glutInit();
    glutInitDisplayMode(GLUT_DOUBLE);
    match arguments.get(1).map(String::as_str) {
        Some("reshape") => reshape(),
        Some("second-window") => second_window(),
        Some("minimised") => minimised(),
        Some("subwindows") => subwindows(),
        Some("early-exit") => early_exit(),
        #[cfg(windows)]
        Some("held") => held(),
        _ => exit(2),
    }
    glutMainLoop();
}
