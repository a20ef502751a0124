//! Uses each thing that fixedgl stands in for on OpenGL ES and WebGL, and prints what comes of it: a
//! line for each case, with its name and its bytes. A desktop driver gives the right answers.

use fixedgl_glut::prelude::*;

const SIDE: i32 = 32;
const PLAIN: u32 = GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM;

fn print(name: &str, bytes: &[u8]) {
    assert_eq!(glGetError(), GL_NO_ERROR, "{name}");
    println!("{name}: {}", String::from_iter(bytes.iter().map(|byte| format!("{byte:02x}"))));
}

fn print_pixels(name: &str, format: u32) {
    let mut pixels = vec![0_u8; (SIDE * SIDE) as usize * if format == GL_RGBA { 4 } else { 1 }];
    glReadPixels(0, 0, SIDE, SIDE, format, GL_UNSIGNED_BYTE, &mut pixels);
    print(name, &pixels);
}

fn noise(count: usize) -> Vec<u8> {
    Vec::from_iter((0..count).map(|_| (rand() >> 8) as u8))
}

/// Fills the window, with texture coordinates from `low` to `high`.
fn cover([low, high]: [f32; 2], reference: f32) {
    glBegin(GL_QUADS);
    for (x, y) in [(0, 0), (1, 0), (1, 1), (0, 1)] {
        glTexCoord3f([low, high][x], [low, high][y], reference);
        glVertex2i(x as i32 * SIDE, y as i32 * SIDE);
    }
    glEnd();
}

/// Rectangles that overlap, at several depths.
fn slabs() {
    for at in 0..5 {
        glColor4ubv(noise(4).first_chunk::<4>().unwrap());
        glStencilFunc(GL_ALWAYS, 51 * at + 13, 0xFF);
        glPushMatrix();
        glTranslatef(4 * at, 5 * at, (at * 7 % 5 - 2) as f32 / 3.0);
        glRecti(0, 0, 14, 11);
        glPopMatrix();
    }
}

fn set_filters(target: u32, [min, mag]: [u32; 2], wrap: u32) {
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, min);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, mag);
    for axis in [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R] {
        glTexParameteri(target, axis, wrap);
    }
    glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, &[0.6, 0.2, 0.9, 0.4]);
}

fn logic_operations() {
    glNewList(1, GL_COMPILE);
    slabs();
    glEndList();
    glDrawBuffer(GL_FRONT_AND_BACK);
    for operation in GL_CLEAR..=GL_SET {
        glDisable(GL_COLOR_LOGIC_OP);
        glWindowPos2i(0, 0);
        glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, &noise(4 * 32 * 32));
        // Blending gives way to the operation.
        [GL_COLOR_LOGIC_OP, GL_BLEND].into_iter().for_each(glEnable);
        glBlendFunc(GL_ZERO, GL_SRC_COLOR);
        glLogicOp(operation);
        glCallList(1);
        glPointSize(5);
        glBegin(GL_POINTS);
        [[26.5, 6.5], [28.5, 8.5]].iter().for_each(glVertex2fv);
        glEnd();
        for x in [2, 5] {
            glWindowPos2i(x, 22);
            glBitmap(8, 8, 0, 0, 0, 0, &noise(8));
        }
        glDisable(GL_BLEND);
        for (name, buffer) in [("front", GL_FRONT), ("back", GL_BACK)] {
            glReadBuffer(buffer);
            print_pixels(&format!("logic operation {operation:#x}, {name}"), GL_RGBA);
        }
    }
}

/// The second time takes the band away again, even within one batch.
fn rubber_band() {
    glClearColor(0.2, 0.4, 0.8, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    glColor3ub(0x5A, 0xC3, 0x7F);
    for width in [1, 1, 3, 3] {
        glLineWidth(width);
        glBegin(GL_LINE_LOOP);
        [[3.5, 4.5], [27.5, 6.5], [25.5, 28.5], [5.5, 20.5]].iter().for_each(glVertex2fv);
        glEnd();
    }
    glRecti(1, 1, 3, 3);
    print_pixels("rubber band", GL_RGBA);
}

fn depths_and_indices() {
    [GL_DEPTH_TEST, GL_STENCIL_TEST].into_iter().for_each(glEnable);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    for (name, near, far) in [("usual", 0.1, 0.9), ("reversed", 0.9, 0.2)] {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glDepthRange(near, far);
        slabs();
        print_pixels(&format!("colours, {name} range"), GL_RGBA);
        print_pixels(&format!("depths, {name} range"), GL_DEPTH_COMPONENT);
        print_pixels(&format!("indices, {name} range"), GL_STENCIL_INDEX);
    }
}

fn depth_textures() {
    glEnable(GL_DEPTH_TEST);
    slabs();
    glDisable(GL_DEPTH_TEST);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 8, 8, 8, 8, 0);
    for level in 0..2 {
        let mut depths = vec![0_u8; 64 >> (2 * level)];
        glGetTexImage(GL_TEXTURE_2D, level, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, &mut depths);
        print(&format!("depths of level {level}"), &depths);
    }
    glEnable(GL_TEXTURE_2D);
    glColor3f(1, 1, 1);
    set_filters(GL_TEXTURE_2D, [GL_LINEAR; 2], GL_CLAMP);
    cover([-0.5, 1.5], 0.0);
    print_pixels("filtered depths", GL_RGBA);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    set_filters(GL_TEXTURE_2D, [GL_NEAREST; 2], GL_CLAMP_TO_BORDER);
    for reference in [0.55, 0.7] {
        cover([-0.5, 1.5], reference);
        print_pixels(&format!("shadow at {reference}"), GL_RGBA);
    }
}

fn borders_and_bias() {
    for target in [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D] {
        for (level, side) in [8, 4, 2, 1].into_iter().enumerate() {
            let (texels, [format, kind]) = (&noise(4 * 512), [GL_BGRA, GL_UNSIGNED_INT_8_8_8_8]);
            match target {
                GL_TEXTURE_1D => {
                    glTexImage1D(target, level, GL_RGBA, side, 0, format, kind, texels)
                }
                GL_TEXTURE_2D => {
                    glTexImage2D(target, level, GL_RGB, side, side, 0, format, kind, texels)
                }
                _ => glTexImage3D(
                    target,
                    level,
                    GL_LUMINANCE_ALPHA,
                    side,
                    side,
                    side,
                    0,
                    format,
                    kind,
                    texels,
                ),
            }
        }
        glEnable(target);
        for (wrap, bias) in [(GL_CLAMP, 0), (GL_CLAMP_TO_BORDER, 0), (GL_CLAMP, 2), (GL_REPEAT, 3)]
        {
            set_filters(target, [GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR], wrap);
            glTexParameterf(target, GL_TEXTURE_LOD_BIAS, bias);
            cover([-0.5, 1.5], 0.0);
            print_pixels(&format!("target {target:#x}, wrap {wrap:#x}, bias {bias}"), GL_RGBA);
        }
        let mut texels = vec![0_u8; 4 * 64];
        glGetTexImage(target, 1, GL_RGBA, GL_UNSIGNED_BYTE, &mut texels);
        print(&format!("level 1 of target {target:#x}"), &texels);
    }
}

/// Each face is read, and gets its mipmaps, before the next one exists.
fn cube_faces() {
    slabs();
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_GENERATE_MIPMAP, GL_TRUE);
    for (at, face) in (0..).zip(GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z) {
        glCopyTexImage2D(face, 0, GL_RGBA, 4 * at, 4 * at, 8, 8, 0);
        let mut texels = vec![0_u8; 4 * 16];
        glGetTexImage(face, 1, GL_RGBA, GL_UNSIGNED_BYTE, &mut texels);
        print(&format!("level 1 of face {at}"), &texels);
    }
    // The window is one face, whose filter must not reach into its neighbours.
    glEnable(GL_TEXTURE_CUBE_MAP);
    glColor3f(1, 1, 1);
    for wrap in [GL_CLAMP_TO_EDGE, GL_REPEAT, GL_CLAMP] {
        set_filters(GL_TEXTURE_CUBE_MAP, [GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR], wrap);
        cover([-1.0, 1.0], 1.0);
        print_pixels(&format!("a face with wrap {wrap:#x}"), GL_RGBA);
    }
}

fn clip_planes() {
    let planes = [[1, 0, 0, -3], [-1, 0, 0, 27], [0, 1, 0, -2], [0, -1, 0, 25]];
    for (plane, equation) in
        [GL_CLIP_PLANE0, GL_CLIP_PLANE2, GL_CLIP_PLANE3, GL_CLIP_PLANE5].into_iter().zip(planes)
    {
        glClipPlane(plane, &equation);
        glEnable(plane);
        glClear(GL_COLOR_BUFFER_BIT);
        slabs();
        print_pixels(&format!("up to plane {plane:#x}"), GL_RGBA);
    }
}

/// They go into a static buffer, which is longer than a row of a table.
fn listed_lines() {
    glNewList(1, GL_COMPILE);
    glBegin(GL_LINES);
    for at in 0..900 {
        glColor3ubv(noise(3).first_chunk::<3>().unwrap());
        glVertex3f(at % 8 * 4, at / 8 % 8 * 4 + 2, at as f32 / 1000.0);
        glVertex3f(at % 8 * 4 + 4, at / 8 % 8 * 4 + 2, at as f32 / 1000.0);
    }
    glEnd();
    glEndList();
    glLineWidth(2);
    (0..3).for_each(|_| glCallList(1));
    print_pixels("listed lines", GL_RGBA);
}

/// The colour is spread evenly along a dashed line, and its texture in perspective.
fn dashes() {
    glTexImage1D(
        GL_TEXTURE_1D,
        0,
        GL_RGB,
        2,
        0,
        GL_RGB,
        GL_UNSIGNED_BYTE,
        &[255_u8, 40, 255, 90, 255, 255],
    );
    set_filters(GL_TEXTURE_1D, [GL_LINEAR; 2], GL_CLAMP_TO_EDGE);
    [GL_TEXTURE_1D, GL_LINE_STIPPLE].into_iter().for_each(glEnable);
    glLineStipple(2, 0xF7BD);
    glLineWidth(4);
    glBegin(GL_LINES);
    for (x, w, blue) in [(0, 1, 0), (32, 5, 1)] {
        glColor3f(1, 1, blue);
        glTexCoord1f(blue);
        glVertex4f(x * w, 16 * w, 0, w);
    }
    glEnd();
    print_pixels("dashes", GL_RGBA);
}

fn accumulation() {
    glClearAccum(0.1, -0.2, 0.3, 0.4);
    glClear(GL_ACCUM_BUFFER_BIT);
    for _ in 0..16 {
        slabs();
        glAccum(GL_ACCUM, 1.0 / 16.0);
    }
    glEnable(GL_SCISSOR_TEST);
    for (at, operation, value) in [(0, GL_MULT, 0.5), (8, GL_ADD, -0.1), (24, GL_LOAD, 0.7)] {
        glScissor(at, 0, 12, 20);
        glAccum(operation, value);
    }
    glDisable(GL_SCISSOR_TEST);
    glAccum(GL_RETURN, 0.9);
    print_pixels("accumulation", GL_RGBA);
}

fn several_samples() {
    [GL_DEPTH_TEST, GL_STENCIL_TEST].into_iter().for_each(glEnable);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    slabs();
    glEnable(GL_SAMPLE_ALPHA_TO_ONE);
    glRecti(20, 2, 30, 9);
    print_pixels("depths of samples", GL_DEPTH_COMPONENT);
    print_pixels("indices of samples", GL_STENCIL_INDEX);
    glutSwapBuffers();
    glClear(GL_COLOR_BUFFER_BIT);
    glReadBuffer(GL_FRONT);
    print_pixels("front buffer of samples", GL_RGBA);
}

fn main() {
    let cases: [(fn(), u32); 11] = [
        (logic_operations, GLUT_ALPHA),
        (rubber_band, 0),
        (depths_and_indices, 0),
        (depth_textures, 0),
        (borders_and_bias, GLUT_ALPHA),
        (cube_faces, 0),
        (clip_planes, 0),
        (listed_lines, 0),
        (dashes, 0),
        (accumulation, GLUT_ALPHA),
        (several_samples, GLUT_ALPHA | GLUT_MULTISAMPLE),
    ];
    glutInit();
    glutInitWindowSize(SIDE, SIDE);
    for (case, mode) in cases {
        glutInitDisplayMode(PLAIN | mode);
        glutCreateWindow("stand-ins");
        glOrtho(0, SIDE, 0, SIDE, -1, 1);
        [GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT].into_iter().for_each(|it| glPixelStorei(it, 1));
        glDisable(GL_DITHER);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        case();
    }
    exit(0);
}
