//! Works out what depends only on constants, and drops the choices that it rules out.

use super::known::Known;
use super::tokens::{Token, commas, in_place_of, text};

/// Binary operators, loosest first.
const LEVELS: [&[&str]; 10] = [
    &["||"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!="],
    &["<", ">", "<=", ">="],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];
pub(super) const ASSIGNMENTS: [&str; 6] = ["=", "+=", "-=", "*=", "/=", "|="];

/// Whether it binds tighter than any operator: a name or a call, with any fields and indices.
pub(super) fn is_operand(tokens: &[Token]) -> bool {
    tokens
        .iter()
        .all(|token| token.is_word() || token.is_number() || token.is_any(&["(", "[", "."]))
}

fn literal(value: impl ToString) -> Vec<Token> {
    vec![Token::new(&value.to_string())]
}

impl Known {
    /// The value of a folded integer or boolean.
    pub(super) fn value(&self, tokens: &[Token]) -> Option<i64> {
        match tokens {
            [word] if word.is_any(&["true", "false"]) => Some((word == "true").into()),
            [word] => word.text.parse().ok().or_else(|| self.values.get(&word.text).copied()),
            _ => None,
        }
    }

    /// The values of a folded integer or boolean, or of a vector of them.
    fn components(&self, tokens: &[Token]) -> Option<Vec<i64>> {
        match tokens {
            [kind, list] if matches!(kind.text.get(..4), Some("ivec" | "bvec")) => {
                commas(list.contents()).map(|part| self.value(part)).collect()
            }
            _ => Some(vec![self.value(tokens)?]),
        }
    }

    /// Whether a folded expression is a literal, a sampler, or a vector or structure of constants.
    pub(super) fn is_constant(&self, tokens: &[Token]) -> bool {
        match tokens {
            [word] if word.is_number() || self.samplers.contains_key(&word.text) => true,
            [kind, list] if self.fields.contains_key(&kind.text) => {
                commas(list.contents()).all(|part| self.is_constant(part))
            }
            _ => self.components(tokens).is_some(),
        }
    }

    /// Folds an expression, or a statement without its semicolon. Conditions must have no effects.
    pub(super) fn fold(&mut self, tokens: &[Token]) -> Vec<Token> {
        let first_of = |texts: &[&str]| tokens.iter().position(|token| token.is_any(texts));
        let last_of = |texts| tokens.iter().rposition(|token| token.is_any(texts));
        let separator =
            [&[";"][..], &[","], &["return"], &ASSIGNMENTS].into_iter().find_map(first_of);
        let folded = if let Some(at) = separator {
            self.binary(tokens, at)
        } else if let Some(at) = first_of(&["?"]) {
            self.choice(tokens, at)
        } else if let Some(at) = LEVELS.into_iter().find_map(last_of) {
            self.binary(tokens, at)
        } else {
            let inside = |token: &Token| token.map_contents(|contents| self.fold(contents));
            let tokens: Vec<_> = tokens.iter().map(inside).collect();
            self.operand(tokens)
        };
        in_place_of(tokens, folded)
    }

    fn binary(&mut self, tokens: &[Token], at: usize) -> Vec<Token> {
        let (left, right) = (self.fold(&tokens[..at]), self.fold(&tokens[at + 1..]));
        let operator = tokens[at].text.as_str();
        if let ("==" | "!=", Some(a), Some(b)) =
            (operator, self.components(&left), self.components(&right))
        {
            // A vector's constructor repeats a lone value.
            let is_equal = a.iter().cycle().zip(b.iter().cycle()).take(4).all(|(a, b)| a == b);
            return literal(is_equal == (operator == "=="));
        }
        match (self.value(&left), operator, self.value(&right)) {
            (Some(0), "&&", _) | (_, "&&", Some(0)) => literal(false),
            (Some(_), "&&", _) | (Some(0), "||", _) => right,
            (_, "&&", Some(_)) | (_, "||", Some(0)) => left,
            (Some(_), "||", _) | (_, "||", Some(_)) => literal(true),
            (Some(a), "<", Some(b)) | (Some(b), ">", Some(a)) => literal(a < b),
            (Some(a), "<=", Some(b)) | (Some(b), ">=", Some(a)) => literal(a <= b),
            (Some(0), "&" | ">>", _) => literal(0),
            (Some(a), "&", Some(b)) => literal(a & b),
            (Some(a), ">>", Some(b @ 0..32)) => literal(a >> b),
            (Some(a), "+", Some(b)) => literal(a + b),
            (Some(a), "*", Some(b)) => literal(a * b),
            (_, "*", _) if text(&right).trim() == "1.0" => left,
            _ => [left, vec![tokens[at].clone()], right].concat(),
        }
    }

    fn choice(&mut self, tokens: &[Token], question: usize) -> Vec<Token> {
        let mut depth = 0;
        let colon = (question..tokens.len()).find(|&at| {
            depth += i32::from(tokens[at] == *"?") - i32::from(tokens[at] == *":");
            depth == 0
        });
        let Some(colon) = colon else { return tokens.to_vec() };
        let (yes, no) = (&tokens[question + 1..colon], &tokens[colon + 1..]);
        let condition = self.fold(&tokens[..question]);
        match self.value(&condition) {
            Some(0) => self.fold(no),
            Some(_) => self.fold(yes),
            None => {
                let [question, colon] = [question, colon].map(|at| vec![tokens[at].clone()]);
                [condition, question, self.fold(yes), colon, self.fold(no)].concat()
            }
        }
    }

    /// Reduces an operand from its start. What its brackets hold is folded already.
    fn operand(&mut self, tokens: Vec<Token>) -> Vec<Token> {
        if let [not, rest @ ..] = &tokens[..]
            && not == "!"
        {
            let rest = self.operand(rest.to_vec());
            return self
                .value(&rest)
                .map_or([vec![not.clone()], rest].concat(), |it| literal(it == 0));
        }
        match self.reduced_start(&tokens) {
            Some((start, rest)) => self.operand([&in_place_of(&tokens, start), rest].concat()),
            None => tokens,
        }
    }

    fn reduced_start<'a>(&mut self, tokens: &'a [Token]) -> Option<(Vec<Token>, &'a [Token])> {
        let index = |bracket: &Token| usize::try_from(self.value(bracket.contents())?).ok();
        let part = |list: &Token, at: usize| commas(list.contents()).nth(at).map(<[_]>::to_vec);
        match tokens {
            [bracket, rest @ ..] if bracket == "(" && is_operand(bracket.contents()) => {
                Some((bracket.contents().to_vec(), rest))
            }
            [array, bracket, rest @ ..] if bracket == "[" => {
                Some((part(self.arrays.get(&array.text)?, index(bracket)?)?, rest))
            }
            [_, list, bracket, rest @ ..] if bracket == "[" && self.is_constant(&tokens[..2]) => {
                Some((part(list, index(bracket)?)?, rest))
            }
            [kind, list, dot, field, rest @ ..] if dot == "." && self.is_constant(&tokens[..2]) => {
                let at = match self.fields.get(&kind.text) {
                    Some(fields) => fields.iter().position(|name| *name == field.text),
                    None if field.text.len() == 1 => "xyzwstpq".find(&field.text).map(|at| at % 4),
                    None => None,
                };
                Some((part(list, at?)?, rest))
            }
            [function, list, rest @ ..] if list == "(" => Some((self.call(function, list)?, rest)),
            _ => None,
        }
    }
}
