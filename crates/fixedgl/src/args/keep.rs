//! Copies the arguments that a display list must own.

use crate::error::Result;
use crate::memory;

/// Data that a display list must own.
pub(crate) trait Keep {
    type Kept: Send + Sync + 'static;
    fn keep(&self) -> Result<Self::Kept>;
}

impl<T: Clone + Send + Sync + 'static> Keep for Vec<T> {
    type Kept = Self;
    fn keep(&self) -> Result<Self> {
        memory::room_to_keep(size_of_val(&self[..]))?;
        memory::copy(self)
    }
}

/// An error is kept too, and is raised when the list is called.
impl<T: Keep> Keep for Result<T> {
    type Kept = Result<T::Kept>;
    fn keep(&self) -> Result<Self::Kept> {
        self.as_ref().map_or_else(|error| Ok(Err(error.clone())), |data| data.keep().map(Ok))
    }
}
