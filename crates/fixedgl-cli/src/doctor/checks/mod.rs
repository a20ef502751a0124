//! The scenes, and the values that the OpenGL 1.5 specification gives them.
//!
//! Each expected value is worked out here, with none of the core's code. Colours are read well
//! inside shapes, and counts allow for whatever the specification leaves to the driver.

mod batches;
mod environments;
mod fog;
mod fragments;
mod geometry;
mod lighting;
mod pixels;
mod props;
mod rasterization;
mod surfaces;
mod textures;

use fixedgl::host::Format;

use super::findings::Findings;

pub(super) struct Check {
    pub(super) group: &'static str,
    pub(super) name: &'static str,
    pub(super) scene: fn(&mut Findings),
    /// If it needs a context of its own.
    pub(super) format: Option<Format>,
}

pub(super) fn all() -> Vec<Check> {
    let groups = [
        ("Geometry", geometry::SCENES),
        ("Lighting", lighting::SCENES),
        ("Fog", fog::SCENES),
        ("Textures", textures::SCENES),
        ("Combining", environments::SCENES),
        ("Rasterisation", rasterization::SCENES),
        ("Fragments", fragments::SCENES),
        ("Pixels", pixels::SCENES),
        ("Batches", batches::SCENES),
    ];
    let usual = groups.into_iter().flat_map(|(group, scenes)| {
        scenes.iter().map(move |&(name, scene)| Check { group, name, scene, format: None })
    });
    let apart = surfaces::scenes().map(|((name, scene), format)| Check {
        group: "Surfaces",
        name,
        scene,
        format: Some(format),
    });
    usual.chain(apart).collect()
}
