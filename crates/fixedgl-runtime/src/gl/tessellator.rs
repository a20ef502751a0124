//! GLU's tessellator with C's callbacks.

use crate::memory::{Local, Ptr, Void};
use fixedgl_glu::GLUtesselator;

/// A tessellator whose data, for vertices and for polygons, are C's `void *`.
pub type Tessellator = GLUtesselator<Ptr<Void>, Ptr<Void>>;

type Vertex = Ptr<Void>;

/// Turns C's `combine(coords, vertex_data, weights, out_data)` into what `GLU_TESS_COMBINE` takes.
pub fn combiner<A: 'static, B: 'static, C: 'static, D: 'static>(
    combine: fn(Ptr<A>, Ptr<B>, Ptr<C>, Ptr<D>),
) -> impl FnMut(&[f64; 3], [&Vertex; 4], &[f32; 4]) -> Vertex + Send + 'static {
    move |position, vertices, weights| combined(position, vertices, weights, combine)
}

/// As [`combiner`], for `GLU_TESS_COMBINE_DATA`: the callback also takes the polygon's data.
#[allow(clippy::type_complexity, reason = "both signatures are GLU's")]
pub fn combiner_with_data<A: 'static, B: 'static, C: 'static, D: 'static, E: 'static>(
    combine: fn(Ptr<A>, Ptr<B>, Ptr<C>, Ptr<D>, Ptr<E>),
) -> impl FnMut(&[f64; 3], [&Vertex; 4], &[f32; 4], &mut Ptr<Void>) -> Vertex + Send + 'static {
    move |position, vertices, weights, data| {
        combined(position, vertices, weights, |a, b, c, d| combine(a, b, c, d, data.cast()))
    }
}

fn combined<A, B, C, D>(
    position: &[f64; 3],
    vertices: [&Vertex; 4],
    weights: &[f32; 4],
    combine: impl FnOnce(Ptr<A>, Ptr<B>, Ptr<C>, Ptr<D>),
) -> Vertex {
    let (position, weights) = (Local::new(*position), Local::new(*weights));
    let (vertices, result) = (Local::new(vertices.map(|vertex| *vertex)), Local::new(Vertex::NULL));
    combine(position.cast(), vertices.cast(), weights.cast(), result.cast());
    result.get()
}
