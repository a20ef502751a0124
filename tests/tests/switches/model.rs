//! The equations of `docs/lighting.md`, in double precision. Nothing here calls OpenGL.

use crate::scene::{Corner, Fog, Light, Scene, Surface, Texture, Triangle};
use fixedgl::gl::*;
use fixedgl::glam::{DMat3, DVec2, DVec3, DVec4};
use std::ops::{Add, Mul};

/// The primary and the secondary colour.
type Lit = (DVec4, DVec3);

impl Texture {
    fn at(&self, place: DVec2) -> DVec4 {
        let [column, row] = (place * 2.0).to_array().map(|it| it.floor().rem_euclid(2.0) as usize);
        DVec4::from(self.texels[2 * row + column].map(f64::from)) / 255.0
    }
}

impl Light {
    /// The direction to it, and the share of it that arrives.
    fn seen_from(&self, point: DVec3) -> (DVec3, f64) {
        let is_placed = self.position.w != 0.0;
        let way = match is_placed {
            true => self.position.truncate() / self.position.w - point,
            false => self.position.truncate(),
        };
        let ([constant, linear, quadratic], d) = (self.attenuation, way.length());
        let reach = if is_placed { 1.0 / (constant + linear * d + quadratic * d * d) } else { 1.0 };
        (way / d, reach * self.spot(-way / d))
    }

    fn spot(&self, ray: DVec3) -> f64 {
        let cosine = ray.dot(self.direction.normalize());
        let [inner, outer] = [self.inner_cutoff, self.cutoff].map(|it| it.to_radians().cos());
        match () {
            () if self.cutoff == 180.0 => 1.0,
            () if cosine < outer => 0.0,
            () if self.inner_cutoff >= self.cutoff => cosine.powf(self.exponent),
            () => cosine.powf(self.exponent) * ((cosine - outer) / (inner - outer)).min(1.0),
        }
    }
}

impl Scene {
    fn light(&self, triangle: &Triangle, surface: Surface, point: DVec3, normal: DVec3) -> Lit {
        let [ambient, diffuse, specular, emission] = surface.colors;
        let to_viewer = if self.local_viewer { -point.normalize() } else { DVec3::Z };
        let (mut base, mut highlights) = (emission + ambient * self.ambient, DVec4::ZERO);
        for (light, _) in self.lights.iter().zip(triangle.lights).filter(|(_, is_on)| *is_on) {
            let (to_light, share) = light.seen_from(point);
            let facing = normal.dot(to_light);
            let alignment = match self.reflection_vector {
                true => (2.0 * facing * normal - to_light).dot(to_viewer),
                false => normal.dot((to_light + to_viewer).normalize()),
            };
            base +=
                share * (light.colors[0] * ambient + facing.max(0.0) * light.colors[1] * diffuse);
            if facing > 0.0 {
                let gloss = alignment.max(0.0).powf(surface.shininess);
                highlights += share * gloss * light.colors[2] * specular;
            }
        }
        let apart = if self.separate_specular { highlights } else { DVec4::ZERO };
        ((base + highlights - apart).with_w(diffuse.w).saturate(), apart.truncate().saturate())
    }

    fn surface(&self, triangle: &Triangle, is_back: bool, color: DVec4) -> Surface {
        let mut surface = triangle.surfaces[usize::from(is_back)];
        let tracked = match self.color_material {
            Some(GL_AMBIENT_AND_DIFFUSE) => 0..2,
            Some(GL_SPECULAR) => 2..3,
            Some(GL_EMISSION) => 3..4,
            _ => 0..0,
        };
        surface.colors[tracked].fill(color);
        surface
    }

    /// The colour of a triangle where a ray from the eye meets it, unless that is near an edge.
    pub(crate) fn color(&self, triangle: &Triangle, ray: DVec3) -> Option<DVec4> {
        let points = triangle.corners.map(|it| triangle.modelview.transform_point3(it.position));
        let weights = DMat3::from_cols(points[0], points[1], points[2]).inverse() * ray;
        let weights = weights / weights.element_sum();
        if weights.min_element() < 0.01 {
            return None;
        }
        let point = mixed(weights, points);
        let is_back =
            self.two_sided && (points[1] - points[0]).cross(points[2] - points[0]).dot(ray) > 0.0;
        let normals = triangle.corners.map(|Corner { normal, .. }| {
            let normal = DMat3::from_mat4(triangle.modelview).inverse().transpose() * normal;
            let normal = if self.normalize { normal.normalize() } else { normal };
            if is_back { -normal } else { normal }
        });
        let colors = triangle.corners.map(|it| it.color);
        let texel = |unit: usize| {
            self.textures[unit].at(mixed(weights, triangle.corners.map(|it| it.places[unit])))
        };
        let units =
            |mode| (0..self.textures.len()).filter(move |&it| self.textures[it].mode == mode);

        let has_maps = self.textures.iter().any(|texture| texture.mode != GL_MODULATE);
        let (mut color, secondary) = if self.per_pixel || has_maps {
            let mut surface = self.surface(triangle, is_back, mixed(weights, colors));
            units(GL_DIFFUSE_MAP_FIXEDGL).for_each(|unit| surface.colors[..2].fill(texel(unit)));
            units(GL_SPECULAR_MAP_FIXEDGL).for_each(|unit| surface.colors[2] = texel(unit));
            let length = mixed(weights, normals.map(DVec3::length));
            self.light(triangle, surface, point, mixed(weights, normals).normalize() * length)
        } else {
            let lit = [0, 1, 2].map(|at| {
                let surface = self.surface(triangle, is_back, colors[at]);
                self.light(triangle, surface, points[at], normals[at])
            });
            (mixed(weights, lit.map(|it| it.0)), mixed(weights, lit.map(|it| it.1)))
        };
        units(GL_MODULATE).for_each(|unit| color *= texel(unit));
        let summed = (color.truncate() + secondary).saturate();
        Some(self.fog.map_or(summed, |fog| fog.over(summed, -point.z)).extend(color.w))
    }
}

impl Fog {
    fn over(&self, color: DVec3, distance: f64) -> DVec3 {
        let clear = match self.mode {
            GL_LINEAR => (self.end - distance) / self.end,
            GL_EXP => (-self.density * distance).exp(),
            _ => (-(self.density * distance).powi(2)).exp(),
        };
        self.color.truncate().lerp(color, clear.clamp(0.0, 1.0))
    }
}

fn mixed<T: Mul<f64, Output = T> + Add<Output = T>>(weights: DVec3, [a, b, c]: [T; 3]) -> T {
    a * weights.x + b * weights.y + c * weights.z
}
