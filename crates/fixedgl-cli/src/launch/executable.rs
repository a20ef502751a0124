//! What is started for a program that the user names, and how fixedgl gets into it.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::Command;

use fixedgl_port::Request;

use super::contain::Scratch;
use crate::linkage::Linkage;
use crate::sources::SourceOptions;
use crate::sources::programs::{self, Programs};
use crate::{c_library, compile, locate, run};

const ON_THE_SYSTEMS_LIBRARIES: &str = "is linked to the system's OpenGL or GLUT, which fixedgl \
    can replace only on Linux. Give its C source instead, or link it to the library that \
    `fixedgl install-c-library DIR` writes, in place of those";

pub(crate) struct Executable {
    path: OsString,
    linkage: Linkage,
    /// Holds the C library if that is not preloaded, and the program if it was built here.
    library: Option<Scratch>,
}

/// Whether it names a C or C++ file, or a folder that should hold some.
pub(crate) fn is_source(name: &OsStr) -> bool {
    let path = Path::new(name);
    programs::is_source_file(path) || path.is_dir() && locate::program(name).is_none()
}

impl Executable {
    /// The error goes after the program's name.
    pub(crate) fn named(name: &OsStr, options: &SourceOptions) -> Result<Self, String> {
        if !is_source(name) {
            return Self::at(name);
        }
        let built = programs::find(&options.request(vec![name.into()])).and_then(|it| match it {
            Programs::One(request) => Self::built(&request),
            Programs::Many(all) => Err(format!("it holds {} programs: name one", all.len())),
        });
        built.map_err(|why| format!("does not build: {why}"))
    }

    pub(crate) fn built(request: &Request) -> Result<Self, String> {
        let library = unpacked_library()?;
        let path = compile::build(request, library.path())?.into();
        Ok(Self { path, linkage: Linkage::CLibrary, library: Some(library) })
    }

    /// The error goes after the program's name.
    pub(crate) fn at(path: &OsStr) -> Result<Self, String> {
        let linkage = Linkage::of(path);
        let library = match linkage {
            Linkage::System if !run::CAN_PRELOAD => return Err(ON_THE_SYSTEMS_LIBRARIES.into()),
            Linkage::CLibrary => {
                Some(unpacked_library().map_err(|why| format!("cannot run: {why}"))?)
            }
            Linkage::Unknown if !run::CAN_PRELOAD => unpacked_library().ok(),
            _ => None,
        };
        // `Command` does not look in the working folder, as Windows' shell does.
        let found = locate::program(path).filter(|_| cfg!(windows));
        let found = found.and_then(|file| std::path::absolute(file).ok());
        Ok(Self { path: found.map_or_else(|| path.into(), OsString::from), linkage, library })
    }

    pub(crate) fn path(&self) -> &OsStr {
        &self.path
    }

    /// Whether it may take OpenGL from the system.
    pub(crate) fn is_on_the_system(&self) -> bool {
        matches!(self.linkage, Linkage::System | Linkage::SystemWithoutGlut | Linkage::Unknown)
    }

    /// Whether it is known to be on the system's SDL, GLFW or Xlib.
    pub(crate) fn has_own_loop(&self) -> bool {
        self.linkage == Linkage::SystemWithoutGlut
    }

    /// Its file, which may be on `PATH`.
    pub(crate) fn file(&self) -> Option<PathBuf> {
        std::path::absolute(locate::program(&self.path)?).ok()
    }

    /// A command for `path`, which leads to this executable.
    pub(super) fn on_emulator(&self, path: &OsStr) -> Result<Command, String> {
        if self.is_on_the_system() && run::CAN_PRELOAD {
            return run::preloaded(path, run::Replacing::Everything)
                .map_err(|failure| failure.message);
        }
        let mut command = Command::new(path);
        let search_path = self.library.as_ref().map(|it| c_library::search_path(it.path()));
        command.envs(search_path.transpose()?);
        Ok(command)
    }
}

fn unpacked_library() -> Result<Scratch, String> {
    let scratch = Scratch::new()?;
    c_library::unpack(&[c_library::file_to_run()?], scratch.path())?;
    Ok(scratch)
}
