//! Materials.
//!
//! A change makes a new object in the batch. If the same colours keep changing and nothing else does,
//! the vertices hold them instead, and a change is then as cheap as `glColor`.

use super::Machine;
use super::lighting::up_to;
use crate::args::Number;
use crate::args::convert::Values;
use crate::args::pointers::Input;
use crate::constants::*;
use crate::draw::Dirty;
use crate::error::{Error, Result};
use crate::lists::command::Command;
use crate::lists::settings::Setting;
use crate::modes::{ColorProperty, Faces, Mode, Side};
use crate::signature::Site;
use crate::state::material::SidedColors;
use crate::state::table::Scope;
use crate::state::value::Value;
use glam::{Vec4, Vec4Swizzles};

const MATERIAL_PROPERTY: &str = "a property of a material";
/// Vertices hold colours once those alone have caused this many objects in a row.
const STREAK_TO_HOLD: u8 = 2;

impl Machine {
    /// The program's call, which a list may record.
    #[inline(always)]
    pub(crate) fn material<T: Number>(
        &mut self,
        site: Site,
        face: u32,
        pname: u32,
        given: &Input<T>,
    ) -> Result {
        // Worth a path of its own, on which the colour stays in a register.
        if let (Some(faces), Some(property), false) =
            (Faces::find(face), ColorProperty::find(pname), self.is_recording())
        {
            let color = Values::new(given.array::<4>()?).color(pname)?;
            return self.set_material_colors(SidedColors::of(faces, property), color);
        }
        self.any_material(site, face, pname, Values::of(pname, given)?)
    }

    /// The same, with one value.
    #[inline(always)]
    pub(crate) fn padded_material(
        &mut self,
        site: Site,
        face: u32,
        pname: u32,
        number: impl Number,
    ) -> Result {
        let values = self.padded(site, pname, number);
        self.any_material(site, face, pname, values)
    }

    fn any_material(&mut self, site: Site, face: u32, pname: u32, values: Values) -> Result {
        if self.is_recording() && !self.record_material(site, face, pname, values)? {
            return Ok(());
        }
        self.set_material(face, pname, values)
    }

    fn record_material(
        &mut self,
        site: Site,
        face: u32,
        pname: u32,
        values: Values,
    ) -> Result<bool> {
        let (faces, property) = (Faces::find(face), ColorProperty::find(pname));
        if let (Some(faces), Some(property), Ok(color)) = (faces, property, values.color(pname)) {
            let colors = SidedColors::of(faces, property);
            let setting = Setting::Colors(colors, color);
            self.record_setting(Command::Material(colors, color), Some(setting))?;
        } else {
            let faces = faces.filter(|_| pname == GL_SHININESS);
            let setting = faces.map(|faces| Setting::Shininess(faces, values.float()));
            self.record_call(
                site,
                setting,
                Box::new(move |it| it.set_material(face, pname, values)),
            )?;
        }
        Ok(self.is_executing())
    }

    pub(super) fn set_material(&mut self, face: u32, pname: u32, values: Values) -> Result {
        let faces = Faces::new(face)?;
        match ColorProperty::find(pname) {
            Some(property) => {
                self.set_material_colors(SidedColors::of(faces, property), values.color(pname)?)
            }
            None => self.set_material_number(faces, pname, values),
        }
    }

    fn set_material_number(&mut self, faces: Faces, pname: u32, values: Values) -> Result {
        self.reserve_object()?;
        for side in faces.sides() {
            match pname {
                GL_SHININESS => {
                    let shininess = up_to(128.0, pname, values.float())?;
                    self.change(
                        Dirty::OBJECT,
                        |s| &mut s.lighting.materials[side].shininess,
                        shininess,
                    )?;
                }
                GL_COLOR_INDEXES => {
                    self.state.lighting.materials[side].color_indexes = values.vector(pname)?.xyz()
                }
                _ => return Err(Error::enumerant(pname, MATERIAL_PROPERTY)),
            }
        }
        self.refresh_materials();
        Ok(())
    }

    #[inline(always)]
    pub(super) fn set_material_colors(&mut self, colors: SidedColors, value: Vec4) -> Result {
        if colors != self.batch.held_colors() || self.object_is_stale {
            return self.change_material_colors(colors, value);
        }
        self.store_material_colors(colors, value);
        self.batch.set_held_color(value);
        Ok(())
    }

    fn change_material_colors(&mut self, colors: SidedColors, value: Vec4) -> Result {
        self.reserve_object()?;
        let colors = colors.without(self.state.all_tracked_colors());
        let has_changed = self.store_material_colors(colors, value);
        if !has_changed || colors.within(self.state.colors_that_show()) == SidedColors::NONE {
            return Ok(());
        }
        let (last, streak) = self.material_streak;
        let streak =
            if last == colors && !self.object_is_stale { streak.saturating_add(1) } else { 0 };
        self.material_streak = (colors, streak);
        if streak >= STREAK_TO_HOLD
            && self.needs().may_hold_materials
            && self.batch.hold_colors(&self.state, colors, value).is_ok()
        {
            return Ok(());
        }
        self.before_change(Dirty::OBJECT);
        self.refresh_materials();
        Ok(())
    }

    /// Says whether that changed any.
    #[inline(always)]
    fn store_material_colors(&mut self, colors: SidedColors, value: Vec4) -> bool {
        colors.fill(self.state.lighting.materials.each_mut().map(|it| &mut it.colors), value)
    }

    #[inline]
    fn reserve_object(&mut self) -> Result {
        if self.batch.is_open() { self.batch.reserve_object() } else { Ok(()) }
    }

    /// Within a primitive, where nothing but a material can have changed, renews the object at once.
    #[inline]
    pub(super) fn refresh_materials(&mut self) {
        if self.batch.is_open() && std::mem::take(&mut self.object_is_stale) {
            self.batch.changed_object().set_materials(&self.state, self.state.all_tracked_colors());
        }
    }

    pub(crate) fn material_parameter(&self, face: u32, pname: u32) -> Result<Value> {
        self.variable_of(Scope::Material, Side::new(face)? as usize, pname, MATERIAL_PROPERTY)
    }

    pub(crate) fn set_color_material(&mut self, face: u32, mode: u32) -> Result {
        let face = Faces::new(face)?;
        let mode = ColorProperty::new(mode)?;
        self.state.settle_materials();
        self.change(Dirty::SHADER, |s| &mut s.lighting.color_material_face, face)?;
        self.change(Dirty::SHADER, |s| &mut s.lighting.color_material_parameter, mode)
    }
}
