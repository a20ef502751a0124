//! What is to be compared, and how strictly.

use std::path::PathBuf;
use std::time::Duration;

use crate::launch::{Program, Script, seconds};
use crate::pictures::{RgbPicture, STRAY_PIXELS, TOLERANCE};

pub(crate) struct Comparison {
    pub(super) programs: [Program; 2],
    pub(crate) script: Script,
    pub(crate) explore: Option<ExploreOptions>,
    pub(super) tolerance: u8,
    pub(super) stray: Option<usize>,
    pub(super) page: PathBuf,
    pub(super) is_native: bool,
}

impl Comparison {
    /// One that explores, with every other option at its default.
    pub(crate) fn exploring(programs: [Program; 2], page: PathBuf) -> Self {
        let (script, explore) = (Script::default(), Some(ExploreOptions::default()));
        Self {
            programs,
            script,
            explore,
            tolerance: TOLERANCE,
            stray: None,
            page,
            is_native: false,
        }
    }

    pub(super) fn rule(&self) -> Rule {
        Rule { tolerance: self.tolerance, stray: self.stray.unwrap_or(STRAY_PIXELS) }
    }
}

/// How to explore.
#[derive(clap::Args, Clone, Copy)]
pub(crate) struct ExploreOptions {
    /// Chooses the sequences that --explore tries
    #[arg(long, value_name = "N", default_value_t = Self::default().seed, requires = "explore")]
    pub(super) seed: u64,
    /// How long --explore may search. Sequences stop after a third of it
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds, requires = "explore")]
    pub(super) budget: Duration,
}

impl Default for ExploreOptions {
    fn default() -> Self {
        Self { seed: 1, budget: Duration::from_secs(60) }
    }
}

/// When two pictures are the same.
#[derive(Clone, Copy)]
pub(super) struct Rule {
    tolerance: u8,
    stray: usize,
}

impl Rule {
    pub(super) const EXACT: Self = Self { tolerance: 0, stray: 0 };

    pub(super) fn holds(self, first: &RgbPicture, second: &RgbPicture) -> bool {
        first.is_like(second, self.tolerance, self.stray)
    }
}
