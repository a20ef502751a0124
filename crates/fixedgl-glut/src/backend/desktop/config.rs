//! Opens a winit window, and chooses the framebuffer configuration that all windows have.

use glutin::config::{Config, ConfigTemplateBuilder};
use glutin::prelude::*;
use glutin_winit::{ApiPreference, DisplayBuilder};
use winit::event_loop::ActiveEventLoop;
use winit::window::{Window, WindowAttributes};

use crate::error::Error;

/// winit starts its messages with "os error at FILE:LINE: ".
pub(super) fn without_source_line(error: &dyn std::error::Error) -> String {
    let message = error.to_string();
    let reason = message.strip_prefix("os error at ").and_then(|rest| rest.split_once(": "));
    reason.map_or(&*message, |(_, reason)| reason).trim_end_matches('.').to_owned()
}

/// `known` is the configuration of an earlier window.
pub(super) fn build_window(
    active: &ActiveEventLoop,
    attributes: WindowAttributes,
    known: Option<Config>,
) -> Result<(Window, Config), Error> {
    let (window, config) = match known {
        Some(config) => (None, config),
        None => {
            // The real window only ever gets finished pictures, so the plainest will do.
            let template = ConfigTemplateBuilder::new()
                .with_alpha_size(0)
                .with_depth_size(0)
                .with_stencil_size(0);
            let extras = |config: &Config| {
                let is_deep = config.color_buffer_type() != Some(EIGHT_BIT_COLOUR);
                (is_deep, config.num_samples(), config.alpha_size(), config.depth_size())
            };
            DisplayBuilder::new()
                .with_preference(ApiPreference::PreferEgl)
                // Windows needs a window to list its configurations.
                .with_window_attributes(cfg!(windows).then(|| attributes.clone()))
                .build(active, template, |configs| {
                    configs.min_by_key(extras).expect("glutin reports an empty list as an error")
                })
                .map_err(|error| Error::NoDriver(without_source_line(&*error)))?
        }
    };
    let window =
        window.map_or_else(|| glutin_winit::finalize_window(active, attributes, &config), Ok);
    Ok((window.map_err(|error| Error::NoWindow(without_source_line(&error)))?, config))
}

const EIGHT_BIT_COLOUR: glutin::config::ColorBufferType =
    glutin::config::ColorBufferType::Rgb { r_size: 8, g_size: 8, b_size: 8 };
