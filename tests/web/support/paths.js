// Where things are in the checkout.
import { mkdirSync, readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const TARGET = path.resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");
export const FIXEDGL = path.join(TARGET, "debug/fixedgl");

export const EXAMPLES = readdirSync(path.join(ROOT, "examples"))
  .filter((file) => file.endsWith(".rs") && file !== "lib.rs")
  .map((file) => path.basename(file, ".rs"));

/** The folder `target/tests/NAME`, made if need be. What it holds outlives the test. */
export function scratchFolder(name) {
  const folder = path.join(TARGET, "tests", name);
  mkdirSync(folder, { recursive: true });
  return folder;
}
