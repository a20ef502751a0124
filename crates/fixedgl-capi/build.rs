//! Link options of the shared library.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let variable = |name| std::env::var(name).expect("cargo sets it");
    println!("cargo::metadata=include={}/include", variable("CARGO_MANIFEST_DIR"));
    // A linked program asks for the library by the name given here, whatever its file is called.
    let options: &[_] = match variable("CARGO_CFG_TARGET_OS").as_str() {
        // Calls between our own functions are direct. Data stays interposable, since a program
        // has its own copy of GLUT's font symbols.
        "linux" => &["-Bsymbolic-functions", "-soname,libfixedgl.so"],
        "macos" => &["-install_name,@rpath/libfixedgl.dylib", "-headerpad_max_install_names"],
        _ => &[],
    };
    options.iter().for_each(|option| println!("cargo::rustc-cdylib-link-arg=-Wl,{option}"));
}
