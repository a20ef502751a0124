//! Reads C++ into the same tree as C.
//!
//! | File | Job |
//! | --- | --- |
//! | `declarations`, `layout` | Functions, variables and classes |
//! | `expressions`, `calls`, `statements` | The code. A reference is a pointer, and a method a function |
//! | `construction`, `copying`, `destruction` | What C++ does by itself when an object starts, is copied and ends |
//! | `inheritance`, `lambdas`, `allocation` | Bases and virtual calls; closures; `new` and `delete` |
//! | `library`, `builtins`, `glm` | The bundled C++ headers, and their types that Rust has too |

mod allocation;
mod builtins;
mod calls;
mod construction;
mod copying;
mod declarations;
mod destruction;
mod expressions;
mod glm;
mod inheritance;
mod lambdas;
mod layout;
mod library;
mod special_members;
mod statements;
mod strings;
mod values;
