//! Calls as data, so that a test can vary them and make them both here and on Mesa.
//!
//! As text, a call is its name and its arguments with spaces between, and commas within an array:
//! `glLightfv GL_LIGHT0 GL_POSITION 1,2,3,0`. Arguments that are left out are 1. A last `NULL` is
//! for use while a buffer is bound.

use std::collections::HashMap;
use std::ffi::c_void;
use std::fmt;
use std::sync::LazyLock;

pub(crate) use super::dispatch::ENTRY_POINTS;
use super::dispatch::{EntryPoint, Held};
use super::registry::REGISTRY;

/// How many elements a pointer argument has by default: enough for any call made on Mesa.
const ROOM: usize = 8192;

/// What a call returned, then the start of what it wrote.
pub(crate) type Answer = Vec<f64>;

#[derive(Clone)]
pub(crate) struct Argument {
    /// A number, or the first elements behind a pointer. The others are 0.
    pub(crate) values: Vec<f64>,
    pub(crate) length: usize,
}

impl Argument {
    pub(crate) fn new(values: Vec<f64>) -> Self {
        Self { values, length: ROOM }
    }
}

#[derive(Clone)]
pub(crate) struct Call {
    /// An index into [`ENTRY_POINTS`].
    pub(crate) entry: usize,
    pub(crate) arguments: Vec<Argument>,
    /// Whether a `const void *` is given as an offset, or `NULL`, in place of a slice.
    pub(crate) as_offsets: bool,
}

impl Call {
    pub(crate) fn new(name: &str, mut arguments: Vec<Argument>) -> Self {
        static INDEX: LazyLock<HashMap<&str, usize>> =
            LazyLock::new(|| ENTRY_POINTS.iter().map(|entry| entry.name).zip(0..).collect());
        let entry = *INDEX.get(name).unwrap_or_else(|| panic!("there is no {name}"));
        let count = ENTRY_POINTS[entry].parameters.len();
        assert!(arguments.len() <= count, "{name} has {count} parameters");
        arguments.resize(count, Argument::new(vec![1.0]));
        Self { entry, arguments, as_offsets: false }
    }

    pub(crate) fn with_enumerants(name: &str, enumerants: &[u32]) -> Self {
        Self::new(
            name,
            enumerants.iter().map(|value| Argument::new(vec![(*value).into()])).collect(),
        )
    }

    pub(crate) fn parse(text: &str) -> Self {
        if let Some(rest) = text.trim_end().strip_suffix(" NULL") {
            return Self { as_offsets: true, ..Self::parse(&format!("{rest} 0")) };
        }
        let number = |word: &str| match REGISTRY.constants.get(word) {
            Some(value) => f64::from(*value),
            None => word.parse().unwrap_or_else(|_| panic!("{word:?} in {text:?}")),
        };
        let mut words = text.split_whitespace();
        let name = words.next().expect("a command");
        Self::new(
            name,
            words.map(|word| Argument::new(word.split(',').map(number).collect())).collect(),
        )
    }

    /// Calls with semicolons or line breaks between them. A line that starts with `#` is a comment.
    pub(crate) fn script(text: &str) -> Vec<Self> {
        let calls =
            text.lines().filter(|line| !line.starts_with('#')).flat_map(|line| line.split(';'));
        calls.filter(|call| !call.trim().is_empty()).map(Self::parse).collect()
    }

    pub(crate) fn entry_point(&self) -> &'static EntryPoint {
        &ENTRY_POINTS[self.entry]
    }

    pub(crate) fn name(&self) -> &'static str {
        self.entry_point().name
    }

    /// Whether the parameter at a position takes enumerants, going by its type or its argument.
    pub(crate) fn takes_enumerant(&self, position: usize) -> bool {
        let value = self.arguments[position].values[0];
        REGISTRY.parameter_types[self.name()][position] == "GLenum"
            || value >= 512.0 && REGISTRY.names.contains_key(&(value as u32))
    }

    /// Makes the call through the safe API.
    pub(crate) fn make(&self) -> Answer {
        self.answer(|held| (self.entry_point().safe)(held, self.as_offsets))
    }

    /// # Safety
    /// `function` is this command in C, and needs no more memory than the arguments have.
    pub(super) unsafe fn make_at(&self, function: *const c_void) -> Answer {
        // SAFETY: the caller's promise.
        self.answer(|held| unsafe { (self.entry_point().foreign)(function, held) })
    }

    fn answer(&self, call: impl FnOnce(&mut [Held]) -> Option<f64>) -> Answer {
        let mut held: Vec<_> = self.arguments.iter().map(Held::new).collect();
        let returned = call(&mut held);
        returned.into_iter().chain(held.iter().flat_map(Held::written)).collect()
    }
}

/// A number, by its name if it looks like an enumerant.
pub(crate) fn word(value: f64) -> String {
    let name = REGISTRY.names.get(&(value as u32)).filter(|_| (512.0..65536.0).contains(&value));
    name.cloned().unwrap_or_else(|| value.to_string())
}

impl fmt::Display for Call {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.name())?;
        self.arguments.iter().try_for_each(|Argument { values, length }| {
            write!(out, " {}", values.iter().copied().map(word).collect::<Vec<_>>().join(","))?;
            if *length == ROOM { Ok(()) } else { write!(out, "[{length}]") }
        })?;
        if self.as_offsets { out.write_str(" (as offsets)") } else { Ok(()) }
    }
}

/// A call that succeeds, with what must come before and after it.
#[derive(Clone)]
pub(crate) struct Example {
    pub(crate) before: Vec<Call>,
    pub(crate) call: Call,
    pub(crate) after: Vec<Call>,
}

/// At least one example of every entry point but the aliases. `examples.txt` has those that do not
/// succeed by themselves with every argument 1.
pub(crate) fn examples() -> Vec<Example> {
    let mut examples = Vec::new();
    for entry in ENTRY_POINTS.iter().filter(|entry| entry.name == entry.canonical) {
        let start = examples.len();
        for line in include_str!("examples.txt").lines().filter(|line| !line.starts_with('#')) {
            let Some((before, rest)) = line.split_once('>') else { continue };
            let (call, after) = rest.split_once(';').unwrap_or((rest, ""));
            let (pattern, arguments) = call.split_once(' ').unwrap_or((call, ""));
            if is_spelling(entry.name, pattern) {
                let call = Call::parse(&format!("{} {arguments}", entry.name));
                examples.push(Example {
                    before: Call::script(before),
                    call,
                    after: Call::script(after),
                });
            }
        }
        if examples.len() == start {
            examples.push(Example { before: vec![], call: Call::parse(entry.name), after: vec![] });
        }
    }
    examples
}

/// In `pattern`, a last `*` stands for any suffix of size and type, such as `3fv`.
pub(crate) fn is_spelling(name: &str, pattern: &str) -> bool {
    let suffix = pattern.strip_suffix('*').and_then(|stem| name.strip_prefix(stem));
    suffix.map_or(name == pattern, |suffix| {
        suffix.chars().all(|letter| "1234bsifduvD".contains(letter))
    })
}
