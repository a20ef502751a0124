//! What a shader's declarations say.

use super::declarations::member_names;
use super::tokens::{Token, commas};
use std::collections::HashMap;

#[derive(Default)]
pub(super) struct Known {
    /// The integers and booleans among the constants and macros.
    pub(super) values: HashMap<String, i64>,
    /// Each constant array's bracket of elements.
    pub(super) arrays: HashMap<String, Token>,
    /// Each structure's fields.
    pub(super) fields: HashMap<String, Vec<String>>,
    /// Each sampler's type.
    pub(super) samplers: HashMap<String, String>,
    pub(super) functions: HashMap<String, Function>,
}

#[derive(Default)]
pub(super) struct Function {
    /// The type, name, parameters and body of each overload.
    pub(super) definitions: Vec<[Token; 4]>,
    /// In the same form. Each has a number after its name, and two underscores, which GLSL reserves.
    pub(super) copies: Vec<[Token; 4]>,
}

impl Known {
    pub(super) fn read(&mut self, declaration: &[Token]) {
        match declaration {
            [keyword, name, members, _] if keyword == "struct" => {
                self.fields.insert(name.text.clone(), member_names(members));
            }
            [keyword, kind, name, _] if keyword == "uniform" && kind.text.contains("sampler") => {
                self.samplers.insert(name.text.clone(), kind.text.clone());
            }
            [keyword, declarators @ .., _] if keyword == "const" => {
                for declarator in commas(declarators) {
                    if let Some(at @ 1..) = declarator.iter().position(|token| token == "=") {
                        self.learn(&declarator[at - 1].text, &declarator[at + 1..]);
                    }
                }
            }
            [kind, name, parameters, body] if body == "{" => {
                let definition = [kind, name, parameters, body].map(Token::clone);
                self.functions.entry(name.text.clone()).or_default().definitions.push(definition);
            }
            _ => {}
        }
    }

    /// Notes what `name` stands for, and says whether that is an integer or a boolean.
    pub(super) fn learn(&mut self, name: &str, expression: &[Token]) -> bool {
        if let [_, brackets, elements] = expression
            && brackets == "["
        {
            self.arrays.insert(name.into(), elements.clone());
        }
        let folded = self.fold(expression);
        let value = self.value(&folded);
        self.values.extend(value.map(|value| (name.into(), value)));
        value.is_some()
    }
}
