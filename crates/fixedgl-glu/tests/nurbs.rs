//! NURBS against exact geometry, through the callbacks. They need no context.

use std::collections::HashMap;
use std::f32::consts::{FRAC_1_SQRT_2, FRAC_PI_4, PI};
use std::sync::mpsc::{Receiver, Sender, channel};

use fixedgl::gl::*;
use fixedgl_glu::*;
use glam::{Vec2, Vec3, Vec4, vec3};

const CIRCLE_KNOTS: [i32; 12] = [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4];

/// Control point `i` of the unit circle, and its weight.
fn circle(i: usize) -> (Vec2, f32) {
    (Vec2::from_angle((i % 8) as f32 * FRAC_PI_4), if i % 2 == 1 { FRAC_1_SQRT_2 } else { 1.0 })
}

enum Event {
    Begin(GLenum),
    Vertex(Vec3),
    Normal(Vec3),
    Error(GLenum),
}

#[derive(Default)]
struct Output {
    triangles: Vec<[Vec3; 3]>,
    vertices: Vec<Vec3>,
    normals: Vec<Vec3>,
    errors: Vec<GLenum>,
}

fn recorder(method: GLenum, tolerance: f32) -> (GLUnurbs, Receiver<Event>) {
    let (nurb, (sender, events)) = (gluNewNurbsRenderer(), channel());
    let send = |to: &mut Sender<Event>, event| to.send(event).unwrap();
    gluNurbsCallbackData(&nurb, sender.clone());
    gluNurbsCallback(&nurb, GLU_NURBS_BEGIN_DATA, move |mode, to| send(to, Event::Begin(mode)));
    gluNurbsCallback(&nurb, GLU_NURBS_VERTEX_DATA, move |&v, to| send(to, Event::Vertex(v.into())));
    gluNurbsCallback(&nurb, GLU_NURBS_NORMAL_DATA, move |&n, to| send(to, Event::Normal(n.into())));
    gluNurbsCallback(&nurb, GLU_ERROR, move |error| sender.send(Event::Error(error)).unwrap());
    gluNurbsProperty(&nurb, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluNurbsProperty(&nurb, GLU_SAMPLING_METHOD, method);
    gluNurbsProperty(&nurb, GLU_SAMPLING_TOLERANCE, tolerance);
    gluNurbsProperty(&nurb, GLU_PARAMETRIC_TOLERANCE, tolerance);
    (nurb, events)
}

fn collect(events: &Receiver<Event>) -> Output {
    let (mut output, mut mode, mut first) = (Output::default(), GL_POINTS, 0);
    for event in events.try_iter() {
        match event {
            Event::Begin(begun) => (mode, first) = (begun, output.vertices.len()),
            Event::Normal(normal) => output.normals.push(normal),
            Event::Error(error) => output.errors.push(error),
            Event::Vertex(vertex) => {
                output.vertices.push(vertex);
                let count = output.vertices.len() - first;
                match (mode, &output.vertices[first..]) {
                    (GL_TRIANGLES, &[.., a, b, c]) if count % 3 == 0 => {
                        output.triangles.push([a, b, c])
                    }
                    (GL_QUAD_STRIP, &[.., a, b, c, d]) if count % 2 == 0 => {
                        output.triangles.extend([[a, b, d], [a, d, c]]);
                    }
                    _ => {}
                }
            }
        }
    }
    output
}

/// The unit sphere, squeezed along x so that its patches need different steps.
fn ellipsoid(nurb: &GLUnurbs, width: f32) {
    let point = |i: usize, j: usize| {
        let ((around, u_weight), (up, v_weight)) = (circle(i), circle(j + 6));
        Vec4::new(around.x * up.x * width, around.y * up.x, up.y * u_weight, u_weight * v_weight)
    };
    let points: Vec<_> = (0..45).map(|at| point(at / 5, at % 5).to_array()).collect();
    let half = [0, 0, 0, 1, 1, 2, 2, 2];
    gluNurbsSurface(nurb, 12, &CIRCLE_KNOTS, 8, &half, 20, 4, &points, 3, 3, GL_MAP2_VERTEX_4);
}

#[test]
fn a_rational_sphere_is_exact_and_its_normals_point_out_even_at_the_poles() {
    let (nurb, events) = recorder(GLU_OBJECT_PARAMETRIC_ERROR, 0.01);
    ellipsoid(&nurb, 1.0);
    let output = collect(&events);
    assert!(output.vertices.len() > 100 && output.normals.len() == output.vertices.len());
    for (vertex, normal) in output.vertices.iter().zip(&output.normals) {
        assert!(
            (vertex.length() - 1.0).abs() < 1e-5 && vertex.distance(*normal) < 2e-3,
            "{vertex} {normal}"
        );
    }
    for [a, b, c] in output.triangles {
        assert!(((a + b + c) / 3.0).length() > 1.0 - 0.01);
    }
}

#[test]
fn a_closed_surface_has_no_crack_and_no_side_longer_than_the_tolerance() {
    for tolerance in [0.1, 0.35, 1.0, 3.0, 9.0] {
        let (nurb, events) = recorder(GLU_OBJECT_PATH_LENGTH, tolerance);
        ellipsoid(&nurb, 2.7);
        let mut unmatched = HashMap::new();
        for (from, to) in
            collect(&events).triangles.into_iter().flat_map(|[a, b, c]| [(a, b), (b, c), (c, a)])
        {
            // A diagonal of the border may span a whole step of the side and half a step across.
            assert!(from.distance(to) <= tolerance * 1.5);
            let [from, to] = [from, to].map(|it| (it * 1e4).round().as_ivec3());
            *unmatched.entry([from, to]).or_insert(0) += 1;
            *unmatched.entry([to, from]).or_insert(0) -= 1;
        }
        assert!(unmatched.len() > 50 && unmatched.values().all(|&count| count == 0), "{tolerance}");
    }
}

/// The square from -2 to 2, whose parameters are its coordinates, in four patches.
fn square(nurb: &GLUnurbs) {
    let points = [-2, 1, 2].map(|x| [-2, 1, 2].map(|y| [x, y, 0]));
    let knots = [-2, -2, 1, 2, 2];
    gluNurbsSurface(nurb, 5, &knots, 5, &knots, 9, 3, &points, 2, 2, GL_MAP2_VERTEX_3);
}

#[test]
fn trimming_keeps_what_lies_left_of_the_loops_and_inside_the_domain() {
    let (nurb, events) = recorder(GLU_OBJECT_PATH_LENGTH, 0.5);
    let straight_loop = |corners: &[[f32; 2]]| {
        gluBeginTrim(&nurb);
        gluPwlCurve(&nurb, corners.len(), corners, 2, GLU_MAP1_TRIM_2);
        gluEndTrim(&nurb);
    };
    gluBeginSurface(&nurb);
    square(&nurb);
    straight_loop(&[[-9.0, -9.0], [1.5, -9.0], [1.5, 9.0], [-9.0, 9.0], [-9.0, -9.0]]);
    let hole = std::array::from_fn::<_, 9, _>(circle).map(|(at, weight)| [at.x, -at.y, weight]);
    gluBeginTrim(&nurb);
    gluNurbsCurve(&nurb, 12, &CIRCLE_KNOTS, 3, &hole, 3, GLU_MAP1_TRIM_3);
    gluEndTrim(&nurb);
    straight_loop(&[[0.0, 0.0], [0.5, 0.0], [0.0, 0.5], [0.0, 0.0]]);
    gluEndSurface(&nurb);

    let output = collect(&events);
    let areas = output.triangles.iter().map(|&[a, b, c]| (b - a).cross(c - a).z / 2.0);
    assert!(areas.clone().all(|area| area > -1e-6));
    assert!((areas.sum::<f32>() - (3.5 * 4.0 - PI + 0.125)).abs() < 0.01);
    assert_eq!(output.errors, []);
}

#[test]
fn a_uniform_cubic_starts_and_ends_at_the_known_blends() {
    let (nurb, events) = recorder(GLU_DOMAIN_DISTANCE, 1.0);
    let points = [[0, 0, 0], [6, 0, 0], [6, 6, 0], [0, 6, 0], [0, 6, 6]];
    gluNurbsCurve(&nurb, 9, &[0, 1, 2, 3, 4, 5, 6, 7, 8], 3, &points, 4, GL_MAP1_VERTEX_3);
    let vertices = collect(&events).vertices;
    assert_eq!(vertices.len(), 2 * 102);
    assert!(vertices[0].abs_diff_eq(vec3(5.0, 1.0, 0.0), 1e-6));
    assert!(vertices[203].abs_diff_eq(vec3(1.0, 6.0, 1.0), 1e-6));
}

#[test]
fn a_bad_part_is_reported_once_and_its_shape_is_not_drawn() {
    let (nurb, events) = recorder(GLU_DOMAIN_DISTANCE, 1.0);
    let (knots, points) = ([0.0, 0.0, 1.0, 1.0], [0.0; 16]);
    let surface = |count: i32, s: &[f32], points: &[f32], map_type| {
        gluNurbsSurface(&nurb, count, s, 4, &knots, 8, 4, points, 2, 2, map_type);
    };
    let faults: [(GLenum, &dyn Fn()); 8] = [
        (GLU_NURBS_ERROR2, &|| surface(5, &knots, &points, GL_MAP2_COLOR_4)),
        (GLU_NURBS_ERROR32, &|| surface(4, &[0.0, 0.0, f32::NAN, 1.0], &points, GL_MAP2_COLOR_4)),
        (GLU_NURBS_ERROR36, &|| surface(4, &knots, &points[1..], GL_MAP2_COLOR_4)),
        (GLU_NURBS_ERROR35, &|| surface(4, &knots, &points, GL_MAP1_COLOR_4)),
        (GLU_NURBS_ERROR10, &|| surface(4, &[5.0, 5.0, 6.0, 6.0], &points, GL_MAP2_COLOR_4)),
        (GLU_NURBS_ERROR19, &|| gluPwlCurve(&nurb, 2, &points, 2, GLU_MAP1_TRIM_2)),
        (GLU_NURBS_ERROR12, &|| gluBeginTrim(&nurb)),
        (GLU_NURBS_ERROR27, &|| gluNurbsCurve(&nurb, 4, &knots, 3, &points, 2, GL_MAP1_VERTEX_3)),
    ];
    for (error, fault) in faults {
        gluBeginSurface(&nurb);
        square(&nurb);
        fault();
        gluEndSurface(&nurb);
        let output = collect(&events);
        assert_eq!((output.errors, output.vertices), (vec![error], vec![]));
    }
}

#[test]
fn endless_steps_and_points_that_are_no_numbers_stay_bounded() {
    let (nurb, events) = recorder(GLU_OBJECT_PATH_LENGTH, f32::MIN_POSITIVE);
    for far in [1.0, f32::INFINITY, f32::NAN] {
        gluNurbsCurve(
            &nurb,
            4,
            &[0, 0, 1, 1],
            3,
            &[0.0, 0.0, 0.0, far, 0.0, 0.0],
            2,
            GL_MAP1_VERTEX_3,
        );
        assert!((2..=513).contains(&collect(&events).vertices.len()));
    }
}

#[test]
fn the_outline_modes_show_a_trimmed_edge_with_the_patch_borders_or_the_grid() {
    let (nurb, events) = recorder(GLU_DOMAIN_DISTANCE, 1.0);
    gluNurbsProperty(&nurb, GLU_U_STEP, 1);
    gluNurbsProperty(&nurb, GLU_V_STEP, 1);
    // The edge is 4 long each way. The borders cross the triangle for 1 each, and the grid for 6.
    for (mode, inside) in [(GLU_OUTLINE_PATCH, 2.0), (GLU_OUTLINE_POLYGON, 12.0)] {
        gluNurbsProperty(&nurb, GLU_DISPLAY_MODE, mode);
        gluBeginSurface(&nurb);
        square(&nurb);
        gluBeginTrim(&nurb);
        gluPwlCurve(&nurb, 4, &[[-2, -2], [2, -2], [-2, 2], [-2, -2]], 2, GLU_MAP1_TRIM_2);
        gluEndTrim(&nurb);
        gluEndSurface(&nurb);
        let length: f32 = collect(&events).vertices.chunks(2).map(|it| it[0].distance(it[1])).sum();
        assert!((length - (8.0 + 32_f32.sqrt() + inside)).abs() < 1e-4, "{length}");
    }
}

#[test]
fn a_rational_curve_gives_points_or_undivided_vertices_as_the_callback_asks() {
    let (nurb, events) = recorder(GLU_DOMAIN_DISTANCE, 1.0);
    gluNurbsProperty(&nurb, GLU_U_STEP, 1);
    let line = |map_type| {
        gluNurbsCurve(&nurb, 4, &[0, 0, 1, 1], 4, &[[2, 4, 6, 2], [22, 8, 0, 4]], 2, map_type)
    };
    line(GL_MAP1_VERTEX_4);
    assert_eq!(collect(&events).vertices, [vec3(1., 2., 3.), vec3(4., 2., 1.), vec3(5.5, 2., 0.)]);

    let (sender, vertices) = channel();
    nurb.remove_callback(GLU_NURBS_HOMOGENEOUS_VERTEX_DATA);
    gluNurbsCallback(&nurb, GLU_NURBS_HOMOGENEOUS_VERTEX, move |&it| sender.send(it).unwrap());
    let received = || vertices.try_iter().collect::<Vec<_>>();
    line(GL_MAP1_VERTEX_4);
    assert_eq!(received(), [[2., 4., 6., 2.], [12., 6., 3., 3.], [22., 8., 0., 4.]]);
    line(GL_MAP1_VERTEX_3);
    assert_eq!(received(), [[2., 4., 6., 1.], [12., 6., 3., 1.], [22., 8., 0., 1.]]);

    ellipsoid(&nurb, 1.0);
    let on_sphere = received();
    assert!(!on_sphere.is_empty());
    for vertex in on_sphere.into_iter().map(Vec4::from) {
        assert!(vertex.w == 1.0 && (vertex.truncate().length() - 1.0).abs() < 1e-5, "{vertex}");
    }
}
