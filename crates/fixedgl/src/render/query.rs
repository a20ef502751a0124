//! The driver's side of occlusion queries.

use super::Renderer;
use glow::HasContext;

#[derive(Clone, Copy)]
pub(crate) struct Query(glow::Query);

impl Renderer {
    pub(crate) fn create_query(&mut self) -> Result<Query, String> {
        // SAFETY: the context is current.
        unsafe { self.gl.create_query().map(Query) }
    }

    pub(crate) fn delete_query(&mut self, query: Query) {
        // SAFETY: the context is current.
        unsafe { self.gl.delete_query(query.0) }
    }

    /// Starts counting samples in a query, or stops.
    pub(crate) fn count_samples(&mut self, query: Option<Query>) {
        // SAFETY: the context is current.
        unsafe {
            match query {
                Some(query) => self.gl.begin_query(glow::SAMPLES_PASSED, query.0),
                None => self.gl.end_query(glow::SAMPLES_PASSED),
            }
        }
    }

    /// Reads `GL_QUERY_RESULT` or `GL_QUERY_RESULT_AVAILABLE`.
    pub(crate) fn query_parameter(&mut self, query: Query, pname: u32) -> u32 {
        // SAFETY: the context is current, and no query buffer is bound.
        unsafe { self.gl.get_query_parameter_u32(query.0, pname) }
    }
}
