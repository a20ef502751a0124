//! Runs a program built on `tests/c/glu/cases.h` with both libraries, and pairs its pictures.

use fixedgl_tests::{Frame, XServer, c_program, finish};

pub(crate) struct Case {
    pub(crate) name: String,
    pub(crate) expected: Frame,
    pub(crate) actual: Frame,
}

pub(crate) struct Run {
    pub(crate) cases: Vec<Case>,
    pub(crate) expected_text: String,
    pub(crate) actual_text: String,
}

impl Run {
    pub(crate) fn on_both(program: &str) -> Self {
        let (x, path) = (XServer::start(), c_program(&format!("glu/{program}")));
        let [theirs, ours] = [(); 2].map(|()| tempfile::tempdir().unwrap());
        let expected_text = finish(x.native(&path).arg(theirs.path())).success().stdout;
        let actual_text = finish(x.on_toolkit(&path).arg(ours.path())).success().stdout;
        let case = |file: std::fs::DirEntry| Case {
            name: format!("glu-{program}-{}", file.path().file_stem().unwrap().display()),
            expected: Frame::read(&file.path()),
            actual: Frame::read(&ours.path().join(file.file_name())),
        };
        let mut cases: Vec<_> = theirs.path().read_dir().unwrap().flatten().map(case).collect();
        cases.sort_by(|a, b| a.name.cmp(&b.name));
        Self { cases, expected_text, actual_text }
    }
}
