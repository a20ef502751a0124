//! The buttons of a message box, and the keys that choose them.

use fixedgl_glut::window::Key;

use crate::win32::declared::*;

#[derive(Clone, Copy)]
pub(super) struct Buttons {
    pub(super) answers: &'static [i32],
    /// The one that Enter chooses.
    pub(super) marked: usize,
}

pub(super) fn label(answer: i32) -> &'static str {
    ["OK", "Cancel", "Abort", "Retry", "Ignore", "Yes", "No"][(answer - IDOK) as usize]
}

impl Buttons {
    pub(super) fn of(kind: u32) -> Self {
        let answers: &[i32] = match kind & 0xF {
            MB_OKCANCEL => &[IDOK, IDCANCEL],
            MB_ABORTRETRYIGNORE => &[IDABORT, IDRETRY, IDIGNORE],
            MB_YESNOCANCEL => &[IDYES, IDNO, IDCANCEL],
            MB_YESNO => &[IDYES, IDNO],
            MB_RETRYCANCEL => &[IDRETRY, IDCANCEL],
            _ => &[IDOK],
        };
        Self { answers, marked: (kind as usize >> 8 & 3).min(answers.len() - 1) }
    }

    fn first_of(&self, choices: [i32; 4]) -> i32 {
        choices.into_iter().find(|it| self.answers.contains(it)).expect("one of them is there")
    }

    /// The answer when nobody is there. It agrees to no change, and never tries again.
    pub(super) fn unattended(&self) -> i32 {
        self.first_of([IDNO, IDOK, IDCANCEL, IDABORT])
    }

    /// The answer when the box is closed.
    pub(super) fn dismissed(&self) -> i32 {
        self.first_of([IDCANCEL, IDNO, IDOK, IDABORT])
    }

    /// Moves the mark, or gives the answer.
    pub(super) fn press(&mut self, key: Key) -> Option<i32> {
        let count = self.answers.len();
        match key {
            Key::Enter | Key::KeypadEnter | Key::Space => return Some(self.answers[self.marked]),
            Key::Escape => return Some(self.dismissed()),
            Key::Char(letter) => {
                let initial = letter.to_ascii_uppercase();
                return self.answers.iter().copied().find(|&it| label(it).starts_with(initial));
            }
            Key::Tab | Key::Right => self.marked = (self.marked + 1) % count,
            Key::Left => self.marked = (self.marked + count - 1) % count,
            _ => {}
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_has_an_answer_when_nobody_is_there() {
        let answers =
            (MB_OK..=MB_RETRYCANCEL).map(|kind| Buttons::of(kind | MB_ICONSTOP).unattended());
        assert_eq!(Vec::from_iter(answers), [IDOK, IDOK, IDABORT, IDNO, IDNO, IDCANCEL]);
    }

    #[test]
    fn keys_choose_buttons() {
        let after = |keys: &[Key]| {
            let mut buttons = Buttons::of(MB_YESNOCANCEL | MB_DEFBUTTON2);
            keys.iter().find_map(|&key| buttons.press(key))
        };
        assert_eq!(after(&[Key::Enter]), Some(IDNO));
        assert_eq!(after(&[Key::Tab, Key::Tab, Key::Space]), Some(IDYES));
        assert_eq!(after(&[Key::Char('x'), Key::Char('y')]), Some(IDYES));
        assert_eq!(after(&[Key::Escape]), Some(IDCANCEL));
        assert_eq!(after(&[Key::Left]), None);
    }
}
