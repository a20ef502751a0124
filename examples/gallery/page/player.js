// Runs the page's program in its window, with the buttons of the window's bar.
import { start } from "fixedgl";
import { byId, setText } from "./dom.js";

/** How much of the program's output is kept, in characters. */
const OUTPUT_LIMIT = 20_000;

/** @param {string} text */
function print(text) {
  const output = byId("output");
  output.hidden = false;
  output.textContent = (output.textContent + text).slice(-OUTPUT_LIMIT);
  output.scrollTop = output.scrollHeight;
}

export class Player {
  #stage = byId("stage");
  #pause = document.getElementById("pause");
  #isPaused = false;
  #isInspecting = false;
  /** @type {"loading" | "running" | "ended"} */
  #phase = "loading";
  #onChange;
  #program;

  /** @param {() => void} onChange Is called when the program may have something new to inspect. */
  constructor(onChange) {
    this.#onChange = onChange;
    this.#program = this.#start();
    this.#setPaused(this.#pause !== null && matchMedia("(prefers-reduced-motion: reduce)").matches);
    this.#pause?.addEventListener("click", () => this.#setPaused(!this.#isPaused));
    byId("restart").addEventListener("click", () => this.#restart());
    // The frame that input causes may be taken for an inspection's own.
    for (const type of ["keyup", "pointerup"]) this.#stage.addEventListener(type, onChange, true);
  }

  /** @param {string} input As in `FIXEDGL_KEYS`. */
  async press(input) {
    await this.#program.press(input);
    this.#onChange();
  }

  /** The draws of a fresh frame, or none if the program does not run. */
  async inspect() {
    if (this.#phase !== "running") return [];
    this.#isInspecting = true;
    const draws = await this.#program.inspect();
    this.#isInspecting = false;
    return draws;
  }

  #start() {
    const program = start(this.#stage.dataset.program ?? "", this.#stage, {
      onOutput: print,
      onFrame: () => {
        if (this.#phase === "loading") this.#enter("running");
        if (!this.#isInspecting) this.#onChange();
      },
    });
    program.ended.then(() => program === this.#program && this.#enter("ended"));
    return program;
  }

  #restart() {
    this.#program.stop();
    byId("output").replaceChildren();
    byId("output").hidden = true;
    this.#phase = "loading";
    this.#program = this.#start();
    this.#setPaused(this.#isPaused);
  }

  /** @param {boolean} isPaused */
  #setPaused(isPaused) {
    this.#isPaused = isPaused;
    if (isPaused) this.#program.pause();
    else this.#program.resume();
    if (this.#pause) setText(this.#pause, isPaused ? "Play" : "Pause");
    this.#enter(this.#phase);
  }

  /** @param {"loading" | "running" | "ended"} phase */
  #enter(phase) {
    this.#phase = phase;
    const status = { loading: "Loading", running: this.#isPaused ? "Paused" : "Live", ended: "Ended" }[phase];
    setText(byId("status"), status);
    byId("status").dataset.status = status;
  }
}
