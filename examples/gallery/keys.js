// Reads an example's keys from its own help text, whose lines are like "+, -: finer, coarser".

/**
 * @typedef {object} Key
 * @property {string} cap What the key's top shows.
 * @property {string} name What a screen reader says for it.
 * @property {string} input What presses it, as in `FIXEDGL_KEYS`. For a click, the name of the event.
 * @property {boolean} isClick
 * @property {string} action
 */

/** @type {Record<string, string>} */
const CAPS = { Left: "←", Right: "→", Up: "↑", Down: "↓", "-": "−" };
/** @type {Record<string, string>} */
const CLICKS = { Click: "Click", "Right click": "RightClick" };

/**
 * The lines that `show_frame` writes in the window, and those of a list in the opening comment.
 * @param {string} source
 */
function helpLines(source) {
  const footer = source.match(/show_frame\(&\[(.*?)\]\)/s)?.[1] ?? "";
  return [...footer.matchAll(/"(.*?)"/g), ...source.matchAll(/^\/\/! - (.*)/gm)].map((found) => found[1]);
}

/**
 * @param {string} line
 * @returns {Key[]}
 */
function keysOfLine(line) {
  const [, left, right] = line.match(/^(.+?): (.+)$/) ?? [];
  if (!left) throw new Error(`"${line}" is not of the form "KEY: what it does"`);
  const [names, actions] = [left.split(", "), right.split(", ")];
  return names.map((name, index) => ({
    cap: CAPS[name] ?? name,
    name,
    input: CLICKS[name] ?? (name.length === 1 ? name.toLowerCase() : `<${name}>`),
    isClick: name in CLICKS,
    action: actions.length === names.length ? actions[index] : right,
  }));
}

/**
 * The keys of the example with this source, but for Escape: a page is left, not quit.
 * @param {string} source
 */
export function keysOf(source) {
  return helpLines(source).flatMap(keysOfLine).filter((key) => key.name !== "Esc");
}
