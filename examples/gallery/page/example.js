// Joins the parts of an example's page.
import { all } from "./dom.js";
import { Inspector } from "./inspector.js";
import { Player } from "./player.js";
import { setUpPointer } from "./pointer.js";

/** @type {Player} */
const player = new Player(() => inspector.outdate());
const inspector = new Inspector(() => player.inspect());

for (const button of all("[data-press]")) {
  button.addEventListener("click", () => player.press(button.dataset.press ?? ""));
}
for (const button of all("[data-click]")) setUpPointer(button, (input) => player.press(input));
