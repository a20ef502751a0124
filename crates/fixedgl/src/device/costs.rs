//! Counts what each frame asks of the driver, for `FIXEDGL_COSTS`.

use super::interface::Device;
use super::recording::{Event, RecordingDevice};
use super::work::Step;
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Costs {
    pub(crate) draws: usize,
    pub(crate) maps: usize,
    pub(crate) uploaded_bytes: usize,
    /// Buffers and textures.
    pub(crate) created: usize,
    pub(crate) compiled: usize,
    pub(crate) read_backs: usize,
    pub(crate) finishes: usize,
}

impl Costs {
    pub(crate) fn add(&mut self, event: Event) {
        match event {
            Event::Submit(work) => {
                self.maps += 1;
                self.uploaded_bytes += work.lengths().iter().sum::<usize>();
                self.draws +=
                    work.steps.iter().filter(|step| matches!(step, Step::Draw(_))).count();
            }
            Event::Compile(..) => self.compiled += 1,
            Event::Create(_) => self.created += 1,
            Event::Upload(bytes) => self.uploaded_bytes += bytes,
            Event::ReadBack => self.read_backs += 1,
            Event::Finish => self.finishes += 1,
        }
    }
}

/// The costs since the last frame.
#[derive(Default)]
pub(crate) struct Meter {
    costs: Rc<RefCell<Costs>>,
    /// The device's count at the last frame.
    driver_calls: u64,
}

impl Meter {
    /// Makes a device's costs count.
    pub(crate) fn attach(&self, device: Box<dyn Device>) -> Box<dyn Device> {
        let costs = self.costs.clone();
        Box::new(RecordingDevice::new(device, move |event| costs.borrow_mut().add(event)))
    }

    /// Describes a frame that has ended, in one line, and starts on the next.
    pub(crate) fn read(&mut self, frame: u64, device: &dyn Device) -> String {
        let calls = device.driver_calls()
            - std::mem::replace(&mut self.driver_calls, device.driver_calls());
        let Costs { draws, maps, uploaded_bytes, created, compiled, read_backs, finishes } =
            self.costs.take();
        format!(
            "fixedgl: frame={frame} calls={calls} draws={draws} maps={maps} bytes={uploaded_bytes} \
             created={created} compiled={compiled} read-backs={read_backs} finishes={finishes}\n"
        )
    }
}
