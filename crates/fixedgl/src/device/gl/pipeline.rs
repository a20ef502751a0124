//! Tells the driver a [`Pipeline`].

use super::driver::{Driver, IS_WEB};
use super::target::Target;
use crate::device::{Clear, DrawTarget, Feature, Pipeline};
use crate::modes::{BlendFactor, Mode};
use glam::IVec2;
use glow::HasContext;

/// The driver's switches that a pipeline sets, but for depth clamping.
pub(super) fn switches(gl: &Driver) -> impl Iterator<Item = u32> {
    let features = Feature::ALL.iter().filter(|feature| gl.has(**feature));
    features.map(|feature| feature.enumerant()).chain([glow::SCISSOR_TEST])
}

/// The pipeline that the driver has, if that is known.
#[derive(Default)]
pub(super) struct AppliedPipeline(Option<Pipeline>);

impl AppliedPipeline {
    /// Call this when other code has changed the driver's switches, masks or framebuffer.
    pub(super) fn forget(&mut self) {
        self.0 = None;
    }

    pub(super) fn apply(&mut self, gl: &Driver, target: &Target, new: &Pipeline) {
        let scissors = [new.scissor, target.host_scissor()];
        let scissor = scissors.iter().any(Option::is_some).then(|| common_part(scissors));
        let mut color_write = new.color_write;
        color_write[3] &= !target.has_spare_alpha || new.target == DrawTarget::Accumulation;
        let old = self.0.as_ref();
        if old.is_none_or(|old| old.scissor != scissor) {
            set_scissor(gl, scissor);
        }
        if old.is_none_or(|old| old.features != new.features) {
            for &feature in Feature::ALL {
                let on = new.features.has(feature);
                if old.is_none_or(|old| old.features.has(feature) != on) && gl.has(feature) {
                    gl.turn(feature.enumerant(), on);
                }
            }
        }
        macro_rules! if_changed {
            ($($field:ident: $pattern:pat => $call:expr,)*) => {$(
                if old.is_none_or(|old| old.$field != new.$field) {
                    let $pattern = new.$field;
                    $call;
                }
            )*};
        }
        // SAFETY: the context is current.
        unsafe {
            if old.is_none() {
                gl.library.fix_conventions();
            }
            if_changed! {
                target: buffers => select_target(gl, target, buffers),
                depth_clamp: on => if !gl.lacks.depth_clamp { gl.turn(glow::DEPTH_CLAMP, on) },
                viewport: [x, y, width, height] => gl.viewport(x, y, width, height),
                depth_range: [near, far] => gl.depth_range(near, far),
                cull_face: face => gl.cull_face(face.enumerant()),
                front_face: winding => gl.front_face(winding.enumerant()),
                offset: [factor, units] => gl.polygon_offset(factor, units),
                coverage: (value, invert) => gl.sample_coverage(value, invert),
                stencil_test: (function, value, mask) => gl.stencil_func(function.enumerant(), value, mask),
                stencil_operations: [a, b, c] => gl.stencil_op(a.enumerant(), b.enumerant(), c.enumerant()),
                stencil_write: mask => gl.stencil_mask(mask),
                depth_function: function => gl.depth_func(function.enumerant()),
                depth_write: write => gl.depth_mask(write),
                blend_factors: factors => set_blend_factors(gl, factors),
                blend_equation: equation => gl.blend_equation(equation.enumerant()),
                blend_color: color => gl.blend_color(color.x, color.y, color.z, color.w),
                logic_operation: operation => gl.library.set_logic_operation(operation.enumerant()),
            }
            if old.is_none_or(|old| old.color_write != color_write) {
                let [red, green, blue, alpha] = color_write;
                gl.color_mask(red, green, blue, alpha);
            }
        }
        let applied = self.0.insert(*new);
        (applied.scissor, applied.color_write) = (scissor, color_write);
    }
}

fn select_target(gl: &Driver, target: &Target, buffers: DrawTarget) {
    match buffers {
        DrawTarget::Surface { front, back } => target.bind_for_drawing(gl, [front, back]),
        DrawTarget::Accumulation => target.accumulation.bind(gl, glow::FRAMEBUFFER),
    }
}

fn set_scissor(gl: &Driver, rectangle: Option<[i32; 4]>) {
    gl.turn(glow::SCISSOR_TEST, rectangle.is_some());
    if let Some([x, y, width, height]) = rectangle {
        // SAFETY: the context is current.
        unsafe { gl.scissor(x, y, width, height) }
    }
}

fn set_blend_factors(gl: &Driver, factors: [[BlendFactor; 2]; 2]) {
    let [[a, mut b], [c, d]] = factors.map(|pair| pair.map(Mode::enumerant));
    // WebGL refuses the constant's colour together with its alpha. Both factors then take the first.
    let [colors, alphas] = [glow::CONSTANT_COLOR, glow::CONSTANT_ALPHA].map(|it| it..=it + 1);
    if IS_WEB && colors.contains(&a) && alphas.contains(&b) {
        b -= glow::CONSTANT_ALPHA - glow::CONSTANT_COLOR;
    } else if IS_WEB && alphas.contains(&a) && colors.contains(&b) {
        b += glow::CONSTANT_ALPHA - glow::CONSTANT_COLOR;
    }
    // SAFETY: the context is current.
    unsafe { gl.blend_func_separate(a, b, c, d) }
}

/// The intersection of the rectangles and the largest surface, so that no driver's sums overflow.
fn common_part(rectangles: [Option<[i32; 4]>; 2]) -> [i32; 4] {
    let (mut low, mut high) = (IVec2::ZERO, IVec2::splat(1 << 15));
    for [x, y, width, height] in rectangles.into_iter().flatten() {
        let corner = IVec2::new(x, y);
        low = corner.clamp(low, high);
        high = corner.saturating_add(IVec2::new(width, height)).clamp(low, high);
    }
    [low.x, low.y, high.x - low.x, high.y - low.y]
}

/// Clears under the pipeline that has been applied.
pub(super) fn clear(gl: &Driver, Clear { color, depth, stencil }: Clear) {
    let mut mask = 0;
    // SAFETY: the context is current.
    unsafe {
        if let Some(color) = color {
            gl.clear_color(color.x, color.y, color.z, color.w);
            mask |= glow::COLOR_BUFFER_BIT;
        }
        if let Some(depth) = depth {
            gl.clear_depth(depth);
            mask |= glow::DEPTH_BUFFER_BIT;
        }
        if let Some(stencil) = stencil {
            gl.clear_stencil(stencil);
            mask |= glow::STENCIL_BUFFER_BIT;
        }
        // A browser warns of a clear that has no buffer.
        if mask != 0 {
            gl.clear(mask);
        }
    }
}
