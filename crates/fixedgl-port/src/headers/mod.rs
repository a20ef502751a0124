//! The headers that a C compiler gets with fixedgl's C library.
//!
//! They come from the tables of the translator's own headers. A file in `templates/` adds what a
//! translation has no use for, and the prototypes that the translator reads in a simpler form.

mod gl;
mod lines;
mod toolkits;

pub use self::toolkits::glew_stand_in;

const NOTICE: &str = "/* A header of fixedgl's C library. MIT OR Apache-2.0. */\n";

/// Each header's path, as a program includes it, and its text.
pub fn c_headers() -> Vec<(&'static str, String)> {
    let include = |path: &str| format!("#include \"{path}\"\n");
    // Apple's gl.h declares every function.
    let apple = |path: &str| {
        let prototypes = "#ifndef GL_GLEXT_PROTOTYPES\n#define GL_GLEXT_PROTOTYPES\n#endif\n";
        prototypes.to_owned() + &include(&format!("../GL/{path}"))
    };
    let headers = [
        ("GL/fixedgl_linkage.h", include_str!("templates/linkage.h").into()),
        ("GL/gl.h", gl::gl_h()),
        ("GL/glext.h", gl::glext_h()),
        ("GL/glu.h", toolkits::glu_h()),
        ("GL/glut.h", toolkits::glut_h()),
        ("GL/freeglut.h", include("glut.h")),
        ("GL/freeglut_std.h", include("glut.h")),
        ("GL/freeglut_ext.h", include("glut.h")),
        ("OpenGL/gl.h", apple("gl.h")),
        ("OpenGL/glext.h", apple("glext.h")),
        ("OpenGL/glu.h", apple("glu.h")),
        ("OpenGL/OpenGL.h", apple("gl.h")),
        ("GLUT/glut.h", apple("glut.h")),
    ];
    headers.map(|(path, text)| (path, NOTICE.to_owned() + &text)).into()
}
