//! Collects the commands of the display list that is being compiled, within the limits.

use super::command::Command;
use super::settings::{Setting, Settings};
use crate::error::{Error, Result};
use crate::modes::Primitive;
use crate::{limits, memory};
use glam::Vec4;

/// About what a command keeps in a box.
const BOX_BYTES: usize = 128;

pub(crate) struct Recorder<M> {
    commands: Vec<Command<M>>,
    /// How many values the commands have copied from vertex arrays. Each counts as a command.
    array_values: usize,
    ends_in_primitive: bool,
    settings: Settings,
}

impl<M> Default for Recorder<M> {
    fn default() -> Self {
        let settings = Settings::default();
        Self { commands: Vec::new(), array_values: 0, ends_in_primitive: false, settings }
    }
}

impl<M> Recorder<M> {
    /// Whether the commands are sure to have begun a primitive and not ended it.
    #[inline(always)]
    pub(crate) fn ends_in_primitive(&self) -> bool {
        self.ends_in_primitive
    }

    pub(crate) fn push(&mut self, command: Command<M>) -> Result {
        match command {
            Command::Call(..) | Command::Material(..) => self.settings.forget(),
            // The list may be called within a primitive, where its settings so far have failed.
            Command::End if !self.ends_in_primitive => self.settings.forget(),
            _ => {}
        }
        self.add(command)
    }

    /// Adds a command that has no effect but `setting`, unless that is a repeat.
    pub(crate) fn push_setting(&mut self, command: Command<M>, setting: Setting) -> Result {
        if self.ends_in_primitive && matches!(setting, Setting::Variable(..)) {
            return self.push(command);
        }
        // A repeat within a primitive lets all its vertices have a material of their own.
        if self.settings.note(setting) || self.ends_in_primitive {
            self.add(command).inspect_err(|_| self.settings.forget())?;
        }
        Ok(())
    }

    fn add(&mut self, command: Command<M>) -> Result {
        self.make_room(1)?;
        if matches!(command, Command::Call(..) | Command::Mesh(_)) {
            memory::room_to_keep(BOX_BYTES)?;
        }
        self.ends_in_primitive = match &command {
            Command::Begin(mode) => Primitive::find(*mode).is_some(),
            Command::End => false,
            Command::Call(Some(site), _) if site.signature.name.starts_with("glCallList") => false,
            _ => self.ends_in_primitive,
        };
        self.commands.push(command);
        Ok(())
    }

    /// Makes room for values that the next command copies from vertex arrays.
    pub(crate) fn reserve_array_values(&mut self, values: usize) -> Result {
        self.make_room(values)?;
        memory::room_to_keep(values * size_of::<Vec4>())?;
        self.array_values += values;
        Ok(())
    }

    /// Gives the commands, and starts afresh.
    pub(crate) fn finish(&mut self) -> Vec<Command<M>> {
        std::mem::take(self).commands
    }

    fn make_room(&mut self, commands: usize) -> Result {
        let most = limits::LIST_COMMANDS;
        if self.commands.len() + self.array_values + commands > most {
            return Err(Error::memory(format_args!("one list may have {most} commands")));
        }
        memory::reserve(&mut self.commands, 1)
    }
}
