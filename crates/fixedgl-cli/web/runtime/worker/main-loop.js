// Decides when GLUT's main loop takes its next turn.

import { enter } from "./life.js";
import { MOST_UNSHOWN_TURNS, OUT_OF_SIGHT_MS, releasePictures } from "./pictures.js";
import { post } from "./port.js";
import { reportInterests, windows } from "./windows.js";

/** @import { Exports } from "./exports.js" */

/** `setTimeout` takes no more. */
const LONGEST_WAIT_MS = 2 ** 31 - 1;

export class MainLoop {
  #program;
  /** A message comes at once, where a timer would take 4 ms. */
  #channel = new MessageChannel();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #isWanted = false;
  #isSent = false;
  #unshownTurns = 0;
  #hasDrawn = false;
  #isPaused = false;

  /** @param {Exports} program */
  constructor(program) {
    this.#program = program;
    this.#channel.port2.onmessage = () => {
      this.#isSent = false;
      if (this.#isWanted) this.turn();
    };
    // The first turn compiles shaders, and the page must not scroll under a finger meanwhile.
    enter(() => reportInterests(program.interests));
  }

  /** Has a turn taken as soon as the page can show it. */
  wake() {
    this.#isWanted = true;
    if (this.#isSent || this.#unshownTurns >= MOST_UNSHOWN_TURNS) return;
    this.#isSent = true;
    this.#channel.port1.postMessage(null);
  }

  turnShown() {
    this.#unshownTurns--;
    if (this.#isWanted) this.wake();
  }

  /** @param {boolean} isPaused */
  setPaused(isPaused) {
    this.#isPaused = isPaused;
    this.wake();
  }

  turn() {
    clearTimeout(this.#timer);
    this.#isWanted = false;
    const wait = enter(() => {
      this.#program.setPaused(this.#isPaused && this.#hasDrawn);
      const milliseconds = this.#program.turn();
      reportInterests(this.#program.interests);
      return milliseconds;
    });
    if (releasePictures()) {
      this.#hasDrawn = true;
      this.#unshownTurns++;
      post({ type: "turnDrawn" });
    }
    this.#wakeAfter(wait ?? Infinity);
  }

  /** @param {number} milliseconds */
  #wakeAfter(milliseconds) {
    const isOutOfSight = this.#hasDrawn && [...windows.values()].every((window) => window.isCovered);
    const wait = Math.max(milliseconds, isOutOfSight ? OUT_OF_SIGHT_MS : 0);
    if (wait === 0) this.wake();
    else this.#timer = setTimeout(() => this.wake(), Math.min(Math.ceil(wait), LONGEST_WAIT_MS));
  }
}
