//! An image that the program passed, not yet read.

use super::{Encoding, Image, Layout, PixelStore, Size};
use crate::args::keep::Keep;
use crate::args::pointers::Input;
use crate::error::{Result, not_negative};
use crate::memory;

/// Where a [`ClientImage`]'s bytes are: with the caller, or in a display list.
pub(crate) trait Memory {
    fn is_null(&self) -> bool;
    fn bytes(&self, count: usize) -> Result<&[u8]>;
}

impl Memory for &Input<'_, u8> {
    fn is_null(&self) -> bool {
        Input::is_null(self)
    }

    fn bytes(&self, count: usize) -> Result<&[u8]> {
        self.take(count)
    }
}

/// A list's copy, or the error that running the list will raise.
pub(crate) struct Copied {
    null: bool,
    bytes: Result<Vec<u8>>,
}

impl Memory for Copied {
    fn is_null(&self) -> bool {
        self.null
    }

    fn bytes(&self, _count: usize) -> Result<&[u8]> {
        self.bytes.as_deref().map_err(Clone::clone)
    }
}

/// The arguments that describe an image. Its bytes are read last, so that a call which is refused
/// for another reason never follows a C pointer.
pub(crate) struct ClientImage<M: ?Sized> {
    pub(crate) format: u32,
    pub(crate) kind: u32,
    pub(crate) size: [i32; 3],
    pub(crate) store: PixelStore,
    pub(crate) memory: M,
}

impl<M: Memory + ?Sized> ClientImage<M> {
    pub(crate) fn encoding(&self) -> Result<Encoding> {
        Encoding::new(self.format, self.kind)
    }

    pub(crate) fn size(&self) -> Result<Size> {
        Image::checked_size(self.size)
    }

    #[inline]
    pub(crate) fn read(&self) -> Result<Image<'_>> {
        let (size, encoding) = (self.size()?, self.encoding()?);
        let layout = Layout::new(&self.store, encoding, size)?;
        Ok(Image { encoding, size, bytes: layout.gather(self.memory.bytes(layout.length())?)? })
    }

    /// The image, unless the pointer is null.
    #[inline]
    pub(crate) fn read_if_given(&self) -> Result<Option<Image<'_>>> {
        if self.memory.is_null() { Ok(None) } else { self.read().map(Some) }
    }
}

impl Keep for ClientImage<&Input<'_, u8>> {
    type Kept = ClientImage<Copied>;

    fn keep(&self) -> Result<Self::Kept> {
        let image = self.read();
        match &image {
            Ok(image) => memory::room_to_keep(image.bytes.len())?,
            Err(error) if error.is_out_of_memory() => return Err(error.clone()),
            Err(_) => {}
        }
        let bytes = image.map(|image| image.bytes.into_owned());
        let memory = Copied { null: self.memory.is_null(), bytes };
        let Self { format, kind, size, .. } = *self;
        Ok(ClientImage { format, kind, size, store: PixelStore::TIGHT, memory })
    }
}

impl Image<'_> {
    /// Accepts a width, height and depth unless one is negative.
    #[inline]
    pub(crate) fn checked_size([width, height, depth]: [i32; 3]) -> Result<Size> {
        Ok([
            not_negative("the width", width)?,
            not_negative("the height", height)?,
            not_negative("the depth", depth)?,
        ])
    }
}
