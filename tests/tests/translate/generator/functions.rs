//! The file: its globals, its functions, and the calls between them.

use super::Generator;
use super::effects::assignment;
use super::scope::{LENGTH, Role, Scope, Shape, Variable};
use super::statements::{indented, print};
use super::types::Type;
use super::value::{ASSIGNMENT, POSTFIX, Value};

/// The most statements that one call site may cause to run. It keeps the output short.
const MOST_COST: u32 = 400;

#[derive(Clone)]
pub(super) struct Function {
    name: String,
    parameters: Vec<Shape>,
    returns: Option<Type>,
    /// Changes only its own locals, so a call may stand anywhere.
    is_pure: bool,
    cost: u32,
}

impl Generator {
    pub(super) fn file(&mut self) -> String {
        let fields: String =
            self.fields.iter().enumerate().map(|(i, ty)| format!(" {} m{i};", ty.name())).collect();
        let mut text =
            format!("#include <math.h>\n#include <stdio.h>\n\nstruct record {{{fields} }};\n\n");

        let mut shapes: Vec<_> = (0..6).map(|_| Shape::Scalar(Type::any(&mut self.rng))).collect();
        shapes.extend([Shape::Scalar(self.pointee), Shape::Array(self.pointee), Shape::Record]);
        shapes.push(Shape::Grid(Type::any(&mut self.rng)));
        for shape in shapes {
            text += &format!("static {}", self.definition("g", shape, Role::Shared));
        }
        let report = indented(&self.print_variables(0));
        text += &format!("\nstatic void report(void)\n{{\n{report}}}\n");

        for is_pure in [true, false, self.rng.bool(), false] {
            text += &self.function(is_pure);
        }
        text + &self.main()
    }

    /// A call that gives a number, if some function is cheap enough here.
    pub(super) fn call(&mut self, must_be_pure: bool, depth: u32) -> Option<Value> {
        let repeats = self.scope.repeats;
        let suits = |it: &&Function| it.is_pure == must_be_pure && it.cost * repeats <= MOST_COST;
        let callable: Vec<_> = self.functions.iter().filter(suits).cloned().collect();
        let function = self.rng.choice(callable)?;
        self.scope.cost += function.cost * repeats;
        let call = self.call_of(&function, depth);
        if must_be_pure {
            return Some(call);
        }
        // The callee cannot reach a private variable, so it does not matter which side comes first.
        let variable = self.variable(|it| it.role == Role::Private);
        let place = self.fixed_place(&variable);
        Some(assignment(&place, "", &self.fitted(call, place.ty)))
    }

    fn call_of(&mut self, function: &Function, depth: u32) -> Value {
        let mut arguments: Vec<String> = Vec::new();
        for (index, &shape) in function.parameters.iter().enumerate() {
            let twin = function.parameters[..index].iter().position(|&it| it == shape);
            arguments.push(match twin {
                Some(twin) if !matches!(shape, Shape::Scalar(_)) && self.one_in(2) => {
                    arguments[twin].clone()
                }
                _ => self.argument(shape, depth),
            });
        }
        let text = format!("{}({})", function.name, arguments.join(", "));
        match function.returns {
            Some(ty) => Value::of_type(ty, POSTFIX, text),
            None => Value { text: format!("({text}, 1)"), ..Value::int(1) },
        }
    }

    pub(super) fn argument(&mut self, shape: Shape, depth: u32) -> String {
        match shape {
            Shape::Scalar(ty) => self.storable(ty, depth).operand(ASSIGNMENT),
            Shape::Pointer(_) => self.address(),
            Shape::Array(_) | Shape::Grid(_) => self.variable(|it| it.shape == shape).name,
            Shape::Record | Shape::RecordPointer => {
                let record =
                    self.variable(|it| matches!(it.shape, Shape::Record | Shape::RecordPointer));
                let operator = match (record.shape, shape) {
                    (Shape::Record, Shape::RecordPointer) => "&",
                    (Shape::RecordPointer, Shape::Record) => "*",
                    _ => "",
                };
                format!("{operator}{}", record.name)
            }
        }
    }

    fn function(&mut self, is_pure: bool) -> String {
        let globals = self.scope.clone();
        let returns = (is_pure || !self.one_in(3)).then(|| Type::any(&mut self.rng));
        self.scope = Scope { is_pure, returns, repeats: 1, ..globals.clone() };

        let pointer = Shape::Pointer(self.pointee);
        let indirect =
            [pointer, pointer, pointer, Shape::Array(self.pointee), Shape::RecordPointer];
        let mut parameters = Vec::new();
        for _ in 0..self.rng.u32(2..=4) {
            let (shape, role) = match self.rng.u32(..8) {
                0 => (Shape::Record, Role::Local),
                1..=3 => (Shape::Scalar(Type::any(&mut self.rng)), Role::Private),
                _ => (self.pick(&indirect), Role::Shared),
            };
            parameters.push(self.declare("p", shape, role));
        }
        let body = self.body(globals.variables.len(), if is_pure { 3 } else { 7 });

        let name = self.fresh_name("f");
        let list: Vec<_> = parameters.iter().map(Variable::declaration).collect();
        let result = returns.map_or("void", Type::name);
        let text = format!("\nstatic {result} {name}({})\n{{\n{body}}}\n", list.join(", "));
        let parameters = parameters.iter().map(|it| it.shape).collect();
        self.functions.push(Function { name, parameters, returns, is_pure, cost: self.scope.cost });
        self.scope = globals;
        text
    }

    fn body(&mut self, globals: usize, length: u32) -> String {
        let mut lines = self.locals();
        let statements = self.statements(length, 3);
        for counter in self.scope.variables.iter().filter(|it| it.role == Role::Counter) {
            lines += &format!("{} = 0;\n", counter.declaration());
        }
        lines += &statements;
        if !self.scope.is_pure {
            lines += &self.print_variables(globals);
        }
        if self.scope.returns.is_some() {
            lines += &self.return_statement();
        }
        indented(&lines)
    }

    /// Calls every function, so that none goes untested.
    fn main(&mut self) -> String {
        self.scope.repeats = 1;
        let globals = self.scope.variables.len();
        let mut lines = self.locals();
        for function in [self.functions.clone(), self.functions.clone()].concat() {
            let call = self.sequenced(|this| this.call_of(&function, 1));
            lines += &print(&function.name, &[call]);
            if !function.is_pure {
                lines += "report();\n";
            }
        }
        lines += &self.print_variables(globals);
        format!("\nint main(void)\n{{\n{}    return 0;\n}}\n", indented(&lines))
    }

    /// All at the top, so that no jump passes an initialiser.
    fn locals(&mut self) -> String {
        let mut lines = String::new();
        // One more than an expression reserves.
        for _ in 0..3 {
            let ty = Type::any(&mut self.rng);
            lines += &self.definition("v", Shape::Scalar(ty), Role::Private);
        }
        let ty = Type::any(&mut self.rng);
        let shape =
            self.pick(&[Shape::Scalar(self.pointee), Shape::Array(self.pointee), Shape::Array(ty)]);
        lines += &self.definition("v", shape, Role::Local);
        lines += &self.definition("v", Shape::Record, Role::Local);
        lines + &self.definition("v", Shape::Pointer(self.pointee), Role::Shared)
    }

    fn definition(&mut self, prefix: &str, shape: Shape, role: Role) -> String {
        let row = |ty| vec![ty; LENGTH.into()];
        let initialiser = match shape {
            Shape::Scalar(ty) => self.initial_value(ty),
            Shape::Array(ty) => self.initial_values(&row(ty)),
            Shape::Grid(ty) => {
                format!("{{{}, {}}}", self.initial_values(&row(ty)), self.initial_values(&row(ty)))
            }
            Shape::Record => self.initial_values(&self.fields.clone()),
            Shape::Pointer(_) | Shape::RecordPointer => self.argument(shape, 0),
        };
        format!("{} = {initialiser};\n", self.declare(prefix, shape, role).declaration())
    }

    fn initial_values(&mut self, types: &[Type]) -> String {
        let given = types.len() - usize::from(self.one_in(4));
        let values: Vec<_> = types[..given].iter().map(|&ty| self.initial_value(ty)).collect();
        format!("{{{}}}", values.join(", "))
    }

    fn initial_value(&mut self, ty: Type) -> String {
        loop {
            let constant = self.constant();
            if ty.holds(constant.bounds) || !(ty.is_float() || constant.ty.is_float()) {
                return constant.text;
            }
        }
    }

    fn print_variables(&self, first: usize) -> String {
        let variables = self.scope.variables[first..].iter().filter(|it| it.role != Role::Counter);
        variables.map(|it| print(&it.name, &it.places(&self.fields))).collect()
    }
}
