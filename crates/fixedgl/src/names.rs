//! The names of enumerants, for messages and reports.

use crate::constants::*;
use std::collections::HashMap;
use std::fmt;
use std::sync::LazyLock;

const NAMES: &[(u32, &str)] = include!(concat!(env!("OUT_DIR"), "/names.rs"));

macro_rules! named {
    ($($name:ident)*) => { &[$(($name, stringify!($name))),*] };
}

pub(crate) const PRIMITIVES: &[(u32, &str)] = named!(
    GL_POINTS GL_LINES GL_LINE_LOOP GL_LINE_STRIP GL_TRIANGLES GL_TRIANGLE_STRIP GL_TRIANGLE_FAN
    GL_QUADS GL_QUAD_STRIP GL_POLYGON
);

pub(crate) const ATTRIBUTE_BITS: &[(u32, &str)] = named!(
    GL_ALL_ATTRIB_BITS GL_COLOR_BUFFER_BIT GL_DEPTH_BUFFER_BIT GL_STENCIL_BUFFER_BIT
    GL_ACCUM_BUFFER_BIT GL_CURRENT_BIT GL_POINT_BIT GL_LINE_BIT GL_POLYGON_BIT
    GL_POLYGON_STIPPLE_BIT GL_PIXEL_MODE_BIT GL_LIGHTING_BIT GL_FOG_BIT GL_VIEWPORT_BIT
    GL_TRANSFORM_BIT GL_ENABLE_BIT GL_HINT_BIT GL_EVAL_BIT GL_LIST_BIT GL_TEXTURE_BIT
    GL_SCISSOR_BIT GL_MULTISAMPLE_BIT
);

pub(crate) const CLIENT_BITS: &[(u32, &str)] =
    named!(GL_CLIENT_ALL_ATTRIB_BITS GL_CLIENT_PIXEL_STORE_BIT GL_CLIENT_VERTEX_ARRAY_BIT);

/// The name of `value` in one of the tables above.
pub(crate) fn find(table: &[(u32, &'static str)], value: u32) -> Option<&'static str> {
    table.iter().find(|row| row.0 == value).map(|row| row.1)
}

/// The opposite of printing: the value of an enumerant or of one bit.
pub(crate) fn value_of(name: &str) -> Option<u32> {
    static VALUES: LazyLock<HashMap<&str, u32>> = LazyLock::new(|| {
        let small = named!(GL_ZERO GL_ONE GL_NONE);
        let tables = [NAMES, OWN_NAMES, PRIMITIVES, ATTRIBUTE_BITS, CLIENT_BITS, small];
        tables.into_iter().flatten().map(|&(value, name)| (name, value)).collect()
    });
    VALUES.get(name).copied()
}

/// Prints an enumerant by name, or in hexadecimal if it has none.
#[derive(Clone, Copy)]
pub(crate) struct Name(pub(crate) u32);

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let standard = NAMES.binary_search_by_key(&self.0, |row| row.0).ok().map(|at| NAMES[at].1);
        let other = || find(OWN_NAMES, self.0).or(find(named!(GL_ZERO GL_ONE), self.0));
        match standard.or_else(other) {
            Some(name) => out.write_str(name),
            None => write!(out, "{:#06X}", self.0),
        }
    }
}

/// Prints a mask as the names of its bits.
pub(crate) fn bits(table: &[(u32, &str)], mask: u32) -> String {
    let mut rest = mask;
    let mut names = Vec::new();
    for &(bit, name) in table {
        if rest & bit == bit {
            rest &= !bit;
            names.push(name.to_owned());
        }
    }
    if rest != 0 || names.is_empty() {
        names.push(format!("{rest:#X}"));
    }
    names.join(" | ")
}
