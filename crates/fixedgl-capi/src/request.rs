//! Turns a program's request for a context into one for a context that fixedgl draws through.

use std::ffi::{c_int, c_void};

use fixedgl::__private::{Api, NativeVersion, missing_context, native_versions};

use crate::contexts::Kind;

const CORE_PROFILE_BIT: c_int = 1;
const ES_PROFILE_BIT: c_int = 4;
const NO_ERROR: c_int = 0x31B3;

/// A name and a value.
pub(crate) type Attribute = [c_int; 2];

/// A window system's numbers for the attributes of a context.
pub(crate) struct Names {
    pub(crate) major_version: c_int,
    pub(crate) minor_version: c_int,
    pub(crate) profile_mask: c_int,
    /// Whether OpenGL ES is asked for as a profile.
    pub(crate) has_es_profile: bool,
    pub(crate) end: c_int,
}

impl Names {
    /// Attributes that every driver refuses, with an error of its own.
    pub(crate) fn no_such_version(&self) -> [c_int; 3] {
        [self.major_version, 99, self.end]
    }
}

/// The attributes to give the driver.
pub(crate) struct Request {
    /// A list for each version to try.
    attempts: Vec<(Api, Vec<c_int>)>,
    /// The program wants what we cannot give. The attributes then ask for a version that no
    /// driver has, so that the program gets the driver's own error and can fall back.
    pub(crate) refused: bool,
}

impl Request {
    pub(crate) fn new(names: &Names, wishes: &[Attribute], es_api: bool) -> Self {
        let wish = |name| wishes.iter().rev().find(|wish| wish[0] == name).map(|wish| wish[1]);
        let major = wish(names.major_version).unwrap_or(1);
        let minor = wish(names.minor_version).unwrap_or(0);
        let es = es_api || wish(names.profile_mask).is_some_and(|mask| mask & ES_PROFILE_BIT != 0);
        if es || major > 2 {
            let (api, name) = if es { (Api::Es, "OpenGL ES") } else { (Api::Core, "OpenGL") };
            log::error!(
                "the program asks for {name} {major}.{minor}, but fixedgl offers OpenGL 1.5"
            );
            return Self { attempts: vec![(api, names.no_such_version().into())], refused: true };
        }
        // Many fixed-function programs ask for 2.1 only to say "not a core profile".
        if major == 2 {
            log::warn!("the program asks for OpenGL 2.{minor} and gets 1.5, which has no shaders");
        }
        let attempt = |(api, [major, minor]): NativeVersion| {
            let version =
                [[names.major_version, major.into()], [names.minor_version, minor.into()]];
            let profile = match api {
                Api::Core => Some([names.profile_mask, CORE_PROFILE_BIT]),
                Api::Es => names.has_es_profile.then_some([names.profile_mask, ES_PROFILE_BIT]),
            };
            let replaced = [NO_ERROR, names.major_version, names.minor_version, names.profile_mask];
            let kept = wishes.iter().filter(|wish| !replaced.contains(&wish[0]));
            let attributes = kept.chain(&version).chain(&profile).flatten();
            (api, attributes.copied().chain([names.end]).collect())
        };
        let versions = native_versions().unwrap_or_else(|reason| {
            // Few programs check the result, and the rest would run on with nothing to draw into.
            log::error!("{reason}");
            std::process::exit(1)
        });
        Self { attempts: versions.into_iter().map(attempt).collect(), refused: false }
    }

    /// The first context that `create` makes from a list of attributes. If there is none, the log
    /// says why.
    pub(crate) fn make(
        &self,
        create: impl Fn(Api, *const c_int) -> *mut c_void,
    ) -> Option<(*mut c_void, Kind)> {
        let mut made = self.attempts.iter().map(|(api, list)| (*api, create(*api, list.as_ptr())));
        let made = made.find(|(_, context)| !context.is_null());
        if made.is_none() && !self.refused {
            log::error!(
                "the driver made {}: update the driver, or set LIBGL_ALWAYS_SOFTWARE=1 to use Mesa's \
                 software renderer",
                missing_context()
            );
        }
        made.map(|(api, context)| (context, Kind { is_es: api == Api::Es, is_single: None }))
    }
}

/// The attributes before `end`.
///
/// # Safety
/// `list` is null, or holds pairs and then `end`.
pub(crate) unsafe fn read_attributes(mut list: *const c_int, end: c_int) -> Vec<Attribute> {
    let mut attributes = Vec::new();
    // SAFETY: the caller's promise.
    unsafe {
        while !list.is_null() && *list != end {
            attributes.push([*list, *list.add(1)]);
            list = list.add(2);
        }
    }
    attributes
}
