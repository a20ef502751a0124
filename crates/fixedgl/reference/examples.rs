// The examples on the commands' pages. Each starts with the families that show it, as commands.txt
// names them. The build copies the bodies, rustdoc compiles them, and the tests run them.

examples! {
    Begin End => {
        glBegin(GL_TRIANGLES);
        glVertex2f(-0.5, -0.5);
        glVertex2f(0.5, -0.5);
        glVertex2f(0, 0.5);
        glEnd();
    }
    Vertex => {
        let corner = [1.0, 1.0, 0.0];
        glBegin(GL_LINE_STRIP);
        glVertex3f(0, 0, 0);
        glVertex2i(1, 0);
        glVertex3fv(&corner);
        glEnd();
    }
    Color => {
        // A line that fades from red to orange.
        glBegin(GL_LINES);
        glColor3f(1, 0, 0);
        glVertex2f(-1, 0);
        glColor3ub(255, 128, 0);
        glVertex2f(1, 0);
        glEnd();
    }
    Normal3 => {
        // A flat floor: one normal serves every vertex that follows.
        glBegin(GL_QUADS);
        glNormal3f(0, 1, 0);
        for [x, z] in [[-1, 1], [1, 1], [1, -1], [-1, -1]] {
            glVertex3f(x, 0, z);
        }
        glEnd();
    }
    TexCoord => {
        // The whole texture, on a square.
        glBegin(GL_QUADS);
        for [s, t] in [[0, 0], [1, 0], [1, 1], [0, 1]] {
            glTexCoord2f(s, t);
            glVertex2f(2 * s - 1, 2 * t - 1);
        }
        glEnd();
    }
    Rect => {
        glColor3f(0, 0, 1);
        glRectf(-0.5, -0.25, 0.5, 0.25);
    }
    Enable Disable => {
        glEnable(GL_DEPTH_TEST);
        glEnable(GL_LIGHTING);
        glEnable(GL_LIGHT0);

        // One thing in a plain colour, in a lit scene.
        glDisable(GL_LIGHTING);
        glColor3f(1, 1, 0);
        glRectf(0, 0, 1, 1);
        glEnable(GL_LIGHTING);
    }
    Get => {
        let mut viewport = [0; 4];
        glGetIntegerv(GL_VIEWPORT, &mut viewport);
        let mut modelview = [0.0; 16];
        glGetDoublev(GL_MODELVIEW_MATRIX, &mut modelview);
        let mut lights = 0;
        glGetIntegerv(GL_MAX_LIGHTS, &mut lights);
        assert_eq!(lights, 8);
    }
    PushAttrib PopAttrib => {
        glPushAttrib(GL_ENABLE_BIT | GL_CURRENT_BIT);
        glDisable(GL_LIGHTING);
        glColor3f(1, 0, 0);
        glRectf(0, 0, 1, 1);
        glPopAttrib(); // Lighting and the colour are as they were.
    }
    MatrixMode LoadIdentity Viewport Frustum => {
        // What a reshape callback does, for a window of 640 by 480.
        let (w, h) = (640, 480);
        let aspect = w as f64 / h as f64;
        glViewport(0, 0, w, h);
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glFrustum(-aspect, aspect, -1, 1, 2, 50);
        glMatrixMode(GL_MODELVIEW);
        glLoadIdentity();
    }
    Translate => {
        // The eye looks down -z, so this puts the square 5 units in front of it.
        glLoadIdentity();
        glTranslatef(0, 0, -5);
        glRectf(-1, -1, 1, 1);
    }
    Rotate => {
        // A square that turns about its own centre, at (3, 0).
        glTranslatef(3, 0, 0);
        glRotatef(45, 0, 0, 1);
        glRectf(-1, -1, 1, 1);
    }
    Scale => {
        glEnable(GL_NORMALIZE); // So that scaling does not change the lighting.
        glScalef(2, 0.5, 1);
        glRectf(-1, -1, 1, 1);
    }
    PushMatrix PopMatrix => {
        // Three squares, each placed from the same origin.
        for x in [-2, 0, 2] {
            glPushMatrix();
            glTranslatef(x, 0, 0);
            glRectf(-0.5, -0.5, 0.5, 0.5);
            glPopMatrix();
        }
    }
    RasterPos => {
        let arrow: [GLubyte; _] = [0x18, 0x18, 0x7E, 0x3C, 0x18];
        glColor3f(1, 1, 0); // Before glRasterPos, which fixes the colour.
        glRasterPos2f(-0.5, 0.5);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        glBitmap(8, 5, 0, 0, 10, 0, &arrow);
    }
    Light => {
        // A warm lamp that dims with distance. Set its position after the camera's transformation.
        glLightfv(GL_LIGHT0, GL_POSITION, &[2.0, 4.0, 1.0, 1.0]);
        glLightfv(GL_LIGHT0, GL_DIFFUSE, &[1.0, 0.9, 0.7, 1.0]);
        glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.1);
        glEnable(GL_LIGHT0);
        glEnable(GL_LIGHTING);
    }
    Material => {
        // Shiny red plastic.
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &[0.8, 0.1, 0.1, 1.0]);
        glMaterialfv(GL_FRONT, GL_SPECULAR, &[1.0, 1.0, 1.0, 1.0]);
        glMaterialf(GL_FRONT, GL_SHININESS, 60);
    }
    LightModel => {
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[0.4, 0.4, 0.4, 1.0]);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    }
    Fog => {
        // Things fade into the background between 5 and 20 units away.
        glClearColor(0.5, 0.5, 0.5, 1);
        glFogfv(GL_FOG_COLOR, &[0.5, 0.5, 0.5, 1.0]);
        glFogi(GL_FOG_MODE, GL_LINEAR);
        glFogf(GL_FOG_START, 5);
        glFogf(GL_FOG_END, 20);
        glEnable(GL_FOG);
    }
    PolygonMode => {
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        glRectf(-0.5, -0.5, 0.5, 0.5);
        glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    }
    BlendFunc => {
        // A green pane that lets 60% through. Draw such things last, from back to front.
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        glColor4f(0, 1, 0, 0.4);
        glRectf(-0.5, -0.5, 0.5, 0.5);
    }
    Clear ClearColor => {
        glClearColor(0.1, 0.1, 0.3, 1); // Once is enough.
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT); // At the start of each frame.
    }
    GenLists NewList EndList CallList => {
        let square = glGenLists(1);
        glNewList(square, GL_COMPILE);
        glRectf(0, 0, 0.2, 0.2);
        glEndList();

        for _ in 0..3 {
            glCallList(square);
            glTranslatef(0.3, 0, 0);
        }
    }
    EnableClientState VertexPointer DrawElements => {
        // Give each array its C type: left to itself, Rust would choose f64 and i32.
        let corners: [[GLfloat; 2]; _] = [[0., 0.], [1., 0.], [1., 1.], [0., 1.]];
        let indices: [GLubyte; _] = [0, 1, 2, 0, 2, 3];
        glEnableClientState(GL_VERTEX_ARRAY);
        glVertexPointer(2, GL_FLOAT, 0, &corners);
        glDrawElements(GL_TRIANGLES, indices.len(), GL_UNSIGNED_BYTE, &indices);
    }
    RenderMode SelectBuffer PushName => {
        let buffer = SharedArray::new([0; 64]);
        glSelectBuffer(64, &buffer);
        glRenderMode(GL_SELECT);
        glPushName(7);
        glRectf(-0.5, -0.5, 0.5, 0.5);
        glPopName();
        let hits = glRenderMode(GL_RENDER);

        // One record: a count of names, two depths, and the name.
        assert_eq!(hits, 1);
        assert_eq!(buffer.read()[3], 7);
    }
    GenTextures BindTexture TexImage2D => {
        let (white, black) = ([255, 255, 255, 255], [0, 0, 0, 255]);
        let checks: [[GLubyte; 4]; _] = [white, black, black, white];
        let mut texture = 0;
        glGenTextures(1, &mut texture);
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, &checks);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glEnable(GL_TEXTURE_2D);
    }
    TexParameter => {
        // A smooth texture that needs no mipmaps, and does not repeat sideways.
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    }
    PixelStore => {
        // Each row has 9 bytes, which is no multiple of the default alignment of 4.
        let image: [[[GLubyte; 3]; 3]; 2] = [[[255, 0, 0]; 3], [[0, 0, 255]; 3]];
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        glDrawPixels(3, 2, GL_RGB, GL_UNSIGNED_BYTE, &image);
    }
    Accum => {
        // Motion blur: the mean of four pictures. The window needs an accumulation buffer.
        glClear(GL_ACCUM_BUFFER_BIT);
        for step in 0..4 {
            let x = 0.05 * step as f32;
            glClear(GL_COLOR_BUFFER_BIT);
            glRectf(x, 0, x + 0.5, 0.5);
            glAccum(GL_ACCUM, 0.25);
        }
        glAccum(GL_RETURN, 1);
    }
}
