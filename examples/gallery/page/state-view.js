// The table of the state that differs from the defaults.
import { byId, element, setText } from "./dom.js";

/** @typedef {{ name: string, value: string, default: string }} Variable */

/** @type {Map<string, HTMLElement>} */
let rows = new Map();

/**
 * A long name may break after an underscore, and before what it belongs to.
 * @param {string} name
 */
const breakable = (name) => name.split(/(?<=_)|(?=\[)/).flatMap((part) => [part, element("wbr")]);

/**
 * A matrix gets a line for each four numbers.
 * @param {string} value
 */
function laidOut(value) {
  const numbers = value.split(" ");
  if (numbers.length !== 16) return value;
  return [0, 4, 8, 12].map((start) => numbers.slice(start, start + 4).join(" ")).join("\n");
}

/** @param {Variable} variable */
function newRow(variable) {
  const name = element("th", ...breakable(variable.name));
  name.setAttribute("scope", "row");
  const row = element("tr", name, element("td"), element("td", laidOut(variable.default)));
  row.classList.toggle("fresh", rows.size > 0);
  return row;
}

/** @param {Variable[]} variables */
export function showState(variables) {
  const next = new Map(variables.map((it) => [it.name, rows.get(it.name) ?? newRow(it)]));
  for (const { name, value } of variables) {
    const cell = next.get(name)?.children[1];
    if (cell) setText(cell, laidOut(value));
  }
  if ([...next.keys()].join() !== [...rows.keys()].join()) {
    for (const row of rows.values()) row.classList.remove("fresh");
    byId("variables").replaceChildren(...next.values());
  }
  rows = next;
  const subject = rows.size === 1 ? "One variable differs" : `${rows.size} variables differ`;
  setText(byId("state-caption"), `${subject} from OpenGL's defaults when this shader draws.`);
}
