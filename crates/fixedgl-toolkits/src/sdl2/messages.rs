//! The log and message boxes, which both go to standard error, and the program's surroundings.

use std::collections::BTreeMap;

use fixedgl::args::Integer;
use fixedgl_runtime::{Ptr, Text, strdup};

use super::types::*;
use crate::arguments::{int, optional_text, printed};
use crate::lasting::lasting;

lasting! {
    /// The least priority that is printed, for a category or with `None` for all.
    fn priorities() -> BTreeMap<Option<i32>, i32> = BTreeMap::new();
}

/// Prints a line, unless its priority is too low for its category.
pub fn SDL_LogMessage(
    category: impl Integer,
    priority: impl Integer,
    format: impl Text,
    arguments: Ptr<u64>,
) {
    let (category, priorities) = (int(category), priorities().borrow());
    let usual = match category {
        SDL_LOG_CATEGORY_APPLICATION => SDL_LOG_PRIORITY_INFO,
        SDL_LOG_CATEGORY_ASSERT => SDL_LOG_PRIORITY_WARN,
        SDL_LOG_CATEGORY_TEST => SDL_LOG_PRIORITY_VERBOSE,
        _ => SDL_LOG_PRIORITY_CRITICAL,
    };
    let least = priorities.get(&Some(category)).or(priorities.get(&None)).unwrap_or(&usual);
    let name =
        ["", "VERBOSE", "DEBUG", "INFO", "WARN", "ERROR", "CRITICAL"].get(int(priority) as usize);
    if let Some(name) = name.filter(|_| int(priority) >= *least) {
        let line = printed(format, arguments);
        eprintln!("{name}: {}", line.strip_suffix('\n').unwrap_or(&line));
    }
}

/// Prints a line.
pub fn SDL_Log(format: impl Text, arguments: Ptr<u64>) {
    SDL_LogInfo(SDL_LOG_CATEGORY_APPLICATION, format, arguments);
}

macro_rules! loggers {
    ($($name:ident $priority:ident)*) => {$(
        /// [`SDL_LogMessage`], with the priority that its name says.
        pub fn $name(category: impl Integer, format: impl Text, arguments: Ptr<u64>) {
            SDL_LogMessage(category, $priority, format, arguments);
        }
    )*};
}

loggers! {
    SDL_LogVerbose SDL_LOG_PRIORITY_VERBOSE
    SDL_LogDebug SDL_LOG_PRIORITY_DEBUG
    SDL_LogInfo SDL_LOG_PRIORITY_INFO
    SDL_LogWarn SDL_LOG_PRIORITY_WARN
    SDL_LogError SDL_LOG_PRIORITY_ERROR
    SDL_LogCritical SDL_LOG_PRIORITY_CRITICAL
}

/// Sets the least priority that is printed, for all categories.
pub fn SDL_LogSetAllPriority(priority: impl Integer) {
    priorities().replace([(None, int(priority))].into());
}

/// Sets the least priority that is printed, for one category.
pub fn SDL_LogSetPriority(category: impl Integer, priority: impl Integer) {
    priorities().borrow_mut().insert(Some(int(category)), int(priority));
}

/// Prints the title and the message, and returns 0 at once.
pub fn SDL_ShowSimpleMessageBox(
    _flags: impl Integer,
    title: impl Text,
    message: impl Text,
    _window: Ptr<SDL_Window>,
) -> i32 {
    let texts = [optional_text(title), optional_text(message)].into_iter().flatten();
    eprintln!("{}", Vec::from_iter(texts).join(": "));
    0
}

/// `./`, to be freed: a port's data is in the folder that it runs in, and not beside its program.
pub fn SDL_GetBasePath() -> Ptr<u8> {
    strdup("./")
}

constant_functions! {
    "Hints are accepted, and change nothing.";
    SDL_SetHint(impl Text, impl Text) -> bool = true;
}
