//! A light look at C and C++, with no preprocessor: what a file includes, defines and uses.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use fixedgl_port::decode;

use super::lookup::{self, Lookup, unreadable};
use super::outline::{Declaration, Outline, Reach};
use super::tokens::{is_name, tokens, without_comments};

const ENTRY_POINTS: [&str; 7] =
    ["main", "wmain", "_tmain", "SDL_main", "WinMain", "wWinMain", "_tWinMain"];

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
        ENTRY_POINTS.iter().any(|name| self.exported.contains(*name))
    }

    /// Whether any of these names comes up in its code.
    pub(crate) fn uses(&self, names: &[&str]) -> bool {
        names.iter().any(|name| self.used.contains(*name))
    }

    pub(crate) fn included_files(&self) -> impl Iterator<Item = &PathBuf> {
        self.includes.iter().filter_map(|(_, path)| path.as_ref())
    }

    /// The names that it takes from elsewhere.
    pub(crate) fn needs(&self) -> impl Iterator<Item = &String> {
        // Constructors, operators and virtual methods run without being named.
        let is_used = |name: &&String| {
            let bare = name.split('(').next().unwrap_or(name);
            bare.contains("::") || bare == "operator" || self.used.contains(bare)
        };
        let wanted = self.external.iter().filter(is_used);
        wanted.filter(|name| !self.exported.contains(*name) && !self.private.contains(*name))
    }

    /// Takes in one file, and returns what it includes.
    fn add(&mut self, text: &str) -> Vec<String> {
        let text = without_comments(text);
        let (mut includes, mut outline, mut depth) = (Vec::new(), Outline::default(), 0_usize);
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
                        if depth == 0 && outline.take_scope_mark(word) {
                            continue;
                        }
                        depth = depth.saturating_sub(usize::from(word == "}"));
                        match (depth, word) {
                            (0, _) => outline.push(word),
                            (_, "extern") => self.note_declared(&words[at..]),
                            _ if matches!(words[..at], [.., "."] | [.., "-", ">"]) => {}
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

    fn add_outline(&mut self, outline: &Outline) {
        for Declaration { names, reach } in outline.declarations(|words| self.note_use(words)) {
            match reach {
                Reach::Private => self.private.extend(names),
                Reach::Exported => self.exported.extend(names),
                Reach::External => self.external.extend(names),
            }
        }
    }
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
        let plain = names.map(String::as_str).filter(|name| !name.contains('('));
        Vec::from_iter(plain.collect::<BTreeSet<_>>()).join(" ")
    }

    #[test]
    fn main_is_found_in_every_style() {
        for text in [
            "\u{feff}#include <a.h>\r\nint\r\nmain (void)\r\n{\r\n}",
            "int WINAPI WinMain(HINSTANCE a, HINSTANCE b, LPSTR c, int d) {}",
            "namespace a { class B : public C { B() : x(1) {} }; }\nextern \"C\" int main() {}",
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
            "struct App { int main() {} }; int Game::main() {} namespace a { int main() {} }",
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

    #[test]
    fn it_knows_classes_and_namespaces() {
        let unit = unit(
            "using namespace std; class Later; namespace gfx { void clear(); int size; }
             class Ball : public Thing { public: Ball(float r = 1); ~Ball(); static int count;
                 float radius; void roll() const { spin(); this->stop(); } void fall(); };
             Ball::Ball(float r) : radius(scaled(r)) {} Ball big(2); Ball small{1};",
        );
        assert_eq!(sorted(unit.exported.iter()), "Ball::Ball Ball::roll big gfx::size size small");
        assert_eq!(
            sorted(unit.needs()),
            "Ball::count Ball::fall Ball::~Ball gfx::clear radius scaled spin"
        );
    }
}
