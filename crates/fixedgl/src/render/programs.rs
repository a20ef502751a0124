//! The compiled variants of the uber-shader.

use super::Driver;
use super::key::Key;
use super::texturing::EDITING_UNIT;
use super::uniforms::BLOCKS;
use glow::HasContext;
use rustc_hash::FxHashMap;

/// Past this, the program that has gone unused for longest is deleted.
const MOST_PROGRAMS: usize = 256;

struct Entry {
    /// `None` if the driver refused it, so that it is not tried again.
    program: Option<glow::Program>,
    last_used: u64,
}

#[derive(Default)]
pub(super) struct Programs {
    entries: FxHashMap<Key, Entry>,
    current: Option<(Key, Option<glow::Program>)>,
    clock: u64,
    presenter: Option<glow::Program>,
}

impl Programs {
    pub(super) fn is_usable(&self) -> bool {
        matches!(self.current, Some((_, Some(_))))
    }

    /// Makes the key's program current. An error is the driver's log, given once.
    pub(super) fn select(&mut self, gl: &Driver, key: &Key) -> Result<(), String> {
        if self.current.as_ref().is_some_and(|(current, _)| current == key) {
            return Ok(());
        }
        self.clock += 1;
        let (program, outcome) = match self.entries.get_mut(key) {
            Some(entry) => {
                entry.last_used = self.clock;
                (entry.program, Ok(()))
            }
            None => {
                self.make_room(gl);
                let built = build(gl, key);
                let program = built.as_ref().ok().copied();
                self.entries.insert(key.clone(), Entry { program, last_used: self.clock });
                (program, built.map(drop))
            }
        };
        // SAFETY: the context is current.
        unsafe { gl.use_program(program) };
        self.current = Some((key.clone(), program));
        outcome.map_err(|log| {
            format!("the driver refused a shader, so nothing is drawn with it: {log}")
        })
    }

    /// Makes the program current that shows a finished picture, from a texture on the editing unit.
    pub(super) fn select_presenter(&mut self, gl: &Driver) -> Result<(), String> {
        self.forget_current();
        // SAFETY: the context is current.
        unsafe {
            if self.presenter.is_none() {
                let program = link(gl, &fixedgl_shaders::PRESENT.map(String::from))?;
                gl.use_program(Some(program));
                gl.uniform_1_i32(
                    gl.get_uniform_location(program, "picture").as_ref(),
                    EDITING_UNIT as i32,
                );
                self.presenter = Some(program);
            }
            gl.use_program(self.presenter);
        }
        Ok(())
    }

    pub(super) fn forget_current(&mut self) {
        self.current = None;
    }

    fn make_room(&mut self, gl: &Driver) {
        if self.entries.len() >= MOST_PROGRAMS {
            let oldest = self.entries.values().map(|entry| entry.last_used).min();
            self.delete(gl, |entry| Some(entry.last_used) == oldest);
        }
    }

    pub(super) fn destroy(&mut self, gl: &Driver) {
        self.current = None;
        self.delete(gl, |_| true);
        // SAFETY: the context is current.
        self.presenter.take().into_iter().for_each(|program| unsafe { gl.delete_program(program) });
    }

    fn delete(&mut self, gl: &Driver, is_chosen: impl Fn(&Entry) -> bool) {
        for program in self
            .entries
            .extract_if(|_, entry| is_chosen(entry))
            .filter_map(|(_, entry)| entry.program)
        {
            // SAFETY: the context is current.
            unsafe { gl.delete_program(program) }
        }
    }
}

fn build(gl: &Driver, key: &Key) -> Result<glow::Program, String> {
    let program = link(gl, &key.sources())?;
    for (binding, name) in BLOCKS.iter().enumerate() {
        // SAFETY: the context is current.
        unsafe {
            if let Some(block) = gl.get_uniform_block_index(program, name) {
                gl.uniform_block_binding(program, block, binding as u32);
            }
        }
    }
    key.texturing.connect(gl, program);
    Ok(program)
}

/// Compiles and links a vertex stage and a fragment stage.
pub(super) fn link(gl: &Driver, sources: &[String; 2]) -> Result<glow::Program, String> {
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
            return Ok(program);
        }
        log += &gl.get_program_info_log(program);
        gl.delete_program(program);
        Err(log)
    }
}
