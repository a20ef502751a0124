//! GLUT's logic: windows, menus, input and the main loop, on any [`Platform`](crate::platform::Platform).
//!
//! Methods of [`Toolkit`] never call the program. The free functions of these modules do, and hold
//! no borrow meanwhile, so a callback may use all of GLUT.
//!
//! | From the top | Job |
//! | --- | --- |
//! | [`main_loop`] | Turns |
//! | [`destroy`], [`input`], [`invoke`] | Call the program |
//! | [`calls`], [`manage`], [`present`], [`subwindows`], [`inventory`], [`tree`], `for_page` | Methods of [`Toolkit`], by topic |
//! | [`state`] | [`Toolkit`] itself |
//! | The rest | Its parts |

pub(crate) mod callback;
mod calls;
pub(crate) mod destroy;
#[cfg(target_arch = "wasm32")]
pub(crate) mod for_page;
pub(crate) mod game_mode;
mod input;
mod inventory;
mod invoke;
pub(crate) mod main_loop;
mod manage;
pub(crate) mod menu;
mod popup;
mod present;
pub(crate) mod remote;
pub(crate) mod settings;
mod state;
mod subwindows;
#[cfg(test)]
mod tests;
mod timers;
mod tree;
pub(crate) mod window;

pub(crate) use calls::{call, configure, insist, request};
pub(crate) use state::{Toolkit, try_with};
