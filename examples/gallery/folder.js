// Writes files into a folder in place of those of the last build, and touches no others.
import { existsSync, lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

const RECORD = ".gallery-files";

/**
 * @param {string} folder
 * @param {Map<string, string | Buffer>} files The contents, by path.
 */
export function replaceFiles(folder, files) {
  /** @param {string} name */
  const inFolder = (name) => path.join(folder, name);
  const recorded = existsSync(inFolder(RECORD)) ? readFileSync(inFolder(RECORD), "utf8").split("\n") : [];
  const ours = recorded.filter((name) => name && !name.includes(".."));
  for (const name of files.keys()) {
    if (!ours.includes(name) && lstatSync(inFolder(name), { throwIfNoEntry: false })) {
      throw new Error(`${inFolder(name)} is not from an earlier build. Move it, or choose another --out.`);
    }
  }
  for (const name of ours) rmSync(inFolder(name), { force: true });
  mkdirSync(folder, { recursive: true });
  // First, so that a build that is interrupted still owns what it wrote.
  writeFileSync(inFolder(RECORD), [...files.keys()].join("\n"));
  for (const [name, content] of files) {
    mkdirSync(path.dirname(inFolder(name)), { recursive: true });
    writeFileSync(inFolder(name), content);
  }
}
