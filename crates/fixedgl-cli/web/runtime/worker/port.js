// Sends messages to the page.

/** @import { ToPage, WindowChange } from "../protocol.js" */

/** @param {ToPage} message */
export function post(message) {
  self.postMessage(message);
}

/**
 * @param {number} window
 * @param {WindowChange} change
 */
export function postChange(window, change) {
  const transfer = change.type === "picture" ? [change.bitmap] : [];
  self.postMessage({ type: "change", window, change }, { transfer });
}
