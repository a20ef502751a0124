//! For a device that wraps another, which it keeps as `inner`.

/// Methods that pass their arguments on to `self.inner`. Any events after `=>` first go to
/// `self.record`.
macro_rules! passed_on {
    ($($name:ident($($argument:ident: $kind:ty),*) $(-> $output:ty)? $(=> $($event:expr),+)?;)*) => {$(
        fn $name(&mut self, $($argument: $kind),*) $(-> $output)? {
            $($((self.record)($event);)+)?
            self.inner.$name($($argument),*)
        }
    )*};
}

pub(super) use passed_on;
