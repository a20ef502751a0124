//! A context's occlusion queries.

use crate::device::Query;
use crate::objects::registry::Registry;
use std::collections::BTreeMap;

#[derive(Default)]
pub(crate) struct Queries {
    pub(crate) all: Registry<Query>,
    /// The name of the one that is counting.
    pub(crate) running: Option<u32>,
    /// Whether the driver's query for that one has been ended for now.
    pub(crate) is_paused: bool,
    /// What a query had counted when it was last interrupted.
    pub(crate) earlier: BTreeMap<u32, u32>,
}
