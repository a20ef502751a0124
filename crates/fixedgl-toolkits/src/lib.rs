//! The window, event and timing calls of SDL, GLFW, Win32 and Xlib, and the usual loaders of
//! images, in safe Rust, for the programs that `fixedgl port` writes.
//!
//! Each module stands in for one library, and has a Cargo feature of the same name. It needs none
//! of that library, so a port runs wherever fixedgl does. Functions, constants, structs and fields
//! have their C names. A handle is a `Ptr` of `fixedgl-runtime`, and a union is a struct with all
//! its members filled in.
//!
//! A new program is better written on `fixedgl_glut::window`, which these modules use.
#![forbid(unsafe_code)]
#![allow(non_snake_case, non_upper_case_globals, reason = "everything keeps its C name")]
#![allow(clippy::too_many_arguments, reason = "the signatures are C's")]
#![cfg_attr(not(feature = "all"), allow(unused, reason = "a module uses some of what is shared"))]

/// The constants and types of a file in `include/`.
macro_rules! declarations {
    ($file:literal) => {
        include!(concat!(env!("OUT_DIR"), "/", $file, ".rs"));
    };
}

/// Functions that ignore their arguments, with the one reason why.
macro_rules! constant_functions {
    ($why:literal; $($name:ident($($parameter:ty),*) $(-> $result:ty = $value:expr)?;)*) => {$(
        #[doc = $why]
        pub fn $name($(_: $parameter),*) $(-> $result)? {
            $($value)?
        }
    )*};
}

mod naming;

#[cfg(feature = "stand-ins")]
mod arguments;
#[cfg(feature = "stand-ins")]
pub use arguments::{In, Out};
#[cfg(feature = "stand-ins")]
#[allow(unused_imports)]
mod lasting {
    pub(crate) use fixedgl_runtime::__lasting as lasting;
}

#[cfg(any(feature = "glaux", feature = "win32", feature = "xlib"))]
mod fonts;
#[cfg(any(feature = "glfw2", feature = "glfw3"))]
mod glfw;
#[cfg(any(feature = "win32", feature = "xlib"))]
mod numbered_formats;
#[cfg(any(feature = "glaux", feature = "win32", feature = "xlib"))]
mod opening;
#[cfg(any(feature = "win32", feature = "xlib"))]
mod pc_keyboard;
#[cfg(any(feature = "sdl1", feature = "sdl2"))]
mod raster;
#[cfg(any(feature = "glaux", feature = "win32", feature = "xlib"))]
mod refusal;
#[cfg(feature = "stand-ins")]
mod screen;
#[cfg(any(feature = "glfw2", feature = "stb_image"))]
mod texels;

#[cfg(feature = "glaux")]
pub mod glaux;
#[cfg(feature = "glfw2")]
pub mod glfw2;
#[cfg(feature = "glfw3")]
pub mod glfw3;
#[cfg(feature = "sdl1")]
pub mod sdl1;
#[cfg(feature = "sdl2")]
pub mod sdl2;
#[cfg(feature = "soil")]
pub mod soil;
#[cfg(feature = "stb_image")]
pub mod stb_image;
#[cfg(feature = "win32")]
pub mod win32;
#[cfg(feature = "xlib")]
pub mod xlib;

/// For the translator.
#[doc(hidden)]
pub mod __private {
    pub use crate::naming::{POINTER_METHODS, field_name};

    /// One library.
    pub struct Toolkit {
        pub module: &'static str,
        pub header: &'static str,
        /// The tags and typedefs that the module has, each with its name there.
        pub types: &'static [(&'static str, &'static str)],
    }

    pub static TOOLKITS: &[Toolkit] = include!(concat!(env!("OUT_DIR"), "/toolkits.table"));
}
