//! Errors that take more than one wrong argument: a combination, or the calls that came before.

use fixedgl::prelude::*;

use crate::support::call::{Call, word};
use crate::support::known::Tally;
use crate::support::mesa::Mesa;

#[test]
fn formats_and_types_go_together_as_on_mesa() {
    const USES: [(&str, &str); 9] = [
        ("", "glDrawPixels 1 1 PAIR"),
        ("", "glReadPixels 1 1 1 1 PAIR"),
        ("", "glTexImage2D GL_TEXTURE_2D 0 GL_RGBA 2 2 0 PAIR"),
        ("", "glTexImage2D GL_PROXY_TEXTURE_2D 0 GL_INTENSITY 2 2 0 PAIR"),
        ("", "glTexImage2D GL_TEXTURE_2D 0 GL_DEPTH_COMPONENT16 2 2 0 PAIR"),
        ("GL_RGBA", "glTexSubImage2D GL_TEXTURE_2D 0 0 0 1 1 PAIR"),
        ("GL_DEPTH_COMPONENT", "glTexSubImage2D GL_TEXTURE_2D 0 0 0 1 1 PAIR"),
        ("GL_RGBA", "glGetTexImage GL_TEXTURE_2D 0 PAIR"),
        ("GL_DEPTH_COMPONENT", "glGetTexImage GL_TEXTURE_2D 0 PAIR"),
    ];
    let (mut mesa, mut tally) = (Mesa::start(), Tally::new("Combinations"));
    let formats = (GL_COLOR_INDEX..=GL_LUMINANCE_ALPHA).chain([GL_BGR, GL_BGRA, GL_ABGR_EXT]);
    let kinds = (GL_BYTE..=GL_DOUBLE)
        .chain(GL_UNSIGNED_BYTE_3_3_2..=GL_UNSIGNED_INT_10_10_10_2)
        .chain(GL_UNSIGNED_BYTE_2_3_3_REV..=GL_UNSIGNED_INT_2_10_10_10_REV)
        .chain([GL_BITMAP]);
    let pairs: Vec<_> = formats.flat_map(|it| kinds.clone().map(move |kind| [it, kind])).collect();
    for (held, call) in USES {
        // Mesa hangs or crashes on some of those that are left out.
        let mut pairs = pairs.clone();
        pairs.retain(|pair| match *pair {
            [GL_STENCIL_INDEX, GL_BITMAP] => false,
            [GL_COLOR_INDEX | GL_STENCIL_INDEX, _] => held != "GL_DEPTH_COMPONENT",
            _ => true,
        });
        let mut script = match held {
            "" => vec![Call::parse("glFlush")],
            _ => {
                Call::script(&format!("glTexImage2D GL_TEXTURE_2D 0 {held} 2 2 0 {held} GL_FLOAT"))
            }
        };
        for [format, kind] in &pairs {
            script.push(Call::parse(&call.replace("PAIR", &format!("{format} {kind}"))));
            script.push(Call::parse("glGetError"));
        }
        for difference in mesa.compare(&script).1.iter().filter(|it| it.position % 2 == 0) {
            let [format, kind] = pairs[difference.position / 2 - 1].map(|it| word(it.into()));
            let call = Call::parse(&call.replace("PAIR", "0 0"));
            tally.note(&call, &format, kind, format!("{held} {difference}"));
        }
    }
    tally.assert_all_known();
}

#[test]
fn calls_out_of_order_get_mesas_answers() {
    let (mut mesa, mut faults) = (Mesa::start(), Vec::new());
    for story in include_str!("support/stories.txt").split("\n\n") {
        let steps = Call::script(story).into_iter().map(|call| [call, Call::parse("glGetError")]);
        let script: Vec<_> = steps.flatten().collect();
        for difference in mesa.compare(&script).1 {
            let step = difference.position / 2;
            faults.push(format!("call {step}, {}: {difference}", script[2 * step]));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
