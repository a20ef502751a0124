//! Plays a family of scenes on Mesa, and on each of fixedgl's code paths.

use fixedgl_tests::{emulated, strict_core};

use crate::explain::explain;
use crate::generate::Author;
use crate::mesa::Mesa;
use crate::options;
use crate::player::{IN_C, IN_RUST, Player};
use crate::scene::{Call, Scene, in_c};

/// A way to play a scene on the emulator.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Way {
    Direct,
    FromList,
    Unbatched,
    UnbatchedList,
    FromC,
    /// Directly, with the workarounds for llvmpipe off, as they are on every GPU.
    AsOnGpus,
}

impl Way {
    pub(crate) const ALL: &[Self] = &[
        Self::Direct,
        Self::FromList,
        Self::Unbatched,
        Self::UnbatchedList,
        Self::FromC,
        Self::AsOnGpus,
    ];

    fn player(self) -> Player {
        match self {
            Self::Direct | Self::FromList => Player::start(&mut strict_core(IN_RUST)),
            Self::Unbatched | Self::UnbatchedList => {
                Player::start(strict_core(IN_RUST).env("FIXEDGL_BATCHING", "off"))
            }
            Self::AsOnGpus => Player::start(
                strict_core(IN_RUST).envs(fixedgl_tests::workarounds("-llvmpipe-quad-diagonals")),
            ),
            Self::FromC => Player::start(&mut emulated(&*IN_C)),
        }
    }

    pub(crate) fn calls(self, scene: &Scene) -> Vec<Call> {
        match self {
            Self::FromList | Self::UnbatchedList => scene.listed(),
            _ => scene.direct(),
        }
    }
}

/// Asserts that `count` scenes by `write` come out as on Mesa, in each of the `ways`.
pub(crate) fn assert_match(
    family: &str,
    count: u64,
    write: fn(&mut Author),
    ways: &[Way],
    mut mesa: Mesa,
) {
    let mut players: Vec<_> = options::ways(ways).iter().map(|&way| (way, way.player())).collect();
    let (seeds, mut report, mut empty) = (options::seeds(0..count), Vec::new(), 0);
    let mut departed = 0;
    for &seed in &seeds {
        let scene = Author::write(seed, write);
        let ended = |who: &str| -> ! {
            panic!("{who} crashes or hangs on seed {seed}:\n{}", in_c(&scene.direct()))
        };
        let expected = mesa.play(&scene).unwrap_or_else(|| ended("Mesa"));
        assert!(expected.is_legal(), "seed {seed} raises an error on Mesa");
        empty += usize::from(expected.is_empty());
        let mut accepted = None;
        for (way, player) in &mut players {
            let ours = player.play(&way.calls(&scene));
            let ours = ours.unwrap_or_else(|| ended(&format!("{way:?}")));
            if accepted.as_ref() == Some(&ours) && *way != Way::FromC {
                continue;
            }
            let Some(fault) = mesa.judge(&scene, *way, [&expected, &ours]) else {
                accepted = Some(ours);
                continue;
            };
            let mut entry = format!("{family}, seed {seed}, {way:?}: {fault}");
            if report.len() < options::explanations() {
                entry +=
                    &explain(&format!("{family}-{seed}"), scene.clone(), *way, &mut mesa, player);
            }
            report.push(entry);
            break;
        }
        departed += usize::from(std::mem::take(&mut mesa.has_departed));
    }
    if departed > 0 {
        println!("{family}: the usual driver judged {departed} of {} scenes", seeds.len());
    }
    assert!(report.is_empty(), "{}\nSCENE_SEEDS=N plays one seed.", report.join("\n"));
    assert!(empty <= seeds.len().div_ceil(10), "{empty} scenes show nothing");
}
