//! The render mode, the name stack, and the arrays that picking writes into.

use super::Machine;
use super::switches::{room_on_stack, underflow};
use crate::args::retained::Sink;
use crate::constants::*;
use crate::draw::Dirty;
use crate::error::{Error, Result, not_negative};
use crate::limits::NAME_STACK_DEPTH;
use crate::modes::{FeedbackType, Mode, RenderMode};
use crate::state::picking::Results;
use bytemuck::Pod;

impl<T: Pod> Results<T> {
    fn new(size: i32, sink: &Sink<T>) -> Result<Self> {
        let room = not_negative("the size", size)?;
        sink.check(room)?;
        Ok(Self { sink: Some(sink.clone()), room, values: Vec::new(), overflowed: false })
    }

    /// Hands the results to the program. Returns `count`, or -1 if they did not all fit.
    fn deliver(&mut self, count: usize) -> Result<i32> {
        self.sink.iter().try_for_each(|sink| sink.write(&self.values))?;
        self.values.clear();
        Ok(if std::mem::take(&mut self.overflowed) { -1 } else { count as i32 })
    }
}

impl Machine {
    pub(crate) fn set_render_mode(&mut self, mode: u32) -> Result<i32> {
        let (picking, mode) = (&self.state.picking, RenderMode::new(mode)?);
        match mode {
            RenderMode::Select if picking.selection.sink.is_none() => {
                return Err(Error::operation("call glSelectBuffer first"));
            }
            RenderMode::Feedback if picking.feedback.sink.is_none() => {
                return Err(Error::operation("call glFeedbackBuffer first"));
            }
            _ => {}
        }
        self.before_change(Dirty::SHADER);
        let picking = &mut self.state.picking;
        let count = match picking.mode {
            RenderMode::Select => {
                picking.record_hit();
                let count = picking.selection.deliver(picking.records)?;
                picking.records = 0;
                picking.names.clear();
                count
            }
            RenderMode::Feedback => picking.feedback.deliver(picking.feedback.values.len())?,
            RenderMode::Render => 0,
        };
        picking.mode = mode;
        Ok(count)
    }

    pub(crate) fn set_select_buffer(&mut self, size: i32, sink: &Sink<u32>) -> Result {
        let results = Results::new(size, sink)?;
        if self.state.picking.mode == RenderMode::Select {
            return Err(Error::operation("the array cannot be changed during selection"));
        }
        self.state.picking.selection = results;
        Ok(())
    }

    pub(crate) fn set_feedback_buffer(&mut self, size: i32, kind: u32, sink: &Sink<f32>) -> Result {
        let picking = &mut self.state.picking;
        if picking.mode == RenderMode::Feedback {
            return Err(Error::operation("the array cannot be changed during feedback"));
        }
        let results = Results::new(size, sink)?;
        picking.feedback_type = FeedbackType::new(kind)?;
        picking.feedback = results;
        Ok(())
    }

    pub(crate) fn pass_through(&mut self, token: f32) -> Result {
        if self.state.picking.mode == RenderMode::Feedback {
            self.draw_pending();
            self.state.picking.feedback.extend(&[GL_PASS_THROUGH_TOKEN as f32, token]);
        }
        Ok(())
    }

    pub(crate) fn clear_names(&mut self) -> Result {
        self.change_names(|_| Ok(()), Vec::clear)
    }

    pub(crate) fn load_name(&mut self, name: u32) -> Result {
        let check = |depth| {
            if depth > 0 {
                Ok(())
            } else {
                Err(Error::operation("the name stack is empty: call glPushName first"))
            }
        };
        self.change_names(check, |names| names.last_mut().into_iter().for_each(|top| *top = name))
    }

    pub(crate) fn push_name(&mut self, name: u32) -> Result {
        self.change_names(
            |depth| room_on_stack(depth, NAME_STACK_DEPTH, "name"),
            |names| names.push(name),
        )
    }

    pub(crate) fn pop_name(&mut self) -> Result {
        let check = |depth| if depth > 0 { Ok(()) } else { Err(underflow("name")) };
        self.change_names(check, |names| names.truncate(names.len() - 1))
    }

    /// During selection, checks the stack's depth, records any hit, and changes the names.
    fn change_names(
        &mut self,
        check: impl FnOnce(usize) -> Result,
        change: impl FnOnce(&mut Vec<u32>),
    ) -> Result {
        if self.state.picking.mode == RenderMode::Select {
            check(self.state.picking.names.len())?;
            self.draw_pending();
            self.state.picking.record_hit();
            change(&mut self.state.picking.names);
        }
        Ok(())
    }
}
