//! The reference: Mesa's own fixed function.

use fixedgl_tests::native;

use crate::compare::Way;
use crate::outcome::Outcome;
use crate::player::{IN_C, Player};
use crate::scene::{Call, Scene, call};

pub(crate) struct Mesa {
    on_surface: Player,
    in_framebuffer_object: Player,
    /// Played before each scene.
    prelude: Vec<Call>,
}

impl Mesa {
    pub(crate) fn start() -> Self {
        Self {
            prelude: Vec::new(),
            on_surface: Player::start(&mut native(&*IN_C)),
            in_framebuffer_object: Player::start(native(&*IN_C).arg("--framebuffer-object")),
        }
    }

    /// llvmpipe splits a stippled quad as fixedgl splits every quad on a GPU, and the initial
    /// stipple hides nothing.
    pub(crate) fn with_the_usual_diagonals() -> Self {
        Self { prelude: vec![call!(glEnable(fixedgl::gl::GL_POLYGON_STIPPLE))], ..Self::start() }
    }

    pub(crate) fn play(&mut self, scene: &Scene) -> Option<Outcome> {
        self.on_surface.play(&[&self.prelude[..], &scene.direct()].concat())
    }

    /// How `ours` differs from `expected`, which is what [`play`](Self::play) gave.
    ///
    /// Mesa stores window surfaces and FBOs with opposite y directions, which can move thin lines
    /// and the seams between mipmap levels by a pixel. The Rust player draws into an FBO, so its
    /// picture may match either of Mesa's.
    pub(crate) fn judge(
        &mut self,
        scene: &Scene,
        way: Way,
        [expected, ours]: [&Outcome; 2],
    ) -> Option<String> {
        let fault = expected.fault_in(ours)?;
        let second = (way != Way::FromC).then(|| {
            self.in_framebuffer_object.play(&[&self.prelude[..], &scene.direct()].concat())
        });
        second.flatten().is_none_or(|second| second.fault_in(ours).is_some()).then_some(fault)
    }
}
