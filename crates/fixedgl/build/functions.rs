//! Writes the functions of one entry point.

use crate::parameter::{Form, Forms, Parameter, rust_type};
use crate::registry::Registry;
use crate::table::Entry;

/// The safe function: generic, and only converts its arguments.
pub(crate) fn safe(entry: &Entry, doc: &str) -> String {
    let name = &entry.name;
    let (declared, passed) = signature(entry, |forms| forms.safe);
    let Returns { safe: [returns, convert], .. } = returns(entry);
    let generics = if returns.contains("<T>") { "<T: bytemuck::Pod>" } else { "" };
    let check = data_check(entry).unwrap_or_default();
    let aliases: String =
        entry.aliases.iter().map(|alias| format!("pub use {name} as {alias};\n")).collect();
    format!(
        "{doc}#[inline]\n#[track_caller]\npub fn {name}{generics}({declared}){returns} {{\n    \
         {check}calls::{name}({passed}){convert}\n}}\n{aliases}\n"
    )
}

/// Holds the Rust type behind a `void *` against the type that the call reads it as.
fn data_check(entry: &Entry) -> Option<String> {
    let (name, parameters) = (&entry.name, &entry.command.parameters);
    let data = parameters.iter().find(|p| p.forms().safe.declared.contains("Data"))?.name();
    let kind = match data.as_str() {
        _ if parameters.iter().any(|p| p.c_name == "type") => "kind.to()",
        "bitmap" | "mask" => "GL_UNSIGNED_BYTE",
        _ if name == "glInterleavedArrays" => "GL_FLOAT",
        _ => return None,
    };
    Some(format!("check_data_type({name:?}, &{data}, {kind});\n    "))
}

/// The function with C's signature.
pub(crate) fn raw(entry: &Entry) -> String {
    let name = &entry.name;
    let (declared, passed) = signature(entry, |forms| forms.raw);
    let Returns { raw: [returns, convert], .. } = returns(entry);
    format!(
        "/// [`{name}`](crate::gl::{name}), with C's signature.\n\
         #[inline(always)]\n#[track_caller]\npub unsafe fn {name}({declared}){returns} {{\n    \
         calls::{name}({passed}){convert}\n}}\n\n"
    )
}

/// What both call: it records, checks, runs and reports.
pub(crate) fn call(entry: &Entry) -> String {
    let Entry { name, command, .. } = entry;
    let parameters = &command.parameters;
    let declared = join(parameters, |p| format!("{}: {}", p.name(), p.forms().shared));
    let described = join(parameters, |p| format!("({:?}, Style::{})", p.c_name, p.style()));
    let arguments = join(parameters, |p| format!("&{}", p.name()));
    let trackers: String = parameters
        .iter()
        .filter_map(|p| {
            Some(format!("let {0} = &{1}::new({0});\n    ", p.name(), p.forms().tracker?))
        })
        .collect();
    let (returns, body) = (returns(entry).shared, body(entry));
    let (fast, function) = match entry.route {
        "per-vertex" => (fast_path(entry, &declared), format!("{name}_slowly")),
        _ => (String::new(), name.clone()),
    };
    format!(
        "{fast}#[inline(never)]\n#[track_caller]\npub(crate) fn {function}({declared}){returns} {{\n    \
         static SIGNATURE: Signature = Signature {{ name: {name:?}, parameters: &[{described}] }};\n    \
         let site = Site::here(&SIGNATURE);\n    \
         {trackers}match run(|machine| {{\n        {body}\n    }}) {{\n        \
         Outcome::Quiet(value) => value,\n        \
         Outcome::Notable(result) => conclude(site, &[{arguments}], result),\n    }}\n}}\n\n"
    )
}

fn fast_path(entry: &Entry, declared: &str) -> String {
    let name = &entry.name;
    let passed = join(&entry.command.parameters, Parameter::name);
    let numbers = match entry.command.parameters.as_slice() {
        [only] if only.is_pointer() => format!("{passed}.peek::<{}>()", only.length.unwrap_or(1)),
        _ => format!("Some([{passed}])"),
    };
    let attempt = entry.operation.replacen("machine.", "fast::", 1);
    // The slow path is rare only for calls that take numbers.
    let (attempt, rarity) = match attempt.replace("[*]", "numbers") {
        same if same == attempt => (same, ""),
        with_numbers => (format!("{numbers}.is_some_and(|numbers| {with_numbers})"), "#[cold]\n"),
    };
    format!(
        "#[inline(always)]\n#[track_caller]\npub(crate) fn {name}({declared}) {{\n    \
         if !{attempt} {{\n        {name}_slowly({passed});\n    }}\n}}\n\n{rarity}"
    )
}

fn body(entry: &Entry) -> String {
    let operation = expand(entry);
    let check =
        if entry.route.ends_with("+inside") { "" } else { "machine.outside_primitive()?; " };
    match entry.route {
        "geometry" | "per-vertex" => operation,
        "at-once" => format!("{check}{operation}"),
        "listed" | "listed+inside" => listed(&operation, check, "", "None"),
        "listed-proxy" => listed(&operation, check, " && !is_proxy(target)", "None"),
        "setting" => listed(&operation, check, "", &setting(&operation)),
        route => panic!("{}: unknown route `{route}`", entry.name),
    }
}

/// Works the arguments out once, so that a list can keep them.
fn listed(operation: &str, check: &str, condition: &str, setting: &str) -> String {
    let (method, arguments) = operation.split_once('(').expect("a method call");
    let (mut bound, mut kept, mut passed) = (String::new(), String::new(), String::new());
    for (index, argument) in split(&arguments[..arguments.len() - 1]).into_iter().enumerate() {
        let value = argument.trim_start_matches('&');
        bound += &format!("let a{index} = {value}; ");
        if value == argument {
            passed += &format!("a{index}, ");
        } else {
            kept += &format!("let a{index} = a{index}.keep()?; ");
            passed += &format!("&a{index}, ");
        }
    }
    let perform = format!("{check}{method}({passed})");
    format!(
        "{bound}\n        if machine.is_recording(){condition} {{\n            \
         {kept}machine.record_call(site, {setting}, Box::new(move |machine| {{ {perform} }}))?;\n            \
         if !machine.is_executing() {{ return Ok(()); }}\n        }}\n        {perform}"
    )
}

/// The `Setting` of an operation whose arguments [`listed`] has worked out.
fn setting(operation: &str) -> String {
    let (method, arguments) = operation.split_once('(').expect("a method call");
    let (chooser, value) = match split(&arguments[..arguments.len() - 1]).len() {
        1 => ("0", "a0"),
        2 => ("a0", "a1"),
        _ => panic!("{operation}: a setting has one argument or two"),
    };
    format!("Some(Setting::Variable(({method:?}, {chooser}), {value}.bits()))")
}

/// Replaces the table's `[*]` and `*`.
fn expand(entry: &Entry) -> String {
    let parameters = &entry.command.parameters;
    let numbers = match parameters.iter().find(|p| p.is_pointer()) {
        Some(p) => format!("{}.array::<{}>()?", p.name(), p.length.unwrap_or(1)),
        None => {
            let numbers = parameters.iter().filter(|p| p.c_type != "GLenum");
            format!("[{}]", join(numbers, Parameter::name))
        }
    };
    let all = format!("({})", join(parameters, Parameter::name));
    entry.operation.replace("[*]", &numbers).replace("(*)", &all)
}

/// Splits at the commas that no bracket encloses.
fn split(arguments: &str) -> Vec<&str> {
    let mut depth = 0;
    let pieces = arguments.split(|letter| {
        depth += i32::from("([".contains(letter)) - i32::from(")]".contains(letter));
        letter == ',' && depth == 0
    });
    pieces.map(str::trim).filter(|piece| !piece.is_empty()).collect()
}

/// The macros from which the C ABI makes its exports, and the command its replay.
pub(crate) fn exports(entries: &[Entry], registry: &Registry) -> String {
    let mut foreign: Vec<&str> = registry.commands.keys().map(String::as_str).collect();
    let mut rows = String::new();
    for entry in entries {
        let declared = signature(entry, |forms| forms.raw).0;
        let Returns { raw: [returns, _], .. } = returns(entry);
        let returns = if returns.is_empty() { " -> ()" } else { &returns };
        for exported in [&entry.name].into_iter().chain(&entry.aliases) {
            rows += &format!("{exported} => {}({declared}){returns};\n", entry.name);
            foreign.retain(|name| name != exported);
        }
    }
    let define = |name: &str, rows: &str| {
        format!(
            "#[doc(hidden)]\n#[macro_export]\nmacro_rules! {name} {{\n\
             ($callback:ident) => {{ $callback! {{\n{rows}\n}} }};\n}}\n"
        )
    };
    define("for_each_entry_point", &rows)
        + &define("for_each_foreign_command", &foreign.join("\n"))
        + &define(
            "for_each_replayed_command",
            &entries.iter().filter_map(replayed).collect::<String>(),
        )
}

/// The row from which the command makes a call out of a trace's line, if it needs only inputs.
fn replayed(entry: &Entry) -> Option<String> {
    let kinds: Option<Vec<_>> = entry.command.parameters.iter().map(Parameter::replayed).collect();
    let kinds = kinds.filter(|_| entry.command.returns == "void")?;
    Some(format!("{}({})\n", entry.name, kinds.join(" ")))
}

/// For each public function, its return type and what turns the shared call's result into it.
struct Returns {
    safe: [String; 2],
    raw: [String; 2],
    shared: String,
}

fn returns(entry: &Entry) -> Returns {
    let (safe, raw, shared) = match entry.command.returns.as_str() {
        "void" => (["", ""], ["", ""], ""),
        "GLboolean" => (["bool", ""], ["u8", ".into()"], "bool"),
        "const GLubyte *" => (
            ["&'static str", ".and_then(|text| text.to_str().ok()).unwrap_or_default()"],
            ["*const u8", ".map_or(std::ptr::null(), |text| text.as_ptr().cast())"],
            "Option<&'static CStr>",
        ),
        "void *" => (
            ["Option<SharedArray<T>>", ".map(SharedArray::over)"],
            [
                "*mut ::core::ffi::c_void",
                ".map_or(std::ptr::null_mut(), |store| store.address().cast())",
            ],
            "Option<SharedBytes>",
        ),
        number => ([rust_type(number), ""], [rust_type(number), ""], rust_type(number)),
    };
    let arrow = |name: &str| if name.is_empty() { String::new() } else { format!(" -> {name}") };
    Returns {
        safe: [arrow(safe[0]), safe[1].into()],
        raw: [arrow(raw[0]), raw[1].into()],
        shared: arrow(shared),
    }
}

/// A public function's parameter list, and the arguments that it passes on.
fn signature(entry: &Entry, form: fn(Forms) -> Form) -> (String, String) {
    let parameters = &entry.command.parameters;
    (
        join(parameters, |p| format!("{}: {}", p.name(), form(p.forms()).declared)),
        join(parameters, |p| form(p.forms()).passed),
    )
}

fn join<'a>(
    parameters: impl IntoIterator<Item = &'a Parameter>,
    text: impl Fn(&Parameter) -> String,
) -> String {
    parameters.into_iter().map(text).collect::<Vec<_>>().join(", ")
}
