//! BMP, TGA, PNG, JPEG and SGI files, as pixels or as a texture. It needs the feature `images`.
//!
//! ```no_run
//! use fixedgl_glut::image::{Image, load_texture};
//! use fixedgl_glut::prelude::*;
//!
//! let wall = load_texture("Data\\Wall.bmp")?;
//! glBindTexture(GL_TEXTURE_2D, wall);
//!
//! let logo = Image::load("logo.tga")?;
//! glDrawPixels(logo.width(), logo.height(), GL_RGBA, GL_UNSIGNED_BYTE, logo.rgba());
//! # Ok::<(), fixedgl_glut::image::ImageError>(())
//! ```
//!
//! A file's contents tell its format, whatever its name says. A side may be 16,384 pixels long, an
//! image may have as many pixels as one of 8,192 by 8,192, and a file may have 512 MB.

mod bmp;
mod error;
mod jpeg;
mod raster;
mod sgi;
mod texture;
mod tga;

use std::io::{self, Cursor};
use std::path::Path;
use std::{fmt, fs};

use ::image::codecs::png::PngDecoder;
use fixedgl::gl::GLuint;

pub use self::error::{ImageError, ImageErrorKind};
use self::raster::Raster;
use crate::find_file::find_file;

const MOST_BYTES: u64 = 512 << 20;

/// Pixels in OpenGL's order: the bottom row first, and each row from the left.
#[derive(Clone, PartialEq, Eq)]
pub struct Image {
    size: [u32; 2],
    /// How many the file has.
    channels: usize,
    rgba: Vec<u8>,
}

/// Reads a file, and makes it a mipmapped texture: [`Image::load`], then [`Image::create_texture`].
#[track_caller]
pub fn load_texture(path: impl AsRef<Path>) -> Result<GLuint, ImageError> {
    let path = path.as_ref();
    Image::load(path)?.create_texture().map_err(|error| error.in_file(path))
}

fn read(path: &Path) -> Result<Vec<u8>, ImageError> {
    let explain = |error: io::Error| match error.kind() {
        io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => {
            let folder = std::env::current_dir().ok().filter(|_| path.is_relative());
            let place = folder.map(|it| format!(" in {}", it.display())).unwrap_or_default();
            ImageError::new(ImageErrorKind::Missing, format_args!("there is no such file{place}"))
        }
        _ => ImageError::new(ImageErrorKind::Unreadable, error),
    };
    let facts = fs::metadata(path).map_err(explain)?;
    if !facts.is_file() {
        return Err(ImageError::new(ImageErrorKind::Unreadable, "it is not a file"));
    }
    if facts.len() > MOST_BYTES {
        let (has, most) = (facts.len().div_ceil(1 << 20), MOST_BYTES >> 20);
        let reason = format_args!("it is too large: it has {has} MB, and the most is {most}");
        return Err(ImageError::new(ImageErrorKind::TooLarge, reason));
    }
    fs::read(path).map_err(explain)
}

impl Image {
    /// Reads a file. If none has exactly that name, `\` counts as `/`, and letters may be in any case.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, ImageError> {
        let path = path.as_ref();
        let image = read(&find_file(path)).and_then(|file| Self::decode(&file));
        image.map_err(|error| error.in_file(path))
    }

    /// Reads a file that is in memory, as from `include_bytes!`.
    pub fn decode(file: &[u8]) -> Result<Self, ImageError> {
        let raster = match file {
            [] => Err(ImageError::new(ImageErrorKind::CutOff, "it is empty")),
            [b'B', b'M', ..] => bmp::decode(file),
            [0x89, b'P', b'N', b'G', ..] => Raster::read(PngDecoder::new(Cursor::new(file))),
            [0xff, 0xd8, ..] => jpeg::decode(file),
            [0x01, 0xda, ..] | [0xda, 0x01, ..] => sgi::decode(file),
            _ if tga::is_plausible(file) => tga::decode(file),
            _ => {
                let reason = "it is not a BMP, TGA, PNG, JPEG or SGI file";
                Err(ImageError::new(ImageErrorKind::UnknownFormat, reason))
            }
        }?;
        Ok(Self { size: raster.size, channels: raster.channels, rgba: raster.to_rgba() })
    }

    /// In pixels.
    pub fn width(&self) -> u32 {
        self.size[0]
    }

    /// In pixels.
    pub fn height(&self) -> u32 {
        self.size[1]
    }

    /// Whether the file has alpha. If not, every pixel is opaque.
    pub fn has_alpha(&self) -> bool {
        matches!(self.channels, 2 | 4)
    }

    /// Whether the file has one value in place of red, green and blue. One with a palette does not.
    pub fn is_grey(&self) -> bool {
        self.channels < 3
    }

    /// The pixels, as `GL_RGBA` and `GL_UNSIGNED_BYTE`.
    pub fn rgba(&self) -> &[u8] {
        &self.rgba
    }

    /// The pixels as `GL_RGB`. Rows have no padding, so set `GL_UNPACK_ALIGNMENT` to 1.
    pub fn to_rgb(&self) -> Vec<u8> {
        self.rgba.chunks_exact(4).flat_map(|pixel| &pixel[..3]).copied().collect()
    }

    /// Makes a 2D texture with all its mipmaps and linear filters, and leaves it bound.
    ///
    /// The image is scaled to the nearest powers of two that fit, as by `gluBuild2DMipmaps`. The
    /// modes of `glPixelStore` neither matter nor change.
    #[track_caller]
    pub fn create_texture(&self) -> Result<GLuint, ImageError> {
        texture::create(self.size, &self.rgba, self.has_alpha())
    }
}

impl fmt::Debug for Image {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Image").field("size", &self.size).finish_non_exhaustive()
    }
}
