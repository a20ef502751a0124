//! Edits for what Visual C++ 6 accepted, and clang does not.

use super::clang::Complaint;
use crate::source::lexer::{self, Class, Token};
use crate::source::{Sources, Span};

pub(super) type Edit = (Span, Vec<u8>);

const UNDECLARED: &str = "use of undeclared identifier";

/// How the names of SDL, GLFW and OpenGL's functions start. Windows' names have no such mark.
const LIBRARY_PREFIXES: [&str; 9] =
    ["SDL_", "SDLK_", "KMOD_", "IMG_", "Mix_", "MIX_", "TTF_", "GLFW_", "gl"];

/// `prelude` is the file that is read before all others.
pub(super) fn edits(
    errors: &[Complaint],
    sources: &Sources,
    prelude: usize,
    includes_windows: bool,
) -> Vec<Edit> {
    let (mut edits, mut declarations, mut has_others) = (Vec::new(), Vec::new(), false);
    for Complaint { message, span, .. } in errors.iter().filter(|it| it.span.is_known()) {
        let tokens = lexer::code(&sources.files[span.file].text);
        let at = tokens.iter().position(|token| token.start == span.start);
        let at = at.filter(|_| !sources.files[span.file].is_bundled);
        if at.is_some() && message.starts_with("a type specifier is required") {
            edits.push((Span { end: span.start, ..*span }, b"int ".into()));
            continue;
        }
        // Inside a macro, the place is that of the macro's name.
        let at = at.filter(|&at| {
            message.starts_with(UNDECLARED)
                && message.split('\'').nth(1).is_some_and(|it| tokens[at].is(it))
        });
        if let Some(hoisted) = at.and_then(|at| hoisted_counter(&tokens, at, span.file, sources)) {
            edits.push(hoisted);
        } else if let Some(declaration) =
            at.and_then(|at| unknown_name(&tokens, at, includes_windows))
        {
            declarations.push(declaration);
        } else {
            has_others = true;
        }
    }
    // Beside other errors, such a name may well be a type.
    if !has_others {
        let start = Span { file: prelude, start: 0, end: 0 };
        edits.extend(declarations.into_iter().map(|text| (start, text)));
    }
    edits
}

/// `for (int i = 0; ...)` once declared `i` for the rest of its block, so that moves out of it.
fn hoisted_counter(tokens: &[Token], used: usize, file: usize, sources: &Sources) -> Option<Edit> {
    let mut depth = 0;
    let mut in_scope = (1..used).rev().filter(|&at| {
        // A block that closed before the use hides what is in it.
        depth = (depth + i32::from(tokens[at].is("}")) - i32::from(tokens[at].is("{"))).max(0);
        depth == 0
    });
    in_scope.find_map(|at| {
        let starts_statement = [";", "{", "}", ":"].iter().any(|mark| tokens[at - 1].is(mark));
        let rest = tokens.get(at + 2..used).filter(|_| tokens[at].is("for") && starts_statement)?;
        let clause = &rest[..rest.iter().position(|token| token.is(";"))?];
        let name =
            clause.iter().position(|token| token.text == tokens[used].text).filter(|&it| it > 0)?;
        let is_typed =
            clause[0].class == Class::Word && !clause[1].is("=") && !clause[name - 1].is("=");
        let text = |from: &Token, to: &Token| &sources.files[file].text[from.start..to.end()];
        let last = clause.last().filter(|_| is_typed)?;
        // A lone counter keeps its first value in the loop, which then still reads as a range.
        let (declared, kept) = match clause.iter().any(|token| token.is(",")) {
            true => (text(&clause[0], last), &b""[..]),
            false => (text(&clause[0], &clause[name]), text(&clause[name], last)),
        };
        let span = Span { file, start: tokens[at].start, end: last.end() };
        Some((span, [declared, b"; for (", kept].concat()))
    })
}

/// Declares a function or a constant of a library that the bundled header lacks, so that its use
/// becomes a `todo!`, and the rest of the program is still ported.
fn unknown_name(tokens: &[Token], at: usize, includes_windows: bool) -> Option<Vec<u8>> {
    let name = str::from_utf8(tokens[at].text).ok().filter(|name| {
        includes_windows && name.starts_with(char::is_uppercase)
            || LIBRARY_PREFIXES.iter().any(|prefix| name.starts_with(prefix))
    })?;
    match tokens.get(at + 1)?.is("(") {
        true => Some(format!("#ifdef __cplusplus\nint {name}(...);\n#endif\n").into()),
        false => (name.contains('_') && name == name.to_uppercase())
            .then(|| format!("extern int {name};\n").into()),
    }
}
