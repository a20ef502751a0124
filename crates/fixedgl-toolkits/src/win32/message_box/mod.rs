//! `MessageBox`.

mod buttons;
mod dialog;

use fixedgl::args::Integer;
use fixedgl_glut::__private::{is_running, own_loop};
use fixedgl_runtime::Text;

use self::buttons::Buttons;
use super::declared::*;
use super::desktop::restore_context;
use crate::arguments::{optional_text, uint};

/// Shows a message, and returns the button that the user chose.
///
/// Under `FIXEDGL_SCREENSHOT`, with no display, and in a GLUT program, it prints the message on
/// stderr and goes on. The answer is then No if there is such a button, or else OK, Cancel or Abort.
#[track_caller]
pub fn MessageBox(_owner: HWND, text: impl Text, title: impl Text, kind: impl Integer) -> i32 {
    let text = optional_text(text).unwrap_or_default();
    let (title, buttons) =
        (optional_text(title).unwrap_or("Error".into()), Buttons::of(uint(kind)));
    let can_ask = !own_loop::is_scripted() && !is_running();
    let answer = can_ask.then(|| dialog::ask(&title, &text, &buttons)).flatten();
    answer.inspect(|_| restore_context()).unwrap_or_else(|| {
        let answer = buttons.unattended();
        eprintln!("{title}: {} [{}]", text.trim_end(), buttons::label(answer));
        answer
    })
}
