//! The trait that a device implements.

use super::capabilities::Capabilities;
use super::messages::Listener;
use super::pipeline::Pipeline;
use super::work::Work;
use crate::error::Result;
use crate::framebuffer::Framebuffer;
use crate::handle::{Buffer, Fence, Handle, Program, Texture};
use crate::pixel::{Image, Region};
use crate::shader::ShaderKey;
use crate::surface::{Overlay, Surface};
use crate::texture::{DeviceTexture, InternalFormat, Level};
use glam::Vec4;
use std::sync::Arc;

/// What fixedgl needs of a graphics driver, for one context.
///
/// Images are tightly packed, in an encoding that a desktop driver would take as it is.
pub(crate) trait Device {
    fn capabilities(&self) -> &Capabilities;
    /// How many calls it has made to the driver so far.
    fn driver_calls(&self) -> u64;
    /// Sends the driver's debug messages to `listener` from now on. False if it has none to send.
    fn listen(&mut self, listener: Listener) -> bool;
    /// The driver's own `glGetError`. Any error but running out of memory is fixedgl's mistake.
    fn take_error(&mut self) -> Option<u32>;

    // ---- Drawing

    /// An error has the driver's log.
    fn create_program(&mut self, key: &ShaderKey) -> Result<Handle<Program>>;
    /// Uploads the work's data, and takes its steps. After an error it has taken none.
    fn submit(&mut self, work: &Work) -> Result;
    /// Clears the pipeline's target, within its scissor rectangle and write masks.
    fn clear(&mut self, pipeline: &Pipeline, values: Clear);
    /// Sends all earlier work to the GPU.
    fn flush(&mut self, wait: Wait);
    /// `image` has the size and the class of the source.
    fn read_pixels(&mut self, from: CopySource, image: &mut Image) -> Result;

    // ---- Buffers and textures

    /// A buffer whose bytes never change. `None` if there is no room.
    fn create_buffer(&mut self, holding: Holding, bytes: &[u8]) -> Option<Handle<Buffer>>;
    fn create_texture(&mut self) -> Result<Handle<Texture>>;
    /// Gives a level its shape, and undefined texels. After an error the old level is lost too.
    fn define_level(&mut self, place: LevelOf, level: Level) -> Result;
    fn write_texels(
        &mut self,
        place: LevelOf,
        format: InternalFormat,
        offset: [usize; 3],
        texels: &Image,
    ) -> Result;
    fn copy_texels(
        &mut self,
        place: LevelOf,
        format: InternalFormat,
        offset: [usize; 3],
        from: CopySource,
    ) -> Result;
    /// Fills `texels` with the whole level. It has the encoding of the level's format.
    fn read_texels(&mut self, place: LevelOf, format: InternalFormat, texels: &mut Image)
    -> Result;
    /// Derives the other levels from the base level. It cannot do a cube map.
    fn generate_mipmaps(&mut self, texture: &DeviceTexture, base: Level) -> Result;
    /// How many bits one of a format's components really gets.
    fn component_bits(&mut self, format: InternalFormat, component: usize) -> i32;
    /// Deletes the share group's objects whose handles have been dropped.
    fn collect_garbage(&mut self);

    // ---- Occlusion queries

    fn create_query(&mut self) -> Result<Query>;
    fn delete_query(&mut self, query: Query);
    /// Starts counting samples in a query, or stops.
    fn count_samples(&mut self, query: Option<Query>);
    fn is_query_ready(&mut self, query: Query) -> bool;
    /// Waits for the count.
    fn query_result(&mut self, query: Query) -> u32;

    // ---- Surfaces

    /// Starts drawing to `surface`, and describes it. One that cannot be made has no pixels.
    fn set_surface(&mut self, surface: Surface) -> (Framebuffer, std::result::Result<(), String>);
    /// Says whether later windows have just one colour buffer, which OpenGL ES cannot find out.
    fn expect_single_buffer(&mut self, is_single: bool);
    /// Whether it draws into an FBO of its own. On OpenGL ES, one takes the place of a window whose
    /// front buffer is used.
    fn is_offscreen(&mut self) -> bool;
    /// Takes the driver over from a host, and starts drawing where the host was. Describes that
    /// surface, and gives the host's viewport if it has changed since the last time.
    fn enter_host(&mut self, size: [i32; 2]) -> (Framebuffer, Option<[i32; 4]>);
    /// Makes sure that there is an accumulation buffer as large as the surface.
    fn reserve_accumulation(&mut self) -> Result;
    /// Copies the back buffer of an offscreen surface to its front buffer.
    fn swap_buffers(&mut self);
    /// Shows an offscreen surface's front buffer in the window, which is of this size. Says whether
    /// there is such a surface.
    fn present(&mut self, size: [i32; 2], insets: &[Inset], overlays: &[Overlay]) -> Result<bool>;
    /// `None` unless the surface is offscreen.
    fn share_front_buffer(&mut self) -> Option<FrontBuffer>;

    // ---- The context's life

    /// The context has been made current, and other contexts may have changed shared textures.
    fn resume(&mut self);
    /// Frees every object now. Dropping a device leaves what it alone has to go with the native
    /// context, and what it shares as garbage.
    fn destroy(self: Box<Self>);
}

/// What a buffer is for. Where the driver allows it, one of vertices may hold indices too.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Holding {
    Vertices,
    Indices,
}

/// The value for each buffer that is to be cleared.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Clear {
    pub(crate) color: Option<Vec4>,
    pub(crate) depth: Option<f64>,
    pub(crate) stencil: Option<i32>,
}

/// Whether a flush waits until the GPU has finished.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Wait {
    No,
    Yes,
}

/// The colour buffer that is read. Depth and stencil values are the surface's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ReadSource {
    Front,
    Back,
    Accumulation,
}

/// The pixels that are read, or copied into a texture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct CopySource {
    pub(crate) buffer: ReadSource,
    pub(crate) class: crate::pixel::Class,
    pub(crate) region: Region,
    pub(crate) grain: Grain,
}

/// Which pixels are meant, on a surface that has several real ones for each of the program's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Grain {
    /// One real pixel stands for each: an average would spoil depths, and colours used for picking.
    Program,
    Real,
}

/// One mipmap level of a texture.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LevelOf<'a> {
    pub(crate) texture: &'a DeviceTexture,
    /// 0, except in a cube map.
    pub(crate) face: usize,
    pub(crate) index: usize,
}

impl<'a> LevelOf<'a> {
    pub(crate) fn first(texture: &'a DeviceTexture) -> Self {
        Self { texture, face: 0, index: 0 }
    }
}

/// An occlusion query. Contexts do not share these.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Query(pub(super) u64);

/// A front buffer, with all that had been drawn into it when this was made.
pub struct FrontBuffer {
    pub(super) texture: Arc<Handle<Texture>>,
    pub(super) width: i32,
    /// `None` in WebGL, where there is one native context.
    pub(super) drawn: Option<Handle<Fence>>,
}

/// Another context's front buffer, laid over a surface as a subwindow is. The two native contexts
/// share objects.
#[derive(Clone, Copy)]
pub struct Inset<'a> {
    /// What to show.
    pub front: &'a FrontBuffer,
    /// Its left, top, right and bottom edge, in the surface's pixels from the top left corner.
    pub edges: [i32; 4],
    /// The same, of the part that shows.
    pub visible: [i32; 4],
}
