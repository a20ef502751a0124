//! The names of the libraries' fields, on which the build script and the translator must agree.

/// The methods of `Ptr`, which would clash with the accessor of a field of the same name.
pub const POINTER_METHODS: &str = "add address at bytes cast clamp clone cmp count_arguments data \
    data_up_to deref distance eq fmt font ge get gt hash into is_null item kept le lend \
    lend_rest lt try_into max min ne read rest set sub up_to update with";

/// What Rust calls a field.
pub fn field_name(in_c: &str) -> String {
    match in_c {
        "type" | "mod" | "in" | "ref" | "move" | "override" | "use" => format!("r#{in_c}"),
        _ if POINTER_METHODS.split(' ').any(|method| method == in_c) => format!("{in_c}_"),
        _ => in_c.into(),
    }
}
