//! The contexts that the program has created, each with its emulator.
//!
//! The program holds the driver's own handle of the context, so every GLX and EGL function
//! that we leave alone works on it.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use fixedgl::host::{Context, ContextError, Format};
use fixedgl_glut::__private::{BareContext, playback};

use crate::driver::{Api, Handle};
use crate::offscreen;

static CONTEXTS: Mutex<BTreeMap<usize, Arc<Emulated>>> = Mutex::new(BTreeMap::new());

/// What the driver has made.
#[derive(Clone, Copy)]
pub(crate) struct Kind {
    pub(crate) is_es: bool,
    /// Whether its drawables have one colour buffer, if that is the same for all.
    pub(crate) is_single: Option<bool>,
}

/// One context of the program's.
pub(crate) struct Emulated {
    pub(crate) kind: Kind,
    /// Its buffers, under a screenshot.
    pub(crate) format: Format,
    /// The size of the FBO that it then has.
    pub(crate) offscreen_size: Mutex<[u32; 2]>,
    display: usize,
    share_group: Arc<Mutex<ShareGroup>>,
    /// Made when the context first becomes current, since that takes calls to the driver.
    emulator: OnceLock<Arc<Context>>,
    /// Under a screenshot, what a GLX context draws through in place of the driver's. That would
    /// be a software renderer on a private X server, while a port gets the GPU.
    pub(crate) substitute: Option<Arc<BareContext>>,
}

/// The first of each among the contexts that share objects: the later ones share with it.
#[derive(Default)]
struct ShareGroup {
    emulator: Option<Arc<Context>>,
    substitute: Option<Arc<BareContext>>,
}

impl Emulated {
    /// Makes the emulator current on this thread.
    ///
    /// # Safety
    /// The driver's context is current on this thread, through `api`.
    pub(crate) unsafe fn make_current(&self, api: Api) -> Result<(), ContextError> {
        let emulator = if let Some(emulator) = self.emulator.get() {
            emulator
        } else {
            let first = &mut lock(&self.share_group).emulator;
            let api = if self.substitute.is_some() { Api::Egl } else { api };
            // SAFETY: the caller's promise; the driver's contexts share as the emulators do.
            let new = unsafe { Context::new(|name| api.proc_address(name), first.as_deref()) }?;
            let emulator = self.emulator.get_or_init(|| Arc::new(new));
            first.get_or_insert_with(|| Arc::clone(emulator));
            emulator
        };
        // SAFETY: the caller's promise.
        unsafe { emulator.make_current() }
    }
}

/// Records a context that the driver has just made.
pub(crate) fn created(api: Api, display: Handle, context: Handle, share: Handle, kind: Kind) {
    offscreen::start_unless_on_glut();
    let share_group = find(share).map(|other| Arc::clone(&other.share_group)).unwrap_or_default();
    let substitute = || {
        let first = &mut lock(&share_group).substitute;
        let new = Arc::new(BareContext::new(first.as_deref()).ok()?);
        first.get_or_insert_with(|| Arc::clone(&new));
        Some(new)
    };
    let draws = offscreen::caller() != offscreen::Caller::Probe;
    let emulated = Emulated {
        kind,
        format: offscreen::wishes().with_double_buffer(kind.is_single != Some(true)),
        offscreen_size: Mutex::default(),
        display: display.addr(),
        substitute: (api == Api::Glx && playback::is_active() && draws).then(substitute).flatten(),
        share_group,
        emulator: OnceLock::new(),
    };
    lock(&CONTEXTS).insert(context.addr(), Arc::new(emulated));
}

/// `None` for no context, and for one that is not the program's.
pub(crate) fn find(context: Handle) -> Option<Arc<Emulated>> {
    lock(&CONTEXTS).get(&context.addr()).cloned()
}

/// Forgets a context. As with the driver's, a thread on which it is current may go on using it.
pub(crate) fn destroyed(display: Handle, context: Handle) {
    offscreen::forget_window();
    lock(&CONTEXTS).retain(|&key, other| (other.display, key) != (display.addr(), context.addr()));
}

/// Forgets every context of a display.
pub(crate) fn display_closed(display: Handle) {
    lock(&CONTEXTS).retain(|_, context| context.display != display.addr());
}

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
