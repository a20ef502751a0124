//! The mipmap builders.

use std::ops::RangeInclusive;

use fixedgl::__private::check_data_type;
use fixedgl::__private::pixels::PixelStore;
use fixedgl::__private::toolkit::{Enumerant, Pixels};
use fixedgl::args::{Data, Integer};
use fixedgl::gl::*;

use super::encoding::{Encoding, Rounding};
use super::filter::{Filter, Size};
use super::halve::halved_size;
use super::memory::{
    StoredImage, change_unpack_modes, checked_size, present, tightly_packed, unpack_modes,
};
use super::scale::{require_room_to_scale, status};
use crate::error::{Result, require};
use crate::{GLU_INVALID_ENUM, GLU_INVALID_OPERATION, GLU_INVALID_VALUE};

macro_rules! builders {
    ($($all:ident, $some:ident, $upload:literal, [$($side:ident),+];)+) => {$(
        /// Scales an image to the nearest power of two that fits, and loads it and all its smaller
        #[doc = concat!("levels with `", $upload, "`. Returns 0, or a GLU error.")]
        #[track_caller]
        pub fn $all(
            target: impl Integer,
            internal_format: impl Integer,
            $($side: impl Integer,)+
            format: impl Integer,
            data_type: impl Integer,
            data: impl Data,
        ) -> GLenum {
            let _call = fixedgl::__private::toolkit_call!(
                stringify!($all),
                target = Enumerant(target.to()),
                $($side,)+
                format = Enumerant(format.to()),
                data_type = Enumerant(data_type.to()),
                data = Pixels(data.bytes()),
            );
            let size = [$($side.to()),+];
            let texture = Texture::new(target, internal_format, &size, format, data_type);
            check_data_type(stringify!($all), &data, texture.data_type);
            status(stringify!($all), texture.build(data.bytes(), 0, None))
        }

        #[doc = concat!("As [`", stringify!($all), "`], but the image is level `level`, and only")]
        /// the levels from `base` to `max` are loaded.
        #[track_caller]
        pub fn $some(
            target: impl Integer,
            internal_format: impl Integer,
            $($side: impl Integer,)+
            format: impl Integer,
            data_type: impl Integer,
            level: impl Integer,
            base: impl Integer,
            max: impl Integer,
            data: impl Data,
        ) -> GLenum {
            let _call = fixedgl::__private::toolkit_call!(
                stringify!($some),
                target = Enumerant(target.to()),
                $($side,)+
                format = Enumerant(format.to()),
                data_type = Enumerant(data_type.to()),
                level,
                base,
                max,
                data = Pixels(data.bytes()),
            );
            let size = [$($side.to()),+];
            let texture = Texture::new(target, internal_format, &size, format, data_type);
            let wanted = Some(base.to()..=max.to());
            check_data_type(stringify!($some), &data, texture.data_type);
            status(stringify!($some), texture.build(data.bytes(), level.to(), wanted))
        }
    )+};
}

builders! {
    gluBuild1DMipmaps, gluBuild1DMipmapLevels, "glTexImage1D", [width];
    gluBuild2DMipmaps, gluBuild2DMipmapLevels, "glTexImage2D", [width, height];
    gluBuild3DMipmaps, gluBuild3DMipmapLevels, "glTexImage3D", [width, height, depth];
}

struct Texture<'a> {
    target: GLenum,
    internal_format: GLint,
    dimensions: usize,
    size: &'a [GLsizei],
    format: GLenum,
    data_type: GLenum,
}

impl<'a> Texture<'a> {
    fn new(
        target: impl Integer,
        internal_format: impl Integer,
        size: &'a [GLsizei],
        format: impl Integer,
        data_type: impl Integer,
    ) -> Self {
        Self {
            target: target.to(),
            internal_format: internal_format.to(),
            dimensions: size.len(),
            size,
            format: format.to(),
            data_type: data_type.to(),
        }
    }

    #[track_caller]
    fn build(
        &self,
        data: Option<&[u8]>,
        first: GLint,
        wanted: Option<RangeInclusive<GLint>>,
    ) -> Result {
        require!(self.format != GL_STENCIL_INDEX, GLU_INVALID_ENUM, "a texture holds no stencil");
        let encoding = Encoding::new(self.format, self.data_type)?;
        let given_size = checked_size(self.size)?;
        let programs_modes = unpack_modes(3);
        let modes = if self.dimensions == 3 { programs_modes } else { programs_modes.flat() };
        let data = present(data)?;
        let source = StoredImage::within(("data", data), encoding, given_size, modes)?;

        let mut size = self.fitted(given_size)?;
        let last = first.saturating_add_unsigned(size.into_iter().fold(1, usize::max).ilog2());
        let (base, max) = wanted.map_or((first, last), RangeInclusive::into_inner);
        let in_order = [0, first, base, max, last].is_sorted();
        require!(
            in_order,
            GLU_INVALID_VALUE,
            "levels {base} to {max} are not within {first} to {last}"
        );

        require_room_to_scale(&encoding, [given_size, size])?;

        let mut image = source.read(data)?;
        let as_given = size == given_size;
        if as_given && base == first {
            self.upload(first, size, data);
        }
        change_unpack_modes(programs_modes, PixelStore::TIGHT);
        let filter = if self.dimensions == 2 { Filter::Area } else { Filter::Wrapping };
        for level in first..=max {
            if image.size != size {
                let rounding = self.rounding(&encoding, image.size, level == first);
                image = image.level(size, filter, encoding, rounding);
            }
            if level >= base && !(as_given && level == first) {
                self.upload(level, size, &tightly_packed(&image, encoding));
            }
            size = halved_size(size);
        }
        change_unpack_modes(PixelStore::TIGHT, programs_modes);
        Ok(())
    }

    /// libGLU rounds some steps to nearest and others down. Over many levels that adds up to a
    /// visible difference, so this does the same.
    fn rounding(&self, encoding: &Encoding, [width, height, _]: Size, is_first: bool) -> Rounding {
        let halves_a_square = self.dimensions == 2 && !is_first && width > 1 && height > 1;
        let to_nearest = halves_a_square || self.dimensions == 1 || encoding.fields_per_element > 1;
        if to_nearest { Rounding::Nearest } else { Rounding::Down }
    }

    /// The nearest powers of two, halved until the texture can be that large.
    #[track_caller]
    fn fitted(&self, size: Size) -> Result<Size> {
        let limit_name = match self.target {
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                GL_MAX_CUBE_MAP_TEXTURE_SIZE
            }
            _ if self.dimensions == 3 => GL_MAX_3D_TEXTURE_SIZE,
            _ => GL_MAX_TEXTURE_SIZE,
        };
        let mut limit = 0;
        glGetIntegerv(limit_name, &mut limit);
        require!(limit > 0, GLU_INVALID_OPERATION, "there is no context, or glEnd is missing");
        let mut size = size.map(|side| 1 << (side + side / 3).ilog2());
        while size.iter().any(|&side| side > limit as usize) {
            size = halved_size(size);
        }
        Ok(size)
    }

    #[track_caller]
    fn upload(&self, level: GLint, [width, height, depth]: Size, pixels: &[u8]) {
        let Self { target, internal_format: internal, format, data_type, .. } = *self;
        match self.dimensions {
            1 => glTexImage1D(target, level, internal, width, 0, format, data_type, pixels),
            2 => glTexImage2D(target, level, internal, width, height, 0, format, data_type, pixels),
            _ => glTexImage3D(
                target, level, internal, width, height, depth, 0, format, data_type, pixels,
            ),
        }
    }
}
