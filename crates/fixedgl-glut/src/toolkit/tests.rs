//! The toolkit on a fake platform, which needs no driver since it opens no window.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::ffi::OsString;
use std::rc::Rc;
use std::time::Duration;

use super::state::Toolkit;
use crate::constants::*;
use crate::error::Error;
use crate::platform::{
    Disconnected, Event, MainLoop, NativeWindow, Next, Platform, Waker, WindowRequest,
};
use crate::point::Point;

#[derive(Default)]
struct FakePlatform {
    has_display: bool,
    /// The position of each window that was asked for, whether iconic, and whether decorated.
    requests: RefCell<Vec<(Option<Point>, bool, bool)>>,
    /// Each pump gives one. After the last, the connection is lost.
    events: RefCell<VecDeque<Event>>,
    waits: RefCell<Vec<Option<Duration>>>,
}

impl Platform for FakePlatform {
    fn has_display(&self) -> bool {
        self.has_display
    }

    fn screen_size(&self) -> Option<Point> {
        Some([1000, 800])
    }

    fn refresh_rate(&self) -> Option<i32> {
        None
    }

    fn create_window(&self, request: &WindowRequest) -> Result<Rc<dyn NativeWindow>, Error> {
        self.requests.borrow_mut().push((request.position, request.iconic, request.decorated));
        Err(Error::NoWindow("fake".into()))
    }

    fn waker(&self) -> Option<Waker> {
        None
    }

    fn pump(
        &self,
        timeout: Option<Duration>,
        main_loop: &dyn MainLoop,
    ) -> Result<(), Disconnected> {
        self.waits.borrow_mut().push(timeout);
        main_loop.receive(1, self.events.borrow_mut().pop_front().ok_or(Disconnected)?);
        Ok(())
    }
}

fn started_on(platform: &Rc<FakePlatform>) -> Toolkit {
    let mut toolkit = Toolkit::default();
    toolkit.start(None, |_| Ok(platform.clone())).unwrap();
    toolkit
}

#[test]
fn the_command_line_and_the_display_mode_reach_the_platform() {
    let platform = Rc::default();
    let mut toolkit = started_on(&platform);
    let arguments = ["program", "-iconic", "-geometry", "200x100-10+20"].map(OsString::from);
    toolkit.settings.take_arguments(&arguments).unwrap();
    _ = toolkit.create_window("first", [200, 100], false);
    toolkit.settings.mode |= GLUT_BORDERLESS;
    _ = toolkit.create_window("second", [200, 100], false);
    _ = toolkit.create_window("game mode", [640, 480], true);
    let place = Some([790, 20]);
    let expected = [(place, true, true), (place, false, false), (None, false, false)];
    assert_eq!(platform.requests.take(), expected);
}

#[test]
fn a_refused_window_leaves_nothing_behind() {
    let mut toolkit = started_on(&Rc::default());
    let refusal = toolkit.create_window("title", [1, 1], false).unwrap_err();
    assert_eq!(refusal, "the window system refused a window (fake)");
    assert_eq!((toolkit.windows.len(), toolkit.windows_made, toolkit.current_window), (0, 0, 0));
}

#[test]
fn a_second_start_opens_a_platform_only_if_the_first_had_no_display() {
    for has_display in [true, false] {
        let mut toolkit = started_on(&Rc::new(FakePlatform { has_display, ..Default::default() }));
        toolkit.reset();
        assert_eq!(toolkit.start(None, |_| Err("opened again".into())).is_ok(), has_display);
    }
}

/// Answers each turn from a list, and keeps the events that it gets.
#[derive(Default)]
struct ScriptedLoop {
    answers: RefCell<VecDeque<Next>>,
    received: RefCell<Vec<Event>>,
}

impl MainLoop for ScriptedLoop {
    fn receive(&self, _: i32, event: Event) {
        self.received.borrow_mut().push(event);
    }

    fn turn(&self) -> Next {
        self.answers.borrow_mut().pop_front().expect("no turn follows the last")
    }

    fn turn_while_held(&self) -> Option<Duration> {
        unreachable!("the fake platform's pump returns")
    }
}

#[test]
fn a_platform_waits_only_when_asked_and_runs_until_a_stop_or_a_lost_connection() {
    let second = Some(Duration::from_secs(1));
    for (last, outcome, waits) in [
        (Next::Stop, Ok(()), &[second][..]),
        (Next::Wait(None), Err(Disconnected), &[second, None]),
    ] {
        let (platform, main_loop) = (FakePlatform::default(), Rc::new(ScriptedLoop::default()));
        platform.events.borrow_mut().push_back(Event::Exposed);
        main_loop.answers.borrow_mut().extend([Next::Now, Next::Wait(second), Next::Now, last]);
        assert_eq!(platform.run(main_loop.clone()), outcome);
        assert_eq!(platform.waits.take(), waits);
        assert_eq!(main_loop.received.take(), [Event::Exposed]);
    }
}
