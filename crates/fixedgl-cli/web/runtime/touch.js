// Makes a mouse of one finger: a tap or a drag is the left button, and a long press the menu's.

import { sendPlace } from "./input-target.js";

/** @import { InputTarget } from "./input-target.js" */

const LEFT_BUTTON = 0;
const LONG_PRESS_MS = 500;
/** A finger that rests moves this much. */
const TREMBLE_PIXELS = 8;

/**
 * @typedef {object} Finger
 * @property {PointerEvent} start
 * @property {ReturnType<typeof setTimeout>} timer
 * @property {boolean} hasMoved
 * @property {number} [button] Undecided until it moves, lifts or has rested.
 */

/** @param {InputTarget} target */
export function listenToTouch(target) {
  const { canvas } = target;
  /** @type {Finger | undefined} */
  let finger;

  /** @param {number} button */
  function decide(button) {
    if (!finger || finger.button !== undefined) return;
    finger.button = button;
    sendPlace(target, finger.start);
    target.send(["button", button, true]);
  }

  /** @param {PointerEvent} event */
  function lift(event) {
    if (event.pointerId !== finger?.start.pointerId) return;
    // The browser cancels a touch that scrolls the page.
    if (event.type === "pointerup") decide(LEFT_BUTTON);
    if (finger.button !== undefined) target.send(["button", finger.button, false]);
    clearTimeout(finger.timer);
    finger = undefined;
  }

  canvas.addEventListener("pointerdown", (event) => {
    if (event.pointerType !== "touch" || finger) return;
    const timer = setTimeout(() => decide(target.interests.secondButton), LONG_PRESS_MS);
    finger = { start: event, timer, hasMoved: false };
  });
  canvas.addEventListener("pointermove", (event) => {
    if (event.pointerId !== finger?.start.pointerId) return;
    const way = Math.hypot(event.clientX - finger.start.clientX, event.clientY - finger.start.clientY);
    finger.hasMoved ||= way > TREMBLE_PIXELS;
    if (!finger.hasMoved) return;
    clearTimeout(finger.timer);
    if (target.interests.drags) decide(LEFT_BUTTON);
    if (finger.button !== undefined) sendPlace(target, event);
  });
  canvas.addEventListener("pointerup", lift);
  canvas.addEventListener("pointercancel", lift);
}
