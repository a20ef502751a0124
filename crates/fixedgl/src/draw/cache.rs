//! Keeps the last draw's setup, and works out again only the parts that dirty flags name.

use super::blocks::{Coordinates, Environments, Lights, Scene};
use super::dirty::Dirty;
use super::key::key;
use super::pass::{Pass, Variant};
use super::pipeline::pipeline;
use super::textures::stages;
use crate::device::{Changes, Pipeline, Setup};
use crate::geometry::object::ObjectUniforms;
use crate::geometry::topology::Class;
use crate::shader::{Block, RectangleKind, ShaderKey};
use crate::state::State;
use bytemuck::Pod;

const POLYGONS: Pass = Pass::Plain(Class::Triangles);

/// The key with which one polygon would be filled in this state.
pub(crate) fn polygon_key(state: &State) -> ShaderKey {
    let variant = Variant::of(POLYGONS, &[ObjectUniforms::of(state, false)], 1);
    key(state, variant, stages(state).map(|(stage, _)| stage).collect())
}

pub(crate) struct SetupCache {
    setup: Setup,
    /// What has changed since the last draw.
    dirty: Dirty,
    /// The uniform blocks that are out of date. One that no shader reads may stay so.
    stale_blocks: Dirty,
    /// The last draw's.
    variant: Option<Variant>,
}

impl SetupCache {
    pub(crate) fn new(state: &State) -> Self {
        // A std140 block is active even if nothing reads it, and must then have data.
        let sizes = [
            size_of::<Lights>(),
            size_of::<Scene>(),
            size_of::<Coordinates>(),
            size_of::<Environments>(),
        ];
        let setup = Setup {
            key: ShaderKey::default(),
            pipeline: pipeline(state, POLYGONS),
            blocks: sizes.map(|size| vec![0; size]),
            textures: Vec::new(),
        };
        Self { setup, dirty: Dirty::ALL, stale_blocks: Dirty::ALL, variant: None }
    }

    #[inline]
    pub(crate) fn invalidate(&mut self, dirty: Dirty) {
        self.dirty = self.dirty | dirty;
    }

    /// The pipeline for a clear in this state, and whether it differs from the last one.
    pub(crate) fn for_clear(&mut self, state: &State) -> (&Pipeline, Changes) {
        if !self.dirty.take(Dirty::PIPELINE) {
            return (&self.setup.pipeline, Changes::NONE);
        }
        // What outdates the pipeline may outdate the key too.
        self.invalidate(Dirty::SHADER);
        // A clear ignores the pass, and the last draw's is the likeliest for the next.
        self.setup.pipeline = pipeline(state, self.variant.map_or(POLYGONS, |last| last.pass));
        (&self.setup.pipeline, Changes::PIPELINE)
    }

    /// Lets go of textures that may no longer be bound, so that deleted ones can be freed.
    pub(crate) fn release_textures(&mut self) {
        if self.dirty.has(Dirty::TEXTURES) {
            self.setup.textures.clear();
        }
    }

    /// The setup for a draw in this state, and how it differs from the last one.
    #[inline]
    pub(crate) fn update(&mut self, state: &State, variant: Variant) -> (&Setup, Changes) {
        let is_same = self.variant == Some(variant) && !self.dirty.ends_batch();
        let changes = if is_same { Changes::NONE } else { self.renew(state, variant) };
        (&self.setup, changes)
    }

    /// The setup for a rectangle that is not textured, fogged or alpha-tested, whatever the state.
    pub(crate) fn bare(
        &mut self,
        state: &State,
        kind: RectangleKind,
        pipeline: Pipeline,
    ) -> (&Setup, Changes) {
        self.invalidate(Dirty::ALL);
        self.setup.textures.clear();
        self.setup.pipeline = pipeline;
        self.setup.key = ShaderKey {
            shaded: true,
            in_window: true,
            objects: 1,
            rectangle: Some(kind),
            both_buffers: pipeline.target.has_front_and_back(),
            ..ShaderKey::default()
        };
        let mut changes = self.set_block(Block::Scene, &Scene::of(state));
        changes |= Changes::KEY;
        changes |= Changes::PIPELINE;
        (&self.setup, changes)
    }

    fn renew(&mut self, state: &State, variant: Variant) -> Changes {
        let last_pass = self.variant.replace(variant).map(|last| last.pass);
        let dirty = std::mem::replace(&mut self.dirty, Dirty::NOTHING);
        let mut changes = Changes::KEY;
        if dirty.has(Dirty::PIPELINE) || last_pass != Some(variant.pass) {
            self.setup.pipeline = pipeline(state, variant.pass);
            changes |= Changes::PIPELINE;
        }
        if dirty.has(Dirty::TEXTURES) {
            changes |= self.renew_textures(state);
        }
        self.setup.key = key(state, variant, std::mem::take(&mut self.setup.key.stages));

        self.stale_blocks = self.stale_blocks | dirty;
        if self.setup.key.lighting.is_some() && self.stale_blocks.take(Dirty::LIGHTS) {
            changes |= self.set_block(Block::Lights, &Lights::of(state));
        }
        if self.stale_blocks.take(Dirty::SCENE) {
            changes |= self.set_block(Block::Scene, &Scene::of(state));
        }
        if self.setup.key.coordinates.units > 0 && self.stale_blocks.take(Dirty::COORDINATES) {
            changes |= self.set_block(Block::Coordinates, &Coordinates::of(state));
        }
        changes
    }

    fn renew_textures(&mut self, state: &State) -> Changes {
        let Setup { key, textures, .. } = &mut self.setup;
        key.stages.clear();
        textures.clear();
        for (stage, binding) in stages(state) {
            key.stages.push(stage);
            textures.push(binding);
        }
        let mut changes = Changes::TEXTURES;
        if !textures.is_empty() {
            let environments = Environments::of(state, textures);
            changes |= self.set_block(Block::Environments, &environments);
        }
        changes
    }

    fn set_block(&mut self, block: Block, contents: &impl Pod) -> Changes {
        let (old, new) = (&mut self.setup.blocks[block as usize], bytemuck::bytes_of(contents));
        if old == new {
            return Changes::NONE;
        }
        old.copy_from_slice(new);
        Changes::block(block)
    }
}
