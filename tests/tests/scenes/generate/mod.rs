//! Writes scenes from seeds.
//!
//! The eye is `DISTANCE` from the origin, where it sees about `REACH` in each direction. The units
//! are small enough for integer arrays to hold positions.

/// Adds calls, written as in C, to an [`Author`]'s present step.
macro_rules! gl {
    ($author:ident, $($name:ident $arguments:tt),+ $(,)?) => {{
        $(let call = $crate::scene::call!($name $arguments);
        $author.add(call);)+
    }};
}

mod arrays;
mod evaluators;
pub(crate) mod families;
mod fragments;
mod lighting;
mod pixels;
mod plots;
mod rasterization;
mod shapes;
mod textures;
mod transform;

use std::ops::{Range, RangeInclusive};

use fixedgl::gl::*;

use crate::scene::{Call, Part, Scene};

const REACH: f32 = 64.0;
const DISTANCE: f32 = 200.0;

/// Something that an author may add to a scene.
type Move = fn(&mut Author);

pub(crate) struct Author {
    random: fastrand::Rng,
    scene: Scene,
    part: Part,
    /// Whether shininess stays 0. Mesa is wrong if shininess 0 is combined with another shininess,
    /// a spotlight or attenuation (see `mesa_faults`), so a scene never mixes them.
    is_dull: bool,
    /// Whether there may be fog, or else a secondary colour: Mesa fogs their sum unclamped.
    is_foggy: bool,
    /// Whether both faces have one mode. Only then can Mesa smooth lines or stipple polygons.
    has_one_polygon_mode: bool,
    /// Whether edge flags may be used. Mesa gets them wrong in selection mode.
    has_edge_flags: bool,
    /// Whether the front alone has tracked the colour, so that a material would vary the back alone.
    has_tracked_front: bool,
    /// Whether quads may be drawn unclipped. llvmpipe then splits them along one diagonal in
    /// immediate mode and the other in a display list, and so does fixedgl on that driver.
    has_whole_quads: bool,
    /// How many texture units are given coordinates.
    units: u32,
    /// How many names of each kind are in use.
    buffers: i32,
    lists: i32,
    textures: i32,
}

impl Author {
    pub(crate) fn write(seed: u64, family: Move) -> Scene {
        let mut random = fastrand::Rng::with_seed(seed);
        let [is_dull, is_foggy, has_one_polygon_mode] =
            [0.2, 0.6, 0.5].map(|odds| random.f32() < odds);
        let mut author = Self {
            random,
            scene: Scene::default(),
            part: Part::Drawing,
            is_dull,
            is_foggy,
            has_one_polygon_mode,
            has_edge_flags: true,
            has_tracked_front: false,
            has_whole_quads: false,
            units: 0,
            buffers: 0,
            lists: 0,
            textures: 0,
        };
        author.step(Self::clear);
        if !is_dull {
            gl!(author, glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 8));
        }
        // Mesa would not restore this with the rest of the fog: see `mesa_faults`.
        if author.chance(0.3) {
            gl!(author, glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD));
        }
        family(&mut author);
        author.scene
    }

    fn clear(&mut self) {
        let [red, green, blue, alpha] = self.color();
        gl!(self, glClearColor(red / 2.0, green / 2.0, blue / 2.0, alpha));
        gl!(self, glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT));
    }

    /// Whatever `write` adds is left out or kept as a whole when a failure is narrowed down.
    fn step(&mut self, write: impl FnOnce(&mut Self)) {
        self.scene.steps.push((self.part, Vec::new()));
        write(self);
    }

    fn within(&mut self, part: Part, write: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.part, part);
        self.step(write);
        self.part = outer;
    }

    /// Makes some of the `moves`, a step each.
    fn some(&mut self, count: RangeInclusive<i32>, moves: &[Move]) {
        for _ in 0..self.int(count) {
            let chosen = self.pick(moves);
            self.step(chosen);
        }
    }

    fn add(&mut self, call: Call) {
        self.scene.steps.last_mut().expect("a step").1.push(call);
    }

    /// Forces Mesa to apply the latest colours and materials: see `mesa_faults`.
    fn draw_nothing(&mut self) {
        gl!(self, glBegin(GL_POINTS), glEnd());
    }

    /// Sets every current value, where the last ones are not to be relied on.
    fn forget_current_values(&mut self) {
        self.current_color();
        gl!(self, glNormal3f(0, 0.6, 0.8), glSecondaryColor3fv([0.1; 3]));
        gl!(self, glFogCoordf(180), glEdgeFlag(true));
        for unit in 0..self.units.max(1) {
            gl!(self, glMultiTexCoord4fv(GL_TEXTURE0 + unit, [0.3, 0.3, 0.3, 1.0]));
        }
    }

    /// Turns a capability on, or with a smaller chance off.
    fn switch(&mut self, capability: u32) {
        if self.chance(0.75) {
            gl!(self, glEnable(capability))
        } else {
            gl!(self, glDisable(capability))
        }
    }

    fn chance(&mut self, probability: f32) -> bool {
        self.random.f32() < probability
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    fn int(&mut self, range: RangeInclusive<i32>) -> i32 {
        self.random.i32(range)
    }

    /// One of `count` enumerants from `first` on.
    fn among(&mut self, first: u32, count: u32) -> u32 {
        first + self.random.u32(..count)
    }

    fn float(&mut self, range: Range<f32>) -> f32 {
        range.start + self.random.f32() * (range.end - range.start)
    }

    fn floats<const N: usize>(&mut self, range: Range<f32>) -> [f32; N] {
        std::array::from_fn(|_| self.float(range.clone()))
    }

    fn bytes(&mut self, count: usize) -> Vec<u8> {
        (0..count).map(|_| self.random.u8(..)).collect()
    }

    fn color(&mut self) -> [f32; 4] {
        self.floats(0.0..1.0)
    }

    fn face(&mut self) -> u32 {
        self.pick(&[GL_FRONT, GL_BACK, GL_FRONT_AND_BACK, GL_FRONT_AND_BACK])
    }

    /// Queries a state variable once the scene is drawn.
    fn ask(&mut self, variable: u32) {
        self.within(Part::Questions, |a| gl!(a, glGetFloatv(variable, [0.0; 16])));
    }
}
