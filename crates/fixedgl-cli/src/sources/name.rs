//! A name that Cargo takes for a package and its binary.

use std::path::Path;

use super::lookup;

/// Rust's keywords and own crates, Cargo's folders, and the devices of Windows.
const RESERVED: &str = "abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self static struct super trait true try type typeof unsafe unsized use virtual \
    where while yield alloc core proc_macro std test build deps examples incremental aux con nul prn";

pub(crate) fn of_folder(folder: &Path) -> String {
    let real = lookup::real_path(folder);
    valid(&folder.file_name().or(real.file_name()).unwrap_or_default().to_string_lossy())
}

pub(crate) fn valid(wanted: &str) -> String {
    let words = wanted.split(|it: char| !it.is_ascii_alphanumeric() && !"-_".contains(it));
    let name = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_");
    let key = key(&name);
    if !name.contains(|it: char| it.is_ascii_alphanumeric()) {
        return "port".into();
    }
    let is_taken = RESERVED.split(' ').any(|word| word == key)
        || key.split('_').next() == Some("fixedgl")
        || matches!(
            key.as_bytes(),
            [b'c', b'o', b'm', b'1'..=b'9'] | [b'l', b'p', b't', b'1'..=b'9']
        );
    if is_taken || name.starts_with(|first: char| first.is_ascii_digit() || first == '-') {
        return format!("port_{}", name.trim_start_matches('-'));
    }
    name
}

/// The same for two names that would clash in a target folder, on some file system.
pub(crate) fn key(name: &str) -> String {
    name.to_ascii_lowercase().replace('-', "_")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_good_name_stays() {
        for name in ["port_foo", "torus", "My-Demo2", "glow", "_x"] {
            assert_eq!(valid(name), name);
        }
    }

    #[test]
    fn a_bad_one_is_mended() {
        let names = ["3d", "my demo v1.2", ".hidden", "a\"\n[b]", "日本", "_", "-x"];
        let mended = ["port_3d", "my_demo_v1_2", "hidden", "a_b", "port", "port", "port_x"];
        assert_eq!(names.map(valid), mended);
        for name in ["loop", "test", "Build", "deps", "fixedgl", "fixedgl-glut", "com1", "std"] {
            assert_eq!(valid(name), format!("port_{name}"));
        }
    }

    #[test]
    fn a_folder_is_named_however_it_is_spelled() {
        for folder in ["x/demo/", "x/demo/.", "x/demo/sub/.."] {
            assert_eq!(of_folder(Path::new(folder)), "demo");
        }
    }
}
