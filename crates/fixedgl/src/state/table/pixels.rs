//! The variables of textures and pixels.

use crate::constants::*;
use crate::pixel::MAX_MAP_SIZE;
use crate::state::State;
use crate::state::value::*;
use crate::texture::{MAX_LOD_BIAS, Parameters, Target};

fn bound(state: &State, target: usize) -> Parameters {
    *state.texture.texture(Target::ALL[target]).lock().parameters()
}

super::variables! { |s, i|
    Unit, Server(GL_TEXTURE_BIT) => {
        GL_TEXTURE_BINDING_1D: integer(s.texture.bound[i][0].name),
        GL_TEXTURE_BINDING_2D: integer(s.texture.bound[i][1].name),
        GL_TEXTURE_BINDING_3D: integer(s.texture.bound[i][2].name),
        GL_TEXTURE_BINDING_CUBE_MAP: integer(s.texture.bound[i][3].name),
    }
    Texture, Server(GL_TEXTURE_BIT) => {
        GL_TEXTURE_MIN_FILTER: enumerant(bound(s, i).sampling.min_filter),
        GL_TEXTURE_MAG_FILTER: enumerant(bound(s, i).sampling.mag_filter),
        GL_TEXTURE_WRAP_S: enumerant(bound(s, i).sampling.wrap[0]),
        GL_TEXTURE_WRAP_T: enumerant(bound(s, i).sampling.wrap[1]),
        GL_TEXTURE_WRAP_R: enumerant(bound(s, i).sampling.wrap[2]),
        GL_TEXTURE_BORDER_COLOR: normalized(bound(s, i).sampling.border_color),
        GL_TEXTURE_MIN_LOD: float(bound(s, i).sampling.min_lod),
        GL_TEXTURE_MAX_LOD: float(bound(s, i).sampling.max_lod),
        GL_TEXTURE_LOD_BIAS: float(bound(s, i).sampling.lod_bias),
        GL_TEXTURE_COMPARE_MODE: buffer(bound(s, i).sampling.compare_mode),
        GL_TEXTURE_COMPARE_FUNC: enumerant(bound(s, i).sampling.compare_function),
        GL_TEXTURE_BASE_LEVEL: integer(bound(s, i).base_level),
        GL_TEXTURE_MAX_LEVEL: integer(bound(s, i).max_level),
        GL_DEPTH_TEXTURE_MODE: enumerant(bound(s, i).depth_mode),
        GL_GENERATE_MIPMAP: boolean(bound(s, i).generate_mipmap),
        GL_TEXTURE_PRIORITY: normalized(bound(s, i).priority),
    }
    Texture, Unsaved => {
        GL_TEXTURE_RESIDENT: boolean(true),
    }
    Environment, Server(GL_TEXTURE_BIT) => {
        GL_TEXTURE_ENV_MODE: enumerant(s.texture.environments[i].mode),
        GL_TEXTURE_ENV_COLOR: normalized(s.texture.environments[i].color),
        GL_TEXTURE_LOD_BIAS: float(s.texture.environments[i].lod_bias),
        GL_COMBINE_RGB: enumerant(s.texture.environments[i].rgb.function),
        GL_SRC0_RGB: enumerant(s.texture.environments[i].rgb.sources[0]),
        GL_SRC1_RGB: enumerant(s.texture.environments[i].rgb.sources[1]),
        GL_SRC2_RGB: enumerant(s.texture.environments[i].rgb.sources[2]),
        GL_OPERAND0_RGB: enumerant(s.texture.environments[i].rgb.operands[0]),
        GL_OPERAND1_RGB: enumerant(s.texture.environments[i].rgb.operands[1]),
        GL_OPERAND2_RGB: enumerant(s.texture.environments[i].rgb.operands[2]),
        GL_RGB_SCALE: float(s.texture.environments[i].rgb.scale),
        GL_COMBINE_ALPHA: enumerant(s.texture.environments[i].alpha.function),
        GL_SRC0_ALPHA: enumerant(s.texture.environments[i].alpha.sources[0]),
        GL_SRC1_ALPHA: enumerant(s.texture.environments[i].alpha.sources[1]),
        GL_SRC2_ALPHA: enumerant(s.texture.environments[i].alpha.sources[2]),
        GL_OPERAND0_ALPHA: enumerant(s.texture.environments[i].alpha.operands[0]),
        GL_OPERAND1_ALPHA: enumerant(s.texture.environments[i].alpha.operands[1]),
        GL_OPERAND2_ALPHA: enumerant(s.texture.environments[i].alpha.operands[2]),
        GL_ALPHA_SCALE: float(s.texture.environments[i].alpha.scale),
    }
    Environment, Server(GL_POINT_BIT) => {
        GL_COORD_REPLACE: boolean(s.point.sprite_units >> i & 1),
    }
    Context, Server(GL_PIXEL_MODE_BIT) => {
        GL_MAP_COLOR: boolean(s.pixel.transfer.map_color),
        GL_MAP_STENCIL: boolean(s.pixel.transfer.map_stencil),
        GL_INDEX_SHIFT: integer(s.pixel.transfer.index_shift),
        GL_INDEX_OFFSET: integer(s.pixel.transfer.index_offset),
        GL_RED_SCALE: float(s.pixel.transfer.scale.x),
        GL_RED_BIAS: float(s.pixel.transfer.bias.x),
        GL_GREEN_SCALE: float(s.pixel.transfer.scale.y),
        GL_GREEN_BIAS: float(s.pixel.transfer.bias.y),
        GL_BLUE_SCALE: float(s.pixel.transfer.scale.z),
        GL_BLUE_BIAS: float(s.pixel.transfer.bias.z),
        GL_ALPHA_SCALE: float(s.pixel.transfer.scale.w),
        GL_ALPHA_BIAS: float(s.pixel.transfer.bias.w),
        GL_DEPTH_SCALE: float(s.pixel.transfer.depth_scale),
        GL_DEPTH_BIAS: float(s.pixel.transfer.depth_bias),
        GL_ZOOM_X: float(s.pixel.zoom.x),
        GL_ZOOM_Y: float(s.pixel.zoom.y),
    }
    Context, Client(GL_CLIENT_PIXEL_STORE_BIT) => {
        GL_UNPACK_SWAP_BYTES: boolean(s.pixel_store.unpack.swap_bytes),
        GL_UNPACK_LSB_FIRST: boolean(s.pixel_store.unpack.lsb_first),
        GL_UNPACK_ROW_LENGTH: integer(s.pixel_store.unpack.row_length),
        GL_UNPACK_IMAGE_HEIGHT: integer(s.pixel_store.unpack.image_height),
        GL_UNPACK_SKIP_PIXELS: integer(s.pixel_store.unpack.skip_pixels),
        GL_UNPACK_SKIP_ROWS: integer(s.pixel_store.unpack.skip_rows),
        GL_UNPACK_SKIP_IMAGES: integer(s.pixel_store.unpack.skip_images),
        GL_UNPACK_ALIGNMENT: integer(s.pixel_store.unpack.alignment),
        GL_PACK_SWAP_BYTES: boolean(s.pixel_store.pack.swap_bytes),
        GL_PACK_LSB_FIRST: boolean(s.pixel_store.pack.lsb_first),
        GL_PACK_ROW_LENGTH: integer(s.pixel_store.pack.row_length),
        GL_PACK_IMAGE_HEIGHT: integer(s.pixel_store.pack.image_height),
        GL_PACK_SKIP_PIXELS: integer(s.pixel_store.pack.skip_pixels),
        GL_PACK_SKIP_ROWS: integer(s.pixel_store.pack.skip_rows),
        GL_PACK_SKIP_IMAGES: integer(s.pixel_store.pack.skip_images),
        GL_PACK_ALIGNMENT: integer(s.pixel_store.pack.alignment),
    }
    Context, Unsaved => {
        GL_PIXEL_MAP_I_TO_I_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_I_TO_I).len()),
        GL_PIXEL_MAP_S_TO_S_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_S_TO_S).len()),
        GL_PIXEL_MAP_I_TO_R_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_I_TO_R).len()),
        GL_PIXEL_MAP_I_TO_G_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_I_TO_G).len()),
        GL_PIXEL_MAP_I_TO_B_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_I_TO_B).len()),
        GL_PIXEL_MAP_I_TO_A_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_I_TO_A).len()),
        GL_PIXEL_MAP_R_TO_R_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_R_TO_R).len()),
        GL_PIXEL_MAP_G_TO_G_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_G_TO_G).len()),
        GL_PIXEL_MAP_B_TO_B_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_B_TO_B).len()),
        GL_PIXEL_MAP_A_TO_A_SIZE: integer(s.pixel_maps.table(GL_PIXEL_MAP_A_TO_A).len()),
    }
    Context, Implementation => {
        GL_MAX_TEXTURE_SIZE: integer(Target::Plane.greatest_size()),
        GL_MAX_3D_TEXTURE_SIZE: integer(Target::Volume.greatest_size()),
        GL_MAX_CUBE_MAP_TEXTURE_SIZE: integer(Target::Cube.greatest_size()),
        GL_MAX_TEXTURE_LOD_BIAS: float(MAX_LOD_BIAS),
        GL_MAX_PIXEL_MAP_TABLE: integer(MAX_MAP_SIZE),
        GL_NUM_COMPRESSED_TEXTURE_FORMATS: integer(0),
        GL_COMPRESSED_TEXTURE_FORMATS: enumerant([0_u32; 0]),
    }
}
