//! A memory barrier that one thread makes all the others pass.

pub(super) use system::{is_available, on_all_threads};

#[cfg(target_os = "linux")]
mod system {
    use std::sync::LazyLock;

    use libc::{
        MEMBARRIER_CMD_PRIVATE_EXPEDITED as PASS, MEMBARRIER_CMD_QUERY as QUERY,
        MEMBARRIER_CMD_REGISTER_PRIVATE_EXPEDITED as REGISTER, c_int, c_long,
    };

    fn membarrier(command: c_int) -> c_long {
        // SAFETY: the call takes only numbers, and touches none of our memory.
        unsafe { libc::syscall(libc::SYS_membarrier, command, 0, 0) }
    }

    pub(crate) fn is_available() -> bool {
        static COMMANDS: LazyLock<c_long> = LazyLock::new(|| membarrier(QUERY).max(0));
        *COMMANDS & c_long::from(PASS) != 0
    }

    pub(crate) fn on_all_threads() {
        // Registering can take milliseconds, so a program with one thread never does it.
        if membarrier(REGISTER) != 0 || membarrier(PASS) != 0 {
            let error = std::io::Error::last_os_error();
            eprintln!("fixedgl: threads cannot share a Global: membarrier: {error}");
            // After a panic, two threads could be inside at once.
            std::process::abort();
        }
    }
}

#[cfg(not(target_os = "linux"))]
mod system {
    pub(crate) fn is_available() -> bool {
        false
    }

    pub(crate) fn on_all_threads() {
        unreachable!("there is no such barrier on this system");
    }
}
