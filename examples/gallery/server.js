// Serves a folder as any static host would.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * Serves `folder` on loopback, at the path `prefix`. Port 0 is any that is free.
 * @param {string} folder
 * @param {{ port?: number, prefix?: string, headers?: Record<string, string> }} options
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve(folder, { port = 0, prefix = "/", headers = {} } = {}) {
  const server = createServer(async (request, response) => {
    // Parsing takes out every `..`, and nothing is decoded after it.
    const pathname = URL.parse(request.url ?? "", "http://127.0.0.1")?.pathname ?? "";
    const file = path.join(folder, pathname.slice(prefix.length), pathname.endsWith("/") ? "index.html" : "");
    const body = pathname.startsWith(prefix) && (await readFile(file).catch(() => null));
    const type = TYPES[path.extname(file)] ?? "text/plain";
    if (body) response.writeHead(200, { "Content-Type": type, ...headers }).end(body);
    else response.writeHead(404).end();
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}${prefix}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
