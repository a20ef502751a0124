//! Seeded random scenes, compared with Mesa's own fixed function.
//!
//! A scene is generated once, as data. Mesa's compatibility profile plays it from C. The emulator
//! plays it under strict core: on the safe Rust API, directly and from a list, with batching on
//! and off, and from C through `fixedgl run`. Pictures must be the same by the harness's rule, in
//! colour and in alpha, and queries must agree within rounding.
//!
//! A failure gives its seed, and the fewest calls that show it. `SCENE_SEEDS=17` plays one seed,
//! and `SCENE_SEEDS=1000..2000` looks further than the tests do.

#![cfg(target_os = "linux")]

mod broken_shaders;
mod compare;
mod explain;
mod generate;
mod mesa;
mod mesa_faults;
mod options;
mod outcome;
mod player;
mod scene;

use compare::{Way, assert_match};
use generate::families;

macro_rules! families {
    ($($family:ident: $count:expr, $ways:expr;)*) => {$(
        #[test]
        fn $family() {
            assert_match(stringify!($family), $count, families::$family, $ways);
        }
    )*};
}

/// A list that ran twice would be picked twice.
const ONCE: &[Way] = &[Way::Direct, Way::Unbatched, Way::FromC];

const LIGHTING_SCENES: u64 = 200;

families! {
    lighting: LIGHTING_SCENES, &[Way::Direct, Way::FromC];
    points: 20, Way::ALL;
    round_points: 5, &[Way::Direct];
    quads: 20, ONCE;
    lines: 30, Way::ALL;
    polygons: 30, Way::ALL;
    aligned: 20, Way::ALL;
    geometry: 50, Way::ALL;
    crowds: 10, Way::ALL;
    textures: 40, Way::ALL;
    fragments: 20, Way::ALL;
    pixels: 20, Way::ALL;
    selection: 60, ONCE;
    feedback: 60, ONCE;
}
