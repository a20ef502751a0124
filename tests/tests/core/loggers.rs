//! A program's logger may use OpenGL and GLUT.

use std::sync::atomic::{AtomicUsize, Ordering};

use fixedgl_glut::Headless;
use fixedgl_glut::prelude::*;

use crate::support::*;

/// Makes one of each kind of mistake.
const MISTAKES: [fn(); 6] = [
    || glLineWidth(-1),
    || glutSetWindowTitle("there is no window"),
    || glutSolidSphere(1, -1, 1),
    || _ = gluBuild2DMipmaps(GL_TEXTURE_2D, 3, -1, 1, GL_RGB, GL_UNSIGNED_BYTE, &[0_u8; 3]),
    || glLightf(GL_LIGHT0, GL_AMBIENT, 1),
    || glVertexPointer(2, GL_FLOAT, 0, &[0.0_f64; 2]),
];

struct Careless(AtomicUsize);

impl log::Log for Careless {
    fn enabled(&self, _: &log::Metadata) -> bool {
        true
    }

    fn log(&self, _: &log::Record) {
        self.0.fetch_add(1, Ordering::Relaxed);
        MISTAKES.iter().for_each(|mistake| mistake());
    }

    fn flush(&self) {}
}

#[test]
fn a_logger_that_makes_mistakes_hears_only_the_programs() {
    static LOGGER: Careless = Careless(AtomicUsize::new(0));
    in_own_process(&[], || {
        log::set_logger(&LOGGER).unwrap();
        log::set_max_level(log::LevelFilter::Warn);
        let heard = |mistake: fn()| {
            mistake();
            LOGGER.0.swap(0, Ordering::Relaxed)
        };
        assert_eq!(heard(MISTAKES[0]), 1, "with no context");
        let _context = Headless::new(4, 4).unwrap();
        assert_eq!(MISTAKES.map(heard), [1; 6]);
    });
}
