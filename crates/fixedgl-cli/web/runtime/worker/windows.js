// The program's top-level windows, which the page shows.

import { releasePicture } from "./pictures.js";
import { post, postChange } from "./port.js";

/** @import { Launch } from "../protocol.js" */

/** As `Interests` has them in fixedgl-glut. */
const BITS = { keys: 1, clicks: 2, drags: 4, wheel: 8, middleMenu: 16, rightMenu: 32 };
const [MIDDLE_BUTTON, RIGHT_BUTTON] = [1, 2];

/** @type {Map<number, {density: number, isCovered: boolean, interests: number}>} */
export const windows = new Map();
/** @type {Pick<Launch, "screen" | "density">} */
let display;

/** @param {Launch} launch */
export function setDisplay(launch) {
  display = launch;
}

/** @param {number} axis */
export const screenSide = (axis) => display.screen[axis];

/**
 * How many real pixels show one of the program's.
 * @param {number} window
 */
export const densityOf = (window) => (windows.get(window) ?? display).density;

/** @type {(window: number, density: number) => void} */
export function setDensity(window, density) {
  const known = windows.get(window);
  if (known) known.density = density;
}

/** @type {(window: number, title: string, width: number, height: number, isGameMode: boolean) => void} */
export function openWindow(window, title, width, height, isGameMode) {
  windows.set(window, { density: display.density, isCovered: false, interests: 0 });
  post({ type: "open", opening: { window, title, width, height, isGameMode } });
}

/** @param {number} window */
export function closeWindow(window) {
  releasePicture(window);
  windows.delete(window);
  postChange(window, { type: "close" });
}

/** @type {(window: number, width: number, height: number) => void} */
export const setSize = (window, width, height) => postChange(window, { type: "size", width, height });

/** @type {(window: number, isFull: boolean) => void} */
export const setFullScreen = (window, isFull) => postChange(window, { type: "fullScreen", isFull });

/** @type {(window: number, keeps: boolean) => void} */
export const keepSize = (window, keeps) => postChange(window, { type: "keepSize", keeps });

/** @type {(window: number, title: string) => void} */
export const setTitle = (window, title) => postChange(window, { type: "title", title });

/** @type {(window: number, isVisible: boolean) => void} */
export const setVisible = (window, isVisible) => postChange(window, { type: "visible", isVisible });

/** @type {(window: number, cursor: string) => void} */
export const setCursor = (window, cursor) => postChange(window, { type: "cursor", cursor });

/** @type {(window: number) => void} */
export const wantPointerLock = (window) => postChange(window, { type: "pointerLock" });

/**
 * Tells the page of each window that takes other input than it did.
 * @param {(window: number) => number} interestsOf
 */
export function reportInterests(interestsOf) {
  for (const [window, known] of windows) {
    const bits = interestsOf(window);
    if (bits === known.interests) continue;
    known.interests = bits;
    const has = (/** @type {keyof typeof BITS} */ name) => (bits & BITS[name]) !== 0;
    const interests = {
      keys: has("keys"),
      clicks: has("clicks"),
      drags: has("drags"),
      wheel: has("wheel"),
      secondButton: has("middleMenu") && !has("rightMenu") ? MIDDLE_BUTTON : RIGHT_BUTTON,
    };
    postChange(window, { type: "interests", interests });
  }
}
