//! GLUT's shapes, with freeglut's vertices, normals and order of triangles.
//!
//! The order shows whenever there is no depth test, or there is blending.

mod cache;
mod mesh;
mod polyhedra;
mod round;
mod tea_set;

use fixedgl::__private::toolkit::Several;
use fixedgl::args::{Integer, Number, Numbers};

use self::cache::{Shape, draw};
use self::mesh::Style::{Solid, Wire};
use self::polyhedra::Polyhedron;
use self::tea_set::Piece;

/// freeglut cuts each patch of the tea set into this many pieces a side.
const fn tea_segments(style: mesh::Style) -> i32 {
    match style {
        Solid => 7,
        Wire => 9,
    }
}

macro_rules! shapes {
    ($($(#[$doc:meta])* $solid:ident, $wire:ident($($name:ident: $type:ty $(=> $shown:expr)?),* $(,)?) = |$style:pat_param| $shape:expr;)*) => {$(
        $(#[$doc])*
        #[track_caller]
        pub fn $solid($($name: $type),*) {
            let _call = fixedgl::__private::toolkit_call!(stringify!($solid) $(, $name $(= $shown)?)*);
            let $style = Solid;
            draw(stringify!($solid), $shape, Solid);
        }

        #[doc = concat!("Draws the lines of [`", stringify!($solid), "`].")]
        #[track_caller]
        pub fn $wire($($name: $type),*) {
            let _call = fixedgl::__private::toolkit_call!(stringify!($wire) $(, $name $(= $shown)?)*);
            let $style = Wire;
            draw(stringify!($wire), $shape, Wire);
        }
    )*};
}

shapes! {
    /// Draws the teapot with each of its 32 patches cut into `segments` by `segments` pieces.
    /// `glutSolidTeapot` takes 7.
    solid_teapot, wire_teapot(size: impl Number, segments: impl Integer) =
        |_| Shape::Tea(Piece::Pot, size.to(), segments.to());
}

pub(crate) mod glut {
    use super::*;

    shapes! {
        /// Draws a cube with sides of `size` around the origin.
        glutSolidCube, glutWireCube(size: impl Number) =
            |_| Shape::Polyhedron(Polyhedron::Cube, size.to::<f64>() / 2.0);
        /// Draws a tetrahedron with its corners 1 from the origin.
        glutSolidTetrahedron, glutWireTetrahedron() =
            |_| Shape::Polyhedron(Polyhedron::Tetrahedron, 1.0);
        /// Draws an octahedron with its corners 1 from the origin.
        glutSolidOctahedron, glutWireOctahedron() =
            |_| Shape::Polyhedron(Polyhedron::Octahedron, 1.0);
        /// Draws a dodecahedron with its corners √3 from the origin.
        glutSolidDodecahedron, glutWireDodecahedron() =
            |_| Shape::Polyhedron(Polyhedron::Dodecahedron, 1.0);
        /// Draws an icosahedron with its corners 1 from the origin.
        glutSolidIcosahedron, glutWireIcosahedron() =
            |_| Shape::Polyhedron(Polyhedron::Icosahedron, 1.0);
        /// Draws a rhombic dodecahedron with its farthest corners 1 from the origin.
        glutSolidRhombicDodecahedron, glutWireRhombicDodecahedron() =
            |_| Shape::Polyhedron(Polyhedron::RhombicDodecahedron, 1.0);
        /// Draws a Sierpinski tetrahedron of 4 to the power of `levels` parts, around `offset`.
        glutSolidSierpinskiSponge, glutWireSierpinskiSponge(
            levels: impl Integer,
            offset: &(impl Numbers + ?Sized) => Several(offset.scalars()),
            scale: impl Number,
        ) = |_| {
            let offset = offset.scalars().first_chunk().map(|xyz| xyz.map(Number::to));
            Shape::Sponge(levels.to(), offset, scale.to())
        };

        /// Draws a sphere around the origin, with its poles on the z axis.
        glutSolidSphere, glutWireSphere(
            radius: impl Number,
            slices: impl Integer,
            stacks: impl Integer,
        ) = |_| Shape::Sphere(radius.to(), [slices.to(), stacks.to()]);
        /// Draws a cone with a closed base of radius `base` at z = 0, and its tip at z = `height`.
        glutSolidCone, glutWireCone(
            base: impl Number,
            height: impl Number,
            slices: impl Integer,
            stacks: impl Integer,
        ) = |_| Shape::Cone([base.to(), height.to()], [slices.to(), stacks.to()]);
        /// Draws a closed cylinder from z = 0 to z = `height`.
        glutSolidCylinder, glutWireCylinder(
            radius: impl Number,
            height: impl Number,
            slices: impl Integer,
            stacks: impl Integer,
        ) = |_| Shape::Cylinder([radius.to(), height.to()], [slices.to(), stacks.to()]);
        /// Draws a tube of `inner_radius`, bent into a ring of `outer_radius` around the z axis.
        glutSolidTorus, glutWireTorus(
            inner_radius: impl Number,
            outer_radius: impl Number,
            sides: impl Integer,
            rings: impl Integer,
        ) = |_| Shape::Torus([inner_radius.to(), outer_radius.to()], [sides.to(), rings.to()]);

        /// Draws Newell's teapot, with texture coordinates. Its triangles are wound clockwise.
        glutSolidTeapot, glutWireTeapot(size: impl Number) =
            |style| Shape::Tea(Piece::Pot, size.to(), tea_segments(style));
        /// Draws Newell's teacup on its saucer.
        glutSolidTeacup, glutWireTeacup(size: impl Number) =
            |style| Shape::Tea(Piece::Cup, size.to(), tea_segments(style));
        /// Draws Newell's teaspoon.
        glutSolidTeaspoon, glutWireTeaspoon(size: impl Number) =
            |style| Shape::Tea(Piece::Spoon, size.to(), tea_segments(style));
    }
}
