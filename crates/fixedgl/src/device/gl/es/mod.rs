//! The device on OpenGL ES 3.0 and WebGL 2. It draws as the desktop's does, and has its own ways
//! to move pixels, since ES converts none and reads only colours.

mod device;
mod forms;
mod mipmaps;
mod queries;
mod reading;
mod scratch;
mod texels;

pub(super) use device::EsDevice;
