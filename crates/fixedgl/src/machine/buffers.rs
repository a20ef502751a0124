//! Buffer objects.

use super::Machine;
use crate::args::pointers::{Input, Output};
use crate::args::{AlignedBytes, SharedBytes};
use crate::constants::*;
use crate::error::{Error, Result, not_negative, one_of};
use crate::limits::BUFFER_BYTES;
use crate::modes::{BufferAccess, BufferUsage, Mode};
use crate::names::Name;
use crate::objects::buffer::{Buffer, DeviceCopy};
use crate::state::value::{Value, boolean, enumerant, integer};
use std::ops::Range;
use std::sync::Arc;

impl Machine {
    pub(crate) fn generate_buffers(&mut self, count: i32, names: &Output<u32>) -> Result {
        self.shared.objects().buffers.generate(count, names)
    }

    pub(crate) fn delete_buffers(&mut self, names: &[u32]) -> Result {
        for buffer in names.iter().filter_map(|name| self.shared.objects().buffers.remove(*name)) {
            self.state.arrays.unbind(|bound| Arc::ptr_eq(bound, &buffer));
        }
        Ok(())
    }

    /// The client attribute stack may bring back a binding of a buffer that has since been deleted.
    pub(super) fn unbind_deleted_buffers(&mut self) {
        let objects = self.shared.objects();
        let arrays = &mut self.state.arrays;
        for binding in [&mut arrays.array_buffer, &mut arrays.element_buffer] {
            binding.take_if(|bound| {
                objects.buffers.get(bound.name).is_none_or(|live| !Arc::ptr_eq(live, bound))
            });
        }
    }

    pub(crate) fn is_buffer(&self, name: u32) -> Result<bool> {
        Ok(self.shared.objects().buffers.get(name).is_some())
    }

    fn binding(&mut self, target: u32) -> Result<&mut Option<Arc<Buffer>>> {
        Ok(match one_of(target, &[GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER])? {
            GL_ARRAY_BUFFER => &mut self.state.arrays.array_buffer,
            _ => &mut self.state.arrays.element_buffer,
        })
    }

    fn bound(&mut self, target: u32) -> Result<&Buffer> {
        self.binding(target)?
            .as_deref()
            .ok_or_else(|| Error::operation(format_args!("no buffer is bound to {}", Name(target))))
    }

    pub(crate) fn bind_buffer(&mut self, target: u32, name: u32) -> Result {
        self.binding(target)?;
        let named =
            || self.shared.objects().buffers.get_or_insert(name, || Buffer::new(name).into());
        let buffer = (name != 0).then(named).transpose()?;
        *self.binding(target)? = buffer;
        Ok(())
    }

    pub(crate) fn set_buffer_data(
        &mut self,
        target: u32,
        size: isize,
        data: &Input<u8>,
        usage: u32,
    ) -> Result {
        let buffer = self.bound(target)?;
        let size = not_negative("the size", size)?;
        let usage = BufferUsage::find(usage)
            .ok_or_else(|| Error::enumerant(usage, "a usage, such as GL_STATIC_DRAW"))?;
        if size > BUFFER_BYTES {
            return Err(Error::memory(format_args!("a buffer may have {BUFFER_BYTES} bytes")));
        }
        let bytes = data.take(if data.is_null() { 0 } else { size })?;
        let mut store = AlignedBytes::zeroed(size)?;
        store[..bytes.len()].copy_from_slice(bytes);
        *buffer.store.write()? = store;
        let mut status = buffer.status();
        (status.size, status.usage, status.access, status.mapping) =
            (size, usage, BufferAccess::ReadWrite, None);
        status.note_change();
        if usage == BufferUsage::StaticDraw {
            status.copy = DeviceCopy::After(0);
        }
        Ok(())
    }

    fn part_of_buffer(
        &mut self,
        target: u32,
        offset: isize,
        size: isize,
    ) -> Result<(&Buffer, Range<usize>)> {
        let buffer = self.bound(target)?;
        let start = not_negative("the offset", offset)?;
        let (end, available) = (start + not_negative("the size", size)?, buffer.status().size);
        if end > available {
            return Err(Error::value(format_args!(
                "needs {end} bytes, and the buffer has {available}"
            )));
        }
        Ok((buffer.unmapped()?, start..end))
    }

    pub(crate) fn write_buffer(
        &mut self,
        target: u32,
        offset: isize,
        size: isize,
        data: &Input<u8>,
    ) -> Result {
        let (buffer, range) = self.part_of_buffer(target, offset, size)?;
        let bytes = data.take(range.len())?;
        buffer.store.write()?[range].copy_from_slice(bytes);
        buffer.status().note_change();
        Ok(())
    }

    pub(crate) fn read_buffer(
        &mut self,
        target: u32,
        offset: isize,
        size: isize,
        data: &Output<u8>,
    ) -> Result {
        let (buffer, range) = self.part_of_buffer(target, offset, size)?;
        data.write(&buffer.store.read()?[range])
    }

    pub(crate) fn map_buffer(&mut self, target: u32, access: u32) -> Result<Option<SharedBytes>> {
        let access = BufferAccess::new(access)?;
        let buffer = self.bound(target)?.unmapped()?;
        if buffer.status().size == 0 {
            return Err(Error::operation("the buffer has no data: call glBufferData first"));
        }
        let mapping = SharedBytes::from(std::mem::take(&mut *buffer.store.write()?));
        let mut status = buffer.status();
        (status.access, status.mapping) = (access, Some(mapping.clone()));
        Ok(Some(mapping))
    }

    pub(crate) fn unmap_buffer(&mut self, target: u32) -> Result<bool> {
        let buffer = self.bound(target)?;
        let mut status = buffer.status();
        let mapping =
            status.mapping.as_ref().ok_or_else(|| Error::operation("the buffer is not mapped"))?;
        std::mem::swap(&mut *buffer.store.write()?, &mut *mapping.write()?);
        status.mapping = None;
        status.note_change();
        Ok(true)
    }

    pub(crate) fn buffer_parameter(&mut self, target: u32, pname: u32) -> Result<Value> {
        let status = self.bound(target)?.status();
        Ok(
            match one_of(
                pname,
                &[GL_BUFFER_SIZE, GL_BUFFER_USAGE, GL_BUFFER_ACCESS, GL_BUFFER_MAPPED],
            )? {
                GL_BUFFER_SIZE => integer(status.size),
                GL_BUFFER_USAGE => enumerant(status.usage),
                GL_BUFFER_ACCESS => enumerant(status.access),
                _ => boolean(status.mapping.is_some()),
            },
        )
    }

    pub(crate) fn buffer_pointer(&mut self, target: u32, pname: u32) -> Result<usize> {
        one_of(pname, &[GL_BUFFER_MAP_POINTER])?;
        let status = self.bound(target)?.status();
        Ok(status.mapping.as_ref().map_or(0, |mapping| mapping.address().expose_provenance()))
    }
}
