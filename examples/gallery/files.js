// Every file of the site but the programs themselves.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { examplePage } from "./example-page.js";
import { indexPage } from "./index-page.js";

const PAGE = new URL("page/", import.meta.url);
const HIGHLIGHTER = {
  "core.js": "es/core.min.js",
  "glsl.js": "es/languages/glsl.min.js",
  "LICENSE.txt": "LICENSE",
};

/**
 * @param {import("./catalogue.js").Section[]} sections
 * @returns {Map<string, string | Buffer>} The contents, by path.
 */
export function siteFiles(sections) {
  /** @type {Map<string, string | Buffer>} */
  const files = new Map([["index.html", indexPage(sections)]]);
  const examples = sections.flatMap((section) => section.examples);
  const count = examples.length;
  for (const [index, example] of examples.entries()) {
    const [previous, next] = [-1, 1].map((step) => examples[(index + step + count) % count]);
    files.set(`${example.name}.html`, examplePage(example, { previous, next }));
    files.set(`pictures/${example.name}.png`, example.picture.bytes);
  }
  for (const name of readdirSync(PAGE)) files.set(`assets/${name}`, readFileSync(new URL(name, PAGE)));
  const { resolve } = createRequire(import.meta.url);
  for (const [name, path] of Object.entries(HIGHLIGHTER)) {
    files.set(`assets/highlight/${name}`, readFileSync(resolve(`@highlightjs/cdn-assets/${path}`)));
  }
  return files;
}
