//! Turns a program's request for a context into one for a core context.

use std::ffi::{c_int, c_void};

/// Best first.
const VERSIONS: [[c_int; 2]; 2] = [[4, 1], [3, 3]];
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
    pub(crate) end: c_int,
}

/// The attributes to give the driver.
pub(crate) struct Request {
    /// A list for each version to try.
    attempts: Vec<Vec<c_int>>,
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
            let api = if es { "OpenGL ES" } else { "OpenGL" };
            log::error!(
                "the program asks for {api} {major}.{minor}, but fixedgl offers OpenGL 1.5"
            );
            return Self {
                attempts: vec![vec![names.major_version, 99, names.end]],
                refused: true,
            };
        }
        // Many fixed-function programs ask for 2.1 only to say "not a core profile".
        if major == 2 {
            log::warn!("the program asks for OpenGL 2.{minor} and gets 1.5, which has no shaders");
        }
        let attempt = |[major, minor]: [c_int; 2]| {
            let ours = [
                [names.major_version, major],
                [names.minor_version, minor],
                [names.profile_mask, CORE_PROFILE_BIT],
            ];
            let is_kept =
                |wish: &&Attribute| wish[0] != NO_ERROR && ours.iter().all(|a| a[0] != wish[0]);
            let attributes = wishes.iter().filter(is_kept).chain(&ours).flatten();
            attributes.copied().chain([names.end]).collect()
        };
        Self { attempts: VERSIONS.map(attempt).into(), refused: false }
    }

    /// The first context that `create` makes from a list of attributes. If that is null, the log
    /// says why.
    pub(crate) fn make(&self, create: impl Fn(*const c_int) -> *mut c_void) -> *mut c_void {
        let made = self.attempts.iter().map(|list| create(list.as_ptr())).find(|it| !it.is_null());
        if made.is_none() && !self.refused {
            log::error!(
                "the driver made no OpenGL 3.3 core context, the least that fixedgl draws through: \
                 update the driver, or set LIBGL_ALWAYS_SOFTWARE=1 to use Mesa's software renderer"
            );
        }
        made.unwrap_or(std::ptr::null_mut())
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
