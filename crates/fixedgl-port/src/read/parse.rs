//! Gets clang to accept what old compilers accepted.

use clang_sys::*;

use super::clang::{Complaint, Cursor, Unit, virtual_path};
use super::includes::{Gathered, MISSING_HEADER};
use crate::report::Error;
use crate::source::lexer;
use crate::source::{Remark, Sources, Span};

/// Each round fixes all that clang reports, but one fix can uncover more errors.
const MOST_ROUNDS: usize = 12;
/// Each is tried if the one before fails. Before C99, `inline` and `restrict` were free as names.
const C_DIALECTS: &[&str] = &["-std=gnu17", "-std=gnu89"];
const CPP_DIALECTS: &[&str] = &["-std=gnu++17", "-std=gnu++98"];
/// A freestanding `main` may return `void`, and Microsoft's extensions allow what its compiler did.
const CPP_FLAGS: &str = "-xc++ -ffreestanding -fms-extensions -D_Bool=bool";

/// Goes before a name in a bundled header that the program has another use for.
pub(super) const HIDDEN: &str = "__fixedgl_hidden_";

pub(super) struct Parsed {
    pub(super) units: Vec<Unit>,
    pub(super) notes: Vec<Remark>,
}

/// Parses each C file, and changes `sources` where that helps.
pub(super) fn parse(gathered: &Gathered, sources: &mut Sources) -> Result<Parsed, Error> {
    let known =
        |&file: &usize| if sources.files[file].is_cpp() { CPP_DIALECTS } else { C_DIALECTS };
    let mut dialects: Vec<&[&str]> = gathered.units.iter().map(known).collect();
    let mut first_errors = None;
    for _ in 0..MOST_ROUNDS {
        let mut parsed = Parsed { units: Vec::new(), notes: Vec::new() };
        let mut failure = None;
        for (number, &file) in gathered.units.iter().enumerate() {
            let unit = parse_unit(gathered, sources, file, dialects[number][0])?;
            let (errors, warnings): (Vec<_>, Vec<_>) =
                unit.complaints().into_iter().partition(|complaint| complaint.is_error);
            let missing = warnings.into_iter().filter(|it| it.message.starts_with(MISSING_HEADER));
            let help = "it was left out, so what it declares is unknown";
            parsed.notes.extend(missing.map(|it| Remark::note(it.span, it.message, help)));
            if !errors.is_empty() {
                failure = Some((number, unit, errors));
                break;
            }
            parsed.units.push(unit);
        }
        let Some((number, unit, errors)) = failure else { return Ok(parsed) };
        let remarks = errors.iter().map(|error| Remark::error(error.span, &error.message, ""));
        let report = remarks.chain(parsed.notes).map(|it| sources.diagnostic(&it)).collect();
        if mend(&unit, &errors, sources, gathered) {
            continue;
        }
        let report = first_errors.take().unwrap_or(report);
        dialects[number] = &dialects[number][1..];
        if dialects[number].is_empty() {
            return Err(Error::Syntax(report));
        }
        first_errors = Some(report);
    }
    Err(Error::Input("the program's declarations contradict each other".into()))
}

fn parse_unit(
    gathered: &Gathered,
    sources: &Sources,
    file: usize,
    dialect: &str,
) -> Result<Unit, Error> {
    let path = &sources.files[file].path;
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let name = name.replace(|letter: char| !letter.is_alphanumeric() && letter != '.', "_");
    let flags = "-nostdinc -Wno-everything -W#warnings \
                 -fno-spell-checking -ferror-limit=50 -D__cdecl= -D__stdcall= -D_cdecl= -include";
    let language = if sources.files[file].is_cpp() { CPP_FLAGS } else { "-xc" };
    let flags = [language, gathered.machine.flags(), flags].join(" ");
    let mut flags: Vec<String> = flags.split(' ').map(String::from).collect();
    flags.extend([virtual_path(gathered.definitions), dialect.into()]);
    flags.push(format!("-D__FILE__=\"{name}\""));
    Unit::parse(sources, file, &flags)
        .ok_or_else(|| Error::Input(format!("{}: libclang could not read it", path.display())))
}

/// Where each use of a name in the bundled headers starts.
fn uses_in_headers(name: &[u8], sources: &Sources) -> Vec<Span> {
    let bundled = sources.files.iter().enumerate().filter(|(_, file)| file.is_bundled);
    let uses = bundled.flat_map(|(file, it)| {
        let tokens = lexer::tokens(&it.text).filter(|token| token.text == name);
        tokens.map(move |token| Span { file, start: token.start, end: token.start })
    });
    uses.collect()
}

/// Mends clashes between declarations that the program's own compiler never saw or let pass.
fn mend(unit: &Unit, errors: &[Complaint], sources: &mut Sources, gathered: &Gathered) -> bool {
    let Gathered { definitions, includes_windows, .. } = *gathered;
    let mut edits = super::visual_cpp::edits(errors, sources, definitions, includes_windows);
    let top_level = unit.top_level();
    let functions: Vec<_> =
        top_level.iter().filter(|cursor| cursor.kind() == CXCursor_FunctionDecl).collect();
    for Complaint { message, span, related, .. } in errors.iter().filter(|it| it.related.is_known())
    {
        let clashes = ["conflicting types", "static declaration", "redefinition", "typedef redef"];
        if !clashes.iter().any(|start| message.starts_with(start)) {
            continue;
        }
        let name = message.split('\'').nth(1).unwrap_or_default();
        let around = |place: &Span| functions.iter().find(|it| it.span().contains(*place));
        if sources.files[related.file].is_bundled {
            // The program has its own `random` or `BYTE`, so ours gets another name.
            let mut tokens = lexer::tokens(&sources.files[related.file].text[related.start..]);
            if let Some(word) = tokens.next().filter(|token| token.class == lexer::Class::Word) {
                let is_type =
                    |it: &Cursor| it.kind() == CXCursor_TypedefDecl && it.span().contains(*related);
                let uses =
                    top_level.iter().any(is_type).then(|| uses_in_headers(word.text, sources));
                let places = uses.unwrap_or(vec![Span { end: related.start, ..*related }]);
                edits.extend(places.into_iter().map(|place| (place, HIDDEN.into())));
            }
        } else if let (Some(caller), Some(callee)) = (around(related), around(span))
            && caller.name() != name
        {
            // It was called before it was declared, so it gets a prototype before its caller.
            let (whole, at) = (callee.span(), caller.span());
            let head: Vec<_> = lexer::tokens(sources.text(whole))
                .filter(|it| !matches!(it.class, lexer::Class::Comment | lexer::Class::LineEnd))
                .take_while(|token| !token.is("{"))
                .collect();
            let open = head.iter().position(|token| token.is("(")).unwrap_or(0);
            let is_old_style = head.iter().any(|token| token.is(";"));
            let kept = if is_old_style { &head[..open] } else { &head[..] };
            let mut text = kept.iter().map(|token| token.text).collect::<Vec<_>>().join(&b' ');
            text.extend(if is_old_style { "(); " } else { "; " }.bytes());
            edits.push((Span { end: at.start, ..at }, text));
        }
    }
    edits.sort();
    edits.dedup();
    for (span, text) in edits.iter().rev() {
        sources.files[span.file].text.splice(span.start..span.end, text.iter().copied());
    }
    !edits.is_empty()
}
