//! What `runtime/worker/system.js` provides.

#[derive(Clone, Copy)]
#[repr(u32)]
pub(crate) enum Stream {
    Output = 1,
    Errors = 2,
}

/// What the page has loaded for the program. Each is a list of byte strings.
#[derive(Clone, Copy)]
#[repr(u32)]
pub(crate) enum List {
    Arguments = 0,
    /// Names and values by turns.
    Variables = 1,
    /// Paths and contents by turns.
    Files = 2,
}

#[link(wasm_import_module = "../fixedgl/worker/system.js")]
unsafe extern "C" {
    #[link_name = "write"]
    fn write_bytes(stream: Stream, start: *const u8, length: usize);
    #[link_name = "listSize"]
    safe fn list_size(list: List) -> usize;
    #[link_name = "copyList"]
    fn copy_list(list: List, start: *mut u8);
    #[link_name = "steadyMilliseconds"]
    pub(crate) safe fn steady_milliseconds() -> f64;
    #[link_name = "millisecondsSince1970"]
    pub(crate) safe fn milliseconds_since_1970() -> f64;
    pub(crate) safe fn sleep(milliseconds: f64);
    pub(crate) safe fn exit(status: i32) -> !;
}

pub(crate) fn write(stream: Stream, bytes: &[u8]) {
    // SAFETY: the page only reads those bytes.
    unsafe { write_bytes(stream, bytes.as_ptr(), bytes.len()) }
}

/// The page packs each string after its length, which has four bytes.
pub(crate) fn strings(list: List) -> Vec<Vec<u8>> {
    let mut packed = vec![0; list_size(list)];
    // SAFETY: the page writes as many bytes as it said.
    unsafe { copy_list(list, packed.as_mut_ptr()) };
    let mut rest = &packed[..];
    let next = || {
        let (length, after) = rest.split_first_chunk()?;
        let string;
        (string, rest) = after.split_at_checked(u32::from_le_bytes(*length) as usize)?;
        Some(string.to_vec())
    };
    std::iter::from_fn(next).collect()
}

pub(crate) fn pairs(list: List) -> impl Iterator<Item = (String, Vec<u8>)> {
    let mut strings = strings(list).into_iter();
    std::iter::from_fn(move || Some((text(&strings.next()?), strings.next()?)))
}

pub(crate) fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}
