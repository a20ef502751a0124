//! The shapes, cut into as many pieces as glaux cuts them.

use fixedgl_glut::prelude::*;
use fixedgl_glut::{solid_teapot, wire_teapot};

macro_rules! shapes {
    ($($(#[$doc:meta])* $solid:ident, $wire:ident($($name:ident),*) = |$is_solid:ident| $draw:expr;)*) => {$(
        $(#[$doc])*
        pub fn $solid($($name: impl Number),*) {
            let ($is_solid, $($name),*) = (true, $($name.to::<f64>()),*);
            $draw
        }

        #[doc = concat!("Draws the lines of [`", stringify!($solid), "`].")]
        pub fn $wire($($name: impl Number),*) {
            let ($is_solid, $($name),*) = (false, $($name.to::<f64>()),*);
            $draw
        }
    )*};
}

shapes! {
    /// Draws a sphere around the origin.
    auxSolidSphere, auxWireSphere(radius) = |is_solid| gluSphere(&quadric(is_solid), radius, 16, 16);
    /// Draws a cube around the origin.
    auxSolidCube, auxWireCube(size) = |is_solid| draw_box([size; 3], is_solid);
    /// Draws a box around the origin.
    auxSolidBox, auxWireBox(width, height, depth) = |is_solid| draw_box([width, height, depth], is_solid);
    /// Draws a ring around the z axis.
    auxSolidTorus, auxWireTorus(inner_radius, outer_radius) = |is_solid| match is_solid {
        true => glutSolidTorus(inner_radius, outer_radius, 8, 15),
        false => glutWireTorus(inner_radius, outer_radius, 5, 10),
    };
    /// Draws an open tube, from y = 1 down by `height`.
    auxSolidCylinder, auxWireCylinder(radius, height) = |is_solid| {
        glPushMatrix();
        glTranslatef(0, 1, 0);
        glRotatef(90, 1, 0, 0);
        gluCylinder(&quadric(is_solid), radius, radius, height, 12, 2);
        glPopMatrix();
    };
    /// Draws an open cone, with its base at z = 0 and its tip at z = `height`.
    auxSolidCone, auxWireCone(base, height) = |is_solid| gluCylinder(&quadric(is_solid), base, 0, height, 15, 10);
    /// Draws a tetrahedron with its corners `radius` from the origin.
    auxSolidTetrahedron, auxWireTetrahedron(radius) =
        |is_solid| scaled(radius, if is_solid { glutSolidTetrahedron } else { glutWireTetrahedron });
    /// Draws an octahedron with its corners `radius` from the origin.
    auxSolidOctahedron, auxWireOctahedron(radius) =
        |is_solid| scaled(radius, if is_solid { glutSolidOctahedron } else { glutWireOctahedron });
    /// Draws a dodecahedron with its corners `radius` from the origin.
    auxSolidDodecahedron, auxWireDodecahedron(radius) = |is_solid| {
        scaled(radius / 3_f64.sqrt(), if is_solid { glutSolidDodecahedron } else { glutWireDodecahedron })
    };
    /// Draws an icosahedron with its corners `radius` from the origin.
    auxSolidIcosahedron, auxWireIcosahedron(radius) =
        |is_solid| scaled(radius, if is_solid { glutSolidIcosahedron } else { glutWireIcosahedron });
    /// Draws Newell's teapot.
    auxSolidTeapot, auxWireTeapot(size) =
        |is_solid| if is_solid { solid_teapot(size, 14) } else { wire_teapot(size, 10) };
}

fn quadric(is_solid: bool) -> GLUquadricObj {
    let quadric = gluNewQuadric();
    gluQuadricDrawStyle(&quadric, if is_solid { GLU_FILL } else { GLU_LINE });
    quadric
}

/// Draws one of GLUT's solids at another size, and as bright as at its own.
fn scaled(factor: f64, draw: fn()) {
    glPushAttrib(GL_TRANSFORM_BIT);
    glEnable(GL_NORMALIZE);
    glPushMatrix();
    glScaled(factor, factor, factor);
    draw();
    glPopMatrix();
    glPopAttrib();
}

fn draw_box(size: [f64; 3], is_solid: bool) {
    for (axis, side) in (0..3).flat_map(|axis| [(axis, -1.0), (axis, 1.0)]) {
        let turned = |along: [f64; 3]| [0, 1, 2].map(|it| along[(it + 3 - axis) % 3]);
        glBegin(if is_solid { GL_QUADS } else { GL_LINE_LOOP });
        glNormal3dv(&turned([side, 0.0, 0.0]));
        for [u, v] in [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]] {
            let corner = turned([side, u * side, v]);
            glVertex3dv(&[0, 1, 2].map(|it| corner[it] * size[it].abs() / 2.0));
        }
        glEnd();
    }
}
