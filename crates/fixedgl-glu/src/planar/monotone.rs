//! Monotone polygons, which every vertical line cuts in at most one segment, and their triangles.

use super::arrangement::Arrangement;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Chain {
    Lower,
    Upper,
}

/// Whether three collinear vertices may make a triangle.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Slivers {
    /// As in libGLU's tessellator, whose other diagonals follow from it.
    Allowed,
    Avoided,
}

/// The vertices from left to right. The first and the last lie on both chains, whichever they name.
pub(super) struct Monotone(Vec<(usize, Chain)>);

impl Monotone {
    pub(super) fn new(leftmost: usize) -> Self {
        Self(vec![(leftmost, Chain::Upper)])
    }

    pub(super) fn with(mut self, vertex: usize, chain: Chain) -> Self {
        self.0.push((vertex, chain));
        self
    }

    pub(super) fn last(&self) -> (usize, Chain) {
        self.0[self.0.len() - 1]
    }

    /// Walks from right to left, cutting off each triangle as soon as it can be seen.
    pub(super) fn triangulate(
        &self,
        arrangement: &Arrangement,
        slivers: Slivers,
        triangles: &mut Vec<[usize; 3]>,
    ) {
        let [rest @ .., (second, second_chain), (rightmost, _)] = self.0.as_slice() else { return };
        // Vertices that still lack a triangle on their left. All but the first lie on `chain`.
        let mut pending = vec![*rightmost, *second];
        let mut chain = *second_chain;
        for (index, &(vertex, vertex_chain)) in rest.iter().enumerate().rev() {
            let triangle = |right, left| match chain {
                Chain::Upper => [right, left, vertex],
                Chain::Lower => [left, right, vertex],
            };
            if vertex_chain != chain || index == 0 {
                triangles.extend(pending.windows(2).map(|pair| triangle(pair[0], pair[1])));
                pending.drain(..pending.len() - 1);
            } else {
                while let [.., right, left] = pending[..] {
                    let [a, b, c] = triangle(right, left);
                    if arrangement.turn(a, b, c) < i128::from(slivers == Slivers::Avoided) {
                        break;
                    }
                    triangles.push([a, b, c]);
                    pending.pop();
                }
            }
            pending.push(vertex);
            chain = vertex_chain;
        }
    }
}
