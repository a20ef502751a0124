//! A NURBS object's callbacks, and the signature that goes with each name.

use std::any::{Any, type_name};

use fixedgl::gl::{GLenum, GLfloat};

use super::GLUnurbs;
use crate::GLU_INVALID_ENUM;
use crate::callback::{Form, Hook, NurbsCallback, Which};
use crate::error::{Result, error};

/// Untyped, because most objects have none and the compiler could not infer a type for them.
pub(super) type UserData = Option<Box<dyn Any + Send>>;

macro_rules! callbacks {
    ($($hook:ident: $plain:literal $(, $with_data:literal)? => $args:tt;)+) => {
        #[allow(clippy::type_complexity, reason = "the table below spells each one out")]
        pub(super) struct Callbacks {
            $(pub(super) $hook: Hook<callbacks!(@type $args)>,)+
        }

        impl Callbacks {
            pub(super) const fn new() -> Self {
                Self { $($hook: Hook::new(),)+ }
            }

            pub(super) fn remove(&self, which: GLenum) -> Result {
                match which {
                    $($plain => self.$hook.set(Form::Plain, None),
                    $($with_data => self.$hook.set(Form::WithData, None),)?)+
                    _ => return Err(error!(GLU_INVALID_ENUM, "{which} is no NURBS callback")),
                }
                Ok(())
            }
        }

        $(callbacks!(@plain $hook, $plain, $args);
        $(callbacks!(@with_data $hook, $with_data, $args);)?)+
    };
    (@type ($($arg:ident: $type:ty)?)) => { dyn FnMut($($type,)? &mut UserData) + Send };
    (@plain $hook:ident, $code:literal, ($($arg:ident: $type:ty)?)) => {
        impl<F: FnMut($($type)?) + Send + 'static> NurbsCallback<(), F> for Which<$code> {
            fn install(nurb: &GLUnurbs, mut callback: F) {
                let hook = &nurb.callbacks.$hook;
                hook.set(Form::Plain, Some(Box::new(move |$($arg,)? _| callback($($arg)?))));
            }
        }
    };
    (@with_data $hook:ident, $code:literal, ($($arg:ident: $type:ty)?)) => {
        impl<D: Any, F> NurbsCallback<D, F> for Which<$code>
        where
            F: FnMut($($type,)? &mut D) + Send + 'static,
        {
            fn install(nurb: &GLUnurbs, mut callback: F) {
                let checked = move |$($arg: $type,)? data: &mut UserData| {
                    if let Some(data) = downcast(data) {
                        callback($($arg,)? data);
                    }
                };
                nurb.callbacks.$hook.set(Form::WithData, Some(Box::new(checked)));
            }
        }
    };
}

callbacks! {
    error: 100103 => (code: GLenum);
    begin: 100164, 100170 => (mode: GLenum);
    vertex: 100165, 100171 => (vertex: &[GLfloat; 3]);
    normal: 100166, 100172 => (normal: &[GLfloat; 3]);
    color: 100167, 100173 => (color: &[GLfloat; 4]);
    texture_coord: 100168, 100174 => (coord: &[GLfloat; 4]);
    end: 100169, 100175 => ();
}

fn downcast<D: Any>(data: &mut UserData) -> Option<&mut D> {
    let typed = data.as_deref_mut().and_then(|data| data.downcast_mut());
    if typed.is_none() {
        let wanted = type_name::<D>();
        log::error!("a NURBS callback was skipped: gluNurbsCallbackData gave it no {wanted}");
    }
    typed
}
