//! The reference: Mesa's own fixed function.

use std::process::Command;

use fixedgl_tests::{Driver, native};

use crate::compare::Way;
use crate::drivers::{can_play, departs_in};
use crate::outcome::Outcome;
use crate::player::{IN_C, Player};
use crate::scene::{Call, Scene, call};

pub(crate) struct Mesa {
    driver: Driver,
    own: Players,
    /// If the driver is another one.
    usual: Option<Players>,
    /// Played before each scene.
    prelude: Vec<Call>,
    /// Whether a scene has passed only by the usual driver's picture, since this was last reset.
    pub(crate) has_departed: bool,
}

struct Players {
    on_surface: Player,
    in_framebuffer_object: Player,
}

impl Players {
    fn start(adjust: fn(&mut Command) -> &mut Command) -> Self {
        let start = |arguments: &[&str]| Player::start(adjust(native(&*IN_C).args(arguments)));
        Self { on_surface: start(&[]), in_framebuffer_object: start(&["--framebuffer-object"]) }
    }

    /// Mesa stores window surfaces and FBOs with opposite y directions, which can move thin lines
    /// and the seams between mipmap levels by a pixel. The Rust player draws into an FBO, so its
    /// picture may match either of Mesa's.
    fn fault(
        &mut self,
        calls: &[Call],
        way: Way,
        [expected, ours]: [&Outcome; 2],
    ) -> Option<String> {
        let fault = expected.fault_in(ours)?;
        let second = (way != Way::FromC).then(|| self.in_framebuffer_object.play(calls));
        second.flatten().is_none_or(|second| second.fault_in(ours).is_some()).then_some(fault)
    }
}

impl Mesa {
    pub(crate) fn start() -> Self {
        let driver = Driver::chosen();
        Self {
            driver,
            own: Players::start(|command| command),
            usual: (driver != Driver::Usual).then(|| Players::start(Driver::make_usual)),
            prelude: Vec::new(),
            has_departed: false,
        }
    }

    /// llvmpipe splits a stippled quad as fixedgl splits every quad on a GPU, and the initial
    /// stipple hides nothing.
    pub(crate) fn with_the_usual_diagonals() -> Self {
        Self { prelude: vec![call!(glEnable(fixedgl::gl::GL_POLYGON_STIPPLE))], ..Self::start() }
    }

    fn calls(&self, scene: &Scene) -> Vec<Call> {
        [&self.prelude[..], &scene.direct()].concat()
    }

    fn players_of(&mut self, calls: &[Call]) -> &mut Players {
        self.usual.as_mut().filter(|_| !can_play(self.driver, calls)).unwrap_or(&mut self.own)
    }

    pub(crate) fn play(&mut self, scene: &Scene) -> Option<Outcome> {
        let calls = self.calls(scene);
        self.players_of(&calls).on_surface.play(&calls)
    }

    /// How `ours` differs from `expected`, which is what [`play`](Self::play) gave.
    pub(crate) fn judge(
        &mut self,
        scene: &Scene,
        way: Way,
        [expected, ours]: [&Outcome; 2],
    ) -> Option<String> {
        let calls = self.calls(scene);
        let fault = self.players_of(&calls).fault(&calls, way, [expected, ours])?;
        let Some(usual) = self.usual.as_mut().filter(|_| departs_in(self.driver, &calls)) else {
            return Some(fault);
        };
        let mut usuals = usual.on_surface.play(&calls).expect("the usual driver plays every scene");
        if self.driver == Driver::Zink && way == Way::FromC {
            // In a window, zink gives a pixel on an edge to the other side than llvmpipe does.
            // Only its own picture has those pixels right, and only the usual one has the rest.
            usuals.take_nearer_pixels(expected, ours);
        }
        let second = usual.fault(&calls, way, [&usuals, ours]);
        self.has_departed |= second.is_none();
        second.map(|second| format!("{fault}; against the usual driver, {second}"))
    }
}
