//! Reads what a Rust file imports, defines and mentions. Tokens are enough for that, and unlike a
//! syntax tree they reach into macros.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::collections::BTreeSet;

pub(crate) type Path = Vec<String>;

pub(crate) struct Import {
    pub(crate) path: Path,
    /// The name that it binds, or `*`.
    pub(crate) name: String,
    pub(crate) is_exported: bool,
}

/// A file without its tests.
#[derive(Default)]
pub(crate) struct Source {
    pub(crate) imports: Vec<Import>,
    pub(crate) defined: BTreeSet<String>,
    /// Every path outside the imports. A lone word is a path too.
    pub(crate) paths: BTreeSet<Path>,
}

const DEFINING: &str = "fn struct enum union trait type const static macro_rules mod";

fn is(token: Option<&TokenTree>, text: &str) -> bool {
    token.is_some_and(|token| !matches!(token, TokenTree::Group(_)) && token.to_string() == text)
}

fn is_braces(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
}

impl Source {
    pub(crate) fn parse(text: &str) -> Self {
        let mut source = Self::default();
        source.read(text.parse().expect("Rust"), 0);
        source
    }

    pub(crate) fn mentions(&self, word: &str) -> bool {
        let imported = self.imports.iter().map(|import| &import.path);
        self.paths
            .iter()
            .chain(imported)
            .any(|path| path.first().is_some_and(|first| first == word))
    }

    /// `depth` counts the inline modules around these tokens.
    fn read(&mut self, stream: TokenStream, depth: usize) {
        let tokens = Vec::from_iter(stream);
        let mut at = 0;
        while let Some(token) = tokens.get(at) {
            let back = |steps: usize| at.checked_sub(steps).and_then(|at| tokens.get(at));
            let until = |ends: &dyn Fn(&TokenTree) -> bool| {
                tokens[at..].iter().position(ends).map_or(tokens.len(), |steps| at + steps)
            };
            match token {
                TokenTree::Group(group) if group.stream().to_string() == "cfg (test)" => {
                    at = until(&|token| is(Some(token), ";") || is_braces(token));
                }
                TokenTree::Group(_) if is(back(1), "pub") => {}
                TokenTree::Group(group) => {
                    let is_module = is(back(2), "mod") && is_braces(token);
                    self.read(group.stream(), depth + usize::from(is_module));
                }
                TokenTree::Ident(word) if word == "use" && !is(tokens.get(at + 1), "<") => {
                    let is_exported = is(back(1), "pub") || is(back(2), "pub");
                    let end = until(&|token| is(Some(token), ";"));
                    self.import(&tokens[at + 1..end], Vec::new(), depth, is_exported);
                    at = end;
                }
                TokenTree::Ident(word) => {
                    let keyword = back(if is(back(1), "!") { 2 } else { 1 });
                    if DEFINING.split(' ').any(|defining| is(keyword, defining)) {
                        self.defined.insert(word.to_string());
                    }
                    let is_member = is(back(1), ".") && !is(back(2), ".") || is(back(1), "mod");
                    let mut path = vec![word.to_string()];
                    while let [first, second, TokenTree::Ident(next), ..] = &tokens[at + 1..]
                        && is(Some(first), ":")
                        && is(Some(second), ":")
                    {
                        path.push(next.to_string());
                        at += 3;
                    }
                    self.paths.extend((!is_member).then(|| seen_from_file(path, depth)));
                }
                _ => {}
            }
            at += 1;
        }
    }

    /// Takes one tree of a `use`, such as `a::{b, c as d}`.
    fn import(&mut self, tree: &[TokenTree], mut path: Path, depth: usize, is_exported: bool) {
        let mut name = None;
        for (at, token) in tree.iter().enumerate() {
            match token {
                TokenTree::Group(group) => {
                    let branches = Vec::from_iter(group.stream());
                    for branch in branches.split(|token| is(Some(token), ",")) {
                        self.import(branch, path.clone(), depth, is_exported);
                    }
                    return;
                }
                TokenTree::Ident(word) if word == "as" => {
                    name = Some(tree[at + 1].to_string());
                    break;
                }
                TokenTree::Ident(word) if word == "self" && !path.is_empty() => {}
                TokenTree::Ident(word) => path.push(word.to_string()),
                _ if is(Some(token), "*") => name = Some("*".into()),
                _ => {}
            }
        }
        if let Some(name) = name.or(path.last().cloned()).filter(|_| !tree.is_empty()) {
            self.imports.push(Import { path: seen_from_file(path, depth), name, is_exported });
        }
    }
}

/// Within an inline module, `super` leads only to the file's own module.
fn seen_from_file(mut path: Path, depth: usize) -> Path {
    let climbed = path.iter().take(depth).take_while(|word| *word == "super").count();
    if climbed > 0 {
        path.splice(..climbed, ["self".to_owned()]);
    }
    path
}
