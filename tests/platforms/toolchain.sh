# Sourced by the scripts that build for other systems.

toolchain=$(realpath -m "${CARGO_TARGET_DIR:-$(dirname "${BASH_SOURCE[0]}")/../../target}/platforms/rust")

# Makes `cargo` and `rustc` those of a Rust that can build for the target in $1. The target comes from
# rustup. Where rustup cannot add it, micromamba installs conda-forge's Rust into $toolchain.
use_rust_for() {
    [[ -d $(rustc --print sysroot)/lib/rustlib/$1 ]] && return
    [[ ! -x $toolchain/bin/cargo ]] && rustup target add "$1" &> /dev/null && return
    use_conda_forge "$1"
    [[ $1 != *-windows-gnu ]] || build_standard_library "$1"
}

use_conda_forge() {
    local libraries=(rust-std-{x86_64-pc-windows-msvc,aarch64-apple-darwin,wasm32-unknown-unknown}) action=
    [[ $1 == *-windows-gnu || -d $toolchain/lib/rustlib/$1 ]] || action=install
    [[ -x $toolchain/bin/cargo ]] || action=create
    if [[ $action ]]; then
        command -v micromamba > /dev/null ||
            { echo "rustup cannot add $1, and there is no micromamba to install it." >&2; exit 1; }
        echo "Installing Rust for other systems into $toolchain (2 GB)" >&2
        micromamba $action --quiet --yes --prefix "$toolchain" --channel conda-forge \
            {rust,rust-src}=1.96.0 "${libraries[@]/%/=1.96.0}" >&2
    fi
    # Only Rust's own programs: the environment has a C compiler too.
    export RUSTC=$toolchain/bin/rustc RUSTDOC=$toolchain/bin/rustdoc
    mkdir -p "$toolchain/rust-only"
    ln -sf "$toolchain"/bin/{cargo,cargo-clippy,clippy-driver,rustc,rustdoc} "$toolchain/rust-only"
    PATH=$toolchain/rust-only:$PATH
    unset RUSTUP_TOOLCHAIN CARGO
}

# conda-forge has no standard library for MinGW.
build_standard_library() {
    local rustlib=$toolchain/lib/rustlib part
    export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_unwind
    mkdir -p "$rustlib/$1/lib"
    for part in rsbegin rsend; do
        [[ -f $rustlib/$1/lib/$part.o ]] || rustc --target "$1" --emit=obj \
            -o "$rustlib/$1/lib/$part.o" "$rustlib/src/rust/library/rtstartup/$part.rs"
    done
}
