// The worker that runs one program. The page stays alive whatever the program does.

import { end, ended, enter, hasEnded } from "./life.js";
import { load } from "./load.js";
import { MainLoop } from "./main-loop.js";
import { flushOutput } from "./output.js";
import { releasePictures } from "./pictures.js";
import { post } from "./port.js";
import { exit } from "./system.js";
import { setDensity, windows } from "./windows.js";

/** @import { Draw, Launch, Question, ToWorker } from "../protocol.js" */
/** @import { Exports } from "./exports.js" */
/** @typedef {{program: Exports, loop: MainLoop}} Started */
/** @typedef {Exclude<ToWorker, {type: "start"}>} Message */

/** @type {Promise<((message: Message) => void) | void>} What takes the page's messages. */
let started;

/**
 * @param {Launch} launch
 * @returns {Promise<(message: Message) => void>}
 */
async function start(launch) {
  const { program, main, ownLoop } = await load(launch);
  post({ type: "started" });
  if (!ownLoop) enter(() => exit(main(0, 0)));
  else if (await ownLoop.run(main)) return (message) => ownLoop.receive(program, message);
  const loop = new MainLoop(program);
  loop.wake();
  return (message) => receive({ program, loop }, message);
}

/**
 * @param {string[]} texts
 * @returns {Draw[]}
 */
function parseSurvey(texts) {
  return Array.from({ length: texts.length / 3 }, (_, index) => {
    const [vertex, fragment, lines] = texts.slice(3 * index);
    const rows = lines.split("\n").filter(Boolean).map((line) => line.split("\t"));
    const state = rows.map(([name, value, initial]) => ({ name, value, default: initial }));
    return { vertex, fragment, state };
  });
}

/**
 * It answers after a turn, so that the program has had the keys.
 * @param {Started} started
 * @param {Question} question
 */
function answer({ program, loop }, question) {
  if (question.type === "press") {
    const error = enter(() => program.press(question.keys));
    loop.turn();
    return { error };
  }
  enter(program.startSurvey);
  loop.turn();
  return { draws: parseSurvey(enter(program.finishSurvey) ?? []) };
}

/**
 * @param {Started} started
 * @param {Message} message
 */
function receive({ program, loop }, message) {
  switch (message.type) {
    case "input": {
      const [name, ...values] = message.input;
      const window = windows.get(message.window);
      if (name === "focused") return;
      enter(() => program[name](message.window, ...values));
      if (window && message.input[0] === "covered") {
        window.isCovered = message.input[1];
        // A hidden page shows no turn, so waiting for that would keep the news from the program.
        return loop.turn();
      }
      return loop.wake();
    }
    case "density":
      return loop.wake();
    case "pause":
      return loop.setPaused(message.isPaused);
    case "ask":
      return post({ type: "answer", id: message.id, ...answer({ program, loop }, message.question) });
    case "turnShown":
      return loop.turnShown();
  }
}

self.onmessage = async (/** @type {MessageEvent<ToWorker>} */ { data: message }) => {
  if (message.type === "start") {
    started = start(message.launch).catch((error) => {
      end(null, `The program could not be loaded: ${error.message}.`);
    });
    return;
  }
  const take = await started;
  if (!take || hasEnded()) return;
  if (message.type === "ping") return post({ type: "pong" });
  if (message.type === "density") setDensity(message.window, message.density);
  take(message);
};

ended.then((ending) => {
  flushOutput();
  releasePictures();
  post({ type: "ended", ending });
});
