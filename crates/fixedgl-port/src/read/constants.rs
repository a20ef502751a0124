//! Reads literals, and the macros and enumerators that name them.

use clang_sys::*;

use super::clang::Cursor;
use super::reader::Reader;
use crate::c::{Constant, ConstantId, Entity, Int, Node, Number, Op, Spelling, Type};
use crate::library::{LIBRARY_MARK, PROGRAM_MARK};
use crate::source::Span;

impl<'a> Reader<'a> {
    pub(super) fn number(&mut self, literal: Cursor<'a>) -> Option<Node> {
        let ty = self.ty(literal.ty());
        let op = match literal.evaluate().filter(|_| ty.is_number())? {
            Number::Float(value) => Op::Float(value),
            Number::Int(value) if literal.kind() == CXCursor_CharacterLiteral => {
                Op::Int(value, Spelling::Character)
            }
            Number::Int(value) => {
                Op::Int(value, self.spelling(literal, value).unwrap_or(Spelling::Decimal))
            }
        };
        Some(Node::new(op, [], ty))
    }

    fn spelling(&self, literal: Cursor<'a>, value: i128) -> Option<Spelling> {
        let (file, start) = literal.spelling_position()?;
        let text = self.sources.files[file].text.get(start..)?;
        let digits = text.strip_prefix(b"0x").or(text.strip_prefix(b"0X"))?;
        let count = digits.iter().take_while(|digit| digit.is_ascii_hexdigit()).count();
        let spelled = i128::from_str_radix(str::from_utf8(&digits[..count]).ok()?, 16).ok()?;
        (spelled == value).then_some(Spelling::Hexadecimal(count))
    }

    pub(super) fn string(&mut self, literal: Cursor<'a>) -> Option<Node> {
        let spelling = literal.name();
        let text =
            unescape(spelling.trim_start_matches("u8").strip_prefix('"')?.strip_suffix('"')?);
        let ty = Type::from(Int::Char).array(text.len() + 1);
        let span = literal.span();
        let named = self.known.string_macros.get(&(span.file, span.start)).cloned();
        let node = Node::new(Op::Text(text.into()), [], ty);
        if let Some((name, definition)) =
            named.filter(|(name, _)| name.len() == span.end - span.start)
        {
            let constant = self.own_constant(&name, &node, definition);
            self.program.named_strings.insert(span, constant);
        }
        Some(node)
    }

    /// The constant that `(mark ? value : 0)` stands for, if `mark` is one.
    pub(super) fn marked_constant(&mut self, mark: Cursor<'a>, value: Cursor<'a>) -> Option<Node> {
        let mark = mark.as_written();
        let is_literal = mark.kind() == CXCursor_IntegerLiteral;
        let Number::Int(mark) = is_literal.then(|| mark.evaluate())?? else { return None };
        let index = |first: usize| usize::try_from(mark).ok()?.checked_sub(first);
        let of_program = index(PROGRAM_MARK).and_then(|index| self.marked.get(index));
        let of_library = index(LIBRARY_MARK).and_then(|index| self.library.constants.get(index));
        let name = of_program.map(|it| &it.name).or(of_library.map(|it| &it.name))?;
        let mut value = self.value(value);
        if value.ty.int().is_some() {
            value = value.promoted();
        }
        let Some(number) = value.constant() else { return Some(value) };
        let constant = match (of_program, of_library.and_then(|it| it.counterpart.clone())) {
            (Some(marked), _) => {
                let span = self.line_start(marked.file, marked.line, name, &value);
                self.own_constant(name, &value, span)
            }
            (_, Some((path, ty))) => {
                self.intern(path.clone(), || Constant { name: path, ty, value: None }).0
            }
            _ => self.own_constant(name, &value, Span::default()),
        };
        Some(Node::new(Op::Named(constant, number), [], value.ty))
    }

    /// Where a line starts. Counting is slow, so it is spared for a constant that is known.
    fn line_start(&mut self, file: usize, line: usize, name: &str, value: &Node) -> Span {
        if self.known.constants.contains_key(&key(name, value)) {
            return Span::default();
        }
        let starts = self.known.line_starts.entry(file).or_insert_with(|| {
            let ends = self.sources.files[file].text.iter().enumerate().filter(|it| *it.1 == b'\n');
            [0].into_iter().chain(ends.map(|(at, _)| at + 1)).collect()
        });
        let start = starts.get(line).copied().unwrap_or(0);
        Span { file, start, end: start + 1 }
    }

    pub(super) fn enumerator(&mut self, declaration: Cursor<'a>) -> Node {
        let ty = self.ty(declaration.ty()).promoted();
        let number = ty.int().unwrap_or(Int::I32).wrap(declaration.enum_value().into());
        let (name, plain) = (self.qualified_name(declaration), Node::int(number, ty.clone()));
        let constant =
            self.known.constants.get(&key(&name, &plain)).copied().unwrap_or_else(|| {
                let written =
                    declaration.expressions().pop().map(|it| self.value(it).converted(&ty));
                let value = written.filter(|it| it.integer() == Some(number)).unwrap_or(plain);
                self.own_constant(&name, &value, declaration.span())
            });
        Node::new(Op::Named(constant, Number::Int(number)), [], ty)
    }

    pub(super) fn own_constant(&mut self, name: &str, value: &Node, span: Span) -> ConstantId {
        let (constant, is_new) = self.intern(key(name, value), || Constant {
            name: name.into(),
            ty: value.ty.clone(),
            value: Some(value.clone()),
        });
        if is_new {
            self.placed.push((Entity::Constant(constant), span, None));
        }
        constant
    }

    fn intern(&mut self, key: String, make: impl FnOnce() -> Constant) -> (ConstantId, bool) {
        let new = ConstantId(self.program.constants.len());
        let constant = *self.known.constants.entry(key).or_insert(new);
        self.program.constants.extend((constant == new).then(make));
        (constant, constant == new)
    }
}

/// A name that is defined again with another value is another constant.
fn key(name: &str, value: &Node) -> String {
    match value.constant() {
        Some(number) => format!("{name} {number:?} {:?}", value.ty.kind),
        None => format!("{name} {:?}", value.op),
    }
}

/// Reads a string as clang prints it.
fn unescape(text: &str) -> Vec<u8> {
    let (mut bytes, mut rest) = (Vec::new(), text.as_bytes());
    loop {
        let (byte, length) = match *rest {
            [] => return bytes,
            [b'\\', high @ b'0'..=b'3', middle, low, ..] => {
                ((high & 7) << 6 | (middle & 7) << 3 | low & 7, 4)
            }
            [b'\\', letter, ..] => {
                let control = b"abtnvfr".iter().position(|&known| known == letter);
                (control.map_or(letter, |place| 7 + place as u8), 2)
            }
            [byte, ..] => (byte, 1),
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
}
