//! GLM's vectors, matrices and quaternions, as glam's.

use super::values::size;
use crate::c::{Builtin, Int, Node, Number, Op, Passing, Type};
use crate::read::reader::{Reader, unsupported};

fn call(pattern: &str, arguments: impl IntoIterator<Item = Node>, result: &Type) -> Node {
    Node::pattern(
        pattern,
        "pure",
        arguments.into_iter().map(|it| (it, Passing::Value)),
        result.clone(),
    )
}

/// `Self::name($0, $1, ..)`
fn associated(name: &str, arguments: Vec<Node>, result: &Type) -> Node {
    let holes: Vec<String> = (0..arguments.len()).map(|index| format!("${index}")).collect();
    call(&format!("Self::{name}({})", holes.join(", ")), arguments, result)
}

impl Reader<'_> {
    /// The type that clang spells like `glm::vec<3, float>`.
    pub(super) fn glm_type(&mut self, name: &str) -> Option<Type> {
        let (kind, arguments) = name.strip_prefix("glm::")?.strip_suffix('>')?.split_once('<')?;
        let (count, scalar) = arguments.split_once(", ").unwrap_or(("4", arguments));
        let scalar = match scalar {
            "float" => Type::F32,
            "double" => Type::F64,
            "int" => Type::INT,
            _ => Int::U32.into(),
        };
        Some(self.glam(kind, count.parse().ok()?, &scalar))
    }

    fn glam(&mut self, kind: &str, count: usize, scalar: &Type) -> Type {
        let prefix = [(Type::F64, "D"), (Type::INT, "I"), (Int::U32.into(), "U")];
        let prefix = prefix.iter().find(|it| it.0 == *scalar).map_or("", |it| it.1);
        let (name, builtin, fields, numbers) = match kind {
            "vec" => (
                format!("{prefix}Vec{count}"),
                Builtin::Components,
                vec![("components", scalar.array(count))],
                count,
            ),
            "mat" => {
                let columns = self.glam("vec", count, scalar).array(count);
                let fields =
                    vec![("columns", columns), ("components", scalar.array(count * count))];
                (format!("{prefix}Mat{count}"), Builtin::Matrix, fields, count * count)
            }
            _ => (
                format!("{prefix}Quat"),
                Builtin::Quaternion,
                ["x", "y", "z", "w"].map(|it| (it, scalar.clone())).into(),
                4,
            ),
        };
        let each = self.program.size_of(scalar);
        let ty = self.library_record(&name, builtin, fields, (numbers * each, each));
        if let Some(record) = ty.record() {
            self.program[record].home = Some(format!("fixedgl_glut::glam::{name}").into());
        }
        ty
    }

    /// The type of a vector's components or of a matrix's columns, and how many there are.
    fn parts(&self, ty: &Type) -> Option<(Type, usize)> {
        matches!(self.program.builtin(ty)?, Builtin::Components | Builtin::Matrix).then_some(())?;
        let all = &self.program[ty.record()?].fields[0].ty;
        Some((all.element()?.clone(), all.length()?))
    }

    pub(super) fn column_type(&self, ty: &Type) -> Option<Type> {
        self.parts(ty).map(|it| it.0).filter(|it| !it.is_number())
    }

    fn part(&self, whole: &Node, index: usize) -> Node {
        whole
            .ty
            .record()
            .map_or(whole.clone(), |it| self.program.field(whole.clone(), it, 0).index(size(index)))
    }

    pub(super) fn glm_member(&self, object: &Node, name: &str) -> Option<Node> {
        let record = self.parts(&object.ty).and(object.ty.record())?;
        let last = self.program[record].fields.len() - 1;
        Some(match name {
            "__columns" => self.program.field(object.clone(), record, 0),
            "__items" => self.program.field(object.clone(), record, last),
            _ => match ["xyzw", "rgba", "stpq"]
                .iter()
                .find_map(|set| set.find(name))
                .filter(|_| name.len() == 1)
            {
                Some(index) => self.part(object, index),
                // The step into a member with no name.
                None => object.clone(),
            },
        })
    }

    /// `&m[0][0]` points to all of a matrix's numbers.
    pub(super) fn glm_address(&self, place: &Node) -> Option<Node> {
        let (Op::Index, [components, row]) = place.shape() else { return None };
        let (Op::Index, [columns, column]) = components.parts.first()?.shape() else { return None };
        let matrix = columns
            .parts
            .first()
            .filter(|it| self.program.builtin(&it.ty) == Some(Builtin::Matrix))?;
        (row.is_zero() && column.is_zero())
            .then(|| self.glm_member(matrix, "__items").map(Node::decayed))?
    }

    /// `(float *) &m`
    pub(super) fn glm_cast(&self, pointer: &Node, ty: &Type) -> Option<Node> {
        let whole = Some(pointer).filter(|it| it.op == Op::Address)?.clone().pointee();
        let is_in_array = whole.op == Op::Index;
        Some(self.glm_member(&whole, "__items")?.decayed())
            .filter(|it| it.ty == *ty && !is_in_array)
    }

    /// What one of GLM's constructors makes of its arguments.
    pub(super) fn glm_value(&mut self, ty: &Type, given: Vec<Node>) -> Node {
        let span = given.first().map(Node::place_in_source).unwrap_or_default();
        let value = self.parts(ty).and_then(|(part, count)| {
            match given.iter().find_map(Node::first_todo) {
                Some(todo) => Some(Node { ty: ty.clone(), ..todo.clone() }),
                None if part.is_number() => self.vector_value(ty, &part, count, given),
                None => self.matrix_value(ty, &part, count, given),
            }
        });
        value.unwrap_or_else(|| unsupported(span, "this constructor of GLM's", ty.clone()))
    }

    fn vector_value(
        &mut self,
        ty: &Type,
        scalar: &Type,
        count: usize,
        mut given: Vec<Node>,
    ) -> Option<Node> {
        let first = self.parts(&given.first()?.ty);
        let rest_is_numbers = given[1..].iter().all(|it| it.ty.is_number());
        match (&first, given.len()) {
            (None, 1) if given[0].is_zero() => return Some(Node::zero(ty)),
            (None, 1) => {
                return Some(associated("splat", vec![given.remove(0).converted(scalar)], ty));
            }
            // A longer vector is cut short, and a shorter one extended.
            (Some((own, length)), _) if rest_is_numbers && own.is_number() => {
                let mut value = given.remove(0);
                if own != scalar {
                    let alike = self.glam("vec", *length, scalar);
                    value = call(
                        &format!("$0.as_{}()", self.program[alike.record()?].name.to_lowercase()),
                        [value],
                        &alike,
                    );
                }
                for length in (count..*length).rev() {
                    value = call("$0.truncate()", [value], &self.glam("vec", length, scalar));
                }
                for (length, more) in (length + 1..).zip(given) {
                    value = call(
                        "$0.extend($1)",
                        [value, more.converted(scalar)],
                        &self.glam("vec", length, scalar),
                    );
                }
                return (value.ty == *ty).then_some(value);
            }
            _ => {}
        }
        let (mut before, mut numbers) = (Vec::new(), Vec::new());
        for value in given {
            let Some((_, length)) = self.parts(&value.ty) else {
                numbers.push(value.converted(scalar));
                continue;
            };
            let value = self.steady(value, "part", &mut before);
            numbers.extend((0..length).map(|index| self.part(&value, index).converted(scalar)));
        }
        (numbers.len() == count).then(|| Node::after(before, associated("new", numbers, ty)))
    }

    fn matrix_value(
        &mut self,
        ty: &Type,
        column: &Type,
        count: usize,
        mut given: Vec<Node>,
    ) -> Option<Node> {
        let scalar = self.parts(column)?.0;
        let (first, is_one) = (
            self.parts(&given.first()?.ty),
            given[0].constant().is_some_and(|it| it == Number::Int(1) || it == Number::Float(1.0)),
        );
        Some(match (first, given.len()) {
            (None, 1) if is_one => call("Self::IDENTITY", [], ty),
            (None, 1) if given[0].is_zero() => Node::zero(ty),
            (None, 1) => {
                let diagonal = self.vector_value(column, &scalar, count, given)?;
                associated("from_diagonal", vec![diagonal], ty)
            }
            (None, listed) if listed == count * count => {
                let numbers: Vec<Node> =
                    given.into_iter().map(|it| it.converted(&scalar)).collect();
                let list = Node::new(Op::List, numbers, scalar.array(listed));
                call("Self::from_cols_array(&$0)", [list], ty)
            }
            (Some((own, length)), 1) => {
                let mut value = given.remove(0);
                if self.parts(&own)?.0 != scalar {
                    let alike = self.glam("mat", length, &scalar);
                    value = call(
                        &format!("$0.as_{}()", self.program[alike.record()?].name.to_lowercase()),
                        [value],
                        &alike,
                    );
                }
                match length.abs_diff(count) {
                    0 => value,
                    1 => associated(&format!("from_mat{length}"), vec![value], ty),
                    _ => return None,
                }
            }
            (Some(_), listed) if listed == count => {
                let columns =
                    given.into_iter().map(|it| self.vector_value(column, &scalar, count, vec![it]));
                associated("from_cols", columns.collect::<Option<_>>()?, ty)
            }
            _ => return None,
        })
    }
}
