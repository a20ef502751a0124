//! What this command carries of `fixedgl-capi`.

pub(crate) struct Embedded {
    pub(crate) library: &'static [u8],
    #[cfg_attr(not(all(target_os = "linux", target_env = "gnu")), expect(dead_code))]
    pub(crate) hash: u64,
    /// `fixedgl.h`.
    pub(super) header: &'static str,
}

#[cfg(has_c_library)]
pub(crate) fn embedded() -> Result<Embedded, String> {
    static LIBRARY: (&[u8], u64) = cfg_select! {
        windows => { fixedgl_embed::c_library!(dll) }
        target_os = "macos" => { fixedgl_embed::c_library!(dylib) }
        _ => { fixedgl_embed::c_library!(so) }
    };
    let (library, hash) = LIBRARY;
    if library.is_empty() {
        return Err("this command was built without its C library: build it with cargo".into());
    }
    let header = include_str!(concat!(env!("FIXEDGL_PRIVATE_INCLUDE"), "/fixedgl.h"));
    Ok(Embedded { library, hash, header })
}

#[cfg(not(has_c_library))]
pub(crate) fn embedded() -> Result<Embedded, String> {
    Err("fixedgl's C library exists only for Linux with glibc, macOS and 64-bit Windows".into())
}
