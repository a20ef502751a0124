//! Takes the spelling out of a call: `glColor3ub` and `glColor4fv` are both `glColor`.

use fixedgl::glam::{DMat4, DVec3};

use super::value::{Value, values};
use crate::trace::Call;

const FAMILIES: &str = "glVertex glColor glNormal glTexCoord glMultiTexCoord glSecondaryColor \
    glFogCoord glEdgeFlag glIndex glRect glRasterPos glWindowPos glLight glLightModel glMaterial \
    glFog glPointParameter glTexGen glTexEnv glTexParameter glPixelStore glPixelTransfer glPixelMap \
    glTranslate glRotate glScale glLoadMatrix glMultMatrix glLoadTransposeMatrix \
    glMultTransposeMatrix glMap1 glMap2 glMapGrid1 glMapGrid2 glEvalCoord1 glEvalCoord2";

/// Each suffix, with the largest number of its type if that is an integer.
const TYPES: [(&str, Option<f64>); 9] = [
    ("ub", Some(u8::MAX as f64)),
    ("us", Some(u16::MAX as f64)),
    ("ui", Some(u32::MAX as f64)),
    ("b", Some(i8::MAX as f64)),
    ("s", Some(i16::MAX as f64)),
    ("i", Some(i32::MAX as f64)),
    ("f", None),
    ("d", None),
    ("", None),
];

/// A call's name without its suffixes, and the integer that stands for 1 in a colour or a normal.
pub(super) fn family(name: &str) -> (&str, Option<f64>) {
    let name = name.strip_suffix("EXT").unwrap_or(name);
    let scalar = name.strip_suffix('v').unwrap_or(name);
    let found = TYPES.iter().find_map(|&(suffix, largest)| {
        let sized = scalar.strip_suffix(suffix)?;
        let bare = sized.trim_end_matches(['1', '2', '3', '4']);
        let mut families = FAMILIES.split(' ');
        Some((families.find(|family| *family == sized || *family == bare)?, largest))
    });
    found.unwrap_or((name, None))
}

/// The values of a call's arguments from a position on, as its family takes them.
pub(super) fn canonical<'a>(call: &Call<'a>, from: usize) -> Vec<Value<'a>> {
    let (family, largest) = family(call.name);
    let mut all: Vec<_> =
        call.arguments.iter().skip(from).flat_map(|(_, text)| values(text)).collect();
    let names_a_color = call.arguments.iter().any(|(name, text)| {
        let endings = ["AMBIENT", "DIFFUSE", "SPECULAR", "EMISSION", "_COLOR"];
        *name == "pname" && endings.iter().any(|ending| text.ends_with(ending))
    });
    let is_color =
        names_a_color || matches!(family, "glColor" | "glSecondaryColor" | "glClearColor");
    for value in &mut all {
        match (*value, largest.unwrap_or(1.0)) {
            (Value::Number(number), one) if is_color => *value = Value::Shade(number / one),
            (Value::Number(number), one) if family == "glNormal" => {
                *value = Value::Number(number / one)
            }
            _ => {}
        }
    }
    if let "glVertex" | "glTexCoord" | "glMultiTexCoord" | "glRasterPos" | "glWindowPos"
    | "glColor" | "glSecondaryColor" = family
    {
        all.extend([0.0, 0.0, 0.0, 1.0].map(Value::Number).iter().skip(all.len()));
    }
    all
}

/// What a call does to the current matrix.
pub(super) enum Transform {
    Load(DMat4),
    Multiply(DMat4),
}

pub(super) fn transform(call: &Call) -> Option<Transform> {
    let numbers = canonical(call, 0).into_iter().map(Value::number).collect::<Option<Vec<_>>>()?;
    let given = || Some(DMat4::from_cols_array(numbers.first_chunk()?));
    Some(Transform::Multiply(match (family(call.name).0, &numbers[..]) {
        ("glLoadIdentity", _) => return Some(Transform::Load(DMat4::IDENTITY)),
        ("glLoadMatrix", _) => return given().map(Transform::Load),
        ("glLoadTransposeMatrix", _) => return Some(Transform::Load(given()?.transpose())),
        ("glMultMatrix", _) => given()?,
        ("glMultTransposeMatrix", _) => given()?.transpose(),
        ("glTranslate", &[x, y, z]) => DMat4::from_translation(DVec3::new(x, y, z)),
        ("glScale", &[x, y, z]) => DMat4::from_diagonal([x, y, z, 1.0].into()),
        ("glRotate", &[angle, x, y, z]) => DVec3::new(x, y, z)
            .try_normalize()
            .map_or(DMat4::IDENTITY, |axis| DMat4::from_axis_angle(axis, angle.to_radians())),
        (volume @ ("glOrtho" | "glFrustum"), &[left, right, bottom, top, near, far]) => {
            let (low, high) = (DVec3::new(left, bottom, near), DVec3::new(right, top, far));
            let (scale, shift) = (2.0 / (high - low), (high + low) / (high - low));
            DMat4::from_cols_array_2d(&if volume == "glOrtho" {
                let [x, y, z] = (-shift).to_array();
                [
                    [scale.x, 0., 0., 0.],
                    [0., scale.y, 0., 0.],
                    [0., 0., -scale.z, 0.],
                    [x, y, z, 1.],
                ]
            } else {
                let [x, y, z] = (scale * near).to_array();
                [
                    [x, 0., 0., 0.],
                    [0., y, 0., 0.],
                    [shift.x, shift.y, -shift.z, -1.],
                    [0., 0., -z * far, 0.],
                ]
            })
        }
        _ => return None,
    }))
}
