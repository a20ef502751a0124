//! A program's display lists, kept apart call by call so that an observer sees each call run.
//!
//! Each call is compiled into a GL list of its own. So OpenGL still decides which calls run at once,
//! and reads their images under the pixel store of that moment.

use std::collections::BTreeMap;
use std::rc::Rc;

use fixedgl::gl::*;

use super::command::{Values, integer};
use crate::trace::{Call, Entry};

/// A call, and the GL list that holds it. A call of other lists has none.
pub(super) type Compiled<'a> = (&'a Entry<'a>, Option<u32>);

#[derive(Default)]
pub(super) struct Lists<'a> {
    finished: BTreeMap<i64, Rc<[Compiled<'a>]>>,
    /// The list being compiled: its name, whether it is to run too, and its calls.
    open: Option<(i64, bool, Vec<Compiled<'a>>)>,
    made: u32,
    base: u32,
}

impl<'a> Lists<'a> {
    pub(super) fn is_compiling(&self) -> bool {
        self.open.is_some()
    }

    pub(super) fn start(&mut self, call: &Call) {
        let runs = call.argument(1) == "GL_COMPILE_AND_EXECUTE";
        self.open = Some((integer(call.argument(0)), runs, Vec::new()));
    }

    /// Compiles what `make` calls.
    pub(super) fn add(&mut self, entry: &'a Entry<'a>, make: impl FnOnce()) {
        let own = (!entry.name().starts_with("glCallList")).then(|| {
            self.made += 1;
            glNewList(self.made, GL_COMPILE);
            make();
            glEndList();
            self.made
        });
        self.open.iter_mut().for_each(|(.., calls)| calls.push((entry, own)));
    }

    /// Returns the list's name if it is to run now.
    pub(super) fn end(&mut self) -> Option<i64> {
        let (name, runs, calls) = self.open.take()?;
        self.finished.insert(name, calls.into());
        runs.then_some(name)
    }

    pub(super) fn delete(&mut self, call: &Call) {
        let [first, count] = [0, 1].map(|position| integer(call.argument(position)));
        self.finished.retain(|name, _| !(first..first.saturating_add(count)).contains(name));
    }

    pub(super) fn get(&self, name: i64) -> Option<Rc<[Compiled<'a>]>> {
        self.finished.get(&name).cloned()
    }

    /// The lists that `glCallList` or `glCallLists` runs.
    pub(super) fn named_by(&mut self, call: &Call, values: Values) -> Vec<i64> {
        if call.name == "glCallList" {
            return vec![integer(call.argument(0))];
        }
        // Within a primitive this fails, and the last answer stands.
        glGetIntegerv(GL_LIST_BASE, &mut self.base);
        let (count, kind) = (integer(call.argument(0)).max(1) as usize, integer(call.argument(1)));
        let bytes: Vec<_> = values.numbers(call.argument(2)).iter().map(|it| *it as u8).collect();
        let offset = |bytes: &[u8]| match (kind as u32, bytes) {
            (GL_BYTE, &[a]) => a as i8 as u32,
            (GL_SHORT, &[a, b]) => i16::from_ne_bytes([a, b]) as u32,
            (GL_UNSIGNED_SHORT, &[a, b]) => u16::from_ne_bytes([a, b]).into(),
            (GL_INT | GL_UNSIGNED_INT, &[a, b, c, d]) => u32::from_ne_bytes([a, b, c, d]),
            (GL_FLOAT, &[a, b, c, d]) => f32::from_ne_bytes([a, b, c, d]).floor() as i64 as u32,
            _ => bytes.iter().fold(0, |number, byte| number << 8 | u32::from(*byte)),
        };
        let offsets = bytes.chunks((bytes.len() / count).max(1)).map(offset);
        offsets.map(|offset| self.base.wrapping_add(offset).into()).collect()
    }
}
