//! Compiles shaders, and switches between them.

use super::driver::Driver;
use super::names::Named;
use super::units::{EDITING_UNIT, IMAGE_UNIT, table_unit};
use crate::handle::{self, Handle, Id};
use crate::shader::{Block, Dialect, IMAGE_SAMPLER, ShaderKey, Table, unit_sampler};
use glow::HasContext;

type Program = Handle<handle::Program>;

#[derive(Default)]
pub(super) struct Programs {
    current: Option<Id<handle::Program>>,
    presenter: Option<Program>,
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
            .chain([(IMAGE_SAMPLER.into(), IMAGE_UNIT)]);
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

    /// Switches to the program that shows a finished picture, from a texture on the editing unit.
    pub(super) fn select_presenter(&mut self, gl: &Driver) -> Result<(), String> {
        self.forget_current();
        // SAFETY: the context is current.
        unsafe {
            match &self.presenter {
                Some(program) => gl.use_program(Some(program.name())),
                None => {
                    let stages = fixedgl_shaders::PRESENT.map(|stage| gl.glsl().restate(stage));
                    let program = link(gl, &stages)?;
                    gl.use_program(Some(program.name()));
                    let picture = gl.get_uniform_location(program.name(), "picture");
                    gl.uniform_1_i32(picture.as_ref(), EDITING_UNIT as i32);
                    self.presenter = Some(program);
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
        let program = gl.create_program()?;
        let mut log = String::new();
        for (stage, source) in [glow::VERTEX_SHADER, glow::FRAGMENT_SHADER].into_iter().zip(sources)
        {
            let shader = gl.create_shader(stage)?;
            gl.shader_source(shader, source);
            gl.compile_shader(shader);
            if !gl.get_shader_compile_status(shader) {
                log += &gl.get_shader_info_log(shader);
            }
            gl.attach_shader(program, shader);
            gl.delete_shader(shader);
        }
        gl.link_program(program);
        if gl.get_program_link_status(program) {
            return Ok(gl.own(program));
        }
        log += &gl.get_program_info_log(program);
        gl.delete_program(program);
        Err(log)
    }
}
