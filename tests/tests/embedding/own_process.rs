//! Mesa reads its variables once, so a test that needs others runs itself again in a new process.

use fixedgl_tests::{Finished, finish, native};

const IS_CHILD: &str = "TEST_IS_CHILD";

/// Runs `body` there, with no variable of Mesa's or fixedgl's but these.
pub(crate) fn outcome_with(variables: &[(&str, &str)], body: impl FnOnce()) -> Finished {
    if std::env::var_os(IS_CHILD).is_some() {
        body();
        println!("{IS_CHILD} has finished");
        std::process::exit(0);
    }
    let mut command = native(std::env::current_exe().unwrap());
    command.args(["--exact", "--nocapture", std::thread::current().name().unwrap()]);
    finish(command.env(IS_CHILD, "1").envs(variables.iter().copied()))
}

/// The same, but asserts that `body` returns, and gives what it printed.
#[track_caller]
pub(crate) fn run_with(variables: &[(&str, &str)], body: impl FnOnce()) -> Finished {
    let ended = outcome_with(variables, body).success();
    assert!(ended.stdout.contains(IS_CHILD), "the test did not run: {ended:?}");
    ended
}
