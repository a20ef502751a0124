// What there is to show. The order, the pictures and their descriptions are those of docs/gallery.md,
// and the rest comes from each example's source.
import { existsSync, readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { keysOf } from "./keys.js";

/**
 * @typedef {{ bytes: Buffer, description: string, width: number, height: number, backdrop: string }} Picture
 * @typedef {{ name: string, text: string }} SourceFile
 * @typedef {{ title: string, examples: Example[] }} Section
 *
 * @typedef {object} Example
 * @property {string} name
 * @property {string} title
 * @property {string} summary
 * @property {Picture} picture
 * @property {SourceFile[]} files
 * @property {import("./keys.js").Key[]} keys
 * @property {boolean} moves Whether it can draw with no input.
 */

/** @param {string} path */
const inCheckout = (path) => new URL(`../../${path}`, import.meta.url);

/** @param {string} name */
const sourceFile = (name) => ({ name, text: readFileSync(inCheckout(`examples/${name}`), "utf8") });

/**
 * The first paragraph of the opening comment.
 * @param {string} source
 */
function summaryOf(source) {
  return (source.match(/^(\/\/! .*\n)+/)?.[0] ?? "").replaceAll("//! ", "").replaceAll("\n", " ").trim();
}

/**
 * A name in words, spelt as the summary spells them: "Bézier surface", "NURBS".
 * @param {string} name
 * @param {string} summary
 */
function titleOf(name, summary) {
  const { compare } = new Intl.Collator("en", { sensitivity: "base" });
  const known = summary.match(/\p{L}+/gu) ?? [];
  const title = name.split("_").map((word) => known.find((it) => compare(it, word) === 0) ?? word).join(" ");
  return title[0].toUpperCase() + title.slice(1);
}

/**
 * @param {string} name
 * @param {string} description
 * @returns {Picture}
 */
function readPicture(name, description) {
  const bytes = readFileSync(inCheckout(`docs/pictures/${name}.png`));
  const { width, height, data } = PNG.sync.read(bytes);
  return { bytes, description, width, height, backdrop: `#${data.toString("hex", 0, 3)}` };
}

/**
 * @param {string} name
 * @param {string} description Of its picture.
 * @returns {Example}
 */
function readExample(name, description) {
  const own = sourceFile(`${name}.rs`);
  const summary = summaryOf(own.text);
  return {
    name,
    title: titleOf(name, summary),
    summary,
    picture: readPicture(name, description),
    files: own.text.includes("use fixedgl_examples") ? [own, sourceFile("lib.rs")] : [own],
    keys: keysOf(own.text),
    moves: /\b(animate|glutTimerFunc|glutIdleFunc)\(/.test(own.text),
  };
}

/** @returns {Section[]} */
export function readCatalogue() {
  const parts = readFileSync(inCheckout("docs/gallery.md"), "utf8").split(/^## /m).slice(1);
  const sections = parts.map((part) => ({
    title: part.slice(0, part.indexOf("\n")),
    examples: [...part.matchAll(/!\[(.*?)\]\(pictures\/(\w+)\.png\)/g)]
      // An example in a folder of its own is no GLUT program.
      .filter(([, , name]) => existsSync(inCheckout(`examples/${name}.rs`)))
      .map(([, description, name]) => readExample(name, description)),
  }));
  return sections.filter((section) => section.examples.length > 0);
}
