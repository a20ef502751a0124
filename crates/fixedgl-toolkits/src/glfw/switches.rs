//! Which keys or buttons are down.

use std::collections::BTreeSet;

use fixedgl_glut::window::Button;

#[derive(Default)]
pub(crate) struct Switches {
    down: BTreeSet<i32>,
    /// Those that have come up, but count as down until the program asks. `None` if none stick.
    stuck: Option<BTreeSet<i32>>,
}

impl Switches {
    pub(crate) fn set(&mut self, number: i32, is_down: bool) {
        if is_down {
            self.down.insert(number);
        } else if self.down.remove(&number)
            && let Some(stuck) = &mut self.stuck
        {
            stuck.insert(number);
        }
    }

    /// `GLFW_PRESS` or `GLFW_RELEASE`.
    pub(crate) fn ask(&mut self, number: i32) -> i32 {
        let was_stuck = self.stuck.as_mut().is_some_and(|stuck| stuck.remove(&number));
        (was_stuck || self.down.contains(&number)).into()
    }

    pub(crate) fn set_sticky(&mut self, is_sticky: bool) {
        self.stuck = is_sticky.then(|| self.stuck.take().unwrap_or_default());
    }
}

pub(crate) fn button_number(button: Button) -> i32 {
    let order = [Button::Left, Button::Right, Button::Middle, Button::Back];
    order.iter().position(|&other| other == button).unwrap_or(order.len()) as i32
}
