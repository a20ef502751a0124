// Serves a folder as any static host would, so that the tests do not depend on fixedgl's own server.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";

const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};
// Nothing is served from the root, so that an absolute URL in a page fails.
const PREFIX = "/some/where/";

/** Serves `folder` on loopback. Gives `{ url, close }`, and `url` ends in a slash. */
export async function serve(folder, headers = {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const file = path.join(folder, pathname.slice(PREFIX.length), pathname.endsWith("/") ? "index.html" : "");
    const body = pathname.startsWith(PREFIX) && (await readFile(file).catch(() => null));
    if (!body) return response.writeHead(404).end();
    const type = TYPES[path.extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, ...headers }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}${PREFIX}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
