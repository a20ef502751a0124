//! A light look at C, with no preprocessor: what a file includes, defines and uses.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use fixedgl_port::decode;

use super::lookup::{self, Lookup, unreadable};

/// The names in a C file and its own headers.
#[derive(Default)]
pub(crate) struct Unit {
    /// As each `#include` spells it, with the real path if it is one of the program's files.
    pub(crate) includes: BTreeSet<(String, Option<PathBuf>)>,
    /// The functions and variables that other files may use.
    pub(crate) exported: HashSet<String>,
    private: HashSet<String>,
    /// What may be another file's: declared with no definition, or called.
    external: HashSet<String>,
    used: HashSet<String>,
}

impl Unit {
    pub(crate) fn read(
        source: &Path,
        include_folders: &[PathBuf],
        lookup: &mut Lookup,
    ) -> Result<Self, String> {
        let mut unit = Self::default();
        let mut unread = vec![source.to_owned()];
        let mut seen = HashSet::from([lookup::real_path(source)]);
        while let Some(file) = unread.pop() {
            let bytes = fs::read(&file).map_err(|error| unreadable(&file, &error))?;
            let beside = lookup::folder_of(&file);
            for name in unit.add(&decode(&bytes)) {
                let header = [&beside].into_iter().chain(include_folders).find_map(|folder| {
                    let path = folder.join(lookup.find(folder, &name).pop()?.path);
                    path.is_file().then(|| lookup::real_path(&path))
                });
                unread.extend(header.clone().filter(|header| seen.insert(header.clone())));
                unit.includes.insert((name, header));
            }
        }
        Ok(unit)
    }

    pub(crate) fn has_main(&self) -> bool {
        self.exported.contains("main")
    }

    pub(crate) fn included_files(&self) -> impl Iterator<Item = &PathBuf> {
        self.includes.iter().filter_map(|(_, path)| path.as_ref())
    }

    /// The names that it takes from elsewhere.
    pub(crate) fn needs(&self) -> impl Iterator<Item = &String> {
        let wanted = self.used.intersection(&self.external);
        wanted.filter(|name| !self.exported.contains(*name) && !self.private.contains(*name))
    }

    /// Takes in one file, and returns what it includes.
    fn add(&mut self, text: &str) -> Vec<String> {
        let text = without_comments(text);
        let (mut includes, mut outline, mut depth) = (Vec::new(), Vec::new(), 0_usize);
        // For each open `#if`: the depth of braces at its start, and whether it is `#if 0`.
        let mut conditions: Vec<(usize, bool)> = Vec::new();
        for line in text.lines() {
            let is_live = conditions.last().is_none_or(|&(_, is_dead)| !is_dead);
            let directive = line.trim_start().strip_prefix('#');
            let words = tokens(directive.unwrap_or(line));
            match (directive, &words[..]) {
                (Some(_), ["if" | "ifdef" | "ifndef", test @ ..]) => {
                    conditions.push((depth, !is_live || test == ["0"]));
                }
                (Some(_), ["else" | "elif", ..]) => {
                    // Each branch may open the same function.
                    depth = conditions.pop().map_or(depth, |(depth, _)| depth);
                    conditions.push((depth, conditions.last().is_some_and(|&(_, it)| it)));
                }
                (Some(_), ["endif", ..]) => _ = conditions.pop(),
                _ if !is_live => {}
                (Some(rest), ["include", ..]) => {
                    includes.extend(rest.split(['"', '<', '>']).nth(1).map(str::to_owned));
                }
                (Some(_), ["define", name, body @ ..]) => {
                    self.private.insert((*name).to_owned());
                    (0..body.len()).for_each(|at| self.note_use(&body[at..]));
                }
                (Some(_), _) => {}
                (None, _) => {
                    for (at, &word) in words.iter().enumerate() {
                        depth = depth.saturating_sub(usize::from(word == "}"));
                        match depth {
                            0 => outline.push(word),
                            _ if word == "extern" => self.note_declared(&words[at..]),
                            _ => self.note_use(&words[at..]),
                        }
                        depth += usize::from(word == "{");
                    }
                }
            }
        }
        self.add_outline(&outline);
        includes
    }

    fn note_use(&mut self, words: &[&str]) {
        if is_name(words[0]) {
            self.used.insert(words[0].to_owned());
            if words.get(1) == Some(&"(") {
                self.external.insert(words[0].to_owned());
            }
        }
    }

    fn note_declared(&mut self, words: &[&str]) {
        let names = words.iter().take_while(|word| **word != ";").filter(|word| is_name(word));
        self.external.extend(names.map(|&name| name.to_owned()));
    }

    /// `words` are those outside all braces, and the outermost braces themselves.
    fn add_outline(&mut self, words: &[&str]) {
        let (mut at, mut storage, mut is_value) = (0, "", false);
        while let [word, rest @ ..] = &words[at.min(words.len())..] {
            at += 1;
            let (name, is_defined) = match (*word, rest) {
                ("static" | "extern" | "typedef", _) => {
                    storage = word;
                    continue;
                }
                (";" | "," | "=", _) => {
                    (storage, is_value) = (if *word == ";" { "" } else { storage }, *word == "=");
                    continue;
                }
                _ if is_value => {
                    self.note_use(&words[at - 1..]);
                    continue;
                }
                (_, ["(", "*", ..]) => continue,
                ("(", ["*", name, ")", ..]) => (*name, storage != "extern"),
                (_, ["(", ..]) => {
                    let end = after_parentheses(rest);
                    let body = body_start(&rest[end..]).filter(|_| is_name(word));
                    at += end + body.unwrap_or(0);
                    (*word, body.is_some())
                }
                (_, [";" | "," | "=" | "[", ..]) => (*word, storage != "extern"),
                _ => continue,
            };
            let names = match storage {
                "static" | "typedef" => &mut self.private,
                _ if is_defined => &mut self.exported,
                _ => &mut self.external,
            };
            names.extend(is_name(name).then(|| name.to_owned()));
            if words.get(at) == Some(&"{") {
                storage = "";
            }
        }
    }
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
    (between.is_empty() || is_old_style && !has_function).then_some(at)
}

fn is_name(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
}

/// Names, numbers, literals and single marks.
fn tokens(line: &str) -> Vec<&str> {
    let is_word = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
    let (mut rest, mut tokens) = (line.trim_start(), Vec::new());
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '"' | '\'' => literal_length(rest),
            _ if is_word(first) => rest.find(|letter| !is_word(letter)).unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        tokens.push(&rest[..length]);
        rest = rest[length..].trim_start();
    }
    tokens
}

/// Of the string or character that `text` starts with. One that is left open ends with its line.
fn literal_length(text: &str) -> usize {
    let (bytes, mut at) = (text.as_bytes(), 1);
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b'\\' => at += 2,
            b'\n' => return at,
            _ if byte == bytes[0] => return at + 1,
            _ => at += 1,
        }
    }
    text.len()
}

/// Also joins the lines that end in a backslash.
fn without_comments(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n").replace("\\\n", "");
    let (mut rest, mut kept) = (text.trim_start_matches('\u{feff}'), String::new());
    while let Some(at) = rest.find(['/', '"', '\'']) {
        kept += &rest[..at];
        rest = &rest[at..];
        let (length, is_comment) = match rest.as_bytes() {
            [b'/', b'*', ..] => (rest[2..].find("*/").map_or(rest.len(), |end| end + 4), true),
            [b'/', b'/', ..] => (rest.find('\n').unwrap_or(rest.len()), true),
            [b'/', ..] => (1, false),
            _ => (literal_length(rest), false),
        };
        kept += if is_comment { " " } else { &rest[..length] };
        rest = &rest[length..];
    }
    kept + rest
}

#[cfg(test)]
mod tests {
    use super::*;

    fn unit(text: &str) -> Unit {
        let mut unit = Unit::default();
        unit.add(text);
        unit
    }

    fn sorted<'a>(names: impl Iterator<Item = &'a String>) -> String {
        Vec::from_iter(names.map(String::as_str).collect::<BTreeSet<_>>()).join(" ")
    }

    #[test]
    fn main_is_found_in_every_style() {
        for text in [
            "\u{feff}#include <a.h>\r\nint\r\nmain (void)\r\n{\r\n}",
            "static f() {} main(argc, argv) int argc; char *argv[]; { }",
            "char c = '{'; char *s = \"\\\"/*{\"; void main() {}",
            "#if 0\nit's {\n#else\nint main() {}\n#endif",
            "#ifdef A\nf(int a) {\n#else\nf() {\n#endif\n}\nint main() {}",
        ] {
            assert!(unit(text).has_main(), "{text}");
        }
    }

    #[test]
    fn a_mention_of_main_is_no_definition() {
        for text in [
            "/* main() {} */ // main() {}",
            "int main(void); int f(a) int a; { main(); }",
            "#if 0\n#ifdef A\n#else\nmain() {}\n#endif\n#endif",
            "#define M \\\n main() {}",
            "main(((( \"é\\",
        ] {
            assert!(!unit(text).has_main(), "{text}");
        }
    }

    #[test]
    fn it_tells_what_is_given_from_what_is_needed() {
        let unit = unit(
            "extern int shared, unused; void callback(int), idle(void); static int own(void) {}
             typedef struct { int x; } Point; float table[3] = { 1 }, scale = 2; int (*hook)(int);
             #define DRAW() teapot()
             void show(int width) { int local; own(); load(shared, local); on(callback); DRAW(); }",
        );
        assert_eq!(sorted(unit.exported.iter()), "hook scale show table");
        assert_eq!(sorted(unit.needs()), "callback load on shared teapot");
    }
}
