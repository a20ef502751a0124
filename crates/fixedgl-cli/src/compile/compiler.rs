//! The user's C and C++ compilers, and the command lines that they take.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::Command;

use fixedgl_port::Request;

use super::libraries::Libraries;
use crate::{locate, words};

/// Old C as old compilers took it. A compiler ignores a `-Wno-` that it does not know.
const LENIENCE: &str = "-w -fcommon -Wno-implicit-function-declaration -Wno-implicit-int \
    -Wno-int-conversion -Wno-incompatible-pointer-types -Wno-incompatible-function-pointer-types \
    -Wno-return-type -Wno-return-mismatch -Wno-declaration-missing-parameter-type";

const CPP_LENIENCE: &str = "-w -fpermissive -Wno-narrowing -Wno-register -Wno-return-type";
/// GLM as it was when most samples were written.
const OLD_GLM: [&str; 2] = ["GLM_ENABLE_EXPERIMENTAL=", "GLM_FORCE_CTOR_INIT="];

/// As a port computes, even on Arm.
const ARITHMETIC: [&str; 2] = ["-fsigned-char", "-ffp-contract=off"];
/// Samples name these in `#pragma comment(lib, ...)`.
const REPLACED_LIBRARIES: [&str; 6] =
    ["opengl32", "glu32", "glut32", "freeglut", "glew32", "glaux"];

pub(super) const HOW_TO_INSTALL: &str = cfg_select! {
    windows => { "Install Visual Studio's C++ tools or a 64-bit MinGW, or name a compiler in CC or CXX" }
    target_os = "macos" => { "Run `xcode-select --install`, or name a compiler in CC or CXX" }
    _ => { "Install your system's package of gcc and g++, or of clang, or name a compiler in CC or CXX" }
};

/// What is to be built.
pub(super) struct Job<'a> {
    pub(super) request: &'a Request,
    /// Searched before the program's own folders.
    pub(super) headers: PathBuf,
    /// Searched after the system's folders.
    pub(super) fallback_headers: PathBuf,
    /// Read before each source file.
    pub(super) preludes: Vec<PathBuf>,
    pub(super) library: PathBuf,
    pub(super) libraries: Libraries,
    pub(super) program: PathBuf,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Language {
    C,
    Cpp,
    /// From before C++17, which took some of the language away and added common names to `std`.
    OldCpp,
}

#[derive(Clone, Copy)]
pub(super) enum Step<'a> {
    /// Makes this object file.
    Object(&'a Path),
    /// Makes the program, with these object files too.
    Link(&'a [PathBuf]),
}

impl<'a> Step<'a> {
    pub(super) fn output(self, job: &'a Job) -> &'a Path {
        if let Self::Object(object) = self { object } else { &job.program }
    }
}

pub(super) struct Compiler {
    pub(super) program: PathBuf,
    options: Vec<String>,
    environment: Vec<(OsString, OsString)>,
}

impl Compiler {
    pub(super) fn find(language: Language) -> Result<Self, String> {
        let (name, variable, usual) = match language {
            Language::C => ("C", "CC", ["cc", "gcc", "clang"]),
            _ => ("C++", "CXX", ["c++", "g++", "clang++"]),
        };
        let plain = |program, options| Self { program, options, environment: Vec::new() };
        let chosen = std::env::var_os(variable).unwrap_or_default();
        // A path with a space needs no quotes.
        if Path::new(&chosen).is_absolute() && Path::new(&chosen).is_file() {
            return Ok(plain(chosen.into(), Vec::new()));
        }
        let words = chosen.to_str().and_then(words::split);
        let words =
            words.ok_or_else(|| format!("{variable}={} is no command", chosen.display()))?;
        if let Some((program, options)) = words.split_first() {
            return Ok(plain(program.into(), options.to_vec()));
        }
        let usual = usual.iter().find_map(|name| locate::on_path(name.as_ref()));
        usual
            .map(|program| plain(program, Vec::new()))
            .or_else(Self::of_visual_studio)
            .ok_or_else(|| format!("there is no {name} compiler. {HOW_TO_INSTALL}"))
    }

    /// It is on `PATH` only in a developer's prompt, and needs variables to find its libraries.
    #[cfg(windows)]
    fn of_visual_studio() -> Option<Self> {
        let tool = find_msvc_tools::find_tool(std::env::consts::ARCH, "cl.exe")?;
        let environment = tool.env().into_iter().cloned().collect();
        Some(Self { program: tool.path().into(), options: Vec::new(), environment })
    }

    #[cfg(not(windows))]
    fn of_visual_studio() -> Option<Self> {
        None
    }

    /// `definitions` come before the request's.
    pub(super) fn command(
        &self,
        job: &Job,
        language: Language,
        definitions: &[&str],
        sources: &[PathBuf],
        step: Step,
    ) -> Command {
        let mut command = Command::new(&self.program);
        command.args(&self.options).envs(self.environment.iter().cloned());
        for folder in [&job.headers].into_iter().chain(&job.request.include_folders) {
            command.arg("-I").arg(as_operand(folder));
        }
        let own = job.request.definitions.iter().map(String::as_str);
        let glm = OLD_GLM.iter().filter(|_| language != Language::C);
        command.args(definitions.iter().chain(glm).copied().chain(own).map(|it| format!("-D{it}")));
        let name = self.program.file_stem().unwrap_or_default();
        match ["cl", "clang-cl"].iter().any(|it| name.eq_ignore_ascii_case(it)) {
            true => self.add_as_for_cl(&mut command, job, language, sources, step),
            false => add_as_for_gcc(&mut command, job, language, sources, step),
        }
        command
    }

    fn add_as_for_cl(
        &self,
        command: &mut Command,
        job: &Job,
        language: Language,
        sources: &[PathBuf],
        step: Step,
    ) {
        let joined =
            |option: &str, path: &Path| OsString::from_iter([option.as_ref(), path.as_os_str()]);
        // It has no option for a folder that comes last.
        let own = self.environment.iter().find(|(name, _)| name == "INCLUDE");
        let system = own.map(|(_, it)| it.clone()).or_else(|| std::env::var_os("INCLUDE"));
        let folders = [system.as_deref(), Some(job.fallback_headers.as_os_str())];
        command.env("INCLUDE", Vec::from_iter(folders.into_iter().flatten()).join(OsStr::new(";")));
        command.args(["-nologo", "-w", "-D_USE_MATH_DEFINES"]);
        command.args(job.preludes.iter().map(|path| joined("-FI", path)));
        let (kind, dialect): (_, &[_]) = match language {
            Language::C => ("-Tc", &[]),
            Language::Cpp => ("-Tp", &["-EHsc", "-std:c++17"]),
            Language::OldCpp => ("-Tp", &["-EHsc"]),
        };
        command.args(dialect).args(sources.iter().map(|path| joined(kind, &as_operand(path))));
        let Step::Link(objects) = step else {
            command.arg("-c").arg(joined("-Fo", step.output(job)));
            return;
        };
        // With its closing backslash, this names the folder of the object files.
        let folder = job.program.parent().unwrap_or(&job.program).join("");
        command.args([joined("-Fo", &folder), joined("-Fe", &job.program)]);
        command.arg("-link").args(objects).arg(&job.library);
        command.args(REPLACED_LIBRARIES.map(|name| format!("-nodefaultlib:{name}.lib")));
    }
}

fn add_as_for_gcc(
    command: &mut Command,
    job: &Job,
    language: Language,
    sources: &[PathBuf],
    step: Step,
) {
    let (kind, lenience, standard) = match language {
        Language::C => ("c", LENIENCE, "-std=gnu11"),
        Language::Cpp => ("c++", CPP_LENIENCE, "-std=gnu++17"),
        Language::OldCpp => ("c++", CPP_LENIENCE, "-std=gnu++11"),
    };
    command.args(lenience.split(' ')).arg(standard).args(ARITHMETIC);
    command.args(&job.libraries.compile_options).arg("-idirafter").arg(&job.fallback_headers);
    for prelude in &job.preludes {
        command.arg("-include").arg(prelude);
    }
    command.args(["-x", kind]).args(sources.iter().map(|path| as_operand(path)));
    command.arg("-o").arg(step.output(job));
    let Step::Link(objects) = step else {
        command.arg("-c");
        return;
    };
    // Ours comes first, since the system's GL may follow.
    command.args(["-x", "none"]).args(objects).arg(&job.library).args(&job.libraries.link_options);
    command.args((!cfg!(windows)).then_some("-lm"));
}

/// As it was given, for `__FILE__`, unless the compiler would take that for something else.
fn as_operand(path: &Path) -> PathBuf {
    match path.as_os_str().as_encoded_bytes() {
        [b'-' | b'@' | b'=' | b'$', ..] => Path::new(".").join(path),
        _ => path.into(),
    }
}
