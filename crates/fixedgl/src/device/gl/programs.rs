//! Compiles shaders, and switches between them.

use super::driver::Driver;
use super::names::Named;
use super::units::{SURFACE_UNIT, fetched_unit, table_unit};
use crate::handle::{self, Handle, Id};
use crate::shader::{Block, Dialect, Fetched, ShaderKey, Table, unit_sampler};
use glow::HasContext;

type Program = Handle<handle::Program>;

#[derive(Default)]
pub(super) struct Programs {
    current: Option<Id<handle::Program>>,
    tools: [Option<Program>; 3],
}

/// A program that covers the viewport with what it makes of the texture on the surfaces' unit.
#[derive(Clone, Copy)]
pub(super) enum Tool {
    /// The texture, stretched, and with alpha 1.
    Present,
    Copy,
    PackDepth,
}

impl Programs {
    /// Compiles a variant of the uber-shader. An error is the driver's log.
    pub(super) fn build(
        &mut self,
        gl: &Driver,
        key: &ShaderKey,
        dialect: Dialect,
    ) -> Result<Program, String> {
        let program = link(gl, &key.sources(dialect))?;
        self.select(gl, &program);
        let units = (key.stages.iter().map(|stage| (unit_sampler(stage.unit), stage.unit)))
            .chain(Table::ALL.map(|table| (table.sampler().into(), table_unit(table))))
            .chain(Fetched::ALL.map(|it| (it.sampler().into(), fetched_unit(it))));
        // SAFETY: the context is current, and so is the program.
        unsafe {
            for (binding, name) in Block::NAMES.iter().enumerate() {
                if let Some(block) = gl.get_uniform_block_index(program.name(), name) {
                    gl.uniform_block_binding(program.name(), block, binding as u32);
                }
            }
            for (name, unit) in units {
                if let Some(location) = gl.get_uniform_location(program.name(), &name) {
                    gl.uniform_1_i32(Some(&location), unit as i32);
                }
            }
        }
        Ok(program)
    }

    #[inline]
    pub(super) fn select(&mut self, gl: &Driver, program: &Program) {
        if self.current.replace(program.id()) != Some(program.id()) {
            // SAFETY: the context is current.
            unsafe { gl.use_program(Some(program.name())) }
        }
    }

    pub(super) fn select_tool(&mut self, gl: &Driver, tool: Tool) -> Result<(), String> {
        self.forget_current();
        let [vertex, present] = fixedgl_shaders::PRESENT;
        let fragment = match tool {
            Tool::Present => present,
            Tool::Copy => fixedgl_shaders::COPY,
            Tool::PackDepth => fixedgl_shaders::PACK_DEPTH,
        };
        // SAFETY: the context is current.
        unsafe {
            match &mut self.tools[tool as usize] {
                Some(program) => gl.use_program(Some(program.name())),
                none => {
                    let stages = [vertex, fragment].map(|stage| gl.glsl().restate(stage));
                    let program = none.insert(link(gl, &stages)?).name();
                    gl.use_program(Some(program));
                    let picture = gl.get_uniform_location(program, "picture");
                    gl.uniform_1_i32(picture.as_ref(), SURFACE_UNIT as i32);
                }
            }
        }
        Ok(())
    }

    pub(super) fn forget_current(&mut self) {
        self.current = None;
    }
}

/// Compiles and links a vertex stage and a fragment stage.
fn link(gl: &Driver, sources: &[String; 2]) -> Result<Program, String> {
    // SAFETY: the context is current.
    unsafe {
        let program: Program = gl.own(gl.create_program()?);
        let mut shaders = Vec::new();
        for (stage, source) in [glow::VERTEX_SHADER, glow::FRAGMENT_SHADER].into_iter().zip(sources)
        {
            let shader = *shaders.push_mut(gl.create_shader(stage)?);
            gl.shader_source(shader, source);
            gl.compile_shader(shader);
            gl.attach_shader(program.name(), shader);
        }
        gl.link_program(program.name());
        // Each question waits for the compiler, so there is just one unless something is wrong.
        let log = (!gl.get_program_link_status(program.name())).then(|| {
            let refused = shaders.iter().filter(|shader| !gl.get_shader_compile_status(**shader));
            String::from_iter(refused.map(|shader| gl.get_shader_info_log(*shader)))
                + &gl.get_program_info_log(program.name())
        });
        shaders.into_iter().for_each(|shader| gl.delete_shader(shader));
        log.map_or(Ok(program), Err)
    }
}
