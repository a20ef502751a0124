//! Narrows a failing scene down to the calls that matter.

use fixedgl_tests::{Driver, native, scratch_dir};

use crate::compare::Way;
use crate::mesa::Mesa;
use crate::player::{IN_C, Player};
use crate::scene::{Part, Scene, in_c, script};

/// Removes every step that the failure does not need, and describes what is left.
pub(crate) fn explain(
    name: &str,
    mut scene: Scene,
    way: Way,
    mesa: &mut Mesa,
    ours: &mut Player,
) -> String {
    let mut attempt = |scene: &Scene| {
        let pair = (mesa.play(scene)?, ours.play(&way.calls(scene))?);
        Some((mesa.judge(scene, way, [&pair.0, &pair.1]).filter(|_| pair.0.is_legal())?, pair))
    };
    for length in [8, 3, 1] {
        // Keep the first step, which clears, and the last ones, which query state.
        let mut end = scene.steps.iter().filter(|step| step.0 != Part::Questions).count();
        while end > 1 {
            let (start, mut smaller) = (end.saturating_sub(length).max(1), scene.clone());
            smaller.steps.drain(start..end);
            if attempt(&smaller).is_some() {
                scene = smaller;
            }
            end = start;
        }
    }
    let calls = in_c(&scene.direct());
    let Some((fault, (expected, actual))) = attempt(&scene) else {
        return format!(", but not always:\n{calls}");
    };

    let mut softpipe =
        Player::start(Driver::make_usual(&mut native(&*IN_C)).env("GALLIUM_DRIVER", "softpipe"));
    let opinion = match softpipe.play(&scene.direct()) {
        Some(second) if second.fault_in(&actual).is_none() => "us",
        Some(second) if second.fault_in(&expected).is_none() => "llvmpipe",
        _ => "neither",
    };
    let sheet = scratch_dir("pictures").join(format!("{name}.png"));
    expected.color().beside(&actual.color()).write_png(&sheet);
    std::fs::write(sheet.with_extension("txt"), script(&way.calls(&scene))).expect("a file");
    let sheet = sheet.display();
    format!(
        ".\nWith only these calls, {fault}. softpipe agrees with {opinion}. See {sheet}\n{calls}"
    )
}
