//! Writes what a C header needs of Khronos' `gl.xml`: constants, prototypes, and the macros that
//! name versions and extensions.

use std::collections::{BTreeMap, BTreeSet};
use std::{env, fs, path::PathBuf};

use roxmltree::{Document, Node};

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let text = str::from_utf8(khronos_api::GL_XML).expect("gl.xml is UTF-8");
    let document = Document::parse(text).expect("gl.xml is XML");
    let tagged = |tag: &'static str| document.descendants().filter(move |it| it.has_tag_name(tag));
    let is_desktop = |node: &Node| {
        let apis = node.attribute("api").or(node.attribute("supported")).unwrap_or_default();
        apis.split('|').any(|api| api == "gl")
    };
    let features: Vec<Node> =
        tagged("feature").chain(tagged("extension")).filter(is_desktop).collect();
    // The versions and extensions that have each name.
    let mut required: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for feature in &features {
        for name in feature.descendants().filter_map(|it| it.attribute("name")) {
            required.entry(name).or_default().extend(feature.attribute("name"));
        }
    }

    let mut seen = BTreeSet::new();
    // A name may have another value in OpenGL ES.
    let enums = tagged("enum").filter(|node| !node.has_attribute("api") || is_desktop(node));
    let constants = enums.filter_map(|node| {
        let (name, value) = (node.attribute("name")?, node.attribute("value")?);
        let hexadecimal = |digits| u32::from_str_radix(digits, 16);
        let value = value.strip_prefix("0x").map_or_else(|| value.parse(), hexadecimal);
        let providers = required.get(name)?.join(" ");
        seen.insert(name).then_some((name, value.ok()?, providers))
    });
    let commands = tagged("proto").filter_map(|proto| {
        let name = proto.children().find(|it| it.has_tag_name("name"))?.text()?;
        let parameters = proto.next_siblings().filter(|it| it.has_tag_name("param"));
        let parameters = parameters.map(words).collect::<Vec<_>>().join(", ");
        let parameters = if parameters.is_empty() { "void" } else { &parameters };
        Some((name, format!("{}({parameters});", words(proto)), required.get(name)?.join(" ")))
    });
    let features: Vec<_> = features.iter().filter_map(|node| node.attribute("name")).collect();
    let code = format!(
        "pub(crate) static FEATURES: &[&str] = &{features:?};\n\
         pub(crate) static CONSTANTS: &[(&str, u32, &str)] = &{:?};\n\
         pub(crate) static COMMANDS: &[(&str, &str, &str)] = &{:?};\n",
        Vec::from_iter(constants),
        Vec::from_iter(commands),
    );
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(folder.join("registry.rs"), code)
}

fn words(node: Node) -> String {
    node.descendants().filter(Node::is_text).filter_map(|it| it.text()).collect()
}
