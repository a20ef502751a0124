//! The compiled variants of the uber-shader.

use super::driver::Driver;
use super::names::Named;
use super::units::{EDITING_UNIT, IMAGE_UNIT};
use crate::cache::Cache;
use crate::handle::{self, Handle};
use crate::shader::{Block, IMAGE_SAMPLER, ShaderKey, unit_sampler};
use glow::HasContext;

type Program = Handle<handle::Program>;

const USUAL_PROGRAMS: usize = 256;
const MOST_PROGRAMS: usize = 4096;

pub(super) struct Programs {
    /// `None` for one that the driver refused, so that it is not tried again.
    compiled: Cache<ShaderKey, Option<Program>>,
    current: Option<(ShaderKey, Option<glow::Program>)>,
    presenter: Option<Program>,
}

impl Default for Programs {
    fn default() -> Self {
        Self { compiled: Cache::new(USUAL_PROGRAMS, MOST_PROGRAMS), current: None, presenter: None }
    }
}

impl Programs {
    pub(super) fn is_usable(&self) -> bool {
        matches!(self.current, Some((_, Some(_))))
    }

    /// Makes the key's program current. An error is the driver's log, given once.
    pub(super) fn select(&mut self, gl: &Driver, key: &ShaderKey) -> Result<(), String> {
        if self.current.as_ref().is_some_and(|(current, _)| current == key) {
            return Ok(());
        }
        let (program, outcome) = match self.compiled.get(key) {
            Some(known) => (known, Ok(())),
            None => match build(gl, key) {
                Ok(new) => (self.compiled.insert(key.clone(), Some(new), 1), Ok(())),
                Err(log) => (self.compiled.insert(key.clone(), None, 1), Err(log)),
            },
        };
        let program = program.as_ref().map(|program| program.name());
        // SAFETY: the context is current.
        unsafe { gl.use_program(program) };
        self.current = Some((key.clone(), program));
        outcome.map_err(|log| {
            format!("the driver refused a shader, so nothing is drawn with it: {log}")
        })
    }

    /// Switches to the program that shows a finished picture, from a texture on the editing unit.
    pub(super) fn select_presenter(&mut self, gl: &Driver) -> Result<(), String> {
        self.forget_current();
        // SAFETY: the context is current.
        unsafe {
            match &self.presenter {
                Some(program) => gl.use_program(Some(program.name())),
                None => {
                    let program = link(gl, &fixedgl_shaders::PRESENT.map(String::from))?;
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

fn build(gl: &Driver, key: &ShaderKey) -> Result<Program, String> {
    let program = link(gl, &key.sources())?;
    for (binding, name) in Block::NAMES.iter().enumerate() {
        // SAFETY: the context is current.
        unsafe {
            if let Some(block) = gl.get_uniform_block_index(program.name(), name) {
                gl.uniform_block_binding(program.name(), block, binding as u32);
            }
        }
    }
    let stages = key.stages.iter().map(|stage| (unit_sampler(stage.unit), stage.unit));
    // SAFETY: the context is current.
    unsafe {
        gl.use_program(Some(program.name()));
        for (name, unit) in stages.chain([(IMAGE_SAMPLER.into(), IMAGE_UNIT)]) {
            if let Some(location) = gl.get_uniform_location(program.name(), &name) {
                gl.uniform_1_i32(Some(&location), unit as i32);
            }
        }
    }
    Ok(program)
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
