//! A parameter takes the enumerants on its page and no others, each with its number of values.

use std::collections::BTreeSet;

use fixedgl::prelude::*;

use super::generator::reference::Reference;
use super::generator::reference::enumerants::{Enumerant, List};
use super::generator::reference::family::refusal;
use super::{Page, assert_none, pages, reference, with_argument};
use crate::support::call::{Call, word};
use crate::support::context;

const DEPTH_STENCIL: GLenum = 0x84F9;
const UNSIGNED_INT_24_8: GLenum = 0x84FA;

impl Page<'_> {
    /// The position and the list of each parameter that takes enumerants.
    pub(super) fn lists(&self) -> impl Iterator<Item = (usize, &List)> {
        let parameters = self.entry.command.parameters.iter().enumerate();
        parameters.filter_map(|(at, it)| Some((at, self.family.parameters.get(&it.name())?)))
    }

    /// `call` with another enumerant. A `pname` or a format that needs a certain next argument gets it.
    pub(super) fn choosing(&self, call: &Call, position: usize, enumerant: &Enumerant) -> Call {
        let call = with_argument(call, position, enumerant.value);
        let parameter = &self.entry.command.parameters[position].c_name;
        if parameter == "format" && enumerant.value == DEPTH_STENCIL {
            return with_argument(&call, position + 1, UNSIGNED_INT_24_8);
        }
        if parameter != "pname" || self.family.values.is_empty() {
            return call;
        }
        let values = self.family.values.iter().find(|(pname, _)| *pname == enumerant.name);
        with_argument(&call, position + 1, values.map_or(1, |(_, list)| list[0].value))
    }

    /// The example with one enumerant, and then that with each choice of one other parameter, since
    /// a type may suit only some formats, and a `pname` only one target.
    fn attempts(&self, position: usize, enumerant: &Enumerant) -> Vec<Call> {
        let call = self.choosing(&self.example.call, position, enumerant);
        let others = self.lists().filter(|(other, _)| *other != position);
        let varied = others.flat_map(|(other, list)| list.iter().map(move |it| (other, it)));
        [call.clone()]
            .into_iter()
            .chain(varied.map(|(at, it)| self.choosing(&call, at, it)))
            .collect()
    }

    /// Notes each constant outside `list` that does not give `code` at `position` in `call`.
    fn check_refusals(
        &self,
        reference: &Reference,
        (call, position, list): (&Call, usize, &List),
        code: GLenum,
        faults: &mut Vec<String>,
    ) {
        let known = reference.constants.values().copied();
        let known = known.chain(reference.enumerants.all.iter().map(|it| it.value));
        // No float holds this one, so `glTexParameterf` and its kin cannot be given it.
        let known = known.filter(|value| *value != GL_ALL_ATTRIB_BITS);
        let others = known.filter(|value| list.iter().all(|it| it.value != *value));
        for value in others.collect::<BTreeSet<_>>() {
            let call = with_argument(call, position, value);
            let error = self.error_of(&call);
            if error != code {
                faults.push(format!("{call} is not listed, and gives {}", word(error.into())));
            }
        }
    }
}

#[test]
fn each_listed_enumerant_is_accepted_and_each_other_refused() {
    let (reference, mut faults) = (reference(), Vec::new());
    for page in pages(&reference).filter(|page| page.lists().next().is_some()) {
        let (_context, parameters) = (context(), &page.entry.command.parameters);
        let documented = page.family.errors(page.entry);
        for (position, list) in page.lists() {
            let Some(code) = refusal(&parameters[position].c_type) else { continue };
            let code = reference.constants[code];
            page.check_refusals(
                &reference,
                (&page.example.call, position, list),
                code,
                &mut faults,
            );
            for enumerant in list {
                let attempts = page.attempts(position, enumerant);
                let first = page.error_of(&attempts[0]);
                let takes_one = parameters.iter().any(|it| it.c_name == "param");
                let has_several = enumerant.length.as_ref().is_some_and(|length| length != "1");
                let is_true = if page.family.strict && takes_one && has_several {
                    first == code
                } else {
                    // Some are legal and still cannot succeed here, as `GL_AUX0` cannot.
                    first != code && documented.iter().any(|it| reference.constants[it.0] == first)
                        || attempts.iter().any(|call| page.error_of(call) == GL_NO_ERROR)
                };
                if !is_true {
                    faults.push(format!(
                        "{} is listed in reference/commands.txt, and gives {}",
                        attempts[0],
                        word(first.into())
                    ));
                }
            }
        }
    }
    assert_none(&faults);
}

#[test]
fn each_pname_takes_the_values_that_are_listed_for_it() {
    let (reference, _context, mut faults) = (reference(), context(), Vec::new());
    for page in pages(&reference).filter(|page| !page.family.values.is_empty()) {
        let position = page.example.call.arguments.len() - 1;
        for (pname, list) in &page.family.values {
            let call = with_argument(&page.example.call, position - 1, reference.constants[pname]);
            page.check_refusals(&reference, (&call, position, list), GL_INVALID_ENUM, &mut faults);
            let calls = list.iter().map(|it| with_argument(&call, position, it.value));
            let refused = calls.filter(|call| page.error_of(call) != GL_NO_ERROR);
            faults.extend(refused.map(|call| format!("{call} is refused")));
        }
    }
    assert_none(&faults);
}

#[test]
fn each_mask_takes_the_bits_that_are_listed() {
    let (reference, _context, mut faults) = (reference(), context(), Vec::new());
    for page in pages(&reference) {
        let is_mask = |at: usize| page.entry.command.parameters[at].c_type == "GLbitfield";
        let is_checked = page.family.errors(page.entry).iter().any(|it| it.0 == "GL_INVALID_VALUE");
        for (position, list) in page.lists().filter(|(at, _)| is_mask(*at)) {
            for bit in (0..32).map(|shift| 1_u32 << shift) {
                let is_legal = !is_checked || list.iter().any(|it| it.value == bit);
                let call = with_argument(&page.example.call, position, bit);
                if page.error_of(&call) != if is_legal { GL_NO_ERROR } else { GL_INVALID_VALUE } {
                    faults.push(call.to_string());
                }
            }
        }
    }
    assert_none(&faults);
}

/// The shortest slice at `position` with which `call` succeeds.
fn least_length(page: &Page, mut call: Call, position: usize) -> Option<usize> {
    (0..=16).find(|length| {
        call.arguments[position].length = *length;
        page.error_of(&call) == GL_NO_ERROR
    })
}

#[test]
fn each_slice_needs_the_stated_number_of_values() {
    let (reference, _context, mut faults) = (reference(), context(), Vec::new());
    for page in pages(&reference) {
        let parameters = &page.entry.command.parameters;
        for (slice, parameter) in parameters.iter().enumerate().filter(|(_, it)| it.is_pointer()) {
            let call = &page.example.call;
            if parameter.length.is_some()
                && least_length(&page, call.clone(), slice) != parameter.length
            {
                faults.push(format!("{call} does not need {:?} values", parameter.length));
            }
            let is_pname = |at: usize| matches!(parameters[at].c_name.as_str(), "pname" | "query");
            for (position, list) in page.lists().filter(|(at, _)| is_pname(*at)) {
                for enumerant in list.iter().filter(|it| it.length.is_some()) {
                    let attempts = page.attempts(position, enumerant).into_iter();
                    let lengths = attempts.filter_map(|call| least_length(&page, call, slice));
                    let lengths =
                        lengths.collect::<BTreeSet<_>>().into_iter().map(|it| it.to_string());
                    let found = lengths.collect::<Vec<_>>().join(" or ");
                    if Some(&found) != enumerant.length.as_ref() {
                        faults.push(format!(
                            "{} needs {found} for {}",
                            call.name(),
                            enumerant.name
                        ));
                    }
                }
            }
        }
    }
    assert_none(&faults);
}
