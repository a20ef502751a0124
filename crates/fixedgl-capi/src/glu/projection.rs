//! Cameras, picking and projection.

use super::{fixed, guard};

type Matrix<'a> = Option<&'a [f64; 16]>;
type Viewport<'a> = Option<&'a [i32; 4]>;

forward! {
    gluOrtho2D(left: f64, right: f64, bottom: f64, top: f64);
    gluPerspective(fovy: f64, aspect: f64, near: f64, far: f64);
    gluLookAt(ex: f64, ey: f64, ez: f64, cx: f64, cy: f64, cz: f64, ux: f64, uy: f64, uz: f64);
}

#[unsafe(no_mangle)]
extern "C" fn gluPickMatrix(x: f64, y: f64, width: f64, height: f64, viewport: Viewport) {
    guard(|| fixedgl_glu::gluPickMatrix(x, y, width, height, fixed(viewport)));
}

/// The results stay raw pointers, because programs pass one dummy for several of them.
macro_rules! mappings {
    ($($name:ident([$($point:ident),+], [$($range:ident),*], [$($result:ident),+]);)+) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name(
            $($point: f64,)+
            model: Matrix,
            proj: Matrix,
            view: Viewport,
            $($range: f64,)*
            $($result: *mut f64),+
        ) -> i32 {
            let targets = [$($result),+];
            let mut results = targets.map(|_| 0.0);
            let [$($result),+] = &mut results;
            let (model, proj, view) = (fixed(model), fixed(proj), fixed(view));
            let found = guard(|| {
                fixedgl_glu::$name($($point,)+ model, proj, view, $($range,)* $($result),+)
            });
            for (target, result) in targets.into_iter().zip(results) {
                if found && !target.is_null() {
                    // SAFETY: the program gave this place for the result.
                    unsafe { target.write(result) };
                }
            }
            found.into()
        }
    )+};
}

mappings! {
    gluProject([x, y, z], [], [win_x, win_y, win_z]);
    gluUnProject([x, y, z], [], [obj_x, obj_y, obj_z]);
    gluUnProject4([x, y, z, w], [near, far], [obj_x, obj_y, obj_z, obj_w]);
}
