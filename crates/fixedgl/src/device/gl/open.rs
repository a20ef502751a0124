//! Makes the device that suits a driver.

use super::device::GlDevice;
use super::driver::Driver;
use super::es::EsDevice;
use crate::device::{Device, WorkaroundChoices};
use crate::handle::Garbage;

/// `garbage` is that of the share group.
pub(crate) fn open(
    gl: Driver,
    garbage: Garbage,
    choices: WorkaroundChoices,
) -> Result<Box<dyn Device>, String> {
    let is_es = gl.library.is_es();
    let device = GlDevice::new(gl, garbage, choices)?;
    Ok(if is_es { Box::new(EsDevice::new(device)) } else { Box::new(device) })
}
