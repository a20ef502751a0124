//! The macros that print.

#[macro_export]
macro_rules! print {
    ($($format:tt)*) => { $crate::io::_print($crate::format_args!($($format)*), "") };
}

#[macro_export]
macro_rules! println {
    () => { $crate::print!("\n") };
    ($($format:tt)*) => { $crate::io::_print($crate::format_args!($($format)*), "\n") };
}

#[macro_export]
macro_rules! eprint {
    ($($format:tt)*) => { $crate::io::_eprint($crate::format_args!($($format)*), "") };
}

#[macro_export]
macro_rules! eprintln {
    () => { $crate::eprint!("\n") };
    ($($format:tt)*) => { $crate::io::_eprint($crate::format_args!($($format)*), "\n") };
}

#[macro_export]
macro_rules! dbg {
    () => { $crate::eprintln!("[{}]", $crate::panic::Location::caller()) };
    ($value:expr $(,)?) => {
        // A `match` keeps the expression's temporaries alive.
        match $value {
            value => {
                let place = $crate::panic::Location::caller();
                $crate::eprintln!("[{}] {} = {:#?}", place, $crate::stringify!($value), &value);
                value
            }
        }
    };
    ($($value:expr),+ $(,)?) => { ($($crate::dbg!($value)),+,) };
}
