//! Keeps the last draw's setup, and works out again only the parts that dirty flags name.

use super::blocks::{Coordinates, Environments, Lights, Scene};
use super::dirty::Dirty;
use super::key::key;
use super::pass::{Pass, Variant};
use super::pipeline::pipeline;
use super::setup::{Changes, Setup};
use super::textures::stages;
use crate::device::Pipeline;
use crate::geometry::object::ObjectUniforms;
use crate::geometry::topology::Class;
use crate::lacks::Lacks;
use crate::shader::{Block, Merge, RectangleKind, ShaderKey, StandIns};
use crate::state::State;
use bytemuck::Pod;

const POLYGONS: Pass = Pass::Plain(Class::Triangles);

/// Small draws that keep switching between shaders then get one that serves them all.
const SWITCHES_BEFORE_SHARING: u64 = 3;

/// The key with which one large mesh would be filled in this state, on a desktop driver.
pub(crate) fn polygon_key(state: &State) -> ShaderKey {
    let variant = Variant::of(state, POLYGONS, &[ObjectUniforms::of(state, false)], usize::MAX);
    let stages = Vec::from_iter(stages(state, Lacks::NONE).map(|(stage, _)| stage));
    let rest = key(state, variant, &stages);
    ShaderKey { stages, stand_ins: StandIns::default(), ..rest }
}

pub(crate) struct SetupCache {
    setup: Setup,
    /// What has changed since the last draw.
    dirty: Dirty,
    /// The uniform blocks that are out of date. One that no shader reads may stay so.
    stale_blocks: Dirty,
    /// The last draw's.
    variant: Option<Variant>,
    /// How often the variant alone has changed the shader, since the state last did.
    switches_of_shader: u64,
}

impl SetupCache {
    pub(crate) fn new(state: &State) -> Self {
        let setup = Setup {
            key: ShaderKey::default(),
            pipeline: pipeline(state, POLYGONS),
            blocks: Default::default(),
            textures: Vec::new(),
        };
        Self {
            setup,
            dirty: Dirty::ALL,
            stale_blocks: Dirty::ALL,
            variant: None,
            switches_of_shader: 0,
        }
    }

    #[inline]
    pub(crate) fn invalidate(&mut self, dirty: Dirty) {
        self.dirty = self.dirty | dirty;
    }

    #[inline]
    pub(crate) fn setup(&self) -> &Setup {
        &self.setup
    }

    /// The pipeline for a clear in this state.
    pub(crate) fn for_clear(&self, state: &State) -> Pipeline {
        // A clear ignores the pass, and the last draw's is the likeliest for the next.
        pipeline(state, self.variant.map_or(POLYGONS, |last| last.pass))
    }

    /// Lets go of textures that may no longer be bound, so that deleted ones can be freed.
    pub(crate) fn release_textures(&mut self) {
        if self.dirty.has(Dirty::TEXTURES | Dirty::BINDINGS) {
            self.setup.textures.clear();
        }
    }

    /// Makes the setup that of a draw in this state, and says how it differs from the last one.
    #[inline(always)]
    pub(crate) fn update(&mut self, state: &State, variant: Variant) -> Changes {
        let is_served = self.variant.as_ref().is_some_and(|last| last.serves_for(variant));
        if self.dirty.reaches_shader() {
            self.switches_of_shader = 0;
            return self.renew(state, variant);
        }
        if !is_served {
            self.switches_of_shader += 1;
            let last = self.variant.filter(|_| self.switches_of_shader > SWITCHES_BEFORE_SHARING);
            return self
                .renew(state, last.and_then(|last| last.shared_with(variant)).unwrap_or(variant));
        }
        let mut changes = Changes::NONE;
        if self.dirty.take(Dirty::PIPELINE) {
            changes |= self.renew_pipeline(state, variant.pass);
        }
        if self.dirty.take(Dirty::BINDINGS) {
            changes |= self.renew_textures(state);
            if changes.has(Changes::KEY) {
                changes |= self.renew(state, variant);
            }
        }
        changes
    }

    /// The same for a rectangle that is not textured, fogged or alpha-tested, whatever the state.
    pub(crate) fn bare(
        &mut self,
        state: &State,
        kind: RectangleKind,
        pipeline: Pipeline,
        merge: Option<Merge>,
    ) -> Changes {
        self.invalidate(Dirty::ALL);
        self.setup.textures.clear();
        self.setup.pipeline = pipeline;
        self.setup.key = ShaderKey {
            shaded: true,
            in_window: true,
            rectangle: Some(kind),
            both_buffers: pipeline.target.has_front_and_back(),
            stand_ins: StandIns { merge, ..StandIns::default() },
            ..ShaderKey::default()
        };
        self.set_block(Block::Scene, &Scene::of(state));
        Changes::ALL
    }

    fn renew(&mut self, state: &State, variant: Variant) -> Changes {
        let last_pass = self.variant.replace(variant).map(|last| last.pass);
        let dirty = std::mem::replace(&mut self.dirty, Dirty::NOTHING);
        let mut changes = Changes::NONE;
        if dirty.has(Dirty::PIPELINE) || last_pass != Some(variant.pass) {
            changes |= self.renew_pipeline(state, variant.pass);
        }
        if dirty.has(Dirty::TEXTURES | Dirty::BINDINGS) {
            changes |= self.renew_textures(state);
        }
        // Changes to the stages have been noted already.
        let stages = std::mem::take(&mut self.setup.key.stages);
        let new = key(state, variant, &stages);
        if new != self.setup.key || last_pass.is_none() {
            changes |= Changes::KEY;
        }
        self.setup.key = ShaderKey { stages, ..new };

        self.stale_blocks = self.stale_blocks | dirty;
        if self.setup.key.reads(Block::Lights) && self.stale_blocks.take(Dirty::LIGHTS) {
            changes |= self.set_block(Block::Lights, &Lights::of(state));
        }
        if self.setup.key.reads(Block::Scene) && self.stale_blocks.take(Dirty::SCENE) {
            changes |= self.set_block(Block::Scene, &Scene::of(state));
        }
        if self.setup.key.reads(Block::Coordinates) && self.stale_blocks.take(Dirty::COORDINATES) {
            changes |= self.set_block(Block::Coordinates, &Coordinates::of(state));
        }
        changes
    }

    fn renew_pipeline(&mut self, state: &State, pass: Pass) -> Changes {
        let new = pipeline(state, pass);
        if new == self.setup.pipeline {
            return Changes::NONE;
        }
        self.setup.pipeline = new;
        Changes::PIPELINE
    }

    fn renew_textures(&mut self, state: &State) -> Changes {
        let Setup { key, textures, .. } = &mut self.setup;
        let (mut changes, mut count) = (Changes::NONE, 0);
        for (stage, binding) in stages(state, state.limits.lacks) {
            if replace_at(&mut key.stages, count, stage) {
                changes |= Changes::KEY;
            }
            if replace_at(textures, count, binding) {
                changes |= Changes::TEXTURES;
            }
            count += 1;
        }
        if key.stages.len() > count {
            changes |= Changes::KEY;
        }
        key.stages.truncate(count);
        textures.truncate(count);
        if key.reads(Block::Environments) {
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
        new.clone_into(old);
        Changes::block(block)
    }
}

/// Sets or adds the value at a place, and says whether that is a change.
#[inline]
fn replace_at<T: PartialEq>(values: &mut Vec<T>, place: usize, value: T) -> bool {
    match values.get_mut(place) {
        Some(old) if *old == value => return false,
        Some(old) => *old = value,
        None => values.push(value),
    }
    true
}
