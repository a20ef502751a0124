//! Places and sizes in a window.

/// A place or a size, in the one unit that windows, viewports and the mouse share.
pub(crate) type Point = [i32; 2];

/// The largest texture that every OpenGL 4.1 driver has.
pub(crate) const MAX_SIDE: i32 = 16384;

/// The screen that a program is told of when there is none, or its size is unknown.
pub(crate) const DEFAULT_SCREEN: Point = [1280, 1024];

pub(crate) fn contains(size: Point, point: Point) -> bool {
    (0..size[0]).contains(&point[0]) && (0..size[1]).contains(&point[1])
}

/// `point`, as seen from `origin`.
pub(crate) fn relative(point: Point, origin: Point) -> Point {
    [0, 1].map(|axis| point[axis].saturating_sub(origin[axis]))
}

/// The nearest place on the screen that every window system can express.
pub(crate) fn on_screen(point: Point) -> Point {
    point.map(|side| side.clamp(-2 * MAX_SIDE, 2 * MAX_SIDE - 1))
}
