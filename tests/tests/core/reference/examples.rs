//! The examples on the pages run with no error and no warning.

use fixedgl::host::Format;
use fixedgl::prelude::*;
use fixedgl_glut::Headless;

use crate::support::{LAST_WARNING, SIDE, context, messages};

macro_rules! examples {
    ($($($family:ident)+ => $body:block)*) => {
        const EXAMPLES: &[(&str, fn())] = &[$((stringify!($($family)+), || $body)),*];
    };
}

include!("../../../../crates/fixedgl/reference/examples.rs");

#[test]
fn each_example_runs_cleanly_and_calls_its_commands() {
    let (reference, _log) = (super::reference(), context());
    let mut format = Format::default();
    (format.depth, format.accumulation) = (true, true);
    for (families, example) in EXAMPLES {
        let _context = Headless::with_format(SIDE, SIDE, format).unwrap();
        example();
        assert_eq!(glGetError(), GL_NO_ERROR, "{families}: {:?}", messages());
        assert_eq!(LAST_WARNING.take(), "", "{families}");
        for family in families.split_whitespace() {
            let text = reference.families[family].example.as_ref().unwrap();
            assert!(text.contains(&format!("gl{family}")), "{family}");
        }
    }
}
