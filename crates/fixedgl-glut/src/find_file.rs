//! Finding a file by a name that was written for Windows.

use std::path::{Component, Path, PathBuf};

/// Each `data/..` in a name could double them.
const MOST_SPELLINGS: usize = 16;

/// The file that `path` means: itself if it exists, or else the one that it names with `/` for `\`
/// and in any letter case. With no such file it is `path` again, so that an error can name that.
pub fn find_file(path: &Path) -> PathBuf {
    let exists = |path: &Path| std::fs::metadata(path).is_ok();
    let found = || {
        let slashed = path.to_str()?.replace('\\', "/");
        let parts: Vec<_> = Path::new(&slashed).components().collect();
        let mut places = vec![PathBuf::new()];
        // `Data` and `data` may both be there, with the file in either.
        for part in parts {
            places = places.iter().flat_map(|folder| spellings(folder, part)).collect();
            places.retain(|place| exists(place));
            places.truncate(MOST_SPELLINGS);
        }
        places.into_iter().next()
    };
    if exists(path) { path.into() } else { found().unwrap_or_else(|| path.into()) }
}

/// What `part` may be within `folder`, with its own spelling first.
fn spellings(folder: &Path, part: Component) -> Vec<PathBuf> {
    let mut others = Vec::new();
    if let Component::Normal(name) = part {
        let wanted = name.to_string_lossy().to_lowercase();
        let entries = std::fs::read_dir(Path::new(".").join(folder)).into_iter().flatten();
        others.extend(entries.flatten().map(|entry| entry.file_name()));
        others.retain(|other| other != name && other.to_string_lossy().to_lowercase() == wanted);
        others.sort();
    }
    [folder.join(part)].into_iter().chain(others.iter().map(|name| folder.join(name))).collect()
}
