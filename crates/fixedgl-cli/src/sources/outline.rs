//! What a file declares outside the bodies of its functions.

use super::tokens::is_name;

/// These stand for the braces of a namespace, a class or `extern "C"`. A name follows the first two.
const OPENS_NAMESPACE: &str = "{namespace";
const OPENS_CLASS: &str = "{class";
const CLOSES_SCOPE: &str = "scope}";

const CLASS_KEYWORDS: [&str; 3] = ["class", "struct", "union"];

#[derive(Clone, Copy)]
pub(super) enum Reach {
    Private,
    Exported,
    /// It is defined elsewhere.
    External,
}

pub(super) struct Declaration {
    /// Those of `draw`, `Ball::draw` and `Ball::draw(int)` that another file may know it by.
    pub(super) names: Vec<String>,
    pub(super) reach: Reach,
}

#[derive(Clone, Copy, Default)]
struct Scope<'a> {
    name: &'a str,
    is_class: bool,
    /// That of the declaration around it, as in `static struct { ... } a;`.
    storage: &'a str,
}

/// The words outside all bodies and initialisers, with the outermost braces of those.
#[derive(Default)]
pub(super) struct Outline<'a> {
    words: Vec<&'a str>,
}

impl<'a> Outline<'a> {
    pub(super) fn push(&mut self, word: &'a str) {
        self.words.push(word);
    }

    /// Takes `word` if it opens or closes a scope that holds declarations.
    pub(super) fn take_scope_mark(&mut self, word: &str) -> bool {
        let marks = match word {
            "}" => Some(vec![CLOSES_SCOPE]),
            "{" => self.opening().map(Vec::from),
            _ => None,
        };
        marks.map(|marks| self.words.extend(marks)).is_some()
    }

    fn opening(&self) -> Option<[&'a str; 2]> {
        let ends =
            |word: &&str| [";", "}", CLOSES_SCOPE, OPENS_CLASS, OPENS_NAMESPACE].contains(word);
        let head = self.words.rsplit(ends).next()?;
        let has = |words: &[&str]| head.iter().any(|word| words.contains(word));
        match *head {
            [.., "extern", language] if language.starts_with('"') => Some([OPENS_NAMESPACE, ""]),
            [.., "namespace"] => Some([OPENS_NAMESPACE, ""]),
            [.., name] if has(&["namespace"]) => Some([OPENS_NAMESPACE, name]),
            _ if has(&["enum", "(", "="]) => None,
            _ => {
                let keyword = head.iter().rposition(|word| CLASS_KEYWORDS.contains(word))?;
                let names = head[keyword..].iter().take_while(|it| ![":", "final"].contains(it));
                Some([OPENS_CLASS, names.last()?])
            }
        }
    }

    /// `note_use` gets each word of an initialiser, with those after it.
    pub(super) fn declarations(&self, mut note_use: impl FnMut(&[&str])) -> Vec<Declaration> {
        let (words, mut found, mut scopes) = (&self.words[..], Vec::new(), Vec::<Scope>::new());
        let (mut at, mut storage, mut is_value) = (0, "", false);
        while let (before, [word, rest @ ..]) = words.split_at(at.min(words.len())) {
            at += 1;
            let scope = scopes.last().copied().unwrap_or_default();
            let (name, parameters, is_defined) = match (*word, rest) {
                (OPENS_CLASS | OPENS_NAMESPACE, [name, ..]) => {
                    let is_class = *word == OPENS_CLASS;
                    scopes.push(Scope { name, is_class, storage: std::mem::take(&mut storage) });
                    at += 1;
                    continue;
                }
                (CLOSES_SCOPE, _) => {
                    storage = scopes.pop().unwrap_or_default().storage;
                    continue;
                }
                ("extern", [language, ..]) if language.starts_with('"') => continue,
                ("static" | "extern" | "typedef" | "using", _) => {
                    storage = word;
                    continue;
                }
                (";" | "," | "=", _) => {
                    (storage, is_value) = (if *word == ";" { "" } else { storage }, *word == "=");
                    continue;
                }
                _ if is_value => {
                    note_use(&words[at - 1..]);
                    continue;
                }
                _ if before.last().is_some_and(|it| CLASS_KEYWORDS.contains(it)) => continue,
                (_, ["(", "*", ..]) => continue,
                ("(", ["*", name, ")", ..]) => (*name, None, storage != "extern"),
                ("operator", _) | (_, ["(", ..]) => {
                    // The call operator's own parentheses come before its parameters.
                    let skipped = usize::from(*word == "operator");
                    let Some(start) = (skipped..rest.len()).find(|at| rest[*at] == "(") else {
                        break;
                    };
                    let end = start + after_parentheses(&rest[start..]);
                    let body = body_start(&rest[end..]).filter(|_| is_name(word));
                    if let (Some(body), Some(&":")) = (body, rest.get(end)) {
                        (end..end + body).for_each(|at| note_use(&rest[at..]));
                    }
                    at += end + body.unwrap_or(0);
                    let parameters = &rest[..end];
                    (*word, Some(parameters), body.is_some() || is_construction(parameters))
                }
                (_, [";" | "," | "=" | "[" | "{", ..]) => {
                    (*word, None, storage != "extern" && !scope.is_class)
                }
                _ => continue,
            };
            let reach = match storage {
                "static" if !scope.is_class => Reach::Private,
                "typedef" | "using" => Reach::Private,
                _ if is_defined => Reach::Exported,
                _ => Reach::External,
            };
            let is_field = scope.is_class && parameters.is_none() && storage != "static";
            if is_name(name) && !is_field {
                found.push(Declaration { names: names(before, name, parameters, scope), reach });
            }
            if words.get(at) == Some(&"{") {
                storage = "";
            }
        }
        found
    }
}

/// `before` leads up to the name.
fn names(before: &[&str], name: &str, parameters: Option<&[&str]>, scope: Scope) -> Vec<String> {
    let (before, name) = match before {
        [before @ .., "~"] => (before, format!("~{name}")),
        _ => (before, name.to_owned()),
    };
    let (owner, is_member) = match *before {
        [.., owner, ":", ":"] => (owner, true),
        _ => (scope.name, scope.is_class),
    };
    let full = if owner.is_empty() { name.clone() } else { format!("{owner}::{name}") };
    let overload = parameters.map(|words| format!("{full}({})", types(words)));
    let bare = Some(name).filter(|it| !owner.is_empty() && !is_member && it != "main");
    [Some(full), overload, bare].into_iter().flatten().collect()
}

/// Enough of each parameter's type to tell most overloads apart.
fn types(parameters: &[&str]) -> String {
    let first_name = |words: &[&str]| {
        let tells = |at: &usize| {
            let is_filler = ["const", "struct", "void"].contains(&words[*at]);
            is_name(words[*at]) && !is_filler && words.get(at + 1) != Some(&":")
        };
        let words_before_default = words.iter().take_while(|word| **word != "=").count();
        (0..words_before_default).find(tells).map(|at| words[at].to_owned())
    };
    Vec::from_iter(parameters.split(|word| *word == ",").filter_map(first_name)).join(",")
}

/// Whether these are a constructor's arguments, as in `Ball ball(2);`.
fn is_construction(parentheses: &[&str]) -> bool {
    let is_value = |first: char| first.is_ascii_digit() || "-\"'&".contains(first);
    matches!(parentheses, ["(", first, ..] if first.starts_with(is_value))
}

/// How many words it takes to close the parenthesis that `words` start with.
fn after_parentheses(words: &[&str]) -> usize {
    let mut depth = 0;
    let close = words.iter().position(|&word| {
        depth += i32::from(word == "(") - i32::from(word == ")");
        depth == 0
    });
    close.map_or(words.len(), |at| at + 1)
}

/// Where a function's body opens, in what follows its parameters. K&R C declares them in between.
fn body_start(words: &[&str]) -> Option<usize> {
    const MOST_WORDS: usize = 200;
    let at = words.iter().take(MOST_WORDS).position(|&word| word == "{")?;
    let between = &words[..at];
    let has_function = between.windows(2).any(|pair| is_name(pair[0]) && pair[1] == "(")
        && !between.windows(2).any(|pair| pair == ["(", "*"]);
    let is_old_style =
        between.first().is_some_and(|it| is_name(it)) && between.last() == Some(&";");
    let is_cpp = matches!(between, ["const" | "noexcept" | "override" | "throw" | ":" | "-", ..])
        && !between.contains(&";");
    (between.is_empty() || is_cpp || is_old_style && !has_function).then_some(at)
}
