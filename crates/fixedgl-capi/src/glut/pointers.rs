//! The functions that take or return strings and other pointers.

use std::collections::BTreeMap;
use std::ffi::{CStr, OsString, c_char, c_void};
use std::sync::{Mutex, MutexGuard, PoisonError};

use fixedgl_glut::{__private, glut};
#[cfg(not(windows))]
use libc::malloc;

use super::{any_encoding, bytes, latin_1};
#[cfg(windows)]
use crate::windows::malloc;

/// Exports functions that take one string, which `$decode` turns into Rust's.
macro_rules! with_string {
    ($($name:ident([$($before:ident)?] $decode:ident [$($after:ident)?]);)*) => {
        stand_ins! {$(
            fn $name($($before: i32,)? string: *const c_char $(, $after: i32)?) {
                if let Some(string) = bytes(stringify!($name), string) {
                    glut::$name($($before,)? $decode(string) $(, $after)?);
                }
            }
        )*}
    };
}

with_string! {
    glutInitDisplayString([] latin_1 []);
    glutGameModeString([] latin_1 []);
    glutSetWindowTitle([] any_encoding []);
    glutSetIconTitle([] any_encoding []);
    glutAddMenuEntry([] latin_1 [value]);
    glutAddSubMenu([] latin_1 [submenu]);
    glutChangeToMenuEntry([item] latin_1 [value]);
    glutChangeToSubMenu([item] latin_1 [submenu]);
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Owner {
    Window(i32),
    Menu(i32),
}

/// The addresses that the program keeps with its windows and menus.
fn data() -> MutexGuard<'static, BTreeMap<Owner, usize>> {
    static DATA: Mutex<BTreeMap<Owner, usize>> = Mutex::new(BTreeMap::new());
    DATA.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Null if none was set.
fn data_of(owner: Owner) -> usize {
    data().get(&owner).copied().unwrap_or(0)
}

fn argument(bytes: &[u8]) -> OsString {
    cfg_select! {
        unix => { std::os::unix::ffi::OsStringExt::from_vec(bytes.to_vec()) }
        _ => { any_encoding(bytes).into_owned().into() }
    }
}

stand_ins! {
    fn glutInit(count: *mut i32, arguments: *mut *mut c_char) {
        // Numbers start again from 1 after glutExit.
        data().clear();
        let length = count.as_ref().map_or(0, |&count| usize::try_from(count).unwrap_or(0));
        if length == 0 || arguments.is_null() {
            __private::initialise(&[]);
            return;
        }
        // Only read so far: some programs pass constants.
        let given = std::slice::from_raw_parts(arguments, length).to_vec();
        let own = |&it: &*mut c_char| match it.is_null() {
            true => Default::default(),
            false => argument(CStr::from_ptr(it).to_bytes()),
        };
        let kept = __private::initialise(&given.iter().map(own).collect::<Vec<_>>());
        if kept.len() < length {
            let rest = kept.iter().map(|&index| given[index]).chain([std::ptr::null_mut()]);
            rest.enumerate().for_each(|(index, argument)| *arguments.add(index) = argument);
            *count = kept.len() as i32;
        }
    }

    fn glutCreateWindow(title: *const c_char) -> i32 {
        glut::glutCreateWindow(any_encoding(bytes("glutCreateWindow", title).unwrap_or_default()))
    }

    fn glutExtensionSupported(name: *const c_char) -> i32 {
        let name = bytes("glutExtensionSupported", name);
        name.is_some_and(|name| glut::glutExtensionSupported(latin_1(name))).into()
    }

    fn glutGetProcAddress(name: *const c_char) -> *const c_void {
        match bytes("glutGetProcAddress", name) {
            #[cfg(not(target_os = "linux"))]
            Some(_) => crate::own_exports::address_of(name),
            #[cfg(target_os = "linux")]
            Some(bytes) if bytes.starts_with(b"glut") => libc::dlsym(libc::RTLD_DEFAULT, name).cast_const(),
            #[cfg(target_os = "linux")]
            Some(_) => crate::lookup::proc_address(crate::driver::Api::Egl, name).cast_const(),
            None => std::ptr::null(),
        }
    }

    fn glutGetModeValues(mode: u32, count: *mut i32) -> *mut i32 {
        // Every OpenGL 4.1 driver has four samples. The program frees the list.
        let list: *mut i32 = match mode {
            glut::GLUT_MULTISAMPLE => malloc(size_of::<i32>()).cast(),
            _ => std::ptr::null_mut(),
        };
        let length = list.as_mut().map(|samples| *samples = 4).map_or(0, |()| 1);
        count.as_mut().into_iter().for_each(|count| *count = length);
        list
    }

    fn glutSolidSierpinskiSponge(levels: i32, offset: *const [f64; 3], scale: f64) {
        glut::glutSolidSierpinskiSponge(levels, offset.as_ref().map_or(&[][..], |it| it), scale);
    }

    fn glutWireSierpinskiSponge(levels: i32, offset: *const [f64; 3], scale: f64) {
        glut::glutWireSierpinskiSponge(levels, offset.as_ref().map_or(&[][..], |it| it), scale);
    }

    fn glutSetWindowData(address: usize) {
        data().insert(Owner::Window(glut::glutGetWindow()), address);
    }

    fn glutGetWindowData() -> usize {
        data_of(Owner::Window(glut::glutGetWindow()))
    }

    fn glutSetMenuData(address: usize) {
        data().insert(Owner::Menu(glut::glutGetMenu()), address);
    }

    fn glutGetMenuData() -> usize {
        data_of(Owner::Menu(glut::glutGetMenu()))
    }
}
