//! Makes the mipmaps of a depth texture, which ES refuses to.

use crate::device::{Device, LevelOf};
use crate::error::Result;
use crate::memory;
use crate::pixel::{Image, Size};
use crate::texture::{DeviceTexture, Level};

pub(super) fn generate_depths(
    device: &mut impl Device,
    texture: &DeviceTexture,
    base: Level,
) -> Result {
    let [first, last] = texture.levels.map(usize::from);
    let place = |index| LevelOf { texture, face: 0, index };
    let mut depths = Image::zeroed(base.format.encoding(), base.interior().size)?;
    device.read_texels(place(first), base.format, &mut depths)?;
    for (index, level) in (first + 1..=last).zip(base.mipmaps()) {
        depths = halved(&depths, level.interior().size)?;
        device.define_level(place(index), level)?;
        device.write_texels(place(index), level.format, [0; 3], &depths)?;
    }
    Ok(())
}

/// Averages floats in squares of four.
fn halved(image: &Image, size: Size) -> Result<Image<'static>> {
    let ([width, height, _], floats) = (image.size, image.bytes.as_chunks().0);
    let at = |x: usize, y: usize| {
        f32::from_ne_bytes(floats[y.min(height - 1) * width + x.min(width - 1)])
    };
    let averages = (0..size[0] * size[1]).map(|index| {
        let (x, y) = (index % size[0] * 2, index / size[0] * 2);
        ((at(x, y) + at(x + 1, y) + at(x, y + 1) + at(x + 1, y + 1)) / 4.0).to_ne_bytes()
    });
    let bytes = memory::collect(averages)?.into_flattened().into();
    Ok(Image { encoding: image.encoding, size, bytes })
}
