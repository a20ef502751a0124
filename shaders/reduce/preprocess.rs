//! Picks the live branches of `#if`, and expands macros that have parameters or stand for a word.

use super::known::Known;
use super::tokens::{self, Token, commas, in_place_of, substituted};
use std::collections::HashMap;

type Macros = HashMap<String, Macro>;

struct Macro {
    parameters: Option<Vec<String>>,
    body: Vec<Token>,
}

#[derive(Clone, Copy, PartialEq)]
enum Branch {
    Live,
    /// No branch of this `#if` has been taken yet.
    Waiting,
    Done,
}

/// Macros that stand for numbers stay, since their names explain them, and go into `known`.
pub(super) fn run(source: &str, known: &mut Known) -> Vec<Token> {
    let (mut macros, mut branches, mut out) = (Macros::new(), Vec::new(), String::new());
    for line in source.lines() {
        let is_live = branches.iter().all(|branch| *branch == Branch::Live);
        let (directive, rest) = line.trim().split_once(' ').unwrap_or((line.trim(), ""));
        let mut test = |condition: &str| branch(condition, &macros, known);
        match (directive, branches.last_mut()) {
            ("#if", _) => branches.push(test(rest)),
            ("#ifdef", _) => branches.push(test(&format!("defined({rest})"))),
            ("#ifndef", _) => branches.push(test(&format!("!defined({rest})"))),
            ("#elif", Some(last @ Branch::Waiting)) => *last = test(rest),
            ("#else", Some(last @ Branch::Waiting)) => *last = Branch::Live,
            ("#elif" | "#else", Some(last)) => *last = Branch::Done,
            ("#endif", _) => drop(branches.pop()),
            _ if !is_live => {}
            ("#define", _) => {
                let words = tokens::parse(rest);
                let Some((name, body)) = words.split_first() else { continue };
                if known.learn(&name.text, body) {
                    out += &format!("{line}\n");
                } else {
                    macros.insert(name.text.clone(), Macro::new(body));
                }
            }
            _ => out += &format!("{line}\n"),
        }
    }
    expand(&tokens::parse(&out), &macros)
}

fn branch(condition: &str, macros: &Macros, known: &mut Known) -> Branch {
    let decide = |text: String, name| text.replace(&format!("defined({name})"), "true");
    let condition = macros.keys().chain(known.values.keys()).fold(condition.into(), decide);
    // A name that is still there is not defined.
    let condition = condition.replace("defined(", "(false && ");
    let folded = known.fold(&tokens::parse(&condition));
    if known.value(&folded).unwrap_or(0) == 0 { Branch::Waiting } else { Branch::Live }
}

impl Macro {
    fn new(definition: &[Token]) -> Self {
        match definition {
            [list, body @ ..] if list == "(" && list.before.is_empty() => {
                let names = list.contents().iter().filter(|token| token.is_word());
                let parameters = Some(names.map(|name| name.text.clone()).collect());
                Self { parameters, body: body.to_vec() }
            }
            body => Self { parameters: None, body: body.to_vec() },
        }
    }
}

fn expand(tokens: &[Token], macros: &Macros) -> Vec<Token> {
    let (mut out, mut rest) = (Vec::<Token>::new(), tokens.iter());
    let mut line_start = "\n";
    while let Some(token) = rest.next() {
        line_start = token.before.rfind('\n').map_or(line_start, |at| &token.before[at..]);
        let Some(Macro { parameters, body }) = macros.get(&token.text) else {
            out.push(token.map_contents(|contents| expand(contents, macros)));
            continue;
        };
        let mut body = in_place_of(std::slice::from_ref(token), body.clone());
        if let Some(parameters) = parameters {
            let arguments = commas(rest.next().map_or(&[][..], Token::contents));
            let pairs: Vec<_> = parameters.iter().map(String::as_str).zip(arguments).collect();
            body = substituted(&body, &pairs);
            give_statements_lines(&mut body, line_start);
        }
        body = expand(&body, macros);
        out.extend(body);
    }
    out
}

/// Gives each statement in a macro a line of its own, without the gaps of its continued lines.
fn give_statements_lines(body: &mut [Token], line_start: &str) {
    if body.last().is_some_and(|last| last == ";") {
        for statement in body.split_inclusive_mut(|token| token == ";") {
            statement[1..].iter_mut().for_each(|token| token.before.truncate(1));
            if !statement[0].before.contains('\n') {
                statement[0].before = line_start.into();
            }
        }
    }
}
