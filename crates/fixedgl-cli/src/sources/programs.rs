//! Sorts the sources into programs: one, or a folder's separate samples.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use fixedgl_port::Request;

use super::lookup::{self, Lookup, unreadable};
use super::name;
use super::scan::Unit;

/// The folder beside the samples' ports where they are built.
pub(crate) const SHARED_TARGET: &str = "target";

pub(crate) enum Programs {
    One(Request),
    Many(Vec<Sample>),
}

pub(crate) struct Sample {
    /// The name of its port's folder.
    pub(crate) name: String,
    pub(crate) request: Request,
}

struct Source {
    path: PathBuf,
    real_path: PathBuf,
    /// The folder that it was found in or under, or `None` if the user named the file.
    root: Option<PathBuf>,
    unit: Unit,
}

/// The sources of `given` may be folders.
pub(crate) fn find(given: &Request) -> Result<Programs, String> {
    for path in &given.sources {
        let found = fs::metadata(path).map_err(|error| unreadable(path, &error))?;
        if !found.is_file() && !found.is_dir() {
            return Err(format!("{} is neither a file nor a folder", path.display()));
        }
    }
    if !given.sources.iter().any(|path| path.is_dir()) {
        return Ok(Programs::One(given.clone()));
    }
    let sources = read_all(given)?;
    // A file that another includes is part of that one, unless it is a program too.
    let included: HashSet<_> = sources.iter().flat_map(|it| it.unit.included_files()).collect();
    let (mains, helpers): (Vec<_>, Vec<_>) = sources.iter().partition(|it| it.unit.has_main());
    let program = |main: &Source| {
        let owner = |helper| own_folder_around(helper, &mains);
        let home = own_folder_around(main, &mains);
        let within_reach =
            helpers.iter().copied().filter(|it| owner(it).is_none_or(|it| Some(it) == home));
        let is_beside = |it: &Source| home.is_some() && it.folder() == main.folder();
        let is_sure =
            |it: &Source| it.root.is_none() || is_beside(it) && !included.contains(&it.real_path);
        let (sure, possible) = within_reach.partition(|it| is_sure(it));
        request_for(&with_helpers(main, sure, possible), given)
    };
    match mains[..] {
        [] => Err(format!("no C or C++ file in {} defines main", listed(&given.sources))),
        [main] => Ok(Programs::One(program(main))),
        _ => {
            let samples = names(&mains).into_iter().zip(&mains);
            let mut samples: Vec<_> =
                samples.map(|(name, main)| Sample { name, request: program(main) }).collect();
            samples.sort_by(|a, b| a.name.cmp(&b.name));
            Ok(Programs::Many(samples))
        }
    }
}

/// How many of the files define `main`.
pub(crate) fn mains_in(request: &Request) -> usize {
    read_all(request).iter().flatten().filter(|source| source.unit.has_main()).count()
}

impl Source {
    fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(&self.path)
    }
}

fn listed(paths: &[PathBuf]) -> String {
    Vec::from_iter(paths.iter().map(|path| path.display().to_string())).join(", ")
}

fn read_all(given: &Request) -> Result<Vec<Source>, String> {
    let (mut lookup, mut seen, mut sources) = (Lookup::default(), HashSet::new(), Vec::new());
    for named in &given.sources {
        let root = named.is_dir().then(|| named.clone());
        for path in if root.is_some() { c_files_under(named)? } else { vec![named.clone()] } {
            let real_path = lookup::real_path(&path);
            if seen.insert(real_path.clone()) {
                let unit = Unit::read(&path, &given.include_folders, &mut lookup)?;
                sources.push(Source { path, real_path, root: root.clone(), unit });
            }
        }
    }
    Ok(sources)
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|it| extensions.iter().any(|one| it.eq_ignore_ascii_case(one)))
}

pub(crate) fn is_cpp(path: &Path) -> bool {
    has_extension(path, &["cpp", "cc", "cxx", "c++"])
}

pub(crate) fn is_source_file(path: &Path) -> bool {
    has_extension(path, &["c"]) || is_cpp(path)
}

/// It passes over what is hidden, caches such as Cargo's, and links to folders, which may loop.
fn c_files_under(root: &Path) -> Result<Vec<PathBuf>, String> {
    let (mut files, mut unread) = (Vec::new(), vec![root.to_owned()]);
    while let Some(folder) = unread.pop() {
        for entry in fs::read_dir(&folder).map_err(|error| unreadable(&folder, &error))?.flatten() {
            let path = entry.path();
            if entry.file_name().as_encoded_bytes().starts_with(b".") {
                continue;
            }
            if is_source_file(&path) && path.is_file() {
                files.push(path);
            } else if path.is_dir() && !path.is_symlink() && !path.join("CACHEDIR.TAG").exists() {
                unread.push(path);
            }
        }
    }
    if files.is_empty() {
        return Err(format!("{} holds no .c file, and no C++", root.display()));
    }
    files.sort();
    Ok(files)
}

/// The widest folder around `source` that holds just one program.
fn own_folder_around<'a>(source: &'a Source, mains: &[&Source]) -> Option<&'a Path> {
    let root = source.root.as_ref()?;
    let folders = source.folder().ancestors().take_while(|folder| folder.starts_with(root));
    let count =
        |folder: &Path| mains.iter().filter(|it| it.path.starts_with(folder)).take(2).count();
    folders.filter(|folder| count(folder) == 1).last()
}

/// `main`, all that are `sure`, and the nearest of the `possible` for each name that they need.
fn with_helpers<'a>(
    main: &'a Source,
    sure: Vec<&'a Source>,
    mut possible: Vec<&'a Source>,
) -> Vec<&'a Source> {
    let shared_steps =
        |it: &Source| it.path.iter().zip(&main.path).take_while(|(a, b)| a == b).count();
    possible.sort_by_key(|it| (Reverse(shared_steps(it)), it.path.iter().count()));
    let mut chosen = [vec![main], sure].concat();
    loop {
        let is_defined = |name: &String| chosen.iter().any(|it| it.unit.exported.contains(name));
        let needs = chosen.iter().flat_map(|it| it.unit.needs());
        let needs: BTreeSet<_> = needs.filter(|name| !is_defined(name)).collect();
        // A file that is included defines its names in the includer, so it is never needed.
        let helps = |it: &&&Source| needs.iter().any(|name| it.unit.exported.contains(*name));
        match possible.iter().find(helps) {
            Some(helper) => chosen.push(helper),
            None => break,
        }
    }
    let included: HashSet<_> = chosen.iter().flat_map(|it| it.unit.included_files()).collect();
    chosen.retain(|it| it.path == main.path || !included.contains(&it.real_path));
    chosen
}

/// A helper's header lies beside it.
fn request_for(sources: &[&Source], given: &Request) -> Request {
    let mut request =
        Request { sources: sources.iter().map(|it| it.path.clone()).collect(), ..given.clone() };
    let folders: BTreeSet<_> = sources.iter().map(|it| lookup::folder_of(&it.path)).collect();
    if folders.len() > 1 {
        request.include_folders.extend(folders);
    }
    request
}

/// Each sample's file or own folder, after the folders above it where that is needed to tell them apart.
fn names(mains: &[&Source]) -> Vec<String> {
    let paths = mains.iter().map(|main| match own_folder_around(main, mains) {
        Some(folder) => (main, folder.to_owned()),
        None => (main, main.path.with_extension("")),
    });
    let choices = paths.map(|(main, path)| {
        let relative = main.root.as_ref().and_then(|root| path.strip_prefix(root).ok());
        let steps = relative.unwrap_or(Path::new("")).iter().map(|step| step.to_string_lossy());
        let short = path.file_name().map(|it| it.to_string_lossy().into_owned());
        let short = short.unwrap_or_else(|| name::of_folder(&path));
        let long = Some(Vec::from_iter(steps).join("_")).filter(|long| !long.is_empty());
        (short.clone(), long.unwrap_or(short))
    });
    let choices: Vec<_> = choices.collect();
    let key = |text: &str| name::key(&name::valid(text));
    let keys: Vec<_> = choices.iter().map(|(short, _)| key(short)).collect();
    let mut taken = HashSet::from([key(SHARED_TARGET)]);
    let names = choices.iter().zip(&keys).map(|((short, long), own)| {
        let wanted =
            if keys.iter().filter(|other| *other == own).count() > 1 { long } else { short };
        let (mut name, mut number) = (wanted.clone(), 1);
        while !taken.insert(key(&name)) {
            number += 1;
            name = format!("{wanted}_{number}");
        }
        name
    });
    names.collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_folder::folder_with;

    const MAIN: &str = "int main() {}";

    /// Each program as "name: files".
    fn found(files: &[(&str, &str)]) -> Result<Vec<String>, String> {
        let folder = folder_with(files);
        let samples =
            match find(&Request { sources: vec![folder.path().into()], ..Default::default() })? {
                Programs::One(request) => vec![Sample { name: String::new(), request }],
                Programs::Many(samples) => samples,
            };
        let root = folder.path().join("").display().to_string();
        let describe = |it: &Sample| {
            format!(
                "{}: {}",
                it.name,
                listed(&it.request.sources).replace(&root, "").replace('\\', "/")
            )
        };
        Ok(samples.iter().map(describe).collect())
    }

    #[test]
    fn a_folder_with_one_main_is_one_program() {
        let main = "#include \"Table.c\"\nint main() { deep(); }";
        let files = [
            ("z.c", main),
            ("a.c", ""),
            ("table.c", ""),
            ("lib/b.c", "deep() {}"),
            ("lib/c.c", ""),
        ];
        assert_eq!(found(&files).unwrap(), [": z.c, a.c, lib/b.c"]);
    }

    #[test]
    fn a_sample_gets_only_the_helpers_that_it_needs() {
        let samples = found(&[
            ("a.c", "#include \"tex.h\"\nint main() { load(); }"),
            ("b.c", "#include \"tex.h\"\nstatic void bytes() {} int main() { bytes(); }"),
            ("c.c", "#include \"tex.c\"\nint main() { load(); }"),
            ("d.c", "extern int size; int main() { return size; }"),
            ("tex.h", "void load(void);"),
            ("tex.c", "void load(void) { bytes(); }"),
            ("util/io.c", "int size; void bytes(void) {}"),
        ]);
        let expected =
            ["a: a.c, tex.c, util/io.c", "b: b.c", "c: c.c, util/io.c", "d: d.c, util/io.c"];
        assert_eq!(samples.unwrap(), expected);
    }

    #[test]
    fn a_subfolder_with_one_program_keeps_its_files_to_itself() {
        let samples = found(&[
            ("cube/src/main.c", "int main() { init(); }"),
            ("cube/src/init.c", "void init() {}"),
            ("moon/main.c", "int main() { init(); }"),
            ("zcommon/init.c", "void init() {}"),
        ]);
        let expected =
            ["cube: cube/src/main.c, cube/src/init.c", "moon: moon/main.c, zcommon/init.c"];
        assert_eq!(samples.unwrap(), expected);
    }

    #[test]
    fn a_cpp_sample_gets_the_methods_and_overloads_that_it_needs() {
        let samples = found(&[
            ("a.cpp", "#include \"ball.h\"\nBall ball; int main() { ball.draw(); }"),
            ("b.cc", "void draw(float); void draw(int n) {} int WinMain() { draw(1.f); }"),
            ("c.cxx", "#include \"gfx.h\"\nint main() { gfx::clear(V() + V()); }"),
            ("ball.h", "class Ball { public: Ball(); void draw() const; };"),
            ("gfx.h", "struct V {}; V operator+(V, V); namespace gfx { void clear(V); }"),
            ("lib/ball.cpp", "#include \"../ball.h\"\nBall::Ball() {}"),
            ("lib/ball_draw.cpp", "void Ball::draw() const {}"),
            ("lib/draw.cpp", "void draw(const float size) {}"),
            ("lib/gfx.cpp", "void gfx::clear(V v) {}"),
            ("lib/sum.cpp", "V operator+(V a, V b) { return a; }"),
        ]);
        let expected = [
            "a: a.cpp, lib/ball.cpp, lib/ball_draw.cpp",
            "b: b.cc, lib/draw.cpp",
            "c: c.cxx, lib/gfx.cpp, lib/sum.cpp",
        ];
        assert_eq!(samples.unwrap(), expected);
    }

    #[test]
    fn no_two_samples_share_a_name() {
        let files =
            ["x/a.c", "x/b.c", "y/a.c", "y/c.c", "p q.c", "p_q.c", "target.c", "日.c", "本.c"];
        let samples = found(&files.map(|name| (name, MAIN))).unwrap();
        let names: Vec<_> = samples.iter().filter_map(|it| it.split(':').next()).collect();
        assert_eq!(names, ["b", "c", "p q", "p_q_2", "target_2", "x_a", "y_a", "日", "本_2"]);
    }

    #[test]
    fn a_folder_with_no_program_says_why() {
        assert!(found(&[]).unwrap_err().contains("holds no .c file"));
        assert!(found(&[("a.c", "")]).unwrap_err().contains("defines main"));
    }
}
