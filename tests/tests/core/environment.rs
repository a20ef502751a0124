//! The environment variables: values that are not file names, and misspelt variable names.

use fixedgl_glut::Headless;
use fixedgl_glut::prelude::*;

use crate::support::*;

#[test]
fn a_switch_or_a_dash_is_not_taken_for_the_traces_file() {
    let run = |value| {
        let finished = in_own_process(&[("FIXEDGL_TRACE", value)], || {
            let folder = tempfile::tempdir().unwrap();
            std::env::set_current_dir(&folder).unwrap();
            match Headless::new(4, 4) {
                Ok(_context) => glLineWidth(7),
                Err(error) => println!("{error}"),
            }
            println!("{} files", std::fs::read_dir(".").unwrap().count());
        });
        finished.stdout
    };
    for off in ["0", "off", "False", "no"] {
        let stdout = run(off);
        assert!(stdout.ends_with("\n0 files\n") && !stdout.contains("glLineWidth"), "{stdout}");
    }
    assert!(run("-").ends_with("glLineWidth(width: 7)\n0 files\n"));
    assert!(run("1").ends_with("must name a file, as in FIXEDGL_TRACE=calls.txt\n0 files\n"));
    assert!(run("./0").ends_with("1 files\n"));
}

#[test]
fn a_misspelt_variable_is_named_once_with_the_nearest() {
    let finished = in_own_process(&[("FIXEDGL_ADVISE", "1")], || {
        let _contexts = [4, 8].map(|side| Headless::new(side, side).unwrap());
    });
    let warning = "fixedgl: FIXEDGL_ADVISE is set, but is not one of fixedgl's variables: \
                   did you mean FIXEDGL_ADVICE?\n";
    assert_eq!(finished.stderr, warning);
}

#[test]
fn an_unknown_workaround_is_refused_with_the_known_ones() {
    let finished = in_own_process(&[("FIXEDGL_WORKAROUNDS", "-diagonals")], || {
        println!("{}", Headless::new(4, 4).unwrap_err());
    });
    let refusal = "FIXEDGL_WORKAROUNDS: \"diagonals\" is not a workaround; the workarounds are: \
                   gles-minimal, llvmpipe-early-start, llvmpipe-heap, llvmpipe-levels, \
                   llvmpipe-quad-diagonals, softpipe-cube-levels, softpipe-short-tables\n";
    assert!(finished.stdout.ends_with(refusal), "{}", finished.stdout);
}

#[cfg(target_os = "linux")]
#[test]
fn a_context_with_settings_reads_no_variable() {
    use fixedgl::host::{Context, Settings, release_current};
    #[link(name = "EGL")]
    unsafe extern "C" {
        fn eglGetProcAddress(name: *const std::ffi::c_char) -> *const std::ffi::c_void;
    }

    in_own_process(&[], || {
        let _native = Headless::new(4, 4).unwrap();
        release_current();
        // SAFETY: the native context stays current, and no other thread reads the environment.
        unsafe {
            std::env::set_var("FIXEDGL_SHADING", "nonsense");
            let load = |name: &std::ffi::CStr| eglGetProcAddress(name.as_ptr());
            assert!(Context::new(load, None).unwrap_err().to_string().contains("FIXEDGL_SHADING"));
            for on in [false, true] {
                let settings = Settings::new().with_per_pixel_lighting(on);
                let context = Context::with_settings(load, None, settings).unwrap();
                context.make_current().unwrap();
                assert_eq!(glIsEnabled(GL_PER_PIXEL_LIGHTING_FIXEDGL), on);
                context.destroy();
            }
        }
    });
}
