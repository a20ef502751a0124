//! The framebuffers that are drawn into and read: the window's, an FBO of our own, or a host's, and
//! the accumulation buffer.

use super::copies::{self, Copies};
use super::driver::Driver;
use super::fbo::Fbo;
use crate::device::{Capabilities, CopySource, Grain, ReadSource};
use crate::framebuffer::{Framebuffer, signed_size};
use crate::pixel::{Class, Region};
use crate::surface::{Format, Surface};
use glow::HasContext;

/// Left, bottom, right and top.
pub(super) type Edges = [i32; 4];

#[derive(Default)]
pub(super) struct Target {
    /// With neither this nor `host`, the window is drawn into.
    pub(super) own: Option<Fbo>,
    host: Option<Host>,
    surface: Option<Surface>,
    pub(super) description: Framebuffer,
    /// Whether our own FBO has alpha only because the driver cannot draw into `RGB8`. It is then
    /// kept at 1, which is what reading and blending find where there is none.
    pub(super) has_spare_alpha: bool,
    pub(super) copies: Copies,
    /// With its size, from the first use on.
    accumulation: Option<([i32; 2], Fbo)>,
}

/// Where a host was drawing when it called its guest.
#[derive(Clone, Copy)]
struct Host {
    framebuffer: Option<glow::Framebuffer>,
    /// It stands for both the front and the back buffer.
    buffer: u32,
    viewport: [i32; 4],
    scissor: Option<[i32; 4]>,
}

impl Host {
    fn found_in(gl: &Driver) -> Self {
        // SAFETY: the context is current.
        let (framebuffer, is_scissored) = unsafe {
            (
                gl.get_parameter_framebuffer(glow::DRAW_FRAMEBUFFER_BINDING),
                gl.is_enabled(glow::SCISSOR_TEST),
            )
        };
        let buffer = match gl.enumerant(glow::DRAW_BUFFER0) {
            glow::FRONT | glow::LEFT | glow::FRONT_AND_BACK => glow::FRONT_LEFT,
            // EGL calls the one buffer of a pixel buffer the back one.
            glow::BACK if gl.integer(glow::DOUBLEBUFFER) == 0 => glow::FRONT_LEFT,
            glow::BACK => glow::BACK_LEFT,
            one => one,
        };
        let scissor = is_scissored.then(|| gl.integers(glow::SCISSOR_BOX));
        Self { framebuffer, buffer, viewport: gl.integers(glow::VIEWPORT), scissor }
    }
}

impl Target {
    /// Whether `surface` is offscreen, and has been made already.
    pub(super) fn has_made(&self, surface: Surface) -> bool {
        matches!(surface, Surface::Offscreen { .. }) && self.surface == Some(surface)
    }

    /// `make_room` is called between dropping the old buffers and making the new.
    pub(super) fn set_surface(
        &mut self,
        gl: &Driver,
        capabilities: &Capabilities,
        surface: Surface,
        make_room: impl FnOnce(),
    ) -> Result<(), String> {
        self.forget_surface(gl);
        match surface {
            Surface::Offscreen { width, height, format } => {
                make_room();
                let most = capabilities.limits.surface_size;
                if width.max(height) > most as u32 {
                    self.description = Framebuffer::offscreen([0; 2], format);
                    return Err(format!(
                        "there is no room for a framebuffer of {width} by {height} pixels: the \
                         limit on this driver is {most} a side"
                    ));
                }
                let format = format
                    .with_samples(format.samples.min(capabilities.samples))
                    .with_scale(format.scale.min(most as u32 / width.max(height).max(1)));
                self.make_own(gl, signed_size(width, height), format)?;
            }
            Surface::Window { width, height } => {
                self.bind(gl);
                let is_double = gl.integer(glow::DOUBLEBUFFER) != 0;
                self.description =
                    describe(gl, signed_size(width, height), self.buffer(is_double), is_double);
            }
        }
        self.surface = Some(surface);
        Ok(())
    }

    /// Starts drawing where the host was. Gives its viewport if that is new.
    pub(super) fn enter_host(&mut self, gl: &Driver, size: [i32; 2]) -> Option<[i32; 4]> {
        let (host, last) = (Host::found_in(gl), self.host);
        let description = describe(gl, size, host.buffer, true);
        if last.is_none() || description != self.description {
            self.forget_surface(gl);
        }
        (self.host, self.description) = (Some(host), description);
        Some(host.viewport).filter(|new| last.is_none_or(|last| last.viewport != *new))
    }

    /// The rectangle outside which a host wants nothing touched.
    pub(super) fn host_scissor(&self) -> Option<[i32; 4]> {
        self.host.and_then(|host| host.scissor)
    }

    pub(super) fn has_accumulation(&self) -> bool {
        self.accumulation.as_ref().is_some_and(|(size, _)| *size == self.description.real_size())
    }

    /// It starts as zeros: what is left in new memory might not even be a number.
    pub(super) fn make_accumulation(&mut self, gl: &Driver) -> Result<(), String> {
        self.accumulation.take().into_iter().for_each(|(_, outgrown)| outgrown.destroy(gl));
        let size = self.description.real_size();
        let buffer = Fbo::new(gl, size, 0, &[(glow::COLOR_ATTACHMENT0, glow::RGBA32F)])?;
        self.accumulation = Some((size, buffer));
        gl.turn(glow::SCISSOR_TEST, false);
        // SAFETY: the context is current, and a colour has four numbers.
        unsafe {
            gl.color_mask(true, true, true, true);
            gl.clear_buffer_f32_slice(glow::COLOR, 0, &[0.0; 4]);
        }
        Ok(())
    }

    /// Binds the accumulation buffer to `binding`: for drawing, for reading, or both.
    pub(super) fn bind_accumulation(&self, gl: &Driver, binding: u32) {
        let framebuffer = self.accumulation.as_ref().map(|(_, buffer)| buffer.framebuffer);
        // SAFETY: the context is current.
        unsafe { gl.bind_framebuffer(binding, framebuffer) }
    }

    /// Whether reading goes through a copy, whose making changes the driver's pipeline state. The
    /// driver resolves a window's samples by itself.
    pub(super) fn reads_a_copy(&self, source: CopySource) -> bool {
        self.framebuffer().is_some() && copies::needed(&self.description, source).contains(&true)
    }

    pub(super) fn whole_front(&self) -> CopySource {
        let [width, height] = self.description.real_size().map(|side| side as usize);
        let region = Region { offset: [0; 3], size: [width, height, 1] };
        CopySource { buffer: ReadSource::Front, class: Class::Color, region, grain: Grain::Real }
    }

    /// Makes the driver read from `source`. Only its region is sure to be there.
    pub(super) fn select_source(&mut self, gl: &Driver, source: CopySource) -> Result<(), String> {
        if source.buffer == ReadSource::Accumulation {
            self.bind_accumulation(gl, glow::READ_FRAMEBUFFER);
            return Ok(());
        }
        let reads_a_copy = self.reads_a_copy(source);
        if reads_a_copy {
            self.copies.reserve(gl, &self.description, self.color_format(), source)?;
        }
        // SAFETY: the context is current.
        unsafe {
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, self.framebuffer());
            gl.read_buffer(self.buffer(source.buffer == ReadSource::Back));
        }
        if reads_a_copy {
            self.copies.update(gl, &self.description, source);
        }
        Ok(())
    }

    pub(super) fn destroy(&mut self, gl: &Driver) {
        self.forget_surface(gl);
        self.accumulation.take().into_iter().for_each(|(_, buffer)| buffer.destroy(gl));
    }

    pub(super) fn whole(&self) -> Edges {
        let [width, height] = self.description.real_size();
        [0, 0, width, height]
    }

    pub(super) fn framebuffer(&self) -> Option<glow::Framebuffer> {
        self.own.as_ref().map(|own| own.framebuffer).or(self.host.and_then(|host| host.framebuffer))
    }

    pub(super) fn bind(&self, gl: &Driver) {
        // SAFETY: the context is current.
        unsafe { gl.bind_framebuffer(glow::FRAMEBUFFER, self.framebuffer()) }
    }

    /// The driver's name for the front or the back buffer.
    pub(super) fn buffer(&self, back: bool) -> u32 {
        match (&self.own, self.host) {
            (Some(_), _) => glow::COLOR_ATTACHMENT0 + u32::from(back),
            (None, Some(host)) => host.buffer,
            (None, None) if back => glow::BACK_LEFT,
            (None, None) => glow::FRONT_LEFT,
        }
    }

    pub(super) fn color_format(&self) -> u32 {
        let has_alpha = self.description.color_bits[3] > 0 || self.has_spare_alpha;
        if has_alpha { glow::RGBA8 } else { glow::RGB8 }
    }

    pub(super) fn select_draw_buffers(&self, gl: &Driver, [front, back]: [bool; 2]) {
        // SAFETY: the context is current.
        unsafe {
            match (front, back) {
                (true, true) if self.host.is_none() => {
                    gl.draw_buffers(&[self.buffer(false), self.buffer(true)])
                }
                (false, false) => gl.draw_buffer(glow::NONE),
                _ => gl.draw_buffer(self.buffer(back)),
            }
        }
    }

    fn forget_surface(&mut self, gl: &Driver) {
        self.own.take().into_iter().for_each(|own| own.destroy(gl));
        std::mem::take(&mut self.copies).destroy(gl);
        (self.surface, self.host, self.has_spare_alpha) = (None, None, false);
    }

    fn new_fbo(&self, gl: &Driver, size: [i32; 2], format: Format) -> Result<Fbo, String> {
        let attachments = [
            Some((glow::COLOR_ATTACHMENT0, self.color_format())),
            format.double_buffer.then_some((glow::COLOR_ATTACHMENT1, self.color_format())),
            (format.depth || format.stencil)
                .then_some((glow::DEPTH_STENCIL_ATTACHMENT, glow::DEPTH24_STENCIL8)),
        ];
        let samples = if format.samples > 1 { format.samples as i32 } else { 0 };
        let attachments: Vec<_> = attachments.into_iter().flatten().collect();
        Fbo::new(gl, size, samples, &attachments)
    }

    fn make_own(&mut self, gl: &Driver, size: [i32; 2], format: Format) -> Result<(), String> {
        self.description = Framebuffer::offscreen(size, format);
        let size = self.description.real_size();
        let mut made = self.new_fbo(gl, size, format);
        // OpenGL promises `RGB8` only for textures.
        if made.is_err() && !format.alpha {
            self.has_spare_alpha = true;
            made = self.new_fbo(gl, size, format);
        }
        self.own = Some(made.inspect_err(|_| self.description.size = [0; 2])?);
        self.description.samples = gl.integer(glow::SAMPLES);

        self.select_draw_buffers(gl, [true, format.double_buffer]);
        gl.turn(glow::SCISSOR_TEST, false);
        // SAFETY: the context is current.
        unsafe {
            gl.color_mask(true, true, true, true);
            gl.depth_mask(true);
            gl.stencil_mask(u32::MAX);
            gl.clear_color(0.0, 0.0, 0.0, self.has_spare_alpha.into());
            gl.clear_depth_f64(1.0);
            gl.clear_stencil(0);
            gl.clear(glow::COLOR_BUFFER_BIT | glow::DEPTH_BUFFER_BIT | glow::STENCIL_BUFFER_BIT);
        }
        Ok(())
    }
}

/// Asks the driver about the framebuffer that is bound, and its buffer `color`.
fn describe(gl: &Driver, size: [i32; 2], color: u32, double_buffer: bool) -> Framebuffer {
    let [depth, stencil] = match gl.integer(glow::DRAW_FRAMEBUFFER_BINDING) {
        0 => [glow::DEPTH, glow::STENCIL],
        _ => [glow::DEPTH_ATTACHMENT, glow::STENCIL_ATTACHMENT],
    };
    // SAFETY: the context is current, and each of these variables has one value.
    unsafe {
        if gl.check_framebuffer_status(glow::FRAMEBUFFER) != glow::FRAMEBUFFER_COMPLETE {
            return Framebuffer::default();
        }
        let ask = |attachment, pname| {
            gl.get_framebuffer_attachment_parameter_i32(glow::FRAMEBUFFER, attachment, pname)
        };
        let exists = |attachment| {
            attachment != glow::NONE
                && ask(attachment, glow::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) != 0
        };
        let bits = |attachment, pname| if exists(attachment) { ask(attachment, pname) } else { 0 };
        Framebuffer {
            size,
            scale: 1,
            color_bits: [0, 1, 2, 3]
                .map(|channel| bits(color, glow::FRAMEBUFFER_ATTACHMENT_RED_SIZE + channel)),
            depth_bits: bits(depth, glow::FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE),
            stencil_bits: bits(stencil, glow::FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE),
            accumulation_bits: Framebuffer::ACCUMULATION_BITS,
            samples: gl.integer(glow::SAMPLES),
            double_buffer,
        }
    }
}
