//! Every entry point behind one signature, made from the core's own list so that none is missed.

use std::ffi::c_void;

use bytemuck::Pod;
use fixedgl::args::Number;
use fixedgl::gl::{self, Offset, SharedArray};

use super::call::{Answer, Argument};

/// How many values of an output are compared.
const COMPARED: usize = 16;

pub(crate) struct EntryPoint {
    pub(crate) name: &'static str,
    /// Differs from `name` for an extension's alias.
    pub(crate) canonical: &'static str,
    pub(crate) parameters: &'static [Parameter],
    /// Calls the safe function, with an [`Offset`] for any `const void *` if the flag says so.
    pub(super) safe: fn(&mut [Held], bool) -> Option<f64>,
    /// Calls the C function at an address.
    pub(super) foreign: unsafe fn(*const c_void, &mut [Held]) -> Option<f64>,
}

pub(crate) struct Parameter {
    pub(crate) name: &'static str,
    /// `const` or `mut` for a pointer, or else empty.
    pub(crate) pointer: &'static str,
}

/// An argument, and the memory that it has during a call.
pub(super) struct Held<'a> {
    argument: &'a Argument,
    words: Vec<u64>,
    /// Reads `words`, if the call may write them.
    read: Option<fn(&[u64]) -> Answer>,
}

impl<'a> Held<'a> {
    pub(super) fn new(argument: &'a Argument) -> Self {
        Self { argument, words: Vec::new(), read: None }
    }

    fn number<T: Number>(&self) -> T {
        match self.argument.values[0] {
            whole if whole.fract() == 0.0 && whole.abs() < 1e18 => (whole as i64).to(),
            other => other.to(),
        }
    }

    fn input<T: Number + Pod>(&mut self) -> &mut [T] {
        let Argument { values, length, .. } = self.argument;
        self.words = vec![0; (length * size_of::<T>()).div_ceil(8)];
        let elements = &mut bytemuck::cast_slice_mut(&mut self.words)[..*length];
        elements.iter_mut().zip(values).for_each(|(element, value)| *element = value.to());
        elements
    }

    fn output<T: Number + Pod>(&mut self) -> &mut [T] {
        self.read = Some(|words| {
            let elements = bytemuck::cast_slice::<_, T>(words).iter().take(COMPARED);
            elements.map(|element| element.to()).collect()
        });
        self.input()
    }

    fn flags(&mut self) -> &mut [bool] {
        let bytes = self.output::<u8>();
        bytes.iter_mut().take(COMPARED).for_each(|byte| *byte = u8::from(*byte != 0));
        // SAFETY: an argument has at most that many values, and zeros after them.
        unsafe { std::slice::from_raw_parts_mut(bytes.as_mut_ptr().cast(), bytes.len()) }
    }

    pub(super) fn written(&self) -> Answer {
        self.read.map_or(Vec::new(), |read| read(&self.words))
    }
}

/// What a call returns, as far as two implementations can agree on it.
trait Returned {
    fn number(self) -> Option<f64>;
}

macro_rules! returned {
    ($($type:ty, $value:ident => $number:expr;)*) => {$(
        impl Returned for $type {
            fn number(self) -> Option<f64> {
                let $value = self;
                $number
            }
        }
    )*};
}

returned! {
    (), _nothing => None;
    bool, flag => Some(flag.to());
    u8, flag => Some(flag.to());
    i32, count => Some(count.to());
    u32, name => Some(name.to());
    &str, text => (!text.is_empty()).number();
    *const u8, text => (!text.is_null()).number();
    Option<SharedArray<u8>>, mapping => mapping.is_some().number();
    *mut c_void, mapping => (!mapping.is_null()).number();
}

/// An argument of a safe function, by the parameter's name and C type.
macro_rules! safe {
    ($held:ident $form:ident $name:ident [] $type:ident) => {
        $held.number::<$type>()
    };
    ($held:ident $form:ident buffer [mut] $type:ident) => {
        &SharedArray::new($held.input::<$type>())
    };
    ($held:ident slices $name:ident [const] c_void) => {
        &*$held.input::<u8>()
    };
    ($held:ident offsets $name:ident [const] c_void) => {
        Offset($held.number())
    };
    ($held:ident slices $name:ident [const const] c_void) => {
        &[&*$held.input::<u8>(); 512]
    };
    ($held:ident offsets $name:ident [const const] c_void) => {
        &[Offset($held.number()); 4]
    };
    ($held:ident $form:ident $name:ident [const] $type:ident) => {
        &*$held.input::<$type>()
    };
    ($held:ident $form:ident $name:ident [mut] c_void) => {
        $held.output::<u8>()
    };
    ($held:ident $form:ident mask [mut] u8) => {
        $held.output::<u8>()
    };
    ($held:ident $form:ident $name:ident [mut] u8) => {
        $held.flags()
    };
    ($held:ident $form:ident $name:ident [mut] $type:ident) => {
        $held.output::<$type>()
    };
    ($held:ident $form:ident $name:ident [mut mut] c_void) => {
        $held.input::<usize>()
    };
}

/// The same for a C function. Memory that OpenGL keeps a pointer to is leaked.
macro_rules! foreign {
    ($held:ident $name:ident [] $type:ident) => { $held.number::<$type>() };
    ($held:ident pointer [const] $type:ident) => { $held.input::<u8>().to_vec().leak().as_ptr() };
    ($held:ident buffer [mut] $type:ident) => { $held.input::<$type>().to_vec().leak().as_ptr() };
    ($held:ident $name:ident [const const] c_void) => { [$held.input::<u8>().as_ptr(); 512].as_ptr() };
    ($held:ident $($parameter:tt)*) => { std::ptr::from_mut(foreign_slice!($held $($parameter)*)).cast::<c_void>() };
}

macro_rules! foreign_slice {
    ($held:ident $name:ident [const] c_void) => { $held.input::<u8>() };
    ($held:ident $name:ident [const] $type:ident) => { $held.input::<$type>() };
    ($held:ident $($parameter:tt)*) => { safe!($held slices $($parameter)*) };
}

macro_rules! inferred {
    ($name:ident) => {
        _
    };
}

macro_rules! entry_points {
    ($($name:ident => $canonical:ident(
        $($parameter:ident: $(*$pointer:ident)* $(::core::ffi::)? $type:ident),*
    ) -> $returns:ty;)*) => {
        pub(crate) static ENTRY_POINTS: &[EntryPoint] = &[$(EntryPoint {
            name: stringify!($name),
            canonical: stringify!($canonical),
            parameters: &[$(Parameter {
                name: stringify!($parameter),
                pointer: concat!($(stringify!($pointer)),*),
            }),*],
            safe: |held, as_offsets| {
                let [$($parameter),*] = held else { panic!("the wrong number of arguments") };
                if as_offsets {
                    gl::$name($(safe!($parameter offsets $parameter [$($pointer)*] $type)),*).number()
                } else {
                    gl::$name($(safe!($parameter slices $parameter [$($pointer)*] $type)),*).number()
                }
            },
            foreign: |address, held| {
                let [$($parameter),*] = held else { panic!("the wrong number of arguments") };
                // SAFETY: the caller gives this command's address, and memory enough for the call.
                unsafe {
                    let function: unsafe extern "system" fn($(inferred!($parameter)),*) -> $returns =
                        std::mem::transmute(address);
                    function($(foreign!($parameter $parameter [$($pointer)*] $type)),*).number()
                }
            },
        }),*];
    };
}

fixedgl::for_each_entry_point!(entry_points);
