// Fetches a program's files, and links it.

import { attach } from "./system.js";
import { setDisplay } from "./windows.js";

/** @import { Launch } from "../protocol.js" */
/** @import { Exports } from "./exports.js" */

/** @param {URL} url */
async function fetchOrThrow(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url}`);
  return response;
}

/**
 * Only with the right type can it be compiled while it arrives.
 * @param {Response} response
 */
async function compile(response) {
  const canStream = response.headers.get("Content-Type") === "application/wasm";
  if (canStream) return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

/** @param {Launch} launch */
export async function load(launch) {
  const file = (/** @type {string} */ name) => new URL(name, launch.folder);
  const [module, files, program] = await Promise.all([
    fetchOrThrow(file("program_bg.wasm")).then(compile),
    fetchOrThrow(file("data.bin")).then((response) => response.arrayBuffer()),
    /** @type {Promise<Exports>} */ (import(file("program.js").href)),
  ]);
  const { memory, main } = await program.default({ module_or_path: module });
  const name = decodeURIComponent(launch.folder.split("/").at(-2) ?? "");
  attach(memory, [name, ...launch.arguments], launch.environment, files, program.runExitHandlers);
  setDisplay(launch);
  const mayHaveOwnLoop = WebAssembly.Module.imports(module).some((it) => it.module.endsWith("/own-loop.js"));
  return { program, main, ownLoop: mayHaveOwnLoop ? await import("./own-loop.js") : undefined };
}
