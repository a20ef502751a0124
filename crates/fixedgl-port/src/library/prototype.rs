//! Reads a function's line in a bundled header.
//!
//! A parameter's type decides how it is passed, unless a word before it says otherwise: `shared`,
//! `exact`, `one`, `source`, `buffer`, `font` or `which`. The words after `//:` describe the
//! function:
//!
//! | Word | Meaning |
//! | --- | --- |
//! | `pure` | It changes nothing |
//! | `asks` | It is only a query, so that two calls may be reordered |
//! | `calls` | It may call the program's callbacks |
//! | `bool` | Rust returns a `bool` |
//! | `first`, `first-or-null` | C returns its first argument |
//! | `prelude`, `runtime`, `as NAME`, `std PATH` | Where it is in Rust, if not with its neighbours |
//! | `math METHOD` | A method of `f64`, with a twin for `float` |

use std::rc::Rc;

use crate::c::{Home, Int, Kind, Opaque, Passing, Returns, Routine, Signature, Type};

pub(super) const OVERRIDES: [(&str, Passing); 7] = [
    ("source ", Passing::Source),
    ("buffer ", Passing::Buffer),
    ("shared ", Passing::Shared),
    ("exact ", Passing::Exact),
    ("one ", Passing::Slot),
    ("font ", Passing::Font),
    ("which ", Passing::Which),
];

/// The prototype without the words that are not C.
pub(crate) fn plain(code: &str) -> String {
    let strip = |code: String, (word, _): &(&str, _)| {
        code.replace(&format!("({word}"), "(").replace(&format!(", {word}"), ", ")
    };
    OVERRIDES.iter().fold(code.into(), strip)
}

/// The result, the name and the parameters.
pub(super) fn parts(code: &str) -> Option<(&str, &str, Vec<&str>)> {
    let (head, list) = code.strip_suffix(");")?.split_once('(')?;
    let (result, name) = head.split_at(head.rfind([' ', '*'])? + 1);
    Some((result, name, split(list)))
}

pub(super) fn parse(code: &str, words: &str, is_toolkit: bool) -> Option<Routine> {
    let (result, name, listed) = parts(code)?;
    let words: Vec<&str> = words.split(' ').collect();
    let has = |word| words.contains(&word);
    let after = |word| words.windows(2).find(|pair| pair[0] == word).map(|pair| pair[1].to_owned());
    let home = match (after("as"), after("std")) {
        (Some(name), _) => Home::Runtime(name),
        (_, Some(path)) => Home::Std(path),
        _ if has("prelude") || is_toolkit && !has("runtime") => Home::Prelude,
        _ => Home::Runtime(name.into()),
    };
    let returns = match result.trim() {
        "const GLubyte *" => Returns::Str,
        _ if has("first") => Returns::First,
        _ if has("first-or-null") => Returns::FirstOrNull,
        _ => Returns::Same,
    };
    let is_bool = has("bool") || returns == Returns::FirstOrNull || result.trim() == "GLboolean";
    let parameters = listed.iter().filter(|&&text| text != "...");
    Some(Routine {
        name: name.into(),
        result: if is_bool { Type::BOOL } else { parse_type(result) },
        parameters: parameters.map(|text| parameter(text, &home, is_toolkit)).collect(),
        is_variadic: listed.contains(&"..."),
        is_pure: has("pure"),
        words: words.iter().map(|&word| word.into()).collect(),
        home,
        returns,
    })
}

fn split(list: &str) -> Vec<&str> {
    let mut depth = 0;
    let pieces = list.split(|letter| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        letter == ',' && depth == 0
    });
    pieces.map(str::trim).filter(|piece| !matches!(*piece, "" | "void")).collect()
}

fn parameter(text: &str, home: &Home, is_toolkit: bool) -> (Type, Passing) {
    for (word, passing) in OVERRIDES {
        if let Some(rest) = text.strip_prefix(word) {
            return (parse_type(rest), passing);
        }
    }
    let ty = parse_type(text);
    let (reads, name) = (text.starts_with("const"), text.rsplit([' ', '*']).next().unwrap_or(""));
    let passing = match ty.pointee().map(|pointee| &pointee.kind) {
        None if matches!(home, Home::Std(_)) => Passing::Exact,
        None if !ty.is_float() => Passing::Integer,
        None if is_toolkit => Passing::Number,
        None | Some(Kind::Opaque(Opaque::File)) => Passing::Exact,
        Some(Kind::Opaque(_)) => Passing::Object,
        Some(Kind::Function(_)) => Passing::Callback,
        Some(Kind::Pointer(_)) => Passing::Shared,
        Some(Kind::Int(Int::Char)) if reads && *home == Home::Prelude => Passing::Str,
        Some(Kind::Int(Int::Char)) if reads => Passing::Text,
        Some(_) if !is_toolkit => [Passing::Buffer, Passing::Source][usize::from(reads)],
        Some(_) if name == "pointer" => Passing::Kept,
        Some(_) if name == "buffer" => Passing::Filled,
        Some(kind) if *kind == Kind::Void || matches!(name, "bitmap" | "mask") => {
            [Passing::DataMut, Passing::Data][usize::from(reads)]
        }
        Some(_) => [Passing::Slots, Passing::Numbers][usize::from(reads)],
    };
    (ty, passing)
}

/// Reads a type, which a parameter's name may follow.
pub(super) fn parse_type(text: &str) -> Type {
    if let Some((result, list)) = text.strip_suffix(')').and_then(|it| it.split_once("(*)(")) {
        let parameters = split(list).into_iter().map(parse_type).collect();
        let signature = Signature { result: parse_type(result), parameters, is_variadic: false };
        return Type::from(Kind::Function(Rc::new(signature))).pointer();
    }
    let words: Vec<&str> =
        text.split([' ', '*']).filter(|word| !matches!(*word, "" | "const")).collect();
    let base = match words[..] {
        ["_Bool"] => Type::BOOL,
        ["char", ..] => Int::Char.into(),
        ["signed", "char"] | ["GLbyte", ..] => Int::I8.into(),
        ["unsigned", "char"] | ["GLubyte" | "GLboolean", ..] => Int::U8.into(),
        ["short" | "GLshort", ..] => Int::I16.into(),
        ["unsigned", "short"] | ["GLushort", ..] => Int::U16.into(),
        ["int" | "GLint" | "GLsizei", ..] => Type::INT,
        ["unsigned", "long"] => Int::U64.into(),
        ["unsigned" | "GLuint" | "GLenum" | "GLbitfield", ..] => Int::U32.into(),
        ["long" | "GLintptr" | "GLsizeiptr" | "GLintptrARB" | "GLsizeiptrARB", ..] => {
            Int::I64.into()
        }
        ["size_t"] => Type::SIZE,
        ["float" | "GLfloat" | "GLclampf", ..] => Type::F32,
        ["double" | "GLdouble" | "GLclampd", ..] => Type::F64,
        [name, ..] => Opaque::named(name).map_or(Kind::Void, Kind::Opaque).into(),
        [] => Type::VOID,
    };
    text.matches('*').fold(base, |ty, _| ty.pointer())
}
