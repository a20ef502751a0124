//! The modes of vertices: where they come from, how they are transformed, and where they go.

use super::declare::{Mode, modes};
use crate::constants::*;

modes! {
    enum MatrixMode {
        Modelview = GL_MODELVIEW,
        Projection = GL_PROJECTION,
        Texture = GL_TEXTURE,
    }

    /// How `glTexGen` makes a texture coordinate.
    enum GenerationMode {
        ObjectLinear = GL_OBJECT_LINEAR,
        EyeLinear = GL_EYE_LINEAR,
        NormalMap = GL_NORMAL_MAP,
        ReflectionMap = GL_REFLECTION_MAP,
        SphereMap = GL_SPHERE_MAP,
    }

    /// The type of the numbers in a vertex array.
    enum ElementType {
        Float = GL_FLOAT,
        Double = GL_DOUBLE,
        Short = GL_SHORT,
        Int = GL_INT,
        Byte = GL_BYTE,
        UnsignedByte = GL_UNSIGNED_BYTE,
        UnsignedShort = GL_UNSIGNED_SHORT,
        UnsignedInt = GL_UNSIGNED_INT,
    }

    enum BufferUsage {
        StreamDraw = GL_STREAM_DRAW,
        StreamRead = GL_STREAM_READ,
        StreamCopy = GL_STREAM_COPY,
        StaticDraw = GL_STATIC_DRAW,
        StaticRead = GL_STATIC_READ,
        StaticCopy = GL_STATIC_COPY,
        DynamicDraw = GL_DYNAMIC_DRAW,
        DynamicRead = GL_DYNAMIC_READ,
        DynamicCopy = GL_DYNAMIC_COPY,
    }

    enum BufferAccess {
        ReadOnly = GL_READ_ONLY,
        WriteOnly = GL_WRITE_ONLY,
        ReadWrite = GL_READ_WRITE,
    }

    enum ListMode {
        Compile = GL_COMPILE,
        CompileAndExecute = GL_COMPILE_AND_EXECUTE,
    }

    enum RenderMode {
        Render = GL_RENDER,
        Select = GL_SELECT,
        Feedback = GL_FEEDBACK,
    }

    /// What feedback writes of each vertex.
    enum FeedbackType {
        Xy = GL_2D,
        Xyz = GL_3D,
        XyzColor = GL_3D_COLOR,
        XyzColorTexture = GL_3D_COLOR_TEXTURE,
        XyzwColorTexture = GL_4D_COLOR_TEXTURE,
    }
}

impl GenerationMode {
    pub(crate) fn needs_normal(self) -> bool {
        matches!(self, Self::NormalMap | Self::ReflectionMap | Self::SphereMap)
    }
}

impl ElementType {
    pub(crate) fn bytes(self) -> usize {
        match self {
            Self::Byte | Self::UnsignedByte => 1,
            Self::Short | Self::UnsignedShort => 2,
            Self::Int | Self::UnsignedInt | Self::Float => 4,
            Self::Double => 8,
        }
    }
}
