// The default page's view of what the program prints.

import { element } from "./dom.js";

/** @import { Stream } from "./protocol.js" */

const MOST_CHARACTERS = 50_000;
const MOST_RUNS = 500;

export class OutputLog {
  #view;
  /** @type {{text: string, stream: Stream}[]} The latest output, in runs of one stream. */
  #runs = [];
  #length = 0;
  #isStale = false;

  /** @param {HTMLElement} view */
  constructor(view) {
    this.#view = view;
    view.replaceChildren();
  }

  /**
   * @param {string} text
   * @param {Stream} stream
   */
  add(text, stream) {
    const last = this.#runs.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.#runs.push({ text, stream });
    this.#length += text.length;
    this.#dropOldest();
    if (!this.#isStale) requestAnimationFrame(() => this.#render());
    this.#isStale = true;
  }

  #dropOldest() {
    while (this.#length > MOST_CHARACTERS || this.#runs.length > MOST_RUNS) {
      const [first] = this.#runs;
      const excess = this.#runs.length > MOST_RUNS ? Infinity : this.#length - MOST_CHARACTERS;
      this.#length -= Math.min(excess, first.text.length);
      first.text = first.text.slice(excess);
      if (!first.text) this.#runs.shift();
    }
  }

  #render() {
    const view = this.#view;
    const isAtEnd = view.scrollHeight - view.scrollTop - view.clientHeight < 8;
    view.replaceChildren(...this.#runs.map(({ text, stream }) => element("span", { class: stream }, text)));
    if (isAtEnd) view.scrollTop = view.scrollHeight;
    this.#isStale = false;
  }
}
