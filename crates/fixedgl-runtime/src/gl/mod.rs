//! Pointers on their way to OpenGL, GLU and GLUT.

mod calls;
mod copies;
mod fonts;
mod kept;
mod tessellator;

pub use calls::{get_booleans, glewIsSupported, multi_draw_elements, textures_resident};
pub use copies::{Lent, LentMut};
pub use tessellator::{Tessellator, combiner, combiner_with_data};
