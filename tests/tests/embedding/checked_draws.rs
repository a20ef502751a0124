//! A loader whose draw calls check what Mesa forgives and other drivers do not.

use fixedgl::host::Guest;
use glow::HasContext;
use std::cell::{LazyCell, RefCell};
use std::ffi::{CStr, c_void};

use crate::host::{Host, load};
use crate::{draw, set_up, visit};

thread_local! {
    static GL: LazyCell<glow::Context> =
        LazyCell::new(|| unsafe { glow::Context::from_loader_function_cstr(load) });
    /// For each draw call, what is wrong with it.
    static DRAWS: RefCell<Vec<Vec<String>>> = const { RefCell::new(Vec::new()) };
}

unsafe fn faults(gl: &glow::Context) -> Vec<String> {
    let mut faults = Vec::new();
    unsafe {
        let program = gl.get_parameter_program(glow::CURRENT_PROGRAM).unwrap();
        // Among other things, this finds samplers of two types on one unit.
        gl.validate_program(program);
        if !gl.get_program_validate_status(program) {
            faults.push(gl.get_program_info_log(program));
        }
        for block in 0..gl.get_program_parameter_i32(program, glow::ACTIVE_UNIFORM_BLOCKS) as u32 {
            let ask = |pname| gl.get_active_uniform_block_parameter_i32(program, block, pname);
            let point = ask(glow::UNIFORM_BLOCK_BINDING) as u32;
            let bound = gl.get_parameter_indexed_i32(glow::UNIFORM_BUFFER_SIZE, point);
            if bound < ask(glow::UNIFORM_BLOCK_DATA_SIZE) {
                let name = gl.get_active_uniform_block_name(program, block);
                faults.push(format!("the block {name} has only {bound} bytes"));
            }
        }
        let profile = gl.get_parameter_i32(glow::CONTEXT_PROFILE_MASK) as u32;
        let mut is_array = [0.0; 4];
        gl.get_vertex_attrib_parameter_f32_slice(
            0,
            glow::VERTEX_ATTRIB_ARRAY_ENABLED,
            &mut is_array,
        );
        if profile == glow::CONTEXT_COMPATIBILITY_PROFILE_BIT && is_array[0] == 0.0 {
            faults.push("attribute 0 is no array, so there are no vertices".into());
        }
    }
    faults
}

fn check() {
    let faults = GL.with(|gl| unsafe { faults(gl) });
    DRAWS.with_borrow_mut(|draws| draws.push(faults));
}

extern "C" fn draw_arrays(mode: u32, first: i32, count: i32, instances: i32) {
    check();
    GL.with(|gl| unsafe { gl.draw_arrays_instanced(mode, first, count, instances) });
}

extern "C" fn draw_elements(mode: u32, count: i32, kind: u32, offset: usize, instances: i32) {
    check();
    GL.with(|gl| unsafe {
        gl.draw_elements_instanced(mode, count, kind, offset as i32, instances)
    });
}

pub(crate) fn load_checked(name: &CStr) -> *const c_void {
    match name.to_bytes() {
        b"glDrawArraysInstanced" => draw_arrays as *const c_void,
        b"glDrawElementsInstanced" => draw_elements as *const c_void,
        _ => load(name),
    }
}

#[track_caller]
pub(crate) fn assert_draws_were_sound() {
    let draws = DRAWS.take();
    assert!(draws.len() > 10, "only {} draws were seen", draws.len());
    assert_eq!(draws.concat(), [""; 0]);
}

#[test]
fn each_draw_has_all_that_its_shader_reads() {
    let host = Host::new(0);
    let mut guest = unsafe { Guest::new(load_checked) }.unwrap();
    visit(&mut guest, set_up);
    for _ in 0..3 {
        host.unsettle();
        visit(&mut guest, draw);
    }
    assert_draws_were_sound();
}
