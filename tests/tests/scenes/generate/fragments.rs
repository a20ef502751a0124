//! The tests and operations between a fragment and the framebuffer.

use fixedgl::gl::*;

use super::{Author, Move};

pub(super) const FRAGMENTS: &[Move] = &[
    Author::alpha_test,
    Author::blending,
    Author::blending,
    Author::stencil,
    Author::scissor,
    |a| {
        gl!(a, glDepthFunc(a.comparison()), glDepthMask(a.chance(0.8)));
        a.switch(GL_DEPTH_TEST);
    },
    |a| gl!(a, glColorMask(a.chance(0.7), a.chance(0.7), a.chance(0.7), a.chance(0.7))),
    |a| {
        // The others mix the bits of two colours, which can magnify an off-by-one difference.
        let operations = [GL_CLEAR, GL_COPY, GL_NOOP, GL_INVERT, GL_COPY_INVERTED, GL_SET];
        gl!(a, glLogicOp(a.pick(&operations)));
        a.switch(GL_COLOR_LOGIC_OP);
    },
    |a| {
        gl!(a, glClearDepth(a.float(0.3..1.0)), glClearStencil(a.int(0..=3)));
        gl!(a, glClear(a.pick(&[GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT])));
    },
];

impl Author {
    /// Mostly one that lets some fragments through.
    pub(super) fn comparison(&mut self) -> u32 {
        let any = self.among(GL_NEVER, 8);
        self.pick(&[GL_LESS, GL_LEQUAL, GL_GREATER, GL_GEQUAL, any, any])
    }

    pub(super) fn alpha_test(&mut self) {
        gl!(self, glAlphaFunc(self.comparison(), self.float(0.2..0.8)));
        self.switch(GL_ALPHA_TEST);
    }

    fn blend_factor(&mut self) -> u32 {
        match self.int(0..=6) {
            0 => self.among(GL_ZERO, 2),
            1 | 2 => self.among(GL_CONSTANT_COLOR, 4),
            _ => self.among(GL_SRC_COLOR, 8),
        }
    }

    fn blending(&mut self) {
        let [source, target, source_alpha, target_alpha] = [(); 4].map(|()| self.blend_factor());
        match self.int(0..=5) {
            0 => gl!(self, glBlendFunc(GL_SRC_ALPHA_SATURATE, target)),
            1 | 2 => gl!(self, glBlendFunc(source, target)),
            _ => gl!(self, glBlendFuncSeparate(source, target, source_alpha, target_alpha)),
        }
        let equations =
            [GL_FUNC_ADD, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX];
        let [red, green, blue, alpha] = self.color();
        gl!(self, glBlendEquation(self.pick(&equations)), glBlendColor(red, green, blue, alpha));
        self.switch(GL_BLEND);
    }

    fn stencil(&mut self) {
        let operations =
            [GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP];
        let [fail, depth_fail, pass] = [(); 3].map(|()| self.pick(&operations));
        gl!(self, glStencilFunc(self.comparison(), self.int(0..=2), self.pick(&[255, 255, 1])));
        gl!(self, glStencilOp(fail, depth_fail, pass), glStencilMask(self.pick(&[255, 255, 3])));
        self.switch(GL_STENCIL_TEST);
    }

    fn scissor(&mut self) {
        let [x, y] = [(); 2].map(|()| self.int(-10..=40));
        gl!(self, glScissor(x, y, self.int(60..=120), self.int(60..=120)));
        self.switch(GL_SCISSOR_TEST);
    }
}
