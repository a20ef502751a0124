//! Makes a GL call out of a line of a trace.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::LazyLock;

use fixedgl::gl::{self, NULL};

use crate::trace::{Call, Trace};

/// Reads the values in a call's text.
#[derive(Clone, Copy)]
pub(super) struct Values<'a> {
    /// Those that may hold the data of a digest.
    pub(super) traces: &'a [&'a Trace<'a>],
    /// Whether images get room to spare, for a pixel store that differs from the program's.
    pub(super) are_padded: bool,
}

impl<'a> Values<'a> {
    /// Nothing for a pointer that the call did not follow.
    pub(super) fn numbers(self, text: &str) -> Cow<'a, [f64]> {
        let mut parts = text.trim_matches(['[', ']', '<', '>']).split(", ");
        match text.bytes().next() {
            Some(b'<') => {
                let hash = parts.nth(1).unwrap_or_default();
                let data = self.traces.iter().find_map(|trace| trace.data.get(hash));
                data.map_or(&[][..], |data| data.values()).into()
            }
            _ if text == ".." => Cow::default(),
            _ => parts.map(number).collect(),
        }
    }

    pub(super) fn bytes(self, text: &str) -> Option<Vec<u8>> {
        let mut bytes: Vec<_> = self.numbers(text).iter().map(|value| *value as u8).collect();
        if self.are_padded {
            // Rows of one byte, aligned to four.
            bytes.resize(4 * bytes.len(), 0);
        }
        (!bytes.is_empty()).then_some(bytes)
    }
}

/// A number, an enumerant or a mask.
pub(crate) fn number(text: &str) -> f64 {
    text.parse().unwrap_or_else(|_| {
        let bits = text.split(" | ").filter_map(|name| match name.strip_prefix("0x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok(),
            None => fixedgl::__private::probe::enumerant(name),
        });
        bits.fold(0, |mask, bit| mask | bit).into()
    })
}

pub(super) fn integer(text: &str) -> i64 {
    number(text) as i64
}

/// Calls `$name` once each argument has been turned into its kind.
macro_rules! call {
    ($name:ident, $values:ident, $next:ident, [$($ready:expr),*]) => { gl::$name($($ready),*) };
    ($name:ident, $values:ident, $next:ident, [$($ready:expr),*] bytes $($rest:ident)*) => {
        match $values.bytes($next()) {
            Some(bytes) => call!($name, $values, $next, [$($ready,)* &bytes] $($rest)*),
            None => call!($name, $values, $next, [$($ready,)* NULL] $($rest)*),
        }
    };
    ($name:ident, $values:ident, $next:ident, [$($ready:expr),*] numbers $($rest:ident)*) => {{
        let numbers = $values.numbers($next());
        call!($name, $values, $next, [$($ready,)* &numbers[..]] $($rest)*)
    }};
    ($name:ident, $values:ident, $next:ident, [$($ready:expr),*] $scalar:ident $($rest:ident)*) => {{
        let scalar = $scalar($next());
        call!($name, $values, $next, [$($ready,)* scalar] $($rest)*)
    }};
}

type Command = for<'a> fn(Values, &mut dyn FnMut() -> &'a str);

macro_rules! commands {
    ($($name:ident($($kind:ident)*))*) => {
        #[allow(unused_variables)]
        const COMMANDS: &[(&str, Command)] =
            &[$((stringify!($name), |values, next| call!($name, values, next, [] $($kind)*))),*];
    };
}
fixedgl::for_each_replayed_command!(commands);

/// Does nothing for a query, or for a call that is not GL's.
pub(super) fn make(call: &Call, values: Values) {
    static BY_NAME: LazyLock<HashMap<&str, Command>> =
        LazyLock::new(|| COMMANDS.iter().copied().collect());
    if let Some(command) = BY_NAME.get(call.name) {
        let mut texts = call.arguments.iter().map(|(_, text)| *text);
        command(values, &mut || texts.next().unwrap_or_default());
    }
}
