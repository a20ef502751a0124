// Passes what the program prints to the page, without flooding it.

import { post } from "./port.js";

/** @import { Stream } from "../protocol.js" */

/** This many writes in each period go at once, since the program may hang after any of them. */
const PROMPT_WRITES = 100;
const PERIOD_MS = 100;
/** Of the others, only this many of the latest characters are kept. */
const MOST_WAITING = 1 << 16;

/** A character may be written a byte at a time. */
const decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
const waiting = { stdout: "", stderr: "" };
let periodStart = 0;
let writes = 0;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;

/** @param {Stream} stream */
function flushStream(stream) {
  const text = waiting[stream];
  if (!text) return;
  waiting[stream] = "";
  post({ type: "output", stream, text: text.slice(-MOST_WAITING) });
}

export function flushOutput() {
  clearTimeout(timer);
  timer = undefined;
  flushStream("stdout");
  flushStream("stderr");
}

/**
 * @param {Stream} stream
 * @param {Uint8Array} bytes
 */
export function print(stream, bytes) {
  waiting[stream] += decoders[stream].decode(bytes, { stream: true });
  if (waiting[stream].length > 2 * MOST_WAITING) waiting[stream] = waiting[stream].slice(-MOST_WAITING);
  const now = performance.now();
  if (now - periodStart > PERIOD_MS) [periodStart, writes] = [now, 0];
  if (++writes <= PROMPT_WRITES) flushOutput();
  else timer ??= setTimeout(flushOutput, PERIOD_MS);
}
