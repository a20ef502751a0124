//! The functions that a library calls back.

use super::lowerer::{Lowerer, Result, untranslatable};
use super::pointers::bare;
use crate::analysis::slot::Slot;
use crate::c::{Entity, Home, Int, Node, Op, Routine, Type};
use crate::rust::{Deref, Expr, Kind};
use crate::simplify::glu_callback;

/// The number of `GLU_TESS_VERTEX`, whose one parameter is not the polygon's data.
const TESS_VERTEX: i128 = 100_101;
const NURBS_VERTEX: i128 = 100_165;
const NURBS_VERTEX_DATA: i128 = 100_171;

impl Lowerer<'_> {
    /// The constant that names a GLU callback. C's NURBS vertex callback may read a fourth number,
    /// which Rust's gets only under another name.
    pub(super) fn callback_name(&mut self, constant: &Node) -> Result {
        let name = match constant.integer() {
            Some(NURBS_VERTEX) => "GLU_NURBS_HOMOGENEOUS_VERTEX",
            Some(NURBS_VERTEX_DATA) => "GLU_NURBS_HOMOGENEOUS_VERTEX_DATA",
            _ => return self.leaf(constant),
        };
        Ok(Expr::path(self.prelude(name)))
    }

    /// Argument `index` of a call of `routine`.
    pub(super) fn callback(&mut self, call: &Node, routine: &Routine, index: usize) -> Result {
        let (function, name) = (bare(&call.parts[index + 1]), routine.name.as_str());
        let is_glu = name.starts_with("glu") && !name.starts_with("glut");
        let which = call.parts.get(2).and_then(Node::integer).filter(|_| is_glu);
        let expected =
            which.map(glu_callback).or_else(|| routine.parameters[index].0.signature().cloned());
        let expected = expected.map(|it| it.parameters).unwrap_or_default();
        let target = match &function.op {
            Op::Zero if name == "glutIdleFunc" => return Ok(Expr::path(self.prelude("NULL"))),
            Op::Zero if name == "glutReshapeFunc" => {
                let viewport = self.prelude("glViewport");
                let origin = [0, 0].map(Expr::number);
                return Ok(self.closure(["width", "height"], |size| {
                    Expr::call(viewport, [origin, size].concat())
                }));
            }
            Op::Zero if expected.len() < 4 || !is_glu => {
                return Ok(Expr::new(
                    Kind::Closure(vec!["_"; expected.len()].join(", ")),
                    [Expr::block(vec![])],
                ));
            }
            Op::Routine(routine) => Expr::path(match &routine.home {
                Home::Toolkit(path) => self.import(path),
                _ => self.prelude(&routine.name),
            }),
            Op::Function(function) => Expr::path(self.names.of(Entity::Function(*function))),
            _ if is_glu => {
                return untranslatable(function, "a GLU callback that is not a function's name");
            }
            _ => self.function_pointer(
                function,
                name == "glutIdleFunc" && self.is_optional(&function.ty, Slot::of(function)),
            )?,
        };
        let ty = if let Op::Function(it) = function.op {
            self.program.function_value(it).ty
        } else {
            function.ty.clone()
        };
        let is_untyped = ty
            .signature()
            .is_some_and(|it| it.parameters.iter().all(|it| *it == Type::VOID.pointer()));
        Ok(match which {
            _ if matches!(name, "qsort" | "bsearch") && !is_untyped => {
                self.closure(["a", "b"], |pair| {
                    Expr::new(
                        Kind::Call,
                        [[target].into(), Vec::from(pair.map(|it| it.method("cast", [])))].concat(),
                    )
                })
            }
            Some(which) if expected.iter().any(|it| it.int() != Some(Int::U32)) => {
                self.glu_closure(target, which, &expected)
            }
            _ => target,
        })
    }

    /// A closure whose parameters hide nothing.
    pub(super) fn closure<const N: usize>(
        &mut self,
        names: [&str; N],
        body: impl FnOnce([Expr; N]) -> Expr,
    ) -> Expr {
        let locals = names.map(|name| self.new_local(name));
        let names = locals.map(|local| self.body.locals[local].name.as_str());
        Expr::new(Kind::Closure(names.join(", ")), [body(locals.map(Expr::local))])
    }

    /// GLU hands over references and `bool`s, where the C function takes pointers and bytes.
    fn glu_closure(&mut self, target: Expr, which: i128, expected: &[Type]) -> Expr {
        if expected.len() >= 4 {
            return Expr::call(
                self.runtime(if expected.len() == 4 { "combiner" } else { "combiner_with_data" }),
                [target],
            );
        }
        let has_data =
            expected.len() == 2 || expected[0] == Type::VOID.pointer() && which != TESS_VERTEX;
        let (mut parameters, mut parts) = (Vec::new(), vec![target]);
        for (at, ty) in expected.iter().enumerate() {
            let is_data = has_data && at + 1 == expected.len();
            let local = self.new_local(if is_data { "data" } else { "given" });
            let (name, given) = (self.body.locals[local].name.clone(), Expr::local(local));
            parameters.push(if is_data {
                format!("{name}: &mut {}", self.ty(ty, None))
            } else {
                name
            });
            parts.push(match ty.pointee() {
                Some(pointee) if pointee.is_void() => given.method("cast", []),
                Some(_) => Expr::call(
                    format!("{}::new", self.runtime("Local")),
                    [given.deref(Deref::Shared)],
                )
                .method("cast", []),
                None if ty.is_byte() => given.method("into", []),
                None => given,
            });
        }
        Expr::new(Kind::Closure(parameters.join(", ")), [Expr::new(Kind::Call, parts)])
    }
}
