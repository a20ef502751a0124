//! Gives each call a copy of its function, folded for the arguments that are constant.

use super::expression::is_operand;
use super::known::{Function, Known};
use super::statement::is_assigned;
use super::tokens::{self, Token, commas, joined, mentions, substituted};

/// A function that only returns an operand of up to this many characters is written in place.
const SHORT: usize = 48;

impl Known {
    /// What stands for a call, or `None` if the function is not one of the shader's.
    pub(super) fn call(&mut self, name: &Token, list: &Token) -> Option<Vec<Token>> {
        let arguments: Vec<_> = commas(list.contents()).collect();
        let mut overloads = self.functions.get(&name.text)?.definitions.iter();
        let [kind, name, parameters, body] =
            overloads.find(|it| self.accepts(&it[2], &arguments))?.clone();
        let pairs = commas(parameters.contents()).zip(arguments);
        let (fixed, mut free): (Vec<_>, Vec<_>) = pairs.partition(|(parameter, argument)| {
            self.is_constant(argument) && !is_assigned(body.contents(), name_of(parameter))
        });
        let body = body.map_contents(|inner| self.block(&substituted(inner, &by_name(&fixed))));
        free.retain(|(parameter, _)| mentions(body.contents(), name_of(parameter)));

        match body.contents() {
            [] => return Some(Vec::new()),
            [keyword, result @ .., _] if keyword == "return" && is_operand(result) => {
                let written = substituted(result, &by_name(&free));
                let needs_no_brackets = free.iter().all(|(_, argument)| is_operand(argument));
                if needs_no_brackets && (result.len() == 1 || tokens::text(&written).len() <= SHORT)
                {
                    return Some(written);
                }
            }
            _ => {}
        }
        let parameters = parameters.map_contents(|_| joined(free.iter().map(|pair| pair.0)));
        let name = self.functions.get_mut(&name.text)?.keep([kind, name, parameters, body]);
        Some(vec![name, list.map_contents(|_| joined(free.iter().map(|pair| pair.1)))])
    }

    /// Overloads differ only in their samplers.
    fn accepts(&self, parameters: &Token, arguments: &[&[Token]]) -> bool {
        commas(parameters.contents()).zip(arguments).all(|(parameter, argument)| {
            self.samplers.get(name_of(argument)).is_none_or(|kind| parameter[0] == **kind)
        })
    }
}

impl Function {
    /// Returns the name of the copy, or of an earlier one like it.
    fn keep(&mut self, mut copy: [Token; 4]) -> Token {
        let is_same = |other: &[Token; 4]| tokens::text(&other[2..]) == tokens::text(&copy[2..]);
        let number = self.copies.iter().position(is_same).unwrap_or(self.copies.len());
        copy[1].text += &format!("__{number}");
        let name = copy[1].clone();
        self.copies.extend((number == self.copies.len()).then_some(copy));
        name
    }
}

fn name_of(parameter: &[Token]) -> &str {
    parameter.last().map_or("", |name| &name.text)
}

fn by_name<'a>(pairs: &[(&'a [Token], &'a [Token])]) -> Vec<(&'a str, &'a [Token])> {
    pairs.iter().map(|&(parameter, argument)| (name_of(parameter), argument)).collect()
}
