// Sends a window's mouse, or pen, to the program.

import { sendModifiers, sendPlace } from "./input-target.js";

/** @import { InputTarget } from "./input-target.js" */

/** freeglut's number for each bit of `MouseEvent.buttons`. */
const BUTTONS = [0, 2, 1, 7, 8];
/** How far a touchpad scrolls for one notch. A wheel's notch is further, and counts once. */
const PIXELS_PER_NOTCH = 40;

/** @param {InputTarget} target */
function listenToWheel(target) {
  const travel = [0, 0];
  /** @param {WheelEvent} event */
  function turn(event) {
    // With Ctrl it zooms the page.
    if (!target.interests.wheel || event.ctrlKey) return;
    event.preventDefault();
    sendModifiers(target, event);
    const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
    for (const [wheel, delta] of [event.deltaY, event.deltaX].entries()) {
      const notches = isInPixels ? delta / PIXELS_PER_NOTCH : Math.sign(delta);
      travel[wheel] -= notches;
      if (Math.abs(travel[wheel]) < 1) continue;
      target.send(["wheel", wheel, Math.sign(travel[wheel])]);
      travel[wheel] = 0;
    }
  }
  target.canvas.addEventListener("wheel", turn, { passive: false });
}

/** @param {InputTarget} target */
export function listenToMouse(target) {
  const { canvas } = target;
  let held = 0;
  let place = { clientX: 0, clientY: 0 };

  /** @param {PointerEvent} event */
  function follow(event) {
    const isLocked = document.pointerLockElement === canvas;
    const clientX = isLocked ? place.clientX + event.movementX : event.clientX;
    const clientY = isLocked ? place.clientY + event.movementY : event.clientY;
    if (event.type === "pointerenter" || clientX !== place.clientX || clientY !== place.clientY) {
      sendPlace(target, (place = { clientX, clientY }));
    }
  }

  /**
   * Only the first press and the last release have events of their own. The others come as moves.
   * @param {PointerEvent} event
   */
  function change(event) {
    if (event.pointerType === "touch") return;
    const isPress = event.type === "pointerdown";
    if (isPress && !document.pointerLockElement) canvas.setPointerCapture(event.pointerId);
    // A drag that began elsewhere is not the program's.
    const buttons = held || isPress ? event.buttons : 0;
    if (buttons !== held) sendModifiers(target, event);
    if (event.type !== "pointercancel") follow(event);
    for (const [bit, button] of BUTTONS.entries()) {
      if ((buttons ^ held) & (1 << bit)) target.send(["button", button, (buttons & (1 << bit)) !== 0]);
    }
    held = buttons;
  }

  const changes = /** @type {const} */ (["enter", "down", "move", "up", "cancel"]);
  for (const name of changes) canvas.addEventListener(`pointer${name}`, change);
  canvas.addEventListener("pointerleave", (event) => {
    if (event.pointerType !== "touch") target.send(["pointerLeft"]);
  });
  canvas.addEventListener("contextmenu", (event) => target.interests.clicks && event.preventDefault());
  listenToWheel(target);
}
