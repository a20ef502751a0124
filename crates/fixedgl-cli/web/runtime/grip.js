// The corner by which a window is resized, with the pointer or the arrow keys.

import { element } from "./dom.js";

const SHORTEST_SIDE = 32;
const KEY_PIXELS = 20;
/** @type {Record<string, [number, number] | undefined>} */
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * @param {HTMLElement} canvas
 * @param {(width: number, height: number) => void} resize
 */
export function makeGrip(canvas, resize) {
  const label = "Resize the window, by dragging or with the arrow keys";
  const grip = element("button", { type: "button", class: "fixedgl-grip", title: label });
  /** @type {(width: number, height: number) => void} */
  const resizeTo = (width, height) => resize(Math.max(width, SHORTEST_SIDE), Math.max(height, SHORTEST_SIDE));
  /** The size that the window would have with the pointer at the page's corner. */
  let origin = [0, 0];

  grip.addEventListener("pointerdown", (event) => {
    grip.setPointerCapture(event.pointerId);
    origin = [canvas.clientWidth - event.pageX, canvas.clientHeight - event.pageY];
  });
  grip.addEventListener("pointermove", (event) => {
    if (grip.hasPointerCapture(event.pointerId)) resizeTo(origin[0] + event.pageX, origin[1] + event.pageY);
  });
  grip.addEventListener("keydown", (event) => {
    const direction = DIRECTIONS[event.key];
    if (!direction) return;
    event.preventDefault();
    resizeTo(canvas.clientWidth + KEY_PIXELS * direction[0], canvas.clientHeight + KEY_PIXELS * direction[1]);
  });
  return grip;
}
