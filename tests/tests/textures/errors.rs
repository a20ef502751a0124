//! Calls that are refused, and change nothing.

use super::*;

macro_rules! assert_raise {
    ($code:ident: $($call:expr;)*) => {$(
        $call;
        assert_eq!(glGetError(), $code, stringify!($call));
    )*};
}

const BYTE: GLenum = GL_UNSIGNED_BYTE;

#[test]
fn short_slices_and_hostile_sizes_leave_the_texture_as_it_was() {
    let _context = start();
    use_texel(GL_RGBA, RED);
    assert_raise! { GL_INVALID_VALUE:
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGB, BYTE, &[0_u8; 13]);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, i32::MAX, i32::MAX, 0, GL_RGB, BYTE, NULL);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 1, GL_RGB, BYTE, NULL);
        glTexImage2D(GL_TEXTURE_2D, i32::MAX, GL_RGB, 1, 1, 0, GL_RGB, BYTE, NULL);
        glTexImage2D(GL_TEXTURE_2D, 0, 5, 1, 1, 0, GL_RGB, BYTE, NULL);
        glTexSubImage2D(GL_TEXTURE_2D, 0, i32::MAX, 0, i32::MAX, 1, GL_RGB, BYTE, &GREEN);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_FLOAT, &GREEN);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 1 << 28, 1, 0);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, BYTE, &mut [0_u8; 3]);
        glReadPixels(0, 0, 2, 1, GL_RGBA, BYTE, &mut [0_u8; 7]);
        glDrawPixels(2, 1, GL_RGBA, BYTE, &GREEN);
        glBitmap(8, 2, 0, 0, 0, 0, &[0_u8; 4]);
        glPolygonStipple(&[0_u8; 127]);
        glGenTextures(i32::MAX, &mut [0; 2]);
        glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 3, &[0, 1]);
    }
    assert_raise! { GL_OUT_OF_MEMORY:
        glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2048, 2048, 2048, 0, GL_RGBA, BYTE, NULL);
        glDrawPixels(i32::MAX, i32::MAX, GL_RGBA, GL_FLOAT, &GREEN);
    }
    assert_eq!(cover(), RED);
}

#[test]
fn wrong_enumerants_and_combinations() {
    let _context = start_with(|_| ());
    use_texel(GL_RGBA, RED);
    assert_raise! { GL_INVALID_ENUM:
        glTexImage2D(GL_TEXTURE_3D, 0, GL_RGB, 1, 1, 0, GL_RGB, BYTE, NULL);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_BITMAP, NULL);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, 3, 0, 0, 1, 1, 0);
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB, 1, 1, 0, 4, &RED);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 1);
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGB);
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGBA_EXT);
        glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB, GL_TEXTURE8);
        glCopyPixels(0, 0, 1, 1, GL_RGB);
    }
    assert_raise! { GL_INVALID_OPERATION:
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, NULL);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_DEPTH_COMPONENT, BYTE, NULL);
        glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 1, 1, GL_RGBA, BYTE, &RED);
        glGetCompressedTexImage(GL_TEXTURE_2D, 0, &mut [0_u8; 4]);
        glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, BYTE, &mut [0_u8; 4]);
        glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, BYTE, &mut [0_u8; 4]);
        glDrawPixels(1, 1, GL_STENCIL_INDEX, BYTE, &RED);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 0, 0, 1, 1, 0);
        glAccum(GL_LOAD, 1);
    }
    assert_raise! { GL_INVALID_VALUE:
        glPixelStorei(GL_PACK_ALIGNMENT, 3);
        glPixelStorei(GL_UNPACK_ROW_LENGTH, -1);
        glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 3, &[0, 0, 0]);
        glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 3);
    }
    assert_eq!(cover(), RED);
}

#[test]
fn a_list_raises_its_images_errors_when_it_is_called() {
    let _context = start();
    glNewList(1, GL_COMPILE);
    glDrawPixels(2, 1, GL_RGBA, BYTE, &GREEN);
    glEndList();
    assert_eq!(glGetError(), GL_NO_ERROR);
    assert_raise! { GL_INVALID_VALUE: glCallList(1); }
}
