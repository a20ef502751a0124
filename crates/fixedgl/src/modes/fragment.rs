//! The modes of rasterisation, and of what happens to fragments.

use super::declare::{Mode, modes};
use crate::constants::*;

modes! {
    enum Winding {
        Clockwise = GL_CW,
        Counterclockwise = GL_CCW,
    }

    enum PolygonMode {
        Point = GL_POINT,
        Line = GL_LINE,
        Fill = GL_FILL,
    }

    /// How the alpha, stencil, depth and shadow tests compare two values.
    enum Comparison {
        Never = GL_NEVER,
        Less = GL_LESS,
        Equal = GL_EQUAL,
        LessOrEqual = GL_LEQUAL,
        Greater = GL_GREATER,
        NotEqual = GL_NOTEQUAL,
        GreaterOrEqual = GL_GEQUAL,
        Always = GL_ALWAYS,
    }

    enum StencilOperation {
        Keep = GL_KEEP,
        Zero = GL_ZERO,
        Replace = GL_REPLACE,
        Increment = GL_INCR,
        Decrement = GL_DECR,
        Invert = GL_INVERT,
        IncrementAndWrap = GL_INCR_WRAP,
        DecrementAndWrap = GL_DECR_WRAP,
    }

    enum BlendFactor {
        Zero = GL_ZERO,
        One = GL_ONE,
        SrcColor = GL_SRC_COLOR,
        OneMinusSrcColor = GL_ONE_MINUS_SRC_COLOR,
        SrcAlpha = GL_SRC_ALPHA,
        OneMinusSrcAlpha = GL_ONE_MINUS_SRC_ALPHA,
        DstAlpha = GL_DST_ALPHA,
        OneMinusDstAlpha = GL_ONE_MINUS_DST_ALPHA,
        DstColor = GL_DST_COLOR,
        OneMinusDstColor = GL_ONE_MINUS_DST_COLOR,
        ConstantColor = GL_CONSTANT_COLOR,
        OneMinusConstantColor = GL_ONE_MINUS_CONSTANT_COLOR,
        ConstantAlpha = GL_CONSTANT_ALPHA,
        OneMinusConstantAlpha = GL_ONE_MINUS_CONSTANT_ALPHA,
        SrcAlphaSaturate = GL_SRC_ALPHA_SATURATE,
    }

    enum BlendEquation {
        Add = GL_FUNC_ADD,
        Subtract = GL_FUNC_SUBTRACT,
        ReverseSubtract = GL_FUNC_REVERSE_SUBTRACT,
        Min = GL_MIN,
        Max = GL_MAX,
    }

    enum LogicOperation {
        Clear = GL_CLEAR,
        And = GL_AND,
        AndReverse = GL_AND_REVERSE,
        Copy = GL_COPY,
        AndInverted = GL_AND_INVERTED,
        Noop = GL_NOOP,
        Xor = GL_XOR,
        Or = GL_OR,
        Nor = GL_NOR,
        Equiv = GL_EQUIV,
        Invert = GL_INVERT,
        OrReverse = GL_OR_REVERSE,
        CopyInverted = GL_COPY_INVERTED,
        OrInverted = GL_OR_INVERTED,
        Nand = GL_NAND,
        Set = GL_SET,
    }

    /// The names of `glDrawBuffer` and `glReadBuffer` that a window without stereo can have.
    enum ColorBuffers {
        None = GL_NONE,
        FrontLeft = GL_FRONT_LEFT,
        BackLeft = GL_BACK_LEFT,
        Front = GL_FRONT,
        Back = GL_BACK,
        Left = GL_LEFT,
        FrontAndBack = GL_FRONT_AND_BACK,
    }

    enum AccumOperation {
        Accum = GL_ACCUM,
        Load = GL_LOAD,
        Return = GL_RETURN,
        Mult = GL_MULT,
        Add = GL_ADD,
    }

    enum HintMode {
        DontCare = GL_DONT_CARE,
        Fastest = GL_FASTEST,
        Nicest = GL_NICEST,
    }
}

impl LogicOperation {
    pub(crate) fn reads_destination(self) -> bool {
        !matches!(self, Self::Clear | Self::Copy | Self::CopyInverted | Self::Set)
    }
}
