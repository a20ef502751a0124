//! The files of the folder: the shared scripts, and each program with its page.

use std::path::Path;

use super::project::RUNTIME_FOLDER;
use crate::html::escaped;
use crate::receipt::File;

const PROGRAM_PAGE: &str = include_str!("../../web/program.html");
const LIST_PAGE: &str = include_str!("../../web/list.html");

macro_rules! runtime {
    ($($path:literal)*) => { &[$(($path, include_str!(concat!("../../web/runtime/", $path)))),*] };
}

/// The two files of types come too, for whoever checks a page's own script.
const RUNTIME: &[(&str, &str)] = runtime!(
    "dom.js" "fixedgl.js" "full-screen.js" "grip.js" "input-target.js" "keyboard.js" "mouse.js"
    "output-log.js" "page.css" "page.js" "program.css" "protocol.js" "touch.js" "watchdog.js"
    "window.js" "worker/exports.js" "worker/life.js" "worker/load.js" "worker/main-loop.js"
    "worker/main.js" "worker/output.js" "worker/own-loop.js" "worker/pictures.js" "worker/port.js"
    "worker/system.js" "worker/windows.js"
);

pub(super) struct Program {
    pub(super) name: String,
    /// Its WebAssembly and its script.
    pub(super) code: Vec<File>,
    pub(super) data: Vec<u8>,
}

pub(super) fn files(package: &str, programs: Vec<Program>) -> Vec<File> {
    let front_page = match &programs[..] {
        [only] => program_page(&only.name, &link_to(&only.name), RUNTIME_FOLDER),
        _ => list_page(package, &programs),
    };
    let mut files = vec![("index.html".into(), front_page.into_bytes().into())];
    let runtime = Path::new(RUNTIME_FOLDER);
    files.extend(RUNTIME.iter().map(|(path, text)| (runtime.join(path), text.as_bytes().into())));
    for Program { name, mut code, data } in programs {
        let page = program_page(&name, "./", &format!("../{RUNTIME_FOLDER}"));
        code.push(("index.html".into(), page.into_bytes().into()));
        code.push(("data.bin".into(), data.into()));
        files.extend(code.into_iter().map(|(path, bytes)| (Path::new(&name).join(path), bytes)));
    }
    files
}

fn link_to(name: &str) -> String {
    const ESCAPED: &percent_encoding::AsciiSet =
        &percent_encoding::NON_ALPHANUMERIC.remove(b'_').remove(b'-');
    format!("{}/", percent_encoding::utf8_percent_encode(name, ESCAPED))
}

/// The name goes in last, so that nothing in it is taken for a gap to fill.
fn program_page(name: &str, folder: &str, runtime: &str) -> String {
    let page = PROGRAM_PAGE.replace("{folder}", folder).replace("{runtime}", runtime);
    page.replace("{name}", &escaped(name))
}

fn list_page(package: &str, programs: &[Program]) -> String {
    let item = |Program { name, .. }: &Program| {
        format!("<li><a href=\"{}\">{}</a></li>\n", link_to(name), escaped(name))
    };
    let page = LIST_PAGE.replace("{name}", &escaped(package));
    page.replace("{items}", &programs.iter().map(item).collect::<String>())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn front_page(names: &[&str]) -> String {
        let program = |name: &&str| Program { name: name.to_string(), code: vec![], data: vec![] };
        let files = files("package", names.iter().map(program).collect());
        String::from_utf8(files[0].1.to_vec()).unwrap()
    }

    #[test]
    fn a_name_stays_text() {
        for page in [front_page(&["<b>\"é"]), front_page(&["<b>\"é", "other"])] {
            assert!(page.contains(">&lt;b&gt;&quot;é<") && !page.contains("<b>"), "{page}");
            assert!(page.contains("=\"%3Cb%3E%22%C3%A9/\""), "{page}");
        }
    }

    #[test]
    fn every_script_of_the_runtime_is_listed() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("web/runtime");
        let count = |within| folder.join(within).read_dir().unwrap().count();
        assert_eq!(RUNTIME.len(), count("") - 1 + count("worker"));
    }
}
