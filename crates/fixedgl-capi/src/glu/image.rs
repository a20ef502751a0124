//! Scaling images and building mipmaps.

use fixedgl_glu::__private::image_bytes;

use super::{guard, values};

macro_rules! builders {
    ($($name:ident([$($side:ident),+], [$($level:ident),*]);)+) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name(
            target: u32,
            internal_format: i32,
            $($side: i32,)+
            format: u32,
            data_type: u32,
            $($level: i32,)*
            data: *const u8,
        ) -> u32 {
            guard(|| {
                let bytes = image_bytes(&[$($side),+], format, data_type, false);
                // SAFETY: the program's image has the size that it states.
                let data = unsafe { values(data, bytes) };
                fixedgl_glu::$name(
                    target, internal_format, $($side,)+ format, data_type, $($level,)* data,
                )
            })
        }
    )+};
}

builders! {
    gluBuild1DMipmaps([width], []);
    gluBuild2DMipmaps([width, height], []);
    gluBuild3DMipmaps([width, height, depth], []);
    gluBuild1DMipmapLevels([width], [level, base, max]);
    gluBuild2DMipmapLevels([width, height], [level, base, max]);
    gluBuild3DMipmapLevels([width, height, depth], [level, base, max]);
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluScaleImage(
    format: u32,
    width_in: i32,
    height_in: i32,
    type_in: u32,
    data_in: *const u8,
    width_out: i32,
    height_out: i32,
    type_out: u32,
    data_out: *mut u8,
) -> u32 {
    guard(|| {
        let bytes_in = image_bytes(&[width_in, height_in], format, type_in, false);
        let bytes_out = image_bytes(&[width_out, height_out], format, type_out, true);
        // SAFETY: the input has the size that the program states. It is copied, because
        // programs scale an image in place.
        let input = unsafe { values(data_in, bytes_in) }.to_vec();
        let output = match data_out.is_null() {
            true => &mut [],
            // SAFETY: so has the output, and nothing else refers to it now.
            false => unsafe { std::slice::from_raw_parts_mut(data_out, bytes_out) },
        };
        fixedgl_glu::gluScaleImage(
            format, width_in, height_in, type_in, &input, width_out, height_out, type_out, output,
        )
    })
}
