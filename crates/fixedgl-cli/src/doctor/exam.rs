//! Runs the checks, each from the same state.

use fixedgl::__private::driver::keep_messages;
use fixedgl::prelude::*;
use fixedgl_glut::Headless;

use super::checks::Check;
use super::complaints;
use super::driver::Driver;
use super::findings::{Findings, SIDE};

pub(super) struct Exam {
    pub(super) driver: Driver,
    pub(super) results: Vec<Verdict>,
}

pub(super) struct Verdict {
    pub(super) group: &'static str,
    pub(super) name: &'static str,
    pub(super) findings: Findings,
    /// The errors of the driver, and of fixedgl.
    pub(super) complaints: Vec<String>,
}

impl Verdict {
    pub(super) fn has_failed(&self) -> bool {
        !self.findings.mismatches.is_empty() || !self.complaints.is_empty()
    }
}

impl Exam {
    pub(super) fn failures(&self) -> usize {
        self.results.iter().filter(|verdict| verdict.has_failed()).count()
    }
}

/// An error says why there is no context.
pub(super) fn hold(checks: &[Check]) -> Result<Exam, String> {
    let usual = Headless::new(SIDE, SIDE).map_err(|error| error.to_string())?;
    let driver = Driver::current().ok_or("the new context is not current")?;
    let judge = |check: &Check| {
        let mut findings = Findings::default();
        let own = check.format.map(|format| Headless::with_format(SIDE, SIDE, format)).transpose();
        let complaints = match &own {
            Ok(own) => {
                if own.is_some() {
                    keep_messages();
                }
                from_the_start(|| (check.scene)(&mut findings));
                complaints::take()
            }
            Err(error) => vec![error.to_string()],
        };
        drop(own);
        usual.make_current();
        Verdict { group: check.group, name: check.name, findings, complaints }
    };
    Ok(Exam { driver, results: checks.iter().map(judge).collect() })
}

/// Gives `scene` clear buffers, and coordinates that are pixels. Eye z runs from 100 to -100.
fn from_the_start(scene: impl FnOnce()) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    for mode in [GL_TEXTURE, GL_MODELVIEW, GL_PROJECTION] {
        glMatrixMode(mode);
        glLoadIdentity();
    }
    glOrtho(0, SIDE, 0, SIDE, -100, 100);
    glMatrixMode(GL_MODELVIEW);
    // How to dither is the driver's choice, and `FIXEDGL_SHADING` may have turned the other on.
    [GL_DITHER, GL_PER_PIXEL_LIGHTING_FIXEDGL].into_iter().for_each(glDisable);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    scene();
    glPopClientAttrib();
    glPopAttrib();
}
