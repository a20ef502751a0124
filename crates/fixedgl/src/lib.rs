//! OpenGL 1.5's fixed function in safe Rust, drawn through a core context of 3.3 or later.
//!
//! The functions in [`gl`] have C's names and argument order, and act on the thread's current
//! context. Most programs get one, with a window, from the `fixedgl-glut` crate; a program that has
//! its own window uses [`host`].
//!
//! ```no_run
//! use fixedgl::prelude::*;
//!
//! glEnable(GL_LIGHTING);
//! glEnable(GL_LIGHT0);
//! glLightfv(GL_LIGHT0, GL_POSITION, &[10.0, 10.0, 2.0, 0.0]);
//! glBegin(GL_TRIANGLES);
//! glNormal3f(0, 0, 1);
//! glVertex2f(0, 0);
//! glVertex2f(1, 0);
//! glVertex2f(0, 0.5);
//! glEnd();
//! ```

#[doc(hidden)]
pub mod __private;
pub mod args;
pub mod gl;
pub mod helpers;
pub mod host;
pub mod raw;

mod backend;
mod cache;
mod constants;
mod context;
mod context_error;
mod device;
mod digests;
mod draw;
mod entry;
mod environment;
mod error;
mod exit_gate;
mod framebuffer;
mod geometry;
mod handle;
mod inspect;
mod lacks;
mod limits;
mod lists;
mod lock;
mod logging;
mod machine;
mod memory;
mod modes;
mod names;
mod objects;
mod picture;
mod pixel;
mod render;
mod report;
mod settings;
mod shader;
mod signature;
mod software;
mod state;
mod surface;
mod texture;
mod watch;

pub use glam;
pub use inspect::{Shaders, changed_state, current_shaders, enable_advice};
pub use report::{Change, StateVariable, state_variables};

/// All that a port needs of OpenGL: `use fixedgl::prelude::*`.
pub mod prelude {
    pub use crate::gl::*;
    pub use crate::helpers::*;
}
