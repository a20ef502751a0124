//! How each kind of C parameter appears in the safe function, the raw one, and the shared call.

pub(crate) struct Parameter {
    pub(crate) c_name: String,
    pub(crate) c_type: String,
    /// How many values a pointer leads to, if that is fixed.
    pub(crate) length: Option<usize>,
    /// The family of enumerants that it takes.
    pub(crate) group: String,
}

/// A parameter's type in one public function, and the expression that passes it to the call.
pub(crate) struct Form {
    pub(crate) declared: String,
    pub(crate) passed: String,
}

pub(crate) struct Forms {
    pub(crate) safe: Form,
    pub(crate) raw: Form,
    /// Its type in the call.
    pub(crate) shared: String,
    /// What the call wraps it in, to learn how much of it was used.
    pub(crate) tracker: Option<&'static str>,
}

impl Parameter {
    pub(crate) fn name(&self) -> String {
        match self.c_name.as_str() {
            "type" => "kind".into(),
            "ref" => "reference".into(),
            name => match name.find(char::is_uppercase) {
                Some(at) => format!("{}_{}", &name[..at], name[at..].to_lowercase()),
                None => name.into(),
            },
        }
    }

    pub(crate) fn is_pointer(&self) -> bool {
        self.c_type.contains('*')
    }

    /// The variant of `signature::Style` that prints it.
    pub(crate) fn style(&self) -> &'static str {
        match (self.c_type.as_str(), self.group.as_str(), self.c_name.as_str()) {
            (_, "PrimitiveType", _) => "Primitive",
            (_, "ClientAttribMask", _) => "ClientBits",
            ("GLbitfield", ..) => "Bits",
            (_, "DrawBufferMode" | "ReadBufferMode", _) => "Buffer",
            (.., "internalformat") => "InternalFormat",
            ("GLenum", ..) => "Enumerant",
            (.., "param" | "params") => "OfParameter",
            _ => "Plain",
        }
    }

    /// What a replay passes for it, or `None` if it is an output or a list of pointers.
    pub(crate) fn replayed(&self) -> Option<&'static str> {
        Some(match self.forms().safe.declared.as_str() {
            "impl Number" => "number",
            "impl Integer" => "integer",
            "&(impl Numbers + ?Sized)" => "numbers",
            "impl Data" | "impl ArrayData" => "bytes",
            _ => return None,
        })
    }

    pub(crate) fn forms(&self) -> Forms {
        let base = self.c_type.replace("const", "").replace(['*', ' '], "");
        let constant = self.c_type.starts_with("const");
        let depth = self.c_type.matches('*').count();
        let number = match base.as_str() {
            "GLboolean" => "bool",
            base => rust_type(base),
        };
        let pointee = if base == "void" { "::core::ffi::c_void" } else { rust_type(&base) };
        let raw = (if constant { "*const " } else { "*mut " }).repeat(depth) + pointee;

        // Each row: safe type, safe value, raw value, shared type. `@` is the name, `#` the number.
        let span = "Span::from_c(@.cast())";
        let (input, output) = (Some("Input"), Some("Output"));
        let capacity = self.length.or((self.c_name == "params").then_some(4));
        let numbers = match capacity {
            Some(capacity) => format!("Few::<_, {capacity}>::new(@).span()"),
            None => "Converted::new(@).span()".into(),
        };
        let (row, tracker) = match (depth, constant, base.as_str(), self.c_name.as_str()) {
            (0, _, "GLfloat" | "GLdouble", _) => (["impl Number", "@.to()", "@", "#"], None),
            (0, _, "GLboolean", _) => (["impl Integer", "@.to()", "@ != 0", "#"], None),
            (0, ..) => (["impl Integer", "@.to()", "@", "#"], None),
            (1, true, _, "pointer") => {
                (["impl ArrayData", "&@.source()", "&Source::from_c(@.cast())", "&Source"], None)
            }
            (1, false, _, "buffer") => {
                (["&SharedArray<#>", "&Sink::new(@)", "&Sink::from_c(@)", "&Sink<#>"], None)
            }
            (1, true, "void", _) | (1, true, _, "bitmap" | "mask") => {
                (["impl Data", "Span::of_data(&@)", span, "Span<u8>"], input)
            }
            (1, false, "void", _) | (1, false, _, "mask") => {
                let safe = "&mut (impl DataMut + ?Sized)";
                ([safe, "Room::new(@.bytes_mut())", "Room::from_c(@.cast())", "Room<u8>"], output)
            }
            (1, true, "GLboolean", _) => {
                (["&(impl Numbers + ?Sized)", &numbers, span, "Span<u8>"], input)
            }
            (1, true, ..) => (["&(impl Numbers + ?Sized)", &numbers, span, "Span<#>"], input),
            (_, true, ..) => {
                (["&[impl Data]", "&Spans::new(@)", "&Spans::from_c(@.cast())", "&Spans"], None)
            }
            (_, false, ..) => {
                let safe = "&mut (impl Slots<#> + ?Sized)";
                ([safe, "Room::new(@.slots())", "Room::from_c(@.cast())", "Room<#>"], output)
            }
        };
        let [safe, safe_value, raw_value, shared] =
            row.map(|text| text.replace('@', &self.name()).replace('#', number));
        Forms {
            safe: Form { declared: safe, passed: safe_value },
            raw: Form { declared: raw, passed: raw_value },
            shared,
            tracker,
        }
    }
}

pub(crate) fn rust_type(c_type: &str) -> &'static str {
    match c_type {
        "GLbyte" => "i8",
        "GLubyte" | "GLboolean" => "u8",
        "GLshort" => "i16",
        "GLushort" => "u16",
        "GLint" | "GLsizei" => "i32",
        "GLuint" | "GLenum" | "GLbitfield" => "u32",
        "GLfloat" => "f32",
        "GLdouble" => "f64",
        "GLintptr" | "GLsizeiptr" => "isize",
        // What a `void **` leads to: an address.
        "void" => "usize",
        other => panic!("no Rust type for {other}"),
    }
}
