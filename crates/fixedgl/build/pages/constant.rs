//! The pages of the constants: each meaning that one has, and the commands that take it in that.

use super::command::{has_several_values, takes_one_value};
use super::links::Links;
use crate::reference::Result;
use crate::reference::enumerants::Enumerant;
use std::collections::BTreeMap;
use std::rc::Rc;

/// A family with more spellings than this gets one link for them all.
const MOST_SPELLINGS: usize = 6;

/// For each meaning of each constant: a phrase such as "Taken as `mode` by", and the commands.
type Uses = BTreeMap<*const Enumerant, BTreeMap<String, Vec<String>>>;

/// The page of every constant, by its name.
pub(crate) fn pages(links: &Links) -> Result<BTreeMap<String, String>> {
    let (reference, uses) = (links.reference, uses(links));
    let mut own = BTreeMap::<&str, String>::new();
    for enumerant in &reference.enumerants.all {
        *own.entry(&enumerant.name).or_default() += &meaning(enumerant, &uses, links)?;
    }
    let (mut pages, mut missing) = (BTreeMap::new(), Vec::new());
    for (name, &value) in &reference.constants {
        let as_alias = || {
            let usual = usual_name(name, value, links)?;
            Some(format!("Another name for [`{usual}`].\n\n{}", own[usual]))
        };
        match own.get(name.as_str()).cloned().or_else(as_alias) {
            Some(page) => {
                _ = pages.insert(name.clone(), format!("{page}Its value is `{value:#06X}`."))
            }
            None => missing.push(name.as_str()),
        }
    }
    match missing.is_empty() {
        true => Ok(pages),
        false => Err(format!(
            "add a meaning to reference/enumerants.txt, or a row to src/state/table/ if it is \
                 a state variable, for {}",
            missing.join(", ")
        )),
    }
}

/// The documented constant that `name` is another name for.
fn usual_name<'a>(name: &str, value: u32, links: &Links<'a>) -> Option<&'a str> {
    let alike = || {
        let all = links.reference.enumerants.all.iter();
        all.filter(|it| it.value == value && it.name.starts_with("GL_")).map(|it| it.name.as_str())
    };
    // Bits and small numbers coincide by chance.
    let is_distinctive =
        |other: &&str| value > 0x100 && !value.is_power_of_two() && !other.contains("_BIT_");
    alike().find(|other| name.starts_with(other)).or_else(|| alike().find(is_distinctive))
}

fn uses(links: &Links) -> Uses {
    let mut uses = Uses::new();
    for (name, family) in &links.reference.families {
        let spellings = &links.spellings[name.as_str()];
        let mut add = |phrase: String, list: &[Rc<Enumerant>]| {
            for enumerant in list {
                let of_enumerant = uses.entry(Rc::as_ptr(enumerant)).or_default();
                let commands = of_enumerant.entry(phrase.clone()).or_default();
                if spellings.len() > MOST_SPELLINGS {
                    commands.push(links.family(name));
                    continue;
                }
                let suitable = spellings
                    .iter()
                    .filter(|it| !(takes_one_value(it) && has_several_values(enumerant)));
                commands.extend(suitable.map(|entry| links.command(&entry.name)));
            }
        };
        for parameter in &spellings[0].command.parameters {
            if let Some(list) = family.parameters.get(&parameter.name()) {
                add(format!("Taken as `{}` by", parameter.name()), list);
            }
        }
        for (pnames, list) in family.values_by_list() {
            add(format!("Taken as the value of [`{}`] by", pnames.join("`], [`")), list);
        }
        add("Given by".into(), &family.gives);
        add("Set by".into(), &family.sets);
    }
    uses
}

fn meaning(enumerant: &Rc<Enumerant>, uses: &Uses, links: &Links) -> Result<String> {
    // A variable's line stays word for word what `StateVariable::meaning` gives.
    let meaning = match enumerant.variable {
        Some(_) => enumerant.meaning.clone(),
        None => links.text(&enumerant.meaning)?,
    };
    let mut facts = Vec::new();
    if let Some(variable) = &enumerant.variable {
        facts.extend(variable.default.iter().map(|default| format!("Default: {default}")));
    }
    facts.extend(enumerant.length.iter().map(|length| format!("Number of values: {length}")));
    if let Some(variable) = &enumerant.variable {
        facts.extend(match (variable.group.as_str(), &variable.bit) {
            ("Server", Some(bit)) => Some(format!("Saved by `glPushAttrib` with `{bit}`")),
            ("Switch", Some(bit)) => {
                Some(format!("Saved by `glPushAttrib` with `{bit}` or `GL_ENABLE_BIT`"))
            }
            ("Client", Some(bit)) => Some(format!("Saved by `glPushClientAttrib` with `{bit}`")),
            ("ArraySwitch", _) => {
                Some("Saved by `glPushClientAttrib` with `GL_CLIENT_VERTEX_ARRAY_BIT`".into())
            }
            _ => None,
        });
    }
    let mut list =
        links.text(&facts.iter().map(|fact| format!("- {fact}\n")).collect::<String>())?;
    for (phrase, commands) in uses.get(&Rc::as_ptr(enumerant)).into_iter().flatten() {
        list += &format!("- {phrase} {}\n", commands.join(", "));
    }
    Ok(format!("{meaning}\n\n{list}\n"))
}
