//! Every safe entry point, with seeded hostile arguments, in and out of primitives and lists.
//!
//! A second context gets only the calls that succeeded in the first. If a call that failed has
//! changed anything, the two drift apart.

use fastrand::Rng;
use fixedgl::changed_state;
use fixedgl::prelude::*;
use fixedgl_glut::Headless;

use crate::support::call::{Argument, Call, Example, examples};
use crate::support::queries::standard_variables;
use crate::support::registry::REGISTRY;
use crate::support::*;

const NUMBERS: [f64; 18] = [
    0.0,
    1.0,
    -1.0,
    2.0,
    3.0,
    4.0,
    0.5,
    65.0,
    1e-42,
    2147483647.0,
    -2147483648.0,
    4294967295.0,
    1073741824.0,
    3e38,
    -1e300,
    f64::NAN,
    f64::INFINITY,
    f64::NEG_INFINITY,
];

/// What comes before and after the hostile calls.
const PLACES: [(&str, &str); 5] = [
    ("", ""),
    ("glBegin GL_TRIANGLES", "glEnd"),
    ("glNewList 9 GL_COMPILE", "glEndList; glCallList 9"),
    ("glNewList 9 GL_COMPILE_AND_EXECUTE; glBegin GL_LINES", "glEnd; glEndList"),
    ("glFeedbackBuffer 64 GL_4D_COLOR_TEXTURE; glRenderMode GL_FEEDBACK", "glRenderMode GL_RENDER"),
];

fn hostile(example: &Call, random: &mut Rng) -> Call {
    let mut call = example.clone();
    call.as_offsets = random.u8(..5) == 0;
    let odds = call.arguments.len().max(2);
    for (position, Argument { values, length }) in call.arguments.iter_mut().enumerate() {
        if random.usize(..odds) > usize::from(odds > 2) {
            continue;
        }
        let given = values[0];
        *values = (0..16).map(|_| random.choice(NUMBERS).unwrap()).collect();
        if !example.entry_point().parameters[position].pointer.is_empty() {
            *length = random.choice([0, 1, 2, 3, 4, 15, 16, 127, *length, *length]).unwrap();
        }
        if example.takes_enumerant(position) {
            // Related enumerants have neighbouring values.
            let anywhere = random.usize(..REGISTRY.names.len());
            match random.u8(..4) {
                0 => {}
                1 => values[0] = (*REGISTRY.names.keys().nth(anywhere).unwrap()).into(),
                _ => values[0] = given + f64::from(random.i32(-4..=4)),
            }
        }
    }
    call
}

/// Makes the calls, and returns those that had an effect. A display list runs on after an error.
fn make_all(script: Vec<Call>) -> Vec<Call> {
    let has_effect = |call: &Call| {
        call.make();
        let errors = messages();
        let is_ours =
            |text: &String| text.contains("has a bug") || text.contains("the driver refused");
        assert!(!errors.iter().any(is_ours), "{call}: {errors:?}");
        errors.is_empty() || call.name().starts_with("glCallList")
    };
    script.into_iter().filter(has_effect).collect()
}

/// All the observable state of a context, once no primitive or display list is open.
fn outcome(context: &Headless) -> (Vec<String>, Vec<Vec<f64>>, Vec<u8>) {
    let objects = "glIsList 1; glIsBuffer 1; glIsQuery 1; glIsTexture 1; glGetPolygonStipple
        glGetBufferParameteriv GL_ARRAY_BUFFER GL_BUFFER_SIZE; glGetMapiv GL_MAP1_VERTEX_3 GL_COEFF
        glGetTexLevelParameteriv GL_TEXTURE_2D 0 GL_TEXTURE_WIDTH; glGetPixelMapuiv GL_PIXEL_MAP_I_TO_R
        glGetTexParameteriv GL_TEXTURE_2D GL_TEXTURE_MIN_FILTER";
    let objects = Call::script(objects).iter().map(Call::make).collect();
    messages();
    let changes = changed_state().iter().map(ToString::to_string).collect();
    (changes, objects, context.picture().rgba().to_vec())
}

#[test]
fn no_call_panics_and_one_that_fails_changes_nothing() {
    let (mut made, mut failed) = (0, 0);
    for (seed, examples) in examples().chunks(10).enumerate() {
        let mut random = Rng::with_seed(seed as u64);
        let [abused, spared] = [(); 2].map(|()| {
            let context = context();
            clear();
            context
        });
        for (open, close) in PLACES {
            let mut script = Vec::new();
            for Example { before, call, after } in examples {
                for _ in 0..2 + 2 * call.arguments.len() {
                    script.extend_from_slice(before);
                    script.extend(Call::script(open));
                    script.push(hostile(call, &mut random));
                    script.extend(Call::script(close));
                    script.extend_from_slice(after);
                }
            }
            script.extend(Call::script("glEnd; glEndList; glEnd; glEndList"));

            abused.make_current();
            let count = script.len();
            let successes = make_all(script);
            (made, failed) = (made + count, failed + count - successes.len());
            let actual = outcome(&abused);
            spared.make_current();
            make_all(successes);
            let expected = outcome(&spared);
            let subject = format!("from {} on, after `{open}`", examples[0].call.name());
            assert_eq!((actual.0, actual.1), (expected.0, expected.1), "{subject}");
            assert!(actual.2 == expected.2, "the pictures differ {subject}");
        }
    }
    assert!(failed > made / 20 && failed < made / 2, "{failed} of {made} calls failed");
}

/// The test above starts each call from nearly the initial state. Here the state piles up.
#[test]
fn no_call_panics_in_any_order() {
    let mut examples = examples();
    // One variant of each command (such as `glColor3f` for all of `glColor*`) is enough.
    examples.dedup_by_key(|it| {
        let stem = it.call.name().trim_end_matches(|letter| "1234bsifduv".contains(letter));
        (stem, it.call.arguments.iter().take(2).map(|it| it.values[0]).sum::<f64>() as u32 / 512)
    });
    let switches = standard_variables().into_iter().filter(|it| it.group().contains("ENABLE"));
    let switches: Vec<_> = switches.map(|it| it.pname()).collect();
    for seed in 0..6 {
        let (_context, random) = (context(), &mut Rng::with_seed(seed));
        let mut script = Vec::new();
        for _ in 0..400 {
            let Example { before, call, after } = random.choice(&examples).unwrap();
            script.extend_from_slice(before);
            script.push(if random.bool() { hostile(call, random) } else { call.clone() });
            script.extend(after.iter().filter(|_| random.u8(..8) > 0).cloned());
            match random.u8(..8) {
                0 => script.extend(Call::script("glEnd; glEndList; glCallList 7; glRectf 0 0")),
                1 => script
                    .push(Call::with_enumerants("glEnable", &[*random.choice(&switches).unwrap()])),
                _ => {}
            }
        }
        make_all(script);
    }
}

/// Infinities and NaNs raise no error, so they reach the clipper, the rasteriser and the shaders.
#[test]
fn drawing_survives_numbers_that_are_not_finite() {
    const STATES: [&str; 6] = [
        "glEnable GL_LIGHTING; glEnable GL_LIGHT0; glEnable GL_FOG; glEnable GL_CLIP_PLANE0",
        "glEnable GL_LINE_STIPPLE; glLineWidth 3; glPolygonMode GL_BACK GL_LINE",
        "glEnable GL_LINE_SMOOTH; glEnable GL_POINT_SMOOTH; glPolygonMode GL_FRONT GL_POINT",
        "glEnable GL_POLYGON_OFFSET_LINE; glPolygonMode GL_FRONT_AND_BACK GL_LINE",
        "glEnable GL_CLIP_PLANE0; glSelectBuffer 64; glRenderMode GL_SELECT",
        "glEnable GL_LIGHTING; glFeedbackBuffer 64 GL_3D_COLOR; glRenderMode GL_FEEDBACK",
    ];
    let settings = Call::script(
        "glTranslatef; glScalef; glRotatef; glMultMatrixd; glFrustum 0 1 0 1 1 2; glViewport 0 0 9 9
        glDepthRange; glPolygonOffset; glClipPlane GL_CLIP_PLANE0; glLightfv GL_LIGHT0 GL_POSITION
        glFogf GL_FOG_DENSITY; glRasterPos4f; glBitmap 8 2; glDrawPixels 1 1 GL_RGB GL_FLOAT
        glNormal3f; glColor4f; glLineStipple",
    );
    let (canvas, mut random) = (Canvas::new(), Rng::with_seed(1));
    for state in STATES {
        for round in 0..100 {
            let mut script = Call::script("glPushAttrib 1048575; glPushMatrix");
            script.extend(Call::script(state));
            script.extend(
                (0..2).map(|_| hostile(&settings[random.usize(..settings.len())], &mut random)),
            );
            script.push(Call::with_enumerants("glBegin", &[round % 10]));
            for [x, y] in CORNERS {
                script.push(hostile(&Call::parse(&format!("glVertex4f {x} {y} 0 1")), &mut random));
            }
            script.extend(Call::script("glEnd; glRenderMode GL_RENDER; glPopMatrix; glPopAttrib"));
            make_all(script);
        }
    }
    glGetError();
    glColor3ubv(&GREEN);
    cover();
    assert!(canvas.is_all(GREEN));
}
