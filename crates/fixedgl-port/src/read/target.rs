//! The kinds of machine that clang reads a program for.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Machine {
    #[default]
    Linux,
    /// Linux, with the `long` of a 32-bit machine.
    OldLinux,
    /// Its `long` has 32 bits too.
    Windows,
}

impl Machine {
    /// What tells clang of it.
    pub(super) fn flags(self) -> &'static str {
        match self {
            Self::Linux => "--target=x86_64-unknown-linux-gnu",
            // No other target has such a `long` beside such pointers.
            Self::OldLinux => {
                "--target=x86_64-pc-windows-gnu -mno-ms-bitfields -U_WIN32 -U_WIN64 -UWIN32 -UWIN64 \
                 -UWINNT -U__WIN32 -U__WIN32__ -U__WIN64 -U__WIN64__ -U__WINNT -U__WINNT__ \
                 -U__MINGW32__ -U__MINGW64__ -U__MSVCRT__ -D__linux__ -D__linux -Dlinux -D__unix__ \
                 -D__unix -Dunix"
            }
            Self::Windows => "--target=x86_64-pc-windows-gnu -fms-extensions -D__FIXEDGL_WINDOWS",
        }
    }
}
