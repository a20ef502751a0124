//! Marks the macros that stand for numbers, so that their names are still there in clang's tree.

use std::collections::{HashMap, HashSet};

use crate::library::{Library, PROGRAM_MARK};
use crate::source::lexer::{self, Class, Token};
use crate::source::{Sources, decode};

/// Starts the name of the variable that makes clang read a macro even if the program never uses it.
pub(super) const PROBE: &str = "__fixedgl_probe_";

/// One `#define`, in the order of the marks.
pub(super) struct Marked {
    pub(super) name: String,
    pub(super) file: usize,
    /// Counted from 0.
    pub(super) line: usize,
}

pub(super) fn mark(sources: &mut Sources, units: &[usize], library: &Library) -> Vec<Marked> {
    let unmarked = sources.clone();
    let own_files = || unmarked.files.iter().enumerate().filter(|(_, file)| !file.is_bundled);
    let mut judge = Judge {
        library: library.constants.iter().map(|constant| constant.name.as_bytes()).collect(),
        bodies: HashMap::new(),
        verdicts: HashMap::new(),
    };
    for (name, body) in own_files().flat_map(|(_, file)| definitions(&file.text)) {
        judge.bodies.entry(name.text).or_default().push(body);
    }

    let mut marked = Vec::new();
    for (number, file) in own_files() {
        let (mut text, mut probes, mut done, mut line) = (Vec::new(), String::new(), 0, 0);
        for (name, body) in definitions(&file.text) {
            let ([first, .., last] | [first @ last]) = body[..] else { continue };
            if judge.shape(&body) != Shape::Closed {
                continue;
            }
            let (name, mark) = (decode(name.text), PROGRAM_MARK + marked.len());
            line += file.text[done..first.start].iter().filter(|&&byte| byte == b'\n').count();
            let body_text = &file.text[first.start..last.end()];
            text.extend(&file.text[done..first.start]);
            text.extend([format!(" ({mark} ? ").as_bytes(), body_text, b" : 0)"].concat());
            done = last.end();
            if units.contains(&number) && !body.iter().any(|token| token.class == Class::Word) {
                probes +=
                    &format!("#ifdef {name}\nvoid {PROBE}{mark}(void) {{ {name}; }}\n#endif\n");
            }
            marked.push(Marked { name, file: number, line });
            line += body_text.iter().filter(|&&byte| byte == b'\n').count();
        }
        text.extend(file.text[done..].iter().chain(probes.as_bytes()));
        sources.files[number].text = text;
    }
    marked
}

/// The name and body of each macro that has no parameters.
fn definitions(text: &[u8]) -> impl Iterator<Item = (Token<'_>, Vec<Token<'_>>)> {
    lexer::directives(text).into_iter().filter_map(|directive| match &directive.tokens[..] {
        [_, name, open, ..] if open.is("(") && open.start == name.end() => None,
        [define, name, body @ ..] if define.is("define") => Some((*name, body.to_vec())),
        _ => None,
    })
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Shape {
    NoNumber,
    /// An expression such as `2 * PI`, whose meaning could change if it were put in brackets.
    Open,
    Closed,
}

struct Judge<'a> {
    library: HashSet<&'a [u8]>,
    bodies: HashMap<&'a [u8], Vec<Vec<Token<'a>>>>,
    verdicts: HashMap<&'a [u8], Shape>,
}

impl<'a> Judge<'a> {
    fn of_name(&mut self, name: &'a [u8]) -> Shape {
        if let Some(bodies) = self.bodies.remove(name) {
            let verdict = bodies.iter().map(|body| self.shape(body)).min();
            self.verdicts.insert(name, verdict.unwrap_or(Shape::NoNumber));
        }
        let otherwise = if self.library.contains(name) { Shape::Closed } else { Shape::NoNumber };
        self.verdicts.get(name).copied().unwrap_or(otherwise)
    }

    fn shape(&mut self, body: &[Token<'a>]) -> Shape {
        let Some((first, mut rest)) = self.operand(body) else { return Shape::NoNumber };
        if rest.is_empty() {
            return first;
        }
        let is_operator = |token: &&Token| {
            token.class == Class::Mark && b"+-*/%<>=!&|^?:".contains(&token.text[0])
        };
        while !rest.is_empty() {
            let operators = rest.iter().take_while(is_operator).count();
            match self.operand(&rest[operators..]).filter(|_| operators > 0) {
                Some((_, after)) => rest = after,
                None => return Shape::NoNumber,
            }
        }
        Shape::Open
    }

    /// Reads one operand with its signs and casts, and returns what follows it too.
    fn operand<'t>(&mut self, tokens: &'t [Token<'a>]) -> Option<(Shape, &'t [Token<'a>])> {
        let (first, rest) = tokens.split_first()?;
        let found = match (first.class, first.text) {
            (Class::Number | Class::Character, _) => (Shape::Closed, rest),
            (_, b"-" | b"+" | b"~" | b"!") => self.operand(rest)?,
            (_, b"sizeof") if rest.first()?.is("(") => {
                (Shape::Closed, &rest[lexer::bracketed(rest)?..])
            }
            (_, b"sizeof") => {
                let is_operand =
                    |token: &&Token| token.class != Class::Mark || b"*[].".contains(&token.text[0]);
                (Shape::Closed, &rest[rest.iter().take_while(is_operand).count()..])
            }
            (_, b"(") => {
                let (inside, after) = tokens.split_at(lexer::bracketed(tokens)?);
                let inside = &inside[1..inside.len() - 1];
                if !inside.is_empty() && inside.iter().all(is_number_type) {
                    self.operand(after)?
                } else {
                    (self.shape(inside) != Shape::NoNumber).then_some((Shape::Closed, after))?
                }
            }
            (Class::Word, name) => (self.of_name(name), rest),
            _ => return None,
        };
        (found.0 != Shape::NoNumber).then_some(found)
    }
}

fn is_number_type(token: &Token) -> bool {
    let names = "char short int long unsigned signed float double size_t \
                 GLint GLuint GLfloat GLdouble GLenum GLsizei GLubyte";
    names.split(' ').any(|name| token.is(name))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::File;

    #[test]
    fn only_whole_numbers_are_marked() {
        let text = "#define A 1\n#define B (A + M_PI)\n#define OPEN 2 * A\n#define C (-OPEN)\n\
                    #define D OPEN\n#define E(x) 1\n#define F \"a\"\n#define G g\n#define H H\n\
                    #define I (float) 'a'\n#define J int\n#define K 1, 2\n";
        let mut sources = Sources { files: vec![File::new("a.c".into(), text.into(), false)] };
        let marked = mark(&mut sources, &[], &Library::new());
        let found: Vec<_> = marked.iter().map(|it| (it.name.as_str(), it.line)).collect();
        assert_eq!(found, [("A", 0), ("B", 1), ("C", 3), ("I", 9)]);
    }
}
