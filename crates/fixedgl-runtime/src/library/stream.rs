//! What a `FILE` is: a device, with a buffer each way and two flags.

use super::errors::{EBADF, errno, noted};
use std::collections::VecDeque;
use std::fs;
use std::io::{self, BufRead, ErrorKind, Read, Seek, SeekFrom, Write};

const BUFFER_SIZE: usize = 8192;

pub(super) enum Device {
    Input,
    Output,
    Errors,
    Disk(fs::File),
}

pub(super) struct Stream {
    device: Device,
    can_read: bool,
    can_write: bool,
    /// Read from the device or put back, and not yet taken.
    unread: VecDeque<u8>,
    unwritten: Vec<u8>,
    /// Whether something is sure to flush it when the program ends.
    pub(super) may_delay_writes: bool,
    /// Whether a CR before an LF is skipped.
    pub(super) drops_returns: bool,
    pub(super) is_at_end: bool,
    pub(super) has_failed: bool,
}

impl Stream {
    pub(super) fn new(device: Device, can_read: bool, can_write: bool) -> Self {
        Self {
            device,
            can_read,
            can_write,
            unread: VecDeque::new(),
            unwritten: Vec::new(),
            may_delay_writes: false,
            drops_returns: false,
            is_at_end: false,
            has_failed: false,
        }
    }

    fn checked<T>(&mut self, result: io::Result<T>) -> Option<T> {
        self.has_failed |= result.is_err();
        noted(result)
    }

    fn refuse(&mut self) -> bool {
        self.has_failed = true;
        errno().set(EBADF);
        false
    }

    /// Says whether there is something to take.
    #[inline]
    fn fill(&mut self) -> bool {
        let has_more = !self.unread.is_empty() || (!self.is_at_end && self.read_device());
        if self.drops_returns && self.unread.front() == Some(&b'\r') {
            self.drop_return();
        }
        has_more
    }

    fn drop_return(&mut self) {
        if self.unread.len() == 1 {
            self.read_device();
            self.is_at_end = false;
        }
        if self.unread.get(1) == Some(&b'\n') {
            self.unread.pop_front();
        }
    }

    fn read_device(&mut self) -> bool {
        if !self.can_read {
            return self.refuse();
        }
        self.flush();
        let mut bytes = Vec::new();
        let result = match &mut self.device {
            Device::Disk(file) => {
                bytes.resize(BUFFER_SIZE, 0);
                file.read(&mut bytes)
            }
            _ => {
                // A prompt shows before the wait. Taking one line leaves the rest to Rust's readers.
                _ = io::stdout().flush();
                io::stdin().lock().read_until(b'\n', &mut bytes)
            }
        };
        let Some(length) = self.checked(result) else { return false };
        self.unread.extend(&bytes[..length]);
        self.is_at_end = length == 0;
        length > 0
    }

    pub(super) fn peek(&mut self) -> Option<u8> {
        self.fill().then(|| self.unread[0])
    }

    pub(super) fn take_byte(&mut self) -> Option<u8> {
        self.fill().then(|| self.unread.pop_front())?
    }

    pub(super) fn take(&mut self, limit: usize) -> Vec<u8> {
        let mut bytes = Vec::new();
        while bytes.len() < limit && self.fill() {
            let ready = self.unread.as_slices().0;
            let length = if self.drops_returns { 1 } else { ready.len().min(limit - bytes.len()) };
            bytes.extend_from_slice(&ready[..length]);
            self.unread.drain(..length);
        }
        bytes
    }

    /// At most `limit` bytes, up to and with a newline.
    pub(super) fn take_line(&mut self, limit: usize) -> Vec<u8> {
        let mut line = Vec::new();
        while line.len() < limit && line.last() != Some(&b'\n') {
            let Some(byte) = self.take_byte() else { break };
            line.push(byte);
        }
        line
    }

    pub(super) fn put_back(&mut self, byte: u8) {
        self.unread.push_front(byte);
        self.is_at_end = false;
    }

    pub(super) fn write(&mut self, bytes: &[u8]) -> bool {
        let result = match self.device {
            _ if !self.can_write => return self.refuse(),
            Device::Output => io::stdout().write_all(bytes),
            Device::Input | Device::Errors => io::stderr().write_all(bytes),
            Device::Disk(_) => {
                if !self.unread.is_empty() {
                    self.seek(SeekFrom::Current(0));
                }
                self.unwritten.extend_from_slice(bytes);
                let can_wait = self.may_delay_writes && self.unwritten.len() < BUFFER_SIZE;
                return can_wait || self.flush();
            }
        };
        self.checked(result).is_some()
    }

    pub(super) fn flush(&mut self) -> bool {
        let result = match &mut self.device {
            Device::Output => io::stdout().flush(),
            Device::Disk(file) => file.write_all(&self.unwritten),
            Device::Input | Device::Errors => Ok(()),
        };
        self.unwritten.clear();
        self.checked(result).is_some()
    }

    fn seek_device(&mut self, place: SeekFrom) -> Option<u64> {
        self.flush();
        noted(match &mut self.device {
            Device::Disk(file) => file.seek(place),
            _ => Err(ErrorKind::NotSeekable.into()),
        })
    }

    pub(super) fn position(&mut self) -> Option<u64> {
        Some(self.seek_device(SeekFrom::Current(0))?.saturating_sub(self.unread.len() as u64))
    }

    pub(super) fn seek(&mut self, place: SeekFrom) -> bool {
        let ahead = self.unread.len() as i64;
        let place = match place {
            SeekFrom::Current(step) => SeekFrom::Current(step.saturating_sub(ahead)),
            absolute => absolute,
        };
        let has_moved = self.seek_device(place).is_some();
        if has_moved {
            self.unread.clear();
            self.is_at_end = false;
        }
        has_moved
    }
}
