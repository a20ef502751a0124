//! Draws a program's frames again from its full trace, in this process.
//!
//! The calls can then be changed, or watched one by one, with no help from the program, and with the
//! same result each time even if the program reads the clock.

mod arrays;
mod command;
mod lists;

use std::collections::BTreeMap;

use fixedgl::gl::*;
use fixedgl::host::{self, Format, Surface};
use fixedgl_glut::Headless;

pub(crate) use self::command::number;
use self::command::{Values, integer};
use self::lists::Lists;
use crate::pictures::{RgbPicture, in_a_row};
use crate::trace::{Call, Entry, Trace, name_of};

const DEEPEST_LIST: usize = 64;
/// Lists that call one another can multiply without bound.
const MOST_LISTED_CALLS: usize = 50_000_000;
const MOST_PICKING_VALUES: i64 = 1 << 22;

/// A call of the program's, as it runs.
#[derive(Clone, Copy)]
pub(crate) struct Step<'a> {
    pub(crate) entry: &'a Entry<'a>,
    /// The list that holds it, if one does.
    pub(crate) list: Option<i64>,
    /// The call that the program is making: `entry`, or the `glCallList` that runs it.
    pub(crate) cause: &'a Entry<'a>,
    /// The mark that names its context.
    pub(crate) context: &'a str,
}

impl Step<'_> {
    /// Whether it draws or clears, by itself or through the calls that GLU or GLUT makes for it.
    pub(crate) fn draws(&self) -> bool {
        self.names().any(is_drawing)
    }

    /// Its name, and those of the GL calls that it makes.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        [&self.entry.line].into_iter().chain(&self.entry.inner).map(|line| name_of(line))
    }
}

fn is_drawing(name: &str) -> bool {
    const STARTS: [&str; 8] = [
        "glVertex2",
        "glVertex3",
        "glVertex4",
        "glRect",
        "glEval",
        "glMultiDraw",
        "glArrayEl",
        "glDraw",
    ];
    matches!(name, "glClear" | "glBitmap" | "glCopyPixels" | "glAccum")
        || name != "glDrawBuffer" && STARTS.iter().any(|start| name.starts_with(start))
}

/// Sees each step with its context current, and may make GL calls.
pub(crate) trait Observer<'a> {
    fn before(&mut self, _step: Step<'a>) {}

    /// It also follows each `-- surface` mark.
    fn after(&mut self, _step: Step<'a>) {}
}

impl Observer<'_> for () {}

#[derive(Clone, Copy)]
pub(crate) struct Replay<'a> {
    /// Those that the entries come from.
    pub(crate) traces: &'a [&'a Trace<'a>],
    /// What earlier turns draw is left out.
    pub(crate) first_drawn_turn: usize,
    /// The variable that the observer holds at its default, or nothing.
    pub(crate) held: &'a str,
}

struct Context<'a> {
    headless: Headless,
    format: Format,
    lists: Lists<'a>,
    has_shown: bool,
}

impl<'a> Replay<'a> {
    pub(crate) fn of(traces: &'a [&'a Trace<'a>]) -> Self {
        Self { traces, first_drawn_turn: 0, held: "" }
    }

    /// The picture at the end. Those of several windows lie side by side.
    pub(crate) fn run(
        self,
        entries: impl IntoIterator<Item = &'a Entry<'a>>,
        observer: &mut dyn Observer<'a>,
    ) -> Result<RgbPicture, String> {
        // The program's errors were told when it ran.
        _ = log::set_logger(&Deaf);
        let (mut contexts, mut current) = (BTreeMap::<&str, Context>::new(), "");
        let mut player = Player { replay: self, observer, listed_calls: 0 };
        for entry in entries {
            let step = Step { entry, list: None, cause: entry, context: current };
            match (entry.name(), contexts.get_mut(current)) {
                (mark, _) if mark.starts_with("-- context") => {
                    current = mark;
                    contexts.get(current).inspect(|context| context.headless.make_current());
                }
                ("-- surface", context) => {
                    let ([width, height], format) = surface(&Call::parse(entry.line));
                    match context {
                        Some(_) => host::set_surface(Surface::Offscreen { width, height, format }),
                        None => {
                            let headless = Headless::with_format(width, height, format)
                                .map_err(|error| format!("cannot draw the frame again: {error}"))?;
                            let lists = Lists::default();
                            contexts.insert(
                                current,
                                Context { headless, format, lists, has_shown: false },
                            );
                        }
                    }
                    player.observer.after(step);
                }
                (_, Some(context)) if entry.is_mark() => {
                    context.has_shown = true;
                    if context.format.double_buffer {
                        host::swap_buffers();
                    }
                }
                (_, Some(context)) => player.take(step, &mut context.lists),
                (_, None) => {}
            }
        }
        // A context frees what it holds only if it is current as it goes.
        let pictures = contexts.into_values().filter_map(|context| {
            context.headless.make_current();
            let front = host::front_picture().filter(|_| context.has_shown)?;
            RgbPicture::from_bytes([front.width(), front.height()], front.rgba())
        });
        in_a_row(pictures.collect()).ok_or_else(|| "the calls show no frame".into())
    }
}

/// Makes a call whose arguments hold no digest.
#[cfg(test)]
pub(crate) fn make_call(call: &Call) {
    command::make(call, Values { traces: &[], are_padded: false });
}

fn surface(mark: &Call) -> ([u32; 2], Format) {
    let [width, height, buffers, alpha, depth, stencil, accumulation, samples] =
        std::array::from_fn(|position| integer(mark.argument(position)) as u32);
    let mut format = Format::default();
    (format.double_buffer, format.samples) = (buffers > 1, samples);
    [format.alpha, format.depth, format.stencil, format.accumulation] =
        [alpha, depth, stencil, accumulation].map(|bits| bits > 0);
    ([width, height], format)
}

struct Player<'a, 'o> {
    replay: Replay<'a>,
    observer: &'o mut dyn Observer<'a>,
    listed_calls: usize,
}

impl<'a> Player<'a, '_> {
    fn values(&self) -> Values<'a> {
        Values { traces: self.replay.traces, are_padded: self.replay.held.starts_with("GL_UNPACK") }
    }

    /// One of the program's own calls.
    fn take(&mut self, step: Step<'a>, lists: &mut Lists<'a>) {
        let call = Call::parse(step.entry.line);
        match call.name {
            "glNewList" | "glEndList" | "glDeleteLists" if call.error.is_some() => {}
            "glNewList" => lists.start(&call),
            "glEndList" => {
                lists.end().into_iter().for_each(|name| self.run_list(name, step, lists, 0))
            }
            "glDeleteLists" => lists.delete(&call),
            _ if lists.is_compiling() => {
                lists.add(step.entry, || self.make(step.entry, true));
                self.observer.after(step);
            }
            "glCallList" | "glCallLists" => self.call_lists(step, lists, 0),
            _ if call.error.is_some() => {}
            _ => {
                self.observer.before(step);
                self.make(step.entry, step.entry.moment.turn >= self.replay.first_drawn_turn);
                self.observer.after(step);
            }
        }
    }

    fn call_lists(&mut self, step: Step<'a>, lists: &mut Lists<'a>, depth: usize) {
        for name in lists.named_by(&Call::parse(step.entry.line), self.values()) {
            self.run_list(name, step, lists, depth);
        }
    }

    fn run_list(&mut self, name: i64, caller: Step<'a>, lists: &mut Lists<'a>, depth: usize) {
        let Some(calls) = lists.get(name).filter(|_| depth < DEEPEST_LIST) else { return };
        let is_drawn = caller.cause.moment.turn >= self.replay.first_drawn_turn;
        for &(entry, own) in calls.iter() {
            self.listed_calls += 1;
            let step = Step { entry, list: Some(name), ..caller };
            match own {
                _ if self.listed_calls > MOST_LISTED_CALLS => return,
                None => self.call_lists(step, lists, depth + 1),
                Some(own) => {
                    self.observer.before(step);
                    if is_drawn || !step.draws() {
                        glCallList(own);
                    }
                    self.observer.after(step);
                }
            }
        }
    }

    /// Makes the call, or those that GLU or GLUT made for it.
    fn make(&self, entry: &Entry, is_drawn: bool) {
        let (values, held) = (self.values(), self.replay.held);
        let lines = if entry.inner.is_empty() { &[entry.line][..] } else { &entry.inner };
        // The arrays of GLUT's shapes are not the program's to switch off.
        let without = if entry.inner.is_empty() { held } else { "" };
        let lines = lines.iter().filter(|line| is_drawn || !is_drawing(name_of(line)));
        for call in lines.map(|line| Call::parse(line)).filter(|call| call.error.is_none()) {
            let size = || integer(call.argument(0)).clamp(0, MOST_PICKING_VALUES) as usize;
            match call.name {
                "glArrayElement" => arrays::draw_element(&call, values, without),
                "glDrawArrays"
                | "glDrawElements"
                | "glDrawRangeElements"
                | "glMultiDrawArrays"
                | "glMultiDrawElements" => arrays::draw(&call, values, without),
                "glRenderMode" => _ = glRenderMode(integer(call.argument(0))),
                "glSelectBuffer" => glSelectBuffer(size(), &SharedArray::new(vec![0; size()])),
                "glFeedbackBuffer" => {
                    glFeedbackBuffer(
                        size(),
                        integer(call.argument(1)),
                        &SharedArray::new(vec![0.0; size()]),
                    );
                }
                _ => command::make(&call, values),
            }
        }
    }
}

struct Deaf;

impl log::Log for Deaf {
    fn enabled(&self, _: &log::Metadata) -> bool {
        false
    }

    fn log(&self, _: &log::Record) {}

    fn flush(&self) {}
}
