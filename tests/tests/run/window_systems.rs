//! GLX and EGL. Each case checks itself, and first runs on Mesa to confirm its expectations.

use fixedgl_tests::{XServer, c_program, finish};

fn passes_on_both(program: &str, case: &str) {
    let (x, program) = (XServer::start(), c_program(&format!("run/{program}")));
    finish(x.native(&program).arg(case)).success();
    let emulated = finish(x.emulated(&program).arg(case)).success();
    assert!(!emulated.stderr.contains("fixedgl"), "{}", emulated.stderr);
}

#[test]
fn a_driver_with_only_3_3_will_do() {
    let x = XServer::start();
    for (program, case) in
        [("glx", "shared_objects_outlive_their_maker"), ("egl", "both_buffers_show")]
    {
        let mut command = x.emulated(c_program(&format!("run/{program}")));
        command.env("MESA_GL_VERSION_OVERRIDE", "3.3FC").env("MESA_GLSL_VERSION_OVERRIDE", "330");
        let ended = finish(command.arg(case).env("FIXEDGL_DRIVER_MESSAGES", "abort")).success();
        assert!(!ended.stderr.contains("fixedgl"), "{}", ended.stderr);
    }
}

macro_rules! cases {
    ($program:ident: $($case:ident)*) => {
        mod $program {$(
            #[test]
            fn $case() {
                super::passes_on_both(stringify!($program), stringify!($case));
            }
        )*}
    };
}

cases! { glx:
    swap_shows_pending_geometry
    front_buffer_shows
    single_buffer_shows
    contexts_keep_their_own_state
    shared_objects_outlive_their_maker
    destroyed_context_lasts_while_current
    geometry_stays_with_its_drawable
    resize_is_followed
    resize_is_followed_without_a_viewport
    single_buffer_is_cleared_at_its_new_size
    failed_switch_changes_nothing
    pbuffer_draws
    pixmap_draws
    glx_window_draws
    accumulation_works
    x_font_matches_the_server
    two_threads_draw_at_once
    exit_handlers_may_draw
    exit_handlers_may_release
}

cases! { egl:
    both_buffers_show
    threads_share_lists
    release_draws_pending_geometry
    failed_switch_changes_nothing
    context_may_start_without_a_surface
    display_can_start_again
}
