// A template for HTML in which whatever is put in stays text, unless it is markup already.

export class Markup {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }
}

/** @typedef {string | number | false | undefined | Markup | Markup[]} Part */

/**
 * @param {Part} part
 * @returns {string}
 */
function render(part) {
  if (part instanceof Markup) return part.text;
  if (Array.isArray(part)) return part.map(render).join("");
  if (part === false || part === undefined) return "";
  return String(part).replaceAll(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * @param {TemplateStringsArray} strings
 * @param {Part[]} parts
 */
export function html(strings, ...parts) {
  return new Markup(strings.map((string, index) => string + render(parts[index])).join(""));
}
