//! The framebuffers that are drawn into and read: the window's, an FBO of our own, or a host's.

use super::accumulation::Accumulation;
use super::binding::Binding;
use super::copies::{self, Copies};
use super::driver::Driver;
use super::fbo::{Attachment, Fbo};
use super::found::{Host, ancillary_format, describe};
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
    pub(super) accumulation: Accumulation,
    /// Of the depths and stencil indices, unless that is the usual one. OpenGL ES copies them only
    /// within a format.
    other_ancillary: Option<u32>,
    /// OpenGL ES cannot tell how many buffers a window has.
    pub(super) is_window_single: bool,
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
                self.bind(gl, glow::FRAMEBUFFER);
                let is_double = match gl.library.is_es() {
                    true => !self.is_window_single,
                    false => gl.integer(glow::DOUBLEBUFFER) != 0,
                };
                let size = signed_size(width, height);
                self.adopt(gl, describe(gl, size, self.buffer(gl, is_double), is_double));
            }
        }
        self.surface = Some(surface);
        Ok(())
    }

    /// Starts drawing where the host was. Gives its viewport if that is new.
    pub(super) fn enter_host(&mut self, gl: &Driver, size: [i32; 2]) -> Option<[i32; 4]> {
        let (host, last) = (Host::found_in(gl), self.host.as_ref().map(|last| last.viewport));
        let description = describe(gl, size, host.buffer, true);
        if last.is_none() || description != self.description {
            self.forget_surface(gl);
        }
        self.adopt(gl, description);
        Some(self.host.insert(host).viewport).filter(|new| last != Some(*new))
    }

    fn adopt(&mut self, gl: &Driver, found: Framebuffer) {
        self.description = found;
        self.other_ancillary = gl.library.is_es().then(|| ancillary_format(gl, &found));
    }

    /// The rectangle outside which a host wants nothing touched.
    pub(super) fn host_scissor(&self) -> Option<[i32; 4]> {
        self.host.as_ref().and_then(|host| host.scissor)
    }

    pub(super) fn is_window(&self) -> bool {
        self.own.is_none() && self.host.is_none()
    }

    /// Goes on in an FBO like the window, with what the window's back buffer has, until the next
    /// surface is set.
    pub(super) fn leave_window(&mut self, gl: &Driver) -> Result<(), String> {
        let (window, whole) = (self.description, self.whole_front().region);
        let format = Format::new()
            .with_alpha(window.color_bits[3] > 0)
            .with_depth(window.depth_bits > 0)
            .with_stencil(window.stencil_bits > 0)
            .with_double_buffer(true)
            .with_samples(window.samples as u32);
        std::mem::take(&mut self.copies).destroy(gl);
        // The FBO will be presented through whichever buffer is chosen now.
        self.bind_for_drawing(gl, [false, true]);
        let copies_ancillary = self.ancillary().can_be_made();
        self.other_ancillary = self.other_ancillary.filter(|_| copies_ancillary);
        let outcome = self.make_own(gl, window.size, format);
        self.description = window;
        // Nothing can be blitted into several samples.
        if outcome.is_ok() && window.samples == 0 {
            // SAFETY: the context is current.
            unsafe { gl.bind_framebuffer(glow::READ_FRAMEBUFFER, None) };
            let classes = [
                (true, Class::Color),
                (format.depth && copies_ancillary, Class::Depth),
                (format.stencil && copies_ancillary, Class::Stencil),
            ];
            for (_, class) in classes.into_iter().filter(|(is_there, _)| *is_there) {
                copies::blit(gl, class, [whole; 2]);
            }
        }
        outcome
    }

    /// Whether reading goes through a copy, whose making changes the driver's pipeline state. A
    /// desktop driver resolves a window's samples by itself.
    pub(super) fn reads_a_copy(&self, gl: &Driver, source: CopySource) -> bool {
        let is_fbo =
            self.own.is_some() || self.host.as_ref().is_some_and(|it| it.framebuffer.is_some());
        let can_copy = source.class == Class::Color || self.ancillary().can_be_made();
        (is_fbo || gl.library.is_es() && can_copy)
            && copies::needed(&self.description, source).contains(&true)
    }

    pub(super) fn whole_front(&self) -> CopySource {
        let [width, height] = self.description.real_size().map(|side| side as usize);
        let region = Region { offset: [0; 3], size: [width, height, 1] };
        CopySource { buffer: ReadSource::Front, class: Class::Color, region, grain: Grain::Real }
    }

    /// Makes the driver read from `source`. Only its region is sure to be there.
    pub(super) fn select_source(&mut self, gl: &Driver, source: CopySource) -> Result<(), String> {
        if source.buffer == ReadSource::Accumulation {
            self.accumulation.bind(gl, glow::READ_FRAMEBUFFER);
            return Ok(());
        }
        let reads_a_copy = self.reads_a_copy(gl, source);
        if reads_a_copy {
            let attachments = [Attachment::color(0, self.color_format()), self.ancillary()];
            let attachments = Vec::from_iter(attachments.into_iter().filter(|it| it.can_be_made()));
            self.copies.reserve(gl, &self.description, &attachments, source)?;
        }
        self.bind_for_reading(gl, source.buffer == ReadSource::Back);
        if reads_a_copy {
            self.copies.update(gl, &self.description, source);
        }
        Ok(())
    }

    pub(super) fn destroy(&mut self, gl: &Driver) {
        self.forget_surface(gl);
        self.accumulation.destroy(gl);
    }

    pub(super) fn whole(&self) -> Edges {
        let [width, height] = self.description.real_size();
        [0, 0, width, height]
    }

    fn bind(&self, gl: &Driver, binding: u32) {
        match &self.host {
            Some(host) => gl.library.bind(Binding::Framebuffer(binding), &host.framebuffer),
            // SAFETY: the context is current.
            None => unsafe {
                gl.bind_framebuffer(binding, self.own.as_ref().map(|own| own.framebuffer))
            },
        }
    }

    /// The driver's name for the front or the back buffer.
    fn buffer(&self, gl: &Driver, back: bool) -> u32 {
        match (&self.own, &self.host) {
            (Some(_), _) => glow::COLOR_ATTACHMENT0 + u32::from(back),
            (None, Some(host)) => host.buffer,
            (None, None) if gl.library.is_es() => glow::BACK,
            (None, None) if back => glow::BACK_LEFT,
            (None, None) => glow::FRONT_LEFT,
        }
    }

    pub(super) fn ancillary(&self) -> Attachment {
        Attachment::ancillary(self.other_ancillary.unwrap_or(glow::DEPTH24_STENCIL8))
    }

    pub(super) fn color_format(&self) -> u32 {
        let has_alpha = self.description.color_bits[3] > 0 || self.has_spare_alpha;
        if has_alpha { glow::RGBA8 } else { glow::RGB8 }
    }

    pub(super) fn bind_for_drawing(&self, gl: &Driver, [front, back]: [bool; 2]) {
        let buffer = if front || back { self.buffer(gl, back) } else { glow::NONE };
        // SAFETY: the context is current.
        unsafe {
            if let Some(back_first) = self.back_first().filter(|_| back && !front) {
                return gl.bind_framebuffer(glow::FRAMEBUFFER, Some(back_first));
            }
            self.bind(gl, glow::FRAMEBUFFER);
            if front && back && self.buffer(gl, false) != buffer {
                gl.draw_buffers(&[self.buffer(gl, false), buffer]);
            } else if gl.library.is_es() {
                gl.draw_buffers(&[buffer]);
            } else {
                gl.draw_buffer(buffer);
            }
        }
    }

    pub(super) fn bind_for_reading(&self, gl: &Driver, back: bool) {
        // SAFETY: the context is current.
        unsafe {
            if let Some(back_first) = self.back_first().filter(|_| back) {
                return gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(back_first));
            }
            self.bind(gl, glow::READ_FRAMEBUFFER);
            gl.read_buffer(self.buffer(gl, back));
        }
    }

    fn back_first(&self) -> Option<glow::Framebuffer> {
        self.own.as_ref().and_then(|own| own.back_first)
    }

    fn forget_surface(&mut self, gl: &Driver) {
        self.own.take().into_iter().for_each(|own| own.destroy(gl));
        std::mem::take(&mut self.copies).destroy(gl);
        (self.surface, self.host, self.has_spare_alpha, self.other_ancillary) = Default::default();
    }

    fn new_fbo(&self, gl: &Driver, size: [i32; 2], format: Format) -> Result<Fbo, String> {
        let attachments = [
            Some(Attachment::color(0, self.color_format())),
            format.double_buffer.then_some(Attachment::color(1, self.color_format())),
            (format.depth || format.stencil).then_some(self.ancillary()),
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

        self.bind_for_drawing(gl, [true, format.double_buffer]);
        gl.turn(glow::SCISSOR_TEST, false);
        // SAFETY: the context is current.
        unsafe {
            gl.color_mask(true, true, true, true);
            gl.depth_mask(true);
            gl.stencil_mask(u32::MAX);
            gl.clear_color(0.0, 0.0, 0.0, self.has_spare_alpha.into());
            gl.clear_depth(1.0);
            gl.clear_stencil(0);
            gl.clear(glow::COLOR_BUFFER_BIT | glow::DEPTH_BUFFER_BIT | glow::STENCIL_BUFFER_BIT);
        }
        Ok(())
    }
}
