//! The state of the lowering, and the helpers that all its parts use.

use std::collections::{HashMap, HashSet};

use crate::analysis::effects::Effects;
use crate::analysis::names::{Names, new_local};
use crate::analysis::pointers::Pointers;
use crate::analysis::widths::Widths;
use crate::c::{FunctionId, Label, Node, Program, VariableId};
use crate::rust::{Expr, Kind, Local, Role};
use crate::source::{Remark, Sources};

/// An error is the reason why a statement becomes a `todo!`.
pub(super) type Result<T = Expr> = std::result::Result<T, Remark>;

const PRELUDE: &str = "fixedgl_glut::prelude::*";

pub(super) struct Lowerer<'a> {
    pub(super) program: &'a Program,
    pub(super) sources: &'a Sources,
    pub(super) pointers: &'a Pointers,
    pub(super) widths: &'a Widths,
    pub(super) names: &'a Names,
    /// The `use` path of each library name that has been written.
    pub(super) imports: HashMap<String, String>,
    /// The statics that never change, but whose value the compiler cannot work out.
    pub(super) lazy: HashSet<VariableId>,
    pub(super) has_exit_handlers: bool,
    pub(super) remarks: Vec<Remark>,
    pub(super) body: Body,
}

/// The function being lowered.
#[derive(Default)]
pub(super) struct Body {
    pub(super) function: Option<FunctionId>,
    pub(super) locals: Vec<Local>,
    pub(super) of_variables: HashMap<VariableId, usize>,
    /// The names of the C's own locals, which new ones must not hide.
    pub(super) names: HashSet<String>,
    /// The globals whose lock is in a local.
    pub(super) held: HashMap<VariableId, usize>,
    /// The globals that a local has a copy of, for the length of a loop.
    pub(super) copies: HashMap<VariableId, usize>,
    /// What the statement being lowered changes while its temporary locks last.
    pub(super) changes: Effects,
    /// The `let`s that must come before the call or assignment being lowered.
    pub(super) pending: Vec<Expr>,
    /// The `switch` whose `match` is being lowered.
    pub(super) switch: Option<Label>,
    /// The loop variables that hold a byte of a `&str`.
    pub(super) ascii: HashSet<VariableId>,
    /// The constant that each local was last given, since rustc follows those too.
    pub(super) known: HashMap<VariableId, Node>,
}

impl Lowerer<'_> {
    /// The name by which the port refers to `path`, which it imports unless the name is taken.
    pub(super) fn import(&mut self, path: &str) -> String {
        let name = path.rsplit("::").next().unwrap_or(path);
        if self.names.is_taken(name) {
            return path.into();
        }
        let is_toolkits = path.starts_with("fixedgl_toolkits::");
        let module = path.strip_suffix(name).filter(|_| is_toolkits);
        self.imports.insert(name.into(), module.map_or(path.into(), |it| format!("{it}*")));
        name.into()
    }

    pub(super) fn runtime(&mut self, name: &str) -> String {
        self.import(&format!("fixedgl_runtime::{name}"))
    }

    pub(super) fn prelude(&mut self, name: &str) -> String {
        self.imports.entry(name.into()).or_insert(PRELUDE.into());
        name.into()
    }

    /// A trait needs no name to be in scope.
    pub(super) fn import_trait(&mut self, path: &str) -> Option<String> {
        let name = path.rsplit("::").next().unwrap_or(path);
        let is_taken = self.names.is_taken(name);
        let key = if is_taken { format!("{name} trait") } else { name.into() };
        self.imports
            .insert(key.clone(), if is_taken { format!("{path} as _") } else { path.into() });
        Some(key)
    }

    /// A local that the C does not have.
    pub(super) fn new_local(&mut self, wanted: &str) -> usize {
        let is_taken = |name: &str| {
            let is_live =
                |it: &Expr| it.declared().is_some_and(|local| self.body.locals[local].name == name);
            self.body.names.contains(name)
                || self.names.is_item(name)
                || self.body.pending.iter().any(is_live)
                || self.body.held.values().any(|&guard| self.body.locals[guard].name == name)
        };
        let name = new_local(wanted, is_taken);
        self.body.locals.push(Local {
            name,
            ty: String::new(),
            role: Role::Fixed,
            needs_type: false,
        });
        self.body.locals.len() - 1
    }

    /// Hoists `value` into a `let` before the call or assignment that it is part of.
    pub(super) fn ahead(&mut self, name: &str, value: Expr) -> Expr {
        let local = self.new_local(name);
        self.body.pending.push(Expr::new(Kind::Let { local, is_mutable: false }, [value]));
        Expr::local(local)
    }

    /// The result of `lower`, preceded by the `let`s that it hoisted.
    pub(super) fn with_pending(&mut self, lower: impl FnOnce(&mut Self) -> Result) -> Result {
        let outer = self.body.pending.len();
        let result = lower(self);
        let own = self.body.pending.split_off(outer);
        Ok(result?.after(own))
    }
}

pub(super) fn untranslatable<T>(node: &Node, what: &str) -> Result<T> {
    let help = "write this part in Rust by hand, or say it more plainly in the C and port again";
    Err(Remark::error(node.place_in_source(), format!("{what} has no translation"), help))
}
