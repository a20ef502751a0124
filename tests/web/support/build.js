// Builds programs for the browser, with the tools that tests/web/with-tools provides.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { FIXEDGL, ROOT, scratchFolder } from "./paths.js";

const SHOW_PROGRESS = ["ignore", "ignore", "inherit"];

/** Runs `fixedgl web` in the checkout with these options. Gives the folder, which is called `name`. */
export function buildForWeb(name, options) {
  const folder = scratchFolder(`web/${name}`);
  execFileSync(FIXEDGL, ["web", "--out", folder, ...options], { cwd: ROOT, stdio: SHOW_PROGRESS });
  return folder;
}

/** The torus by itself, optimised as a user's program is. */
export const buildTorus = () => buildForWeb("torus", ["-p", "fixedgl-examples", "--example", "torus"]);

/** Runs the builder of the gallery's site, as `examples/site` does. */
export function buildSite(options, stdio = SHOW_PROGRESS) {
  const env = { ...process.env, PATH: path.dirname(FIXEDGL) + path.delimiter + process.env.PATH };
  execFileSync(process.execPath, [path.join(ROOT, "examples/gallery/main.js"), ...options], { env, stdio });
}

/** The size of all the files under `folder`, each compressed with gzip, in thousands of bytes. */
export function compressedKilobytes(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((it) => it.isFile());
  const sizes = files.map((file) => gzipSync(readFileSync(path.join(file.parentPath, file.name))).length);
  return sizes.reduce((sum, size) => sum + size) / 1000;
}
