//! The `printf` family as `println!` and `format!`, where those print the same.

use super::lowerer::{Lowerer, Result};
use super::places::{Taker, borrow};
use crate::analysis::formats::{Conversion, Piece, pieces, string_written};
use crate::c::{Int, Node, Op};
use crate::rust::{Expr, Hole, Kind};

/// A format string with its values.
#[derive(Default)]
struct Template {
    holes: Vec<Hole>,
    values: Vec<Expr>,
}

impl Template {
    fn text(&mut self, text: &str) {
        match self.holes.last_mut() {
            Some(Hole::Text(last)) => last.push_str(text),
            _ => self.holes.push(Hole::Text(text.into())),
        }
    }

    fn value(&mut self, style: String, value: Expr) {
        self.holes.push(Hole::Value(style));
        self.values.push(value);
    }

    fn print(mut self, to_errors: bool) -> Expr {
        let ends_line =
            matches!(self.holes.last_mut(), Some(Hole::Text(last)) if last.ends_with('\n'));
        if let (Some(Hole::Text(last)), true) = (self.holes.last_mut(), ends_line) {
            last.pop();
        }
        let name = [["print", "println"], ["eprint", "eprintln"]][usize::from(to_errors)]
            [usize::from(ends_line)];
        Expr::new(Kind::Format(name, self.holes), self.values)
    }

    /// `formatted` is the name under which the run-time crate's function of that name is known.
    fn into_string(mut self, formatted: &str) -> Expr {
        match &self.holes[..] {
            [] => Expr::call("String::new", []),
            [Hole::Text(text)] => Expr::call("String::from", [Expr::literal(format!("{text:?}"))]),
            [Hole::Value(style)] if style.is_empty() => {
                let value = self.values.remove(0);
                let is_string = value.kind == Kind::Call
                    && matches!(&value.parts[0].kind, Kind::Path(it) if it == formatted);
                if is_string { value } else { value.method("to_string", []) }
            }
            _ => Expr::new(Kind::Format("format", self.holes), self.values),
        }
    }
}

impl Lowerer<'_> {
    /// Whether a `FILE *` is `stderr`, or `None` if it is not `stdout` either.
    fn is_stderr(&self, file: &Node) -> Option<bool> {
        let Op::Named(constant, _) = file.uncast().op else { return None };
        let name = &self.program[constant].name;
        (!name.ends_with("STDIN")).then(|| name.ends_with("STDERR"))
    }

    /// The statement for a call that prints or builds text, if Rust's formatting can stand in.
    pub(super) fn printing(&mut self, call: &Node) -> Result<Option<Expr>> {
        let (Some(routine), arguments) = (call.routine(), &call.parts[1..]) else {
            return Ok(None);
        };
        let target =
            arguments.first().and_then(Node::root).filter(|&it| self.pointers.is_string(it));
        if let Some(variable) = target.filter(|_| string_written(call).is_some()) {
            return self
                .string_statement(&routine.name, &self.program.read(variable), arguments)
                .map(Some);
        }
        let mut template = Template::default();
        let to_errors = match (routine.name.as_str(), arguments) {
            ("printf", _) => self.fill(&mut template, arguments)?.then_some(false),
            ("fprintf", [file, rest @ ..]) if self.is_stderr(file).is_some() => {
                self.is_stderr(file).filter(|_| self.fill(&mut template, rest).unwrap_or(false))
            }
            ("puts", [text]) if self.is_text(text) => {
                self.add_text(&mut template, text)?;
                template.text("\n");
                Some(false)
            }
            ("fputs", [text, file]) if self.is_text(text) => {
                self.is_stderr(file).filter(|_| self.add_text(&mut template, text).is_ok())
            }
            ("putchar", [letter]) if letter.is_literal() => {
                letter.integer().filter(|it| (1..128).contains(it)).map(|letter| {
                    template.text(&char::from(letter as u8).to_string());
                    false
                })
            }
            ("fflush", [file]) => {
                return Ok(self.is_stderr(file).map(|is_stderr| match is_stderr {
                    true => Expr::block(vec![]),
                    false => Expr::call("std::io::stdout", [])
                        .trait_method("flush", self.import_trait("std::io::Write"), [])
                        .method("ok", []),
                }));
            }
            _ => None,
        };
        Ok(to_errors.map(|to_errors| template.print(to_errors)))
    }

    fn string_statement(&mut self, name: &str, string: &Node, arguments: &[Node]) -> Result {
        let mut template = Template::default();
        match name {
            "strcat" => {
                let more = match arguments[1].literal_text() {
                    Some(&[letter]) => {
                        return Ok(self
                            .place(string, true)?
                            .method("push", [Expr::literal(format!("{:?}", char::from(letter)))]));
                    }
                    _ => borrow(self.text(&arguments[1])?, false, Taker::Coercing),
                };
                // A callee may need the string, which the method's receiver would have locked.
                let more = if arguments[1].has_call() { self.ahead("more", more) } else { more };
                return Ok(self.place(string, true)?.method("push_str", [more]));
            }
            "strcpy" => self.add_text(&mut template, &arguments[1])?,
            _ => {
                _ = self.fill(&mut template, &arguments[if name == "sprintf" { 1 } else { 2 }..])?
            }
        }
        let mut value = template.into_string(&self.runtime("formatted"));
        // The lock on the old text must end before the new one is stored.
        if self.is_unheld_global(string)
            && arguments[1..].iter().any(|it| it.any(&|it| it == string))
        {
            value = self.ahead("text", value);
        }
        let mut statements = vec![self.store(string, value)?];
        if let Some(size) = arguments[1].natural().filter(|_| name == "snprintf") {
            statements.push(self.place(string, true)?.method("truncate", [Expr::number(size - 1)]));
        }
        Ok(Expr::block(statements))
    }

    fn add_text(&mut self, template: &mut Template, text: &Node) -> Result<()> {
        let value = self.text_operand(text)?;
        match text.literal_text().filter(|_| matches!(value.kind, Kind::Literal(_))) {
            Some(bytes) => template.text(&String::from_utf8_lossy(bytes)),
            None => template.value(String::new(), value),
        }
        Ok(())
    }

    /// Returns whether the arguments, from the format on, can be a template.
    fn fill(&mut self, template: &mut Template, arguments: &[Node]) -> Result<bool> {
        let is_printable =
            |piece: &Piece| !matches!(piece, Piece::Text(text) if str::from_utf8(text).is_err());
        let Some(pieces) = pieces(arguments).filter(|it| it.iter().all(is_printable)) else {
            return Ok(false);
        };
        for piece in pieces {
            match piece {
                Piece::Text(text) => template.text(&String::from_utf8_lossy(&text)),
                Piece::Value(it) if it.spelling == "%s" && self.is_text(it.argument) => {
                    self.add_text(template, it.argument)?
                }
                Piece::Value(it)
                    if it.spelling == "%c"
                        && it.value.is_literal()
                        && it.value.natural() < Some(128) =>
                {
                    template.text(&char::from(it.value.natural().unwrap_or(0) as u8).to_string());
                }
                Piece::Value(conversion) => {
                    let (style, value) = self.conversion(&conversion)?;
                    template.value(style, value);
                }
            }
        }
        Ok(true)
    }

    fn conversion(&mut self, conversion: &Conversion) -> Result<(String, Expr)> {
        let Conversion { spelling, flags, width, precision, letter, value, argument } = conversion;
        let is_text = matches!(letter, 's' | 'c');
        // C counts bytes, which are letters only in ASCII.
        if *letter == 's' && !self.is_text(argument) && (width.is_some() || precision.is_some()) {
            let arguments = [Expr::literal(format!("{spelling:?}")), self.text_argument(argument)?];
            return Ok((String::new(), Expr::call(self.runtime("formatted"), arguments)));
        }
        let lowered = match letter {
            's' if self.is_text(argument) => self.text_operand(argument)?,
            's' if self.is_shared(argument) => self.shared(argument)?,
            's' => Expr::call(self.runtime("text"), [self.text_argument(argument)?]),
            'c' => Expr::call("char::from", [self.int(value, Int::U8)?]),
            _ if value.ty.is_float() => self.any_float(value, false)?,
            _ => self.any_int(value)?.0,
        };
        let is_signed = matches!(letter, 'd' | 'i' | 'f' | 'F');
        let is_alike = !flags.contains([' ', '#'])
            && !matches!(letter, 'e' | 'E' | 'g' | 'G' | 'F')
            && (precision.is_none() || matches!(letter, 'f' | 's'));
        if !is_alike && !is_text {
            let format = Expr::literal(format!("{spelling:?}"));
            return Ok((String::new(), Expr::call(self.runtime("formatted"), [format, lowered])));
        }
        let is_left = flags.contains('-');
        let mut style = String::from(match width {
            Some(_) if is_left => "<",
            Some(_) if is_text => ">",
            _ => "",
        });
        style += if flags.contains('+') && is_signed { "+" } else { "" };
        style +=
            if flags.contains('0') && !is_left && !is_text && width.is_some() { "0" } else { "" };
        style.extend(width.map(|width| width.to_string()));
        let precision = precision.or((*letter == 'f').then_some(6)).filter(|_| *letter != 'c');
        style.extend(precision.map(|digits| format!(".{digits}")));
        style.extend(matches!(letter, 'x' | 'X' | 'o').then_some(*letter));
        Ok((style, lowered))
    }
}
