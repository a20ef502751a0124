//! Draws a list's meshes: from its static VBO, or by copying them into the batch.

use super::Machine;
use super::parts::Route;
use crate::error::Result;
use crate::lists::list::List;
use crate::lists::mesh::Mesh;
use crate::lists::packing::Form;
use crate::modes::Primitive;
use crate::render::StoredMesh;
use crate::state::current::Slot;
use crate::state::material::SidedColors;

impl Machine {
    /// `is_stored` says whether all of the mesh's list is to be drawn from a VBO.
    #[inline]
    pub(super) fn draw_mesh(&mut self, mesh: &Mesh, list: &List<Self>, is_stored: bool) -> Result {
        self.before_primitive()?;
        self.nesting.count(mesh.vertex_count());
        if mesh.has(Slot::EDGE) {
            self.note_hidden_edges()?;
        }
        let has_materials = mesh.has(Slot::MATERIAL) && self.shows_materials_of(mesh);
        if has_materials && !self.needs().may_hold_materials {
            return self.replay_mesh(mesh);
        }
        let color = if has_materials { Slot::MATERIAL } else { Slot::COLOR };
        let is_instance = !is_stored && self.batching && self.repeats.note(mesh, &self.batch);
        if (is_stored || is_instance) && self.draw_stored_mesh(mesh, list, color) {
            self.repeats.note_end(&self.batch);
            return Ok(());
        }
        if has_materials {
            self.object_is_stale = true;
            self.make_room_for_colors(mesh.class, true);
            self.track_materials_of(mesh);
        } else {
            self.make_room(mesh.class);
        }
        self.batch.append(
            &mesh.runs,
            &self.state.current,
            mesh.inputs(color),
            |slot, target| {
                let values = mesh.attribute(if slot == Slot::COLOR { color } else { slot });
                target.fill(values.unwrap_or_default().iter().copied());
            },
        )?;
        self.after_primitives();
        self.repeats.note_end(&self.batch);
        Ok(())
    }

    fn shows_materials_of(&self, mesh: &Mesh) -> bool {
        let shown = self.state.colors_that_show().without(self.state.all_tracked_colors());
        mesh.material.within(shown) != SidedColors::NONE
    }

    /// Gives the next vertices, and no later ones, an object that takes the mesh's material from them.
    fn track_materials_of(&mut self, mesh: &Mesh) {
        self.batch.changed_object().set_materials(&self.state, mesh.material);
        self.object_is_stale = true;
    }

    /// False if that cannot be done. `color` is the attribute that the shader takes for the colour.
    #[inline]
    fn draw_stored_mesh(&mut self, mesh: &Mesh, list: &List<Self>, color: Slot) -> bool {
        let route = self.needs().route(mesh.class);
        let form = match route {
            Route::Driver => Form::Indexed,
            // Stored segments have neither counts of stipple nor the current edge flag.
            Route::Lines(key)
                if key.stippled && mesh.runs.iter().any(|it| it.mode != Primitive::Lines) =>
            {
                return false;
            }
            Route::Lines(key) if !key.outlines => Form::Lines,
            Route::Lines(_) if mesh.has(Slot::EDGE) || self.state.current[Slot::EDGE].x != 0.0 => {
                Form::Outlines
            }
            Route::Lines(_) | Route::Cpu => return false,
        };
        let Some(stored) = list.stored(form, |meshes| self.renderer.store(meshes, form)) else {
            return false;
        };
        self.make_way();
        let mut slots = self.slots_needed(mesh.class);
        if color == Slot::MATERIAL {
            self.track_materials_of(mesh);
            slots = slots.max(Slot::COLOR.index() + 1);
        }
        let Some(object) = self.batch.objects().last() else { return false };
        let given = StoredMesh { mesh, stored, object, slots, color };
        match route {
            Route::Lines(key) => self.renderer.draw_mesh_as_lines(&self.state, key, given),
            _ => self.renderer.draw_mesh(&self.state, given),
        }
        true
    }

    /// Sends a mesh that has materials vertex by vertex, as the program did.
    #[cold]
    fn replay_mesh(&mut self, mesh: &Mesh) -> Result {
        let (mut values, mut start) = (self.state.current, 0);
        for run in &mesh.runs {
            self.open_valid_primitive(run.mode);
            let added = (start..start + run.count as usize).try_for_each(|vertex| {
                for (slot, given) in &mesh.attributes {
                    match *slot {
                        Slot::MATERIAL => self.set_material_colors(mesh.material, given[vertex])?,
                        slot => values[slot] = given[vertex],
                    }
                }
                self.add_vertex_with(&values)
            });
            self.close_primitive().and(added)?;
            start += run.count as usize;
        }
        Ok(())
    }
}
