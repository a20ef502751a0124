// A pointer over the picture that the arrow keys move, for those who have no mouse.
import { byId } from "./dom.js";

const STEP = 10;
/** @type {Record<string, [number, number] | undefined>} */
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * Makes `button` click where the pointer is, and move the pointer while it has the focus.
 * @param {HTMLElement} button
 * @param {(input: string) => void} press
 */
export function setUpPointer(button, press) {
  const [stage, mark] = [byId("stage"), byId("pointer")];
  /** @type {[number, number] | undefined} In the program's pixels. */
  let place;

  /**
   * @param {string} event
   * @param {[number, number]} direction
   */
  function send(event, [right, down] = [0, 0]) {
    const canvas = stage.querySelector("canvas");
    if (!canvas) return;
    const { width, height } = canvas;
    place ??= [width >> 1, height >> 2];
    const x = Math.max(0, Math.min(width - 1, place[0] + STEP * right));
    const y = Math.max(0, Math.min(height - 1, place[1] + STEP * down));
    place = [x, y];
    const [picture, around] = [canvas, stage].map((box) => box.getBoundingClientRect());
    mark.style.left = `${picture.left - around.left + (x * picture.width) / width}px`;
    mark.style.top = `${picture.top - around.top + (y * picture.height) / height}px`;
    press(`<${event} ${x} ${y}>`);
  }

  button.addEventListener("focus", () => send("Move"));
  button.addEventListener("click", () => send(button.dataset.click ?? "Click"));
  button.addEventListener("keydown", (event) => {
    const direction = DIRECTIONS[event.key];
    if (!direction || event.altKey || event.metaKey) return;
    event.preventDefault();
    send("Move", direction);
  });
}
