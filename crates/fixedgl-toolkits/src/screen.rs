//! The one screen that SDL and GLFW programs are told of, and what they do with any window.

use fixedgl_glut::Format;
use fixedgl_glut::window::{self, Window};

/// Its width and height, or zeros if there is no display.
pub(crate) fn size() -> [i32; 2] {
    window::screen_size().unwrap_or_default()
}

/// The buffers for so many bits of alpha, depth, stencil and accumulation.
pub(crate) fn format([alpha, depth, stencil, accumulation]: [i32; 4], samples: i32) -> Format {
    let format =
        Format::new().with_alpha(alpha > 0).with_depth(depth > 0).with_stencil(stencil > 0);
    format.with_accumulation(accumulation > 0).with_samples(samples.max(0) as u32)
}

/// Why a program gets no context of this version, if it does not.
pub(crate) fn refusal([major, minor]: [i32; 2], is_core: bool) -> Option<String> {
    let wanted = format!("the program asks for a core profile of OpenGL {major}.{minor}");
    (is_core && [major, minor] >= [3, 2])
        .then(|| format!("{wanted}, and fixedgl provides OpenGL 1.5"))
}

/// Closes a window, unless the thread is ending, when the window system may be gone.
pub(crate) fn close(window: std::rc::Rc<Window>) {
    if fixedgl_runtime::__private::is_thread_ending() {
        std::mem::forget(window);
    }
}

/// The current context's answer to a query.
pub(crate) fn integer(query: u32) -> i32 {
    let mut answer = [0];
    fixedgl::gl::glGetIntegerv(query, &mut answer);
    answer[0]
}
