//! A sequence of inputs, and how one that shows a difference is made short.

/// Some input, and for how many turns of the main loop to wait after it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Step {
    /// As in `FIXEDGL_KEYS`, with no wait in it.
    pub(super) keys: String,
    pub(super) wait: usize,
}

/// All the input of one run.
pub(super) type InputPlan = Vec<Step>;

impl Step {
    pub(super) fn new(keys: impl Into<String>, wait: usize) -> Self {
        Self { keys: keys.into(), wait }
    }
}

pub(super) fn turns(plan: &[Step]) -> usize {
    plan.iter().map(|step| step.wait).sum()
}

/// Its value of `FIXEDGL_KEYS`.
pub(super) fn keys(plan: &[Step]) -> String {
    let (mut text, mut waiting) = (String::new(), 0);
    let wait = |turns| if turns > 0 { format!("<Wait {turns}>") } else { String::new() };
    for step in plan {
        if !step.keys.is_empty() {
            text += &(wait(std::mem::take(&mut waiting)) + &step.keys);
        }
        waiting += step.wait;
    }
    text + &wait(waiting)
}

/// The part that ends with `turn`, which counts from 0.
pub(super) fn up_to(plan: &[Step], turn: usize) -> InputPlan {
    let (mut part, mut left) = (InputPlan::new(), turn + 1);
    for step in plan {
        if left == 0 {
            break;
        }
        part.push(Step { wait: step.wait.min(left), ..step.clone() });
        left -= step.wait.min(left);
    }
    part
}

/// Leaves out all the steps and waits that it can. `first_wrong_turn` tries a plan.
pub(super) fn shorten(
    plan: InputPlan,
    first_wrong_turn: impl FnMut(&[Step]) -> Option<usize>,
) -> InputPlan {
    let mut best = Shortest { plan, first_wrong_turn };
    // One input alone is by far the commonest answer, and the last is the likeliest.
    let (opening, longest) =
        (Step::new("", 1), best.plan.iter().map(|step| step.wait).max().unwrap_or(1));
    let inputs: Vec<_> =
        best.plan.iter().rev().filter(|step| !step.keys.is_empty()).cloned().collect();
    let alone = |step: &Step| vec![opening.clone(), Step { wait: longest, ..step.clone() }];
    if inputs.len() > 1 && !inputs.iter().take(3).any(|step| best.take(alone(step))) {
        best.take(hurried(&best.plan));
        best.drop_inputs();
    }
    best.take(hurried(&best.plan));
    for at in 0..best.plan.len().saturating_sub(1) {
        for wait in [0, 1] {
            if best.plan.get(at + 1).is_some() && best.plan[at].wait > wait {
                let mut plan = best.plan.clone();
                plan[at].wait = wait;
                best.take(plan);
            }
        }
    }
    best.plan
}

/// All of its input at once.
fn hurried(plan: &[Step]) -> InputPlan {
    let mut steps: InputPlan = plan.iter().map(|step| Step { wait: 0, ..step.clone() }).collect();
    steps.last_mut().into_iter().zip(plan.last()).for_each(|(step, last)| step.wait = last.wait);
    steps
}

struct Shortest<F> {
    plan: InputPlan,
    first_wrong_turn: F,
}

impl<F: FnMut(&[Step]) -> Option<usize>> Shortest<F> {
    /// Keeps `plan` if it is another one that shows a difference.
    fn take(&mut self, mut plan: InputPlan) -> bool {
        plan.last_mut().into_iter().for_each(|last| last.wait = last.wait.max(1));
        let is_new = !plan.is_empty() && keys(&plan) != keys(&self.plan);
        let turn = is_new.then(|| (self.first_wrong_turn)(&plan)).flatten();
        turn.map(|turn| self.plan = up_to(&plan, turn)).is_some()
    }

    /// Tries to leave out halves, then quarters, and so on down to single steps. Their waits stay,
    /// since the difference may need the time.
    fn drop_inputs(&mut self) {
        let mut size = self.plan.len();
        while size > 1 {
            size = size.div_ceil(2);
            let mut start = 0;
            while start < self.plan.len() {
                let mut plan = self.plan.clone();
                let wait = plan.drain(start..plan.len().min(start + size)).map(|it| it.wait).sum();
                match start.checked_sub(1) {
                    Some(before) => plan[before].wait += wait,
                    None => plan.insert(0, Step::new("", wait)),
                }
                if !self.take(plan) {
                    start += size;
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Shortens for a pair of programs that differ once the text typed so far satisfies `is_wrong`.
    fn shortest(typed: &str, is_wrong: fn(&str) -> bool) -> String {
        let first_wrong_turn = |plan: &[Step]| {
            let typed_by =
                |turn| up_to(plan, turn).into_iter().map(|step| step.keys).collect::<String>();
            (0..turns(plan)).find(|turn| is_wrong(&typed_by(*turn)))
        };
        let plan: InputPlan = typed.chars().map(|key| Step::new(key, 2)).collect();
        keys(&shorten(up_to(&plan, first_wrong_turn(&plan).unwrap()), first_wrong_turn))
    }

    #[test]
    fn waits_that_follow_one_another_are_one() {
        let plan =
            [("", 1), ("", 2), ("a", 0), ("<Up>", 4)].map(|(keys, wait)| Step::new(keys, wait));
        assert_eq!(keys(&plan), "<Wait 3>a<Up><Wait 4>");
        assert_eq!(keys(&up_to(&plan, 3)), "<Wait 3>a<Up><Wait 1>");
    }

    #[test]
    fn the_time_that_a_difference_needs_stays() {
        let first_wrong_turn = |plan: &[Step]| {
            let key = plan.iter().position(|step| step.keys == "g")?;
            Some(turns(&plan[..key]) + 5).filter(|turn| *turn < turns(plan))
        };
        let plan = "defghi".chars().map(|key| Step::new(key, 2)).collect();
        assert_eq!(keys(&shorten(plan, first_wrong_turn)), "g<Wait 6>");
    }

    #[test]
    fn only_what_is_needed_stays() {
        assert_eq!(shortest("abcdefg", |typed| typed.contains('e')), "e<Wait 1>");
        assert_eq!(
            shortest("xaxxxxbxx", |typed| typed.contains('a') && typed.contains('b')),
            "ab<Wait 1>"
        );
        assert_eq!(
            shortest(&"ab".repeat(30), |typed| typed.matches('a').count() > 4),
            "aaaaa<Wait 1>"
        );
    }
}
