//! The functions of `fixedgl-toolkits`. Their types come from clang, since they may be structs.
//!
//! They have the words of [`prototype`](super::prototype), and `lacks WHAT` if they are left out. A
//! parameter with no word before it is passed like this:
//!
//! | C | Rust |
//! | --- | --- |
//! | A number | `impl Integer` or `impl Number` |
//! | `const char *`, `char *` | `impl Text`, `impl Buffer` |
//! | `const void *` | `impl Source` |
//! | `void *` | A `Ptr` to any type |
//! | A handle, a function or a struct | Exactly that. A function is in an `Option` |
//! | Any other `const T *` or `T *` | `impl In<T>` or `impl Out<T>` |

use super::prototype::{OVERRIDES, parts};
use crate::c::{Home, Int, Kind, Passing, Program, Returns, Routine, Type};

/// What a function's line says that C does not.
pub(crate) struct StandIn {
    name: String,
    words: Vec<String>,
    passings: Vec<Option<Passing>>,
    is_variadic: bool,
}

impl StandIn {
    pub(super) fn parse(code: &str, words: &str) -> Option<(String, Self)> {
        let (_, name, listed) = parts(code)?;
        let passing =
            |text: &&str| OVERRIDES.iter().find(|it| text.starts_with(it.0)).map(|it| it.1);
        let stand_in = Self {
            name: name.into(),
            words: words.split_whitespace().map(String::from).collect(),
            passings: listed.iter().map(passing).collect(),
            is_variadic: listed.contains(&"..."),
        };
        Some((name.into(), stand_in))
    }

    /// What fixedgl does not have, if that is why the function is left out.
    pub(crate) fn lacks(&self) -> Option<String> {
        self.words.split_first().filter(|it| it.0 == "lacks").map(|(_, what)| what.join(" "))
    }

    /// Each parameter comes with whether it points to something `const`.
    pub(crate) fn routine(
        &self,
        module: &str,
        result: Type,
        parameters: Vec<(Type, bool)>,
        program: &Program,
    ) -> Routine {
        let has = |word: &str| self.words.iter().any(|it| it == word);
        let renamed = self.words.windows(2).find(|pair| pair[0] == "as").map(|pair| &pair[1]);
        let parameters = parameters.into_iter().zip(&self.passings).map(|((ty, reads), said)| {
            let passing = said.unwrap_or_else(|| passing(&ty, reads, program));
            (ty, passing)
        });
        Routine {
            name: self.name.clone(),
            result: if has("bool") { Type::BOOL } else { result },
            parameters: parameters.collect(),
            is_variadic: self.is_variadic,
            home: Home::Toolkit(format!("{module}::{}", renamed.unwrap_or(&self.name))),
            returns: Returns::Same,
            is_pure: has("pure"),
            words: self.words.clone(),
        }
    }
}

fn passing(ty: &Type, reads: bool, program: &Program) -> Passing {
    match (ty.pointee().map(|pointee| &pointee.kind), reads) {
        (None, _) if ty.is_float() => Passing::Number,
        (None, _) if ty.is_number() => Passing::Integer,
        (Some(Kind::Void), true) => Passing::Source,
        (Some(Kind::Void), false) => Passing::Shared,
        (None | Some(Kind::Function(_) | Kind::Opaque(_)), _) => Passing::Exact,
        _ if program.is_handle(ty) => Passing::Exact,
        (Some(Kind::Int(Int::Char)), true) => Passing::Text,
        (Some(Kind::Int(Int::Char)), false) => Passing::Buffer,
        (_, true) => Passing::In,
        (_, false) => Passing::Out,
    }
}
