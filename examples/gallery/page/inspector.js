// Keeps the views of the state and of the GLSL up to date with the program, while one of them is open.
import { byId } from "./dom.js";
import { showGlsl } from "./glsl-view.js";
import { showState } from "./state-view.js";
import { setUpTabs } from "./tabs.js";

/** @typedef {{ state: import("./state-view.js").Variable[], vertex: string, fragment: string }} Draw */

/** Looking costs the program a frame, and numbers that change faster cannot be read. */
const REST_MS = 400;

/**
 * The draw with the most code. The first is often a backdrop, and the last a caption.
 * @param {Draw[]} draws
 */
function richest(draws) {
  const lengths = draws.map((draw) => draw.vertex.length + draw.fragment.length);
  return lengths.indexOf(Math.max(...lengths));
}

export class Inspector {
  #choice = /** @type {HTMLSelectElement} */ (byId("draws"));
  #isChosen = false;
  #isOpen = false;
  #isStale = true;
  #isBusy = false;
  /** @type {Draw[]} */
  #draws = [];
  #inspect;

  /** @param {() => Promise<Draw[]>} inspect */
  constructor(inspect) {
    this.#inspect = inspect;
    setUpTabs((panel) => {
      this.#isOpen = panel !== "source";
      this.#show();
      this.#refresh();
    });
    this.#choice.addEventListener("change", () => {
      this.#isChosen = true;
      this.#show();
    });
  }

  /** Notes that the program may draw something else now. */
  outdate() {
    this.#isStale = true;
    this.#refresh();
  }

  async #refresh() {
    if (this.#isBusy) return;
    this.#isBusy = true;
    while (this.#isOpen && this.#isStale) {
      this.#isStale = false;
      const draws = await this.#inspect();
      if (draws.length > 0) this.#draws = draws;
      this.#show();
      await new Promise((resolve) => setTimeout(resolve, REST_MS));
    }
    this.#isBusy = false;
  }

  #show() {
    const [choice, count] = [this.#choice, this.#draws.length];
    choice.hidden = !this.#isOpen || count < 2;
    if (count === 0) return;
    const index = this.#isChosen ? Math.min(choice.selectedIndex, count - 1) : richest(this.#draws);
    if (choice.length !== count) {
      choice.replaceChildren(...this.#draws.map((_, at) => new Option(`Shader ${at + 1} of ${count}`)));
    }
    if (choice.selectedIndex !== index) choice.selectedIndex = index;
    showState(this.#draws[index].state);
    showGlsl(this.#draws[index]);
  }
}
