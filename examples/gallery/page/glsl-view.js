// The text of the shaders, with the lines marked that their last change added.
import hljs from "highlight.js/lib/core";
import glsl from "highlight.js/lib/languages/glsl";
import { byId, element } from "./dom.js";

hljs.registerLanguage("glsl", glsl);

/** @type {WeakMap<HTMLElement, string>} */
const shown = new WeakMap();

/**
 * @param {HTMLElement} holder
 * @param {string} source
 * @returns Whether that is a change.
 */
function showShader(holder, source) {
  const before = shown.get(holder);
  if (before === source) return false;
  shown.set(holder, source);
  const known = new Set((before ?? source).split("\n"));
  const lines = source.trimEnd().split("\n").map((text) => {
    const line = element(known.has(text) || !text ? "span" : "ins");
    // The highlighter escapes the text.
    line.innerHTML = `${hljs.highlight(text, { language: "glsl" }).value}\n`;
    return line;
  });
  holder.replaceChildren(...lines);
  return true;
}

/** @param {{ vertex: string, fragment: string }} shaders */
export function showGlsl({ vertex, fragment }) {
  const changes = [showShader(byId("vertex"), vertex), showShader(byId("fragment"), fragment)];
  const panel = byId("glsl");
  const added = panel.querySelector("ins");
  if (!changes.includes(true) || !added) return;
  // Only the panel scrolls, so that the picture stays in sight.
  const offset = added.getBoundingClientRect().top - panel.getBoundingClientRect().top;
  panel.scrollBy({ top: offset - panel.clientHeight / 4 });
}
