//! Occlusion queries, which on ES say only whether any sample passed.

use crate::device::gl::device::GlDevice;
use crate::device::gl::driver::IS_WEB;
use crate::device::{Device, Query};

#[derive(Default)]
pub(super) struct Queries {
    running: Option<Query>,
    /// Those that a sample had passed when they were interrupted.
    passed: Vec<Query>,
}

impl Queries {
    pub(super) fn count_samples(&mut self, device: &mut GlDevice, query: Option<Query>) {
        self.passed.retain(|passed| Some(*passed) != query);
        self.running = query;
        device.count_samples(query);
    }

    /// Keeps the device's own draws out of any running query.
    pub(super) fn uncounted<T>(
        &mut self,
        device: &mut GlDevice,
        act: impl FnOnce(&mut GlDevice) -> T,
    ) -> T {
        let Some(query) = self.running else { return act(device) };
        device.count_samples(None);
        if !self.passed.contains(&query) && self.result(device, query) != 0 {
            self.passed.push(query);
        }
        let outcome = act(device);
        device.count_samples(Some(query));
        outcome
    }

    /// WebGL has a result only after the program has returned to the browser, so one that waited
    /// for it would wait for ever. Until then, the answer is that something is visible.
    pub(super) fn result(&self, device: &mut GlDevice, query: Query) -> u32 {
        let is_unknown = IS_WEB && !device.is_query_ready(query);
        if is_unknown || self.passed.contains(&query) { 1 } else { device.query_result(query) }
    }
}
