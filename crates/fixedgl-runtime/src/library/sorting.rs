//! `qsort` and `bsearch`.

use crate::arguments::bytes::{ReadBytes, WriteBytes};
use crate::integer::size;
use crate::memory::{Ptr, Void};
use fixedgl::args::Integer;

/// Sorts a slice as glibc's `qsort` does, by merging, so that equal items keep their order.
/// A comparison that contradicts itself gives some order, and no panic.
pub fn sort<T: Copy>(items: &mut [T], mut compare: impl FnMut(&T, &T) -> i32) {
    merge_sort(items, &mut Vec::with_capacity(items.len() / 2), &mut compare);
}

fn merge_sort<T: Copy>(
    items: &mut [T],
    left_half: &mut Vec<T>,
    compare: &mut impl FnMut(&T, &T) -> i32,
) {
    if items.len() < 2 {
        return;
    }
    let middle = items.len() / 2;
    merge_sort(&mut items[..middle], left_half, compare);
    merge_sort(&mut items[middle..], left_half, compare);
    left_half.clear();
    left_half.extend_from_slice(&items[..middle]);
    let (mut left, mut right) = (0, middle);
    while left < middle {
        let next = left + right - middle;
        if right == items.len() || compare(&left_half[left], &items[right]) <= 0 {
            items[next] = left_half[left];
            left += 1;
        } else {
            items[next] = items[right];
            right += 1;
        }
    }
}

/// Sorts `count` elements in C's memory, in the order that [`sort`] gives.
#[track_caller]
pub fn qsort<T>(
    mut base: Ptr<T>,
    count: impl Integer,
    element_size: impl Integer,
    mut compare: impl FnMut(Ptr<Void>, Ptr<Void>) -> i32,
) {
    let element_size = size(element_size);
    let length = size(count).saturating_mul(element_size);
    base.check_room(length);
    let mut starts: Vec<usize> = (0..length).step_by(element_size.max(1)).collect();
    sort(&mut starts, |&a, &b| compare(base.plus_bytes(a).cast(), base.plus_bytes(b).cast()));
    let unsorted = base.copy_out(0, length);
    let sorted: Vec<_> = starts.iter().map(|&start| &unsorted[start..][..element_size]).collect();
    base.copy_in(0, &sorted.concat());
}

/// An element of a sorted array for which `compare(key, element)` is 0, or null.
pub fn bsearch<K, T>(
    key: Ptr<K>,
    base: Ptr<T>,
    count: impl Integer,
    element_size: impl Integer,
    mut compare: impl FnMut(Ptr<Void>, Ptr<Void>) -> i32,
) -> Ptr<Void> {
    let (mut low, mut high) = (0, size(count));
    while low < high {
        let middle = low.midpoint(high);
        let element = base.plus_bytes(middle.wrapping_mul(size(element_size))).cast();
        match compare(key.cast(), element) {
            0 => return element,
            ..0 => high = middle,
            1.. => low = middle + 1,
        }
    }
    Ptr::NULL
}
