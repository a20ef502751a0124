// The page that `fixedgl web` writes for each program. Its address has the arguments and variables.

import { start } from "./fixedgl.js";
import { OutputLog } from "./output-log.js";

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

const query = new URLSearchParams(location.search);
const environment = Object.fromEntries([...query].filter(([name]) => /^[A-Z_][A-Z0-9_]*$/.test(name)));
const pauseButton = byId("pause");
const typing = /** @type {HTMLInputElement} */ (byId("typing"));
let isPaused = false;
let program = run();

function run() {
  const log = new OutputLog(byId("output"));
  byId("stage").replaceChildren();
  const started = start(byId("stage").dataset.folder ?? "", byId("stage"), {
    arguments: query.getAll("arg"),
    environment,
    focus: true,
    onOutput: (text, stream) => log.add(text, stream),
    onTitle(title) {
      if (title.trim()) document.title = byId("title").textContent = title;
    },
  });
  if (isPaused) started.pause();
  // For the console, and for tests.
  Object.assign(window, { program: started });
  return started;
}

byId("restart").addEventListener("click", () => {
  program.stop();
  program = run();
});
pauseButton.addEventListener("click", () => {
  isPaused = !isPaused;
  pauseButton.textContent = isPaused ? "Resume" : "Pause";
  if (isPaused) program.pause();
  else program.resume();
});
byId("full-screen").addEventListener("click", () => program.fullScreen());

// A phone shows its keyboard only for a field.
typing.addEventListener("input", () => {
  const latin1 = typing.value.replace(/[\u0100-\uffff]/g, "");
  typing.value = "";
  program.press(latin1.replaceAll("<", "<Less>"));
});
for (const key of byId("keys").querySelectorAll("button")) {
  key.addEventListener("click", () => program.press(key.value));
}
