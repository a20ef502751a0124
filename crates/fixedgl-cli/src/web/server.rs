//! Serves the files that were just written, and no others, to this computer alone.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::net::{Ipv4Addr, TcpListener};
use std::path::{Path, PathBuf};

use tiny_http::{Header, Method, Request, Response, ResponseBox};

const USUAL_PORTS: std::ops::Range<u16> = 8000..8020;
const ANY_PORT: u16 = 0;

pub(super) struct Server {
    server: tiny_http::Server,
    port: u16,
}

impl Server {
    pub(super) fn bind(port: Option<u16>) -> Result<Self, String> {
        let bind = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
        let listener = match port {
            Some(port) => bind(port).map_err(|error| match error.kind() {
                ErrorKind::AddrInUse => format!("port {port} is in use: choose another --port"),
                _ => format!("cannot serve on port {port}: {error}"),
            })?,
            None => { USUAL_PORTS }
                .find_map(|port| bind(port).ok())
                .map_or_else(|| bind(ANY_PORT), Ok)
                .map_err(cannot_serve)?,
        };
        let port = listener.local_addr().map_err(cannot_serve)?.port();
        Ok(Self {
            server: tiny_http::Server::from_listener(listener, None).map_err(cannot_serve)?,
            port,
        })
    }

    pub(super) fn url(&self) -> String {
        format!("http://{}:{}/", Ipv4Addr::LOCALHOST, self.port)
    }

    /// Serves `paths` in `folder`. It returns only with the reason why it cannot go on.
    pub(super) fn run(&self, folder: &Path, paths: &[PathBuf]) -> String {
        std::thread::scope(|scope| {
            loop {
                let request = match self.server.recv() {
                    Ok(request) => request,
                    Err(error) => return cannot_serve(error),
                };
                // A browser that leaves in the middle of an answer is no failure.
                scope.spawn(move || {
                    let response = answer(&request, folder, paths);
                    _ = request.respond(response.with_header(header("Cache-Control", "no-cache")));
                });
            }
        })
    }
}

fn cannot_serve(error: impl std::fmt::Display) -> String {
    format!("cannot serve: {error}")
}

fn header(name: &str, value: &str) -> Header {
    Header::from_bytes(name, value).expect("our headers are ASCII")
}

/// Another site can point a name of its own at this computer, but the request then has that name.
fn is_for_this_computer(request: &Request) -> bool {
    let host = request.headers().iter().find(|header| header.field.equiv("Host"));
    let name = host.and_then(|host| host.value.as_str().split(':').next());
    matches!(name, None | Some("127.0.0.1" | "localhost"))
}

fn answer(request: &Request, folder: &Path, paths: &[PathBuf]) -> ResponseBox {
    let plain = |status: u16, text| Response::from_string(text).with_status_code(status).boxed();
    if !is_for_this_computer(request) {
        return plain(403, "This server answers only to 127.0.0.1 and localhost.\n");
    }
    if !matches!(request.method(), Method::Get | Method::Head) {
        return plain(405, "This server only sends files.\n")
            .with_header(header("Allow", "GET, HEAD"));
    }
    let url = request.url();
    let (spelling, query) = url.split_at(url.find('?').unwrap_or(url.len()));
    let decoded = percent_encoding::percent_decode_str(spelling).decode_utf8_lossy();
    let wanted = Path::new(decoded.strip_prefix('/').unwrap_or(&decoded));
    let index = wanted.join("index.html");
    match paths.iter().find(|&path| path == wanted || *path == index) {
        // The page's links are relative to its folder.
        Some(path) if *path == index && !spelling.ends_with('/') => {
            plain(302, "").with_header(header("Location", &format!("{spelling}/{query}")))
        }
        path => match path
            .map_or(Err(io::Error::from(ErrorKind::NotFound)), |it| file(&folder.join(it)))
        {
            Ok(response) => response,
            Err(_) => plain(404, "There is no such file.\n"),
        },
    }
}

fn file(path: &Path) -> io::Result<ResponseBox> {
    let kind = match path.extension().and_then(|it| it.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("wasm") => "application/wasm",
        _ => "application/octet-stream",
    };
    Ok(Response::from_file(File::open(path)?).with_header(header("Content-Type", kind)).boxed())
}

#[cfg(test)]
mod tests {
    use std::io::Write;
    use std::net::TcpStream;

    use super::*;
    use crate::test_folder::folder_with;

    #[test]
    fn it_serves_the_written_files_and_nothing_else() {
        let names =
            ["site/index.html", "site/é/index.html", "site/é/a.wasm", "site/other", "outside"];
        let folder = folder_with(&names.map(|name| (name, name)));
        let (server, site) = (Server::bind(Some(ANY_PORT)).unwrap(), folder.path().join("site"));
        let port = server.port;
        assert_eq!(server.server.server_addr().to_ip().unwrap().ip(), Ipv4Addr::LOCALHOST);
        let paths = ["index.html", "é/index.html", "é/a.wasm"].map(PathBuf::from);
        std::thread::spawn(move || server.run(&site, &paths));
        for (request, host, wanted) in [
            ("GET /?FIXEDGL_FRAME=2", "localhost:1", ["200", "text/html", "site/index.html"]),
            ("GET /%C3%A9/a.wasm", "127.0.0.1", ["200", "application/wasm", "site/é/a.wasm"]),
            ("GET /%C3%A9?arg=1", "localhost", ["302", "Location: /%C3%A9/?arg=1", ""]),
            ("GET /other", "localhost", ["404", "", ""]),
            ("GET /../outside", "localhost", ["404", "", ""]),
            ("GET /%2e%2e%2foutside", "localhost", ["404", "", ""]),
            ("PUT /", "localhost", ["405", "", ""]),
            ("GET /", "elsewhere.invalid", ["403", "", ""]),
        ] {
            let mut stream = TcpStream::connect((Ipv4Addr::LOCALHOST, port)).unwrap();
            write!(stream, "{request} HTTP/1.0\r\nHost: {host}\r\n\r\n").unwrap();
            let response = io::read_to_string(stream).unwrap();
            assert_eq!(response.split(' ').nth(1), Some(wanted[0]), "{request}");
            assert!(response.contains(wanted[1]) && response.ends_with(wanted[2]), "{response}");
        }
    }

    #[test]
    fn a_busy_port_is_refused_if_it_was_asked_for_and_otherwise_passed_over() {
        let first = Server::bind(None).unwrap();
        assert!(Server::bind(Some(first.port)).err().unwrap().contains("is in use"));
        assert_ne!(Server::bind(None).unwrap().port, first.port);
    }
}
