//! Xlib. Windows are never mapped, so the server sends them no input. The script's events are put
//! into Xlib's own queue, where all its functions find them.

mod connections;
mod events;
mod files;
mod modes;
mod queue;
mod windows;

use super::library::Finder;

pub(super) const FINDERS: [Finder; 4] =
    [events::stand_in, files::stand_in, modes::stand_in, windows::stand_in];
