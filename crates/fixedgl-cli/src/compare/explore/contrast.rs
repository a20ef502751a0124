//! The first turn in which two runs differ.

use super::observation::{Observation, STALLED, Shot};
use crate::compare::comparison::Rule;
use crate::launch::Ending;

/// What can differ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Aspect {
    Picture,
    /// Standard output or standard error, as 0 or 1.
    Printed(usize),
    Exit,
}

#[derive(Clone)]
pub(crate) struct Contrast {
    pub(crate) aspect: Aspect,
    pub(super) turn: usize,
    /// What each program printed in that turn, or how it ended.
    pub(crate) texts: [String; 2],
}

/// `turns` is how many the runs were meant to have. The aspects in `ignored` are not compared.
pub(super) fn first(
    pair @ [original, port]: [&Observation; 2],
    turns: usize,
    rule: Rule,
    ignored: &[Aspect],
) -> Option<Contrast> {
    let whole = original.whole_turns().min(port.whole_turns());
    let endings = pair.map(|run| match run.exit_status() {
        _ if run.whole_turns() > whole
            || run.whole_turns() >= turns && run.exit_status() == Some(0) =>
        {
            "goes on".into()
        }
        Some(status) => format!("exits with status {status}"),
        None => run.ending.complaint().unwrap_or_default(),
    });
    let ends_alike = endings[0] == endings[1] && original.exit_status().is_some();
    let mut seen = None;
    let in_turn = |turn: usize| {
        let [a, b] = pair.map(|run| &run.turns[turn]);
        let shots = [&a.shot, &b.shot];
        let is_new = seen.replace(shots) != Some(shots) && !ignored.contains(&Aspect::Picture);
        if is_new && !are_alike(shots, rule) {
            return Some(Contrast { aspect: Aspect::Picture, turn, texts: Default::default() });
        }
        [0, 1].into_iter().find_map(|stream| {
            let (aspect, texts) =
                (Aspect::Printed(stream), [a.printed[stream].clone()?, b.printed[stream].clone()?]);
            (texts[0] != texts[1] && !ignored.contains(&aspect)).then_some(Contrast {
                aspect,
                turn,
                texts,
            })
        })
    };
    (0..whole + usize::from(ends_alike)).find_map(in_turn).or_else(|| {
        // An original that crashes says nothing of what is right.
        let is_standard = original.whole_turns() > whole || original.exit_status().is_some();
        // A port that has run out of time or room may only be slower.
        let is_telling = match &port.ending {
            _ if port.whole_turns() > whole => true,
            Ending::Stopped(reason) => reason == STALLED && original.took * 5 < port.took,
            Ending::Itself(_) => true,
        };
        let differs = !ends_alike && is_standard && is_telling && !ignored.contains(&Aspect::Exit);
        differs.then_some(Contrast { aspect: Aspect::Exit, turn: whole, texts: endings })
    })
}

fn are_alike(shots: [&Option<Shot>; 2], rule: Rule) -> bool {
    match shots {
        [Some(a), Some(b)] => {
            a.is_exactly(b) || a.load().zip(b.load()).is_some_and(|(a, b)| rule.holds(&a, &b))
        }
        [a, b] => a == b,
    }
}
