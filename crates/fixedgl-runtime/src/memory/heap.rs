//! The blocks of bytes behind every pointer, and the check of each access.
//!
//! An address is `(name << 32) + offset`, with a signed offset, so that pointer arithmetic and
//! comparison are those of integers. A block's name is the number of its slot and a generation,
//! which changes each time the slot is used again. Small integers fall in slots that are never used.
//!
//! The accessors are inlined only into optimised programs. An unoptimised one does better to call
//! the optimised copy in this crate.

use crate::lasting::lasting;
use std::cell::{Ref, RefMut};
use std::collections::VecDeque;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

const SLOT_BITS: u32 = 24;
const SLOT_LIMIT: usize = 1 << SLOT_BITS;
/// Threads claim this many slots at a time, and never share one. As many freed slots are queued
/// before reuse, so a name comes back only after some 260,000 other blocks.
const BATCH: usize = 1024;
/// A freed block up to this size keeps its allocation for the next block in the slot.
const KEPT_CAPACITY: usize = 256;
const LARGEST_BLOCK: usize = i32::MAX as usize;

/// What a block is, which decides who may free it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Kind {
    /// The slot is another thread's, or has had no block yet.
    #[default]
    Unused,
    Allocated,
    Local,
    Static,
    Freed,
    OutOfScope,
}

#[derive(Default)]
struct Slot {
    /// Empty once freed, so that the check of bounds covers that too.
    bytes: Vec<u8>,
    name: u32,
    kind: Kind,
}

#[derive(Default)]
struct Heap {
    slots: Vec<Slot>,
    vacant: VecDeque<u32>,
}

lasting! {
    #[inline]
    fn heap() -> Heap = Heap::default();
}

#[inline]
fn split(address: u64) -> (u32, i32) {
    ((address.wrapping_add(1 << 31) >> 32) as u32, address as i32)
}

#[inline]
fn slot_number(name: u32) -> usize {
    name as usize % SLOT_LIMIT
}

/// Whether this is null, or another integer cast to a pointer.
pub(crate) fn is_integer(address: u64) -> bool {
    slot_number(split(address).0) < BATCH
}

/// The block's name and the offset in it, for messages.
pub(crate) fn describe(address: u64) -> String {
    match split(address) {
        _ if address == 0 => "NULL".into(),
        _ if is_integer(address) => format!("{address:#x}"),
        (name, offset) => format!("block {name:#x} {offset:+}"),
    }
}

impl Heap {
    #[inline]
    fn bytes(&self, name: u32) -> Option<&[u8]> {
        self.slots.get(slot_number(name)).filter(|slot| slot.name == name).map(|it| &*it.bytes)
    }

    #[inline]
    fn bytes_mut(&mut self, name: u32) -> Option<&mut [u8]> {
        let slot = self.slots.get_mut(slot_number(name))?;
        (slot.name == name).then_some(&mut slot.bytes)
    }

    fn is_alive(&self, name: u32) -> bool {
        self.slots.get(slot_number(name)).is_some_and(|slot| {
            slot.name == name && matches!(slot.kind, Kind::Allocated | Kind::Local | Kind::Static)
        })
    }

    fn claim_slots(&mut self) {
        static CLAIMED: AtomicUsize = AtomicUsize::new(BATCH);
        let next = |claimed| (claimed < SLOT_LIMIT).then_some(claimed + BATCH);
        if let Ok(first) = CLAIMED.fetch_update(Ordering::Relaxed, Ordering::Relaxed, next) {
            self.slots.resize_with(first + BATCH, Slot::default);
            self.vacant.extend(first as u32..(first + BATCH) as u32);
        }
    }

    /// What `address` points to, as the end of a sentence.
    #[cold]
    fn explain(&self, address: u64) -> String {
        let (name, offset) = split(address);
        if is_integer(address) {
            return match address {
                0 => "a null pointer".into(),
                _ => format!("a null pointer plus {}", address as i64),
            };
        }
        let Some(slot) = self.slots.get(slot_number(name)).filter(|it| it.kind != Kind::Unused)
        else {
            return "a pointer that is another thread's, or was never valid".into();
        };
        let block = match slot.kind {
            _ if slot.name != name => return "memory that was freed, or went out of scope".into(),
            Kind::Freed | Kind::Unused => return "memory that was freed".into(),
            Kind::OutOfScope => return "a local variable that went out of scope".into(),
            Kind::Allocated => "an allocated block",
            Kind::Local => "a local variable",
            Kind::Static => "a static variable",
        };
        format!("offset {offset} of {block} of {} bytes", slot.bytes.len())
    }
}

/// Panics at the caller's line: "cannot `action` memory that was freed".
#[cold]
#[track_caller]
pub(crate) fn refuse(action: std::fmt::Arguments, address: u64) -> ! {
    let place = heap().borrow().explain(address);
    panic!("cannot {action} {place}")
}

#[cold]
#[inline(never)]
#[track_caller]
fn refuse_access(verb: &str, length: usize, address: u64) -> ! {
    let plural = if length == 1 { "" } else { "s" };
    refuse(format_args!("{verb} {length} byte{plural} at"), address)
}

/// A negative offset becomes one past any block's end.
#[inline]
fn span(offset: i32, length: usize) -> Range<usize> {
    let start = offset as u32 as usize;
    start..start.wrapping_add(length)
}

#[inline]
pub(crate) fn try_read(address: u64, length: usize) -> Option<Ref<'static, [u8]>> {
    let (name, offset) = split(address);
    Ref::filter_map(heap().borrow(), |heap| heap.bytes(name)?.get(span(offset, length))).ok()
}

#[inline]
pub(crate) fn try_write(address: u64, length: usize) -> Option<RefMut<'static, [u8]>> {
    let (name, offset) = split(address);
    let heap = heap().borrow_mut();
    RefMut::filter_map(heap, |heap| heap.bytes_mut(name)?.get_mut(span(offset, length))).ok()
}

/// Nothing may write to the heap, allocate or free until the result is dropped.
#[cfg_attr(not(debug_assertions), inline)]
#[track_caller]
pub(crate) fn read(address: u64, length: usize) -> Ref<'static, [u8]> {
    match try_read(address, length) {
        Some(bytes) => bytes,
        None => refuse_access("read", length, address),
    }
}

/// Nothing may use the heap until the result is dropped.
#[cfg_attr(not(debug_assertions), inline)]
#[track_caller]
pub(crate) fn write(address: u64, length: usize) -> RefMut<'static, [u8]> {
    match try_write(address, length) {
        Some(bytes) => bytes,
        None => refuse_access("write", length, address),
    }
}

pub(crate) fn try_rest(address: u64) -> Option<Ref<'static, [u8]>> {
    let (name, offset) = split(address);
    Ref::filter_map(heap().borrow(), |heap| {
        heap.bytes(name).filter(|_| heap.is_alive(name))?.get(usize::try_from(offset).ok()?..)
    })
    .ok()
}

/// The bytes from `address` to the end of its block.
#[track_caller]
pub(crate) fn rest(address: u64) -> Ref<'static, [u8]> {
    match try_rest(address) {
        Some(bytes) => bytes,
        None => refuse(format_args!("read from"), address),
    }
}

/// The address of a new block of zeros, if there is room.
pub(crate) fn try_allocate(length: usize, kind: Kind) -> Option<u64> {
    if length > LARGEST_BLOCK {
        return None;
    }
    let heap = &mut *heap().borrow_mut();
    if heap.vacant.len() < BATCH {
        heap.claim_slots();
    }
    let name = *heap.vacant.front()?;
    let slot = &mut heap.slots[slot_number(name)];
    if length <= KEPT_CAPACITY {
        slot.bytes.resize(length, 0);
    } else {
        slot.bytes = bytemuck::try_zeroed_vec(length).ok()?;
    }
    (slot.name, slot.kind) = (name, kind);
    heap.vacant.pop_front();
    Some(u64::from(name) << 32)
}

#[track_caller]
pub(crate) fn allocate(length: usize, kind: Kind) -> u64 {
    match try_allocate(length, kind) {
        Some(address) => address,
        None => panic!("there is no memory for {length} bytes"),
    }
}

/// Panics unless `address` is the start of a living block of that kind.
#[track_caller]
fn check_owner(verb: &str, address: u64, kind: Kind) -> usize {
    let (name, offset) = split(address);
    let is_owned = |slot: &Slot| slot.name == name && slot.kind == kind && offset == 0;
    if !heap().borrow().slots.get(slot_number(name)).is_some_and(is_owned) {
        refuse(format_args!("{verb}"), address);
    }
    slot_number(name)
}

#[track_caller]
pub(crate) fn release(address: u64, kind: Kind) {
    let number = check_owner("free", address, kind);
    let heap = &mut *heap().borrow_mut();
    let slot = &mut heap.slots[number];
    slot.kind = if kind == Kind::Local { Kind::OutOfScope } else { Kind::Freed };
    slot.bytes.clear();
    if slot.bytes.capacity() > KEPT_CAPACITY {
        slot.bytes = Vec::new();
    }
    heap.vacant.push_back(slot.name.wrapping_add(1 << SLOT_BITS));
}

/// Changes the length of an allocated block where it is, and says whether there was room.
#[track_caller]
pub(crate) fn resize(address: u64, length: usize) -> bool {
    let number = check_owner("reallocate", address, Kind::Allocated);
    let bytes = &mut heap().borrow_mut().slots[number].bytes;
    let has_room =
        length <= LARGEST_BLOCK && bytes.try_reserve(length.saturating_sub(bytes.len())).is_ok();
    if has_room {
        bytes.resize(length, 0);
    }
    has_room
}
