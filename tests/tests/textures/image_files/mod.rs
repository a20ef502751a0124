//! Image files: as old tools saved them, broken, and as textures.

mod samples;

use std::fs;

use fixedgl_glut::image::{Image, ImageErrorKind as Kind, load_texture};
use fixedgl_glut::prelude::*;

use self::samples::{bmp, encoded, info, tga};
use crate::{BLUE, RED, assert_near, integer, level_parameter, pixel, start};

/// 24 by 48, red above and blue below.
fn halves(format: image::ImageFormat) -> Vec<u8> {
    let colour = |_, y| image::Rgb(if y < 24 { [255u8, 0, 0] } else { [0, 0, 255] });
    encoded(image::RgbImage::from_fn(24, 48, colour), format)
}

#[test]
fn every_kind_of_file_gives_its_pixels_from_the_bottom_row() {
    for sample in samples::all() {
        let image =
            Image::decode(&sample.file).unwrap_or_else(|why| panic!("{}: {why}", sample.name));
        assert_eq!((image.width(), image.height()), (3, 2), "{}", sample.name);
        assert_eq!(image.rgba(), sample.pixels.concat(), "{}", sample.name);
        assert_eq!(image.to_rgb()[15..], sample.pixels[5][..3], "{}", sample.name);
        assert_eq!(image.has_alpha(), sample.pixels[0][3] == 0, "{}", sample.name);
        assert_eq!(image.is_grey(), sample.name.contains("grey"), "{}", sample.name);
    }
    let jpeg = Image::decode(&halves(image::ImageFormat::Jpeg)).unwrap();
    let pixels = jpeg.rgba().as_chunks().0;
    assert_near(pixels[0], BLUE);
    assert_near(pixels[24 * 48 - 1], RED);
}

#[test]
fn a_file_that_is_cut_off_anywhere_says_so_unless_its_pixels_are_whole() {
    let files = samples::all().into_iter().map(|sample| (sample.name, sample.file));
    for (name, file) in files.chain([("JPEG", halves(image::ImageFormat::Jpeg))]) {
        let whole = Image::decode(&file).unwrap();
        for length in 4..file.len() {
            match Image::decode(&file[..length]) {
                Ok(image) => assert!(image == whole, "{name} at {length}"),
                Err(error) => assert_eq!(error.kind(), Kind::CutOff, "{name} at {length}: {error}"),
            }
        }
    }
}

#[test]
fn a_damaged_file_gives_an_error_or_a_whole_image() {
    let mut random = fastrand::Rng::with_seed(1);
    let files = samples::all().into_iter().map(|sample| sample.file);
    for file in files.chain([halves(image::ImageFormat::Jpeg)]) {
        for _ in 0..100 {
            let mut file = file.clone();
            for _ in 0..2 {
                let reach = if random.bool() { 20 } else { file.len() };
                file[random.usize(..reach)] = random.choice([0, 1, 3, 8, 16, 128, 255]).unwrap();
            }
            if let Ok(image) = Image::decode(&file) {
                assert_eq!(image.rgba().len() as u32, 4 * image.width() * image.height());
            }
        }
    }
}

#[test]
fn a_name_may_have_another_case_backslashes_and_the_wrong_extension() {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path();
    fs::create_dir_all(root.join("data")).unwrap();
    fs::create_dir_all(root.join("Data/Maps")).unwrap();
    fs::write(root.join("Data/Maps/Wall.BMP"), halves(image::ImageFormat::Png)).unwrap();
    for name in ["Data/Maps/Wall.BMP", "data/maps/wall.bmp", r".\DATA\\maps\..\Maps\WALL.bmp"] {
        assert_eq!(Image::load(root.join(name)).unwrap().height(), 48, "{name}");
    }
}

#[test]
fn an_error_names_the_file_and_the_cause() {
    let folder = tempfile::tempdir().unwrap();
    let mut jpeg = halves(image::ImageFormat::Jpeg);
    let frame = jpeg.windows(2).position(|marker| marker == [0xff, 0xc0]).unwrap();
    jpeg[frame + 5..][..4].fill(0xfe);
    for (name, file) in [
        ("empty.png", vec![]),
        ("notes.bmp", b"These are notes.".to_vec()),
        ("cut.bmp", bmp(&info(40, [8000, 8000], 24, 0), &[], &[0; 99])),
        ("long.bmp", bmp(&info(40, [1, i32::MIN], 24, 0), &[], &[])),
        ("large.tga", tga(2, [9000, 9000], [24, 0], &[])),
        ("large.rgb", vec![1, 0xda, 0, 1, 0, 3, 0xff, 0xff, 0, 1, 0, 3]),
        ("large.jpg", jpeg),
    ] {
        fs::write(folder.path().join(name), file).unwrap();
    }
    fs::File::create(folder.path().join("heavy.png")).unwrap().set_len((512 << 20) + 1).unwrap();
    fs::create_dir(folder.path().join("folder.tga")).unwrap();
    for (name, kind, cause) in [
        ("absent.bmp", Kind::Missing, "there is no such file"),
        ("folder.tga", Kind::Unreadable, "it is not a file"),
        ("empty.png", Kind::CutOff, "it is empty"),
        ("notes.bmp", Kind::UnknownFormat, "it is not a BMP"),
        ("cut.bmp", Kind::CutOff, "it is cut off"),
        ("long.bmp", Kind::TooLarge, "1 by 2147483648 pixels, and a side may be 16384"),
        ("large.tga", Kind::TooLarge, "9000 by 9000 pixels, and the most is 8192 times 8192"),
        ("large.rgb", Kind::TooLarge, "65535 by 1 pixels"),
        ("large.jpg", Kind::TooLarge, "65278 by 65278 pixels"),
        ("heavy.png", Kind::TooLarge, "513 MB"),
    ] {
        let error = Image::load(folder.path().join(name)).unwrap_err();
        let message = error.to_string();
        assert!(
            error.kind() == kind && message.contains(name) && message.contains(cause),
            "{message}"
        );
    }
}

#[test]
fn a_texture_of_any_size_has_mipmaps_and_leaves_the_unpack_modes_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("halves.png");
    fs::write(&path, halves(image::ImageFormat::Png)).unwrap();
    assert_eq!(load_texture(&path).unwrap_err().kind(), Kind::NoTexture);

    let _context = start();
    let modes = [(GL_UNPACK_ALIGNMENT, 8), (GL_UNPACK_ROW_LENGTH, 99), (GL_UNPACK_SKIP_ROWS, 5)];
    modes.iter().for_each(|&(name, value)| glPixelStorei(name, value));
    let name = load_texture(&path).unwrap();
    assert_eq!(modes.map(|(name, _)| (name, integer(name))), modes);
    assert_eq!(integer(GL_TEXTURE_BINDING_2D), name as i32);
    let heights = [0, 6].map(|level| level_parameter(GL_TEXTURE_2D, level, GL_TEXTURE_HEIGHT));
    assert_eq!(heights, [64, 1]);
    glEnable(GL_TEXTURE_2D);
    glBegin(GL_QUADS);
    for [s, t] in [[0, 0], [1, 0], [1, 1], [0, 1]] {
        glTexCoord2i(s, t);
        glVertex2i(16 * s, 16 * t);
    }
    glEnd();
    assert_near(pixel(8, 3), BLUE);
    assert_near(pixel(8, 12), RED);
}
