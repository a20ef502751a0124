//! What a program's words say about its machine.

use crate::source::lexer::{self, Class, Token, code};

/// Only a program with a window of Windows' own has these.
const WINDOWS_ONLY: [&str; 4] = ["WinMain", "wWinMain", "_tWinMain", "wglCreateContext"];
/// A condition that has a word with one of these in it asks which system it is on.
const SYSTEMS: [&str; 8] =
    ["WIN32", "WIN64", "WINDOWS", "MSC_VER", "MINGW", "LINUX", "UNIX", "APPLE"];

/// The parts of a file that are there only on some systems.
fn conditional_parts(text: &[u8]) -> Vec<std::ops::Range<usize>> {
    let (mut parts, mut open) = (Vec::new(), Vec::new());
    for directive in lexer::directives(text) {
        let Some((keyword, condition)) = directive.tokens.split_first() else { continue };
        let asks = condition.iter().any(|token| {
            let word = String::from_utf8_lossy(token.text).to_uppercase();
            // The guard of a header such as `win32_window.h` is no such question.
            SYSTEMS.iter().any(|system| word.contains(system))
                && !word.trim_end_matches('_').ends_with("_H")
        });
        match keyword.text {
            b"if" | b"ifdef" | b"ifndef" => open.push(asks.then_some(directive.range.start)),
            b"endif" => parts.extend(open.pop().flatten().map(|start| start..directive.range.end)),
            _ => {}
        }
    }
    parts
}

/// Whether the text defines a function of this name.
pub(super) fn defines(text: &[u8], name: &str) -> bool {
    let tokens = code(text);
    (0..tokens.len()).filter(|&at| tokens[at].is(name)).any(|at| {
        let rest = &tokens[at + 1..];
        let after =
            lexer::bracketed(rest).filter(|_| rest[0].is("(")).and_then(|length| rest.get(length));
        // Where two heads share a body, a directive follows the first.
        after.is_some_and(|next| next.is("{") || next.is("#") || next.class == Class::Word)
    })
}

/// A program that also has a way to run elsewhere takes that way, unless `is_asked_for`.
pub(super) fn is_for_windows(texts: &[&[u8]], is_asked_for: bool) -> bool {
    let has_main = texts.iter().any(|text| defines(text, "main"));
    texts.iter().any(|text| {
        let conditional =
            if is_asked_for || !has_main { Vec::new() } else { conditional_parts(text) };
        let is_telling = |token: &Token| WINDOWS_ONLY.iter().any(|word| token.is(word));
        let mut telling = lexer::tokens(text).filter(is_telling);
        telling.any(|token| !conditional.iter().any(|part| part.contains(&token.start)))
    })
}

/// Whether `tokens[at]` is a `long` that is no part of `long long` or `long double`.
pub(super) fn is_lone_long(tokens: &[Token], at: usize) -> bool {
    let neighbours = [at.checked_sub(1), Some(at + 1)].into_iter().filter_map(|it| tokens.get(it?));
    tokens[at].is("long") && !neighbours.into_iter().any(|it| it.is("long") || it.is("double"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_program_with_another_way_to_run_is_not_for_windows() {
        let judged = |text: &str| is_for_windows(&[text.as_bytes()], false);
        assert!(judged("int WINAPI WinMain(HINSTANCE a) {}\n"));
        assert!(judged("#ifdef _WIN32\nint WinMain() {}\n#endif\n"));
        assert!(judged("#ifndef WIN32_WINDOW_H\nmain() { wglCreateContext(0); }\n#endif\n"));
        assert!(!judged(
            "#include <windows.h>\n/* WinMain */ int main() { wglGetProcAddress(0); }\n"
        ));
        let portable = "#if defined(_WIN32)\nint WinMain()\n#else\nint main()\n#endif\n{}\n";
        assert!(!judged(portable) && is_for_windows(&[portable.as_bytes()], true));
    }
}
