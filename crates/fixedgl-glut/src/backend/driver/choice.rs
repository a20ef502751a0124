//! Chooses the display and the framebuffer configuration that contexts are made with.

use std::sync::{Mutex, PoisonError};

use fixedgl::__private::Api;
use glutin::config::{self, ColorBufferType, Config, ConfigTemplateBuilder};
use glutin::context::NotCurrentContext;
use glutin::display::Display;
use glutin::error::{ErrorKind, Result as GlutinResult};
use glutin::prelude::*;
use raw_window_handle::RawWindowHandle;

use super::creation;
use crate::error::Error;

pub(crate) struct Choice {
    pub(crate) config: Config,
    /// The proof that the configuration works. Making one is slow, so the first window takes it.
    pub(crate) spare: Option<NotCurrentContext>,
}

/// A configuration that is kept for good: closing an EGL display would end every thread's contexts.
pub(crate) struct Chosen(Mutex<Option<Config>>);

impl Chosen {
    pub(crate) const fn new() -> Self {
        Self(Mutex::new(None))
    }

    pub(crate) fn get_or_choose(
        &self,
        choose: impl FnOnce() -> Result<Choice, Error>,
    ) -> Result<Choice, Error> {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        match known.clone() {
            Some(config) => Ok(Choice { config, spare: None }),
            None => choose().inspect(|choice| *known = Some(choice.config.clone())),
        }
    }
}

/// The best configuration on the first display that gives a core context, or else on the first that
/// gives one of OpenGL ES. A display may open, and then have only an old version.
///
/// `template` says what is to be drawn on, and `window`, which only WGL needs, outlives the call.
pub(crate) fn choose(
    displays: impl IntoIterator<Item = GlutinResult<Display>>,
    template: ConfigTemplateBuilder,
    window: Option<RawWindowHandle>,
) -> Result<Choice, Error> {
    choose_by(displays, template, window, &|_| 0)
}

/// As [`choose`], among the configurations for which `misfit` is least.
pub(crate) fn choose_by(
    displays: impl IntoIterator<Item = GlutinResult<Display>>,
    template: ConfigTemplateBuilder,
    window: Option<RawWindowHandle>,
    misfit: &dyn Fn(&Config) -> u8,
) -> Result<Choice, Error> {
    let mut failure = Error::NoDriver("there is no device".into());
    // Opening one is slow, so the next is opened only if it is needed.
    let (mut unopened, mut opened) = (displays.into_iter(), Vec::new());
    for versions in creation::versions()?.chunk_by(|one, other| one.0 == other.0) {
        let template = template.clone().with_api(match versions[0].0 {
            Api::Core => config::Api::OPENGL,
            Api::Es => config::Api::GLES3,
        });
        let earlier = opened.clone().into_iter().map(Ok);
        let later = unopened.by_ref().inspect(|display| opened.extend(display.iter().cloned()));
        for display in earlier.chain(later) {
            match display
                .and_then(|display| best_config(&display, template.clone(), window, misfit))
            {
                Ok(config) => match creation::create_among(versions, &config, window, None) {
                    Ok(context) => return Ok(Choice { config, spare: Some(context) }),
                    Err(error) => failure = error,
                },
                // That a driver is too old says more than that another is missing.
                Err(_) if matches!(failure, Error::OldDriver(_)) => {}
                Err(error) => failure = Error::NoDriver(error.to_string()),
            }
        }
    }
    Err(failure)
}

fn best_config(
    display: &Display,
    template: ConfigTemplateBuilder,
    window: Option<RawWindowHandle>,
    misfit: &dyn Fn(&Config) -> u8,
) -> GlutinResult<Config> {
    let mut template = template.with_alpha_size(0).with_depth_size(0).with_stencil_size(0);
    if let Some(window) = window {
        template = template.compatible_with_native_window(window);
    }
    // SAFETY: any window is alive.
    let configs = unsafe { display.find_configs(template.build()) }?;
    configs.min_by_key(|it| (misfit(it), Drawbacks::of(it))).ok_or(ErrorKind::BadConfig.into())
}

/// What counts against a configuration, gravest first. Programs draw into an FBO, and the window
/// only ever gets finished pictures, so the plainest will do.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Drawbacks {
    /// On Windows those are Microsoft's OpenGL 1.1, and they are often the plainest.
    is_software: bool,
    is_not_eight_bits: bool,
    samples: u8,
    alpha_bits: u8,
    depth_bits: u8,
}

impl Drawbacks {
    fn of(config: &Config) -> Self {
        let eight_bits = ColorBufferType::Rgb { r_size: 8, g_size: 8, b_size: 8 };
        Self {
            is_software: !config.hardware_accelerated(),
            is_not_eight_bits: config.color_buffer_type() != Some(eight_bits),
            samples: config.num_samples(),
            alpha_bits: config.alpha_size(),
            depth_bits: config.depth_size(),
        }
    }
}
