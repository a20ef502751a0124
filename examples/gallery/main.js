// Builds the gallery as a site. `examples/site` runs this, with the `fixedgl` command on PATH.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { readCatalogue } from "./catalogue.js";
import { siteFiles } from "./files.js";
import { replaceFiles } from "./folder.js";
import { serve } from "./server.js";

const USAGE = `Builds the gallery into a static folder that any host can serve.

Usage: examples/site [OPTIONS]

  --out FOLDER  Where it goes [default: target/site]
  --quick       Build sooner, and get larger programs
  --serve       Then serve it, to this machine only
  --port N      The port for that [default: any that is free]`;

const OPTIONS = /** @type {const} */ ({
  out: { type: "string", default: "target/site" },
  quick: { type: "boolean", default: false },
  serve: { type: "boolean", default: false },
  port: { type: "string", default: "0" },
  help: { type: "boolean", short: "h", default: false },
});

/**
 * @param {string} folder
 * @param {boolean} quick
 */
function buildPrograms(folder, quick) {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const options = ["web", "--examples", "--out", folder, ...(quick ? ["--quick"] : [])];
  const { error, status } = spawnSync("fixedgl", options, { cwd, stdio: ["ignore", "ignore", "inherit"] });
  if (status !== 0) throw error ?? new Error("The examples could not be built.");
}

async function main() {
  const { values: options } = parseArgs({ options: OPTIONS });
  if (options.help) return console.log(USAGE);
  if (!/^\d+$/.test(options.port) || Number(options.port) > 65535) {
    throw new Error(`--port is "${options.port}", and must be a number up to 65535.`);
  }
  const folder = path.resolve(options.out);
  replaceFiles(folder, siteFiles(readCatalogue()));
  buildPrograms(path.join(folder, "programs"), options.quick);
  console.log(`The site is in ${folder}`);
  if (!options.serve) return;
  const { url } = await serve(folder, { port: Number(options.port) });
  console.log(`Serving it until Ctrl-C, at\n${url}`);
}

await main().catch((/** @type {Error} */ error) => {
  console.error(`examples/site: ${error.message}`);
  process.exitCode = 1;
});
