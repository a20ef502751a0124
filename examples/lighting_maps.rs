//! A crate with a diffuse map and a specular map, so that only its metal rim shines.

use fixedgl_examples::*;
use fixedgl_glut::prelude::*;

const SIZE: usize = 256;
const RIM: f32 = 0.12;

/// The diffuse and the specular colour at (s, t).
fn surface(s: f32, t: f32) -> [[f32; 3]; 2] {
    let (across, along) = (s.min(1.0 - s), t.min(1.0 - t));
    let (inset, along_rim) = (across.min(along), across.max(along));
    if inset < RIM {
        let to_rivet = (inset - RIM / 2.0).hypot((along_rim + 0.05) % 0.22 - 0.11);
        let bevel = (0.45 + 45.0 * inset.min(RIM - inset).min((to_rivet - 0.02).abs())).min(1.0);
        let steel = bevel * (0.95 + 0.05 * (inset * 520.0).sin() * (inset * 173.0).sin());
        return [[0.3, 0.32, 0.36], [0.85, 0.87, 0.9]].map(|color| color.map(|part| part * steel));
    }
    let planks = 5.0 * (s - RIM) / (1.0 - 2.0 * RIM);
    let gap = (0.25 + 14.0 * planks.fract().min(1.0 - planks.fract())).min(1.0);
    let grain = (s * 240.0 + 2.5 * (t * 6.0 + planks.floor() * 2.0 + s * 20.0).sin()).sin();
    let wood = gap * (0.85 + 0.07 * grain + 0.08 * (planks.floor() * 2.3).sin());
    [[0.75, 0.46, 0.22].map(|part| part * wood), [0.0; 3]]
}

fn load_map(unit: usize, mode: GLenum) {
    let place = |texel: usize| (texel as f32 + 0.5) / SIZE as f32;
    let texels: Vec<_> =
        (0..SIZE * SIZE).map(|at| surface(place(at % SIZE), place(at / SIZE))[unit]).collect();
    glActiveTexture([GL_TEXTURE0, GL_TEXTURE1][unit]);
    glBindTexture(GL_TEXTURE_2D, 1 + unit);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, SIZE, SIZE, 0, GL_RGB, GL_FLOAT, &texels);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
    glEnable(GL_TEXTURE_2D);
}

fn display() {
    let light = [0.3 - 0.9 * (0.8 * seconds()).cos(), -0.1, 2.4];
    whole_window(35.0);
    gluLookAt(2.3, 1.9, 5.2, -0.3, -0.15, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, &[light[0], light[1], light[2], 1.0]);
    glLightfv(GL_LIGHT1, GL_POSITION, &[0.7, 1.0, 0.1, 0.0]);
    // Lighting maps affect only lit geometry, so the lamp and the text need not disable them.
    lamp(light, 0.06);
    for (angle, x, y) in [(0, 0, 1), (90, 0, 1), (180, 0, 1), (270, 0, 1), (90, 1, 0), (270, 1, 0)]
    {
        glPushMatrix();
        glRotatef(angle, x, y, 0);
        glBegin(GL_QUADS);
        glNormal3f(0, 0, 1);
        for (s, t) in [(0, 0), (1, 0), (1, 1), (0, 1)] {
            glMultiTexCoord2i(GL_TEXTURE0, s, t);
            glMultiTexCoord2i(GL_TEXTURE1, s, t);
            glVertex3i(2 * s - 1, 2 * t - 1, 1);
        }
        glEnd();
        glPopMatrix();
    }
    show_frame(&["D: diffuse map", "S: specular map", "Space: pause"]);
}

fn main() {
    open_window("Lighting maps", 720, 540);
    load_map(0, GL_DIFFUSE_MAP_FIXEDGL);
    load_map(1, GL_SPECULAR_MAP_FIXEDGL);
    glEnable(GL_PER_PIXEL_LIGHTING_FIXEDGL);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glEnable(GL_LIGHT1);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, &[0.7, 0.72, 0.8, 1.0]);
    // What shows when a map is off.
    Material::SILVER.apply(GL_FRONT);
    glMaterialf(GL_FRONT, GL_SHININESS, 16);

    glutDisplayFunc(display);
    on_key(|key| {
        match key {
            b'd' => glActiveTexture(GL_TEXTURE0),
            b's' => glActiveTexture(GL_TEXTURE1),
            _ => return,
        }
        toggle(GL_TEXTURE_2D);
    });
    animate();
    glutMainLoop();
}
