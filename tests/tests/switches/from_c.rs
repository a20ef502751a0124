//! `fixedgl.h`, and `FIXEDGL_SHADING` on an unmodified C program.

use fixedgl::gl::*;
use fixedgl_tests::*;
use std::collections::BTreeMap;
use std::process::Command;

const INCLUDE: &str = "crates/fixedgl-capi/include";

fn number(text: &str) -> Option<u32> {
    text.strip_prefix("0x").map_or(text.parse().ok(), |hex| u32::from_str_radix(hex, 16).ok())
}

fn header() -> BTreeMap<String, u32> {
    let text = std::fs::read_to_string(workspace_root().join(INCLUDE).join("fixedgl.h")).unwrap();
    let definitions =
        text.lines().filter_map(|line| line.strip_prefix("#define ")?.split_once(' '));
    definitions.map(|(name, value)| (name.to_owned(), number(value).unwrap())).collect()
}

#[test]
fn the_header_has_rusts_values() {
    macro_rules! by_name {
        ($($name:ident)*) => { BTreeMap::from([$((stringify!($name).to_owned(), $name)),*]) };
    }
    let constants = by_name!(
        GL_PER_PIXEL_LIGHTING_FIXEDGL GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL GL_HALFWAY_VECTOR_FIXEDGL
        GL_REFLECTION_VECTOR_FIXEDGL GL_SPOT_INNER_CUTOFF_FIXEDGL GL_DIFFUSE_MAP_FIXEDGL
        GL_SPECULAR_MAP_FIXEDGL
    );
    assert_eq!(header(), constants);
}

#[test]
fn no_value_is_in_khronos_registry_or_in_a_range_that_it_reserves() {
    let registry =
        roxmltree::Document::parse(str::from_utf8(khronos_api::GL_XML).unwrap()).unwrap();
    let range = |node: roxmltree::Node| {
        let bound = |name| number(node.attribute("value").or(node.attribute(name))?);
        Some(bound("start")?..=bound("end")?)
    };
    let taken: Vec<_> = registry.descendants().filter_map(range).collect();
    let is_taken = |value| taken.iter().any(|range| range.contains(&value));
    assert!(taken.len() > 5000 && is_taken(GL_LIGHTING));
    for (name, value) in header() {
        assert!(!is_taken(value), "{name}");
    }
}

#[test]
fn a_c_program_sets_each_switch_with_the_header() {
    let include = format!("-I{}", workspace_root().join(INCLUDE).display());
    let flags = [&include, "-Wall", "-Werror", "-lglut", "-lGL"];
    let (x, program) = (XServer::start(), c_program_with("switches/header", &flags));
    assert_eq!(finish(&mut x.emulated(&program)).success().stdout, "switches work\n");
    assert_eq!(finish(&mut x.native(&program)).success().stdout, "switches are refused\n");
}

fn surface(mut command: Command, shape: &str, divisions: u32) -> Frame {
    frame(command.args([shape, &divisions.to_string()]), 1)
}

fn per_pixel(mut command: Command) -> Command {
    command.env("FIXEDGL_SHADING", "per-pixel");
    command
}

#[test]
fn on_a_fine_mesh_per_pixel_lighting_is_mesas_per_vertex_lighting() {
    let (x, program) = (XServer::start(), c_program("switches/surfaces"));
    let both = |divisions| {
        [x.native(&program), per_pixel(x.emulated(&program))]
            .map(|it| surface(it, "torus", divisions))
    };
    let ([mesa, ours], [coarse_mesa, coarse_ours]) = (both(250), both(16));
    println!("{:?}", mesa.difference(&ours));
    assert_same_picture("fine torus", &mesa, &ours);
    assert!(!coarse_mesa.same_picture(&coarse_ours), "on a coarse mesh the two differ");
}

#[test]
fn a_single_quad_under_a_spot_shows_the_circle() {
    let (x, program) = (XServer::start(), c_program("switches/surfaces"));
    assert!(surface(x.native(&program), "wall", 1).is_blank(), "the spot misses each corner");
    assert!(surface(x.emulated(&program), "wall", 1).is_blank(), "per-vertex is the default");
    let with_a_vertex_at_each_pixel = surface(x.native(&program), "wall", 201);
    let ours = surface(per_pixel(x.emulated(&program)), "wall", 1);
    println!("{:?}", with_a_vertex_at_each_pixel.difference(&ours));
    assert_same_picture("spot", &with_a_vertex_at_each_pixel, &ours);
    // The light is 100 pixels from the wall, so a cut-off of 30 degrees gives a radius of 57.7.
    let (width, height) = ours.size();
    let is_lit = |x, y| ours.pixel(x, y) != ours.pixel(0, 0);
    let longest_row = (0..height).map(|y| (0..width).filter(|&x| is_lit(x, y)).count()).max();
    assert_eq!(longest_row, Some(2 * 57 + 1));
}

#[test]
fn the_variable_acts_on_a_rust_program_as_on_its_c_original() {
    let port = screenshot(&mut per_pixel(strict_core(example("planar_shadow"))));
    assert!(port == screenshot(&mut per_pixel(on_toolkit(c_program("planar_shadow")))));
    assert!(port != screenshot(&mut strict_core(example("planar_shadow"))));
}

#[test]
fn an_unknown_shading_is_refused_with_the_valid_ones() {
    let (x, folder) = (XServer::start(), tempfile::tempdir().unwrap());
    for mut command in [strict_core(example("torus")), x.emulated(c_program("torus"))] {
        command.env("FIXEDGL_SCREENSHOT", folder.path().join("torus.png"));
        let Finished { status, stderr, .. } = finish(command.env("FIXEDGL_SHADING", "phong"));
        assert!(!status.success());
        let message = "FIXEDGL_SHADING is \"phong\", and must be one of: per-vertex, per-pixel";
        assert!(stderr.contains(message), "{stderr}");
    }
}
