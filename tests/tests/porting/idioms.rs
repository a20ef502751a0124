//! The ways in which old samples pass their arguments. Each must compile with no `unsafe` and no
//! cast, and then run with no error.
#![forbid(unsafe_code)]
#![deny(clippy::as_conversions)]

use fixedgl_glut::prelude::*;

const SIDE: usize = 16;

#[track_caller]
fn run(sample: impl FnOnce()) {
    let _context = fixedgl_tests::headless(SIDE.to(), SIDE.to());
    sample();
    assert_eq!(glGetError(), GL_NO_ERROR);
}

fn middle_pixel() -> [GLubyte; 3] {
    let mut pixel = [0; 3];
    glReadPixels(SIDE / 2, SIDE / 2, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, &mut pixel);
    pixel
}

#[test]
fn a_global_checkerboard_is_a_texture_and_an_image() {
    type Image = [[[GLubyte; 4]; SIDE]; SIDE];
    static BOARD: Global<Image> = Global::new([[[0; 4]; SIDE]; SIDE]);
    static COPY: Global<Image> = Global::new([[[0; 4]; SIDE]; SIDE]);
    static NAME: Global<GLuint> = Global::new(0);
    static NAMES: Global<[GLuint; 2]> = Global::new([0; 2]);
    run(|| {
        for i in 0..SIDE {
            for j in 0..SIDE {
                let c = GLubyte::from((i & 4 == 0) ^ (j & 4 == 0)) * 255;
                BOARD.lock()[i][j] = [c, c, c, 255];
            }
        }
        glGenTextures(1, &mut NAME.lock());
        glGenTextures(2, &mut NAMES.lock());
        glGenTextures(1, &mut NAMES.lock()[1]);
        glBindTexture(GL_TEXTURE_2D, NAME.get());
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        glTexImage2D(GL_TEXTURE_2D, 0, 4, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, &BOARD.lock());
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, &BOARD.lock()[0]);
        glRasterPos2i(-1, -1);
        glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, &BOARD.lock());
        glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, &mut COPY.lock());
        glDeleteTextures(2, &NAMES.lock());
        glDeleteTextures(1, &NAME.get());
    });
    assert_eq!(COPY.get(), BOARD.get());
}

#[test]
fn an_image_may_arrive_through_any_kind_of_pointer() {
    fn draw(image: impl fixedgl::args::Data) {
        glClear(GL_COLOR_BUFFER_BIT);
        glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, image);
        assert_eq!(middle_pixel(), [1, 2, 3]);
    }
    run(|| {
        let mut boxed: Box<[GLubyte]> = Box::new([1, 2, 3]);
        let borrowed: &[GLubyte] = &[1, 2, 3];
        glWindowPos2i(SIDE / 2, SIDE / 2);
        draw(&boxed);
        draw(&mut boxed[..]);
        draw(std::array::from_ref(&borrowed).first().unwrap());
        draw(b"\x01\x02\x03");
        glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, &mut boxed);
    });
}

#[test]
fn a_query_fills_an_array_a_number_or_an_enumerant() {
    run(|| {
        let (mut viewport, mut sizes, mut matrix) = ([0; 4], [0.0; 2], [[0.0; 4]; 4]);
        let (mut depth, mut format, mut on) = (0, 0, GL_FALSE);
        glGetIntegerv(GL_VIEWPORT, &mut viewport);
        glGetFloatv(GL_LINE_WIDTH_RANGE, &mut sizes);
        glGetDoublev(GL_MODELVIEW_MATRIX, &mut matrix);
        glGetIntegerv(GL_MODELVIEW_STACK_DEPTH, &mut depth);
        glGetBooleanv(GL_DEPTH_WRITEMASK, &mut on);
        glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        glGetTexLevelParameteriv(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_COMPONENTS, &mut format);
        assert!(format == GL_RGBA8 && on == GL_TRUE && glIsEnabled(GL_DITHER));
        assert_eq!((viewport[3], sizes[0] <= 1.0, matrix[3][3], depth), (16, true, 1.0, 1));

        let (mut x, mut y, mut z) = (0.0, 0.0, 0.0);
        let real_y = viewport[3] - 4;
        gluUnProject(4, real_y, 1.0, &matrix, &matrix, &viewport, &mut x, &mut y, &mut z);
        assert_eq!([x, y, z], [-0.5, 0.5, 1.0]);
    });
}

#[test]
fn parameters_take_whatever_number_c_would_convert() {
    static POSITION: Global<[GLfloat; 4]> = Global::new([1.0, 1.0, 1.0, 0.0]);
    static JITTER: [[GLfloat; 2]; 2] = [[0.25, 0.75], [0.75, 0.25]];
    run(|| {
        glLightfv(GL_LIGHT0, GL_POSITION, &POSITION.lock());
        glLightModelfv(GL_LIGHT_MODEL_LOCAL_VIEWER, &[0.0]);
        glLightModelf(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
        glMaterialfv(GL_FRONT, GL_SHININESS, &50.0);
        glClipPlane(GL_CLIP_PLANE0, &[0, 1, 0, 0]);
        glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
        glTexGenfv(GL_S, GL_OBJECT_PLANE, &[1.0, 0.0, 0.0, 0.0]);
        glLineStipple(1, 0xAAAA);
        glStencilMask(!0);
        glColorMask(1, GL_TRUE, 1, GL_TRUE);
        glActiveTextureARB(GL_TEXTURE1_ARB);
        glMultiTexCoord2fARB(GL_TEXTURE1_ARB, 0.5, 0);
        glPointParameterfvEXT(GL_DISTANCE_ATTENUATION_EXT, &[0.0, 0.12, 0.0]);
        glBlendEquationEXT(GL_FUNC_ADD_EXT);
        glFogi(GL_FOG_COORDINATE_SOURCE, GL_FOG_COORDINATE);
        glFogi(GL_FOG_COORD_SRC, GL_FRAGMENT_DEPTH);
        glClear(GL_ACCUM_BUFFER_BIT);
        for (pass, jitter) in JITTER.iter().enumerate() {
            glLoadIdentity();
            glTranslatef(jitter[0] / 16.0, jitter[1] / 16.0, 0);
            glClear(GL_COLOR_BUFFER_BIT);
            glColor3f(pass, 1, 0);
            glRectf(-1, -1, 1, 1);
            glAccum(GL_ACCUM, 1.0 / 2.0);
        }
        glAccum(GL_RETURN, 0.8);
        assert_eq!(middle_pixel(), [102, 204, 0]);
    });
}

#[test]
fn control_points_are_nested_arrays() {
    static POINTS: Global<[[[GLfloat; 3]; 4]; 4]> = Global::new([[[0.0; 3]; 4]; 4]);
    static NURB: GLUnurbsObj = gluNewNurbsRenderer();
    fn on_error(code: GLenum) {
        panic!("{}", gluErrorString(code));
    }
    fn on_vertex(vertex: &[GLfloat; 3]) {
        glVertex3fv(vertex);
    }
    run(|| {
        let steps = [-1.0, -0.3, 0.3, 1.0];
        POINTS.set(steps.map(|u| steps.map(|v| [u, v, 0.0])));
        glMap1f(GL_MAP1_VERTEX_3, 0.0, 1.0, 3, 4, &POINTS.lock()[0]);
        glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 4, 0, 1, 12, 4, &POINTS.lock());
        glEnable(GL_MAP2_VERTEX_3);
        glMapGrid2f(20, 0.0, 1.0, 20, 0.0, 1.0);
        glEvalMesh2(GL_FILL, 0, 20, 0, 20);
        assert_eq!(middle_pixel(), [255; 3]);

        let knots = [0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0];
        let edge = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.0, 0.0]];
        gluNurbsProperty(&NURB, GLU_DISPLAY_MODE, GLU_FILL);
        gluNurbsProperty(&NURB, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
        gluNurbsCallback(&NURB, GLU_ERROR, on_error);
        gluNurbsCallback(&NURB, GLU_NURBS_BEGIN, glBegin);
        gluNurbsCallback(&NURB, GLU_NURBS_VERTEX, on_vertex);
        gluNurbsCallback(&NURB, GLU_NURBS_NORMAL, glNormal3fv);
        gluNurbsCallback(&NURB, GLU_NURBS_END, glEnd);
        glColor3f(1, 0, 0);
        gluBeginSurface(&NURB);
        gluNurbsSurface(&NURB, 8, &knots, 8, &knots, 12, 3, &POINTS.lock(), 4, 4, GL_MAP2_VERTEX_3);
        gluBeginTrim(&NURB);
        gluPwlCurve(&NURB, 5, &edge, 2, GLU_MAP1_TRIM_2);
        gluEndTrim(&NURB);
        gluEndSurface(&NURB);
        assert_eq!(middle_pixel(), [255, 0, 0]);
    });
}

#[test]
fn one_tessellator_takes_vertices_of_two_lengths() {
    fn on_vertex(vertex: &Vec<GLdouble>) {
        glColor3dv(&vertex[3..]);
        glVertex3dv(vertex);
    }
    run(|| {
        let plain = [[-1.0, -1.0, 0.0], [2.0, -1.0, 0.0], [-1.0, 2.0, 0.0]];
        let green = plain.map(|[x, y, z]| [x, y, z, 0.0, 1.0, 0.0]);
        let tess = gluNewTess();
        gluTessCallback(&tess, GLU_TESS_BEGIN, glBegin);
        gluTessCallback(&tess, GLU_TESS_END, glEnd);
        gluTessCallback(&tess, GLU_TESS_EDGE_FLAG, glEdgeFlag);

        gluTessCallback(&tess, GLU_TESS_VERTEX, glVertex3dv);
        gluBeginPolygon(&tess);
        plain.iter().for_each(|vertex| gluTessVertex(&tess, vertex, vertex.to_vec()));
        gluEndPolygon(&tess);
        assert_eq!(middle_pixel(), [255; 3]);

        gluTessCallback(&tess, GLU_TESS_VERTEX, on_vertex);
        gluBeginPolygon(&tess);
        green.iter().for_each(|vertex| gluTessVertex(&tess, vertex, vertex.to_vec()));
        gluEndPolygon(&tess);
        assert_eq!(middle_pixel(), [0, 255, 0]);
        gluDeleteTess(tess);
    });
}

#[test]
fn selection_and_feedback_fill_the_programs_buffers() {
    run(|| {
        let (select, feedback) = (SharedArray::new([0; 512]), SharedArray::new([0.0; 64]));
        glSelectBuffer(512, &select);
        glRenderMode(GL_SELECT);
        glInitNames();
        glPushName(-1);
        glLoadName(SIDE);
        glRecti(0, 0, 1, 1);
        let hits: GLint = glRenderMode(GL_RENDER);
        let records: &[GLuint] = &select.read();
        assert_eq!((hits, records[0], records[3]), (1, 1, 16));

        glFeedbackBuffer(64, GL_3D_COLOR, &feedback);
        glRenderMode(GL_FEEDBACK);
        glPassThrough(2.0);
        assert_eq!(glRenderMode(GL_RENDER), 2);
        assert!(feedback.read()[0].to::<GLenum>() == GL_PASS_THROUGH_TOKEN);
    });
}

#[test]
fn a_string_calls_the_lists_of_a_font() {
    static BLOCK: [GLubyte; 1] = [0x80];
    run(|| {
        let base = glGenLists(128);
        glNewList(base + GLuint::from('A'), GL_COMPILE);
        glBitmap(1, 1, 0.0, 0.0, 2.0, 0.0, &BLOCK);
        glEndList();
        glListBase(base);
        glWindowPos2i(0, SIDE / 2);
        let owned = String::from("A");
        glCallLists("AA".len(), GL_UNSIGNED_BYTE, "AA");
        glCallLists(2, GL_BYTE, b"AA");
        assert_eq!(middle_pixel(), [0; 3]);
        glCallLists(owned.len(), GL_UNSIGNED_BYTE, &owned);
        assert_eq!(middle_pixel(), [255; 3]);
    });
}

#[test]
fn vertex_arrays_are_plain_interleaved_or_in_a_buffer() {
    static CORNERS: [GLint; 6] = [-1, -1, 2, -1, -1, 2];
    static MIXED: [[GLfloat; 6]; 3] =
        [[1., 0., 0., -1., -1., 0.], [1., 0., 0., 2., -1., 0.], [1., 0., 0., -1., 2., 0.]];
    static INDICES: [GLubyte; 3] = [0, 1, 2];
    fn assert_draws(color: [GLubyte; 3], draw: impl FnOnce()) {
        glClear(GL_COLOR_BUFFER_BIT);
        draw();
        assert_eq!(middle_pixel(), color);
    }
    run(|| {
        glEnableClientState(GL_VERTEX_ARRAY);
        glVertexPointer(2, GL_INT, 0, &CORNERS);
        assert_draws([255; 3], || glDrawElements(GL_POLYGON, 3, GL_UNSIGNED_BYTE, &INDICES));
        let (counts, lists) = ([3, 2], [&INDICES[..], &INDICES[1..]]);
        assert_draws([255; 3], || {
            glMultiDrawElements(GL_TRIANGLES, &counts, GL_UNSIGNED_BYTE, &lists, 2);
        });

        glInterleavedArrays(GL_C3F_V3F, 0, &MIXED);
        assert_draws([255, 0, 0], || glDrawArrays(GL_TRIANGLES, 0, 3));
        glVertexPointer(3, GL_FLOAT, 6 * size_of::<GLfloat>(), &MIXED.as_flattened()[3..]);
        assert_draws([255, 0, 0], || glDrawArrays(GL_TRIANGLES, 0, 3));

        let mut buffers = [0; 2];
        glGenBuffers(2, &mut buffers);
        glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
        glBufferData(GL_ARRAY_BUFFER, size_of_val(&MIXED), &MIXED, GL_STATIC_DRAW);
        glColorPointer(3, GL_FLOAT, 24, Offset(0));
        let mapped = glMapBuffer::<[GLfloat; 6]>(GL_ARRAY_BUFFER, GL_READ_WRITE).unwrap();
        mapped.write().iter_mut().for_each(|vertex| vertex[2] = 1.0);
        glUnmapBuffer(GL_ARRAY_BUFFER);
        assert_draws([255, 0, 255], || glDrawArrays(GL_TRIANGLES, 0, 3));
    });
}

#[expect(dead_code, reason = "it needs a main loop, so compiling is its test")]
fn a_main_function() {
    fn spin() {}
    let argv = glutInit();
    glutInitDisplayMode(GLUT_SINGLE | GLUT_RGB | GLUT_ACCUM);
    glutInitWindowSize(SIDE, 250);
    glutCreateWindow(&argv[0]);
    glutMouseFunc(|button, state, _, _| match (button, state) {
        (GLUT_LEFT_BUTTON, GLUT_DOWN) => glutIdleFunc(spin),
        _ => glutIdleFunc(NULL),
    });
    glutKeyboardFunc(|key, _, _| match key.to_ascii_lowercase() {
        b's' if glutGetModifiers() & GLUT_ACTIVE_ALT != 0 => glutPostRedisplay(),
        27 => exit(0),
        _ => {}
    });
    glutVisibilityFunc(|state| println!("{}", state == GLUT_VISIBLE));
    glutCreateMenu(glShadeModel);
    glutAddMenuEntry(format!("OpenGL {}", glGetString(GL_VERSION)), GL_FLAT);
    glutMainLoop();
}
