// Sends a window's keys to the program.

import { sendModifiers } from "./input-target.js";

/** @import { InputTarget } from "./input-target.js" */

const BROWSERS_KEYS = new Set(["Tab", "F5", "F11", "F12"]);
const BROWSERS_CONTROL_KEYS = new Set("lnrtw+-=0");

/**
 * The program hears these too, but they still leave the canvas, reload the page, zoom and so on.
 * @param {KeyboardEvent} event
 */
function isTheBrowsers({ key, ctrlKey, metaKey }) {
  return metaKey || BROWSERS_KEYS.has(key) || (ctrlKey && BROWSERS_CONTROL_KEYS.has(key.toLowerCase()));
}

/** @param {InputTarget} target */
export function listenToKeyboard(target) {
  /** @type {Map<string, [name: string, isOnRight: boolean]>} By their places on the keyboard. */
  const held = new Map();

  /** @param {KeyboardEvent} event */
  function change(event) {
    const pressed = event.type === "keydown";
    const isOnRight = event.location === KeyboardEvent.DOM_KEY_LOCATION_RIGHT;
    if (pressed) held.set(event.code, [event.key, isOnRight]);
    // A key that was down before the canvas had the focus was meant for something else.
    else if (!held.delete(event.code)) return;
    if (target.interests.keys && !isTheBrowsers(event)) event.preventDefault();
    sendModifiers(target, event);
    target.send(["key", event.key, isOnRight, pressed, event.repeat, event.code]);
  }

  target.canvas.addEventListener("keydown", change);
  target.canvas.addEventListener("keyup", change);
  target.canvas.addEventListener("focus", () => target.send(["focused", true]));
  target.canvas.addEventListener("blur", () => {
    for (const [code, [name, isOnRight]] of held) target.send(["key", name, isOnRight, false, false, code]);
    held.clear();
    target.send(["modifiers", false, false, false, false]);
    target.send(["focused", false]);
  });
}
