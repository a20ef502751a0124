//! What Khronos' `gl.xml` requires of OpenGL 1.5 and of the extensions that fixedgl must have. It
//! is parsed again here, so that a bug in the build script cannot hide itself.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use roxmltree::{Document, Node};

pub(crate) struct Registry {
    /// The C type of each parameter, for every command of every version.
    pub(crate) parameter_types: BTreeMap<String, Vec<String>>,
    pub(crate) core_commands: BTreeSet<String>,
    pub(crate) extension_commands: BTreeSet<String>,
    pub(crate) constants: BTreeMap<String, u32>,
    /// The oldest name of each value.
    pub(crate) names: BTreeMap<u32, String>,
}

pub(crate) fn extensions() -> impl Iterator<Item = &'static str> {
    include_str!("../../../conformance/extensions.txt")
        .lines()
        .filter(|line| line.starts_with("GL_"))
}

pub(crate) static REGISTRY: LazyLock<Registry> = LazyLock::new(|| {
    let document = Document::parse(str::from_utf8(khronos_api::GL_XML).unwrap()).unwrap();
    let tagged = |tag| document.descendants().filter(move |node| node.has_tag_name(tag));
    let versions: Vec<_> =
        tagged("feature").filter(|node| name(*node).starts_with("GL_VERSION_1_")).collect();
    let extensions: Vec<_> = tagged("extension")
        .filter(|node| extensions().any(|wanted| wanted == name(*node)))
        .collect();
    let values: BTreeMap<_, _> =
        tagged("enum").filter_map(|node| Some((name(node), value(node)?))).collect();
    let constants = required(&[&versions[..], &extensions].concat(), "enum");
    let constants = constants.into_iter().map(|name| (values[name.as_str()], name));
    Registry {
        parameter_types: tagged("proto").map(signature).collect(),
        core_commands: required(&versions, "command").into_iter().collect(),
        extension_commands: required(&extensions, "command").into_iter().collect(),
        constants: constants.clone().map(|(value, name)| (name, value)).collect(),
        names: constants.filter(|(_, name)| !name.ends_with("_BIT")).rev().collect(),
    }
});

fn name<'a>(node: Node<'a, '_>) -> &'a str {
    node.attribute("name").unwrap_or_default()
}

fn value(node: Node) -> Option<u32> {
    let text = node.attribute("value")?;
    text.strip_prefix("0x").map_or(text.parse(), |digits| u32::from_str_radix(digits, 16)).ok()
}

fn required(features: &[Node], tag: &str) -> Vec<String> {
    let nodes = features.iter().flat_map(Node::descendants).filter(|node| node.has_tag_name(tag));
    nodes.map(|node| name(node).to_owned()).collect()
}

fn signature(prototype: Node) -> (String, Vec<String>) {
    let text_of = |node: Node, tag| {
        let child = node.children().find(|child| child.has_tag_name(tag));
        child.and_then(|child| child.text()).unwrap_or("void").to_owned()
    };
    let parameters = prototype.next_siblings().filter(|node| node.has_tag_name("param"));
    (text_of(prototype, "name"), parameters.map(|node| text_of(node, "ptype")).collect())
}
