//! Control flow. Each function here returns whole lines.

use super::Generator;
use super::scope::{MOST_TURNS, Role, Shape};
use super::types::Type;
use super::value::Value;

pub(super) fn indented(lines: &str) -> String {
    lines.lines().map(|line| format!("    {line}\n")).collect()
}

pub(super) fn print(label: &str, values: &[Value]) -> String {
    let (mut formats, mut arguments) = (String::new(), String::new());
    for value in values {
        formats += &format!(" {}", value.ty.format());
        // Adding zero hides the sign of a zero, which gcc's folding does not always keep.
        arguments += &format!(", {value}{}", if value.ty.is_float() { " + 0.0" } else { "" });
    }
    format!("printf(\"{label}:{formats}\\n\"{arguments});\n")
}

impl Generator {
    pub(super) fn statements(&mut self, count: u32, depth: u32) -> String {
        (0..count).map(|_| self.statement(depth)).collect()
    }

    pub(super) fn return_statement(&mut self) -> String {
        match self.scope.returns {
            Some(ty) => format!("return {};\n", self.sequenced(|this| this.storable(ty, 2))),
            None => "return;\n".into(),
        }
    }

    fn block(&mut self, depth: u32) -> String {
        let count = self.rng.u32(1..=3);
        indented(&self.statements(count, depth))
    }

    fn statement(&mut self, depth: u32) -> String {
        self.scope.cost += self.scope.repeats;
        if depth == 0 || self.one_in(2) {
            return self.simple_statement();
        }
        let depth = depth - 1;
        match self.rng.u32(..12) {
            0 | 1 => format!("if ({}) {{\n{}}}\n", self.condition(), self.block(depth)),
            2 | 3 => {
                let (test, yes, no) = (self.condition(), self.block(depth), self.block(depth));
                format!("if ({test}) {{\n{yes}}} else {{\n{no}}}\n")
            }
            4..=7 => self.counted_loop(depth),
            8 | 9 => self.switch(depth),
            _ => self.goto(depth),
        }
    }

    fn simple_statement(&mut self) -> String {
        match self.rng.u32(..16) {
            0..=2 => self.jump(),
            3 | 4 if !self.scope.is_pure => {
                let variable = self.variable(|_| true);
                print(&variable.name, &variable.places(&self.fields))
            }
            5 => {
                let to = self.writable(|it| matches!(it, Shape::Record | Shape::RecordPointer));
                let star = if to.shape == Shape::RecordPointer { "*" } else { "" };
                format!("{star}{} = {};\n", to.name, self.argument(Shape::Record, 0))
            }
            6 => {
                let pointer = self.variable(|it| matches!(it.shape, Shape::Pointer(_)));
                format!("{} = {};\n", pointer.name, self.address())
            }
            _ => format!("{};\n", self.effect()),
        }
    }

    fn jump(&mut self) -> String {
        let mut jumps: Vec<_> =
            self.scope.labels_ahead.iter().map(|label| format!("goto {label};\n")).collect();
        jumps.extend(self.scope.can_break.then(|| "break;\n".into()));
        jumps.extend(self.scope.can_continue.then(|| "continue;\n".into()));
        if self.one_in(8) {
            jumps.push(self.return_statement());
        }
        match self.rng.choice(jumps) {
            Some(jump) => format!("if ({})\n    {jump}", self.condition()),
            None => format!("{};\n", self.effect()),
        }
    }

    fn counter(&mut self) -> String {
        self.declare("i", Shape::Scalar(Type::Int), Role::Counter).name
    }

    fn repeated(&mut self, turns: u16, build: impl FnOnce(&mut Self) -> String) -> String {
        self.scope.repeats *= u32::from(turns);
        let lines = build(self);
        self.scope.repeats /= u32::from(turns);
        lines
    }

    fn loop_body(&mut self, turns: u16, depth: u32) -> String {
        let outside = (self.scope.can_break, self.scope.can_continue);
        (self.scope.can_break, self.scope.can_continue) = (true, true);
        let body = self.repeated(turns, |this| this.block(depth));
        (self.scope.can_break, self.scope.can_continue) = outside;
        body
    }

    fn counted_loop(&mut self, depth: u32) -> String {
        let (i, turns) = (self.counter(), self.rng.u16(2..=MOST_TURNS));
        let body = self.loop_body(turns, depth);
        match self.rng.u32(..8) {
            0 => format!("for ({i} = {turns}; {i} > 0; {i}--) {{\n{body}}}\n"),
            1 => format!("for ({i} = 0; {i} <= {turns}; {i} += 2) {{\n{body}}}\n"),
            2 => format!("{i} = {turns};\nwhile ({i}--) {{\n{body}}}\n"),
            3 => format!("{i} = 0;\ndo {{\n{body}}} while (++{i} < {turns});\n"),
            4 => {
                let step = self.repeated(turns, |this| this.effect().text);
                format!("for ({i} = 0; {i} < {turns}; {i}++, {step}) {{\n{body}}}\n")
            }
            5 => {
                let test = self.repeated(turns, |this| this.condition().text);
                format!("for ({i} = 0; {i} < {turns} && ({test}); ++{i}) {{\n{body}}}\n")
            }
            _ => format!("for ({i} = 0; {i} < {turns}; {i}++) {{\n{body}}}\n"),
        }
    }

    fn switch(&mut self, depth: u32) -> String {
        let subject = self.sequenced(|this| this.integer(1));
        let subject = subject.binary("%", &Value::int(4)).expect("a positive modulus");
        let mut labels: Vec<_> = (-1..4).map(|number| format!("case {number}")).collect();
        labels.push("default".into());
        self.rng.shuffle(&mut labels);
        labels.truncate(self.rng.usize(2..=5));

        let outside = std::mem::replace(&mut self.scope.can_break, true);
        let mut arms = String::new();
        for label in &labels {
            arms += &format!("{label}:\n");
            if Some(label) == labels.last() || !self.one_in(5) {
                arms += &indented(&self.statement(depth));
                arms += self.pick(&["    break;\n", "    break;\n", ""]);
            }
        }
        self.scope.can_break = outside;
        format!("switch ({subject}) {{\n{arms}}}\n")
    }

    fn goto(&mut self, depth: u32) -> String {
        let label = self.fresh_name("label");
        let jump = format!("if ({})\n    goto {label};\n", self.condition());
        match self.rng.u32(..6) {
            0 => {
                let i = self.counter();
                let body = self.repeated(3, |this| this.statements(2, depth));
                format!("{i} = 0;\n{label}:\n{body}if (++{i} < 3)\n    goto {label};\n")
            }
            1 => {
                let (test, before, after) = (self.condition(), self.block(0), self.block(depth));
                format!("{jump}if ({test}) {{\n{before}{label}:\n{after}}}\n")
            }
            2 => {
                let i = self.counter();
                let (before, after) = (self.loop_body(3, 0), self.loop_body(3, depth));
                format!("{i} = 0;\n{jump}for (; {i} < 3; {i}++) {{\n{before}{label}:\n{after}}}\n")
            }
            _ => {
                self.scope.labels_ahead.push(label.clone());
                let skipped = self.statements(2, depth);
                self.scope.labels_ahead.pop();
                format!("{jump}{skipped}{label}:;\n")
            }
        }
    }
}
