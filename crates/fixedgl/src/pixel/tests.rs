use super::*;
use crate::args::keep::Keep;
use crate::args::pointers::{Input, Span};
use crate::constants::*;
use crate::error::Result;
use glam::Vec4;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

const COLOR_FORMATS: &[u32] = &[
    GL_RED,
    GL_GREEN,
    GL_BLUE,
    GL_ALPHA,
    GL_RGB,
    GL_BGR,
    GL_RGBA,
    GL_BGRA,
    GL_ABGR_EXT,
    GL_LUMINANCE,
    GL_LUMINANCE_ALPHA,
];

fn encodings() -> Vec<(u32, u32)> {
    let formats = COLOR_FORMATS.iter().chain(&[GL_STENCIL_INDEX, GL_DEPTH_COMPONENT]);
    let kinds =
        (GL_BYTE..=GL_BITMAP).chain(GL_UNSIGNED_BYTE_3_3_2..=GL_UNSIGNED_INT_2_10_10_10_REV);
    let pairs = formats.flat_map(|format| kinds.clone().map(|kind| (*format, kind)));
    pairs.filter(|(format, kind)| Encoding::new(*format, *kind).is_ok()).collect()
}

fn read(
    store: PixelStore,
    (format, kind): (u32, u32),
    size: [i32; 3],
    bytes: &[u8],
) -> Result<Vec<u8>> {
    let memory = &Input::new(Span::new(bytes));
    let image = ClientImage { format, kind, size, store, memory };
    let direct = image.read().map(|image| image.bytes.into_owned());
    assert_eq!(direct, image.keep()?.read().map(|image| image.bytes.into_owned()), "a list's copy");
    direct
}

/// Converts one row.
fn convert(
    from: (u32, u32),
    bytes: &[u8],
    to: (u32, u32),
    operations: Option<Operations>,
) -> Vec<u8> {
    let encoding = Encoding::new(from.0, from.1).unwrap();
    let image = Image {
        encoding,
        size: [bytes.len() * 8 / encoding.pixel_bits(), 1, 1],
        bytes: bytes.into(),
    };
    image.convert(Encoding::new(to.0, to.1).unwrap(), operations).unwrap().bytes.into_owned()
}

const RGBA8: (u32, u32) = (GL_RGBA, GL_UNSIGNED_BYTE);
const RGB8: (u32, u32) = (GL_RGB, GL_UNSIGNED_BYTE);
const BITS: (u32, u32) = (GL_COLOR_INDEX, GL_BITMAP);

#[test]
fn rows_are_padded_but_for_the_last() {
    assert_eq!(
        read(PixelStore::default(), RGB8, [1, 2, 1], &[1, 2, 3, 0, 4, 5, 6]),
        Ok(vec![1, 2, 3, 4, 5, 6])
    );
    let error = read(PixelStore::default(), RGB8, [1, 2, 1], &[0; 6]).unwrap_err();
    assert_eq!(error.reason(), "needs 7 bytes, and the slice has 6");
}

#[test]
fn skips_pick_a_box_out_of_a_larger_image() {
    let store = PixelStore {
        row_length: 4,
        image_height: 3,
        skip_pixels: 1,
        skip_rows: 1,
        skip_images: 1,
        ..PixelStore::TIGHT
    };
    let memory = Vec::from_iter(0..36);
    let picked = read(store, (GL_RED, GL_UNSIGNED_BYTE), [2, 2, 2], &memory);
    assert_eq!(picked, Ok(vec![17, 18, 21, 22, 29, 30, 33, 34]));
}

#[test]
fn bitmaps_skip_bits_in_either_order() {
    let store = PixelStore { skip_pixels: 6, ..PixelStore::TIGHT };
    assert_eq!(read(store, BITS, [4, 1, 1], &[0b10, 0b1100_0000]), Ok(vec![0b1011_0000]));
    let store = PixelStore { lsb_first: true, ..store };
    assert_eq!(read(store, BITS, [4, 1, 1], &[0b0100_0000, 0b10]), Ok(vec![0b1001_0000]));
}

#[test]
fn packed_types_place_the_first_channel_by_their_name() {
    let word = |format, kind, word: u16| convert((format, kind), &word.to_ne_bytes(), RGBA8, None);
    assert_eq!(word(GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 0xF800), [255, 0, 0, 255]);
    assert_eq!(word(GL_RGB, GL_UNSIGNED_SHORT_5_6_5_REV, 0xF800), [0, 0, 255, 255]);
    assert_eq!(word(GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4, 0x1234), [0x33, 0x22, 0x11, 0x44]);
    assert_eq!(word(GL_RGBA, GL_UNSIGNED_SHORT_1_5_5_5_REV, 0x801F), [255, 0, 0, 255]);
    assert_eq!(
        convert((GL_RGB, GL_UNSIGNED_BYTE_2_3_3_REV), &[0b0100_0111], RGB8, None),
        [255, 0, 85]
    );
}

#[test]
fn luminance_spreads_on_the_way_in_and_sums_on_the_way_out() {
    let luminance = (GL_LUMINANCE, GL_UNSIGNED_BYTE);
    assert_eq!(convert(luminance, &[7], RGBA8, None), [7, 7, 7, 255]);
    assert_eq!(convert(RGB8, &[10, 20, 30, 200, 200, 0], luminance, None), [60, 255]);
}

#[test]
fn scale_and_bias_come_before_the_maps() {
    let mut maps = Maps::default();
    maps.set(GL_PIXEL_MAP_R_TO_R, &[0.0, 0.2, 1.0]).unwrap();
    let transfer =
        Transfer { scale: Vec4::splat(0.25), bias: Vec4::splat(0.25), ..Transfer::default() };
    let through =
        |transfer| convert(RGB8, &[255, 0, 0], RGB8, Some(Operations { transfer, maps: &maps }));
    assert_eq!(through(&transfer), [128, 64, 64]);
    assert_eq!(through(&Transfer { map_color: true, ..transfer }), [51, 0, 0]);
}

#[test]
fn indices_are_shifted_offset_and_wrapped_round_their_map() {
    let mut maps = Maps::default();
    maps.set(GL_PIXEL_MAP_I_TO_G, &[0.0, 0.2, 0.4, 0.6]).unwrap();
    let transfer = Transfer { index_shift: 1, index_offset: -1, ..Transfer::default() };
    let operations = Some(Operations { transfer: &transfer, maps: &maps });
    assert_eq!(
        convert((GL_COLOR_INDEX, GL_UNSIGNED_BYTE), &[0, 3], RGB8, operations),
        [0, 153, 0, 0, 51, 0]
    );
    let stencil = (GL_STENCIL_INDEX, GL_UNSIGNED_BYTE);
    assert_eq!(
        convert((GL_STENCIL_INDEX, GL_FLOAT), &2.5_f32.to_ne_bytes(), stencil, operations),
        [4]
    );
    assert_eq!(convert(stencil, &[200], (GL_STENCIL_INDEX, GL_BYTE), None), [72]);
}

fn stores(mode: impl Strategy<Value = u32> + Clone) -> impl Strategy<Value = PixelStore> {
    (any::<[bool; 2]>(), proptest::array::uniform5(mode), 0..4).prop_map(|(flags, modes, power)| {
        let [row_length, image_height, skip_pixels, skip_rows, skip_images] = modes;
        let ([swap_bytes, lsb_first], alignment) = (flags, 1_u32 << power);
        PixelStore {
            swap_bytes,
            lsb_first,
            row_length,
            image_height,
            skip_pixels,
            skip_rows,
            skip_images,
            alignment,
        }
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(15), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn what_is_scattered_is_gathered_again(
        store in stores(prop_oneof![Just(0), 8..20_u32]),
        pair in select(encodings()),
        [height, depth] in [1..4_usize, 1..4_usize],
        noise in any::<[u8; 32]>(),
    ) {
        let (encoding, size) = (Encoding::new(pair.0, pair.1).unwrap(), [8, height, depth]);
        let tight = Vec::from_iter(noise.into_iter().cycle().take(encoding.pixel_bits() * height * depth));
        let layout = Layout::new(&store, encoding, size).unwrap();
        let mut memory = vec![0x5A; layout.length()];
        layout.scatter(&tight, &mut memory);
        let size = size.map(|length| length as i32);
        prop_assert_eq!(read(store, pair, size, &memory), Ok(tight));
        prop_assert!(read(store, pair, size, &memory[1..]).is_err());
    }

    #[test]
    fn hostile_sizes_read_nothing_that_is_not_there(
        store in stores(select(&[0, 1, 1 << 16, i32::MAX as u32][..])),
        pair in select(encodings()),
        size in proptest::array::uniform3(select(&[i32::MIN, -1, 0, 1, 3, 1 << 16, i32::MAX][..])),
    ) {
        if let Ok(bytes) = read(store, pair, size, &[0; 64]) {
            prop_assert_eq!(bytes.is_empty(), size.contains(&0));
        }
    }

    #[test]
    fn the_byte_shuffle_agrees_with_arithmetic(
        from in select(COLOR_FORMATS), to in select(COLOR_FORMATS), bytes in any::<[u8; 12]>(),
    ) {
        let (from, to, floats) = ((from, GL_UNSIGNED_BYTE), (to, GL_UNSIGNED_BYTE), (GL_RGBA, GL_FLOAT));
        let slowly = convert(floats, &convert(from, &bytes, floats, None), to, None);
        prop_assert_eq!(convert(from, &bytes, to, None), slowly);
    }

    #[test]
    fn a_change_of_type_alone_agrees_with_decoding_colours(
        from in select(COLOR_FORMATS),
        kinds in [GL_BYTE..=GL_FLOAT, GL_BYTE..=GL_FLOAT],
        bytes in proptest::collection::vec(any::<u8>(), 48),
    ) {
        let [from, to] = kinds.map(|kind| Encoding::new(from, kind).unwrap());
        let image = Image { encoding: from, size: [48 * 8 / from.pixel_bits(), 1, 1], bytes: bytes.into() };
        let to = to.with_red_for_luminance();
        if from.kind != to.kind || matches!(from.kind, GL_BYTE | GL_SHORT | GL_INT | GL_FLOAT) {
            let mut slowly = Image::zeroed(to, image.size).unwrap();
            image.convert_rows(None, &mut slowly).unwrap();
            prop_assert_eq!(image.convert(to, None).unwrap(), slowly);
        }
    }

    #[test]
    fn packed_pixels_survive_a_trip_through_floats(pair in select(encodings()), bytes in any::<[u8; 4]>()) {
        if pair.1 > GL_BITMAP {
            let floats = (GL_RGBA, GL_FLOAT);
            prop_assert_eq!(convert(floats, &convert(pair, &bytes, floats, None), pair, None), bytes);
        }
    }
}
