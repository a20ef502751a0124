// Runs a program with its own loop. Only such a program loads this.
//
// WebAssembly's promise integration suspends it whenever it swaps, sleeps or asks for events. The worker
// then takes the page's messages, with no need of the headers that shared memory would have.

import { enter, hasEnded, left } from "./life.js";
import { flushOutput } from "./output.js";
import { MOST_UNSHOWN_TURNS, OUT_OF_SIGHT_MS, releasePictures } from "./pictures.js";
import { post } from "./port.js";
import { exit, isExiting } from "./system.js";
import { reportInterests, windows } from "./windows.js";

/** @import { Input, ToWorker } from "../protocol.js" */
/** @import { Exports, Instance } from "./exports.js" */

/**
 * @type {{Suspending?: new (wait: Function) => unknown,
 *   promising?: (main: Instance["main"]) => (argc: number, argv: number) => Promise<number>}}
 */
const { Suspending, promising } = /** @type {object} */ (WebAssembly);
const CANNOT_PAUSE =
  "This browser cannot suspend WebAssembly, so a program with its own loop gets no input in it.\n";
/** Nothing tells what the program listens to: keys, clicks, drags and the wheel. */
const ALL_INTERESTS = 15;
/** The program is looked at again after this, however long it sleeps. */
const LONGEST_NAP_MS = 60_000;

/** @type {string[]} */
const inputs = [];
/** A message comes at once, where a timer would take 4 ms. */
const channel = new MessageChannel();
/** Ends the current nap. */
let wake = () => {};
/** @type {(hasPaused: boolean) => void} */
let announce;
let isSuspendable = false;
let hasWarned = false;
let hasInput = false;
let hasDrawn = false;
let isPaused = false;
let isShifted = false;
let unshownTurns = 0;
/** @type {number | undefined} The window that the pointer is in. */
let hovered;

channel.port2.onmessage = () => wake();

/** @param {number} milliseconds */
function nap(milliseconds) {
  return new Promise((resolve) => {
    const timer = milliseconds > 0 ? setTimeout(resolve, Math.min(milliseconds, LONGEST_NAP_MS)) : undefined;
    if (timer === undefined) channel.port1.postMessage(null);
    wake = () => resolve(clearTimeout(timer));
  });
}

/**
 * @param {number} milliseconds
 * @param {boolean} endsAtInput
 */
async function wait(milliseconds, endsAtInput) {
  announce(true);
  reportInterests(() => ALL_INTERESTS);
  const now = performance.now();
  let earliest = now;
  if (releasePictures()) {
    hasDrawn = true;
    unshownTurns++;
    post({ type: "turnDrawn" });
    if ([...windows.values()].every((window) => window.isCovered)) earliest += OUT_OF_SIGHT_MS;
  }
  const timeLeft = () => {
    // A program that has been ended, as by the loss of its context, never goes on.
    if (hasEnded() || unshownTurns >= MOST_UNSHOWN_TURNS || (isPaused && hasDrawn)) return Infinity;
    return Math.max(earliest, endsAtInput && hasInput ? now : now + milliseconds) - performance.now();
  };
  do await nap(timeLeft());
  while (timeLeft() > 0);
  if (endsAtInput) hasInput = false;
  enter(() => {});
}

/** Suspends the program for this long, or until there is input. It lasts while the page lags behind. */
export const pause = Suspending ? new Suspending(wait) : () => {};

/** An exit handler is called from a script, and so cannot be suspended. */
export function canPause() {
  if (!Suspending && !hasWarned) {
    hasWarned = true;
    flushOutput();
    post({ type: "output", stream: "stderr", text: CANNOT_PAUSE });
  }
  return isSuspendable && !isExiting();
}

export const nextInput = () => inputs.shift();

/**
 * @param {number} window
 * @param {(string | number | boolean)[]} input
 */
function queue(window, input) {
  inputs.push([window, ...input].map((value) => (typeof value === "boolean" ? +value : value)).join("\0"));
  hasInput = true;
}

/**
 * @param {number} window
 * @param {Input} input
 */
function receiveInput(window, input) {
  const known = windows.get(window);
  if (input[0] === "covered" && known) known.isCovered = input[1];
  if (input[0] === "modifiers") isShifted = input[1];
  if (input[0] === "pointerMoved" && hovered !== window) queue((hovered = window), ["pointerEntered"]);
  if (input[0] === "pointerLeft") hovered = undefined;
  if (input[0] !== "key") return queue(window, input);
  // A page is not told what a key would type without Shift. Only a letter's can be guessed.
  const isDisguised = isShifted && /^\P{L}$/u.test(input[1]);
  queue(window, [...input, isDisguised ? "" : input[1]]);
}

/**
 * @param {Exports} program
 * @param {Exclude<ToWorker, {type: "start"}>} message
 */
export function receive(program, message) {
  if (message.type === "input") receiveInput(message.window, message.input);
  else if (message.type === "pause") isPaused = message.isPaused;
  else if (message.type === "turnShown") unshownTurns--;
  else if (message.type === "ask") {
    const { id, question } = message;
    hasInput ||= question.type === "press";
    post({ type: "answer", id, error: question.type === "press" ? program.press(question.keys) : undefined });
  }
  wake();
}

/**
 * Starts the program. Promises true when it is first suspended, or false if it has left before that, as
 * one does that calls `glutMainLoop` after all.
 * @param {Instance["main"]} main
 * @returns {Promise<boolean>}
 */
export function run(main) {
  const leave = (/** @type {() => void} */ call) => {
    isSuspendable = false;
    enter(call);
    announce(false);
  };
  return new Promise((resolve) => {
    announce = resolve;
    if (!promising) return leave(() => exit(main(0, 0)));
    isSuspendable = true;
    promising(main)(0, 0).then(
      (status) => leave(() => exit(status)),
      (error) => leave(() => left(error)),
    );
  });
}
