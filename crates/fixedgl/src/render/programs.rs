//! The compiled variants of the uber-shader.

use crate::cache::Cache;
use crate::device::Device;
use crate::error::Result;
use crate::handle::{Handle, Program};
use crate::shader::ShaderKey;
use std::sync::Arc;

const USUAL_PROGRAMS: usize = 256;
const MOST_PROGRAMS: usize = 4096;

/// `None` for one that the driver refused, so that it is not tried again.
type Compiled = Option<Arc<Handle<Program>>>;

pub(super) struct Programs {
    compiled: Cache<ShaderKey, Compiled>,
    pub(super) current: Compiled,
}

impl Default for Programs {
    fn default() -> Self {
        Self { compiled: Cache::new(USUAL_PROGRAMS, MOST_PROGRAMS), current: None }
    }
}

impl Programs {
    /// Makes the key's program the current one. A refusal is an error only the first time.
    pub(super) fn select(&mut self, device: &mut dyn Device, key: &ShaderKey) -> Result {
        if let Some(known) = self.compiled.get(key) {
            self.current = known.clone();
            return Ok(());
        }
        let outcome = device.create_program(key).map(Arc::new);
        self.current = self.compiled.insert(key.clone(), outcome.clone().ok(), 1).clone();
        outcome.map(drop)
    }
}
