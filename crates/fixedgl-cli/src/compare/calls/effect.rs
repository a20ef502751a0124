//! What each call does: nothing, set state variables, or act.
//!
//! Acts are compared in order. Variables are compared only when an act reads them, so the order
//! of the calls that set them, and any that change nothing, make no difference.

use fixedgl::glam::DMat4;

use super::setters::{Setters, Setting};
use super::spelling::{Transform, canonical, family, transform};
use super::value::{Value, values};
use super::variable::{CLEARING, DRAWING, IMAGES, LIGHTING, MATRICES, Topics};
use crate::trace::{Call, Entry};

const DRAW: Topics = DRAWING | LIGHTING;
const ALL: Topics = DRAW | CLEARING | MATRICES | IMAGES;

/// The starts of the names of calls that change no pixel. What buffers hold shows in the draws.
const IDLE: &str = "glGet glIs glGen glAre glFlush glFinish glHint glPrioritize glReadPixels \
    glLockArrays glUnlockArrays glBuffer glBindBuffer glMapBuffer glUnmapBuffer glDeleteBuffers \
    glClientActiveTexture";

pub(super) struct Act<'a> {
    pub(super) name: &'a str,
    pub(super) values: Vec<Value<'a>>,
    pub(super) reads: Topics,
}

pub(super) enum Effect<'a> {
    Set(Setting<'a>),
    Act(Act<'a>),
}

/// Each effect of a trace, with the position of its entry.
pub(super) fn effects<'a>(entries: &[Entry<'a>]) -> Vec<(usize, Effect<'a>)> {
    let mut reader = Reader::default();
    for (position, entry) in entries.iter().enumerate() {
        reader.position = position;
        reader.entry(entry);
    }
    reader.effects
}

#[derive(Default)]
struct Reader<'a> {
    effects: Vec<(usize, Effect<'a>)>,
    position: usize,
    setters: Setters<'a>,
}

impl<'a> Reader<'a> {
    fn entry(&mut self, entry: &Entry<'a>) {
        let call = Call::parse(entry.line);
        let inner = || entry.inner.iter().map(|line| Call::parse(line));
        let product = || {
            inner().try_fold(DMat4::IDENTITY, |product, call| match transform(&call) {
                Some(Transform::Multiply(matrix)) if call.error.is_none() => Some(product * matrix),
                _ => None,
            })
        };
        // A string is its characters, one by one.
        if call.name.starts_with("glutBitmap") {
            for glyph in inner().filter(|call| call.name == "glBitmap") {
                self.act(glyph.name, canonical(&glyph, 0), DRAW);
            }
        } else if call.name.starts_with("glutStroke") {
            inner().for_each(|call| self.call(&call));
        } else if entry.inner.is_empty() {
            self.call(&call);
        } else if let Some(product) = product() {
            self.transform(Transform::Multiply(product));
        } else {
            let reads = if call.name.starts_with("gluBuild") { IMAGES } else { DRAW };
            self.act(call.name, inner().flat_map(|call| spelled_out(&call)).collect(), reads);
        }
    }

    fn call(&mut self, call: &Call<'a>) {
        let name = family(call.name).0;
        if call.error.is_some() && !name.starts_with("glCallList")
            || IDLE.split(' ').any(|start| name.starts_with(start))
        {
            return;
        }
        if let Some(settings) = self.setters.settings(name, call) {
            let position = self.position;
            return self.effects.extend(settings.into_iter().map(|it| (position, Effect::Set(it))));
        }
        if let Some(transform) = transform(call) {
            return self.transform(transform);
        }
        let reads = match name {
            "glDrawArrays"
            | "glDrawElements"
            | "glDrawRangeElements"
            | "glMultiDrawArrays"
            | "glMultiDrawElements"
            | "glArrayElement" => {
                let mode = call.arguments.iter().filter(|(name, _)| *name == "mode");
                let taken = mode
                    .chain(&call.reads)
                    .flat_map(|(name, text)| [Value::Word(name)].into_iter().chain(values(text)));
                return self.act(ARRAY_DRAW, taken.collect(), DRAW);
            }
            "glPushMatrix" | "glPopMatrix" => MATRICES,
            "glClear" => CLEARING,
            "glVertex" | "glRect" | "glRasterPos" | "glWindowPos" => DRAW,
            "glCallList" | "glCallLists" | "glEndList" | "glPushAttrib" => ALL,
            "glBitmap" | "glDrawPixels" | "glCopyPixels" | "glAccum" => DRAWING | IMAGES,
            _ if name.starts_with("glEval") => DRAW,
            _ if name.contains("Image") || name == "glPolygonStipple" => IMAGES,
            _ => 0,
        };
        self.act(name, canonical(call, 0), reads);
    }

    fn transform(&mut self, transform: Transform) {
        let (name, matrix) = match transform {
            Transform::Load(matrix) => (LOAD_MATRIX, matrix),
            Transform::Multiply(matrix) => (MULTIPLY_MATRIX, matrix),
        };
        self.act(name, matrix.to_cols_array().map(Value::Number).into(), MATRICES);
    }

    fn act(&mut self, name: &'a str, values: Vec<Value<'a>>, reads: Topics) {
        self.effects.push((self.position, Effect::Act(Act { name, values, reads })));
    }
}

// The acts that several families of calls come down to.
pub(super) const ARRAY_DRAW: &str = "glDrawArrays";
const LOAD_MATRIX: &str = "glLoadMatrix";
const MULTIPLY_MATRIX: &str = "glMultMatrix";

fn spelled_out<'a>(call: &Call<'a>) -> Vec<Value<'a>> {
    let given = call.arguments.iter().chain(&call.reads).flat_map(|(_, text)| values(text));
    [Value::Word(call.name)].into_iter().chain(given).collect()
}
