//! Compiles and runs display lists.

use super::Machine;
use crate::args::pointers::Input;
use crate::constants::*;
use crate::draw::Dirty;
use crate::error::{Error, Result, not_negative};
use crate::geometry::arrays::{ArrayReader, Elements};
use crate::geometry::topology::Run;
use crate::lists::command::{self, Operation};
use crate::lists::list::{List, SavedDraws};
use crate::lists::merge::merged;
use crate::lists::mesh::Mesh;
use crate::lists::settings::Setting;
use crate::memory;
use crate::modes::{ListMode, Mode};
use crate::signature::Site;
use std::sync::Arc;

type Command = command::Command<Machine>;

/// The bytes of one of `glCallLists`' offsets.
fn offset_bytes(kind: u32) -> Result<usize> {
    match kind {
        GL_BYTE | GL_UNSIGNED_BYTE => Ok(1),
        GL_SHORT | GL_UNSIGNED_SHORT | GL_2_BYTES => Ok(2),
        GL_3_BYTES => Ok(3),
        GL_INT | GL_UNSIGNED_INT | GL_FLOAT | GL_4_BYTES => Ok(4),
        _ => Err(Error::enumerant(kind, "a type of list names")),
    }
}

/// Reads the offsets of `glCallLists`. A wrong count or type gives none, and fails when it runs.
pub(crate) fn list_offsets(count: i32, kind: u32, lists: &Input<u8>) -> Result<Vec<u32>> {
    let (Ok(count), Ok(width)) = (usize::try_from(count), offset_bytes(kind)) else {
        return Ok(Vec::new());
    };
    let offset = |bytes: &[u8]| match kind {
        GL_BYTE => bytes[0] as i8 as u32,
        GL_SHORT => bytemuck::pod_read_unaligned::<i16>(bytes) as u32,
        GL_UNSIGNED_SHORT => bytemuck::pod_read_unaligned::<u16>(bytes).into(),
        GL_INT | GL_UNSIGNED_INT => bytemuck::pod_read_unaligned(bytes),
        GL_FLOAT => bytemuck::pod_read_unaligned::<f32>(bytes).floor() as i64 as u32,
        _ => bytes.iter().fold(0, |number, byte| number << 8 | u32::from(*byte)),
    };
    memory::collect(lists.take(count.saturating_mul(width))?.chunks(width).map(offset))
}

impl Machine {
    pub(crate) fn generate_lists(&mut self, range: i32) -> Result<u32> {
        match not_negative("the range", range)? {
            0 => Ok(0),
            range => self.shared.objects().lists.reserve(range),
        }
    }

    pub(crate) fn delete_lists(&mut self, first: u32, range: i32) -> Result {
        let range = not_negative("the range", range)?;
        self.shared.change_lists(|lists| lists.remove_range(first, range));
        self.release_old_lists();
        Ok(())
    }

    pub(crate) fn is_list(&self, name: u32) -> Result<bool> {
        Ok(self.shared.objects().lists.is_used(name))
    }

    pub(crate) fn set_list_base(&mut self, base: u32) -> Result {
        self.change(Dirty::NOTHING, |s| &mut s.list_base, base)
    }

    pub(crate) fn new_list(&mut self, name: u32, mode: u32) -> Result {
        if name == 0 {
            return Err(Error::value("0 is not a list's name: get one from glGenLists"));
        }
        let mode = ListMode::new(mode)?;
        if let Some((open, _)) = self.state.open_list {
            return Err(Error::operation(format_args!("list {open} has had no glEndList")));
        }
        self.state.open_list = Some((name, mode));
        self.fast_path = false;
        Ok(())
    }

    pub(crate) fn end_list(&mut self) -> Result {
        let (name, _) = self
            .state
            .open_list
            .take()
            .ok_or_else(|| Error::operation("there has been no glNewList"))?;
        self.fast_path = self.watch.is_none();
        let recorded = self.recorder.finish();
        let commands = if self.batching { merged(recorded) } else { recorded };
        let list = Arc::new(List::new(commands));
        let outcome = self.shared.change_lists(|lists| lists.insert(name, list));
        self.release_old_lists();
        outcome
    }

    /// Lets the lists that any context has replaced or deleted be freed.
    pub(super) fn release_old_lists(&mut self) {
        self.recent_lists.update(self.shared.lists_version());
    }

    #[inline(always)]
    pub(crate) fn is_recording(&self) -> bool {
        self.state.open_list.is_some()
    }

    #[inline(always)]
    pub(crate) fn is_executing(&self) -> bool {
        !self.state.only_compiles()
    }

    /// Adds a command to any list that is being compiled. Says whether it is to run now.
    #[inline(always)]
    pub(super) fn record(&mut self, command: impl FnOnce() -> Command) -> Result<bool> {
        if !self.is_recording() {
            return Ok(true);
        }
        self.recorder.push(command())?;
        Ok(self.is_executing())
    }

    /// Records a draw from the arrays, which leaves the current values alone as it does outside a list.
    pub(super) fn record_array_draw(
        &mut self,
        run: Run,
        readers: &[ArrayReader],
        elements: Elements,
    ) -> Result<bool> {
        self.recorder.reserve_array_values(run.count as usize * readers.len())?;
        self.record(|| Command::Mesh(Box::new(Mesh::of_arrays(run, readers, elements))))
    }

    pub(crate) fn record_call(
        &mut self,
        site: Site,
        setting: Option<Setting>,
        operation: Operation<Self>,
    ) -> Result {
        self.record_setting(Command::Call(Some(site), operation), setting)
    }

    /// `setting` is what the command does, if it only sets variables.
    pub(super) fn record_setting(&mut self, command: Command, setting: Option<Setting>) -> Result {
        match setting.filter(|_| self.batching) {
            Some(setting) => self.recorder.push_setting(command, setting),
            None => self.recorder.push(command),
        }
    }

    /// Makes a list that is being compiled raise `error` when it runs, as well as or in place of
    /// now. Running out of memory is reported at once instead.
    pub(super) fn record_failure(&mut self, error: Error) -> Result {
        if error.is_out_of_memory() {
            return Err(error);
        }
        let kept = error.clone();
        let is_due = self.record(|| Command::Call(None, Box::new(move |_| Err(kept.clone()))))?;
        if is_due { Err(error) } else { Ok(()) }
    }

    pub(crate) fn call_lists(&mut self, count: i32, kind: u32, offsets: &[u32]) -> Result {
        offset_bytes(kind)?;
        not_negative("the count", count)?;
        let (base, mut outcome) = (self.state.list_base, Ok(()));
        for offset in offsets {
            outcome = outcome.and(self.call_list(base.wrapping_add(*offset)));
            if self.nesting.is_runaway() {
                break;
            }
        }
        outcome
    }

    /// Runs a list to its end, and returns the first error in it.
    pub(crate) fn call_list(&mut self, name: u32) -> Result {
        if !self.nesting.admits_call() {
            return Ok(());
        }
        let version = self.shared.lists_version();
        let recent = self.recent_lists.take(name, version);
        let Some(list) = recent.or_else(|| self.shared.objects().lists.get(name).cloned()) else {
            return Ok(());
        };
        let caller = self.nesting.enter(name);
        let outcome = self.run_commands(name, &list);
        self.recent_lists.put(name, list, version);
        if self.nesting.leave(caller) && self.nesting.is_runaway() {
            return Err(Error::memory(
                "stopped, since the lists that it calls multiply without bound",
            ));
        }
        outcome
    }

    fn run_commands(&mut self, name: u32, list: &List<Self>) -> Result {
        let (mut outcome, mut commands) = (Ok(()), list.commands.iter());
        let storage = if self.batching { list.is_stored() } else { Some(false) };
        let (is_stored, mut tally) =
            (storage == Some(true), storage.is_none().then(SavedDraws::default));
        while let Some(command) = commands.next() {
            if let (Some(tally), Command::Mesh(mesh)) = (&mut tally, command) {
                tally.note(mesh, &self.batch, self.object_is_stale);
            }
            self.nesting.count(1);
            if self.nesting.is_runaway() {
                break;
            }
            if let Err(error) = self.run_command(command, list, is_stored) {
                outcome = outcome.and_then(|()| Err(in_list(error, name, command)));
                if matches!(command, Command::Begin(_)) && self.batch.is_open() {
                    skip_primitive(&mut commands);
                }
            }
        }
        if let Some(tally) = tally {
            list.choose_storage(tally.count);
        }
        outcome
    }

    #[inline(always)]
    fn run_command(&mut self, command: &Command, list: &List<Self>, is_stored: bool) -> Result {
        match command {
            Command::Begin(mode) => self.open_primitive(*mode).map(drop),
            Command::End => self.close_primitive(),
            Command::Vertex(position) => self.add_vertex(*position),
            Command::Attribute(slot, value) => self.set_current(*slot, *value),
            Command::Material(colors, value) => self.set_material_colors(*colors, *value),
            Command::Mesh(mesh) => self.draw_mesh(mesh, list, is_stored),
            Command::Call(_, operation) => operation(self),
        }
    }
}

/// Passes over the vertices and the `glEnd` of a primitive whose `glBegin` was refused. They may come
/// from `glRect` or an array, and must not join the primitive that is open.
#[cold]
fn skip_primitive(commands: &mut std::slice::Iter<Command>) {
    let is_body =
        |command: &Command| matches!(command, Command::Vertex(_) | Command::Attribute(..));
    let mut after = commands.clone();
    if let Some(Command::End) = after.find(|command| !is_body(command)) {
        *commands = after;
    }
}

/// Says where in which list an error arose. Of nested lists, the innermost is named.
#[cold]
fn in_list(error: Error, list: u32, command: &Command) -> Error {
    const LEAD: &str = "in list ";
    let call = match command {
        _ if error.reason().starts_with(LEAD) => return error,
        Command::Begin(_) => ", glBegin".into(),
        Command::End => ", glEnd".into(),
        Command::Call(Some(site), _) => format!(", {site}"),
        _ => String::new(),
    };
    Error::new(error.code(), format_args!("{LEAD}{list}{call}: {}", error.reason()))
}
