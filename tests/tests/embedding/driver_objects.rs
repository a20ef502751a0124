//! The driver objects that a context creates and frees, as seen from the same native context.

use fixedgl::host::{self, Context, Format, Surface};
use fixedgl_glut::prelude::*;
use fixedgl_tests::headless;
use glow::HasContext;

use crate::host::load;

fn driver() -> glow::Context {
    unsafe { glow::Context::from_loader_function_cstr(load) }
}

/// The names of the driver's buffers, programs, textures, renderbuffers and samplers.
fn shareable_objects(gl: &glow::Context) -> [Vec<u32>; 5] {
    let named = |exists: &dyn Fn(std::num::NonZeroU32) -> bool| {
        (1..3000).filter(|name| exists((*name).try_into().unwrap())).collect()
    };
    let is_sampler: extern "C" fn(u32) -> u8 = unsafe { std::mem::transmute(load(c"glIsSampler")) };
    [
        named(&|name| unsafe { gl.is_buffer(glow::NativeBuffer(name)) }),
        named(&|name| unsafe { gl.is_program(glow::NativeProgram(name)) }),
        named(&|name| unsafe { gl.is_texture(glow::NativeTexture(name)) }),
        named(&|name| unsafe { gl.is_renderbuffer(glow::NativeRenderbuffer(name)) }),
        named(&|name| is_sampler(name.get()) != 0),
    ]
}

/// For each array that is on, the name of its buffer.
fn array_buffers() -> Vec<i32> {
    let get: extern "C" fn(u32, u32, &mut i32) =
        unsafe { std::mem::transmute(load(c"glGetVertexAttribiv")) };
    let ask = |array, name| {
        let mut value = -1;
        get(array, name, &mut value);
        value
    };
    let on = (0..16).filter(|array| ask(*array, glow::VERTEX_ATTRIB_ARRAY_ENABLED) != 0);
    on.map(|array| ask(array, glow::VERTEX_ATTRIB_ARRAY_BUFFER_BINDING)).collect()
}

#[test]
fn no_array_stays_on_once_its_buffer_is_deleted() {
    let _context = headless(8, 8);
    let new_texture = || glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_FLOAT, NULL);
    for free in [host::swap_buffers, glFlush, new_texture] {
        glNewList(1, GL_COMPILE);
        glutSolidSphere(1, 30, 30);
        glEndList();
        glCallLists(2, GL_UNSIGNED_BYTE, &[1_u8, 1]);
        assert!(!array_buffers().is_empty());
        glDeleteLists(1, 1);
        free();
        assert_eq!(array_buffers(), [0; 0]);
    }
}

#[test]
fn a_context_that_is_dropped_leaves_its_objects_for_its_group_to_free() {
    let _native = headless(1, 1);
    host::release_current();
    let (gl, mut format) = (driver(), Format::default());
    format.depth = true;
    let draw_in = |context: &Context| {
        unsafe { context.make_current() }.unwrap();
        host::set_surface(Surface::Offscreen { width: 8, height: 8, format });
        glRectf(0, 0, 1, 1);
        glFlush();
        host::release_current();
    };
    let before = shareable_objects(&gl).map(|names| names.len());
    let first = unsafe { Context::new(load, None) }.unwrap();
    draw_in(&first);
    let with_one = shareable_objects(&gl).map(|names| names.len());
    draw_in(&unsafe { Context::new(load, Some(&first)) }.unwrap());
    // The program that is current is only marked for deletion.
    unsafe { gl.use_program(None) };
    unsafe { first.make_current() }.unwrap();
    glFlush();
    assert_eq!(shareable_objects(&gl).map(|names| names.len()), with_one);
    first.destroy();
    assert_eq!(shareable_objects(&gl).map(|names| names.len()), before);
    assert!(before.iter().zip(with_one).all(|(before, with_one)| *before < with_one));
}

#[test]
fn a_steady_frame_of_many_meshes_and_shaders_makes_no_new_objects() {
    let (_context, gl) = (headless(8, 8), driver());
    glVertexPointer(2, GL_FLOAT, 0, &vec![[0.0_f32; 2]; 1000]);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnable(GL_LIGHTING);
    let frame = || {
        for mesh in 0..260_u16 {
            for (bit, switch) in (GL_LIGHT0..=GL_LIGHT7).chain([GL_FOG]).enumerate() {
                if mesh >> bit & 1 != 0 { glEnable(switch) } else { glDisable(switch) }
            }
            // Small draws would share one shader.
            let indices = Vec::from_iter((mesh..mesh + 600).cycle().take(9000));
            glDrawElements(GL_TRIANGLES, 9000, GL_UNSIGNED_SHORT, &indices);
        }
        glFinish();
        shareable_objects(&gl)
    };
    let [_, [buffers, programs, ..], [later_buffers, later_programs, ..]] =
        [(); 3].map(|()| frame());
    assert!(buffers.len() > 260 && programs.len() >= 260);
    assert_eq!(programs, later_programs);
    assert!(buffers.iter().all(|name| later_buffers.contains(name)));
}
