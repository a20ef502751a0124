// How the worker calls into the program, and how the program ends.
//
// Neither `exit` nor `glutMainLoop` returns, so both leave the program by an exception.

/** @import { Ending } from "../protocol.js" */

const LEAVING = new Error("the program has left for the event loop");

let isOver = false;
let enteredAt = 0;
/** @type {(ending: Ending) => void} */
let announce;

/** @type {Promise<Ending>} */
export const ended = new Promise((resolve) => (announce = resolve));

/**
 * Only the first ending counts.
 * @param {number | null} status
 * @param {string} message
 */
export function end(status, message) {
  isOver = true;
  announce({ status, message });
}

export const hasEnded = () => isOver;

/** When the call into the program that is running now began. */
export const entryTime = () => enteredAt;

/** @returns {never} */
export function leaveToEventLoop() {
  throw LEAVING;
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  end(null, message);
  return leaveToEventLoop();
}

/**
 * Calls into the program, unless it has ended. Gives undefined if the call did not return.
 * @template T
 * @param {() => T} call
 */
export function enter(call) {
  if (isOver) return undefined;
  enteredAt = performance.now();
  try {
    return call();
  } catch (error) {
    left(error);
    return undefined;
  }
}

/**
 * The program has left by an exception.
 * @param {unknown} error
 */
export function left(error) {
  if (error !== LEAVING) end(null, describeCrash(error));
}

/** @param {unknown} error */
function describeCrash(error) {
  // Firefox has an error of its own for too deep a recursion.
  const isTooDeep = error instanceof RangeError || (error instanceof Error && error.name === "InternalError");
  const isTrap = error instanceof WebAssembly.RuntimeError || isTooDeep;
  const cause = isTrap ? " It aborted, or ran out of stack or memory." : "";
  return `The program crashed (${error}).${cause}`;
}
