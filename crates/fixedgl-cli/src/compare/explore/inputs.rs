//! What the programs listen to, and the inputs that are worth giving them.

use std::collections::{BTreeMap, BTreeSet};

use super::plan::Step;

/// One thing that a user does. Its last step has no wait yet.
#[derive(Clone, PartialEq)]
pub(super) struct Input {
    pub(super) steps: Vec<Step>,
    /// As a report lists it.
    pub(super) name: String,
}

impl Input {
    fn of(keys: &[String], name: Option<String>) -> Self {
        let waits = (0..keys.len()).rev().map(|left| usize::from(left > 0));
        let steps = keys.iter().zip(waits).map(|(keys, wait)| Step::new(keys, wait)).collect();
        Self { steps, name: name.unwrap_or_else(|| keys.concat()) }
    }

    fn one(keys: String) -> Self {
        Self::of(&[keys], None)
    }

    /// Its steps, and then a wait.
    pub(super) fn then(&self, wait: usize) -> Vec<Step> {
        let mut steps = self.steps.clone();
        steps.last_mut().into_iter().for_each(|last| last.wait = wait);
        steps
    }

    /// One that takes a program with its own loop as many frames, and is unlikely to do anything.
    /// There a click lasts for a frame, as a tap of a key does.
    pub(super) fn blank_twin(&self) -> Self {
        let blank = |step: &Step| {
            Step::new(if step.keys.contains("Click") { "<Insert>" } else { "" }, step.wait)
        };
        Self { steps: self.steps.iter().map(blank).collect(), name: String::new() }
    }

    /// All of its steps in one turn.
    pub(super) fn at_once(&self) -> Vec<Step> {
        self.steps.iter().map(|step| Step::new(&step.keys, 0)).collect()
    }
}

/// Keys that go to one callback and take equally long.
pub(super) struct Keyboard {
    pub(super) keys: Vec<Input>,
    /// One that a program is unlikely to use, to tell an effect from what any key does.
    pub(super) blank: Input,
}

#[derive(Default)]
struct Window {
    /// x, y, width and height, as it first was.
    area: [i32; 4],
    callbacks: BTreeSet<String>,
    /// The label of each entry, by its button and its position.
    entries: BTreeMap<(usize, String), String>,
}

/// The lines of both programs' journals, merged.
#[derive(Default)]
pub(super) struct Inventory {
    windows: BTreeMap<u32, Window>,
    reads_modifiers: bool,
    pub(super) has_other_windows: bool,
}

const BUTTONS: [&str; 3] = ["", "Middle", "Right"];
const SPECIAL_KEYS: &str =
    "Left Right Up Down PageUp PageDown Home End F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12";

impl Inventory {
    pub(super) fn learn(&mut self, line: &str) -> Option<()> {
        self.reads_modifiers |= line == "modifiers";
        self.has_other_windows |= line == "other-window";
        let [kind, id, rest] = line.splitn(3, ' ').collect::<Vec<_>>()[..] else { return None };
        let window = self.windows.entry(id.parse().ok()?).or_default();
        match (kind, &rest.splitn(3, ' ').collect::<Vec<_>>()[..]) {
            ("window", _) if window.area == [0; 4] => {
                let numbers: Vec<_> = rest.split(' ').filter_map(|it| it.parse().ok()).collect();
                window.area = numbers.try_into().ok()?;
            }
            ("callback", _) => _ = window.callbacks.insert(rest.into()),
            ("menu", [button, position, label]) => {
                let button = button.parse().ok().filter(|button| *button < BUTTONS.len())?;
                window.entries.entry((button, (*position).into())).or_insert((*label).into());
            }
            _ => {}
        }
        Some(())
    }

    /// GLUT's windows all have a display callback.
    pub(super) fn has_own_loop(&self) -> bool {
        !self.windows.values().any(|window| window.has("Display"))
    }

    /// Each window, with the input that brings the pointer to it if there are several.
    fn aimed(&self) -> impl Iterator<Item = (&Window, String)> {
        self.windows.values().map(|window| {
            let [x, y, width, height] = window.area;
            let is_inner = |other: &&Window| {
                other.area != window.area && other.area[2] * other.area[3] < width * height
            };
            let inner: Vec<_> = self.windows.values().filter(is_inner).collect();
            let points = [[width / 2, height / 2], [1, 1], [width - 2, height - 2]]
                .map(|[dx, dy]| [x + dx, y + dy]);
            let free = points.into_iter().find(|point| !inner.iter().any(|it| it.holds(*point)));
            let [x, y] = free.unwrap_or(points[0]);
            (window, if self.windows.len() > 1 { format!("<Move {x} {y}>") } else { String::new() })
        })
    }

    pub(super) fn keyboards(&self) -> Vec<Keyboard> {
        let letters = || ('a'..='z').map(String::from);
        let printable =
            ('!'..='~').filter(|key| *key != '<' && !key.is_ascii_lowercase()).map(String::from);
        let named = "Space Less Return Tab Backspace Delete".split(' ').map(String::from);
        // Ctrl-h, Ctrl-i and Ctrl-m are among the named ones.
        let controls =
            letters().filter(|key| !"him".contains(key)).map(|key| format!("Ctrl-{key}"));
        let mut text: Vec<_> = letters().chain(printable).chain(named).chain(controls).collect();
        let mut special: Vec<_> = SPECIAL_KEYS.split(' ').map(String::from).collect();
        if self.reads_modifiers {
            text.extend(
                letters().chain(('0'..='9').map(String::from)).map(|key| format!("Alt-{key}")),
            );
            let held =
                |key: &String| ["Shift", "Ctrl", "Alt"].map(|modifier| format!("{modifier}-{key}"));
            special.extend(special[..8].iter().flat_map(held).collect::<Vec<_>>());
        }
        if self.has_own_loop() {
            // It must be held as the others are, and brackets cannot hold it.
            text.iter_mut().filter(|key| *key == ">").for_each(|key| *key = "Shift-.".into());
        }
        // It ends most programs, and a run with them.
        text.push("Escape".into());

        let mut keyboards = Vec::new();
        for (window, aim) in self.aimed() {
            for (callback, names, blank) in
                [("Keyboard", &text, "Ctrl-^"), ("Special", &special, "Insert")]
            {
                let is_held = window.callbacks.contains(&format!("{callback}Up"));
                if is_held || window.callbacks.contains(callback) {
                    let keys = names.iter().map(|name| key(name, &aim, is_held)).collect();
                    keyboards.push(Keyboard { keys, blank: key(blank, &aim, is_held) });
                }
            }
        }
        keyboards
    }

    pub(super) fn menu_entries(&self) -> Vec<Input> {
        let entries = self.aimed().flat_map(|(window, aim)| {
            let last = window.entries.keys().map(|(button, _)| *button).max();
            window.entries.iter().map(move |((button, position), label)| {
                let side =
                    if Some(*button) == last { "" } else { ["Left", "Middle", "Right"][*button] };
                let name = format!("<{side}Menu {}>", label.trim());
                Input::of(&[format!("{aim}<{side}Menu {position}>")], Some(name))
            })
        });
        entries.collect()
    }

    /// Opens each menu, so that its labels are seen, and closes it again.
    pub(super) fn menu_openings(&self) -> Vec<Input> {
        let openings = self.windows.values().flat_map(|window| {
            let buttons = BUTTONS.iter().enumerate().filter(|(button, _)| window.has_menu(*button));
            let at = window.point(0.1, 0.1);
            buttons.map(move |(_, name)| {
                Input::of(&[format!("<{name}Click {at}>"), "<Escape>".into()], None)
            })
        });
        openings.collect()
    }

    /// Clicks all over each window. What they hit may differ.
    pub(super) fn clicks(&self) -> Vec<Input> {
        let mut clicks = Vec::new();
        for window in self.windows.values() {
            let grid = |side: u8| {
                let share = move |cell: u8| (f64::from(cell) + 0.47) / f64::from(side);
                (0..side * side)
                    .map(move |cell| window.point(share(cell % side), share(cell / side)))
            };
            for name in window.free_buttons().filter(|_| window.has("Mouse")) {
                let side = if name.is_empty() { 5 } else { 3 };
                clicks.extend(grid(side).map(|at| Input::one(format!("<{name}Click {at}>"))));
            }
            if window.has("PassiveMotion") || window.has("Entry") {
                clicks.extend(grid(2).map(|at| Input::one(format!("<Move {at}>"))));
            }
        }
        clicks
    }

    /// For each button a click and a drag, and the wheel: what a user repeats.
    pub(super) fn gestures(&self) -> Vec<Input> {
        let modifiers = ["", "Shift-", "Ctrl-", "Alt-"];
        let mut gestures = Vec::new();
        for window in self.windows.values() {
            let [from, by, to] =
                [(0.45, 0.55), (0.6, 0.5), (0.7, 0.3)].map(|(x, y)| window.point(x, y));
            for name in window.free_buttons() {
                for held in
                    &modifiers[..if self.reads_modifiers && name.is_empty() { 4 } else { 1 }]
                {
                    gestures.extend(
                        window
                            .has("Mouse")
                            .then(|| Input::one(format!("<{held}{name}Click {from}>"))),
                    );
                    for [from, to] in [[&from, &to], [&to, &from]]
                        .into_iter()
                        .filter(|_| window.has("Motion") || window.has("Mouse"))
                    {
                        let verbs = [
                            (format!("{name}Press"), from),
                            ("Move".into(), &by),
                            ("Move".into(), to),
                            (format!("{name}Release"), to),
                        ];
                        let drag = verbs.map(|(verb, at)| format!("<{held}{verb} {at}>"));
                        gestures.push(Input::of(&drag, None));
                        if !window.has("Motion") {
                            break;
                        }
                    }
                }
            }
            if window.has("Mouse") || window.has("MouseWheel") {
                gestures
                    .extend(["Up", "Down"].map(|way| Input::one(format!("<Wheel{way} {from}>"))));
            }
        }
        gestures
    }
}

/// A program that hears keys come up is given time to act while one is down.
fn key(name: &str, aim: &str, is_held: bool) -> Input {
    let (modifier, bare) = match name.split_once('-') {
        Some((modifier, bare)) if name.len() > 1 => (format!("{modifier}-"), bare),
        _ => (String::new(), name),
    };
    let tap = if name.len() == 1 { name.to_owned() } else { format!("<{name}>") };
    // A > would end the brackets.
    let (down, up) = match name {
        ">" => (tap.clone(), String::new()),
        _ => (format!("<{modifier}Press {bare}>"), format!("<{modifier}Release {bare}>")),
    };
    match is_held {
        true => Input::of(&[format!("{aim}{down}"), String::new(), up], Some(tap)),
        false => Input::of(&[format!("{aim}{tap}")], Some(tap)),
    }
}

impl Window {
    fn has(&self, callback: &str) -> bool {
        self.callbacks.contains(callback)
    }

    fn has_menu(&self, button: usize) -> bool {
        self.entries.keys().any(|(with, _)| *with == button)
    }

    fn free_buttons(&self) -> impl Iterator<Item = &'static str> {
        (0..BUTTONS.len()).filter(|button| !self.has_menu(*button)).map(|button| BUTTONS[button])
    }

    /// `x y`, at these shares of its width and height.
    fn point(&self, across: f64, down: f64) -> String {
        let [x, y, width, height] = self.area.map(f64::from);
        format!("{} {}", (x + across * width) as i32, (y + down * height) as i32)
    }

    fn holds(&self, [x, y]: [i32; 2]) -> bool {
        let [left, top, width, height] = self.area;
        (0..width).contains(&x.saturating_sub(left)) && (0..height).contains(&y.saturating_sub(top))
    }
}

#[cfg(test)]
mod tests {
    use super::super::plan;
    use super::*;

    #[test]
    fn every_input_is_one_that_glut_takes() {
        let mut inventory = Inventory::default();
        let lines = "modifiers;window 1 0 0 300 200;window 2 100 50 100 100;callback 1 Keyboard;\
            callback 1 SpecialUp;callback 2 KeyboardUp;callback 2 Mouse;callback 2 Motion;menu 2 2 #1/#2 a>b";
        lines.split(';').for_each(|line| _ = inventory.learn(line));
        let keys =
            inventory.keyboards().into_iter().flat_map(|it| it.keys.into_iter().chain([it.blank]));
        let others = [
            inventory.menu_entries(),
            inventory.menu_openings(),
            inventory.clicks(),
            inventory.gestures(),
        ];
        assert!(others.iter().all(|inputs| !inputs.is_empty()));
        for input in keys.chain(others.concat()) {
            let steps = input.then(1);
            let turns = fixedgl_glut::__private::turns_in_keys(&plan::keys(&steps));
            assert_eq!(turns, Ok(plan::turns(&steps)), "{}", input.name);
        }
    }
}
