//! What is reported of the driver.

use fixedgl::__private::driver::{Description, describe, keep_messages};
use fixedgl::prelude::*;

pub(super) struct Driver {
    pub(super) description: Description,
    pub(super) has_messages: bool,
    pub(super) limits: Vec<Limit>,
}

/// One that holds for programs here: the lesser of fixedgl's and the driver's.
pub(super) struct Limit {
    pub(super) key: &'static str,
    pub(super) value: u64,
}

impl Driver {
    /// That of the current context, whose debug messages are kept from now on.
    pub(super) fn current() -> Option<Self> {
        let description = describe()?;
        let ask = |pname, at: usize| {
            let mut values = [0; 2];
            glGetIntegerv(pname, &mut values);
            values[at] as u64
        };
        let limits = [
            ("texture_size", ask(GL_MAX_TEXTURE_SIZE, 0)),
            ("3d_texture_size", ask(GL_MAX_3D_TEXTURE_SIZE, 0)),
            ("cube_map_size", ask(GL_MAX_CUBE_MAP_TEXTURE_SIZE, 0)),
            ("lod_bias", ask(GL_MAX_TEXTURE_LOD_BIAS, 0)),
            ("viewport_width", ask(GL_MAX_VIEWPORT_DIMS, 0)),
            ("viewport_height", ask(GL_MAX_VIEWPORT_DIMS, 1)),
            ("window_size", description.surface_size as u64),
            ("point_size", ask(GL_ALIASED_POINT_SIZE_RANGE, 1)),
            ("line_width", ask(GL_ALIASED_LINE_WIDTH_RANGE, 1)),
            ("samples", description.samples.into()),
            ("buffer_texture_bytes", description.table_bytes as u64),
        ];
        let limits = limits.map(|(key, value)| Limit { key, value }).into();
        Some(Self { description, has_messages: keep_messages(), limits })
    }
}
