//! The next mipmap level, in integers. For components of up to 16 bits that gives just what the
//! filters and their floats do, several times as fast.

use super::encoding::{Encoding, Rounding, bits_of, store_bits};
use super::filter::Size;

pub(super) fn halved_size(size: Size) -> Size {
    size.map(|side| (side / 2).max(1))
}

/// Whether [`halved`] takes such an image.
pub(super) fn can_halve(encoding: &Encoding, size: Size) -> bool {
    encoding.is_narrow() && size[0] > 1 && size.iter().all(|side| side.is_power_of_two())
}

pub(super) fn halved(encoding: &Encoding, size: Size, old: &[u8], rounding: Rounding) -> Vec<u8> {
    let halve = match (encoding.element_bytes(), encoding.elements_per_pixel()) {
        (1, _) if encoding.fields_per_element > 1 => halve::<1, 1, true>,
        (2, _) if encoding.fields_per_element > 1 => halve::<2, 1, true>,
        (1, 1) => halve::<1, 1, false>,
        (1, 2) => halve::<1, 2, false>,
        (1, 3) => halve::<1, 3, false>,
        (1, _) => halve::<1, 4, false>,
        (2, 1) => halve::<2, 1, false>,
        (2, 2) => halve::<2, 2, false>,
        (2, 3) => halve::<2, 3, false>,
        (2, _) => halve::<2, 4, false>,
        _ => halve::<4, 1, true>,
    };
    halve(encoding, size, old, rounding)
}

/// An element has `BYTES` bytes, and a pixel has `ELEMENTS` elements.
fn halve<const BYTES: usize, const ELEMENTS: usize, const PACKED: bool>(
    encoding: &Encoding,
    size @ [width, height, depth]: Size,
    old: &[u8],
    rounding: Rounding,
) -> Vec<u8> {
    let [new_width, new_height, new_depth] = halved_size(size);
    let [rows, slices] = [height / new_height, depth / new_depth];
    // If there is only one row, it counts twice.
    let count = 4 * slices as u32;
    let bias = if rounding == Rounding::Nearest { count / 2 } else { 0 };
    let (old, length) = (old.as_chunks::<BYTES>().0, width * ELEMENTS);
    let mut new = vec![[0; BYTES]; new_width * new_height * new_depth * ELEMENTS];
    let (mut columns, mut sums) = (vec![0; length], vec![0; length / 2]);
    for (index, new_row) in new.chunks_exact_mut(length / 2).enumerate() {
        let first = index / new_height * slices * height + index % new_height * rows;
        let row = |slice, row| &old[(first + slice * height + row) * length..][..length];
        let above_each_other = |slice| row(slice, 0).iter().zip(row(slice, rows - 1));
        for field in encoding.fields() {
            let (shift, mask) = if PACKED { (field.shift, field.mask) } else { (0, u32::MAX) };
            // With the sign bit flipped, signed values add up as unsigned ones do.
            let sign = encoding.sign_bit(field);
            let value = |element: &[u8; BYTES]| (bits_of(*element) >> shift & mask) ^ sign;
            for (sum, (lower, upper)) in columns.iter_mut().zip(above_each_other(0)) {
                *sum = value(lower) + value(upper);
            }
            if slices > 1 {
                for (sum, (lower, upper)) in columns.iter_mut().zip(above_each_other(1)) {
                    *sum += value(lower) + value(upper);
                }
            }
            let pairs = columns.as_chunks::<ELEMENTS>().0.as_chunks::<2>().0;
            for (sum, [left, right]) in sums.as_chunks_mut::<ELEMENTS>().0.iter_mut().zip(pairs) {
                *sum = std::array::from_fn(|element| left[element] + right[element]);
            }
            for (element, sum) in new_row.iter_mut().zip(&sums) {
                let others = if PACKED { bits_of(*element) } else { 0 };
                *element = store_bits(others | ((sum + bias) >> count.ilog2() ^ sign) << shift);
            }
        }
    }
    new.into_flattened()
}
