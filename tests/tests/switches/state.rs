//! The lighting extensions behave as ordinary GL state.

use fixedgl::prelude::*;
use fixedgl_glut::Headless;

/// Per-pixel lighting, the specular vector, light 3's inner cut-off, and unit 0's mode.
type Switches = (bool, GLenum, f32, GLenum);

const OFF: Switches = (false, GL_HALFWAY_VECTOR_FIXEDGL, 180.0, GL_MODULATE);
const ON: Switches = (true, GL_REFLECTION_VECTOR_FIXEDGL, 12.5, GL_SPECULAR_MAP_FIXEDGL);

fn set((per_pixel, vector, inner_cutoff, mode): Switches) {
    crate::switch(GL_PER_PIXEL_LIGHTING_FIXEDGL, per_pixel);
    // As floats, which must carry these enumerants exactly.
    glLightModelf(GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL, vector);
    glLightf(GL_LIGHT3, GL_SPOT_INNER_CUTOFF_FIXEDGL, inner_cutoff);
    glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
}

#[track_caller]
fn queried() -> Switches {
    let (mut per_pixel, mut vector, mut inner_cutoff, mut mode) = (-1, 0, -1.0, 0);
    glGetIntegerv(GL_PER_PIXEL_LIGHTING_FIXEDGL, &mut per_pixel);
    glGetIntegerv(GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL, &mut vector);
    glGetLightfv(GL_LIGHT3, GL_SPOT_INNER_CUTOFF_FIXEDGL, &mut inner_cutoff);
    glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, &mut mode);
    assert_eq!(per_pixel, i32::from(glIsEnabled(GL_PER_PIXEL_LIGHTING_FIXEDGL)));
    assert_eq!(glGetError(), GL_NO_ERROR);
    (per_pixel == 1, vector as GLenum, inner_cutoff, mode as GLenum)
}

/// A context with a lamp just over its middle, which [`middle`] sees only if each pixel is lit.
fn start() -> Headless {
    let context = Headless::new(9, 9).unwrap();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_POSITION, &[0.0, 0.0, 0.1, 1.0]);
    context
}

/// 0.04 of ambient light, and 0.8 of diffuse light at a cosine of 1 or of 0.07.
const AT_PIXEL: u8 = 214;
const AT_VERTICES: u8 = 25;

fn middle(context: &Headless) -> u8 {
    glRecti(-1, -1, 1, 1);
    context.picture().pixel(4, 4)[0]
}

fn use_white_map() {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, &[255_u8; 3]);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DIFFUSE_MAP_FIXEDGL);
    glEnable(GL_TEXTURE_2D);
}

#[test]
fn all_start_off_and_read_back() {
    let _context = start();
    assert_eq!(queried(), OFF);
    set(ON);
    assert_eq!(queried(), ON);
}

#[test]
fn a_list_sets_them_when_it_is_called() {
    let _context = start();
    glNewList(1, GL_COMPILE);
    set(ON);
    glEndList();
    assert_eq!(queried(), OFF);
    glCallList(1);
    assert_eq!(queried(), ON);
}

#[test]
fn a_list_is_lit_as_the_switch_stands_when_it_is_called() {
    let context = start();
    glNewList(1, GL_COMPILE);
    (0..200).for_each(|_| glRecti(-1, -1, 1, 1));
    glEndList();
    for (per_pixel, expected) in [(false, AT_VERTICES), (true, AT_PIXEL), (false, AT_VERTICES)] {
        crate::switch(GL_PER_PIXEL_LIGHTING_FIXEDGL, per_pixel);
        glCallList(1);
        assert_eq!(context.picture().pixel(4, 4)[0], expected);
    }
}

#[test]
fn each_attribute_group_restores_its_own() {
    let _context = start();
    for (bits, restored) in [
        (GL_LIGHTING_BIT, (OFF.0, OFF.1, OFF.2, ON.3)),
        (GL_ENABLE_BIT, (OFF.0, ON.1, ON.2, ON.3)),
        (GL_TEXTURE_BIT, (ON.0, ON.1, ON.2, OFF.3)),
        (!(GL_LIGHTING_BIT | GL_ENABLE_BIT | GL_TEXTURE_BIT), ON),
    ] {
        set(OFF);
        glPushAttrib(bits);
        set(ON);
        glPopAttrib();
        assert_eq!(queried(), restored, "{bits:#X}");
    }
}

#[test]
fn a_change_acts_on_later_polygons_only() {
    let context = start();
    glRecti(-1, -1, 1, 1);
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_PER_PIXEL_LIGHTING_FIXEDGL);
    assert_eq!(context.picture().pixel(4, 4)[0], AT_VERTICES);
    glRecti(-1, -1, 1, 1);
    glPopAttrib();
    assert_eq!(context.picture().pixel(4, 4)[0], AT_PIXEL);
    assert_eq!(middle(&context), AT_VERTICES);
}

#[test]
fn flat_faces_and_the_raster_colour_are_lit_at_their_vertex() {
    let context = start();
    glEnable(GL_PER_PIXEL_LIGHTING_FIXEDGL);
    glShadeModel(GL_FLAT);
    assert_eq!(middle(&context), AT_VERTICES);
    glShadeModel(GL_SMOOTH);
    glRasterPos2f(-0.01, -0.01);
    glBitmap(1, 1, 0, 0, 0, 0, &[0x80_u8]);
    assert_eq!(context.picture().pixel(4, 4)[0], 212);
}

#[test]
fn lines_of_any_width_are_lit_at_each_pixel() {
    let context = start();
    glEnable(GL_PER_PIXEL_LIGHTING_FIXEDGL);
    for width in [1, 3] {
        glClear(GL_COLOR_BUFFER_BIT);
        glLineWidth(width);
        glBegin(GL_LINES);
        glVertex2i(-1, 0);
        glVertex2i(1, 0);
        glEnd();
        assert_eq!(context.picture().pixel(4, 4)[0], AT_PIXEL, "{width} wide");
    }
}

#[test]
fn a_map_acts_only_on_what_is_lit() {
    let context = start();
    use_white_map();
    glColor3ub(100, 0, 0);
    assert_eq!(middle(&context), 255);
    glDisable(GL_LIGHTING);
    assert_eq!(middle(&context), 100);
}

#[test]
fn a_bad_value_is_refused_and_changes_nothing() {
    let _context = start();
    set(ON);
    for degrees in [-1.0, 90.5, 179.0, f32::NAN] {
        glLightf(GL_LIGHT3, GL_SPOT_INNER_CUTOFF_FIXEDGL, degrees);
        assert_eq!(glGetError(), GL_INVALID_VALUE, "{degrees}");
    }
    glLightModeli(GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL, GL_TRUE);
    assert_eq!(glGetError(), GL_INVALID_ENUM);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_DIFFUSE_MAP_FIXEDGL);
    assert_eq!(glGetError(), GL_INVALID_ENUM);
    assert_eq!(queried(), ON);
}

#[test]
fn the_report_names_each_with_its_default() {
    let _context = Headless::new(1, 1).unwrap();
    set(ON);
    let row = |change: &fixedgl::Change| {
        format!("{} {} {}", change.variable().name(), change.current(), change.variable().initial())
    };
    let mut rows: Vec<_> = fixedgl::changed_state().iter().map(row).collect();
    rows.sort();
    let expected = [
        "GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL GL_REFLECTION_VECTOR_FIXEDGL GL_HALFWAY_VECTOR_FIXEDGL",
        "GL_PER_PIXEL_LIGHTING_FIXEDGL GL_TRUE GL_FALSE",
        "GL_SPOT_INNER_CUTOFF_FIXEDGL[GL_LIGHT3] 12.5 180",
        "GL_TEXTURE_ENV_MODE[GL_TEXTURE0] GL_SPECULAR_MAP_FIXEDGL GL_MODULATE",
    ];
    assert_eq!(rows, expected);
}

#[test]
fn switches_that_are_off_leave_nothing_in_the_shaders() {
    let _context = start();
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[1; 4]);
    let plain = fixedgl::current_shaders().unwrap();
    assert!(!plain.fragment().contains("Light") && !plain.vertex().contains("2.0 * facing"));
    // The cut-off of a light that is no spot, and a map on a unit that is off.
    glLightf(GL_LIGHT0, GL_SPOT_INNER_CUTOFF_FIXEDGL, 10);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DIFFUSE_MAP_FIXEDGL);
    assert_eq!(fixedgl::current_shaders().unwrap(), plain);
    set(ON);
    assert!(fixedgl::current_shaders().unwrap().fragment().contains("2.0 * facing"));
}

#[test]
fn a_named_material_is_applied_to_the_face_that_is_given() {
    let _context = start();
    Material::JADE.apply(GL_BACK);
    let of = |face| {
        let colors = [GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_SHININESS].map(|pname| {
            let mut values = [0.0; 4];
            glGetMaterialfv(face, pname, &mut values);
            values
        });
        colors.map(|[red, ..]| red)
    };
    assert_eq!(of(GL_BACK), [0.135, 0.54, 0.316228, 12.8]);
    assert_eq!(of(GL_FRONT), [0.2, 0.8, 0.0, 0.0]);
}
