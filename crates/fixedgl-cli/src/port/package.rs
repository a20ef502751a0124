//! Ports one program.

use std::path::{Path, PathBuf};

use fixedgl_port::{Error, Request, Severity};

use super::data::{self, DataFile};
use super::library::Library;
use super::manifest;
use crate::sources::{lookup, name};
use crate::write::{self, Content};

/// What is the same for every program.
pub(super) struct Porter {
    pub(super) library: Library,
    pub(super) force: bool,
}

/// A port that has been written.
pub(super) struct Package {
    pub(super) name: String,
    /// As the user spelled it.
    pub(super) folder: PathBuf,
    pub(super) modules: Vec<PathBuf>,
    pub(super) data: Vec<DataFile>,
    pub(super) todos: usize,
    pub(super) pointers: Vec<(&'static str, usize)>,
}

/// Why nothing was written.
pub(super) enum Failure {
    Translation(Error),
    Crash,
    Refusal(String),
}

impl Failure {
    pub(super) fn label(&self) -> &'static str {
        match self {
            Self::Translation(Error::Syntax(_)) => "C does not compile",
            Self::Translation(_) | Self::Crash => "not translated",
            Self::Refusal(_) => "not written",
        }
    }
}

impl Porter {
    /// Prints the diagnostics too.
    pub(super) fn port(&self, request: &Request, folder: &Path) -> Result<Package, Failure> {
        let translation = std::panic::catch_unwind(|| fixedgl_port::translate(request))
            .map_err(|_| Failure::Crash)?
            .map_err(Failure::Translation)?;
        let real_folder = lookup::real_path(folder);
        let name = name::of_folder(folder);
        let mut files = manifest::files(&name, &real_folder, &self.library, &translation)
            .map_err(Failure::Refusal)?;
        let mut modules = Vec::new();
        for module in translation.modules {
            let path = Path::new("src").join(module.file_name);
            modules.push(path.clone());
            files.push((path, Content::Text(module.text)));
        }
        let data = data::named_by(&translation.strings, request, &real_folder);
        let copies = data.iter().filter(|file| file.is_copied());
        files.extend(copies.map(|file| (file.relative.clone(), Content::CopyOf(file.path()))));
        write::all_or_nothing(folder, &files, self.force).map_err(Failure::Refusal)?;

        for diagnostic in &translation.diagnostics {
            eprintln!("{diagnostic}");
        }
        for note in data.iter().filter_map(DataFile::note) {
            eprintln!("note: {note}\n");
        }
        let errors = translation.diagnostics.iter().filter(|it| it.severity == Severity::Error);
        let (todos, pointers) = (errors.count(), translation.pointers);
        Ok(Package { name, folder: folder.to_owned(), modules, data, todos, pointers })
    }
}
