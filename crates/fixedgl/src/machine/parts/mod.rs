//! The types of the machine's fields that belong to no lower module.

mod frames;
mod needs;
mod outbox;
mod queries;
mod recent_lists;
mod repeats;
mod share_group;

pub(super) use frames::{Frames, WindowSize};
pub(super) use needs::{Circumstances, Route, VertexNeeds};
pub(super) use outbox::{FlushHook, Outbox};
pub(super) use queries::Queries;
pub(super) use recent_lists::RecentLists;
pub(super) use repeats::Repeats;
pub(super) use share_group::ShareGroup;
