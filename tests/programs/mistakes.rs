//! `mistakes NAME [corrected]` draws a scene with one mistake, or its corrected twin.
//!
//! A comment with the name marks the line that the advice must blame.

use std::sync::LazyLock;

use fixedgl_glut::prelude::*;

static ARGUMENTS: LazyLock<Vec<String>> = LazyLock::new(|| std::env::args().skip(1).collect());

fn is_wrong() -> bool {
    !ARGUMENTS.iter().any(|argument| argument == "corrected")
}

fn pick<T>(wrong: T, right: T) -> T {
    if is_wrong() { wrong } else { right }
}

fn if_wrong(mistake: impl FnOnce()) {
    if is_wrong() {
        mistake();
    }
}

fn if_corrected(fix: impl FnOnce()) {
    if !is_wrong() {
        fix();
    }
}

fn light() {
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
}

#[track_caller]
fn ball() {
    glutSolidSphere(0.5, 8, 6);
}

#[track_caller]
fn square() {
    glRectf(-0.5, -0.5, 0.5, 0.5);
}

#[track_caller]
fn slope(normal: Option<[f32; 3]>) {
    glBegin(GL_TRIANGLES);
    normal.iter().for_each(glNormal3fv);
    [[0.0, 0.0, 0.0], [0.5, 0.0, -0.5], [0.0, 0.5, 0.0]].iter().for_each(glVertex3fv);
    glEnd();
}

fn perspective() {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(60, 1, 1, 9);
    glMatrixMode(GL_MODELVIEW);
}

fn text() {
    glutBitmapString(GLUT_BITMAP_8_BY_13, "text");
}

/// Vertical stripes, 5 pixels by 8, with `padding` after each row.
fn stripes(padding: usize) -> Vec<u8> {
    [&[0, 0, 0, 255, 255, 255].repeat(3)[..15], &vec![0; padding]].concat().repeat(8)
}

fn texture(name: GLuint) {
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, &[200_u8; 16]);
}

#[rustfmt::skip]
fn draw(name: &str) {
    let (rgb, byte) = (GL_RGB, GL_UNSIGNED_BYTE);
    let linear = || glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    let tight = || glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    let projection = || (glMatrixMode(GL_PROJECTION), glLoadIdentity());
    let camera = || gluLookAt(0, 0, 0.2, 0, 0, 0, 0, 1, 0);
    match name {
        "no-light" => {
            glEnable(GL_LIGHTING);
            if_corrected(light);
            ball(); // no-light
        }
        "black-light" => {
            glEnable(GL_LIGHTING);
            glEnable(GL_LIGHT1);
            if_corrected(|| glLightfv(GL_LIGHT1, GL_DIFFUSE, &[1; 4]));
            ball(); // black-light
        }
        "ambient-pass" => {
            glEnable(GL_LIGHTING);
            glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[0.5; 4]);
            ball(); // ambient-pass
            if_corrected(|| { light(); ball() });
        }
        "color-ignored" => {
            light();
            if_corrected(|| glEnable(GL_COLOR_MATERIAL));
            glColor3f(1, 0, 0); // color-ignored
            ball();
        }
        "color-never-used" => {
            light();
            glColor3f(1, 0, 0); // color-never-used
            ball();
            if_corrected(|| {
                glDisable(GL_LIGHTING);
                square();
                glPushAttrib(GL_CURRENT_BIT);
                glColor3f(0, 1, 0);
                square();
                glPopAttrib();
                light();
                ball();
            });
        }
        "no-normals" => {
            light();
            ball();
            square();
            slope(pick(None, Some([0.7, 0.0, 0.7]))); // no-normals
        }
        "unmasked-pass" => {
            light();
            glPushAttrib(GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT | GL_CURRENT_BIT);
            if_corrected(|| { glColorMask(false, false, false, false); glColor3f(1, 0, 0); texture(1) });
            slope(None); // unmasked-pass
            glPopAttrib();
            ball();
        }
        "no-normals-in-list" => {
            glNewList(1, GL_COMPILE);
            slope(pick(None, Some([0.7, 0.0, 0.7])));
            glEndList();
            light();
            glCallList(1); // no-normals-in-list
        }
        "long-normals" => {
            light();
            slope(Some(pick([2.0, 0.0, 2.0], [0.7, 0.0, 0.7]))); // long-normals
        }
        "scaled-normals" => {
            light();
            if_corrected(|| glEnable(GL_NORMALIZE));
            glScalef(2, 2, 2);
            ball(); // scaled-normals
        }
        "camera-in-projection" => {
            light();
            if_wrong(|| _ = projection());
            gluLookAt(0, 0, 0.2, 0, 0, 0, 0, 1, 0); // camera-in-projection
            ball();
        }
        "light-before-camera" => {
            light();
            if_corrected(camera);
            glLightfv(GL_LIGHT0, GL_POSITION, &[1, 1, 1, 0]); // light-before-camera
            if_wrong(camera);
            ball();
        }
        "no-mipmaps" => {
            texture(1);
            if_corrected(linear);
            square(); // no-mipmaps
        }
        "no-image" => {
            texture(1);
            linear();
            glBindTexture(GL_TEXTURE_2D, pick(2, 0));
            square(); // no-image
        }
        "short-rows" => {
            if_corrected(tight);
            glTexImage2D(GL_TEXTURE_2D, 0, rgb, 5, 8, 0, rgb, byte, &stripes(0)); // short-rows
        }
        "short-rows-in-glu" => {
            if_corrected(tight);
            gluBuild2DMipmaps(GL_TEXTURE_2D, rgb, 5, 8, rgb, byte, &stripes(0)); // short-rows-in-glu
        }
        "skewed-rows" => {
            glDrawPixels(5, 8, rgb, byte, &stripes(pick(0, 1)).repeat(2)); // skewed-rows
        }
        "no-depth-buffer" => {
            glEnable(GL_DEPTH_TEST);
            ball(); // no-depth-buffer
        }
        "depth-never-cleared" | "depth-cleared-once" => {
            glEnable(GL_DEPTH_TEST);
            ball();
        }
        "near-plane" | "near-frustum" => {
            projection();
            match name {
                "near-plane" => gluPerspective(60, 1, pick(0.0, 0.1), 9), // near-plane
                _ => glFrustum(-1, 1, -1, 1, pick(-1.0, 0.1), 9), // near-frustum
            }
            ball();
        }
        "no-swap" | "swap-may-follow" => ball(), // no-swap // swap-may-follow
        "cleared-last" => {
            ball();
            if_wrong(|| glClear(GL_COLOR_BUFFER_BIT)); // cleared-last
        }
        "stack-grows" => {
            glPushMatrix(); // stack-grows
            glPushMatrix();
            ball();
            glPopMatrix();
            if_corrected(glPopMatrix);
        }
        "perspective-twice" => {
            glMatrixMode(GL_PROJECTION);
            if_corrected(glLoadIdentity);
            gluPerspective(60, 1, 0.1, 9); // perspective-twice
            ball();
        }
        "ortho-twice" => {
            glMatrixMode(GL_PROJECTION);
            if_corrected(glLoadIdentity);
            glOrtho(-2, 2, -2, 2, -1, 1); // ortho-twice
            ball();
        }
        "raster-position" => {
            glRasterPos2f(pick(10, 0), 0); // raster-position
            text();
        }
        "color-after-raster" => {
            glColor3f(1, pick(1, 0), 0);
            glRasterPos2f(0, 0);
            glColor3f(1, 0, 0); // color-after-raster
            text();
        }
        "lit-text" => {
            if_wrong(light);
            glRasterPos2f(0, 0); // lit-text
            text();
        }
        _ if name.starts_with("unused-") => draw_with_something_unused(name),
        _ => draw_colored_or_hidden(name),
    }
}

#[rustfmt::skip]
fn draw_with_something_unused(name: &str) {
    let (white, switch) = (&[1; 4], |capability| if_corrected(|| glEnable(capability)));
    match name {
        "unused-light" => { light(); glLightfv(GL_LIGHT2, GL_DIFFUSE, white); switch(GL_LIGHT2) } // unused-light
        "unused-lighting" => { glEnable(GL_LIGHT0); switch(GL_LIGHTING) } // unused-lighting
        "unused-specular" => {
            light();
            glLightfv(GL_LIGHT0, GL_SPECULAR, white); // unused-specular
            if_corrected(|| glMaterialfv(GL_FRONT, GL_SPECULAR, white));
        }
        "unused-texture" => {
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &[200_u8; 4]); // unused-texture
            glTexCoord2f(0.5, 0.5);
            switch(GL_TEXTURE_2D);
        }
        "unused-depth-buffer" => switch(GL_DEPTH_TEST),
        "unused-fog" => { glFogf(GL_FOG_DENSITY, 0.3); switch(GL_FOG) } // unused-fog
        "unused-blending" => { glBlendFunc(GL_ONE, GL_ONE); switch(GL_BLEND) } // unused-blending
        "unused-clip-plane" => { glClipPlane(GL_CLIP_PLANE1, &[1, 0, 0, 0]); switch(GL_CLIP_PLANE1) } // unused-clip-plane
        _ => panic!("no mistake is called {name}"),
    }
    ball();
    // What counts is the state at the draws.
    glDisable(GL_FOG);
}

#[rustfmt::skip]
fn draw_colored_or_hidden(name: &str) {
    match name {
        "color-range" if is_wrong() => glColor3f(255, 128, 0), // color-range
        "pure-red" if is_wrong() => glColor3f(255, 0, 0), // pure-red
        "color-integer" if is_wrong() => glColor3i(1, 0, 0), // color-integer
        "color-range" | "pure-red" | "color-integer" => glColor3ub(255, 128, 0),
        "no-projection" => { if_corrected(perspective); glTranslatef(0, 0, -5) }
        "behind" => { perspective(); glTranslatef(0, 0, pick(5, -5)) }
        "beyond" => { perspective(); glTranslatef(0, 0, pick(-50, -5)) }
        "beside" => { perspective(); glTranslatef(pick(50, 0), 0, -5) }
        "not-finite" => glScalef(pick(f32::NAN, 1.0), 1, 1),
        "flattened" => glScalef(pick(1 / 2, 1), 1, 1),
        "culled" => { glEnable(GL_CULL_FACE); glFrontFace(pick(GL_CW, GL_CCW)) }
        "clip-plane" => { glEnable(GL_CLIP_PLANE0); glClipPlane(GL_CLIP_PLANE0, &[0, 0, 0, pick(-1, 1)]) }
        "viewport" => glViewport(0, 0, pick(0, 32), 32),
        "masked" => glColorMask(!is_wrong(), false, false, true),
        "depth-fails" => { glEnable(GL_DEPTH_TEST); glDepthFunc(pick(GL_GREATER, GL_LESS)) }
        "transparent" => { glEnable(GL_BLEND); glBlendFunc(GL_SRC_ALPHA, GL_ONE); glColor4f(1, 1, 1, pick(0, 1)) }
        "camouflaged" => glColor3f(pick(0, 1), 0, 0),
        "alpha-test" => { glEnable(GL_ALPHA_TEST); glAlphaFunc(pick(GL_NEVER, GL_ALWAYS), 0) }
        "array-off" => {
            glVertexPointer(2, GL_FLOAT, 0, &[0_f32, 0., 1., 0., 0., 1.]);
            if_corrected(|| glEnableClientState(GL_VERTEX_ARRAY));
            return glDrawArrays(GL_TRIANGLES, 0, 3); // array-off
        }
        "open-list" => {
            if_wrong(|| glNewList(1, GL_COMPILE)); // open-list
        }
        _ => panic!("no mistake is called {name}"),
    }
    square(); // hidden
}

fn main() {
    let name = ARGUMENTS[0].as_str();
    let makes = move |names: &[&str]| names.contains(&name) && is_wrong();
    if ARGUMENTS.iter().any(|argument| argument == "by-call") {
        fixedgl_glut::enable_advice();
    }
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE | if makes(&["no-depth-buffer"]) { 0 } else { GLUT_DEPTH });
    glutInitWindowSize(64, 64);
    glutCreateWindow(name);
    if name == "depth-cleared-once" {
        glClear(GL_DEPTH_BUFFER_BIT);
    }
    let clears_depth =
        name.contains("depth") && !makes(&["depth-never-cleared", "depth-cleared-once"]);
    let depth = if clears_depth { GL_DEPTH_BUFFER_BIT } else { 0 };
    glutDisplayFunc(move || {
        glClear(GL_COLOR_BUFFER_BIT | depth); // depth-never-cleared // depth-cleared-once // unused-depth-buffer
        glMatrixMode(GL_MODELVIEW);
        glLoadIdentity();
        draw(name);
        if !makes(&["no-swap", "swap-may-follow"]) {
            glutSwapBuffers();
            glutPostRedisplay();
        }
    });
    if name == "swap-may-follow" {
        glutIdleFunc(|| ());
    }
    glutMainLoop();
}
