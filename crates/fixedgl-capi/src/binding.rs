//! Which of the program's contexts is current on this thread, and how large its drawable is.

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::sync::{Arc, OnceLock};

use fixedgl::__private::{c_abi, toolkit};
use fixedgl::host::{self, Surface};
use fixedgl_glut::__private::playback;

use crate::contexts::{self, Emulated, Kind};
use crate::drawable;
use crate::driver::{self, Api, Handle};
use crate::offscreen::{self, Caller};

/// The arguments of a make-current call.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Target {
    pub(crate) api: Api,
    pub(crate) display: Handle,
    pub(crate) draw: usize,
    pub(crate) read: usize,
    pub(crate) context: Handle,
}

struct Binding {
    target: Target,
    context: Arc<Emulated>,
    size: Option<[u32; 2]>,
    /// The far corners of the last few viewports at which the size turned out not to have changed.
    false_alarms: [[u32; 2]; 4],
}

thread_local! {
    // Without a destructor, so that it still works in the program's `atexit` handlers.
    static CURRENT: ManuallyDrop<Cell<Option<Box<Binding>>>> =
        const { ManuallyDrop::new(Cell::new(None)) };
}

fn replace_current(binding: Option<Box<Binding>>) -> Option<Box<Binding>> {
    CURRENT.with(|current| current.replace(binding))
}

/// Has the context released if this thread ends with it. Unlike a thread-local's destructor, a
/// key's does not run in `exit`.
fn release_at_end_of_thread() {
    extern "C" fn release(_: *mut std::ffi::c_void) {
        crate::guard::guard(c_abi::end_thread);
    }
    static KEY: OnceLock<Option<libc::pthread_key_t>> = OnceLock::new();
    let key = KEY.get_or_init(|| {
        let mut key = 0;
        // SAFETY: there is room for the key.
        (unsafe { libc::pthread_key_create(&mut key, Some(release)) } == 0).then_some(key)
    });
    if let Some(key) = *key {
        // SAFETY: the key was made above. Its value need only not be null.
        unsafe { libc::pthread_setspecific(key, std::ptr::dangling()) };
    }
}

/// The binding is out of its cell meanwhile, since an X error handler may call back into us.
fn with_current<T>(action: impl FnOnce(&mut Binding) -> T) -> Option<T> {
    let mut binding = replace_current(None)?;
    let result = action(&mut binding);
    replace_current(Some(binding));
    Some(result)
}

/// What the program last made current on this thread.
pub(crate) fn current() -> Option<Target> {
    with_current(|binding| binding.target)
}

/// Switches the emulator along with the driver.
///
/// # Safety
/// `switch_driver` makes `target` current on this thread, or returns false and changes nothing.
pub(crate) unsafe fn make_current(target: Target, switch_driver: impl FnOnce() -> bool) -> bool {
    if offscreen::caller() == Caller::Probe {
        return true;
    }
    let context = contexts::find(target.context);
    let substitute = context.as_ref().and_then(|it| it.substitute.as_deref());
    if let Some(current) = current() {
        // Neither window system releases the other's context.
        if current == target || current.api != target.api {
            return current == target && is_on_substitute() || switch_driver();
        }
        host::release_current();
    }
    let previous = replace_current(None);
    let left = previous.as_ref().and_then(|it| it.context.substitute.as_deref());
    let has_switched = match (substitute, left) {
        (Some(next), _) => next.make_current(),
        (None, Some(left)) => left.release() && switch_driver(),
        (None, None) => switch_driver(),
    };
    if !has_switched {
        if let Some(previous) = previous {
            // SAFETY: the driver's context is still the previous one.
            unsafe { previous.activate() };
        }
        return false;
    }
    let Some(context) = context else { return true };
    // SAFETY: the driver has just made the target current.
    unsafe {
        Box::new(Binding { target, context, size: None, false_alarms: Default::default() })
            .activate()
    }
}

/// Whether the driver's GLX knows nothing of the context that the program has made current.
pub(crate) fn is_on_substitute() -> bool {
    with_current(|binding| binding.context.substitute.is_some()) == Some(true)
}

/// That of the current drawable, when it was last measured.
pub(crate) fn size() -> Option<[u32; 2]> {
    with_current(|binding| binding.size).flatten()
}

/// Follows the size of the current drawable, which the program may have changed.
pub(crate) fn follow_size() {
    with_current(Binding::follow_size);
}

/// Hands batched geometry to the driver, ahead of a call that waits for it or shows it.
pub(crate) fn draw_pending() {
    with_current(|_| host::draw_pending());
}

/// Ends the frame, and then swaps.
///
/// Under a screenshot nothing is shown, and the result is `success`.
pub(crate) fn swap<T>(success: T, swap_driver: impl FnOnce() -> T) -> T {
    match current() {
        Some(Target { draw, .. }) if playback::is_active() => {
            if offscreen::caller() == Caller::Program {
                host::swap_buffers();
                offscreen::show(draw, playback::swapped);
            }
            return success;
        }
        Some(_) if has_left_window() => {
            host::swap_buffers();
            present();
            let result = swap_driver();
            // An FBO does not follow its window by itself.
            follow_size();
            return result;
        }
        Some(_) => host::end_frame(),
        None => {}
    }
    swap_driver()
}

/// Whether the program draws into an FBO, since OpenGL ES has no way to a window's front buffer.
fn has_left_window() -> bool {
    with_current(|binding| binding.context.kind.is_es) == Some(true) && c_abi::has_left_window()
}

/// Copies that FBO's front buffer to the window's back buffer.
fn present() {
    if let Some([width, height]) = size() {
        host::present(width, height, &[]);
    }
}

fn show_flushed_front() {
    let Some(Target { api, display, draw, .. }) = current().filter(|_| has_left_window()) else {
        return;
    };
    present();
    // SAFETY: the drawable is current.
    unsafe {
        match api {
            Api::Glx => driver::glXSwapBuffers(display.cast(), draw as _),
            Api::Egl => _ = driver::eglSwapBuffers(display, draw as Handle),
        }
    }
}

fn keep_flushed_front() {
    if let Some(target) = current() {
        offscreen::show(target.draw, playback::flushed);
    }
}

/// Measures the drawable if this viewport suggests that it has been resized.
pub(crate) fn notice_viewport(x: i32, y: i32, width: i32, height: i32) {
    let far_corner = [x.saturating_add(width), y.saturating_add(height)].map(|n| n.max(0) as u32);
    crate::guard::guard(|| {
        with_current(|binding| {
            let Some(size) = binding.size else { return };
            let overhangs = far_corner[0] > size[0] || far_corner[1] > size[1];
            let is_suspect = overhangs || ([x, y] == [0, 0] && far_corner != size);
            // A program that draws into a part of its window does so in every frame.
            if is_suspect && !binding.false_alarms.contains(&far_corner) {
                binding.false_alarms.rotate_right(1);
                binding.false_alarms[0] = far_corner;
                binding.follow_size();
            }
        })
    });
}

impl Binding {
    /// # Safety
    /// The target is the driver's current one on this thread.
    unsafe fn activate(mut self: Box<Self>) -> bool {
        // SAFETY: the caller's promise.
        if let Err(error) = unsafe { self.context.make_current(self.target.api) } {
            log::error!("{error}");
            // Few programs check the result, and the rest would run on with nothing to draw into.
            if matches!(error, host::ContextError::Setting(_)) {
                std::process::exit(1);
            }
            return false;
        }
        release_at_end_of_thread();
        let is_offscreen = playback::is_active();
        if is_offscreen {
            toolkit::pause_watching(offscreen::caller() != Caller::Program);
            host::on_flush(keep_flushed_front);
        }
        // One that comes back after a failed switch asks nothing, which would clear EGL's error.
        if self.size.is_none() {
            if let Kind { is_es: true, is_single } = self.context.kind
                && !is_offscreen
            {
                let Target { display, draw, .. } = self.target;
                // SAFETY: the caller's promise. Only EGL's contexts leave this to their surface.
                let ask = || draw != 0 && unsafe { drawable::is_single(display, draw) };
                c_abi::expect_single_buffer(is_single.unwrap_or_else(ask));
                host::on_flush(show_flushed_front);
            }
            self.follow_size();
        }
        if !is_offscreen {
            c_abi::measure_window_with(|| with_current(Self::measure)?);
        }
        replace_current(Some(self));
        true
    }

    fn follow_size(&mut self) {
        let known = self.size;
        let Some(size @ [width, height]) = self.measure().filter(|it| Some(*it) != known) else {
            return;
        };
        if !playback::is_active() {
            host::set_surface(Surface::Window { width, height });
        } else if std::mem::replace(&mut *contexts::lock(&self.context.offscreen_size), size)
            != size
        {
            host::set_surface(Surface::Offscreen { width, height, format: self.context.format });
        }
    }

    fn measure(&mut self) -> Option<[u32; 2]> {
        let Target { api, display, draw, .. } = self.target;
        // SAFETY: the driver has accepted both, and keeps them while they are current.
        let size = unsafe { drawable::size(api, display, draw) };
        if size.is_some() && size != self.size {
            (self.size, self.false_alarms) = (size, Default::default());
        }
        size
    }
}
