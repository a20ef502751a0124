//! The driver's own core contexts.

use glutin::config::Config;
use glutin::context::{
    ContextApi, ContextAttributesBuilder, GlProfile, NotCurrentContext, PossiblyCurrentContext,
    Version,
};
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use raw_window_handle::RawWindowHandle;

use crate::error::Error;

/// Best first.
const VERSIONS: [Version; 2] = [Version::new(4, 1), Version::new(3, 3)];

/// `window` must outlive the context.
pub(crate) fn create(
    config: &Config,
    window: Option<RawWindowHandle>,
    share: Option<&PossiblyCurrentContext>,
) -> Result<NotCurrentContext, Error> {
    let create = |version| {
        let mut attributes = ContextAttributesBuilder::new()
            .with_profile(GlProfile::Core)
            .with_context_api(ContextApi::OpenGl(Some(version)));
        if let Some(share) = share {
            attributes = attributes.with_sharing(share);
        }
        // SAFETY: a `GlutinContext` keeps its window. The flush thread's is on EGL, which ignores it.
        unsafe { config.display().create_context(config, &attributes.build(window)) }
    };
    let [best, least] = VERSIONS;
    create(best).or_else(|_| create(least)).map_err(|error| Error::OldDriver(error.to_string()))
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
