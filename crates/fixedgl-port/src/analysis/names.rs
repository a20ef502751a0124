//! Gives everything a name in Rust's style that is unique where it must be.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use fixedgl_toolkits::__private::{POINTER_METHODS, field_name};
use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};

use crate::c::{Entity, FunctionId, Home, Item, Node, Op, Program, RecordId, Role, VariableId};

const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self Self static struct super trait true try type typeof unsafe unsized use \
    virtual where while yield _";
/// The names that generated code uses from the preludes, which nothing may shadow.
const IN_USE: &str = "Clone Copy Default Err Font Global NULL None Number Offset Ok Option Send \
    SharedArray Sized Some String Sync Vec Box Drop Result Iterator bool char f32 f64 \
    i8 i16 i32 i64 u8 u16 u32 u64 usize str drop size_of std core fixedgl_glut fixedgl_runtime \
    fixedgl_toolkits";

pub(crate) struct Names {
    entities: HashMap<Entity, String>,
    fields: HashMap<(RecordId, usize), String>,
    pub(crate) modules: Vec<String>,
    /// Every name outside a struct, so that the names of libraries can keep clear of them.
    taken: HashSet<String>,
    items: Scope,
}

/// The names in one scope.
#[derive(Clone, Default)]
pub(crate) struct Scope(HashSet<String>);

impl Scope {
    /// `wanted`, or a name like it, which neither this scope nor `is_outer` has.
    fn free(&self, wanted: &str, is_outer: impl Fn(&str) -> bool) -> String {
        let mut name: String =
            wanted.chars().filter(|it| it.is_ascii_alphanumeric() || *it == '_').collect();
        let is_camel = name.contains(|it: char| it.is_ascii_lowercase())
            && name.starts_with(|it: char| it.is_ascii_uppercase());
        if !name.starts_with(|letter: char| letter.is_ascii_alphabetic()) {
            name.insert(
                0,
                if name.contains(|it: char| it.is_ascii_uppercase()) { 'N' } else { 'n' },
            );
        }
        if name == "type" {
            name = "kind".into();
        }
        let is_reserved =
            |name: &str| KEYWORDS.split(' ').chain(IN_USE.split(' ')).any(|it| it == name);
        let joint = if is_camel { "" } else { "_" };
        let first = if is_reserved(&name) && !is_camel { format!("{name}_") } else { name.clone() };
        let mut candidates =
            [first].into_iter().chain((2..).map(|count| format!("{name}{joint}{count}")));
        candidates
            .find(|it| !is_reserved(it) && !self.0.contains(it) && !is_outer(it))
            .unwrap_or(name)
    }

    fn claim(&mut self, wanted: &str, is_outer: impl Fn(&str) -> bool) -> String {
        let name = self.free(wanted, is_outer);
        self.0.insert(name.clone());
        name
    }
}

/// Leaves a name alone if it has the style already, since splitting words is guesswork.
fn snake(name: &str) -> String {
    let is_fine = !name.contains(|it: char| it.is_uppercase())
        && !name.starts_with('_')
        && !name.contains("__");
    if is_fine { name.into() } else { with_dimensions_apart(name).to_snake_case() }
}

/// `draw3DScene` has the word `3D` in it.
fn with_dimensions_apart(name: &str) -> String {
    ["1", "2", "3", "4"]
        .iter()
        .fold(name.into(), |name, digit| name.replace(&format!("{digit}D"), &format!("_{digit}d_")))
}

fn shouting(name: &str) -> String {
    let is_fine = !name.contains(|it: char| it.is_lowercase()) && !name.starts_with('_');
    if is_fine { name.into() } else { with_dimensions_apart(name).to_shouty_snake_case() }
}

fn camel(name: &str) -> String {
    let name = name.strip_suffix("_t").unwrap_or(name).to_upper_camel_case();
    let is_all_capitals = name.len() > 2 && name.chars().all(|it| it.is_ascii_uppercase());
    match name.split_at_checked(1) {
        Some((first, rest)) if is_all_capitals => format!("{first}{}", rest.to_lowercase()),
        Some(_) => name,
        None => "Unnamed".into(),
    }
}

/// Tells an overload from the first of its name, by its parameters.
fn overload(program: &Program, function: FunctionId, name: &str) -> String {
    let parameters = program[function].parameters.iter().map(|&it| &program[it]);
    let parameters = Vec::from_iter(parameters.filter(|it| it.name != "this"));
    let classes = parameters.iter().filter_map(|it| it.ty.pointee().unwrap_or(&it.ty).record());
    let mut words = Vec::from_iter(classes.map(|it| snake(&program[it].name)));
    if words.is_empty() {
        words.extend(parameters.iter().map(|it| snake(&it.name)));
    }
    words.truncate(2);
    words.insert(0, name.into());
    words.retain(|it| !it.is_empty());
    words.dedup();
    if program.is_cpp { words.join("_") } else { name.into() }
}

impl Names {
    pub(crate) fn new(program: &Program) -> Self {
        let mut scope = Scope::default();
        program.code().for_each(|code| {
            code.walk(&mut |node| {
                if let Op::Routine(routine) = &node.op
                    && routine.home == Home::Prelude
                {
                    scope.0.insert(routine.name.clone());
                }
            })
        });
        scope.0.extend(["exit".to_owned()]);
        scope.0.extend(
            program.constants.iter().filter(|it| it.value.is_none()).map(|it| it.name.clone()),
        );

        let mut modules = Scope::default();
        modules.0.extend(["main", "lib", "bin"].map(String::from));
        let others =
            program.units.iter().skip(1).map(|unit| modules.claim(&snake(&unit.name), |_| false));
        let modules = ["main".to_owned()].into_iter().chain(others).collect();
        let mut names = Self {
            entities: HashMap::new(),
            fields: HashMap::new(),
            modules,
            taken: HashSet::new(),
            items: Scope::default(),
        };

        for (record, defined) in (0..).map(RecordId).zip(&program.records) {
            if defined.home.is_some() {
                scope.0.extend([defined.name.clone(), format!("{}Fields", defined.name)]);
                names.entities.insert(Entity::Record(record), defined.name.clone());
                let fields = defined.fields.iter().map(|field| field_name(&field.name));
                names.fields.extend((0..).map(|index| (record, index)).zip(fields));
            }
        }
        let items = program.units.iter().flat_map(|unit| &unit.items);
        let declared =
            items.filter_map(|item| if let Item::Entity(it) = item { Some(*it) } else { None });
        // Names that keep their spelling come first, so that a clash renames the others.
        let mut wanted: Vec<(Entity, &str, String)> = Vec::new();
        for entity in declared {
            let (name, style): (&str, fn(&str) -> String) = match entity {
                Entity::Constant(it) => (&program[it].name, shouting),
                Entity::Variable(it) => (&program[it].name, shouting),
                Entity::Function(it) if program.role(it).is_some() => continue,
                Entity::Function(it) => (&program[it].name, snake),
                Entity::Record(it) => (&program[it].name, camel),
                Entity::Alias(it) => (&program[it].name, camel),
                Entity::Macro(_) => continue,
            };
            wanted.push((entity, name, style(name)));
        }
        wanted.sort_by_key(|(_, name, styled)| name != styled);
        for (entity, _, styled) in wanted {
            let styled = match entity {
                Entity::Function(it) if scope.0.contains(&styled) => overload(program, it, &styled),
                _ => styled,
            };
            let name = scope.claim(&styled, |_| false);
            if let Entity::Record(record) = entity {
                scope.0.insert(format!("{name}Fields"));
                names.name_fields(program, record);
            }
            names.entities.insert(entity, name);
        }
        names.name_methods(program);
        for function in program.function_ids() {
            names.name_locals(program, function, &scope);
        }
        names.taken = names.entities.values().cloned().collect();
        names.items = scope;
        names
    }

    /// A method goes by its whole path. Of several constructors, the one with most parameters is `new`.
    fn name_methods(&mut self, program: &Program) {
        let mut methods = Vec::from_iter(&program.objects.members);
        let is_new = |it: FunctionId| program.role(it) == Some(Role::Constructor);
        methods.sort_by_key(|&(&it, _)| {
            (Reverse(is_new(it).then(|| program[it].parameters.len())), it)
        });
        let mut scopes: HashMap<RecordId, Scope> = HashMap::new();
        for (&function, member) in methods {
            let (scope, wanted) =
                (scopes.entry(member.class).or_default(), snake(&program[function].name));
            let wanted = match (scope.0.contains(&wanted), &program[function].parameters[..]) {
                _ if program.objects.operators.contains_key(&function) => {
                    format!("operator_{wanted}")
                }
                (true, []) if is_new(function) => "default".into(),
                (true, _) if is_new(function) => overload(program, function, "from"),
                (true, _) => overload(program, function, &wanted),
                // Through a lock, these would be the lock's own.
                _ if ["clone", "into", "borrow"].contains(&wanted.as_str()) => format!("{wanted}_"),
                _ => wanted,
            };
            let path = format!(
                "{}::{}",
                self.of(Entity::Record(member.class)),
                scope.claim(&wanted, |_| false)
            );
            self.entities.insert(Entity::Function(function), path);
        }
    }

    fn name_fields(&mut self, program: &Program, record: RecordId) {
        let mut scope = Scope::default();
        for (index, field) in program[record].fields.iter().enumerate() {
            let wanted = if field.name.is_empty() { "inner".into() } else { snake(&field.name) };
            self.fields.insert((record, index), scope.claim(&wanted, |_| false));
        }
    }

    /// Renames the fields that would clash as methods of a `Ptr`.
    pub(crate) fn make_room_for_accessors(&mut self, program: &Program, record: RecordId) {
        let keys = (0..program[record].fields.len()).map(|index| (record, index));
        let mut scope =
            Scope(keys.clone().filter_map(|key| self.fields.get(&key).cloned()).collect());
        for key in keys {
            if let Some(name) = self.fields.get_mut(&key)
                && POINTER_METHODS.split(' ').any(|it| it == name)
            {
                *name = scope.claim(&format!("{name}_"), |_| false);
            }
        }
    }

    fn name_locals(&mut self, program: &Program, function: FunctionId, items: &Scope) {
        // A local may share the name of a function that is not used here.
        let mut scope = Scope::default();
        let body = &program[function].body;
        body.walk(&mut |node| match &node.op {
            Op::Function(it) => scope.0.extend(self.entities.get(&Entity::Function(*it)).cloned()),
            Op::Routine(routine) => _ = scope.0.insert(routine.name.clone()),
            _ => {}
        });
        scope.0.insert("exit".into());
        for &parameter in &program[function].parameters {
            self.name_local(program, parameter, &mut scope, items);
        }
        self.name_in(program, body, &mut scope, items);
    }

    fn name_local(
        &mut self,
        program: &Program,
        variable: VariableId,
        scope: &mut Scope,
        items: &Scope,
    ) -> String {
        let name = match program[variable].lasts() {
            true => scope.claim(&shouting(&program[variable].name), |name| items.0.contains(name)),
            // Clippy rejects these as placeholder names.
            false => scope.claim(&snake(&program[variable].name), |name| {
                ["foo", "baz", "quux"].contains(&name)
            }),
        };
        self.entities.insert(Entity::Variable(variable), name.clone());
        name
    }

    /// No local hides another, so a `let` may move inwards freely.
    fn name_in(&mut self, program: &Program, node: &Node, scope: &mut Scope, items: &Scope) {
        let mut own = Vec::new();
        if let Op::Count(_, counter, _) | Op::EachByte(_, counter) = node.op {
            // A counter may hide the C variable that it stands for, which is not used in its loop.
            let hidden = program.counter_origins.get(&counter).filter(|&&it| !node.mentions(it));
            match hidden.and_then(|&it| self.entities.get(&Entity::Variable(it)).cloned()) {
                Some(name) => _ = self.entities.insert(Entity::Variable(counter), name),
                None => own.push(self.name_local(program, counter, scope, items)),
            }
        }
        let mut declared: Vec<VariableId> = Vec::new();
        for (at, part) in node.parts.iter().enumerate() {
            if let Op::Declare(variable) = part.op
                && !self.entities.contains_key(&Entity::Variable(variable))
            {
                // An earlier local of this block frees its name after its last use.
                let is_done = |&it: &VariableId| {
                    program[it].name == program[variable].name
                        && !node.parts[at..].iter().any(|part| part.mentions(it))
                };
                for earlier in declared.extract_if(.., |it| is_done(it)) {
                    scope.0.remove(self.of(Entity::Variable(earlier)));
                }
                let name = self.name_local(program, variable, scope, items);
                if !program[variable].lasts() {
                    own.push(name);
                    declared.push(variable);
                }
            }
            self.name_in(program, part, scope, items);
        }
        own.iter().for_each(|name| _ = scope.0.remove(name));
    }

    pub(crate) fn of(&self, entity: Entity) -> &str {
        self.entities.get(&entity).map_or("unnamed", String::as_str)
    }

    pub(crate) fn of_field(&self, record: RecordId, index: usize) -> &str {
        self.fields.get(&(record, index)).map_or("unnamed", String::as_str)
    }

    /// Whether a local of this name would hide something.
    pub(crate) fn is_item(&self, name: &str) -> bool {
        self.items.0.contains(name)
    }

    pub(crate) fn is_taken(&self, name: &str) -> bool {
        self.taken.contains(name)
    }
}

/// A name for a new local that no other in the function has.
pub(crate) fn new_local(wanted: &str, is_taken: impl Fn(&str) -> bool) -> String {
    Scope::default().free(&snake(wanted), is_taken)
}
