//! Seeded random scenes, compared with Mesa's own fixed function.
//!
//! A scene is generated once, as data. Mesa's compatibility profile plays it from C. The emulator
//! plays it under strict core: on the safe Rust API, directly and from a list, with batching on
//! and off, and from C through `fixedgl run`. Pictures must be the same by the harness's rule, in
//! colour and in alpha, and queries must agree within rounding.
//!
//! A failure gives its seed, and the fewest calls that show it. `options` has the variables that
//! play other seeds.

#![cfg(target_os = "linux")]

mod broken_shaders;
mod compare;
mod drivers;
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
use mesa::Mesa;

macro_rules! families {
    ($($family:ident: $count:expr, $ways:expr;)*) => {$(
        #[test]
        fn $family() {
            assert_match(stringify!($family), $count, families::$family, $ways, Mesa::start());
        }
    )*};
}

/// A list that ran twice would be picked twice, and one of quads has other diagonals.
const NO_LISTS: &[Way] = &[Way::Direct, Way::Unbatched, Way::FromC];

const LIGHTING_SCENES: u64 = 200;

families! {
    lighting: LIGHTING_SCENES, &[Way::Direct, Way::FromC];
    points: 12, Way::ALL;
    round_points: 4, &[Way::Direct];
    quads: 10, NO_LISTS;
    lines: 15, Way::ALL;
    polygons: 15, Way::ALL;
    aligned: 10, Way::ALL;
    geometry: 20, Way::ALL;
    crowds: 4, Way::ALL;
    meshes: 6, Way::ALL;
    textures: 20, Way::ALL;
    fragments: 10, Way::ALL;
    pixels: 10, Way::ALL;
    selection: 40, NO_LISTS;
    feedback: 40, NO_LISTS;
}

#[test]
fn whole_quads_without_the_workaround() {
    let (ways, mesa) = (&[Way::AsOnGpus], Mesa::with_the_usual_diagonals);
    assert_match("quads", 10, families::quads, ways, mesa());
    assert_match("lighting", 30, families::lighting, ways, mesa());
}
