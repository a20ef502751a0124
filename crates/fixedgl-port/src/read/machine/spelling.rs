//! Edits that make a program's text, and the bundled headers, right for its machine.

use super::evidence::{defines, is_for_windows, is_lone_long};
use crate::library::Library;
use crate::read::includes::Gathered;
use crate::read::target::Machine;
use crate::source::lexer::{Class, Token, code};

/// The definition that asks for [`Machine::OldLinux`].
const LONG_32: &str = "FIXEDGL_LONG_32";

const MAIN: &str = "\nint main(void) {\n\
    return WinMain(GetModuleHandle(NULL), NULL, command_line_tail(), SW_SHOWDEFAULT);\n}\n";

/// Windows has each function for wide text too. In a port all text is bytes, so these become those.
const NARROW: &str = "wWinMain=WinMain _tWinMain=WinMain wmain=main _tmain=main wchar_t=char \
    wstring=string wcout=cout wcerr=cerr wstringstream=stringstream wostringstream=ostringstream \
    to_wstring=to_string wcslen=strlen wcscpy=strcpy wcscpy_s=strcpy_s wcsncpy=strncpy wcscat=strcat \
    wcscat_s=strcat_s wcscmp=strcmp _wcsicmp=strcasecmp wcschr=strchr wcsrchr=strrchr wcsstr=strstr \
    wprintf=printf swprintf=sprintf_s swprintf_s=sprintf_s _swprintf=sprintf vswprintf=vsprintf_s \
    vswprintf_s=vsprintf_s _wfopen=fopen _wfopen_s=fopen_s _wtoi=atoi _itow=itoa mbstowcs=strncpy \
    wcstombs=strncpy";

/// Chooses the machine, and edits the files for it.
pub(in crate::read) fn prepare(gathered: &mut Gathered, definitions: &[String], library: &Library) {
    let is_defined = |name: &str| definitions.iter().any(|it| it.split('=').next() == Some(name));
    let (bundled, own) = gathered.sources.files.split_at_mut(library.headers.len());
    let originals = Vec::from_iter(own.iter().map(|file| &*file.original));
    gathered.machine = match is_for_windows(&originals, is_defined("_WIN32") || is_defined("WIN32"))
    {
        true => Machine::Windows,
        false if is_defined(LONG_32) => Machine::OldLinux,
        false => Machine::Linux,
    };
    let is_windows = gathered.machine == Machine::Windows;
    let has_word =
        |word: &str| originals.iter().any(|text| code(text).iter().any(|it| it.is(word)));
    if is_windows || gathered.includes_windows {
        // <windows.h> has macros of these names, unless they are in the way.
        let is_free = |name: &str| {
            let is_macro =
                |text: &[u8]| code(text).windows(2).any(|it| it[0].is("define") && it[1].is(name));
            let is_own = originals.iter().any(|text| defines(text, name) || is_macro(text));
            !is_own && !has_word("NOMINMAX") && (is_windows || !has_word("std"))
        };
        let macros = Vec::from_iter(["min", "max"].into_iter().filter(|name| is_free(name)));
        for file in own.iter_mut() {
            file.text = edited(&file.text, |tokens, at| {
                in_bytes(tokens, at).or_else(|| as_macro(tokens, at, &macros))
            });
        }
    }
    if gathered.machine != Machine::Linux {
        // The stand-ins keep their 64 bits.
        for (file, _) in bundled.iter_mut().zip(&library.headers).filter(|it| it.1.is_for_c()) {
            file.text = edited(&file.text, |tokens, at| {
                is_lone_long(tokens, at).then(|| "long long".into())
            });
        }
    }
    if !own.iter().any(|file| defines(&file.text, "main")) {
        add_main(gathered);
    }
}

/// Gives a Windows program a `main` that calls its `WinMain`. Returns false if it is no such
/// program, or has one already.
pub(in crate::read) fn add_main(gathered: &mut Gathered) -> bool {
    let files = &mut gathered.sources.files;
    let unit = gathered.units.iter().find(|&&unit| defines(&files[unit].text, "WinMain"));
    let unit = unit.filter(|&&unit| {
        gathered.machine == Machine::Windows && !files[unit].text.ends_with(MAIN.as_bytes())
    });
    unit.inspect(|&&unit| files[unit].text.extend(MAIN.bytes())).is_some()
}

/// The text, with each token replaced for which `replacement` has something.
fn edited(text: &[u8], replacement: impl Fn(&[Token], usize) -> Option<String>) -> Vec<u8> {
    let (tokens, mut result, mut done) = (code(text), Vec::new(), 0);
    for (at, token) in tokens.iter().enumerate() {
        if let Some(new) = replacement(&tokens, at) {
            result.extend(&text[done..token.start]);
            // What follows stays in its column, if it can.
            result.extend(format!("{new:<0$}", token.text.len()).bytes());
            done = token.end();
        }
    }
    result.extend(&text[done..]);
    result
}

fn in_bytes(tokens: &[Token], at: usize) -> Option<String> {
    let is_literal = |next: &Token| {
        matches!(next.class, Class::Text | Class::Character) && next.start == tokens[at].end()
    };
    if tokens[at].is("L") && tokens.get(at + 1).is_some_and(is_literal) {
        return Some(String::new());
    }
    let word = str::from_utf8(tokens[at].text).ok().filter(|_| tokens[at].class == Class::Word)?;
    let narrow = |pair: &'static str| pair.strip_prefix(word)?.strip_prefix('=');
    matches!(word.as_bytes()[0], b'w' | b'v' | b'm' | b't' | b'_')
        .then(|| NARROW.split(' ').find_map(narrow))?
        .map(String::from)
}

fn as_macro(tokens: &[Token], at: usize, names: &[&str]) -> Option<String> {
    let name = names.iter().find(|name| tokens[at].is(name))?;
    let is_member = match &tokens[..at] {
        [.., first, second] if [first.text, second.text].concat() == b"::" => true,
        [.., first, second] if [first.text, second.text].concat() == b"->" => true,
        // After a type's name it is being declared.
        [.., last] => {
            last.is(".") || last.class == Class::Word && !last.is("return") && !last.is("else")
        }
        [] => false,
    };
    (tokens.get(at + 1)?.is("(") && !is_member).then(|| format!("__{name}"))
}
