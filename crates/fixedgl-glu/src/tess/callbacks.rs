//! The tessellator's callbacks, and the signature that goes with each name.

use fixedgl::gl::{GLboolean, GLdouble, GLenum, GLfloat};

use crate::constants::GLU_INVALID_ENUM;
use crate::error::{Result, error};
use crate::hook::{Form, Hook};
use crate::which::{Sealed, Which};

/// Names a callback of [`gluTessCallback`](crate::gluTessCallback) that `F` can serve as.
#[diagnostic::on_unimplemented(message = "this constant names no callback of a tessellator")]
pub trait TessCallback<V, D, F>: Sealed {
    #[doc(hidden)]
    fn install(callbacks: &Callbacks<V, D>, callback: F);
}

macro_rules! callbacks {
    ($(
        $hook:ident: $plain:literal, $with_data:literal
            => ($($arg:ident: $type:ty),*) $(-> $result:ty)?;
    )+) => {
        #[allow(unused_parens, clippy::type_complexity, reason = "the table below is the source")]
        pub struct Callbacks<V, D> {
            $(pub(super) $hook:
                Hook<dyn FnMut($($type,)* &mut Option<D>) -> Option<($($result)?)> + Send>,)+
        }

        impl<V, D> Callbacks<V, D> {
            pub(super) const fn new() -> Self {
                Self { $($hook: Hook::new(),)+ }
            }

            pub(super) fn remove(&self, which: GLenum) -> Result {
                match which {
                    $($plain => self.$hook.set(Form::Plain, None),)+
                    $($with_data => self.$hook.set(Form::WithData, None),)+
                    _ => return Err(error!(GLU_INVALID_ENUM, "{which} is no tessellator callback")),
                }
                Ok(())
            }
        }

        $(impl<V, D, F> TessCallback<V, D, F> for Which<$plain>
        where
            F: FnMut($($type),*) $(-> $result)? + Send + 'static,
        {
            fn install(callbacks: &Callbacks<V, D>, mut callback: F) {
                let hook = &callbacks.$hook;
                hook.set(Form::Plain, Some(Box::new(move |$($arg,)* _| Some(callback($($arg),*)))));
            }
        }

        impl<V, D, F> TessCallback<V, D, F> for Which<$with_data>
        where
            F: FnMut($($type,)* &mut D) $(-> $result)? + Send + 'static,
        {
            fn install(callbacks: &Callbacks<V, D>, mut callback: F) {
                callbacks.$hook.set(
                    Form::WithData,
                    Some(Box::new(move |$($arg,)* data| Some(callback($($arg,)* data.as_mut()?)))),
                );
            }
        })+
    };
}

callbacks! {
    begin: 100100, 100106 => (mode: GLenum);
    vertex: 100101, 100107 => (vertex: &V);
    end: 100102, 100108 => ();
    error: 100103, 100109 => (code: GLenum);
    edge_flag: 100104, 100110 => (flag: GLboolean);
    combine: 100105, 100111 => (at: &[GLdouble; 3], from: [&V; 4], weights: &[GLfloat; 4]) -> V;
}
