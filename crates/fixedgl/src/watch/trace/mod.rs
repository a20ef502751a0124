//! `FIXEDGL_TRACE`: a line for each call. `docs/trace.md` defines the format.

mod arrays;
mod file;

use super::toolkit;
use crate::digests;
use crate::error::Error;
use crate::framebuffer::Framebuffer;
use crate::geometry::arrays::Elements;
use crate::logging::callers_are_c;
use crate::logging::{Message, Origin};
use crate::names::Name;
use crate::report;
use crate::settings::TraceSettings;
use crate::signature::{Argument, Call, Style};
use crate::state::State;
use crate::state::arrays::Arrays;
use std::fmt::{self, Write};
use std::panic::Location;

/// Within a primitive, a list or a GLU call, lines wait until there are this many bytes.
const MOST_WAITING: usize = 1 << 16;

/// One context's part of the trace.
pub(crate) struct Trace {
    context: u32,
    is_detailed: bool,
    is_full: bool,
    waiting: String,
    /// What the running call has read from the arrays.
    reads: Vec<String>,
    /// Why the trace stopped, until that has been logged.
    pub(super) failure: Option<Message>,
}

impl Trace {
    pub(crate) fn start(settings: &TraceSettings) -> Result<Self, String> {
        let TraceSettings { file: ref path, is_detailed, is_full } = *settings;
        let context = file::join(path)
            .map_err(|error| format!("FIXEDGL_TRACE: cannot write {}: {error}", path.display()))?;
        let (waiting, reads) = Default::default();
        let mut trace = Self { context, is_detailed, is_full, waiting, reads, failure: None };
        trace.remark(format_args!("full"));
        Ok(trace)
    }

    /// Adds a mark that only a full trace has.
    pub(crate) fn remark(&mut self, text: fmt::Arguments) {
        if self.is_full {
            self.add(format_args!("-- {text}\n"));
            // No call may follow that would write it.
            self.write_out();
        }
    }

    /// A call with no `origin` of its own is one that GLU or GLUT made.
    pub(super) fn call(
        &mut self,
        call: &Call,
        result: &Result<Argument, &Error>,
        origin: Option<Origin>,
    ) {
        let name = call.site.signature.name;
        let indent = if origin.is_some() { "" } else { "  " };
        match call.number("pname").filter(|_| name.ends_with("Pointerv")) {
            // An address would differ from run to run.
            Some(pname) => self.add(format_args!("{indent}{name}(pname: {})", Name(pname as u32))),
            None => self.add(format_args!("{indent}{call}")),
        }
        let reads = std::mem::take(&mut self.reads).join(", ");
        match result {
            Err(error) => self.add(format_args!(" ! {}", Name(error.code()))),
            Ok(_) if !reads.is_empty() => self.add(format_args!(" reads({reads})")),
            Ok(Argument::Nothing) => {}
            Ok(Argument::Number(code)) if name == "glGetError" && code.value != 0.0 => {
                self.add(format_args!(" = {}", Name(code.value as u32)));
            }
            Ok(value) => self.add(format_args!(" = {}", value.print(Style::Plain))),
        }
        self.end_line(origin.map(|origin| origin.location));
    }

    pub(super) fn toolkit_call(&mut self, name: &str, given: &toolkit::Arguments, origin: Origin) {
        self.add_toolkit_call(name, given);
        self.end_line(Some(origin.location));
    }

    pub(crate) fn remark_on_call(&mut self, name: &str, given: &toolkit::Arguments, at: &Location) {
        if self.is_full {
            self.waiting += "-- called ";
            self.add_toolkit_call(name, given);
            self.end_line(Some(at));
            self.write_out();
        }
    }

    fn add_toolkit_call(&mut self, name: &str, given: &toolkit::Arguments) {
        let given: Vec<_> =
            given.iter().map(|(name, value)| format!("{name}: {}", value.text())).collect();
        self.add(format_args!("{name}({})", given.join(", ")));
    }

    /// Notes what the running call is about to read.
    pub(crate) fn array_draw(&mut self, arrays: &Arrays, draws: &[Elements]) {
        self.reads = arrays::read(arrays, draws);
    }

    pub(crate) fn surface(&mut self, framebuffer: &Framebuffer) {
        let Framebuffer { size: [width, height], color_bits: [.., alpha], samples, .. } =
            framebuffer;
        let Framebuffer { depth_bits, stencil_bits, accumulation_bits, .. } = framebuffer;
        let buffers = 1 + u8::from(framebuffer.double_buffer);
        self.add(format_args!(
            "-- surface(width: {width}, height: {height}, buffers: {buffers}, alpha: {alpha}, \
             depth: {depth_bits}, stencil: {stencil_bits}, accumulation: {accumulation_bits}, \
             samples: {samples})\n"
        ));
        self.write_out();
    }

    pub(super) fn frame(&mut self, number: u64, state: &State) {
        self.add(format_args!("-- frame {number}\n"));
        for change in self.is_detailed.then(|| report::changes(state)).into_iter().flatten() {
            let (variable, value) = (change.variable(), change.current());
            self.add(format_args!(
                "-- state {}\t{value}\t{}\n",
                variable.name(),
                variable.initial()
            ));
        }
        self.write_out();
    }

    fn add(&mut self, text: fmt::Arguments) {
        // Writing to a string cannot fail.
        let _ = self.waiting.write_fmt(text);
    }

    fn end_line(&mut self, location: Option<&Location>) {
        if let Some(location) = location.filter(|_| self.is_detailed && !callers_are_c()) {
            self.add(format_args!("\t{}:{}", location.file(), location.line()));
        }
        self.waiting.push('\n');
        if self.waiting.len() > MOST_WAITING {
            self.write_out();
        }
    }

    pub(super) fn write_out(&mut self) {
        if self.is_full {
            self.waiting += &digests::take_lines();
        }
        if let Err(error) = file::append(self.context, &self.waiting) {
            let text = format!("FIXEDGL_TRACE: the trace stops here: {error}");
            self.failure = Some(Message { level: log::Level::Error, text, origin: None });
        }
        self.waiting.clear();
    }
}
