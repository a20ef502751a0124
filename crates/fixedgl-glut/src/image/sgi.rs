//! SGI's format: `.rgb`, `.rgba`, `.bw`, `.la` and `.sgi`. No well-kept crate reads it.
//!
//! After a header come the channels, each as its rows from the bottom. With run lengths, a table
//! first gives the place of each row.

use super::error::ImageError;
use super::raster::{Raster, check_size};

const HEADER: usize = 512;
/// In a run's count, the flag that its samples are given one by one.
const LITERAL: u32 = 0x80;

/// SGI's library, built on a PC, wrote its numbers in that machine's order.
#[derive(Clone, Copy)]
struct Numbers<'a> {
    file: &'a [u8],
    is_little_endian: bool,
}

impl Numbers<'_> {
    fn get(self, at: usize, length: usize) -> Result<u32, ImageError> {
        let bytes = self.file.get(at..).and_then(|rest| rest.get(..length));
        let bytes = bytes.ok_or_else(ImageError::cut_off)?.iter();
        let shift_in = |number, byte: &u8| number << 8 | u32::from(*byte);
        Ok(if self.is_little_endian {
            bytes.rev().fold(0, shift_in)
        } else {
            bytes.fold(0, shift_in)
        })
    }

    /// Fills `row` from the runs at `at`, whose counts and samples are each `length` bytes.
    fn unpack(self, mut at: usize, length: usize, mut row: &mut [u32]) -> Result<(), ImageError> {
        let mut next = || self.get(at, length).inspect(|_| at += length);
        while !row.is_empty() {
            let code = next()?;
            let count = (code & (LITERAL - 1)) as usize;
            let parts = row.split_at_mut_checked(count).filter(|_| count > 0);
            let (run, rest) =
                parts.ok_or_else(|| ImageError::damaged("a row's runs do not add up"))?;
            if code & LITERAL == 0 {
                run.fill(next()?);
            } else {
                run.iter_mut().try_for_each(|sample| next().map(|value| *sample = value))?;
            }
            row = rest;
        }
        Ok(())
    }
}

pub(super) fn decode(file: &[u8]) -> Result<Raster, ImageError> {
    let numbers = Numbers { file, is_little_endian: file.starts_with(&[0xda]) };
    let size = [numbers.get(6, 2)?, numbers.get(8, 2)?];
    check_size(size)?;
    let [width, height] = size.map(|side| side as usize);
    let channels = numbers.get(10, 2)?.clamp(1, 4) as usize;
    // That library keeps these two in one 16-bit number.
    let (has_runs, length) = match numbers.get(2, 2)? {
        kind @ (0x1 | 0x2 | 0x101 | 0x102) => (kind > 0xff, kind as usize & 0xff),
        kind => return Err(ImageError::damaged(format_args!("an SGI file of type {kind:#x}"))),
    };
    if matches!(numbers.get(104, 4)?, 1..=3) {
        return Err(ImageError::unsupported(
            "an SGI file that is dithered, or holds colour indices",
        ));
    }
    let row_bytes = if has_runs { 8 } else { width * length };
    if file.len() < HEADER + channels * height * row_bytes {
        return Err(ImageError::cut_off());
    }

    let (mut samples, mut row) = (vec![0_u16; width * height * channels], vec![0; width]);
    for index in 0..channels * height {
        if has_runs {
            numbers.unpack(numbers.get(HEADER + 4 * index, 4)? as usize, length, &mut row)?;
        } else {
            for (x, sample) in row.iter_mut().enumerate() {
                *sample = numbers.get(HEADER + index * row_bytes + x * length, length)?;
            }
        }
        let first = (index % height) * width * channels + index / height;
        for (sample, &value) in samples[first..].iter_mut().step_by(channels).zip(&row) {
            *sample = value as u16;
        }
    }
    // Some tools put 8-bit values in 16-bit samples. Others only say so, by the greatest value.
    let is_narrow = length == 1
        || matches!(numbers.get(16, 4)?, 1..=255) && samples.iter().all(|sample| *sample <= 255);
    let samples =
        samples.iter().map(|sample| sample.to_be_bytes()[usize::from(is_narrow)]).collect();
    Ok(Raster { size, channels, samples, is_top_down: false })
}
