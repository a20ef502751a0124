//! One small picture, as files of every kind. They are written here from the formats' descriptions.

use std::io::Cursor;

use crate::{BLUE, GREEN, RED, Rgba, WHITE};

const BLACK: Rgba = [0, 0, 0, 255];
const PALETTE: [Rgba; 5] = [RED, GREEN, BLUE, WHITE, BLACK];
/// Bottom row first. A width of 3 needs padding at most depths.
const INDICES: [[u8; 3]; 2] = [[0, 0, 1], [2, 3, 4]];

pub(super) struct Sample {
    pub(super) name: &'static str,
    pub(super) file: Vec<u8>,
    pub(super) pixels: Vec<Rgba>,
}

fn colours() -> Vec<Rgba> {
    INDICES.as_flattened().iter().map(|&index| PALETTE[usize::from(index)]).collect()
}

fn with_alpha() -> Vec<Rgba> {
    (0..).zip(colours()).map(|(at, [r, g, b, _])| [r, g, b, 40 * at]).collect()
}

fn greys() -> Vec<Rgba> {
    INDICES.as_flattened().iter().map(|index| [50 * index, 50 * index, 50 * index, 255]).collect()
}

/// The rows of `pixels`, each padded to a multiple of `alignment`.
fn rows<const N: usize>(pixels: &[Rgba], alignment: usize, bytes: fn(Rgba) -> [u8; N]) -> Vec<u8> {
    let row = |row: &[Rgba]| {
        let mut row: Vec<u8> = row.iter().flat_map(|pixel| bytes(*pixel)).collect();
        row.resize(row.len().next_multiple_of(alignment), 0xee);
        row
    };
    pixels.chunks(3).flat_map(row).collect()
}

fn upside_down(pixels: &[Rgba]) -> Vec<Rgba> {
    [&pixels[3..], &pixels[..3]].concat()
}

fn bgr([r, g, b, _]: Rgba) -> [u8; 3] {
    [b, g, r]
}

fn bgra([r, g, b, a]: Rgba) -> [u8; 4] {
    [b, g, r, a]
}

fn bgr0([r, g, b, _]: Rgba) -> [u8; 4] {
    [b, g, r, 0]
}

fn five_bits(pixel: Rgba) -> [u8; 2] {
    let [r, g, b, _] = pixel.map(|value| u16::from(value >> 3));
    (r << 10 | g << 5 | b).to_le_bytes()
}

fn five_six_five(pixel: Rgba) -> [u8; 2] {
    let [r, g, b, _] = pixel.map(u16::from);
    (r >> 3 << 11 | g >> 2 << 5 | b >> 3).to_le_bytes()
}

fn words(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

/// Windows' header, cut or padded to `length`.
pub(super) fn info(length: u32, [width, height]: [i32; 2], bits: u32, compression: u32) -> Vec<u8> {
    let mut header = words(&[length, width as u32, height as u32, 1 | bits << 16, compression]);
    header.resize(length as usize, 0);
    header
}

pub(super) fn bmp(header: &[u8], table: &[u8], pixels: &[u8]) -> Vec<u8> {
    let offset = (14 + header.len() + table.len()) as u32;
    [b"BM", &words(&[offset + pixels.len() as u32, 0, offset])[..], header, table, pixels].concat()
}

fn patched(mut file: Vec<u8>, at: usize, bytes: &[u8]) -> Vec<u8> {
    file[at..][..bytes.len()].copy_from_slice(bytes);
    file
}

fn bitmaps() -> Vec<(&'static str, Vec<u8>, Vec<Rgba>)> {
    let plain = |bits, pixels: &[u8]| bmp(&info(40, [3, 2], bits, 0), &[], pixels);
    let palette = PALETTE.map(bgr0).concat();
    let mapped = |length, bits, runs, pixels: &[u8]| {
        bmp(&info(length, [3, 2], bits, runs), &palette, pixels)
    };
    let (true_colour, eight) = (rows(&colours(), 4, bgr), [0, 0, 1, 9, 2, 3, 4, 9]);
    let runs = [2, 0, 1, 1, 0, 0, 0, 3, 2, 3, 4, 0, 0, 1];
    let core = [words(&[12, 3 | 2 << 16, 1 | 8 << 16]), PALETTE.map(bgr).concat()];
    let masks = words(&[0xff00_0000, 0xff_0000, 0xff00, 0xff]);
    let v5 = patched(info(124, [3, 2], 32, 3), 40, &masks);
    let top_down = rows(&upside_down(&colours()), 4, bgr);
    let five_six_five = rows(&colours(), 4, five_six_five);
    let opaque = [
        ("24 bits", plain(24, &true_colour)),
        ("no last padding", plain(24, &true_colour[..21])),
        ("no offset", patched(plain(24, &true_colour), 10, &[0])),
        ("no planes", patched(plain(24, &true_colour), 26, &[0])),
        ("top down", bmp(&info(40, [3, -2], 24, 0), &[], &top_down)),
        ("an unused palette", mapped(40, 24, 0, &true_colour)),
        ("16 bits", plain(16, &rows(&colours(), 4, five_bits))),
        ("565", bmp(&info(40, [3, 2], 16, 3), &words(&[0xf800, 0x7e0, 0x1f]), &five_six_five)),
        ("32 bits, the last 8 unused", plain(32, &rows(&colours(), 4, bgr0))),
        ("a short palette", mapped(40, 8, 0, &eight)),
        ("too many colours", patched(mapped(40, 8, 0, &eight), 46, &[0, 0, 0, 1])),
        ("4 bits", mapped(40, 4, 0, &[0x00, 0x10, 0, 0, 0x23, 0x40, 0, 0])),
        ("runs of 8 bits", mapped(40, 8, 1, &runs)),
        ("runs of 4 bits", mapped(40, 4, 2, &[2, 0, 1, 0x10, 0, 0, 0, 3, 0x23, 0x40, 0, 1])),
        ("OS/2 1", bmp(&core[0], &core[1], &eight)),
        ("OS/2 2", mapped(64, 8, 1, &runs)),
        ("OS/2 2, short", mapped(16, 8, 0, &eight)),
    ];
    let mut all = Vec::from_iter(opaque.map(|(name, file)| (name, file, colours())));
    all.extend([
        (
            "1 bit",
            mapped(40, 1, 0, &[0x20, 0, 0, 0, 0xc0, 0, 0, 0]),
            vec![RED, RED, GREEN, GREEN, GREEN, RED],
        ),
        ("32 bits", plain(32, &rows(&with_alpha(), 4, bgra)), with_alpha()),
        (
            "version 5",
            bmp(&v5, &[], &rows(&with_alpha(), 4, |[r, g, b, a]| [a, b, g, r])),
            with_alpha(),
        ),
    ]);
    all
}

pub(super) fn tga(kind: u8, size: [u16; 2], [bits, descriptor]: [u8; 2], data: &[u8]) -> Vec<u8> {
    let map = if kind & 7 == 1 { [1, kind, 0, 0, 5, 0, 24] } else { [0, kind, 0, 0, 0, 0, 0] };
    let size = size.map(u16::to_le_bytes).concat();
    [&[2], &map[..], &[0; 4], &size, &[bits, descriptor], b"id", data].concat()
}

fn targas() -> Vec<(&'static str, Vec<u8>, Vec<Rgba>)> {
    let file = |kind, depth, data: &[u8]| tga(kind, [3, 2], depth, data);
    let (palette, true_colour) = (PALETTE.map(bgr).concat(), rows(&colours(), 1, bgr));
    let runs = [&[0x81], &true_colour[..3], &[3], &true_colour[6..]].concat();
    vec![
        ("TGA", file(2, [24, 0], &true_colour), colours()),
        ("TGA, wrong alpha bits", file(2, [24, 8], &true_colour), colours()),
        ("TGA, top down", file(2, [24, 0x20], &rows(&upside_down(&colours()), 1, bgr)), colours()),
        ("TGA, a run across rows", file(10, [24, 0], &runs), colours()),
        ("TGA, 16 bits", file(2, [16, 1], &rows(&colours(), 1, five_bits)), colours()),
        ("TGA, unused alpha", file(2, [32, 0], &rows(&colours(), 1, bgr0)), colours()),
        ("TGA, alpha", file(2, [32, 0], &rows(&with_alpha(), 1, bgra)), with_alpha()),
        ("TGA, mapped", file(1, [8, 0], &[&palette, INDICES.as_flattened()].concat()), colours()),
        (
            "TGA, mapped runs",
            file(9, [8, 8], &[&palette[..], &[0x81, 0, 3, 1, 2, 3, 4]].concat()),
            colours(),
        ),
        ("TGA, grey", file(3, [8, 0], &rows(&greys(), 1, |it| [it[0]])), greys()),
        ("TGA, grey called colour", file(2, [8, 0], &rows(&greys(), 1, |it| [it[0]])), greys()),
    ]
}

pub(super) fn sgi(pixels: &[Rgba], channels: usize, has_runs: bool, length: usize) -> Vec<u8> {
    let mut file =
        vec![1, 0xda, has_runs.into(), length as u8, 0, 3, 0, 3, 0, 2, 0, channels as u8];
    file.resize(512, 0);
    let count = |count: u8| [0, count][2 - length..].to_vec();
    let rows = (0..channels).flat_map(|channel| {
        pixels.chunks(3).map(move |row| {
            let [a, b, c] = [0, 1, 2].map(|x| vec![row[x][channel]; length]);
            match has_runs {
                true if a == b => [count(2), a, count(0x81), c, count(0)].concat(),
                true => [count(0x83), a, b, c, count(0)].concat(),
                false => [a, b, c].concat(),
            }
        })
    });
    let rows = Vec::from_iter(rows);
    if has_runs {
        let start = |index| 512 + 8 * rows.len() + rows[..index].concat().len();
        let table = (0..rows.len()).map(start).chain(rows.iter().map(Vec::len));
        file.extend(table.flat_map(|number| (number as u32).to_be_bytes()));
    }
    [file, rows.concat()].concat()
}

pub(super) fn encoded(
    image: impl Into<image::DynamicImage>,
    format: image::ImageFormat,
) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub(super) fn all() -> Vec<Sample> {
    let top_first = |pixels: &[Rgba]| {
        let image = image::RgbaImage::from_raw(3, 2, upside_down(pixels).concat());
        image::DynamicImage::from(image.unwrap())
    };
    let png = |image: image::DynamicImage| encoded(image, image::ImageFormat::Png);
    let from_a_pc =
        patched(sgi(&colours(), 3, false, 1), 0, &[0xda, 1, 1, 0, 3, 0, 3, 0, 2, 0, 3, 0]);
    let mut low_bytes = patched(sgi(&greys(), 1, false, 2), 19, &[255]);
    low_bytes[512..].iter_mut().step_by(2).for_each(|high| *high = 0);
    let others = vec![
        ("SGI", sgi(&colours(), 3, false, 1), colours()),
        ("SGI, little-endian", from_a_pc, colours()),
        ("SGI, runs", sgi(&with_alpha(), 4, true, 1), with_alpha()),
        ("SGI, 16 bits", sgi(&with_alpha(), 4, false, 2), with_alpha()),
        ("SGI, 16 bits said to be 8", patched(sgi(&colours(), 3, false, 2), 19, &[255]), colours()),
        ("SGI, grey of 8 bits in 16", low_bytes, greys()),
        ("SGI, grey runs of 16 bits", sgi(&greys(), 1, true, 2), greys()),
        ("PNG", png(top_first(&with_alpha())), with_alpha()),
        ("PNG, 16 bits", png(top_first(&colours()).to_rgb16().into()), colours()),
        ("PNG, grey", png(top_first(&greys()).to_luma8().into()), greys()),
    ];
    let all = [bitmaps(), targas(), others].concat().into_iter();
    all.map(|(name, file, pixels)| Sample { name, file, pixels }).collect()
}
