//! The window of a message box.

use fixedgl_glut::__private::own_loop;
use fixedgl_glut::prelude::*;
use fixedgl_glut::window::{Button, Event, Options, Window};

use super::buttons::{Buttons, label};
use crate::fonts::{self, Family, with_tight_unpacking};
use crate::win32::devices::keep;

const FONT: fonts::Font = fonts::Font::new(Family::Sans, 14);
const LINE: i32 = 18;
const MARGIN: i32 = 16;
const BUTTON: [i32; 2] = [88, 28];
const WIDEST: i32 = 560;
const MOST_LINES: usize = 40;

struct Dialog {
    lines: Vec<Vec<u8>>,
    buttons: Buttons,
    size: [i32; 2],
}

/// `None` if no window can be opened.
pub(super) fn ask(title: &str, text: &str, buttons: &Buttons) -> Option<i32> {
    let lines = wrapped(text);
    let widths = lines.iter().map(|line| FONT.width_of(line) + MARGIN);
    let width = widths.fold(3 * (BUTTON[0] + MARGIN), i32::max) + MARGIN;
    let size = [width, lines.len() as i32 * LINE + BUTTON[1] + 3 * MARGIN];
    let window = Options::new(title, size[0], size[1]).resizable(false).open().ok()?;
    Some(Dialog { lines, buttons: *buttons, size }.run(&window))
}

fn wrapped(text: &str) -> Vec<Vec<u8>> {
    let mut lines = Vec::new();
    for paragraph in text.replace('\t', "    ").lines().take(MOST_LINES) {
        let mut line = Vec::new();
        for word in paragraph.split_inclusive(' ') {
            let word =
                Vec::from_iter(word.chars().take(80).map(|it| it.try_into().unwrap_or(b'?')));
            if FONT.width_of(&line) + FONT.width_of(&word) > WIDEST {
                lines.push(std::mem::take(&mut line));
            }
            line.extend(word);
        }
        lines.push(line);
    }
    lines.truncate(MOST_LINES);
    lines
}

impl Dialog {
    /// The answer is given when a key or a button comes up, so that no half of a stroke is left over.
    fn run(mut self, window: &Window) -> i32 {
        let mut pressed = None;
        loop {
            self.draw();
            window.swap_buffers();
            let all = own_loop::pump(None).into_iter();
            let (own, others): (Vec<_>, _) = all.partition(|(id, _)| *id == own_loop::id(window));
            keep(others);
            for (_, event) in own {
                let answer = match event {
                    Event::KeyDown(stroke) if !stroke.repeat => {
                        pressed = self.buttons.press(stroke.key);
                        None
                    }
                    Event::KeyUp(_) => pressed,
                    Event::ButtonUp(click) if click.button == Button::Left => {
                        self.answer_at(click.position)
                    }
                    Event::CloseRequested => Some(self.buttons.dismissed()),
                    _ => None,
                };
                if let Some(answer) = answer {
                    return answer;
                }
            }
        }
    }

    /// Each answer, and the top left corner of its button.
    fn places(&self) -> impl Iterator<Item = (i32, [i32; 2])> {
        let (step, answers) = (BUTTON[0] + MARGIN, self.buttons.answers);
        let left = self.size[0] - step * answers.len() as i32;
        let top = self.size[1] - MARGIN - BUTTON[1];
        (0..).zip(answers).map(move |(index, answer)| (*answer, [left + index * step, top]))
    }

    fn answer_at(&self, place: [i32; 2]) -> Option<i32> {
        let holds = |corner: [i32; 2]| {
            (0..2).all(|it| (corner[it]..corner[it] + BUTTON[it]).contains(&place[it]))
        };
        self.places().find(|(_, corner)| holds(*corner)).map(|(answer, _)| answer)
    }

    fn draw(&self) {
        glClearColor(0.94, 0.94, 0.94, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glLoadIdentity();
        glOrtho(0, self.size[0], self.size[1], 0, -1, 1);
        for (row, line) in (0..).zip(&self.lines) {
            write(line, [MARGIN, MARGIN + row * LINE + FONT.em]);
        }
        for (index, (answer, [x, y])) in self.places().enumerate() {
            let edge =
                if index == self.buttons.marked { (2, [0.0, 0.4, 0.8]) } else { (1, [0.5; 3]) };
            for (inset, colour) in [(0, edge.1), (edge.0, [1.0; 3])] {
                glColor3fv(&colour);
                glRecti(x + inset, y + inset, x + BUTTON[0] - inset, y + BUTTON[1] - inset);
            }
            let label = label(answer).as_bytes();
            write(label, [x + (BUTTON[0] - FONT.width_of(label)) / 2, y + LINE + 1]);
        }
    }
}

fn write(line: &[u8], [x, baseline]: [i32; 2]) {
    glColor3f(0, 0, 0);
    // Away from a pixel's edge, where rounding could go either way.
    glRasterPos2f(x as f32 + 0.25, baseline as f32 - 0.25);
    with_tight_unpacking(|| line.iter().for_each(|&code| FONT.bitmap(code).draw(0)));
}
