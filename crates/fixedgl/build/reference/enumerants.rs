//! Reads `reference/enumerants.txt`, and works out the lists that name its sets.

use super::outline::{self, Result};
use super::variables::Variable;
use std::collections::BTreeMap;
use std::rc::Rc;

/// A constant in one of its meanings, or a plain number.
pub(crate) struct Enumerant {
    pub(crate) name: String,
    pub(crate) value: u32,
    pub(crate) meaning: String,
    /// How many values go with it, such as `4` or `1 or 2`.
    pub(crate) length: Option<String>,
    pub(crate) variable: Option<Variable>,
}

pub(crate) type List = Vec<Rc<Enumerant>>;

pub(crate) fn is_same(one: &[Rc<Enumerant>], other: &[Rc<Enumerant>]) -> bool {
    one.len() == other.len() && one.iter().zip(other).all(|(one, other)| Rc::ptr_eq(one, other))
}

pub(crate) struct Enumerants {
    /// The state variables, and then the rows of the sets.
    pub(crate) all: List,
    sets: BTreeMap<String, List>,
}

impl Enumerants {
    pub(super) fn read(
        text: &str,
        variables: Vec<Variable>,
        constants: &BTreeMap<String, u32>,
    ) -> Result<Self> {
        let enumerant = |name: String, meaning, length, variable| -> Result<_> {
            let number = match name.strip_prefix("0x") {
                Some(digits) => u32::from_str_radix(digits, 16).ok(),
                None => name.parse().ok(),
            };
            let value = number.or_else(|| constants.get(&name).copied());
            let value = value.ok_or_else(|| format!("there is no constant {name}"))?;
            Ok(Rc::new(Enumerant { name, value, meaning, length, variable }))
        };
        let of_state = variables
            .into_iter()
            .map(|it| enumerant(it.name.clone(), it.meaning.clone(), it.length.clone(), Some(it)));
        let (mut all, mut sets) = (of_state.collect::<Result<List>>()?, BTreeMap::new());
        outline::walk("enumerants.txt", text, |set, line| {
            let set: &mut List = sets.entry(set.to_owned()).or_default();
            if line.is_empty() {
                return Ok(());
            }
            let (names, meaning) =
                line.split_once("  ").ok_or("put two spaces between the names and the meaning")?;
            let (names, length) = match names.split_once('[') {
                Some((names, length)) => (names, Some(length.trim_end_matches(']').to_owned())),
                None => (names, None),
            };
            for name in outline::words(names) {
                let row = enumerant(name, meaning.trim().into(), length.clone(), None)?;
                set.push(row.clone());
                all.push(row);
            }
            Ok(())
        })?;
        Ok(Self { all, sets })
    }

    /// Applies the words of a LIST, as `commands.txt` describes them.
    pub(super) fn extend(&self, list: &mut List, words: &str) -> Result<()> {
        for word in outline::words(words) {
            let before = list.len();
            if let Some(name) = word.strip_prefix('-') {
                list.retain(|it| it.name != name);
            } else if let Some(selector) = word.strip_prefix("state:") {
                list.extend(self.variables(|variable| variable.is_in(selector)));
            } else if let Some(set) = self.sets.get(&word) {
                list.extend(set.iter().cloned());
            } else {
                let row = self.all.iter().find(|it| it.name == word && it.variable.is_none());
                list.extend(row.cloned());
            }
            if list.len() == before {
                return Err(format!(
                    "`{word}` matches nothing: see reference/enumerants.txt and the state table"
                ));
            }
        }
        Ok(())
    }

    /// The variable of that name that `glGet` reads.
    pub(super) fn variable(&self, name: &str) -> Result<Rc<Enumerant>> {
        let found = self.variables(|it| it.name == name && it.is_read_by_get()).next();
        found.ok_or_else(|| format!("{name} is not a variable that glGet reads"))
    }

    fn variables(&self, test: impl Fn(&Variable) -> bool) -> impl Iterator<Item = Rc<Enumerant>> {
        self.all.iter().filter(move |it| it.variable.as_ref().is_some_and(&test)).cloned()
    }
}
