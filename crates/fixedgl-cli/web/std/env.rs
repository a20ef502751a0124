//! Arguments and environment variables, which the page chooses.

pub use std::env::*;

use std::ffi::{OsStr, OsString};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::vec::IntoIter;

use crate::fs::tree;
use crate::page::{self, List};

pub type Args = IntoIter<String>;
pub type ArgsOs = IntoIter<OsString>;
pub type Vars = IntoIter<(String, String)>;
pub type VarsOs = IntoIter<(OsString, OsString)>;

pub fn args() -> Args {
    Vec::from_iter(page::strings(List::Arguments).iter().map(|it| page::text(it))).into_iter()
}

pub fn args_os() -> ArgsOs {
    Vec::from_iter(args().map(OsString::from)).into_iter()
}

fn variables() -> MutexGuard<'static, Vec<(OsString, OsString)>> {
    static VARIABLES: LazyLock<Mutex<Vec<(OsString, OsString)>>> = LazyLock::new(|| {
        let given = page::pairs(List::Variables);
        Mutex::new(given.map(|(name, value)| (name.into(), page::text(&value).into())).collect())
    });
    VARIABLES.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn var_os<K: AsRef<OsStr>>(name: K) -> Option<OsString> {
    variables().iter().find(|it| it.0 == name.as_ref()).map(|it| it.1.clone())
}

pub fn var<K: AsRef<OsStr>>(name: K) -> Result<String, VarError> {
    var_os(name).ok_or(VarError::NotPresent)?.into_string().map_err(VarError::NotUnicode)
}

pub fn vars_os() -> VarsOs {
    variables().clone().into_iter()
}

pub fn vars() -> Vars {
    let text = |it: OsString| it.to_string_lossy().into_owned();
    Vec::from_iter(vars_os().map(|(name, value)| (text(name), text(value)))).into_iter()
}

pub fn set_var<K: AsRef<OsStr>, V: AsRef<OsStr>>(name: K, value: V) {
    remove_var(&name);
    variables().push((name.as_ref().into(), value.as_ref().into()));
}

pub fn remove_var<K: AsRef<OsStr>>(name: K) {
    variables().retain(|it| it.0 != name.as_ref());
}

pub fn current_dir() -> io::Result<PathBuf> {
    Ok(tree::lock().absolute(Path::new(".")))
}

pub fn set_current_dir<P: AsRef<Path>>(path: P) -> io::Result<()> {
    tree::lock().enter(path.as_ref())
}

pub fn temp_dir() -> PathBuf {
    tree::ROOT.into()
}
