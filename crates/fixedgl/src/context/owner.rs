//! A context, and its binding to a thread.

use super::current;
use crate::context_error::ContextError;
use crate::device::Device;
use crate::device::gl::{self, Driver};
use crate::device::null::NullDevice;
use crate::exit_gate::{self, Presence};
use crate::machine::{Machine, ShareGroup};
use crate::settings::Settings;
use std::cell::{Cell, UnsafeCell};
use std::mem::ManuallyDrop;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// OpenGL 1.5's state, on top of a native context that the host owns: OpenGL 3.3 core or later,
/// OpenGL ES 3.0 or later, or WebGL 2.
///
/// A program on `fixedgl-glut` never needs one: each window has its own.
pub struct Context(pub(super) Arc<Inner>);

pub(super) struct Inner {
    machine: UnsafeCell<Machine>,
    is_bound: AtomicBool,
    shared: ShareGroup,
    #[cfg(target_arch = "wasm32")]
    pub(super) webgl: std::cell::OnceCell<gl::WebGl>,
}

// SAFETY: only the thread that set `is_bound` reaches the machine, and nothing in it is tied to a
// thread but the native context, which `make_current`'s caller moves.
unsafe impl Send for Inner {}
// SAFETY: as above.
unsafe impl Sync for Inner {}

/// Keeps the thread's current context alive.
struct Binding(Arc<Inner>);

impl Drop for Binding {
    fn drop(&mut self) {
        // SAFETY: null is always safe, and `unbind` checks that no call is running.
        unsafe { current::install(std::ptr::null_mut()) };
        self.0.is_bound.store(false, Ordering::Release);
    }
}

/// Releases the context of a thread that ends. C's `exit` looks the same from here, and then runs
/// handlers that may draw, so the C library watches for the end of its threads itself.
struct EndOfThread;

impl Drop for EndOfThread {
    fn drop(&mut self) {
        if crate::logging::callers_are_c() {
            // A handler would draw it after the driver's compiler is gone, and the display may
            // be closed already.
            current::with(Machine::discard_pending);
        } else {
            unbind();
        }
    }
}

thread_local! {
    static BINDING: ManuallyDrop<Cell<Option<Binding>>> = const { ManuallyDrop::new(Cell::new(None)) };
    static END_OF_THREAD: EndOfThread = const { EndOfThread };
}

impl Context {
    /// A context that keeps state and draws nothing. It needs no native context, even to be current.
    pub(crate) fn without_driver(settings: &Settings) -> Result<Self, ContextError> {
        let shared = ShareGroup::default();
        Self::on_device(Box::new(NullDevice::new(shared.garbage.clone(), |_| ())), shared, settings)
    }

    pub(super) fn on_driver(
        driver: Driver,
        share: Option<&Self>,
        settings: &Settings,
    ) -> Result<Self, ContextError> {
        let shared = share.map(|other| other.0.shared.clone()).unwrap_or_default();
        if share.is_some() {
            shared.garbage.share();
        }
        let mut device = gl::open(driver, shared.garbage.clone(), settings.workarounds)
            .map_err(ContextError::Driver)?;
        if settings.listener.is_some_and(|listener| !device.listen(listener)) {
            return Err(ContextError::Setting(
                "FIXEDGL_DRIVER_MESSAGES is set, but the driver has no debug messages: it lacks \
                 GL_KHR_debug"
                    .into(),
            ));
        }
        Self::on_device(device, shared, settings)
    }

    fn on_device(
        device: Box<dyn Device>,
        shared: ShareGroup,
        settings: &Settings,
    ) -> Result<Self, ContextError> {
        let mut machine = Machine::new(device, shared.clone(), settings);
        machine.watch_as_asked(settings).map_err(ContextError::Setting)?;
        let machine = UnsafeCell::new(machine);
        Ok(Self(Arc::new(Inner {
            machine,
            is_bound: AtomicBool::new(false),
            shared,
            #[cfg(target_arch = "wasm32")]
            webgl: Default::default(),
        })))
    }

    /// Makes this the context that the thread's GL calls act on.
    ///
    /// # Safety
    /// Its native context must be current on this thread, and stay so, untouched by other code,
    /// until [`release_current`](crate::host::release_current) is called or the thread ends.
    pub unsafe fn make_current(&self) -> Result<(), ContextError> {
        if self.is_current() {
            return Ok(());
        }
        if self.0.is_bound.swap(true, Ordering::Acquire) {
            return Err(ContextError::InUse);
        }
        if !unbind() {
            self.0.is_bound.store(false, Ordering::Release);
            return Err(ContextError::InUse);
        }
        BINDING.with(|binding| binding.set(Some(Binding(self.0.clone()))));
        // Its first use schedules its destructor.
        _ = END_OF_THREAD.try_with(|_| ());
        // SAFETY: the binding keeps the machine alive, and `is_bound` keeps it to this thread.
        unsafe {
            (*self.0.machine.get()).thread = Presence::of_this_thread();
            current::install(self.0.machine.get());
        }
        current::with(Machine::resume);
        #[cfg(target_arch = "wasm32")]
        current::with(Machine::resume_query);
        Ok(())
    }

    /// Whether it is current on this thread.
    pub fn is_current(&self) -> bool {
        current::is(self.0.machine.get())
    }

    /// Frees its driver objects if it is current on this thread, and releases it. Dropping a
    /// context leaves them to go with the native one, or to a context that shares with it.
    pub fn destroy(self) {
        if self.is_current()
            && unbind()
            && let Some(Inner { machine, shared, .. }) = Arc::into_inner(self.0)
        {
            let _inside = exit_gate::enter();
            drop(shared);
            machine.into_inner().destroy();
        }
    }
}

impl std::fmt::Debug for Context {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("Context").field("is_current", &self.is_current()).finish_non_exhaustive()
    }
}

pub(super) fn is_any_bound() -> bool {
    BINDING.with(|slot| {
        let binding = slot.take();
        let is_bound = binding.is_some();
        slot.set(binding);
        is_bound
    })
}

/// Leaves the thread with no context. False if that cannot be, since a call is running.
pub(crate) fn unbind() -> bool {
    #[cfg(target_arch = "wasm32")]
    current::with(Machine::yield_query);
    BINDING.with(|slot| match slot.take() {
        Some(binding) if !current::is(binding.0.machine.get()) => {
            slot.set(Some(binding));
            false
        }
        _ => true,
    })
}
