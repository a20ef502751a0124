//! Visuals and configurations. Each has just the buffers that were asked for.

use fixedgl::args::Integer;
use fixedgl_glut::Format;
use fixedgl_runtime::{Ptr, Source};

use super::declared::*;
use super::screen::DEPTH;
use crate::arguments::{boxed, elements, int};
use crate::numbered_formats::{number_of, numbered};
use crate::refusal::refuse;
use crate::{In, Out};

/// In the list of `glXChooseVisual` these have no value.
const FLAGS: [i32; 4] = [GLX_USE_GL, GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STEREO];

/// The pairs of a list that ends with `None`.
fn pairs(list: Vec<i32>, flags: &[i32]) -> Vec<[i32; 2]> {
    let mut rest = list.into_iter();
    let next = || {
        let name = rest.next().filter(|name| *name != 0)?;
        Some([name, if flags.contains(&name) { 1 } else { rest.next()? }])
    };
    std::iter::from_fn(next).collect()
}

/// `None` if fixedgl lacks something that is wanted. The log then says what.
fn chosen(call: &str, wishes: &[[i32; 2]], mut format: Format) -> Option<i32> {
    for &[name, value] in wishes {
        let lacks = |what| {
            refuse(call, &format!("fixedgl has no {what}"));
            None
        };
        format = match name {
            GLX_RENDER_TYPE if value == GLX_COLOR_INDEX_BIT => return lacks("colour-index mode"),
            GLX_STEREO if value == 1 => return lacks("stereo"),
            GLX_LEVEL if value > 0 => return lacks("overlays"),
            GLX_DOUBLEBUFFER => format.with_double_buffer(value != 0),
            GLX_ALPHA_SIZE => format.with_alpha(value > 0),
            GLX_DEPTH_SIZE => format.with_depth(value > 0),
            GLX_STENCIL_SIZE => format.with_stencil(value > 0),
            GLX_ACCUM_RED_SIZE..=GLX_ACCUM_ALPHA_SIZE if value > 0 => {
                format.with_accumulation(true)
            }
            GLX_SAMPLES => format.with_samples(value.max(0) as u32),
            _ => format,
        };
    }
    Some(number_of(format))
}

/// The format of a visual or a configuration, whose handle is its number.
pub(super) fn format_of<T>(handle: Ptr<T>) -> Option<Format> {
    numbered(handle.address().try_into().ok()?)
}

/// A visual with a back buffer and a depth buffer.
pub fn DefaultVisual(_display: Ptr<Display>, _screen: impl Integer) -> Ptr<Visual> {
    Ptr::from_address(number_of(Format::new().with_double_buffer(true).with_depth(true)))
}

/// The visual that has what the list asks for, for `XFree`, or null.
#[track_caller]
pub fn glXChooseVisual(
    display: Ptr<Display>,
    _screen: impl Integer,
    wishes: impl Source,
) -> Ptr<XVisualInfo> {
    let mut wishes = pairs(elements(wishes), &FLAGS);
    wishes.extend(
        (!wishes.contains(&[GLX_RGBA, 1])).then_some([GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT]),
    );
    let number = chosen("glXChooseVisual", &wishes, Format::new());
    glXGetVisualFromFBConfig(display, Ptr::from_address(number.unwrap_or(0)))
}

/// A list, for `XFree`, of the one configuration that has what the pairs ask for, or null.
#[track_caller]
pub fn glXChooseFBConfig(
    _display: Ptr<Display>,
    _screen: impl Integer,
    wishes: impl Source,
    mut count: impl Out<i32>,
) -> Ptr<GLXFBConfig> {
    let wishes = pairs(elements(wishes), &[]);
    let number = chosen("glXChooseFBConfig", &wishes, Format::new().with_double_buffer(true));
    count.put(number.is_some().into());
    number.map_or(Ptr::NULL, |number| boxed(Ptr::from_address(number)))
}

/// A configuration's visual, for `XFree`.
pub fn glXGetVisualFromFBConfig(_display: Ptr<Display>, config: GLXFBConfig) -> Ptr<XVisualInfo> {
    let described = XVisualInfo {
        visual: config.cast(),
        visualid: config.address(),
        screen: 0,
        depth: DEPTH,
        c_class: TrueColor,
        red_mask: 0xFF_0000,
        green_mask: 0xFF00,
        blue_mask: 0xFF,
        colormap_size: 256,
        bits_per_rgb: 8,
    };
    format_of(config).map_or(Ptr::NULL, |_| boxed(described))
}

/// Gives one attribute of a configuration. Returns 0, or `GLX_BAD_ATTRIBUTE`.
#[track_caller]
pub fn glXGetFBConfigAttrib(
    _display: Ptr<Display>,
    config: GLXFBConfig,
    name: impl Integer,
    mut value: impl Out<i32>,
) -> i32 {
    let Some(format) = format_of(config) else { return GLX_BAD_ATTRIBUTE };
    value.put(match int(name) {
        GLX_USE_GL | GLX_RGBA | GLX_X_RENDERABLE | GLX_RENDER_TYPE | GLX_DRAWABLE_TYPE => 1,
        GLX_LEVEL | GLX_STEREO | GLX_AUX_BUFFERS => 0,
        GLX_BUFFER_SIZE => DEPTH + 8 * i32::from(format.alpha),
        GLX_DOUBLEBUFFER => format.double_buffer.into(),
        GLX_RED_SIZE..=GLX_BLUE_SIZE => 8,
        GLX_ALPHA_SIZE => 8 * i32::from(format.alpha),
        GLX_DEPTH_SIZE => 24 * i32::from(format.depth),
        GLX_STENCIL_SIZE => 8 * i32::from(format.stencil),
        GLX_ACCUM_RED_SIZE..=GLX_ACCUM_ALPHA_SIZE => 16 * i32::from(format.accumulation),
        GLX_SAMPLE_BUFFERS => (format.samples > 0).into(),
        GLX_SAMPLES => format.samples as i32,
        GLX_CONFIG_CAVEAT => GLX_NONE,
        GLX_X_VISUAL_TYPE => GLX_TRUE_COLOR,
        GLX_VISUAL_ID | GLX_FBCONFIG_ID => config.address() as i32,
        _ => return GLX_BAD_ATTRIBUTE,
    });
    0
}

/// The same as [`glXGetFBConfigAttrib`], for a visual.
#[track_caller]
pub fn glXGetConfig(
    display: Ptr<Display>,
    visual: impl In<XVisualInfo>,
    name: impl Integer,
    value: impl Out<i32>,
) -> i32 {
    glXGetFBConfigAttrib(
        display,
        visual.given().map_or(Ptr::NULL, |it| it.visual.cast()),
        name,
        value,
    )
}
