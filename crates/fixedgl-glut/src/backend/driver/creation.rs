//! Makes the driver's own contexts.

use fixedgl::__private::{Api, NativeVersion, native_versions};
use fixedgl::host::ContextError;
use glutin::config::Config;
use glutin::context::{
    ContextApi, ContextAttributesBuilder, GlProfile, NotCurrentContext, PossiblyCurrentContext,
    Version,
};
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use raw_window_handle::RawWindowHandle;

use crate::error::Error;

/// Those that may be tried, best first.
pub(super) fn versions() -> Result<Vec<NativeVersion>, Error> {
    Ok(native_versions().map_err(ContextError::Setting)?)
}

/// The best context that a configuration has. `window` must outlive it.
pub(crate) fn create(
    config: &Config,
    window: Option<RawWindowHandle>,
    share: Option<&PossiblyCurrentContext>,
) -> Result<NotCurrentContext, Error> {
    create_among(&versions()?, config, window, share)
}

pub(super) fn create_among(
    versions: &[NativeVersion],
    config: &Config,
    window: Option<RawWindowHandle>,
    share: Option<&PossiblyCurrentContext>,
) -> Result<NotCurrentContext, Error> {
    let mut refusal = String::new();
    for &(api, [major, minor]) in versions {
        let (version, attributes) =
            (Some(Version::new(major, minor)), ContextAttributesBuilder::new());
        let mut attributes = match api {
            Api::Core => attributes
                .with_profile(GlProfile::Core)
                .with_context_api(ContextApi::OpenGl(version)),
            Api::Es => attributes.with_context_api(ContextApi::Gles(version)),
        };
        if let Some(share) = share {
            attributes = attributes.with_sharing(share);
        }
        // SAFETY: a `GlutinContext` keeps its window. The flush thread's is on EGL, which ignores it.
        match unsafe { config.display().create_context(config, &attributes.build(window)) } {
            Ok(context) => return Ok(context),
            Err(error) => refusal = error.to_string(),
        }
    }
    Err(Error::OldDriver(refusal))
}

pub(crate) fn make_current_without_surface(
    context: &PossiblyCurrentContext,
) -> glutin::error::Result<()> {
    match context {
        #[cfg(not(target_vendor = "apple"))]
        PossiblyCurrentContext::Egl(context) => context.make_current_surfaceless(),
        #[cfg(target_vendor = "apple")]
        PossiblyCurrentContext::Cgl(context) => context.make_current_surfaceless(),
        #[allow(
            unreachable_patterns,
            reason = "which other kinds glutin has depends on its features"
        )]
        _ => Err(glutin::error::ErrorKind::BadContext.into()),
    }
}
