//! The sweep from left to right that finds winding numbers and monotone pieces.

use super::active_edges::{ActiveEdges, Place};
use super::arrangement::Arrangement;
use super::monotone::{Chain, Monotone, Slivers};
use super::outline;

/// The filled part of an [`Arrangement`]. Vertices are given by number.
pub(crate) struct Region<'a> {
    arrangement: &'a Arrangement,
    pieces: Vec<Monotone>,
    /// The sorted edges that have the region on their left, and not on their right.
    boundary: Vec<[usize; 2]>,
}

impl Region<'_> {
    /// Anticlockwise triangles that cover the region once.
    pub(crate) fn triangles(&self, slivers: Slivers) -> Vec<[usize; 3]> {
        let mut triangles = Vec::new();
        self.pieces
            .iter()
            .for_each(|piece| piece.triangulate(self.arrangement, slivers, &mut triangles));
        triangles
    }

    /// Loops that run anticlockwise around the region, and clockwise around its holes.
    pub(crate) fn outlines(&self) -> Vec<Vec<usize>> {
        outline::loops(self.arrangement, &self.boundary)
    }

    /// Whether a side of one of the triangles is part of an outline.
    pub(crate) fn is_boundary(&self, from: usize, to: usize) -> bool {
        self.boundary.binary_search(&[from, to]).is_ok()
    }

    /// Ends whatever is open in a gap that closes at `vertex`.
    fn close(&mut self, gap: Gap, vertex: usize) {
        self.pieces.extend(gap.into_iter().flatten().map(|it| it.with(vertex, Chain::Lower)));
    }

    /// Carries a gap past `vertex`, which lies on its side `chain`.
    fn pass(&mut self, gap: Gap, vertex: usize, chain: Chain) -> Option<Monotone> {
        let (kept, cut_off) = match gap {
            [lower, upper @ Some(_)] if chain == Chain::Lower => (upper, lower),
            [lower, upper] => (lower, upper),
        };
        self.close([cut_off, None], vertex);
        kept.map(|piece| piece.with(vertex, chain))
    }
}

/// What is open between two edges that the sweep line cuts: nothing if the face is not filled,
/// one piece, or a lower and an upper piece that met and wait for a vertex to part them.
type Gap = [Option<Monotone>; 2];

/// An edge that the sweep line cuts, and the gap above it.
#[derive(Default)]
struct Active {
    from: usize,
    to: usize,
    winding_above: i32,
    gap: Gap,
}

pub(super) fn sweep(arrangement: &Arrangement, fills: impl Fn(i32) -> bool) -> Region<'_> {
    let mut region = Region { arrangement, pieces: Vec::new(), boundary: Vec::new() };
    let mut active = ActiveEdges::<Active>::new();
    let mut waiting = arrangement.edges.as_slice();

    for vertex in 0..arrangement.vertices.len() {
        let starting;
        let count = waiting.iter().take_while(|it| it.from == vertex).count();
        (starting, waiting) = waiting.split_at(count);
        let mut place = active.highest(|it| arrangement.turn(it.from, it.to, vertex) > 0);
        let mut top_gap = None;
        while let Some(ending) = active.remove_above_if(place, |it| it.to == vertex) {
            if let Some(closing) = top_gap.replace(ending.gap) {
                region.close(closing, vertex);
            }
        }
        if top_gap.is_none() && starting.is_empty() {
            continue;
        }

        let mut winding = active[place].winding_above;
        let gap_below = std::mem::take(&mut active[place].gap);
        let [below, mut above] = match top_gap {
            None => split(gap_below, vertex),
            Some(top_gap) => {
                let above = region.pass(top_gap, vertex, Chain::Lower);
                [region.pass(gap_below, vertex, Chain::Upper), above]
            }
        };
        if place != Place::FLOOR {
            active[place].gap = [below, above.take_if(|_| starting.is_empty())];
        }

        for (index, edge) in starting.iter().enumerate() {
            let filled_below = fills(winding);
            winding += edge.winding;
            match (filled_below, fills(winding)) {
                (false, true) => region.boundary.push([edge.from, edge.to]),
                (true, false) => region.boundary.push([edge.to, edge.from]),
                _ => {}
            }
            let piece = if index + 1 == starting.len() {
                above.take()
            } else {
                fills(winding).then(|| Monotone::new(vertex))
            };
            let (from, to, gap) = (edge.from, edge.to, [piece, None]);
            place = active.insert_above(place, Active { from, to, winding_above: winding, gap });
        }
    }
    region.boundary.sort_unstable();
    region
}

/// Parts a gap at a vertex inside it, by a diagonal to the last vertex that the gap saw.
fn split(gap: Gap, vertex: usize) -> Gap {
    let [lower, upper] = match gap {
        [Some(piece), None] => match piece.last() {
            (last, Chain::Upper) => [Some(piece), Some(Monotone::new(last))],
            (last, Chain::Lower) => [Some(Monotone::new(last)), Some(piece)],
        },
        empty_or_parted => empty_or_parted,
    };
    [lower.map(|it| it.with(vertex, Chain::Upper)), upper.map(|it| it.with(vertex, Chain::Lower))]
}
