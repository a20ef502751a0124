//! Uploading texels, and reading them back.

use super::*;

fn texels<const N: usize>(target: GLenum, level: i32) -> [Rgba; N] {
    let mut texels = [[7; 4]; N];
    glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, &mut texels);
    assert_eq!(glGetError(), GL_NO_ERROR);
    texels
}

#[test]
fn each_base_format_keeps_its_own_components_however_they_arrive() {
    let _context = start();
    let color = [10, 20, 30, 40];
    glColor4ubv(&color);
    cover();
    for (format, read_back) in [
        (GL_ALPHA, [0, 0, 0, 40]),
        (GL_ALPHA16, [0, 0, 0, 40]),
        (GL_LUMINANCE, [10, 0, 0, 255]),
        (GL_LUMINANCE_ALPHA, [10, 0, 0, 40]),
        (GL_LUMINANCE12_ALPHA4, [10, 0, 0, 40]),
        (GL_INTENSITY, [10, 0, 0, 255]),
        (GL_RGB, [10, 20, 30, 255]),
        (GL_COMPRESSED_RGBA, color),
    ] {
        fill_level(0, format, 1, color);
        assert_eq!(texels(GL_TEXTURE_2D, 0), [read_back], "{format:#X} from memory");
        glCopyTexImage2D(GL_TEXTURE_2D, 1, format, 3, 3, 1, 1, 0);
        assert_eq!(texels(GL_TEXTURE_2D, 1), [read_back], "{format:#X} from the framebuffer");
    }
}

#[test]
fn a_border_can_be_written_and_read_back() {
    let _context = start();
    glTexImage1D(
        GL_TEXTURE_1D,
        0,
        GL_RGBA,
        4,
        1,
        GL_RGBA,
        GL_UNSIGNED_BYTE,
        &[RED, GREEN, GREEN, BLUE],
    );
    glTexSubImage1D(GL_TEXTURE_1D, 0, -1, 2, GL_RGBA, GL_UNSIGNED_BYTE, &[WHITE, RED]);
    assert_eq!(texels(GL_TEXTURE_1D, 0), [WHITE, RED, GREEN, BLUE]);
    let shape =
        [GL_TEXTURE_WIDTH, GL_TEXTURE_BORDER].map(|pname| level_parameter(GL_TEXTURE_1D, 0, pname));
    assert_eq!(shape, [4, 1]);
    set_filters(GL_TEXTURE_1D, GL_NEAREST);
    glEnable(GL_TEXTURE_1D);
    glTexCoord1f(0.1);
    assert_eq!(cover(), RED);
}

#[test]
fn generated_mipmaps_follow_the_base_level_one_face_at_a_time() {
    let _context = start();
    let face = GL_TEXTURE_CUBE_MAP_NEGATIVE_Y;
    for (target, image) in [(GL_TEXTURE_2D, GL_TEXTURE_2D), (GL_TEXTURE_CUBE_MAP, face)] {
        glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE);
        glTexImage2D(
            image,
            0,
            GL_RGBA,
            2,
            2,
            0,
            GL_RGBA,
            GL_UNSIGNED_BYTE,
            &[RED, RED, BLUE, BLUE],
        );
        assert_near(texels::<1>(image, 1)[0], [128, 0, 128, 255]);
        glTexSubImage2D(image, 0, 0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[GREEN; 2]);
        assert_near(texels::<1>(image, 1)[0], [0, 128, 128, 255]);
    }
    assert_eq!(level_parameter(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 1, GL_TEXTURE_WIDTH), 0);
}

#[test]
fn a_list_reads_pixels_when_compiled_and_transfers_them_when_called() {
    let _context = start();
    let mut image = [CLEAR, WHITE];
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glNewList(1, GL_COMPILE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &image);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &image);
    glEndList();
    image.fill(BLUE);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 5);
    glPixelTransferf(GL_GREEN_SCALE, 0);
    glCallList(1);
    glPixelTransferf(GL_GREEN_SCALE, 1);
    assert_eq!([texels::<1>(GL_TEXTURE_2D, 0)[0], pixel(0, 0)], [[255, 0, 255, 255]; 2]);
}

#[test]
fn a_copy_is_transferred() {
    let _context = start();
    glColor4ub(200, 100, 50, 255);
    cover();
    glPixelTransferf(GL_RED_SCALE, 0.5);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 1, 0);
    assert_eq!(texels(GL_TEXTURE_2D, 0), [[100, 100, 50, 255]], "and reading a texture is not");
}

#[test]
fn a_copy_from_partly_outside_the_window_lands_in_the_right_texels() {
    let _context = start_with(|format| format.samples = 4);
    glColor4ubv(&GREEN);
    cover();
    fill_level(0, GL_RGBA, 2, RED);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, -1, SIZE - 1, 2, 2);
    assert_eq!(texels(GL_TEXTURE_2D, 0), [RED, GREEN, RED, RED]);
}

#[test]
fn slices_of_a_volume_obey_the_image_height() {
    let _context = start();
    glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 2);
    glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
    let memory = [WHITE, WHITE, RED, WHITE, GREEN];
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, &memory);
    assert_eq!(texels(GL_TEXTURE_3D, 0), [RED, GREEN]);
    fill_level(0, GL_RGBA, 1, BLUE);
    assert_eq!(texels(GL_TEXTURE_2D, 0), [BLUE], "a 2D image skips no images");
}
