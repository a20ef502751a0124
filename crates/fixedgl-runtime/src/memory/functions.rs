//! Pointers to functions in C's memory, which holds their number in a table.

use super::plain::stored_as;
use crate::lasting::lasting;
use std::any::{Any, TypeId, type_name};
use std::collections::HashMap;

#[derive(Default)]
struct Table {
    functions: Vec<Box<dyn Any>>,
    numbers: HashMap<(TypeId, usize), u64>,
}

lasting! {
    fn table() -> Table = Table::default();
}

/// Far from the integers that a program may have left in the same bytes.
const FIRST_NUMBER: u64 = 0x40_0000;

fn number_of<F: Any>(function: F, address: usize) -> u64 {
    let Table { functions, numbers } = &mut *table().borrow_mut();
    *numbers.entry((TypeId::of::<F>(), address)).or_insert_with(|| {
        functions.push(Box::new(function));
        FIRST_NUMBER + functions.len() as u64 - 1
    })
}

fn function_of<F: Any + Copy>(number: u64) -> Option<F> {
    if number == 0 {
        return None;
    }
    let index = usize::try_from(number.wrapping_sub(FIRST_NUMBER)).unwrap_or(usize::MAX);
    let function = table().borrow().functions.get(index).and_then(|it| it.downcast_ref().copied());
    assert!(function.is_some(), "these bytes do not hold a pointer to a `{}`", type_name::<F>());
    function
}

/// Calls a macro with the type parameters of functions of up to ten arguments.
macro_rules! for_each_arity {
    ($apply:ident) => {
        for_each_arity!($apply: A B C D E F G H I J);
    };
    ($apply:ident: $($first:ident $($rest:ident)*)?) => {
        $apply!($($first $($rest)*)?);
        $(for_each_arity!($apply: $($rest)*);)?
    };
}

pub(crate) use for_each_arity;

macro_rules! plain_function {
    ($($argument:ident)*) => {
        stored_as!(
            u64,
            [$($argument: 'static,)* R: 'static] Option<fn($($argument),*) -> R>,
            None,
            function_of,
            |function: Self| function.map_or(0, |it| number_of(it, it as usize))
        );
    };
}

for_each_arity!(plain_function);
