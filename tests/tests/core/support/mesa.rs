//! Mesa's own fixed function, limited to OpenGL 1.5. The limit holds for a whole process, so the
//! test starts itself again, and sends that process calls to make.

use std::ffi::CString;
use std::fmt;
use std::io::{self, Read, Write};
use std::num::NonZeroU32;
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::process::{Child, Stdio};
use std::time::Duration;

use glutin::api::egl::{device::Device, display::Display};
use glutin::config::{Api, ColorBufferType, ConfigSurfaceTypes, ConfigTemplateBuilder};
use glutin::context::{ContextApi, ContextAttributesBuilder, Version};
use glutin::prelude::*;
use glutin::surface::{PbufferSurface, SurfaceAttributesBuilder};

use super::call::{Answer, Argument, Call, ENTRY_POINTS, word};
use super::{SIDE, context, is_child, messages, this_test};

pub(crate) struct Mesa {
    process: Child,
    socket: UnixStream,
}

/// A call that was answered differently, and where it is in its script.
pub(crate) struct Difference {
    pub(crate) position: usize,
    pub(crate) ours: Answer,
    pub(crate) mesas: Answer,
}

impl fmt::Display for Difference {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [ours, mesas] = [&self.ours, &self.mesas]
            .map(|answer| answer.iter().take(4).map(|it| word(*it)).collect::<Vec<_>>().join(","));
        write!(out, "{ours} here, {mesas} on Mesa")
    }
}

impl Mesa {
    /// Must be the first thing that a test does.
    pub(crate) fn start() -> Self {
        if is_child() {
            serve(io::stdin().as_fd().try_clone_to_owned().unwrap().into());
            std::process::exit(0);
        }
        let (socket, its_end) = UnixStream::pair().unwrap();
        socket.set_read_timeout(Some(Duration::from_secs(120))).unwrap();
        let mut command = this_test(fixedgl_tests::native);
        command.env("MESA_GL_VERSION_OVERRIDE", "1.5").stdout(Stdio::null());
        Self { process: command.stdin(OwnedFd::from(its_end)).spawn().unwrap(), socket }
    }

    /// Runs `script` in a new context.
    pub(crate) fn answers(&mut self, script: &[Call]) -> Vec<Answer> {
        let rows = script.iter().flat_map(|call| {
            let arguments = call.arguments.iter().map(|argument| argument.values.clone());
            std::iter::once(vec![call.entry as f64]).chain(arguments)
        });
        send(&mut self.socket, rows);
        receive(&mut self.socket)
            .unwrap_or_else(|error| panic!("Mesa failed from `{}` on: {error}", script[0]))
    }

    /// Runs `script` in a new context of Mesa's and in one of ours. Gives our answers too.
    pub(crate) fn compare(&mut self, script: &[Call]) -> (Vec<Answer>, Vec<Difference>) {
        let _context = context();
        let ours: Vec<_> = script.iter().map(Call::make).collect();
        let bugs: Vec<_> =
            messages().into_iter().filter(|text| text.contains("has a bug")).collect();
        assert!(bugs.is_empty(), "{bugs:#?}");
        let differences = (ours.iter().zip(self.answers(script)).enumerate())
            .filter(|(_, (ours, mesas))| !agree(ours, mesas))
            .map(|(position, (ours, mesas))| Difference { position, ours: ours.clone(), mesas })
            .collect();
        (ours, differences)
    }
}

impl Drop for Mesa {
    fn drop(&mut self) {
        // Both fail only if the process has ended already.
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// Whether the numbers are the same but for a float's rounding. Small integers must be equal.
pub(crate) fn agree(ours: &[f64], mesas: &[f64]) -> bool {
    let tolerance = |value: f64| if value.abs() > 1e6 { value.abs() * 1e-6 } else { 2e-4 };
    ours == mesas
        || ours.len() == mesas.len()
            && ours.iter().zip(mesas).all(|(a, b)| (a - b).abs() <= tolerance(*b))
}

fn send(socket: &mut UnixStream, rows: impl Iterator<Item = Vec<f64>>) {
    let mut numbers = vec![0.0];
    for row in rows {
        numbers.push(row.len() as f64);
        numbers.extend_from_slice(&row);
    }
    numbers[0] = (numbers.len() - 1) as f64;
    socket.write_all(bytemuck::cast_slice(&numbers)).expect("the other process");
}

fn receive(socket: &mut UnixStream) -> io::Result<Vec<Vec<f64>>> {
    let mut count = 0.0_f64;
    socket.read_exact(bytemuck::bytes_of_mut(&mut count))?;
    let mut numbers = vec![0.0_f64; count as usize];
    socket.read_exact(bytemuck::cast_slice_mut(&mut numbers))?;
    let mut rest = &numbers[..];
    let rows = std::iter::from_fn(|| {
        let length = *rest.split_off_first()? as usize;
        rest.split_off(..length).map(<[f64]>::to_vec)
    });
    Ok(rows.collect())
}

fn serve(mut socket: UnixStream) {
    let device = Device::query_devices().unwrap().last().expect("Mesa's software device");
    let template = ConfigTemplateBuilder::new()
        .with_api(Api::OPENGL)
        .with_surface_type(ConfigSurfaceTypes::PBUFFER)
        .build();
    let eight_bits = Some(ColorBufferType::Rgb { r_size: 8, g_size: 8, b_size: 8 });
    // SAFETY: no native display or window is named.
    let (display, config) = unsafe {
        let display = Display::with_device(&device, None).unwrap();
        let config = (display.find_configs(template).unwrap())
            .find(|config| config.color_buffer_type() == eight_bits && config.depth_size() == 24);
        (display, config.expect("a configuration like ours"))
    };
    let functions: Vec<_> = (ENTRY_POINTS.iter())
        .map(|entry| display.get_proc_address(&CString::new(entry.name).unwrap()))
        .collect();
    let side = NonZeroU32::new(SIDE as u32).unwrap();
    let size = SurfaceAttributesBuilder::<PbufferSurface>::new().build(side, side);
    let version = ContextApi::OpenGl(Some(Version::new(1, 5)));
    let version = ContextAttributesBuilder::new().with_context_api(version).build(None);

    while let Ok(rows) = receive(&mut socket) {
        // SAFETY: as above.
        let (surface, context) = unsafe {
            let surface = display.create_pbuffer_surface(&config, &size).unwrap();
            (surface, display.create_context(&config, &version).unwrap())
        };
        let _context = context.make_current(&surface).unwrap();
        let mut rows = rows.into_iter();
        let answers = std::iter::from_fn(|| {
            let entry = rows.next()?[0] as usize;
            let arguments = rows.by_ref().take(ENTRY_POINTS[entry].parameters.len());
            let arguments = arguments.map(Argument::new).collect();
            // SAFETY: the function is the entry point's, and tests send only small sizes.
            Some(unsafe { Call { entry, arguments, as_offsets: false }.make_at(functions[entry]) })
        });
        send(&mut socket, answers);
    }
}
