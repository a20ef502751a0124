//! What states mean, checked with no driver.

use super::setup::Setup;
use super::*;
use crate::constants::*;
use crate::device::{DrawTarget, Feature, Features};
use crate::framebuffer::Framebuffer;
use crate::geometry::object::ObjectUniforms;
use crate::geometry::topology::Class;
use crate::handle::Garbage;
use crate::modes::*;
use crate::shader::{Block, CombinerKey, LightTerms, PointShape, RectangleKind};
use crate::state::State;
use crate::state::capabilities::bit;
use crate::surface::Format;
use crate::texture::{Base, InternalFormat, Level, Parameters, Storage, Target};
use glam::Vec4;

const TRIANGLES: Pass = Pass::Plain(Class::Triangles);

/// The defaults in a window with a depth buffer and a back buffer, with some switches on.
fn state_with(switches: &[u32]) -> State {
    let format = Format::new().with_depth(true).with_double_buffer(true);
    let mut state = State::fitted_to(Framebuffer::offscreen([300, 200], format));
    state.enabled.0 |= switches.iter().map(|switch| bit(*switch)).sum::<u128>();
    state
}

fn variant(state: &State, pass: Pass) -> Variant {
    Variant::of(state, pass, &[ObjectUniforms::of(state, true)], 50)
}

fn setup(state: &State, pass: Pass) -> Setup {
    let mut cache = SetupCache::new(state);
    cache.update(state, variant(state, pass));
    cache.setup().clone()
}

/// Turns on a target of unit 0, whose texture gets one texel.
fn add_texture(state: &mut State, target: Target, format: u32, change: impl Fn(&mut Parameters)) {
    state.texture.enabled[0][target as usize] = true;
    let mut contents = state.texture.texture(target).lock();
    let level = Level::new(target, InternalFormat::new(format).unwrap(), [1; 3], 0).unwrap();
    contents.set_level(0, 0, Some(level));
    contents.storage = Some(Storage::new(Garbage::default().own(1)));
    let mut parameters = Parameters::default();
    change(&mut parameters);
    contents.set_parameters(parameters);
}

#[test]
fn the_default_state_only_dithers_into_the_back_buffer() {
    let Setup { key, pipeline, textures, .. } = setup(&state_with(&[]), TRIANGLES);
    assert_eq!(key, crate::shader::ShaderKey { object_table: true, ..Default::default() });
    let is_on = |feature| matches!(feature, Feature::Dither | Feature::Multisample);
    assert_eq!(pipeline.features, Features::those(is_on));
    assert_eq!(pipeline.target, DrawTarget::Surface { front: false, back: true });
    assert_eq!((pipeline.viewport, pipeline.scissor), ([0, 0, 300, 200], None));
    assert!(textures.is_empty());
}

#[test]
fn the_settings_of_features_that_are_off_make_no_new_shader() {
    let mut state = state_with(&[GL_LIGHT0, GL_NORMALIZE, GL_COLOR_MATERIAL]);
    state.fog.mode = FogMode::Linear;
    state.color.alpha_function = Comparison::Less;
    state.lighting.model.two_side = true;
    state.generation[0].enabled = [true; 4];
    state.texture.environments[0].mode = EnvironmentMode::Decal;
    assert_eq!(polygon_key(&state), polygon_key(&state_with(&[])));
}

#[test]
fn a_light_changes_the_shader_only_when_it_needs_other_terms() {
    let mut state = state_with(&[GL_LIGHTING, GL_LIGHT1]);
    let directional = setup(&state, TRIANGLES);
    state.lighting.lights[1].diffuse = Vec4::ONE;
    let brighter = setup(&state, TRIANGLES);
    assert_eq!(brighter.key, directional.key);
    assert_ne!(brighter.blocks, directional.blocks);

    state.lighting.lights[1].position = Vec4::ONE;
    state.lighting.lights[1].spot_cutoff = 30.0;
    let terms = polygon_key(&state).lighting.unwrap().terms.map(|terms| terms.0);
    let spot = LightTerms::ON | LightTerms::POSITIONAL | LightTerms::SPOT;
    assert_eq!(terms, [0, spot, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn highlights_are_left_out_until_a_material_can_show_one() {
    let has_highlights = |state: &State| polygon_key(state).lighting.unwrap().highlights;
    let mut state = state_with(&[GL_LIGHTING, GL_COLOR_MATERIAL]);
    assert!(!has_highlights(&state));
    state.lighting.color_material_parameter = ColorProperty::Specular;
    assert!(has_highlights(&state));

    let mut state = state_with(&[GL_LIGHTING]);
    state.lighting.materials[Side::Back].colors.specular = Vec4::ONE;
    assert!(has_highlights(&state));
}

#[test]
fn only_polygons_have_a_back_and_a_stipple() {
    let mut state = state_with(&[GL_LIGHTING, GL_POLYGON_STIPPLE]);
    state.lighting.model.two_side = true;
    let [polygons, lines] =
        [TRIANGLES, Pass::Plain(Class::Lines)].map(|pass| setup(&state, pass).key);
    assert!(polygons.polygon_stipple == Some(1) && polygons.lighting.unwrap().two_sided);
    assert!(lines.polygon_stipple.is_none() && !lines.lighting.unwrap().two_sided);
}

#[test]
fn the_gpu_does_not_repeat_what_the_cpu_has_done() {
    let state = state_with(&[GL_LIGHTING, GL_CULL_FACE, GL_CLIP_PLANE2, GL_POLYGON_OFFSET_FILL]);
    let wanted = [Feature::CullFace, Feature::ClipPlane2, Feature::PolygonOffsetFill];
    let summary = |pass| {
        let Setup { key, pipeline, .. } = setup(&state, pass);
        (key.lighting.is_some(), key.clip_planes, wanted.map(|it| pipeline.features.has(it)))
    };
    assert_eq!(summary(TRIANGLES), (true, 3, [true; 3]));
    assert_eq!(summary(Pass::Shaded(Class::Triangles)), (false, 0, [false, false, true]));
    assert_eq!(summary(Pass::WideLines), (false, 0, [false; 3]));
}

#[test]
fn a_test_is_off_without_its_buffer() {
    let features =
        pipeline::pipeline(&state_with(&[GL_DEPTH_TEST, GL_STENCIL_TEST]), TRIANGLES).features;
    assert!(features.has(Feature::DepthTest) && !features.has(Feature::StencilTest));
}

#[test]
fn a_sprite_overrides_multisampling_which_overrides_smoothing() {
    let shape = |switches: &[u32], samples| {
        let mut state = state_with(switches);
        state.framebuffer.samples = samples;
        setup(&state, Pass::Plain(Class::Points)).key.points.unwrap().shape
    };
    assert_eq!(shape(&[], 0), PointShape::Square);
    assert_eq!(shape(&[GL_POINT_SMOOTH], 0), PointShape::Smooth);
    assert_eq!(shape(&[GL_POINT_SMOOTH], 4), PointShape::Round);
    assert_eq!(shape(&[GL_POINT_SMOOTH, GL_POINT_SPRITE], 4), PointShape::Sprite);
}

#[test]
fn the_complete_texture_of_highest_priority_is_applied() {
    let applied =
        |state: &State| Vec::from_iter(polygon_key(state).stages.iter().map(|it| it.target));
    let mut state = state_with(&[]);
    state.texture.enabled[0][Target::Cube as usize] = true;
    assert_eq!(applied(&state), []);
    add_texture(&mut state, Target::Line, GL_RGB, |_| ());
    add_texture(&mut state, Target::Plane, GL_RGB, |_| ());
    assert_eq!(applied(&state), [Target::Plane]);
}

#[test]
fn clamping_reaches_the_border_only_under_a_filter_that_interpolates() {
    let clamped = |filter| {
        let mut state = state_with(&[]);
        add_texture(&mut state, Target::Plane, GL_RGB, |Parameters { sampling, .. }| {
            (sampling.min_filter, sampling.mag_filter, sampling.wrap) =
                (filter, filter, [Wrap::Clamp; 3]);
        });
        let Setup { key, textures, .. } = setup(&state, TRIANGLES);
        (textures[0].sampling.wrap[0], key.stages[0].clamps)
    };
    assert_eq!(clamped(Filter::Nearest), (Wrap::ClampToEdge, [false; 3]));
    assert_eq!(clamped(Filter::Linear), (Wrap::ClampToBorder, [true, true, false]));
}

#[test]
fn a_depth_texture_acts_as_its_mode_says_and_alone_compares() {
    let stage = |format| {
        let mut state = state_with(&[]);
        add_texture(&mut state, Target::Plane, format, |parameters| {
            parameters.depth_mode = DepthMode::Alpha;
            parameters.sampling.compare_mode = CompareMode::RToTexture;
        });
        let stage = polygon_key(&state).stages[0];
        (stage.format, stage.compares)
    };
    assert_eq!(stage(GL_DEPTH_COMPONENT), (Base::Alpha, true));
    assert_eq!(stage(GL_RGB), (Base::Rgba, false));
}

/// What a combiner gives for one channel, with these values of its sources' colours and alphas.
fn combined(combiner: CombinerKey) -> f32 {
    let [a, b, c] = combiner.arguments.map(|argument| match argument {
        Some((CombineSource::Texture, Operand::Color)) => 0.5,
        Some((CombineSource::Texture, Operand::Alpha)) => 0.25,
        Some((CombineSource::Previous, Operand::Color)) => 0.125,
        Some((CombineSource::Previous, Operand::Alpha)) => 0.75,
        Some((CombineSource::Constant, _)) => 1.0,
        _ => f32::NAN,
    });
    match combiner.function {
        CombineFunction::Replace => a,
        CombineFunction::Modulate => a * b,
        CombineFunction::Add => a + b,
        CombineFunction::Interpolate => a * c + b * (1.0 - c),
        other => panic!("no environment mode needs {other:?}"),
    }
}

#[test]
fn environment_modes_follow_the_specifications_tables() {
    use EnvironmentMode::*;
    let (texel, texel_alpha, fragment, fragment_alpha) = (0.5, 0.25, 0.125, 0.75);
    let blended = fragment * (1.0 - texel) + texel;
    for (mode, base, expected) in [
        (Replace, Base::Rgba, [texel, texel_alpha]),
        (Replace, Base::Luminance, [texel, fragment_alpha]),
        (Replace, Base::Alpha, [fragment, texel_alpha]),
        (Modulate, Base::Rgba, [texel * fragment, texel_alpha * fragment_alpha]),
        (Decal, Base::Rgba, [texel * texel_alpha + fragment * (1.0 - texel_alpha), fragment_alpha]),
        (Blend, Base::Rgba, [blended, texel_alpha * fragment_alpha]),
        (Blend, Base::Intensity, [blended, fragment_alpha * (1.0 - texel_alpha) + texel_alpha]),
        (Add, Base::Rgba, [texel + fragment, texel_alpha * fragment_alpha]),
        (Add, Base::Intensity, [texel + fragment, texel_alpha + fragment_alpha]),
    ] {
        let environment = crate::texture::Environment { mode, ..Default::default() };
        assert_eq!(
            combiners::combiners(&environment, base).map(combined),
            expected,
            "{mode:?} {base:?}"
        );
    }
}

#[test]
fn the_cache_reports_only_what_has_changed() {
    let mut state = state_with(&[GL_FOG]);
    let mut cache = SetupCache::new(&state);
    let mut changes = |state: &State, dirty| {
        cache.invalidate(dirty);
        cache.update(state, variant(state, TRIANGLES))
    };
    assert!(changes(&state, Dirty::NOTHING).has(Changes::KEY));
    assert_eq!(changes(&state, Dirty::OBJECT), Changes::NONE);
    assert!(!changes(&state, Dirty::SCENE).has(Changes::block(Block::Scene)));
    state.fog.density = 3.0;
    let after_fog = changes(&state, Dirty::SCENE);
    assert!(after_fog.has(Changes::block(Block::Scene)) && !after_fog.has(Changes::PIPELINE));
}

#[test]
fn a_bare_rectangle_skips_the_programs_state_and_leaves_no_trace() {
    let mut state = state_with(&[GL_FOG, GL_BLEND, GL_DEPTH_TEST, GL_SCISSOR_TEST]);
    add_texture(&mut state, Target::Plane, GL_RGB, |_| ());
    let mut cache = SetupCache::new(&state);
    cache.update(&state, variant(&state, TRIANGLES));

    cache.bare(&state, RectangleKind::Colors, bare_pipeline(&state), None);
    let bare = cache.setup();
    assert!(bare.key.fog.is_none() && bare.key.stages.is_empty() && bare.textures.is_empty());
    assert_eq!(bare.pipeline.features, Features::those(|it| it == Feature::Dither));
    assert_eq!(bare.pipeline.scissor, Some([0, 0, 300, 200]));
    cache.update(&state, variant(&state, TRIANGLES));
    assert_eq!(*cache.setup(), setup(&state, TRIANGLES));
}
