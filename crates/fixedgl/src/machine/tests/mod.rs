//! What commands ask of a device, checked on the recording one.

mod batching;
mod dirty_flags;
mod recorded;
mod static_data;
