//! Reads the expressions that the bundled C++ headers give for their functions.
//!
//! They are Rust with `$0`, `$1` and so on for the arguments, and with at most one operator outside
//! brackets.

use super::{Expr, Kind};

const OPERATORS: [&str; 7] = ["+", "-", "*", "/", "==", "!=", ".."];

/// The pattern with its holes filled. `path` may change each path, and `is_pure` says that its
/// methods have no effects.
pub(crate) fn filled(
    pattern: &str,
    arguments: &[Expr],
    is_pure: bool,
    path: &mut dyn FnMut(&str) -> String,
) -> Expr {
    Parser { rest: pattern, arguments, is_pure, path }.expression()
}

struct Parser<'a> {
    rest: &'a str,
    arguments: &'a [Expr],
    is_pure: bool,
    path: &'a mut dyn FnMut(&str) -> String,
}

impl<'a> Parser<'a> {
    fn take(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    /// A name, a number or a path, with any types in angle brackets.
    fn word(&mut self) -> &'a str {
        let (text, mut depth) = (self.rest.trim_start(), 0);
        let ends = |letter: char| {
            depth += i32::from(letter == '<');
            let is_inside = depth > 0 || letter.is_alphanumeric() || "_:".contains(letter);
            depth -= i32::from(letter == '>');
            !is_inside
        };
        let (word, rest) = text.split_at(text.find(ends).unwrap_or(text.len()));
        self.rest = rest;
        word
    }

    fn expression(&mut self) -> Expr {
        let left = self.operand();
        match OPERATORS.into_iter().find(|it| self.take(it)) {
            Some("..") => Expr::range(Some(left), Some(self.operand()), false),
            Some(operator) => left.binary(operator, self.operand()),
            None => left,
        }
    }

    /// The expressions up to the closing bracket.
    fn list(&mut self) -> Vec<Expr> {
        let mut items = Vec::new();
        while !self.take(")") && !self.take("]") && !self.rest.is_empty() {
            items.push(self.expression());
            _ = self.take(",") || self.take(";");
        }
        items
    }

    fn operand(&mut self) -> Expr {
        if let Some(operator) = ["-", "&"].into_iter().find(|it| self.take(it)) {
            return self.operand().unary(operator);
        }
        if let Some(head) = ["|_|", "||"].into_iter().find(|it| self.take(it)) {
            let body = self.expression();
            return match body.shape() {
                (Kind::Call, [function]) if head == "||" => function.clone(),
                _ => Expr::new(Kind::Closure(head.replace('|', "")), [body]),
            };
        }
        let mut value = self.atom();
        while !self.rest.starts_with("..") && self.take(".") {
            let (name, of) = (self.word(), self.is_pure.then(String::new));
            self.take("(");
            value = Expr::new(Kind::Method(name.into(), of), [vec![value], self.list()].concat());
        }
        value
    }

    fn atom(&mut self) -> Expr {
        if self.take("$") {
            return self
                .word()
                .parse()
                .map_or(Expr::number(0), |index: usize| self.arguments[index].clone());
        }
        if self.take("(") {
            return self.list().remove(0);
        }
        if self.take("vec![") {
            return Expr::new(Kind::Macro("vec".into()), [Expr::new(Kind::Repeat, self.list())]);
        }
        let word = self.word();
        if word.starts_with(|it: char| it.is_ascii_digit()) {
            return Expr::number(word);
        }
        let path = (self.path)(word);
        if self.take("(") { Expr::call(path, self.list()) } else { Expr::path(path) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rust::inline;

    #[test]
    fn arguments_get_the_brackets_that_they_need() {
        let sum = Expr::path("a").binary("+", Expr::path("b"));
        let fill = |pattern| {
            inline(&filled(pattern, &[sum.clone(), Expr::number(2)], true, &mut str::to_uppercase))
        };
        assert_eq!(fill("$0.cross(x::y($1)) * $0"), "(a + b).cross(X::Y(2)) * (a + b)");
        assert_eq!(
            fill("(0..$1).map(|_| -$0).collect::<Vec<_>>()"),
            "(0..2).map(|_| -(a + b)).collect::<Vec<_>>()"
        );
        assert_eq!(fill("vec![$0; $1]"), "vec![a + b; 2]");
    }
}
