//! The tessellator against the definition of each winding rule. It needs no context.

use fixedgl::gl::*;
use fixedgl_glu::*;
use glam::{DVec2, DVec3, dvec2};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

type Contours = Vec<Vec<DVec2>>;
type Rule = (GLenum, fn(i32) -> bool);

const RULES: [Rule; 5] = [
    (GLU_TESS_WINDING_ODD, |winding| winding % 2 != 0),
    (GLU_TESS_WINDING_NONZERO, |winding| winding != 0),
    (GLU_TESS_WINDING_POSITIVE, |winding| winding > 0),
    (GLU_TESS_WINDING_NEGATIVE, |winding| winding < 0),
    (GLU_TESS_WINDING_ABS_GEQ_TWO, |winding| winding.abs() >= 2),
];

#[derive(Default)]
struct Output {
    primitives: Vec<(GLenum, Vec<DVec2>)>,
    /// For each vertex, the edge flag in force.
    flags: Vec<bool>,
    flag: bool,
    errors: Vec<GLenum>,
}

impl Output {
    /// Each triangle or outline as a contour.
    fn contours(&self) -> Contours {
        let split = |(mode, points): &(GLenum, Vec<DVec2>)| match *mode {
            GL_TRIANGLES => points.chunks(3).map(<[_]>::to_vec).collect(),
            GL_TRIANGLE_FAN => {
                points[1..].windows(2).map(|it| vec![points[0], it[0], it[1]]).collect()
            }
            _ => vec![points.clone()],
        };
        self.primitives.iter().flat_map(split).collect()
    }
}

/// A vertex's data is its place, which the combine callback mixes from the weights alone.
fn tessellator(rule: GLenum) -> GLUtesselator<DVec2, Output> {
    let tess = gluNewTess::<DVec2, Output>();
    gluTessCallback(&tess, GLU_TESS_BEGIN_DATA, |mode, out| out.primitives.push((mode, vec![])));
    gluTessCallback(&tess, GLU_TESS_ERROR_DATA, |error, out| out.errors.push(error));
    gluTessCallback(&tess, GLU_TESS_VERTEX_DATA, |&point, out| {
        out.primitives.last_mut().unwrap().1.push(point);
        out.flags.push(out.flag);
    });
    gluTessCallback(&tess, GLU_TESS_COMBINE, |at, from, weights| {
        let at = DVec3::from(*at).truncate();
        let mixed: DVec2 = (0..4).map(|i| *from[i] * f64::from(weights[i])).sum();
        let size = from.iter().map(|point| point.length()).fold(1.0, f64::max);
        assert!(mixed.distance(at) < 1e-5 * size, "the weights give {mixed}, not {at}");
        at
    });
    gluTessProperty(&tess, GLU_TESS_WINDING_RULE, rule);
    gluTessNormal(&tess, 0, 0, 1);
    tess
}

fn run(tess: &GLUtesselator<DVec2, Output>, contours: &Contours) -> Output {
    gluTessBeginPolygon(tess, Output::default());
    for contour in contours {
        gluTessBeginContour(tess);
        contour.iter().for_each(|&point| gluTessVertex(tess, &point.extend(0.0), point));
        gluTessEndContour(tess);
    }
    gluTessEndPolygon(tess).unwrap()
}

fn edges(contours: &[Vec<DVec2>]) -> Vec<[DVec2; 2]> {
    let closed = |it: &Vec<DVec2>| {
        (0..it.len()).map(|i| [it[i], it[(i + 1) % it.len()]]).collect::<Vec<_>>()
    };
    contours.iter().flat_map(closed).collect()
}

fn signed_area(edges: &[[DVec2; 2]]) -> f64 {
    edges.iter().map(|[a, b]| a.perp_dot(*b) / 2.0).sum()
}

/// Where the edges cut a vertical line, from the bottom up, with the winding number above each.
fn cuts(edges: &[[DVec2; 2]], x: f64) -> Vec<(f64, i32)> {
    let cut = |[a, b]: &[DVec2; 2]| {
        (a.lerp(*b, (x - a.x) / (b.x - a.x)).y, if a.x < b.x { 1 } else { -1 })
    };
    let mut cuts: Vec<_> = edges.iter().filter(|[a, b]| (a.x < x) != (b.x < x)).map(cut).collect();
    cuts.sort_by(|a, b| a.0.total_cmp(&b.0));
    (1..cuts.len()).for_each(|i| cuts[i].1 += cuts[i - 1].1);
    cuts
}

fn winding_at(edges: &[[DVec2; 2]], point: DVec2) -> i32 {
    cuts(edges, point.x).into_iter().rfind(|&(y, _)| y < point.y).map_or(0, |(_, winding)| winding)
}

/// The area that a rule fills, summed over vertical slabs in which no two edges cross.
fn filled_area(edges: &[[DVec2; 2]], fills: fn(i32) -> bool) -> f64 {
    let mut xs: Vec<f64> = edges.iter().map(|[start, _]| start.x).collect();
    for ([a, b], [c, d]) in
        edges.iter().flat_map(|one| edges.iter().map(move |other| (*one, *other)))
    {
        let along = (c - a).perp_dot(d - c) / (b - a).perp_dot(d - c);
        xs.extend((0.0..1.0).contains(&along).then(|| a.lerp(b, along).x));
    }
    xs.sort_by(f64::total_cmp);
    let slab = |xs: &[f64]| {
        let cuts = cuts(edges, xs[0].midpoint(xs[1]));
        let filled = cuts.windows(2).filter(|pair| fills(pair[0].1));
        filled.map(|pair| pair[1].0 - pair[0].0).sum::<f64>() * (xs[1] - xs[0])
    };
    xs.windows(2).map(slab).sum()
}

/// Anywhere; on a coarse grid, where points coincide and edges overlap; and a hair off that grid.
fn polygons() -> impl Strategy<Value = Contours> {
    fn of(coordinate: impl Strategy<Value = f64> + Clone) -> impl Strategy<Value = Contours> {
        vec(vec((coordinate.clone(), coordinate).prop_map(DVec2::from), 0..9), 1..4)
    }
    let hair = (0..5, -3..4).prop_map(|(step, off)| f64::from(step) * 0.7 + f64::from(off) * 2e-12);
    prop_oneof![of(0.0..4.0), of((0..5).prop_map(f64::from)), of(hair)]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(13),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn triangles_flags_and_outlines_cover_what_the_rule_fills(contours in polygons()) {
        let input = edges(&contours);
        let stride = dvec2(0.754_877_7, 0.569_840_3);
        let probes = (1..12).map(|i| (stride * f64::from(i)).fract() * 4.0);
        for (rule, fills) in RULES {
            let expected = filled_area(&input, fills);
            let tess = tessellator(rule);
            let plain = run(&tess, &contours);
            gluTessCallback(&tess, GLU_TESS_EDGE_FLAG_DATA, |flag, out| out.flag = flag);
            let flagged = run(&tess, &contours);
            gluTessProperty(&tess, GLU_TESS_BOUNDARY_ONLY, GL_TRUE);
            let outlines = run(&tess, &contours);

            let sides = edges(&flagged.contours()).into_iter().zip(&flagged.flags);
            let boundary = sides.filter_map(|(side, &flag)| flag.then_some(side)).collect();
            for covering in [edges(&plain.contours()), boundary, edges(&outlines.contours())] {
                prop_assert!((signed_area(&covering) - expected).abs() < 1e-8, "rule {rule}");
                for probe in probes.clone() {
                    let filled = fills(winding_at(&input, probe));
                    prop_assert_eq!(winding_at(&covering, probe), i32::from(filled));
                }
            }
            // With the right total, and none clockwise, no two triangles overlap.
            for triangle in plain.contours() {
                prop_assert!(signed_area(&edges(&[triangle])) > -1e-9);
            }
            prop_assert_eq!(plain.errors, []);
        }
    }
}

fn contour(corners: &[[i32; 2]]) -> Vec<DVec2> {
    corners.iter().map(|corner| corner.map(f64::from).into()).collect()
}

#[test]
fn only_a_true_crossing_needs_the_combine_callback() {
    let tess = tessellator(GLU_TESS_WINDING_NONZERO);
    tess.remove_callback(GLU_TESS_COMBINE);
    let crossed = run(&tess, &vec![contour(&[[0, 0], [2, 2], [2, 0], [0, 2]])]);
    assert_eq!(
        (crossed.errors, crossed.primitives),
        (vec![GLU_TESS_NEED_COMBINE_CALLBACK], vec![])
    );

    // The second triangle's tip lies on the first one's edge, at a place that no grid holds.
    let first = contour(&[[0, 0], [3, 0], [3, 3]]).iter().map(|it| *it * dvec2(0.1, 0.7)).collect();
    let touching =
        run(&tess, &vec![first, vec![dvec2(0.1, 0.7), dvec2(0.1, 2.0), dvec2(0.0, 2.0)]]);
    assert_eq!((touching.contours().len(), touching.errors), (3, vec![]));
}

#[test]
fn faces_that_touch_at_a_corner_get_an_outline_each() {
    let tess = tessellator(GLU_TESS_WINDING_ODD);
    gluTessProperty(&tess, GLU_TESS_BOUNDARY_ONLY, GL_TRUE);
    let star = contour(&[[250, 50], [325, 200], [400, 50], [250, 150], [400, 150]]);
    let lengths: Vec<_> = run(&tess, &vec![star]).contours().iter().map(Vec::len).collect();
    assert_eq!(lengths, [3; 5]);
}

#[test]
fn coordinates_out_of_range_are_reported_and_clamped() {
    let tess = tessellator(GLU_TESS_WINDING_ODD);
    tess.remove_callback(GLU_TESS_COMBINE);
    let wild = vec![dvec2(f64::NAN, 0.0), dvec2(f64::INFINITY, 0.0), dvec2(1.0, 1e200)];
    let output = run(&tess, &vec![wild, vec![]]);
    assert_eq!((output.contours().len(), output.errors), (1, vec![GLU_TESS_COORD_TOO_LARGE; 3]));
}

#[test]
fn a_long_contour_gives_two_triangles_fewer_than_it_has_corners() {
    let corner =
        |i: i32| DVec2::from_angle(f64::from(i) * 3e-4) * (2.0 + (f64::from(i) * 0.1).sin());
    let output = run(&tessellator(GLU_TESS_WINDING_ODD), &vec![(0..20_000).map(corner).collect()]);
    assert_eq!(output.contours().len(), 19_998);
}
