//! Calls such as `glLightf`, which give one value to a parameter that may have several.

use super::Machine;
use crate::args::Number;
use crate::args::convert::{Values, value_count};
use crate::names::Name;
use crate::signature::Site;

impl Machine {
    /// The value of a call such as `glLightf`. The specification refuses a parameter that has
    /// several, but Mesa takes it, and so programs do it.
    #[inline(always)]
    pub(crate) fn padded(&mut self, site: Site, pname: u32, number: impl Number) -> Values {
        if value_count(pname) > 1 {
            let (call, name, count) = (site.signature.name, Name(pname), value_count(pname));
            self.warn(site, format!("{call}: {name} has {count} values, and those after the first are taken as 0: use {call}v"));
        }
        Values::padded(number)
    }

    /// The same for `glTexParameter`, where Mesa is only so lenient in a list.
    pub(crate) fn padded_in_lists(
        &mut self,
        site: Site,
        pname: u32,
        number: impl Number,
    ) -> Values {
        if self.is_recording() { self.padded(site, pname, number) } else { Values::one(number) }
    }
}
