//! What the HTML pages share. A page holds its pictures and its style, runs no script, and loads
//! nothing.

use std::path::Path;

use base64::prelude::{BASE64_STANDARD, Engine};
use fixedgl_glut::__private::rgb::Compression;

use crate::pictures::RgbPicture;

const STYLE: &str = include_str!("page.css");

pub(crate) type Html = std::io::Result<String>;

/// Writes a whole page around `body`.
pub(crate) fn save(path: &Path, title: &str, body: Html) -> Result<(), String> {
    let write = || {
        let page = format!(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
             <meta http-equiv=\"Content-Security-Policy\" \
             content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             {}<style>\n{STYLE}</style>\n{}</html>\n",
            element("title", title),
            body?,
        );
        std::fs::write(path, page)
    };
    write().map_err(|error| format!("cannot write {}: {error}", path.display()))
}

/// All text from the programs goes through here.
pub(crate) fn escaped(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    entities.iter().fold(text.to_owned(), |text, (letter, entity)| text.replace(*letter, entity))
}

pub(crate) fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>\n", escaped(text))
}

/// On a narrow screen each row becomes a block, whose cells are labelled with their heads.
pub(crate) fn table<const N: usize>(
    heads: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> String {
    let cell = |(head, text): (&&str, &String)| {
        format!("<td data-head=\"{}\">{}</td>", escaped(head), escaped(text))
    };
    let row = |cells: [String; N]| {
        format!("<tr>{}</tr>\n", heads.iter().zip(&cells).map(cell).collect::<String>())
    };
    let body: String = rows.into_iter().map(row).collect();
    let heads = heads.map(|head| element("th", head)).concat();
    format!("<table class=\"facts\">\n<thead><tr>{heads}</tr></thead>\n{body}</table>\n")
}

pub(crate) fn data_url(picture: &RgbPicture) -> Html {
    Ok(format!(
        "data:image/png;base64,{}",
        BASE64_STANDARD.encode(picture.to_png(Compression::Fast)?)
    ))
}

pub(crate) fn figure(picture: &RgbPicture, title: &str, caption: &str) -> Html {
    let image = format!("<img alt=\"{}\" src=\"{}\">", escaped(title), data_url(picture)?);
    Ok(captioned(&image, title, caption))
}

pub(crate) fn captioned(image: &str, title: &str, caption: &str) -> String {
    let (title, caption) = (escaped(title), escaped(caption));
    format!("<figure><figcaption><b>{title}</b> {caption}</figcaption>{image}</figure>\n")
}
