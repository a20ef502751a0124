//! A NURBS object's callbacks, and the signature that goes with each name.

use std::any::{Any, type_name};

use fixedgl::gl::{GLenum, GLfloat};

use crate::constants::GLU_INVALID_ENUM;
use crate::error::{Result, error};
use crate::hook::{Form, Hook};
use crate::which::{Homogeneous, Sealed, Which};

/// Names a callback of [`gluNurbsCallback`](crate::gluNurbsCallback) that `F` can serve as.
#[diagnostic::on_unimplemented(message = "this constant names no callback of a NURBS object")]
pub trait NurbsCallback<D, F>: Sealed {
    #[doc(hidden)]
    fn install(callbacks: &Callbacks, callback: F);
}

/// Untyped, because most objects have none and the compiler could not infer a type for them.
pub(super) type UserData = Option<Box<dyn Any + Send>>;

/// A vertex in both of the forms that a callback may ask for.
pub(super) struct Vertex {
    pub(super) point: [GLfloat; 3],
    pub(super) homogeneous: [GLfloat; 4],
}

macro_rules! hooks {
    ($($hook:ident: $plain:literal $(, $with_data:literal)? => ($($type:ty)?);)+) => {
        #[allow(clippy::type_complexity, reason = "the table below spells each one out")]
        pub struct Callbacks {
            $(pub(super) $hook: Hook<dyn FnMut($($type,)? &mut UserData) + Send>,)+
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
    };
}

hooks! {
    error: 100103 => (GLenum);
    begin: 100164, 100170 => (GLenum);
    vertex: 100165, 100171 => (&Vertex);
    normal: 100166, 100172 => (&[GLfloat; 3]);
    color: 100167, 100173 => (&[GLfloat; 4]);
    texture_coord: 100168, 100174 => (&[GLfloat; 4]);
    end: 100169, 100175 => ();
}

/// Each row gives the types of a callback's names, its hook, and what the program gets of the
/// hook's argument.
macro_rules! signatures {
    ($($plain:ty $(, $with_data:ty)? => $hook:ident $args:tt;)+) => {
        $(signatures!(@plain $plain, $hook, $args);
        $(signatures!(@with_data $with_data, $hook, $args);)?)+
    };
    (@plain $name:ty, $hook:ident, ($($arg:ident => $given:expr => $type:ty)?)) => {
        impl<F: FnMut($($type)?) + Send + 'static> NurbsCallback<(), F> for $name {
            fn install(callbacks: &Callbacks, mut callback: F) {
                let hook = &callbacks.$hook;
                hook.set(Form::Plain, Some(Box::new(move |$($arg,)? _| callback($($given)?))));
            }
        }
    };
    (@with_data $name:ty, $hook:ident, ($($arg:ident => $given:expr => $type:ty)?)) => {
        impl<D: Any, F> NurbsCallback<D, F> for $name
        where
            F: FnMut($($type,)? &mut D) + Send + 'static,
        {
            fn install(callbacks: &Callbacks, mut callback: F) {
                callbacks.$hook.set(Form::WithData, Some(Box::new(move |$($arg,)? data| {
                    if let Some(data) = downcast(data) {
                        callback($($given,)? data);
                    }
                })));
            }
        }
    };
}

signatures! {
    Which<100103> => error(code => code => GLenum);
    Which<100164>, Which<100170> => begin(mode => mode => GLenum);
    Which<100165>, Which<100171> => vertex(it => &it.point => &[GLfloat; 3]);
    Homogeneous<100165>, Homogeneous<100171> => vertex(it => &it.homogeneous => &[GLfloat; 4]);
    Which<100166>, Which<100172> => normal(normal => normal => &[GLfloat; 3]);
    Which<100167>, Which<100173> => color(color => color => &[GLfloat; 4]);
    Which<100168>, Which<100174> => texture_coord(coord => coord => &[GLfloat; 4]);
    Which<100169>, Which<100175> => end();
}

fn downcast<D: Any>(data: &mut UserData) -> Option<&mut D> {
    let typed = data.as_deref_mut().and_then(|data| data.downcast_mut());
    if typed.is_none() {
        let wanted = type_name::<D>();
        fixedgl::__private::tell!(
            error,
            "a NURBS callback was skipped: gluNurbsCallbackData gave it no {wanted}"
        );
    }
    typed
}
