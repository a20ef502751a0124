//! Bitmaps in memory, of 24 or 32 bits a pixel, and the files that they come from.

use fixedgl::args::Integer;
use fixedgl_glut::image::Image;
use fixedgl_runtime::{Buffer, Plain, Ptr, Source, Text, Void, malloc, memcpy, reinterpret, text};

use super::declared::*;
use super::objects::{Object, selected_bitmap};
use super::process::LoadIcon;
use crate::Out;
use crate::arguments::{int, uint};
use crate::refusal::refuse;

/// A `BITMAPINFOHEADER` as words: its size, width, height, planes with bits, and more.
type Header = [i32; 10];

const WIDEST: i32 = 16384;

#[derive(Clone, Copy)]
struct Layout {
    width: i32,
    /// It is negative if the top row comes first.
    height: i32,
    bits: u16,
}

impl Layout {
    fn of_header(call: &str, [_, width, height, planes_and_bits, ..]: Header) -> Option<Self> {
        let bits = (planes_and_bits >> 16) as u16;
        let is_known = matches!(bits, 24 | 32)
            && (1..=WIDEST).contains(&width)
            && (1..=WIDEST).contains(&height.saturating_abs());
        if !is_known {
            refuse(
                call,
                &format!("a bitmap has 24 or 32 bits a pixel, and at most {WIDEST} a side"),
            );
        }
        is_known.then_some(Self { width, height, bits })
    }

    fn of(bitmap: &BITMAP) -> Self {
        Self { width: bitmap.bmWidth, height: bitmap.bmHeight, bits: bitmap.bmBitsPixel }
    }

    fn row_bytes(self) -> usize {
        (self.width as usize * usize::from(self.bits / 8)).next_multiple_of(4)
    }

    /// Where a pixel starts. Its `y` counts from the bottom.
    fn offset(self, [x, y]: [i32; 2]) -> usize {
        let row = if self.height < 0 { -self.height - 1 - y } else { y };
        row as usize * self.row_bytes() + x as usize * usize::from(self.bits / 8)
    }

    fn places(self) -> impl Iterator<Item = [i32; 2]> {
        (0..self.height.abs()).flat_map(move |y| (0..self.width).map(move |x| [x, y]))
    }

    /// The bytes of a bitmap whose pixels `colour` gives, as blue, green, red and alpha.
    fn filled(self, colour: impl Fn([i32; 2]) -> [u8; 4]) -> Vec<u8> {
        let (mut bytes, size) = (
            vec![0; self.row_bytes() * self.height.unsigned_abs() as usize],
            self.bits as usize / 8,
        );
        for place in self.places() {
            bytes[self.offset(place)..][..size].copy_from_slice(&colour(place)[..size]);
        }
        bytes
    }

    fn add(self, colour: impl Fn([i32; 2]) -> [u8; 4]) -> (HGDIOBJ, Ptr<Void>) {
        let bytes = self.filled(colour);
        let bmBits = malloc(bytes.len());
        memcpy(bmBits, &bytes, bytes.len());
        let bitmap = BITMAP {
            bmType: 0,
            bmWidth: self.width,
            bmHeight: self.height,
            bmWidthBytes: self.row_bytes() as i32,
            bmPlanes: 1,
            bmBitsPixel: self.bits,
            bmBits,
        };
        (Object::Bitmap(bitmap).add(), bmBits)
    }
}

fn find_bitmap(handle: HBITMAP) -> Option<BITMAP> {
    match Object::find(handle.cast())? {
        Object::Bitmap(bitmap) if !bitmap.bmBits.is_null() => Some(bitmap),
        _ => None,
    }
}

/// The colour of a pixel, which is black outside the bitmap.
fn colour_at(bitmap: &BITMAP, [x, y]: [i32; 2]) -> [u8; 4] {
    if !(0..bitmap.bmWidth).contains(&x) || !(0..bitmap.bmHeight.abs()).contains(&y) {
        return [0; 4];
    }
    let pixel = bitmap.bmBits.at(Layout::of(bitmap).offset([x, y]));
    if bitmap.bmBitsPixel == 32 {
        pixel.cast().get()
    } else {
        reinterpret(pixel.cast::<[u8; 3]>().get())
    }
}

#[track_caller]
fn load(call: &str, name: impl Text) -> HGDIOBJ {
    let loaded = Image::load(text(name)).inspect_err(|error| refuse(call, &error.to_string()));
    let Ok(image) = loaded else { return Ptr::NULL };
    let (width, height) = (image.width() as i32, image.height() as i32);
    let colour = |[x, y]: [i32; 2]| {
        let [red, green, blue, alpha] = image.rgba().as_chunks().0[(y * width + x) as usize];
        [blue, green, red, alpha]
    };
    Layout { width, height, bits: if image.has_alpha() { 32 } else { 24 } }.add(colour).0
}

/// Loads a bitmap from a file, at its own size. `GetObject` gives its pixels, which are blue, green
/// and red, and alpha if the file has that. Rows go from the bottom up, and are padded to 4 bytes.
#[track_caller]
pub fn LoadImage(
    module: HINSTANCE,
    name: Ptr<u8>,
    kind: impl Integer,
    _width: impl Integer,
    _height: impl Integer,
    flags: impl Integer,
) -> HANDLE {
    match (uint(kind), uint(flags) & LR_LOADFROMFILE) {
        (IMAGE_BITMAP, 0) => {
            refuse("LoadImage", "a port has no resources: name a file, with LR_LOADFROMFILE");
            Ptr::NULL
        }
        (IMAGE_BITMAP, _) => load("LoadImage", name),
        _ => LoadIcon(module, 0).cast(),
    }
}

/// Makes a black bitmap as a `BITMAPINFO` describes it, and gives the address of its pixels.
#[track_caller]
pub fn CreateDIBSection(
    _device: HDC,
    format: impl Source,
    _usage: impl Integer,
    mut pixels: impl Out<Ptr<Void>>,
    _section: Ptr<impl Sized>,
    _offset: impl Integer,
) -> HBITMAP {
    let layout =
        Layout::of_header("CreateDIBSection", Header::load(&format.copy_out(0, Header::SIZE)));
    let (bitmap, address) = layout.map(|layout| layout.add(|_| [0; 4])).unwrap_or_default();
    pixels.put(address);
    bitmap.cast()
}

/// Copies rows of a bitmap in the form that a `BITMAPINFO` describes, and returns how many. If that
/// has no bits a pixel, it is filled in instead.
#[track_caller]
pub fn GetDIBits(
    _device: HDC,
    bitmap: HBITMAP,
    first: impl Integer,
    count: impl Integer,
    mut pixels: impl Buffer,
    format: impl Buffer,
    _usage: impl Integer,
) -> i32 {
    let Some(bitmap) = find_bitmap(bitmap) else { return 0 };
    let (mut header, rows) =
        (Header::load(&format.copy_out(0, Header::SIZE)), bitmap.bmHeight.abs());
    if header[3] >> 16 == 0 {
        header[1..5].copy_from_slice(&[
            bitmap.bmWidth,
            rows,
            1 | i32::from(bitmap.bmBitsPixel) << 16,
            0,
        ]);
    }
    let Some(layout) = Layout::of_header("GetDIBits", header) else { return 0 };
    header[5] = layout.row_bytes() as i32 * layout.height.abs();
    memcpy(format, &header, Header::SIZE);
    let first = int(first).clamp(0, rows);
    let count = int(count).clamp(0, rows - first);
    if !pixels.is_null_pointer() {
        let part = Layout { height: count * layout.height.signum(), ..layout };
        pixels.copy_in(0, &part.filled(|[x, y]| colour_at(&bitmap, [x, first + y])));
    }
    if pixels.is_null_pointer() { rows } else { count }
}

/// The bitmap of an `IPicture`, from any image file, or `NULL`. Windows has no such function.
#[track_caller]
pub fn load_picture(name: impl Text) -> HBITMAP {
    load("OleLoadPicturePath", name).cast()
}

/// An `IPicture`'s width, or with `axis` 1 its height, in hundredths of a millimetre.
pub fn picture_extent(picture: HBITMAP, axis: impl Integer) -> i32 {
    let size = find_bitmap(picture).map_or([0; 2], |it| [it.bmWidth, it.bmHeight]);
    super::process::MulDiv(size[usize::from(int(axis) == 1)], 2540, 96)
}

/// Stretches the whole of an `IPicture` over an area of the bitmap that is selected into `device`.
/// The area's top is `top` rows down, and a negative `height` turns the picture over.
pub fn render_picture(
    picture: HBITMAP,
    device: HDC,
    left: impl Integer,
    top: impl Integer,
    width: impl Integer,
    height: impl Integer,
) -> bool {
    let Some((from, to)) = find_bitmap(picture).zip(find_bitmap(selected_bitmap(device))) else {
        return false;
    };
    let part = |place: i32, start: i32, length: i32| {
        (f64::from(place) + 0.5 - f64::from(start)) / f64::from(length)
    };
    let bytes = Layout::of(&to).filled(|[x, y]| {
        let across = part(x, int(left), int(width));
        let down = part(to.bmHeight.abs() - 1 - y, int(top), int(height));
        if !(0.0..1.0).contains(&across) || !(0.0..1.0).contains(&down) {
            return colour_at(&to, [x, y]);
        }
        let [column, row] = [across * f64::from(from.bmWidth), down * f64::from(from.bmHeight)];
        colour_at(&from, [column as i32, from.bmHeight - 1 - row as i32])
    });
    memcpy(to.bmBits, &bytes, bytes.len());
    true
}
