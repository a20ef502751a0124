//! What rustc will make of an expression: its effects, its type, and whether it diverges.

use super::{Deref, Expr, Kind, Label};

/// Whether a path is of one of glam's types.
fn is_glams(path: &str) -> bool {
    let name = path.split_once("::").map_or("", |it| it.0).trim_start_matches(['D', 'I', 'U']);
    ["glam", "Quat"].contains(&name)
        || name.len() == 4 && ["Vec", "Mat"].iter().any(|it| name.starts_with(it))
}

impl Expr {
    /// Whether leaving it out could change what the program does.
    pub(crate) fn has_effect(&self) -> bool {
        const HARMLESS: &str = "at cast collect get is_empty is_null is_some item len lock \
            min read unwrap wrapping_add wrapping_sub wrapping_mul wrapping_neg count_arguments \
            clone to_string to_vec";
        self.any(&|it| match it.shape() {
            (Kind::Call, [Expr { kind: Kind::Path(path), .. }, ..]) => {
                let starts = ["f32::", "f64::", "Vec::", "String::", "Ptr::", "size_of::<"];
                !(starts.iter().any(|it| path.starts_with(it))
                    || is_glams(path)
                    || path.ends_with("::from")
                    || path == "std::env::args"
                    || path == "Some")
            }
            (Kind::Method(name, of), _) => {
                let name = name.split(':').next().unwrap_or(name);
                of.as_ref().is_none_or(|it| it == "Write")
                    && !HARMLESS.split(' ').any(|it| it == name)
            }
            (Kind::Overloaded(sign, _), _) => sign.ends_with('='),
            (Kind::Macro(name), _) => name != "vec" && name != "matches",
            (Kind::Format(name, _), _) => *name != "format",
            (kind, _) => matches!(
                kind,
                Kind::Call
                    | Kind::Member(_)
                    | Kind::Assign(_)
                    | Kind::Return
                    | Kind::Break(_)
                    | Kind::Continue(_)
            ),
        })
    }

    /// Whether Rust knows the value's type without looking at where it goes.
    pub(crate) fn has_own_type(&self) -> bool {
        match self.shape() {
            (Kind::Number(_) | Kind::Closure(_), _) => false,
            (Kind::Path(path), _) => !path.ends_with("NULL") && path != "None",
            (Kind::Call, [some, value]) if *some == Self::path("Some") => {
                value.kind != Kind::Unary("&")
            }
            (
                Kind::Unary(_) | Kind::Repeat | Kind::Binary("<<" | ">>") | Kind::Index,
                [first, ..],
            ) => first.has_own_type(),
            (Kind::Binary("+" | "-" | "*" | "/" | "%" | "&" | "|" | "^") | Kind::Array, parts) => {
                parts.iter().any(|it| !it.is_layout() && it.has_own_type())
            }
            (Kind::Block | Kind::Tail | Kind::Arm(_) | Kind::Macro(_), _) => {
                self.code().next_back().is_some_and(Expr::has_own_type)
            }
            (Kind::If | Kind::Match, [_, branches @ ..]) => branches.iter().any(Expr::has_own_type),
            _ => true,
        }
    }

    /// Gives the first number a suffix, if the value has no type of its own.
    pub(crate) fn pinned(mut self, ty: &str) -> Self {
        fn pin(expr: &mut Expr, ty: &str) -> bool {
            match &expr.kind {
                Kind::Number(text) => *expr = Expr::literal(format!("{text}_{ty}")),
                Kind::If => return pin(&mut expr.parts[1], ty),
                Kind::Block => return expr.parts.last_mut().is_some_and(|it| pin(it, ty)),
                _ => return expr.parts.iter_mut().any(|part| pin(part, ty)),
            }
            true
        }
        if !self.has_own_type() {
            pin(&mut self, ty);
        }
        self
    }

    /// Whether it is a constant expression, as a `static` needs.
    pub(crate) fn is_constant(&self) -> bool {
        !self.any(&|it| match it.shape() {
            (Kind::Call, [Expr { kind: Kind::Path(path), .. }, ..]) => {
                !(path == "Some"
                    || ["Vec::new", "String::new"].contains(&path.as_str())
                    || is_glams(path)
                        && ["::new", "::splat", "::from_cols_array"]
                            .iter()
                            .any(|it| path.ends_with(it))
                    || path.starts_with("size_of::<")
                    || path.starts_with("gluNew")
                    || path.ends_with("padded"))
            }
            (kind, _) => matches!(
                kind,
                Kind::Method(..)
                    | Kind::Member(_)
                    | Kind::Overloaded(..)
                    | Kind::Macro(_)
                    | Kind::Format(..)
                    | Kind::Range { .. }
                    | Kind::Deref(Deref::Smart)
            ),
        })
    }

    /// Whether control never gets past it.
    pub(crate) fn diverges(&self) -> bool {
        match self.shape() {
            (Kind::Return | Kind::Break(_) | Kind::Continue(_), _) => true,
            (Kind::Call, [Expr { kind: Kind::Path(path), .. }, ..]) => {
                path == "exit" || path.ends_with("::exit") || path.ends_with("::abort")
            }
            (Kind::Format(name, _), _) => *name == "panic",
            (Kind::Block | Kind::Live(_) | Kind::Tail, parts) => parts.iter().any(Expr::diverges),
            (Kind::Arm(_), [.., body]) => body.diverges(),
            (Kind::If | Kind::Match, [_, branches @ ..]) => branches.iter().all(Expr::diverges),
            (Kind::Loop(label), [body]) => !body.leaves(label),
            (Kind::Labelled(label), [body]) => !body.leaves(label) && body.diverges(),
            _ => false,
        }
    }

    pub(crate) fn leaves(&self, label: &Label) -> bool {
        self.any(&|it| it.kind == Kind::Break(label.0))
    }
}
