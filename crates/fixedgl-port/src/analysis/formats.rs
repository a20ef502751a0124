//! Takes `printf`'s format apart, where Rust's own formatting can stand in for it.

use crate::c::{Int, Node, Type};

pub(crate) enum Piece<'a> {
    Text(Vec<u8>),
    Value(Box<Conversion<'a>>),
}

pub(crate) struct Conversion<'a> {
    /// From the `%` to the letter.
    pub(crate) spelling: String,
    pub(crate) flags: String,
    pub(crate) width: Option<u16>,
    pub(crate) precision: Option<u16>,
    pub(crate) letter: char,
    /// The argument, converted to the type that the letter reads.
    pub(crate) value: Node,
    pub(crate) argument: &'a Node,
}

/// `None` unless the first argument is a literal, and the others are what it asks for.
pub(crate) fn pieces(arguments: &[Node]) -> Option<Vec<Piece<'_>>> {
    let (format, values) = arguments.split_first()?;
    let mut rest = format.literal_text()?.split(|&byte| byte == 0).next()?;
    let (mut pieces, mut values) = (Vec::new(), values.iter());
    while !rest.is_empty() {
        let plain = rest.iter().take_while(|&&byte| byte != b'%').count();
        let (piece, length) = match rest {
            [b'%', b'%', ..] => (Piece::Text(b"%".into()), 2),
            [b'%', ..] => {
                let conversion = conversion(rest, values.next()?)?;
                let length = conversion.spelling.len();
                (Piece::Value(Box::new(conversion)), length)
            }
            _ => (Piece::Text(rest[..plain].into()), plain),
        };
        pieces.push(piece);
        rest = &rest[length..];
    }
    values.all(|unused| !unused.has_call()).then_some(pieces)
}

fn conversion<'a>(text: &[u8], argument: &'a Node) -> Option<Conversion<'a>> {
    let mut at = 1;
    let mut take = |allowed: &[u8], most: usize| {
        let run = text[at..].iter().take(most).take_while(|byte| allowed.contains(byte));
        let run: String = run.map(|&byte| char::from(byte)).collect();
        at += run.len();
        run
    };
    let (flags, width) = (take(b"-+ #0", 5), take(b"0123456789", 4).parse().ok());
    let has_precision = !take(b".", 1).is_empty();
    let precision = has_precision.then(|| take(b"0123456789", 3).parse().unwrap_or(0));
    let (size, letter) = (take(b"hlztj", 2), take(b"diuxXocsfFeEgG", 1).pop()?);
    let is_signed = matches!(letter, 'd' | 'i');
    let ty = match (letter, size.as_str()) {
        ('s', "") if argument.ty.pointee().is_some_and(Type::is_byte) => argument.ty.clone(),
        ('f' | 'F' | 'e' | 'E' | 'g' | 'G', _) => argument.ty.is_float().then_some(Type::F64)?,
        ('s', _) => return None,
        _ if argument.ty.int().is_none() => return None,
        ('c', _) => Int::U8.into(),
        (_, "hh") => if is_signed { Int::I8 } else { Int::U8 }.into(),
        (_, "h") => if is_signed { Int::I16 } else { Int::U16 }.into(),
        (_, "") => if is_signed { Int::I32 } else { Int::U32 }.into(),
        _ if argument.ty == Type::SIZE && !is_signed => Type::SIZE,
        _ => if is_signed { Int::I64 } else { Int::U64 }.into(),
    };
    let spelling = String::from_utf8_lossy(&text[..at]).into();
    let value = argument.clone().converted(&ty);
    Some(Conversion { spelling, flags, width, precision, letter, value, argument })
}

/// The strings that go into the text that `call` writes, if a `String` can take its buffer's place.
pub(crate) fn string_written(call: &Node) -> Option<Vec<&Node>> {
    let arguments = &call.parts[1..];
    let format = match call.routine()?.name.as_str() {
        "strcpy" | "strcat" => return Some(vec![&arguments[1]]),
        "sprintf" => &arguments[1..],
        "snprintf" if arguments[1].natural() > Some(0) => &arguments[2..],
        _ => return None,
    };
    let mut strings = Vec::new();
    for piece in pieces(format)? {
        match piece {
            Piece::Text(text) if !text.is_ascii() => return None,
            Piece::Value(it) if it.letter == 'c' => return None,
            Piece::Value(it) if it.letter == 's' => strings.push(it.argument),
            _ => {}
        }
    }
    Some(strings)
}
