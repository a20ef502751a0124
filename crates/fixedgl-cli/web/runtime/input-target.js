// What the keyboard, the mouse and touches need of a window.

/** @import { Input, Interests } from "./protocol.js" */

/**
 * @typedef {object} InputTarget
 * @property {HTMLCanvasElement} canvas
 * @property {[number, number]} size In the program's pixels, which CSS may scale.
 * @property {Interests} interests
 * @property {(input: Input) => void} send
 */

/**
 * @param {InputTarget} target
 * @param {KeyboardEvent | MouseEvent} event
 */
export function sendModifiers(target, event) {
  // Windows reports AltGr as both.
  const isPlain = !event.getModifierState("AltGraph");
  const { shiftKey, ctrlKey, altKey, metaKey } = event;
  target.send(["modifiers", shiftKey, isPlain && ctrlKey, isPlain && altKey, metaKey]);
}

/**
 * @param {InputTarget} target
 * @param {{clientX: number, clientY: number}} place
 */
export function sendPlace(target, { clientX, clientY }) {
  const { left, top, width, height } = target.canvas.getBoundingClientRect();
  const x = ((clientX - left) * target.size[0]) / width;
  const y = ((clientY - top) * target.size[1]) / height;
  target.send(["pointerMoved", Math.floor(x), Math.floor(y)]);
}
