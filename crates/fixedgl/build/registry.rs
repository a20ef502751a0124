//! What we need of `gl.xml`.

use super::parameter::Parameter;
use roxmltree::{Document, Node};
use std::collections::{BTreeMap, BTreeSet, HashMap};

/// `GL_ARB_point_sprite`'s names lost their suffix in 2.0, and ports use either.
const LATER_CONSTANTS: [&str; 2] = ["GL_POINT_SPRITE", "GL_COORD_REPLACE"];

pub(crate) struct Command {
    pub(crate) parameters: Vec<Parameter>,
    /// The C type.
    pub(crate) returns: String,
}

pub(crate) struct Registry {
    /// Every command of every version and extension.
    pub(crate) commands: BTreeMap<String, Command>,
    /// The commands of OpenGL 1.5 and our extensions, each with the first of those to have it.
    pub(crate) origins: BTreeMap<String, String>,
    /// The constants of the same, oldest first.
    pub(crate) constants: Vec<(String, u32)>,
}

pub(crate) fn read(extensions: &str) -> Registry {
    let text = str::from_utf8(khronos_api::GL_XML).expect("gl.xml is UTF-8");
    let document = Document::parse(text).expect("gl.xml is XML");
    let root = document.root_element();

    let versions = children(root, "feature").filter(|node| {
        node.attribute("api") == Some("gl") && node.attribute("number") <= Some("1.5")
    });
    let extensions = children(root, "extensions")
        .flat_map(|node| children(node, "extension"))
        .filter(|node| extensions.lines().any(|line| line == name(*node)));
    let required: Vec<Node> =
        versions.chain(extensions).flat_map(|node| children(node, "require")).collect();
    let mut origins = BTreeMap::new();
    for list in &required {
        let origin = list.parent().map(name).unwrap_or_default();
        for command in children(*list, "command") {
            origins.entry(name(command).to_owned()).or_insert_with(|| origin.to_owned());
        }
    }
    let required = |tag| required.iter().flat_map(move |node| children(*node, tag)).map(name);

    let values: HashMap<&str, u32> = children(root, "enums")
        .flat_map(|node| children(node, "enum"))
        .filter_map(|node| Some((name(node), number(node.attribute("value")?)?)))
        .collect();
    let mut seen = BTreeSet::new();
    Registry {
        commands: children(root, "commands")
            .flat_map(|node| children(node, "command"))
            .map(command)
            .collect(),
        origins,
        constants: required("enum")
            .chain(LATER_CONSTANTS)
            .filter(|name| seen.insert(*name))
            .map(|name| (name.to_owned(), values[name]))
            .collect(),
    }
}

fn command(node: Node) -> (String, Command) {
    let (returns, name) = declaration(children(node, "proto").next().expect("a prototype"));
    let parameters = children(node, "param").map(|node| {
        let (c_type, c_name) = declaration(node);
        let length = node.attribute("len").and_then(|text| text.parse().ok());
        let group = node.attribute("group").unwrap_or_default().to_owned();
        Parameter { c_name, c_type, length, group }
    });
    (name, Command { parameters: parameters.collect(), returns })
}

/// Splits `const GLfloat *params` into its type and its name.
fn declaration(node: Node) -> (String, String) {
    let text: String = node.descendants().filter(Node::is_text).filter_map(|n| n.text()).collect();
    let (c_type, name) = text.split_at(text.rfind([' ', '*']).map_or(0, |at| at + 1));
    (c_type.trim().to_owned(), name.to_owned())
}

fn children<'a, 'i>(node: Node<'a, 'i>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn name<'a>(node: Node<'a, '_>) -> &'a str {
    node.attribute("name").unwrap_or_default()
}

fn number(text: &str) -> Option<u32> {
    match text.strip_prefix("0x") {
        Some(digits) => u32::from_str_radix(digits, 16).ok(),
        None => text.parse().ok(),
    }
}
