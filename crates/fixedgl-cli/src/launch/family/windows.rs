//! The child runs in a job object, which its descendants cannot leave. Windows ends them all once
//! the job's handle is closed, so even if this command is killed.

use std::io;
use std::os::windows::io::{AsHandle, AsRawHandle, FromRawHandle, OwnedHandle};
use std::os::windows::process::CommandExt;
use std::process::{Child, Command};
use std::ptr::{null, null_mut};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use windows_sys::Win32::Foundation::{FALSE, HANDLE, INVALID_HANDLE_VALUE, TRUE};
use windows_sys::Win32::System::Console::SetConsoleCtrlHandler;
use windows_sys::Win32::System::Diagnostics::Debug::{
    SEM_FAILCRITICALERRORS, SEM_NOGPFAULTERRORBOX, SetErrorMode,
};
use windows_sys::Win32::System::Diagnostics::ToolHelp::{
    CreateToolhelp32Snapshot, TH32CS_SNAPTHREAD, THREADENTRY32, Thread32First, Thread32Next,
};
use windows_sys::Win32::System::JobObjects::{
    AssignProcessToJobObject, CreateJobObjectW, JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE,
    JOBOBJECT_BASIC_ACCOUNTING_INFORMATION, JOBOBJECT_EXTENDED_LIMIT_INFORMATION,
    JobObjectBasicAccountingInformation, JobObjectExtendedLimitInformation,
    QueryInformationJobObject, SetInformationJobObject, TerminateJobObject,
};
use windows_sys::Win32::System::ProcessStatus::{K32GetProcessMemoryInfo, PROCESS_MEMORY_COUNTERS};
use windows_sys::Win32::System::Threading::{
    CREATE_NEW_PROCESS_GROUP, CREATE_SUSPENDED, OpenThread, ResumeThread, THREAD_SUSPEND_RESUME,
};
use windows_sys::core::BOOL;

#[derive(Clone)]
pub(crate) struct Family {
    number: u32,
    job: Arc<OwnedHandle>,
    leader: Arc<OwnedHandle>,
}

impl PartialEq for Family {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number
    }
}

fn checked(result: BOOL) -> io::Result<()> {
    if result == FALSE { Err(io::Error::last_os_error()) } else { Ok(()) }
}

/// # Safety
/// `handle` is what a call has just returned: a new handle, or its sign of failure.
unsafe fn owned(handle: HANDLE) -> io::Result<OwnedHandle> {
    checked((!handle.is_null() && handle != INVALID_HANDLE_VALUE).into())?;
    // SAFETY: the caller's promise.
    Ok(unsafe { OwnedHandle::from_raw_handle(handle) })
}

impl Family {
    /// `number` tells it from our other children.
    pub(crate) fn found(command: &mut Command, number: u32) -> io::Result<(Child, Self)> {
        let job = new_job()?;
        // The child inherits this, so a crash or a missing DLL opens no dialog that waits for a click.
        // SAFETY: it takes no pointer.
        unsafe { SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX) };
        // It must start nothing before it is in the job, and Ctrl-C is for us alone.
        let mut child =
            command.creation_flags(CREATE_SUSPENDED | CREATE_NEW_PROCESS_GROUP).spawn()?;
        // SAFETY: both handles are open.
        let joined =
            unsafe { AssignProcessToJobObject(job.as_raw_handle(), child.as_raw_handle()) };
        let leader = checked(joined)
            .and_then(|()| resume(child.id()))
            .and_then(|()| child.as_handle().try_clone_to_owned());
        let leader = leader.inspect_err(|_| _ = child.kill())?;
        Ok((child, Self { number, job: job.into(), leader: leader.into() }))
    }

    pub(crate) fn memory(&self) -> Option<u64> {
        let mut counters = PROCESS_MEMORY_COUNTERS::default();
        let (process, size) = (self.leader.as_raw_handle(), size_of_val(&counters) as u32);
        // SAFETY: the handle is open, and the size is the struct's.
        checked(unsafe { K32GetProcessMemoryInfo(process, &mut counters, size) }).ok()?;
        Some(counters.WorkingSetSize as u64)
    }

    /// A program with no window has no way to be asked.
    pub(crate) fn ask_to_end(&self) {
        self.kill();
    }

    /// Waits a while for them to go, since their files cannot be removed before.
    pub(crate) fn kill(&self) {
        // SAFETY: the handle is open.
        unsafe { TerminateJobObject(self.job.as_raw_handle(), 1) };
        for _ in (0..400).take_while(|_| self.is_alive()) {
            std::thread::sleep(Duration::from_millis(5));
        }
    }

    fn is_alive(&self) -> bool {
        let mut counts = JOBOBJECT_BASIC_ACCOUNTING_INFORMATION::default();
        let (class, size) = (JobObjectBasicAccountingInformation, size_of_val(&counts) as u32);
        let (job, place) = (self.job.as_raw_handle(), (&raw mut counts).cast());
        // SAFETY: the handle is open, and the class and size are the struct's.
        unsafe { QueryInformationJobObject(job, class, place, size, null_mut()) };
        counts.ActiveProcesses > 0
    }
}

fn new_job() -> io::Result<OwnedHandle> {
    let mut limits = JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
    let (class, size) = (JobObjectExtendedLimitInformation, size_of_val(&limits) as u32);
    let place = (&raw const limits).cast();
    // SAFETY: a job needs neither attributes nor a name, and the class and size are the struct's.
    unsafe {
        let job = owned(CreateJobObjectW(null(), null()))?;
        checked(SetInformationJobObject(job.as_raw_handle(), class, place, size))?;
        Ok(job)
    }
}

/// `Child` does not give out its thread, so that is looked for among all.
fn resume(process: u32) -> io::Result<()> {
    let mut entry =
        THREADENTRY32 { dwSize: size_of::<THREADENTRY32>() as u32, ..Default::default() };
    // SAFETY: each handle is open while it is used, and the entry states its size.
    unsafe {
        let snapshot = owned(CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0))?;
        checked(Thread32First(snapshot.as_raw_handle(), &mut entry))?;
        loop {
            if entry.th32OwnerProcessID == process {
                let thread = owned(OpenThread(THREAD_SUSPEND_RESUME, FALSE, entry.th32ThreadID))?;
                // This is how often it had been suspended. A virus scanner may have added a thread.
                match ResumeThread(thread.as_raw_handle()) {
                    u32::MAX => return Err(io::Error::last_os_error()),
                    0 => {}
                    _ => return Ok(()),
                }
            }
            checked(Thread32Next(snapshot.as_raw_handle(), &mut entry))?;
        }
    }
}

pub(crate) fn end_gently(families: &[Family]) {
    families.iter().for_each(Family::kill);
}

/// Runs `clean_up` on another thread at Ctrl-C, or as the console closes. Windows then ends us.
pub(crate) fn on_fatal_signal(clean_up: fn()) {
    static CLEAN_UP: OnceLock<fn()> = OnceLock::new();
    extern "system" fn handle(_event: u32) -> BOOL {
        CLEAN_UP.get().inspect(|clean_up| clean_up());
        FALSE
    }
    CLEAN_UP.get_or_init(|| clean_up);
    // Without the handler, the signal only loses its clean-up.
    // SAFETY: the handler may run on any thread, at any time.
    unsafe { SetConsoleCtrlHandler(Some(handle), TRUE) };
}
