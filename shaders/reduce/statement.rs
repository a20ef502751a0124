//! Drops the statements that can never run.

use super::declarations::local_names;
use super::expression::ASSIGNMENTS;
use super::known::Known;
use super::prune;
use super::tokens::{Token, in_place_of, mentions, substituted};

/// A block's statements, or a file's declarations.
pub(super) fn split(mut tokens: &[Token]) -> Vec<Vec<Token>> {
    let mut statements = Vec::new();
    while !tokens.is_empty() {
        let (statement, rest) = tokens.split_at(length(tokens));
        statements.push(statement.to_vec());
        tokens = rest;
    }
    statements
}

/// The number of tokens in the first statement.
fn length(tokens: &[Token]) -> usize {
    match tokens {
        [first, ..] if first == "{" || first.text.starts_with('#') => 1,
        [keyword, _, body @ ..] if is_control(keyword) => {
            let end = 2 + length(body);
            match &tokens[end..] {
                [word, other @ ..] if keyword == "if" && word == "else" => end + 1 + length(other),
                _ => end,
            }
        }
        _ => {
            let ends = |&at: &usize| {
                tokens[at] == *";" || tokens[at] == *"{" && at > 0 && tokens[at - 1] == *"("
            };
            (0..tokens.len()).find(ends).map_or(tokens.len(), |at| at + 1)
        }
    }
}

fn is_control(keyword: &Token) -> bool {
    keyword.is_any(&["if", "for", "while"])
}

pub(super) fn is_assigned(tokens: &[Token], name: &str) -> bool {
    let changes = |token: &Token| token.is_any(&ASSIGNMENTS) || token.is_any(&["++", "--"]);
    tokens.windows(2).any(|pair| pair[0] == *name && changes(&pair[1]))
        || tokens.iter().any(|token| is_assigned(token.contents(), name))
}

fn would_clash(braces: &Token, others: &[Token]) -> bool {
    let is_used_outside = |name: String| mentions(others, &name);
    split(braces.contents()).iter().flat_map(|inner| local_names(inner)).any(is_used_outside)
}

impl Known {
    pub(super) fn block(&mut self, tokens: &[Token]) -> Vec<Token> {
        let (mut statements, mut rest) = (Vec::new(), tokens.to_vec());
        while !rest.is_empty() {
            let given: Vec<_> = rest.drain(..length(&rest)).collect();
            let one = self.statement(&given);
            match &one[..] {
                [] => {}
                [kind, name, _, value @ .., _]
                    if kind.is_any(&["int", "bool"])
                        && self.value(value).is_some()
                        && !is_assigned(&rest, &name.text) =>
                {
                    rest = substituted(&rest, &[(&name.text, value)]);
                }
                [braces]
                    if braces == "{"
                        && !would_clash(braces, &[statements.concat(), rest.clone()].concat()) =>
                {
                    let mut inner = braces.contents().to_vec();
                    inner.iter_mut().for_each(Token::dedent);
                    statements.extend(split(&in_place_of(&one, inner)));
                }
                _ => statements.push(one),
            }
            if statements.last().is_some_and(|last| last[0] == *"return") {
                break;
            }
        }
        let mut kept = prune::variables(statements);
        if let Some(first) = kept.first_mut() {
            first.before = first.before.replacen("\n\n", "\n", 1);
        }
        kept
    }

    /// What is left of a statement, which may be nothing.
    fn statement(&mut self, tokens: &[Token]) -> Vec<Token> {
        let (keyword, head, rest) = match tokens {
            [keyword, head, rest @ ..] if is_control(keyword) => (keyword, head, rest),
            [braces] if braces == "{" => {
                return vec![braces.map_contents(|inner| self.block(inner))];
            }
            _ => return Some(self.fold(tokens)).filter(|left| left.len() > 1).unwrap_or_default(),
        };
        let (body, rest) = rest.split_at(length(rest));
        let (condition, mut body) = (self.fold(head.contents()), self.statement(body));
        let other = self.statement(rest.get(1..).unwrap_or_default());
        match self.value(&condition) {
            Some(0) if keyword == "if" => return in_place_of(tokens, other),
            Some(_) if keyword == "if" => return in_place_of(tokens, body),
            _ if body.is_empty() && other.is_empty() => return body,
            _ if body.is_empty() => body.push(Token::new(";")),
            _ => {}
        }
        let head = vec![keyword.clone(), head.map_contents(|_| condition)];
        let otherwise = if other.is_empty() { Vec::new() } else { rest[..1].to_vec() };
        [head, body, otherwise, other].concat()
    }
}
