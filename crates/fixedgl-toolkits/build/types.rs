//! Typedefs, structs and unions.

use std::collections::{HashMap, HashSet};

use crate::lines::items;
use crate::naming::field_name;

/// Each of Rust's types, and its names in C. The translator is given the first.
const BUILT_IN: [(&str, &str); 12] = [
    ("i8", "signed char,int8_t,GLbyte"),
    ("u8", "unsigned char,char,uint8_t,GLubyte,GLboolean"),
    ("i16", "short,int16_t,GLshort"),
    ("u16", "unsigned short,uint16_t,GLushort"),
    ("i32", "int,int32_t,GLint,GLsizei"),
    ("u32", "unsigned,unsigned int,uint32_t,GLuint,GLenum"),
    ("i64", "long,long long,int64_t,intptr_t"),
    ("u64", "unsigned long,unsigned long long,uint64_t,uintptr_t"),
    ("usize", "size_t"),
    ("f32", "float,GLfloat"),
    ("f64", "double,GLdouble"),
    (VOID, "void"),
];
const VOID: &str = "::fixedgl_runtime::Void";
const ALLOW: &str = "#[allow(missing_docs, nonstandard_style, clippy::upper_case_acronyms, clippy::type_complexity)]";

#[derive(Default)]
pub(crate) struct Types {
    /// The Rust of each typedef and tag.
    known: HashMap<String, String>,
    /// The types that programs never look into, and the pointers to them.
    opaque: HashSet<String>,
    /// The tags and typedefs whose names ports keep, each with its name in Rust.
    pub(crate) exported: Vec<(String, String)>,
}

pub(crate) fn in_c(primitive: &str) -> &'static str {
    let found = BUILT_IN.iter().find(|(rust, _)| *rust == primitive);
    found.and_then(|(_, names)| names.split(',').next()).expect("a type of number")
}

/// Parts `const unsigned char *a, b` into `unsigned char` and `*a, b`.
pub(crate) fn split_base(text: &str) -> (String, &str) {
    let (mut words, mut rest) = (Vec::new(), text.trim());
    loop {
        let end = rest.find(|it: char| !it.is_alphanumeric() && it != '_').unwrap_or(rest.len());
        match &rest[..end] {
            "const" | "struct" | "union" => {}
            word @ ("unsigned" | "signed" | "long" | "short" | "int" | "char") => words.push(word),
            word if words.is_empty() => words.push(word),
            _ => return (words.join(" "), rest),
        }
        rest = rest[end..].trim_start();
    }
}

impl Types {
    /// A name that is not known here is another module's, which the Rust must import.
    fn rust(&self, base: &str) -> String {
        let built_in = BUILT_IN.iter().find(|(_, names)| names.split(',').any(|it| it == base));
        let known = self.known.get(base).map(String::as_str);
        known.or(built_in.map(|(rust, _)| *rust)).unwrap_or(base).into()
    }

    /// The number behind a type, even if that has a name of its own.
    pub(crate) fn primitive(&self, base: &str) -> String {
        let rust = self.rust(base);
        self.known.get(&format!("behind {rust}")).cloned().unwrap_or(rust)
    }

    /// The name and the Rust type that a declarator such as `*name[3]` gives.
    fn declared<'a>(&self, mut ty: String, declarator: &'a str) -> (&'a str, String) {
        let rest = declarator.trim_start_matches(['*', ' ']);
        for _ in declarator[..declarator.len() - rest.len()].matches('*') {
            ty = format!("::fixedgl_runtime::Ptr<{ty}>");
        }
        if let Some((name, list)) = rest.strip_prefix("(*").and_then(|it| it.split_once(")(")) {
            let listed = items(&list[..list.len() - 1]).filter(|it| *it != "void").map(split_base);
            let listed =
                Vec::from_iter(listed.map(|(base, it)| self.declared(self.rust(&base), it).1));
            let result = if ty == VOID { String::new() } else { format!(" -> {ty}") };
            return (name, format!("::core::option::Option<fn({}){result}>", listed.join(", ")));
        }
        let mut pieces = rest.split(['[', ']']);
        let name = pieces.next().unwrap_or_default();
        (name, pieces.rev().filter(|it| !it.is_empty()).fold(ty, |ty, it| format!("[{ty}; {it}]")))
    }

    /// The C and the Rust of what follows `typedef`.
    pub(crate) fn define(&mut self, text: &str, is_named: bool) -> (String, String) {
        let text = text.trim_end_matches(';');
        let (tag, body, list) = match text.split_once('{') {
            Some((head, rest)) => {
                let (body, list) = rest.split_once('}').expect("the end of a struct");
                (split_base(head).0, Some(body), list)
            }
            None => {
                let (base, list) = split_base(text);
                (base, None, list)
            }
        };
        let (mut c, mut rust, mut base) =
            (format!("typedef {text};"), String::new(), self.rust(&tag));
        if body.is_some() || text.starts_with("struct ") && !self.known.contains_key(&tag) {
            base = items(list).find(|it| !it.starts_with('*')).unwrap_or(&tag).into();
            let (tag, body) = (if tag.is_empty() { &base } else { &tag }, body.unwrap_or_default());
            self.known.insert(tag.clone(), base.clone());
            self.exported.push((tag.clone(), base.clone()));
            self.opaque.extend(body.is_empty().then(|| base.clone()));
            c = format!("typedef struct {tag} {{{body}}} {list};");
            rust = self.structure(&base, body, text.starts_with("union"));
        }
        for declarator in items(list).filter(|it| *it != base) {
            let (name, mut ty) = self.declared(base.clone(), declarator);
            let is_opaque = base == VOID || self.opaque.contains(&base);
            let is_handle = match self.known.contains_key(&format!("behind {base}")) {
                true => is_opaque && declarator == name,
                false => is_opaque && declarator.strip_prefix('*') == Some(name),
            };
            if is_handle || is_named || declarator.contains('(') {
                rust += &format!("{ALLOW} pub type {name} = {ty};\n");
                self.exported.extend((is_handle || is_named).then(|| (name.into(), name.into())));
                self.opaque.extend(is_handle.then(|| name.into()));
                self.known.insert(format!("behind {name}"), self.primitive(&ty));
                ty = name.into();
            }
            self.known.insert(name.into(), ty);
        }
        (c, rust)
    }

    fn structure(&self, name: &str, body: &str, is_union: bool) -> String {
        let mut fields = Vec::new();
        for (base, list) in body.split(';').filter(|it| !it.trim().is_empty()).map(split_base) {
            let declared = items(list).map(|it| self.declared(self.rust(&base), it));
            fields.extend(declared.map(|(name, ty)| (field_name(name), ty)));
        }
        let listed: String = fields.iter().map(|(name, ty)| format!("pub {name}: {ty},")).collect();
        let overlaid =
            fields.iter().map(|it| format!("{}: ::fixedgl_runtime::reinterpret(member),", it.0));
        let holding = format!(
            "/// Gives every member the bytes of this one, as C's union would.\n\
             #[allow(dead_code)] pub(crate) fn holding(member: impl ::fixedgl_runtime::Plain) -> Self {{ Self {{ {} }} }}",
            String::from_iter(overlaid)
        );
        format!(
            "{ALLOW} #[derive(Clone, Copy, Debug, ::fixedgl_runtime::Plain)] pub struct {name} {{ {listed} }}\n\
             impl {name} {{\n\
             /// The value whose bytes are all zero.\n\
             pub const ZERO: Self = ::fixedgl_runtime::Plain::ZERO;\n{}}}\n",
            if is_union { &holding } else { "" }
        )
    }
}
