//! A device that is told only what has changed ends up as one that is told everything.

use super::recorded::*;
use crate::args::convert::Values;
use crate::constants::*;
use crate::draw::Dirty;
use crate::error::Result;
use crate::machine::Machine;
use crate::settings::Settings;
use crate::shader::Block;
use glam::Vec4;
use proptest::prelude::*;

/// One of many commands that change what a draw means. `on` chooses between two values.
fn change(machine: &mut Machine, which: usize, on: bool) -> Result {
    const SWITCHES: [u32; 14] = [
        GL_LIGHTING,
        GL_LIGHT0,
        GL_FOG,
        GL_BLEND,
        GL_TEXTURE_2D,
        GL_TEXTURE_GEN_S,
        GL_ALPHA_TEST,
        GL_CLIP_PLANE1,
        GL_COLOR_MATERIAL,
        GL_SCISSOR_TEST,
        GL_CULL_FACE,
        GL_LINE_SMOOTH,
        GL_LINE_STIPPLE,
        GL_POLYGON_OFFSET_LINE,
    ];
    let (number, either) = (f32::from(on) + 0.5, |a, b| Values::one(if on { a } else { b }));
    match which {
        0..14 => machine.set_capability(SWITCHES[which], on),
        14 => machine.set_light(GL_LIGHT0, GL_SPOT_CUTOFF, either(30, 180)),
        15 => machine.set_light_model(GL_LIGHT_MODEL_TWO_SIDE, Values::one(on)),
        16 => machine.set_fog(GL_FOG_MODE, either(GL_LINEAR, GL_EXP2)),
        17 => machine.set_fog(GL_FOG_DENSITY, Values::one(number)),
        18 => machine.set_alpha_test(if on { GL_LESS } else { GL_ALWAYS }, number / 2.0),
        19 => machine.set_viewport([0, 0, 10 + i32::from(on), 10]),
        20 => machine.bind_texture(GL_TEXTURE_2D, on.into()),
        21 => make_texture(machine, 1),
        22 => machine.set_texture_parameter(
            GL_TEXTURE_2D,
            GL_TEXTURE_WRAP_S,
            either(GL_CLAMP, GL_REPEAT),
        ),
        23 => {
            machine.set_environment(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, either(GL_BLEND, GL_DECAL))
        }
        24 => machine.set_environment(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, Values::padded(number)),
        25 => machine.set_generation(GL_S, GL_EYE_PLANE, Values::padded(number)),
        26 => machine.set_matrix_mode(if on { GL_TEXTURE } else { GL_MODELVIEW }),
        27 => machine.scale(Vec4::splat(0.9)),
        28 => machine.set_draw_buffer(if on { GL_FRONT_AND_BACK } else { GL_BACK }),
        29 => machine.set_clip_plane(GL_CLIP_PLANE1, Vec4::splat(number)),
        30 => machine.accumulate(GL_RETURN, 1.0),
        31 if on => machine.push_attributes(GL_ALL_ATTRIB_BITS).or(Ok(())),
        31 => machine.pop_attributes().or(Ok(())),
        32 => machine.clear(if on { GL_COLOR_BUFFER_BIT } else { GL_ACCUM_BUFFER_BIT }),
        33 => machine.set_front_face(if on { GL_CW } else { GL_CCW }),
        34 => machine.set_cull_face(if on { GL_FRONT } else { GL_BACK }),
        35 => machine.set_polygon_mode(GL_FRONT_AND_BACK, if on { GL_LINE } else { GL_FILL }),
        36 => machine.set_line_width(if on { 3.0 } else { 1.0 }),
        37 => machine.set_line_stipple(1, if on { 0x0f0f } else { 0xffff }),
        38 => machine.set_depth_mask(on),
        39 => machine.set_polygon_offset([number; 2]),
        40..44 => primitive(machine, GL_LINES, 2),
        _ => square(machine),
    }
}

/// What the device has for the last draw, less what that draw does not read.
fn last_told(log: &Log) -> Option<Told> {
    let mut told = log.draws.last()?.told.clone();
    let key = told.key.as_ref()?;
    told.textures.retain(|binding| key.stages.iter().any(|stage| stage.unit == binding.unit));
    let unread = Block::ALL.into_iter().filter(|block| !key.reads(*block));
    unread.for_each(|block| told.blocks[block as usize].clear());
    Some(told)
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn dirty_flags_miss_no_change(
        steps in prop::collection::vec((0..52_usize, prop::bool::weighted(0.7)), 0..160),
        mode in prop::sample::select(&[GL_LINES, GL_QUADS]),
    ) {
        let last = |machine: &mut Machine| {
            machine.draw_pending();
            primitive(machine, mode, 4)
        };
        let mut recorded = Recorded::new(Settings::new());
        let log = recorded.frame(|machine| {
            steps.iter().try_for_each(|&(which, on)| change(machine, which, on))?;
            last(machine)
        });
        let afresh = recorded.frame(|machine| {
            machine.before_change(Dirty::ALL);
            last(machine)
        });
        // A culled outline draws nothing.
        prop_assume!(!afresh.draws.is_empty());
        let (mut told, mut afresh) = (last_told(&log).unwrap(), last_told(&afresh).unwrap());
        // A shader for objects that disagree serves for others too.
        if told.key.as_ref().is_some_and(|key| key.objects_disagree) {
            (told.key, told.blocks, afresh.key, afresh.blocks) = Default::default();
        }
        prop_assert_eq!(told, afresh);
    }
}
