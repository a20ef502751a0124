//! `glu.h`, `glut.h` and `glew.h`.

use heck::ToUpperCamelCase;

use super::lines::{constant, exported, filled};
use crate::library::{gl, prototype, toolkit_lines};

pub(super) fn glu_h() -> String {
    use fixedgl_glu::__private::{CALLBACKS, ENUMS};
    let template = include_str!("templates/glu.h");
    let constants = ENUMS.iter().chain(CALLBACKS).map(|&(name, it)| constant(name, it.into()));
    // Rust gives GLU's error codes the type of its other constants, and C does not.
    let declared = declarations("glu.h", template).map(|it| it.replace("GLenum glu", "GLint glu"));
    filled(template, [("DECLARATIONS", declared.chain(constants).collect())])
}

pub(super) fn glut_h() -> String {
    let template = include_str!("templates/glut.h");
    let constants = fixedgl_glut::__private::CONSTANTS.iter();
    let constants = constants.map(|&(name, _, value)| constant(name, value));
    let declared: Vec<_> = declarations("glut.h", template).chain(constants).collect();
    let all = declared.iter().map(String::as_str).chain(template.lines());
    let ucall_forms = all.filter_map(ucall_form).collect();
    let fonts = || toolkit_lines("glut.h").filter_map(font);
    let numbered = |(number, name)| format!("#define {name} ((void *){number})");
    let by_address = |name: &str| {
        let symbol = name.to_upper_camel_case().replacen('G', "g", 1);
        format!("extern void *{symbol};\n#define {name} ((void *)&{symbol})")
    };
    filled(
        template,
        [
            ("DECLARATIONS", declared),
            ("UCALL_FORMS", ucall_forms),
            ("FONT_NUMBERS", fonts().enumerate().map(numbered).collect()),
            ("FONT_SYMBOLS", fonts().map(by_address).collect()),
        ],
    )
}

/// A `GL/glew.h` that needs no GLEW, and answers as a port's does. It is not for installing.
pub fn glew_stand_in() -> String {
    let generated = gl::generated_lines("glew.h");
    let macros = declarations("glew.h", "").filter(|line| line.starts_with('#'));
    let macros = macros.chain(generated.lines().map(String::from));
    filled(include_str!("templates/glew.h"), [("DECLARATIONS", macros.collect())])
}

/// The lines of the translator's header, but for the names that the template has a line for.
fn declarations<'a>(header: &'static str, template: &'a str) -> impl Iterator<Item = String> + 'a {
    let is_declaration = |line: &&str| {
        ["FIXEDGL_API", "typedef", "#define GL"].iter().any(|it| line.starts_with(it))
    };
    let own: Vec<_> = template.lines().filter(is_declaration).filter_map(declared_by).collect();
    toolkit_lines(header).filter(|line| font(line).is_none()).filter_map(move |line| {
        let code = line.split(" //: ").next()?;
        declared_by(code).filter(|name| !own.contains(name))?;
        Some(match code.starts_with('#') || code.starts_with("typedef") {
            true => code.into(),
            false => exported(&prototype::plain(code)),
        })
    })
}

/// The name of the macro, type or function on a line.
fn declared_by(line: &str) -> Option<&str> {
    if let Some(definition) = line.strip_prefix("#define ") {
        return definition.split([' ', '(']).next();
    }
    let line = line.strip_suffix(';')?;
    match line.strip_prefix("typedef ").map(|rest| rest.split_once("(*")) {
        Some(Some((_, rest))) => rest.split(')').next(),
        _ => line.split('(').next()?.rsplit([' ', '*']).next(),
    }
}

/// The name of the font that a line defines.
fn font(line: &str) -> Option<&str> {
    line.split_once(" //: void * = ").map(|(_, name)| name)
}

/// For a GLUT function that takes a callback, the one that also takes a pointer for it.
fn ucall_form(prototype: &str) -> Option<String> {
    let name = declared_by(prototype).filter(|name| name.starts_with("glut"))?;
    let (before, rest) = prototype.strip_suffix(");")?.split_once("(*)(")?;
    let (parameters, after) = rest.split_once(')')?;
    let parameters = if parameters == "void" { String::new() } else { format!("{parameters}, ") };
    let before = before.replacen(name, &format!("{name}Ucall"), 1);
    Some(format!("{before}(*)({parameters}void *){after}, void *);"))
}
