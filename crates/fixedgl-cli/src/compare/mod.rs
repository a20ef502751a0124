//! `fixedgl compare`: runs a program and its port, and says where they diverge.
//!
//! `calls` lists the differences between their traces, `weighing` finds the one that changes the
//! picture, and `suspects` the lines that its values come from.

mod arguments;
mod calls;
mod comparison;
mod departure;
mod events;
mod explore;
mod glut_calls;
mod native;
mod page;
mod pair;
mod report;
mod source;
mod suspects;
mod text;
mod weighing;

use std::ffi::OsStr;
use std::process::ExitCode;

use serde_json::{Value, json};

pub(crate) use self::arguments::Arguments;
pub(crate) use self::comparison::Comparison;
pub(crate) use self::explore::TOO_OLD;
use self::explore::{Aspect, Exploration};
use self::native::Native;
use self::pair::{Mishaps, ROLES, whole};
use self::report::{Report, Side};
use self::source::Source;
use self::suspects::Evidence;
use crate::html;
use crate::launch::{Mishap, Program, Recording, both};
use crate::outcome::{self, Failure};
use crate::pictures::{Difference, STRAY_PIXELS};

const SAME: u8 = 0;
const DIFFERENT: u8 = 1;
const CANNOT_TELL: u8 = 2;

pub(crate) fn main(arguments: &Arguments) -> Result<ExitCode, Failure> {
    if let Some(objection) = arguments.objection() {
        return Err(Failure { message: objection.into(), exit_status: CANNOT_TELL });
    }
    let Outcome { text, json, is_same } = match arguments.comparison() {
        Ok(comparison) => comparison.run(),
        Err(mishaps) => Outcome::of_mishaps(&mishaps, arguments.names()),
    };
    let printed = match json {
        _ if !arguments.json => text,
        Value::Null => String::new(),
        json => format!("{json:#}\n"),
    };
    let is_same = outcome::print(&printed).and(is_same.map_err(Failure::from));
    // Status 1 is taken: it says that the programs differ.
    let is_same = is_same.map_err(|failure| Failure { exit_status: CANNOT_TELL, ..failure })?;
    Ok(if is_same { SAME } else { DIFFERENT }.into())
}

pub(crate) struct Outcome {
    /// The report, if there is one.
    pub(crate) text: String,
    json: Value,
    /// The error says why it cannot tell.
    pub(crate) is_same: Result<bool, String>,
}

impl Outcome {
    fn of_mishaps(mishaps: &Mishaps, names: [&OsStr; 2]) -> Self {
        let failed =
            || (0..2).filter_map(|side| Some((mishaps[side].as_ref()?, ROLES[side], names[side])));
        let texts: Vec<_> = failed().map(|(mishap, role, name)| mishap.text(role, name)).collect();
        let failures: Vec<_> =
            failed().map(|(mishap, role, name)| mishap.json(role, name)).collect();
        let json = json!({ "result": "unknown", "failures": failures });
        Self { text: String::new(), json, is_same: Err(texts.join("\nfixedgl: ")) }
    }
}

impl Comparison {
    pub(crate) fn run(&self) -> Outcome {
        let outcome =
            match (self.explore, fixedgl_glut::__private::turns_in_keys(&self.script.keys)) {
                (None, _) => self.compare_one_frame(),
                (Some(options), Ok(turns)) => {
                    explore::explore(self, options, turns).and_then(|(exploration, recordings)| {
                        self.conclude(&recordings, None, Some(exploration))
                    })
                }
                (Some(_), Err(reason)) => Ok(Outcome {
                    text: String::new(),
                    json: Value::Null,
                    is_same: Err(format!("--keys: {reason}")),
                }),
            };
        let names = self.programs.each_ref().map(Program::given_name);
        outcome.unwrap_or_else(|mishaps| Outcome::of_mishaps(&mishaps, names))
    }

    fn compare_one_frame(&self) -> Result<Outcome, Mishaps> {
        let recordings = whole(both(|side| self.programs[side].record(&self.script, false)))?;
        let native = self.is_native.then(|| native::record(&self.programs[0], &self.script));
        let native = native.transpose().map_err(|Mishap { reason, output }| {
            [
                Some(Mishap {
                    reason: format!("{reason}, on the driver's fixed function"),
                    output,
                }),
                None,
            ]
        })?;
        self.conclude(&recordings, native.as_ref(), None)
    }

    fn conclude(
        &self,
        recordings: &[Recording; 2],
        native: Option<&Native>,
        exploration: Option<Exploration>,
    ) -> Result<Outcome, Mishaps> {
        let mut sides = whole([0, 1].map(|side| {
            let Recording { picture, output, .. } = &recordings[side];
            let trace = recordings[side].parse_trace()?;
            Ok(Side { name: self.programs[side].name(), output, picture, trace })
        }))?;
        let agree_on_fixedgl = self.rule().holds(sides[0].picture, sides[1].picture);
        sides[0].picture = native.map_or(sides[0].picture, |native| &native.picture);
        let [original, port] = sides.each_ref().map(|side| side.picture);
        let difference = Difference::between(original, port, self.tolerance);
        let allowed = if self.is_native { difference.allowed() } else { STRAY_PIXELS };
        let stray = self.stray.unwrap_or(allowed);
        let pictures_agree = original.size() == port.size() && difference.off <= stray;

        let traces = sides.each_ref().map(|side| &side.trace);
        let found = calls::divergences(traces.map(|trace| &trace.entries[..]), !pictures_agree);
        let divergences = match agree_on_fixedgl {
            true => found.into_iter().map(|divergence| (divergence, None)).collect(),
            false => weighing::weigh(traces, found, self.rule()),
        };
        let reasons = native
            .filter(|_| !pictures_agree)
            .map(|it| native::known::reasons(traces[0], &it.version));
        let contrast = exploration.as_ref().and_then(|exploration| exploration.contrast.as_ref());
        let is_same = pictures_agree && contrast.is_none();
        let source = Source::find(&self.programs[1], traces[1]);
        let keys = exploration.as_ref().map_or(&self.script.keys, |exploration| &exploration.keys);
        let lead = divergences.first().filter(|_| !pictures_agree).map(|(lead, _)| lead);
        let has_culprit = !is_same && (contrast.is_some() || !agree_on_fixedgl);
        let lapses = if has_culprit { glut_calls::lapses(traces) } else { Vec::new() };
        let culprits: &[_] = match contrast.map(|contrast| contrast.aspect) {
            Some(Aspect::Printed(_)) => &["print", "println", "printf", "puts"],
            Some(Aspect::Exit) => &["exit"],
            _ => &[],
        };
        let departure = lead.filter(|_| has_culprit).and_then(|lead| departure::find(traces, lead));
        let evidence = Evidence {
            traces,
            lead,
            departure: departure.as_ref(),
            lapses: &lapses,
            keys,
            culprits,
        };
        let suspects = has_culprit.then(|| suspects::find(&source, &evidence));

        let report = Report {
            comparison: self,
            sides: &sides,
            difference,
            stray,
            pictures_agree,
            agree_on_fixedgl,
            divergences,
            suspects: suspects.unwrap_or_default(),
            source,
            explanations: reasons
                .into_iter()
                .flatten()
                .chain(departure.and_then(|it| it.sentence()))
                .chain(lapses.iter().map(|it| it.sentence()))
                .collect(),
            exploration,
        };
        let title = format!("{} against {}", sides[0].name, sides[1].name);
        let saved = html::save(&self.page, &title, page::body(&report));
        Ok(Outcome {
            text: text::text(&report),
            json: text::json(&report),
            is_same: saved.map(|()| is_same),
        })
    }
}
