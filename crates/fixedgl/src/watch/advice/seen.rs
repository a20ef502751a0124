//! Calls and primitives, in the form that the checks take them.

use crate::geometry::batch::Batch;
use crate::geometry::object::ObjectUniforms;
use crate::geometry::topology::Class;
use crate::signature::{Call, Memory, Signature};
use crate::state::current::Slot;
use crate::watch::toolkit;
use glam::Vec4;

/// A GL, GLU or GLUT call.
pub(crate) struct Seen<'a> {
    pub(crate) name: &'static str,
    /// Its numbers, each with its parameter's name. A short array gives several.
    pub(crate) numbers: Vec<(&'static str, f64)>,
    pub(crate) memory: Option<Memory<'a>>,
    pub(crate) failed: bool,
    /// Whether GLU or GLUT made it.
    pub(crate) is_nested: bool,
}

impl<'a> Seen<'a> {
    pub(crate) fn of(call: &Call<'a>, failed: bool, is_nested: bool) -> Self {
        let Signature { name, parameters } = call.site.signature;
        let numbers = parameters.iter().zip(&call.arguments).flat_map(|((name, _), argument)| {
            argument.scalars().iter().map(|scalar| (*name, scalar.value))
        });
        Self { name, numbers: numbers.collect(), memory: call.memory, failed, is_nested }
    }

    pub(crate) fn of_toolkit(name: &'static str, arguments: &'a toolkit::Arguments) -> Self {
        let numbers = arguments.iter().filter_map(|(name, value)| Some((*name, value.number()?)));
        let bytes = arguments.iter().find_map(|(_, value)| value.bytes());
        let memory = bytes.map(|bytes| Memory { bytes, length: Some(bytes.len()) });
        Self { name, numbers: numbers.collect(), memory, failed: false, is_nested: false }
    }

    /// The number of the first parameter that has one of these names.
    pub(super) fn number(&self, names: &[&str]) -> Option<f64> {
        self.numbers.iter().find(|(name, _)| names.contains(name)).map(|(_, number)| *number)
    }

    pub(super) fn starts_with_any(&self, starts: &[&str]) -> bool {
        starts.iter().any(|start| self.name.starts_with(start))
    }

    /// The near distance, if the program is multiplying by a perspective. The system's
    /// `gluPerspective` arrives as its matrix.
    pub(super) fn near_plane(&self) -> Option<f64> {
        const ZEROS: [usize; 9] = [1, 2, 3, 4, 6, 7, 12, 13, 15];
        let element = |index: usize| self.numbers[index].1;
        match self.name {
            _ if self.is_nested => None,
            "gluPerspective" | "glFrustum" => self.number(&["near", "zNear"]),
            "glMultMatrixd" if self.numbers.len() == 16 => {
                let is_frustum = element(11) == -1.0 && ZEROS.map(element) == [0.0; 9];
                // Adding zero turns -0 into 0.
                is_frustum.then(|| element(14) / (element(10) - 1.0) + 0.0)
            }
            _ => None,
        }
    }

    /// Whether this is `gluLookAt`, or the second of the two calls that the system's one makes.
    pub(super) fn is_camera(&self, previous: &str) -> bool {
        self.name == "gluLookAt"
            || !self.is_nested && [previous, self.name] == ["glMultMatrixf", "glTranslated"]
    }

    pub(super) fn sets_color(&self) -> bool {
        self.starts_with_any(&["glColor3", "glColor4"])
    }
}

/// A batch that holds one call's drawing.
#[derive(Clone, Copy)]
pub(super) struct Primitive<'a>(pub(super) &'a Batch);

#[derive(Clone, Copy)]
pub(super) struct Vertex<'a> {
    pub(super) position: Vec4,
    pub(super) normal: Vec4,
    pub(super) object: &'a ObjectUniforms,
}

impl<'a> Primitive<'a> {
    pub(super) fn vertex_count(self) -> u32 {
        (self.0.vertices().len() / self.0.stride()) as u32
    }

    pub(super) fn vertex(self, index: u32) -> Vertex<'a> {
        let slots = &self.0.vertices()[index as usize * self.0.stride()..];
        let normal = slots[Slot::NORMAL.index()];
        let object = &self.0.objects()[normal.w as usize];
        Vertex { position: slots[Slot::POSITION.index()], normal: normal.with_w(0.0), object }
    }

    pub(super) fn vertices(self) -> impl Iterator<Item = Vertex<'a>> {
        (0..self.vertex_count()).map(move |index| self.vertex(index))
    }

    /// The colours of unlit vertices.
    pub(super) fn colors(self) -> impl Iterator<Item = Option<Vec4>> {
        let vertices = self.0.vertices().chunks(self.0.stride());
        vertices.map(|slots| slots.get(Slot::COLOR.index()).copied())
    }

    /// Visits the vertices of each point, line or triangle.
    pub(super) fn pieces(self, mut visit: impl FnMut(&[Vertex<'a>])) {
        let mut start = 0;
        for run in self.0.runs() {
            let vertex = |index| self.vertex(start + index);
            match self.0.class() {
                Class::Points => (0..run.count).for_each(|index| visit(&[vertex(index)])),
                Class::Lines => run.lines(|ends, _| visit(&ends.map(vertex))),
                Class::Triangles => run.triangles(|triangle| visit(&triangle.corners.map(vertex))),
            }
            start += run.count;
        }
    }
}
