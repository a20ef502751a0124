//! The variables of textures and pixels.

use super::variable::variables;
use crate::constants::*;
use crate::pixel::MAX_MAP_SIZE;
use crate::state::State;
use crate::state::value::*;
use crate::texture::{Parameters, Target};

fn bound(state: &State, target: usize) -> Parameters {
    *state.texture.texture(Target::ALL[target]).lock().parameters()
}

fn unbind(state: &mut State, unit: usize, target: usize) {
    state.texture.bound[unit][target] = state.texture.defaults[target].clone();
}

/// Gives one parameter of a bound texture its initial value.
macro_rules! reset {
    ($state:ident, $target:ident, $($field:tt)*) => {{
        let mut parameters = bound($state, $target);
        parameters.$($field)* = Parameters::default().$($field)*;
        $state.texture.texture(Target::ALL[$target]).lock().set_parameters(parameters);
    }};
}

variables! { |s, i, d|
    Unit, Server(GL_TEXTURE_BIT) => {
        /// The name of the 1D texture that this unit uses.
        GL_TEXTURE_BINDING_1D: integer(s.texture.bound[i][0].name) => unbind(s, i, 0),
        /// The name of the 2D texture that this unit uses.
        GL_TEXTURE_BINDING_2D: integer(s.texture.bound[i][1].name) => unbind(s, i, 1),
        /// The name of the 3D texture that this unit uses.
        GL_TEXTURE_BINDING_3D: integer(s.texture.bound[i][2].name) => unbind(s, i, 2),
        /// The name of the cube map that this unit uses.
        GL_TEXTURE_BINDING_CUBE_MAP: integer(s.texture.bound[i][3].name) => unbind(s, i, 3),
    }
    Texture, Server(GL_TEXTURE_BIT) => {
        /// How the texture is sampled where it is shrunk. The default needs every mipmap level, or no texture is drawn.
        GL_TEXTURE_MIN_FILTER: enumerant(bound(s, i).sampling.min_filter)
            => reset!(s, i, sampling.min_filter),
        /// Whether an enlarged texture is smoothed (`GL_LINEAR`) or shows its texels as blocks (`GL_NEAREST`).
        GL_TEXTURE_MAG_FILTER: enumerant(bound(s, i).sampling.mag_filter)
            => reset!(s, i, sampling.mag_filter),
        /// Whether the texture repeats or is clamped where s is outside 0 to 1.
        GL_TEXTURE_WRAP_S: enumerant(bound(s, i).sampling.wrap[0])
            => reset!(s, i, sampling.wrap[0]),
        /// Whether the texture repeats or is clamped where t is outside 0 to 1.
        GL_TEXTURE_WRAP_T: enumerant(bound(s, i).sampling.wrap[1])
            => reset!(s, i, sampling.wrap[1]),
        /// Whether a 3D texture repeats or is clamped where r is outside 0 to 1.
        GL_TEXTURE_WRAP_R: enumerant(bound(s, i).sampling.wrap[2])
            => reset!(s, i, sampling.wrap[2]),
        /// The colour beyond the edge of a texture under `GL_CLAMP` and `GL_CLAMP_TO_BORDER`.
        GL_TEXTURE_BORDER_COLOR: normalized(bound(s, i).sampling.border_color)
            => reset!(s, i, sampling.border_color),
        /// The sharpest level of detail that sampling may choose.
        GL_TEXTURE_MIN_LOD: float(bound(s, i).sampling.min_lod) => reset!(s, i, sampling.min_lod),
        /// The most blurred level of detail that sampling may choose.
        GL_TEXTURE_MAX_LOD: float(bound(s, i).sampling.max_lod) => reset!(s, i, sampling.max_lod),
        /// Added to the level of detail of this texture. Above 0 it blurs, and below 0 it sharpens.
        GL_TEXTURE_LOD_BIAS: float(bound(s, i).sampling.lod_bias)
            => reset!(s, i, sampling.lod_bias),
        /// Whether a depth texture gives its depth, or the result of comparing r with it, as in a shadow map.
        GL_TEXTURE_COMPARE_MODE: buffer(bound(s, i).sampling.compare_mode)
            => reset!(s, i, sampling.compare_mode),
        /// The comparison of r with a depth texture.
        GL_TEXTURE_COMPARE_FUNC: enumerant(bound(s, i).sampling.compare_function)
            => reset!(s, i, sampling.compare_function),
        /// The number of the largest mipmap level that is used.
        GL_TEXTURE_BASE_LEVEL: integer(bound(s, i).base_level) => reset!(s, i, base_level),
        /// The number of the smallest mipmap level that is used.
        GL_TEXTURE_MAX_LEVEL: integer(bound(s, i).max_level) => reset!(s, i, max_level),
        /// Whether a depth texture acts as a luminance, an intensity or an alpha texture.
        GL_DEPTH_TEXTURE_MODE: enumerant(bound(s, i).depth_mode) => reset!(s, i, depth_mode),
        /// Whether the mipmap levels are made afresh whenever the base level changes.
        GL_GENERATE_MIPMAP: boolean(bound(s, i).generate_mipmap) => reset!(s, i, generate_mipmap),
        /// A hint at which textures to keep in GPU memory. It changes no picture.
        GL_TEXTURE_PRIORITY: normalized(bound(s, i).priority) => reset!(s, i, priority),
    }
    Texture, Unsaved => {
        /// Whether the texture is in GPU memory, which fixedgl always reports.
        GL_TEXTURE_RESIDENT: boolean(true),
    }
    Environment, Server(GL_TEXTURE_BIT) => {
        /// How this unit's texture meets the surface's colour. `GL_MODULATE` multiplies them, and so keeps the lighting.
        GL_TEXTURE_ENV_MODE = enumerant(s.texture.environments[i].mode),
        /// The constant colour that the modes `GL_BLEND` and `GL_COMBINE` use on this unit.
        GL_TEXTURE_ENV_COLOR = normalized(s.texture.environments[i].color),
        /// Added to the level of detail of every texture on this unit.
        GL_TEXTURE_LOD_BIAS = float(s.texture.environments[i].lod_bias),
        /// The function that gives red, green and blue in `GL_COMBINE` mode.
        GL_COMBINE_RGB = enumerant(s.texture.environments[i].rgb.function),
        /// Where the first argument of the colour function comes from in `GL_COMBINE` mode.
        GL_SRC0_RGB = enumerant(s.texture.environments[i].rgb.sources[0]),
        /// Where the second argument of the colour function comes from in `GL_COMBINE` mode.
        GL_SRC1_RGB = enumerant(s.texture.environments[i].rgb.sources[1]),
        /// Where the third argument of the colour function comes from in `GL_COMBINE` mode.
        GL_SRC2_RGB = enumerant(s.texture.environments[i].rgb.sources[2]),
        /// Which part of its source the first argument of the colour function takes, and whether inverted.
        GL_OPERAND0_RGB = enumerant(s.texture.environments[i].rgb.operands[0]),
        /// Which part of its source the second argument of the colour function takes, and whether inverted.
        GL_OPERAND1_RGB = enumerant(s.texture.environments[i].rgb.operands[1]),
        /// Which part of its source the third argument of the colour function takes, and whether inverted.
        GL_OPERAND2_RGB = enumerant(s.texture.environments[i].rgb.operands[2]),
        /// The factor, 1, 2 or 4, on the colour that `GL_COMBINE` gives.
        GL_RGB_SCALE = float(s.texture.environments[i].rgb.scale),
        /// The function that gives alpha in `GL_COMBINE` mode.
        GL_COMBINE_ALPHA = enumerant(s.texture.environments[i].alpha.function),
        /// Where the first argument of the alpha function comes from in `GL_COMBINE` mode.
        GL_SRC0_ALPHA = enumerant(s.texture.environments[i].alpha.sources[0]),
        /// Where the second argument of the alpha function comes from in `GL_COMBINE` mode.
        GL_SRC1_ALPHA = enumerant(s.texture.environments[i].alpha.sources[1]),
        /// Where the third argument of the alpha function comes from in `GL_COMBINE` mode.
        GL_SRC2_ALPHA = enumerant(s.texture.environments[i].alpha.sources[2]),
        /// Which part of its source the first argument of the alpha function takes, and whether inverted.
        GL_OPERAND0_ALPHA = enumerant(s.texture.environments[i].alpha.operands[0]),
        /// Which part of its source the second argument of the alpha function takes, and whether inverted.
        GL_OPERAND1_ALPHA = enumerant(s.texture.environments[i].alpha.operands[1]),
        /// Which part of its source the third argument of the alpha function takes, and whether inverted.
        GL_OPERAND2_ALPHA = enumerant(s.texture.environments[i].alpha.operands[2]),
        /// The factor, 1, 2 or 4, on the alpha that `GL_COMBINE` gives.
        GL_ALPHA_SCALE = float(s.texture.environments[i].alpha.scale),
    }
    Environment, Server(GL_POINT_BIT) => {
        /// Whether this unit's texture is spread across each point while `GL_POINT_SPRITE` is on.
        GL_COORD_REPLACE: boolean(s.point.sprite_units >> i & 1)
            => s.point.sprite_units &= !(1 << i),
    }
    Context, Server(GL_PIXEL_MODE_BIT) => {
        /// Whether the colours of images pass through the tables of `glPixelMap`.
        GL_MAP_COLOR = boolean(s.pixel.transfer.map_color),
        /// Whether the stencil values of images pass through the table of `glPixelMap`.
        GL_MAP_STENCIL = boolean(s.pixel.transfer.map_stencil),
        /// By how many bits the colour indices and stencil values of images are shifted left.
        GL_INDEX_SHIFT = integer(s.pixel.transfer.index_shift),
        /// What is added to the colour indices and stencil values of images, after the shift.
        GL_INDEX_OFFSET = integer(s.pixel.transfer.index_offset),
        /// The factor on the red of images as they are drawn, copied, read or loaded as textures.
        GL_RED_SCALE = float(s.pixel.transfer.scale.x),
        /// What is added to the red of images, after the scale.
        GL_RED_BIAS = float(s.pixel.transfer.bias.x),
        /// The factor on the green of images as they are drawn, copied, read or loaded as textures.
        GL_GREEN_SCALE = float(s.pixel.transfer.scale.y),
        /// What is added to the green of images, after the scale.
        GL_GREEN_BIAS = float(s.pixel.transfer.bias.y),
        /// The factor on the blue of images as they are drawn, copied, read or loaded as textures.
        GL_BLUE_SCALE = float(s.pixel.transfer.scale.z),
        /// What is added to the blue of images, after the scale.
        GL_BLUE_BIAS = float(s.pixel.transfer.bias.z),
        /// The factor on the alpha of images as they are drawn, copied, read or loaded as textures.
        GL_ALPHA_SCALE = float(s.pixel.transfer.scale.w),
        /// What is added to the alpha of images, after the scale.
        GL_ALPHA_BIAS = float(s.pixel.transfer.bias.w),
        /// The factor on the depth of images as they are drawn, copied, read or loaded as textures.
        GL_DEPTH_SCALE = float(s.pixel.transfer.depth_scale),
        /// What is added to the depth of images, after the scale.
        GL_DEPTH_BIAS = float(s.pixel.transfer.depth_bias),
        /// How many times wider `glDrawPixels` and `glCopyPixels` draw an image. Below 0 they mirror it.
        GL_ZOOM_X = float(s.pixel.zoom.x),
        /// How many times taller `glDrawPixels` and `glCopyPixels` draw an image. Below 0 they flip it.
        GL_ZOOM_Y = float(s.pixel.zoom.y),
    }
    Context, Client(GL_CLIENT_PIXEL_STORE_BIT) => {
        /// Whether the bytes of each number are reversed in an image that the program gives.
        GL_UNPACK_SWAP_BYTES = boolean(s.pixel_store.unpack.swap_bytes),
        /// Whether the lowest bit of a byte is the leftmost pixel in a bitmap that the program gives.
        GL_UNPACK_LSB_FIRST = boolean(s.pixel_store.unpack.lsb_first),
        /// The pixels from one row to the next in an image that the program gives, or 0 for its width.
        GL_UNPACK_ROW_LENGTH = integer(s.pixel_store.unpack.row_length),
        /// The rows from one layer to the next in a 3D image that the program gives, or 0 for its height.
        GL_UNPACK_IMAGE_HEIGHT = integer(s.pixel_store.unpack.image_height),
        /// How many pixels are passed over at the start of each row of an image that the program gives.
        GL_UNPACK_SKIP_PIXELS = integer(s.pixel_store.unpack.skip_pixels),
        /// How many rows are passed over at the start of an image that the program gives.
        GL_UNPACK_SKIP_ROWS = integer(s.pixel_store.unpack.skip_rows),
        /// How many layers are passed over at the start of a 3D image that the program gives.
        GL_UNPACK_SKIP_IMAGES = integer(s.pixel_store.unpack.skip_images),
        /// The multiple of bytes at which each row starts in an image that the program gives. Tightly packed rows need 1.
        GL_UNPACK_ALIGNMENT = integer(s.pixel_store.unpack.alignment),
        /// Whether the bytes of each number are reversed in an image that the program reads back.
        GL_PACK_SWAP_BYTES: boolean(s.pixel_store.pack.swap_bytes),
        /// Whether the lowest bit of a byte is the leftmost pixel in a bitmap that the program reads back.
        GL_PACK_LSB_FIRST: boolean(s.pixel_store.pack.lsb_first),
        /// The pixels from one row to the next in an image that the program reads back, or 0 for its width.
        GL_PACK_ROW_LENGTH: integer(s.pixel_store.pack.row_length),
        /// The rows from one layer to the next in a 3D image that the program reads back, or 0 for its height.
        GL_PACK_IMAGE_HEIGHT: integer(s.pixel_store.pack.image_height),
        /// How many pixels are passed over at the start of each row of an image that the program reads back.
        GL_PACK_SKIP_PIXELS: integer(s.pixel_store.pack.skip_pixels),
        /// How many rows are passed over at the start of an image that the program reads back.
        GL_PACK_SKIP_ROWS: integer(s.pixel_store.pack.skip_rows),
        /// How many layers are passed over at the start of a 3D image that the program reads back.
        GL_PACK_SKIP_IMAGES: integer(s.pixel_store.pack.skip_images),
        /// The multiple of bytes at which each row starts in an image that the program reads back. Tightly packed rows need 1.
        GL_PACK_ALIGNMENT: integer(s.pixel_store.pack.alignment),
    }
    Context, Unsaved => {
        /// How many entries the table from colour indices to colour indices has.
        GL_PIXEL_MAP_I_TO_I_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_I_TO_I).len()),
        /// How many entries the table from stencil values to stencil values has.
        GL_PIXEL_MAP_S_TO_S_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_S_TO_S).len()),
        /// How many entries the table from colour indices to red has.
        GL_PIXEL_MAP_I_TO_R_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_I_TO_R).len()),
        /// How many entries the table from colour indices to green has.
        GL_PIXEL_MAP_I_TO_G_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_I_TO_G).len()),
        /// How many entries the table from colour indices to blue has.
        GL_PIXEL_MAP_I_TO_B_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_I_TO_B).len()),
        /// How many entries the table from colour indices to alpha has.
        GL_PIXEL_MAP_I_TO_A_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_I_TO_A).len()),
        /// How many entries the table from red to red has.
        GL_PIXEL_MAP_R_TO_R_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_R_TO_R).len()),
        /// How many entries the table from green to green has.
        GL_PIXEL_MAP_G_TO_G_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_G_TO_G).len()),
        /// How many entries the table from blue to blue has.
        GL_PIXEL_MAP_B_TO_B_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_B_TO_B).len()),
        /// How many entries the table from alpha to alpha has.
        GL_PIXEL_MAP_A_TO_A_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_A_TO_A).len()),
    }
    Context, Implementation => {
        /// The greatest width and height of a 1D or 2D texture.
        GL_MAX_TEXTURE_SIZE: integer(s.limits.texture_size),
        /// The greatest side of a 3D texture.
        GL_MAX_3D_TEXTURE_SIZE: integer(s.limits.volume_size),
        /// The greatest side of a cube map.
        GL_MAX_CUBE_MAP_TEXTURE_SIZE: integer(s.limits.cube_size),
        /// The greatest bias of the level of detail that has an effect.
        GL_MAX_TEXTURE_LOD_BIAS: float(s.limits.lod_bias),
        /// The most entries that a table of `glPixelMap` may have.
        GL_MAX_PIXEL_MAP_TABLE: integer(MAX_MAP_SIZE),
        /// How many specific compressed texture formats there are.
        GL_NUM_COMPRESSED_TEXTURE_FORMATS: integer(0),
        /// The specific compressed texture formats, of which fixedgl has none.
        GL_COMPRESSED_TEXTURE_FORMATS: integer([0_u32; 0]),
    }
}
