//! The options that C source takes, in every subcommand.

use std::path::PathBuf;

use fixedgl_port::Request;

#[derive(clap::Args, Default, PartialEq)]
pub(crate) struct SourceOptions {
    /// A folder to search for the C source's headers
    #[arg(short = 'I', value_name = "DIR")]
    include_folders: Vec<PathBuf>,
    /// A macro to define for the C source
    #[arg(short = 'D', value_name = "NAME[=VALUE]", value_parser = definition)]
    definitions: Vec<String>,
}

impl SourceOptions {
    pub(crate) fn request(&self, sources: Vec<PathBuf>) -> Request {
        let Self { include_folders, definitions } = self;
        Request {
            sources,
            include_folders: include_folders.clone(),
            definitions: definitions.clone(),
        }
    }
}

fn definition(text: &str) -> Result<String, &'static str> {
    let name = text.split(['=', '(']).next().unwrap_or_default();
    let is_name = name.starts_with(|first: char| !first.is_ascii_digit())
        && name.chars().all(|letter| letter.is_alphanumeric() || letter == '_');
    is_name.then(|| text.to_owned()).ok_or("it must start with the name of a macro")
}
