//! The lists of constants.

use std::collections::HashMap;

use crate::lines::items;
use crate::types::{Types, in_c, split_base};

#[derive(Default)]
pub(crate) struct Constants(HashMap<String, Value>);

#[derive(Clone, Default)]
struct Value {
    number: i64,
    /// What gives the literal its type in C.
    suffix: String,
    is_hexadecimal: bool,
}

impl Constants {
    /// The C and the Rust of `TYPE A = 1, B;`.
    pub(crate) fn define(&mut self, text: &str, module: &str, types: &Types) -> (String, String) {
        let (base, list) = split_base(text.trim_end_matches(';'));
        let ty = types.primitive(&base);
        let (mut lines, mut rust, mut next) = (Vec::new(), String::new(), Value::default());
        for item in items(list) {
            let (name, value) = match item.split_once(" = ") {
                Some((name, terms)) => (name, self.evaluate(terms)),
                None => (item, next),
            };
            let Value { number, suffix, is_hexadecimal } = &value;
            let digits = if *is_hexadecimal { format!("{number:#X}") } else { number.to_string() };
            let (in_c, path) = (in_c(&ty), format!("fixedgl_toolkits::{module}::{name}"));
            lines.push(format!("#define {name} {digits}{suffix} //: {in_c} = {path}"));
            let wraps = if ty.starts_with('u') { *number < 0 } else { *number > i32::MAX.into() };
            let cast = if wraps && ty != "i64" { format!("_i64 as {ty}") } else { String::new() };
            rust += &format!(
                "#[allow(missing_docs, nonstandard_style)] pub const {name}: {ty} = {digits}{cast};\n"
            );
            next = Value { number: number + 1, ..value.clone() };
            self.0.insert(name.into(), value);
        }
        (lines.join("\n"), rust)
    }

    fn evaluate(&self, terms: &str) -> Value {
        let joined = terms.split(" | ").map(|term| self.term(term)).reduce(|one, other| Value {
            number: one.number | other.number,
            suffix: one.suffix.max(other.suffix),
            is_hexadecimal: true,
        });
        joined.expect("a value")
    }

    fn term(&self, text: &str) -> Value {
        if let [b'\'', letter, b'\''] = *text.as_bytes() {
            return Value { number: letter.into(), ..Value::default() };
        }
        self.0.get(text).cloned().unwrap_or_else(|| {
            let digits = text.trim_end_matches(['u', 'l', 'U', 'L']);
            let hexadecimal = digits.strip_prefix("0x");
            let number = hexadecimal.map_or(digits.parse(), |it| i64::from_str_radix(it, 16));
            Value {
                number: number.unwrap_or_else(|_| panic!("`{text}` is no number or constant")),
                suffix: text[digits.len()..].into(),
                is_hexadecimal: hexadecimal.is_some(),
            }
        })
    }
}
