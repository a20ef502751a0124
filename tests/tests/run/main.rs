//! `fixedgl run`, with C programs that are compiled against the system's libraries, and the same
//! library for programs that link to it.

#[cfg(target_os = "linux")]
mod command;
#[cfg(target_os = "linux")]
mod faults;
#[cfg(target_os = "linux")]
mod headers;
#[cfg(unix)]
mod installed;
#[cfg(target_os = "linux")]
mod linked;
#[cfg(target_os = "linux")]
mod linking;
#[cfg(target_os = "linux")]
mod own_loop;
#[cfg(target_os = "linux")]
mod pictures;
#[cfg(target_os = "linux")]
mod scope;
#[cfg(target_os = "linux")]
mod screenshots;
#[cfg(target_os = "linux")]
mod window_systems;
