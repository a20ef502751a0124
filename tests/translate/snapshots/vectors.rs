// Pointer parameters that are plain references and slices.

#![forbid(unsafe_code)]
#![allow(clippy::needless_range_loop, reason = "loops count as they do in the C")]

fn square(x: f32) -> f32 {
    x * x
}

#[derive(Clone, Copy)]
struct Ball {
    centre: [f32; 3],
    radius: f32,
}

fn length(v: &[f32]) -> f32 {
    f32::sqrt(square(v[0]) + square(v[1]) + square(v[2]))
}

// The output may be one of the inputs.
fn add(sum: &mut [f32], a: &[f32], b: &[f32]) {
    for i in 0..3 {
        sum[i] = a[i] + b[i];
    }
}

fn grow(ball: &mut Ball, factor: f32) {
    ball.radius *= factor;
}

fn extent(ball: &Ball, nearest: &mut f32, farthest: &mut f32) {
    *nearest = length(&ball.centre) - ball.radius;
    *farthest = length(&ball.centre) + ball.radius;
}

fn main() {
    let mut ball = Ball { centre: [1.0, 2.0, 2.0], radius: 0.5 };
    let step: [f32; 3] = [1.0, 1.0, 4.0];

    let input = ball.centre;
    add(&mut ball.centre, &input, &step);
    grow(&mut ball, 3.0);
    let mut nearest: f32 = 0.0;
    let mut farthest: f32 = 0.0;
    extent(&ball, &mut nearest, &mut farthest);
    println!("from {nearest:.2} to {farthest:.2}");
}
