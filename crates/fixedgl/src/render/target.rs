//! The framebuffer that is drawn into: the window's, one of our own, or a host's.

use super::garbage::Owned;
use super::{Dirty, Driver, Renderer};
use crate::memory;
use crate::state::fragment::Framebuffer;
use crate::surface::{Format, Surface};
use glow::HasContext;
use std::sync::Arc;

/// We keep the accumulation buffer ourselves, so a window always has one.
const ACCUMULATION_BITS: i32 = 16;

#[derive(Default)]
pub(super) struct Target {
    /// With neither this nor `host`, the window is drawn into.
    pub(super) own: Option<Own>,
    pub(super) host: Option<Host>,
    surface: Option<Surface>,
    pub(super) description: Framebuffer,
    /// A single-sampled copy, to read from.
    pub(super) scratch: Option<Own>,
}

/// Where a host was drawing when it called its guest.
#[derive(Clone, Copy)]
pub(super) struct Host {
    framebuffer: Option<glow::Framebuffer>,
    /// It stands for both the front and the back buffer.
    buffer: u32,
    viewport: [i32; 4],
    pub(super) scissor: Option<[i32; 4]>,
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

/// A framebuffer object. Its colour attachments are the front buffer, then any back buffer.
pub(super) struct Own {
    pub(super) framebuffer: glow::Framebuffer,
    renderbuffers: Vec<Owned<glow::Renderbuffer>>,
    /// Single-sampled colour is in rectangle textures, a target that no unit of the program's uses.
    pub(super) textures: Vec<Arc<Owned<glow::Texture>>>,
}

impl Own {
    /// Leaves it bound. Each attachment is a point and an internal format.
    pub(super) fn new(
        gl: &Driver,
        size: [i32; 2],
        samples: i32,
        attachments: &[(u32, u32)],
    ) -> Result<Self, String> {
        let [width, height] = size.map(|side| side.max(1));
        let refusal =
            || format!("there is no room for a framebuffer of {width} by {height} pixels");
        // A software driver may put off taking the memory, and then draw nothing.
        let bytes = |&(_, format): &(u32, u32)| if format == glow::RGBA32F { 16 } else { 4 };
        let factors = [width, height, samples.max(1), attachments.iter().map(bytes).sum()];
        let total =
            factors.into_iter().fold(1_usize, |total, it| total.saturating_mul(it as usize));
        memory::room_for(total).map_err(|_| refusal())?;
        // SAFETY: the context is current.
        unsafe {
            let mut own = Self {
                framebuffer: gl.create_framebuffer()?,
                renderbuffers: Vec::new(),
                textures: Vec::new(),
            };
            gl.bind_framebuffer(glow::FRAMEBUFFER, Some(own.framebuffer));
            for &(point, format) in attachments {
                if samples == 0 && point != glow::DEPTH_STENCIL_ATTACHMENT {
                    let (target, texture) = (glow::TEXTURE_RECTANGLE, gl.create_texture()?);
                    own.textures.push(gl.garbage.own(texture).into());
                    gl.bind_texture(target, Some(texture));
                    let (kind, none) = (glow::UNSIGNED_BYTE, glow::PixelUnpackData::Slice(None));
                    gl.tex_image_2d(
                        target,
                        0,
                        format as i32,
                        width,
                        height,
                        0,
                        glow::RGBA,
                        kind,
                        none,
                    );
                    gl.framebuffer_texture_2d(glow::FRAMEBUFFER, point, target, Some(texture), 0);
                    continue;
                }
                let renderbuffer = gl.create_renderbuffer()?;
                own.renderbuffers.push(gl.garbage.own(renderbuffer));
                gl.bind_renderbuffer(glow::RENDERBUFFER, Some(renderbuffer));
                gl.renderbuffer_storage_multisample(
                    glow::RENDERBUFFER,
                    samples,
                    format,
                    width,
                    height,
                );
                gl.framebuffer_renderbuffer(
                    glow::FRAMEBUFFER,
                    point,
                    glow::RENDERBUFFER,
                    Some(renderbuffer),
                );
            }
            if gl.ran_out_of_memory()
                || gl.check_framebuffer_status(glow::FRAMEBUFFER) != glow::FRAMEBUFFER_COMPLETE
            {
                own.destroy(gl);
                return Err(refusal());
            }
            Ok(own)
        }
    }

    pub(super) fn destroy(self, gl: &Driver) {
        // SAFETY: the context is current.
        unsafe { gl.delete_framebuffer(self.framebuffer) }
    }
}

impl Target {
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
        if self.description.color_bits[3] > 0 { glow::RGBA8 } else { glow::RGB8 }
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

    pub(super) fn destroy(&mut self, gl: &Driver) {
        self.own.take().into_iter().chain(self.scratch.take()).for_each(|own| own.destroy(gl));
        (self.surface, self.host) = (None, None);
    }

    fn make_own(&mut self, gl: &Driver, size: [i32; 2], format: Format) -> Result<(), String> {
        let bits = |wanted: bool, bits| if wanted { bits } else { 0 };
        self.description = Framebuffer {
            size,
            color_bits: [8, 8, 8, bits(format.alpha, 8)],
            depth_bits: bits(format.depth, 24),
            stencil_bits: bits(format.stencil, 8),
            accumulation_bits: bits(format.accumulation, ACCUMULATION_BITS),
            samples: 0,
            double_buffer: format.double_buffer,
        };
        let attachments = [
            Some((glow::COLOR_ATTACHMENT0, self.color_format())),
            format.double_buffer.then_some((glow::COLOR_ATTACHMENT1, self.color_format())),
            (format.depth || format.stencil)
                .then_some((glow::DEPTH_STENCIL_ATTACHMENT, glow::DEPTH24_STENCIL8)),
        ];
        let samples = format.samples.min(gl.integer(glow::MAX_SAMPLES) as u32) as i32;
        let attachments: Vec<_> = attachments.into_iter().flatten().collect();
        self.own = Some(
            Own::new(gl, size, bits(samples > 1, samples), &attachments)
                .inspect_err(|_| self.description.size = [0; 2])?,
        );
        self.description.samples = gl.integer(glow::SAMPLES);

        self.select_draw_buffers(gl, [true, format.double_buffer]);
        gl.turn(glow::SCISSOR_TEST, false);
        // SAFETY: the context is current.
        unsafe {
            gl.color_mask(true, true, true, true);
            gl.depth_mask(true);
            gl.stencil_mask(u32::MAX);
            gl.clear_color(0.0, 0.0, 0.0, 0.0);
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
            color_bits: [0, 1, 2, 3]
                .map(|channel| bits(color, glow::FRAMEBUFFER_ATTACHMENT_RED_SIZE + channel)),
            depth_bits: bits(depth, glow::FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE),
            stencil_bits: bits(stencil, glow::FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE),
            accumulation_bits: ACCUMULATION_BITS,
            samples: gl.integer(glow::SAMPLES),
            double_buffer,
        }
    }
}

fn size(width: u32, height: u32) -> [i32; 2] {
    [width, height].map(|side| side.min(i32::MAX as u32) as i32)
}

impl Renderer {
    /// Starts drawing where the host was. Describes that, and gives its viewport if that is new.
    pub(crate) fn enter_host(
        &mut self,
        width: u32,
        height: u32,
    ) -> (Framebuffer, Option<[i32; 4]>) {
        let (gl, target) = (&self.gl, &mut self.target);
        let (host, last) = (Host::found_in(gl), target.host);
        let description = describe(gl, size(width, height), host.buffer, true);
        if last.is_none() || description != target.description {
            target.destroy(gl);
        }
        (target.host, target.description) = (Some(host), description);
        self.reclaim_driver();
        (
            description,
            Some(host.viewport).filter(|new| last.is_none_or(|last| last.viewport != *new)),
        )
    }

    /// Starts drawing to `surface`, and describes it. One that cannot be made has no pixels.
    pub(crate) fn set_surface(&mut self, surface: Surface) -> (Framebuffer, Result<(), String>) {
        let (gl, target, mut outcome) = (&self.gl, &mut self.target, Ok(()));
        match surface {
            Surface::Offscreen { .. } if target.surface == Some(surface) => {
                return (target.description, outcome);
            }
            Surface::Offscreen { width, height, format } => {
                target.destroy(gl);
                // The old buffers make room for the new.
                self.collect_garbage();
                outcome = self.target.make_own(&self.gl, size(width, height), format);
            }
            Surface::Window { width, height } => {
                target.destroy(gl);
                target.bind(gl);
                let double_buffer = gl.integer(glow::DOUBLEBUFFER) != 0;
                target.description =
                    describe(gl, size(width, height), target.buffer(double_buffer), double_buffer);
            }
        }
        self.target.surface = outcome.is_ok().then_some(surface);
        self.forget_pipeline();
        self.invalidate(Dirty::ALL);
        (self.target.description, outcome)
    }
}
