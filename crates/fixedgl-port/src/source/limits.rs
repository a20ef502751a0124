//! Refuses input that would exhaust the stack or the memory of clang or of the translator.

use std::collections::HashMap;
use std::path::Path;

use super::encoding::decode;
use super::lexer::{self, Class, Token};

const MOST_BYTES: u64 = 8 << 20;
const MOST_BRACKETS: usize = 128;
/// Operators in one expression, or `else` and `case` in one chain: each is a level of clang's tree.
const LONGEST_CHAIN: usize = 1000;
const MOST_EXPANDED_TOKENS: u64 = 16_000_000;
/// The tokens of one statement, argument or element after its macros are expanded.
const MOST_TOKENS_IN_A_ROW: u64 = 20_000;
/// The depth of the typed tree, which macros can make deeper than the text.
pub(crate) const DEEPEST_TREE: usize = 2500;

pub(super) fn check_size(bytes: u64) -> Result<(), String> {
    if bytes > MOST_BYTES {
        return Err(format!(
            "the file has {bytes} bytes, and the limit is {} MiB",
            MOST_BYTES >> 20
        ));
    }
    Ok(())
}

/// What has been chained so far inside one pair of brackets.
#[derive(Clone, Copy, Default)]
struct Chain {
    operators: usize,
    branches: usize,
    /// Commas chain too, unless they separate the elements of a list, which no `;` or `)` ends.
    commas: usize,
}

pub(super) fn check_nesting(text: &[u8]) -> Result<(), String> {
    let (mut outer, mut chain) = (Vec::new(), Chain::default());
    let (mut line, mut in_directive, mut ended) = (1, false, false);
    for token in lexer::tokens(text) {
        line += token.text.iter().filter(|&&byte| byte == b'\n').count();
        if token.class == Class::LineEnd && std::mem::take(&mut in_directive) {
            chain = Chain::default();
        }
        if matches!(token.class, Class::Comment | Class::LineEnd) {
            continue;
        }
        if std::mem::take(&mut ended) && !token.is("else") {
            chain.branches = 0;
        }
        if matches!(token.text, b";" | b")") {
            chain.operators = chain.operators.max(std::mem::take(&mut chain.commas));
        }
        if chain.operators.max(chain.branches) > LONGEST_CHAIN {
            return Err(format!(
                "line {line}: operators or branches are chained past the limit of {LONGEST_CHAIN}"
            ));
        }
        match token.text {
            b"#" => in_directive = true,
            b"(" | b"[" | b"{" => {
                chain.operators += 1;
                outer.push(std::mem::take(&mut chain));
            }
            b")" | b"]" => chain = outer.pop().unwrap_or_default(),
            b"}" => {
                (chain, ended) = (Chain { operators: 0, ..outer.pop().unwrap_or_default() }, true)
            }
            b";" => (chain.operators, ended) = (0, true),
            b"," => (chain.operators, chain.commas) = (0, chain.commas + 1),
            b"if" | b"case" | b"do" | b"for" | b"while" | b"sizeof" => chain.branches += 1,
            _ => chain.operators += usize::from(token.class == Class::Mark),
        }
        if outer.len() > MOST_BRACKETS {
            return Err(format!("line {line}: brackets nest past the limit of {MOST_BRACKETS}"));
        }
    }
    Ok(())
}

/// Estimates how many tokens the macros of these files make, without expanding them.
pub(crate) fn check_expansion(files: &[(&Path, &[u8])]) -> Result<(), String> {
    let mut macros = Macros::default();
    for directive in files.iter().flat_map(|(_, text)| lexer::directives(text)) {
        if let [define, name, rest @ ..] = &directive.tokens[..]
            && define.is("define")
        {
            let has_parameters =
                rest.first().is_some_and(|it| it.is("(") && it.start == name.end());
            let head = if has_parameters { lexer::bracketed(rest).unwrap_or(0) } else { 0 };
            macros.definitions.insert(name.text, (rest[..head].to_vec(), rest[head..].to_vec()));
        }
    }
    for (path, text) in files {
        let is_code = |token: &Token| !matches!(token.class, Class::Comment | Class::LineEnd);
        let tokens: Vec<Token> = lexer::tokens(text).filter(is_code).collect();
        let mut depth = 0;
        let rows = tokens.split(|token| {
            depth += i32::from(token.is("(")) - i32::from(token.is(")"));
            depth <= 0 && matches!(token.text, b";" | b"," | b"{" | b"}" | b"#")
        });
        let sizes: Vec<u64> = rows.map(|row| macros.size(row, 0)).collect();
        let total = sizes.iter().copied().fold(0, u64::saturating_add);
        if total > MOST_EXPANDED_TOKENS || sizes.iter().any(|&size| size > MOST_TOKENS_IN_A_ROW) {
            let largest = macros.sizes.iter().max_by_key(|&(name, size)| (size, name));
            return Err(format!(
                "{}: macros such as {} expand past the limit of {MOST_TOKENS_IN_A_ROW} tokens in a \
                 statement, or {MOST_EXPANDED_TOKENS} in all",
                path.display(),
                largest.map(|(name, _)| decode(name)).unwrap_or_default(),
            ));
        }
    }
    Ok(())
}

#[derive(Default)]
struct Macros<'a> {
    /// Parameters and body.
    definitions: HashMap<&'a [u8], (Vec<Token<'a>>, Vec<Token<'a>>)>,
    /// The tokens of a body, and how often at most it repeats an argument.
    sizes: HashMap<&'a [u8], (u64, u64)>,
}

impl<'a> Macros<'a> {
    fn size(&mut self, tokens: &[Token<'a>], depth: usize) -> u64 {
        self.weigh(tokens, depth, &|_, size| size)
    }

    /// Sums `weight` over the tokens, each as often as the macros around it repeat it.
    fn weigh(&mut self, tokens: &[Token<'a>], depth: usize, weight: Weight) -> u64 {
        let (mut total, mut factors, mut pending) = (0_u64, vec![1_u64], 1);
        for token in tokens {
            let factor = factors.last().copied().unwrap_or(1);
            if token.is("(") {
                factors.push(factor.saturating_mul(pending));
            } else if token.is(")") {
                factors.pop();
            }
            let (size, repeats) = self.of_macro(token.text, depth);
            total = total.saturating_add(factor.saturating_mul(weight(token, size)));
            pending = repeats;
        }
        total
    }

    fn of_macro(&mut self, name: &'a [u8], depth: usize) -> (u64, u64) {
        // Taking the definition out ends recursion, as in C.
        if let Some((parameters, body)) = self.definitions.remove(name) {
            let mut sizes = (u64::MAX, 1);
            if depth < LONGEST_CHAIN {
                let words = parameters.iter().filter(|token| token.class == Class::Word);
                let repeats = words.map(|parameter| {
                    self.weigh(&body, depth + 1, &|token, _| (token.text == parameter.text).into())
                });
                let repeats = repeats.max().unwrap_or(1).max(1);
                sizes = (self.size(&body, depth + 1), repeats);
            }
            self.sizes.insert(name, sizes);
        }
        self.sizes.get(name).copied().unwrap_or((1, 1))
    }
}

type Weight<'a> = &'a dyn Fn(&Token, u64) -> u64;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn deep_and_long_code_is_refused_but_wide_code_is_not() {
        assert!(check_nesting("(".repeat(129).as_bytes()).unwrap_err().contains("brackets"));
        assert!(check_nesting("1+".repeat(1002).as_bytes()).is_err());
        assert!(check_nesting(("n++,".repeat(1002) + ";").as_bytes()).is_err());
        assert!(check_nesting("if (a) { b; } else ".repeat(1002).as_bytes()).is_err());
        assert!(
            check_nesting(("if (a) { b; }".repeat(5000) + &"{-1, -2},".repeat(5000)).as_bytes())
                .is_ok()
        );
    }

    #[test]
    fn macros_that_double_are_refused() {
        let check = |text: String| check_expansion(&[(Path::new("a.c"), text.as_bytes())]);
        let doubling: String = (0..40).map(|n| format!("#define M{} M{n} M{n}\n", n + 1)).collect();
        assert!(check(doubling).unwrap_err().contains("M40"));
        let nested = |n| format!("#define D(x) x x\n{}1{}\n", "D(".repeat(n), ")".repeat(n));
        assert!(check(nested(40)).is_err());
        assert!(check(nested(4)).is_ok());
    }
}
