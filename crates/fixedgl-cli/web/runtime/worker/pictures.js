// The WebGL context that all windows draw through, and their pictures on the way to the page.

import { end, entryTime, fail } from "./life.js";
import { post, postChange } from "./port.js";
import { sleep } from "./system.js";

const NO_WEBGL =
  "This browser has no WebGL 2, which the program needs. " +
  "Update the browser, or turn on graphics acceleration in its settings.";
const CONTEXT_LOST =
  "The browser has taken the program's WebGL context away, as it does when the graphics driver is reset " +
  "or too many pages use it. Start the program again.";

/** One turn is drawn while the page shows the one before. The monitor then sets the pace. */
export const MOST_UNSHOWN_TURNS = 2;
/** Between two turns of a program that nobody sees. */
export const OUT_OF_SIGHT_MS = 100;
const FRAME_MS = 1000 / 60;
/** So many flushes in a row are shown without a wait. */
const PROMPT_FLUSHES = 16;

/** @type {OffscreenCanvas} */
let canvas;
/** @type {WebGL2RenderingContext | null} */
let gl = null;
let isScripted = false;
let hasPosted = false;
/** @type {Map<number, {entry: number, count: number, at: number}>} Each window's latest pictures. */
const bursts = new Map();
/** @type {Map<number, ImageBitmap>} Under a script, the pictures that wait until the program ends. */
const held = new Map();

export function webGl() {
  if (!gl && typeof OffscreenCanvas === "function") {
    canvas = new OffscreenCanvas(1, 1);
    canvas.addEventListener("webglcontextlost", () => end(null, CONTEXT_LOST));
    gl = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false, stencil: false });
  }
  return gl ?? fail(NO_WEBGL);
}

/** From now on, only each window's last picture is shown. */
export function followScript() {
  isScripted = true;
  post({ type: "scripted" });
}

/**
 * @param {number} width
 * @param {number} height
 */
export function prepareCanvas(width, height) {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}

/**
 * A program that shows pictures without returning waits between them, as it would for a monitor.
 * @param {number} window
 * @param {boolean} isSwap
 */
function keepPace(window, isSwap) {
  const last = bursts.get(window);
  const { count, at } = last?.entry === entryTime() ? last : { count: 0, at: -Infinity };
  if (isSwap || count >= PROMPT_FLUSHES) sleep(at + FRAME_MS - performance.now());
  bursts.set(window, { entry: entryTime(), count: count + 1, at: performance.now() });
}

/**
 * Takes what is on the canvas as a window's picture.
 * @param {number} window
 * @param {boolean} isSwap
 */
export function showPicture(window, isSwap) {
  if (gl?.isContextLost()) fail(CONTEXT_LOST);
  const bitmap = canvas.transferToImageBitmap();
  held.get(window)?.close();
  held.set(window, bitmap);
  if (isScripted) return;
  keepPace(window, isSwap);
  releasePicture(window);
}

/** @param {number} window */
export function releasePicture(window) {
  const bitmap = held.get(window);
  if (!bitmap) return;
  held.delete(window);
  postChange(window, { type: "picture", bitmap });
  hasPosted = true;
}

/** Sends the pictures that wait. Says whether any has been sent since the last call. */
export function releasePictures() {
  for (const window of held.keys()) releasePicture(window);
  const hadPosted = hasPosted;
  hasPosted = false;
  return hadPosted;
}
