//! Runs both programs on one plan, and makes sure that a difference is not chance.

use std::collections::HashMap;
use std::path::Path;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, SystemTime};

use super::contrast::{self, Aspect, Contrast};
use super::inputs::Inventory;
use super::observation::{Observation, Setting};
use super::plan::{self, InputPlan, Step};
use super::stage::Stage;
use crate::compare::comparison::{Comparison, Rule};
use crate::compare::pair::{Mishaps, whole};
use crate::launch::{Mishap, Script, both};

pub(super) type Pair = [Observation; 2];

pub(super) struct Trials<'a> {
    comparison: &'a Comparison,
    stages: [Mutex<Stage>; 2],
    names: Vec<String>,
    skipped_turns: usize,
    /// How long one turn may take, and a whole run.
    limits: [Duration; 2],
    /// What the original does differently each time that it runs.
    pub(super) unsteady: Vec<Aspect>,
    pub(super) inventory: Inventory,
    pub(super) count: usize,
}

impl<'a> Trials<'a> {
    pub(super) fn new(comparison: &'a Comparison, skipped_turns: usize) -> Result<Self, Mishaps> {
        let programs = comparison.programs.each_ref();
        let stage = |side: usize| {
            let folder = programs[side].working_folder.as_deref().unwrap_or(Path::new("."));
            Ok(Mutex::new(Stage::new(folder).map_err(|why| format!("did not start: {why}"))?))
        };
        let files: Vec<_> =
            programs.iter().filter_map(|program| program.executable.file()).collect();
        let bare = files.iter().filter_map(|file| file.file_name());
        let names = files.iter().map(|file| file.as_os_str()).chain(bare);
        Ok(Self {
            comparison,
            stages: whole([0, 1].map(stage))?,
            names: names.map(|name| name.to_string_lossy().into()).collect(),
            skipped_turns,
            limits: [comparison.script.timeout; 2],
            unsteady: Vec::new(),
            inventory: Inventory::default(),
            count: 0,
        })
    }

    /// Sets the time limits by how long the programs take to start and to draw.
    pub(super) fn expect_runs_like(&mut self, took: Duration) {
        let limit = |least, times| (took * times).max(Duration::from_secs(least));
        self.limits = [limit(3, 8), limit(8, 40)].map(|it| it.min(self.comparison.script.timeout));
    }

    /// The plan as the programs are given it.
    pub(super) fn keys(&self, plan: &[Step]) -> String {
        self.comparison.script.keys.clone() + &plan::keys(plan)
    }

    pub(super) fn run(&mut self, plan: &[Step]) -> Result<Pair, Mishaps> {
        self.observe(plan, [0, 1], false)
    }

    /// As [`run`](Self::run), with traces.
    pub(super) fn record(&mut self, plan: &[Step]) -> Result<Pair, Mishaps> {
        wait_for_a_young_second();
        self.observe(plan, [0, 1], true)
    }

    fn observe(
        &mut self,
        plan: &[Step],
        sides: [usize; 2],
        is_traced: bool,
    ) -> Result<Pair, Mishaps> {
        let [patience, timeout] =
            self.limits.map(|limit| limit.saturating_mul(if is_traced { 4 } else { 1 }));
        let pair = whole(both(|run| {
            let mut stage = self.stages[run].lock().unwrap_or_else(PoisonError::into_inner);
            let folder = stage
                .fresh()
                .map_err(|error| Mishap::from(format!("has no folder to run in: {error}")))?;
            let script = Script { frame: 1, keys: self.keys(plan), timeout };
            let (skipped_turns, names) = (self.skipped_turns, &self.names[..]);
            let setting =
                Setting { script, folder: &folder, patience, is_traced, skipped_turns, names };
            Observation::of(&self.comparison.programs[sides[run]], &setting)
        }))?;
        pair.iter().flat_map(|run| &run.inputs).for_each(|line| _ = self.inventory.learn(line));
        self.count += 1;
        Ok(pair)
    }

    pub(super) fn contrast(&self, pair: &Pair, plan: &[Step]) -> Option<Contrast> {
        contrast::first(pair.each_ref(), plan::turns(plan), self.comparison.rule(), &self.unsteady)
    }

    /// The start of `plan` that shows a difference, if one does so again, and the original agrees
    /// with itself there.
    pub(super) fn confirmed(
        &mut self,
        pair: &Pair,
        plan: &[Step],
    ) -> Result<Option<(InputPlan, Contrast)>, Mishaps> {
        while let Some(first) = self.contrast(pair, plan) {
            let part = plan::up_to(plan, first.turn);
            wait_for_a_young_second();
            let again = self.run(&part)?;
            let Some(contrast) = self.contrast(&again, &part) else { break };
            wait_for_a_young_second();
            let twins = self.observe(&part, [0, 0], false)?;
            let others = [Aspect::Picture, Aspect::Printed(0), Aspect::Printed(1), Aspect::Exit];
            let others: Vec<_> = others.into_iter().filter(|it| *it != contrast.aspect).collect();
            if contrast::first(twins.each_ref(), plan::turns(&part), Rule::EXACT, &others).is_none()
            {
                return Ok(Some((plan::up_to(&part, contrast.turn), contrast)));
            }
            self.unsteady.push(contrast.aspect);
        }
        Ok(None)
    }

    /// The shortest part of `plan` that still shows a difference in `aspect`. `goes_on` is asked
    /// before each run.
    pub(super) fn shortened(
        &mut self,
        plan: &InputPlan,
        aspect: Aspect,
        mut goes_on: impl FnMut(usize) -> bool,
    ) -> InputPlan {
        let mut tried = HashMap::new();
        plan::shorten(plan.clone(), |plan| {
            let count = tried.len();
            *tried.entry(plan::keys(plan)).or_insert_with(|| {
                let pair = goes_on(count).then(|| self.run(plan).ok()).flatten()?;
                // A report needs a picture of each.
                pair.iter().try_for_each(|run| run.turns.last()?.shot.as_ref().map(drop))?;
                self.contrast(&pair, plan).filter(|it| it.aspect == aspect).map(|it| it.turn)
            })
        })
    }
}

/// Programs that call `srand(time(0))` agree only if they start within one second.
fn wait_for_a_young_second() {
    let age = SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.subsec_millis());
    if age > 500 {
        std::thread::sleep(Duration::from_millis((1010 - age).into()));
    }
}
