// Runs a program that `fixedgl web` has built, inside an element of any page.

import { button, element } from "./dom.js";
import { Watchdog } from "./watchdog.js";
import { ProgramWindow } from "./window.js";

/** @import { Draw, Ending, Opening, Question, Stream } from "./protocol.js" */
/** @import { ToPage, ToWorker, WindowChange } from "./protocol.js" */

/**
 * @typedef {object} Options
 * @property {string[]} [arguments] What follows the program's name.
 * @property {Record<string, string>} [environment]
 * @property {boolean} [fill] Whether the first window takes the container's size.
 * @property {boolean} [focus] Whether the first window takes the keyboard.
 * @property {(text: string, stream: Stream) => void} [onOutput] Without it, output goes to the console.
 * @property {() => void} [onFrame] Called after each new picture.
 * @property {(title: string) => void} [onTitle] Called with the first window's title.
 */

const BUSY =
  "The program has not come back for events for some seconds, and gets no input until it does. " +
  "If a GLUT program blocks in a loop of its own, it must use glutIdleFunc or glutTimerFunc instead. ";
const NO_WORKER = "The program could not be started: this browser is too old, or a script is missing.";
const STOPPED = "The program was stopped.";
const MOST_ERROR_TEXT = 500;

const styleSheet = element("link", { rel: "stylesheet", href: new URL("program.css", import.meta.url).href });
/** Sizes mean nothing before that. */
const styled = new Promise((resolve) => (styleSheet.onload = styleSheet.onerror = resolve));
document.head.append(styleSheet);

class Program {
  /** @type {(ending: Ending) => void} */
  #announceEnd = () => {};
  /** @type {Promise<Ending>} It never rejects. */
  ended = new Promise((resolve) => (this.#announceEnd = resolve));

  #options;
  #worker = new Worker(new URL("worker/main.js", import.meta.url), { type: "module" });
  #message = element("p", { class: "fixedgl-message", role: "status" });
  #root = element("div", { class: "fixedgl" }, this.#message);
  /** @type {Map<number, ProgramWindow>} */
  #windows = new Map();
  /** @type {Map<number, {resolve: (draws: Draw[]) => void, reject: (error: Error) => void}>} */
  #questions = new Map();
  /** @type {Watchdog | undefined} */
  #watchdog;
  #questionsAsked = 0;
  #unshownTurns = 0;
  #errorText = "";
  #hasDrawn = false;
  #hasEnded = false;
  #isScripted = false;

  /**
   * @param {URL} folder
   * @param {Element} container
   * @param {Options} options
   */
  constructor(folder, container, options) {
    this.#options = options;
    this.#say("loading", "Loading…");
    container.append(this.#root);
    this.#worker.onmessage = ({ data }) => styled.then(() => this.#hasEnded || this.#receive(data));
    this.#worker.onerror = () => this.#end({ status: null, message: NO_WORKER });
    this.#post({
      type: "start",
      launch: {
        folder: folder.origin + folder.pathname.replace(/\/?$/, "/"),
        arguments: options.arguments ?? [],
        environment: options.environment ?? {},
        screen: [screen.width, screen.height],
        density: devicePixelRatio,
      },
    });
  }

  /**
   * Sends input in the language of `FIXEDGL_KEYS`, such as `w<Left>`. It rejects what is not.
   * @param {string} keys
   */
  async press(keys) {
    await this.#ask({ type: "press", keys });
  }

  /** Draws a frame, and gives its first draw with each shader. There is none after the end. */
  inspect() {
    return this.#ask({ type: "inspect" });
  }

  /**
   * Resizes the first window, as the user could.
   * @param {number} width
   * @param {number} height
   */
  resize(width, height) {
    this.#firstWindow()?.resize(width, height);
  }

  /** Has the first window fill the screen. */
  fullScreen() {
    this.#firstWindow()?.fullScreen.set(true);
    this.#firstWindow()?.canvas.focus();
  }

  /** Holds back timers and the idle callback, once there is a picture. Input still works. */
  pause() {
    this.#post({ type: "pause", isPaused: true });
  }

  resume() {
    this.#post({ type: "pause", isPaused: false });
  }

  /** Ends the program at once, and takes it off the page. */
  stop() {
    this.#kill();
    this.#root.remove();
  }

  #kill() {
    this.#end({ status: null, message: STOPPED });
    this.#worker.terminate();
  }

  /** @param {ToWorker} message */
  #post(message) {
    if (!this.#hasEnded) this.#worker.postMessage(message);
  }

  /**
   * @param {Question} question
   * @returns {Promise<Draw[]>}
   */
  #ask(question) {
    return new Promise((resolve, reject) => {
      if (this.#hasEnded) return resolve([]);
      const id = this.#questionsAsked++;
      this.#questions.set(id, { resolve, reject });
      this.#post({ type: "ask", id, question });
    });
  }

  #firstWindow() {
    return [...this.#windows.values()].find((window) => !window.frame.hidden);
  }

  /**
   * @param {"loading" | "running" | "busy" | "exited" | "failed"} state
   * @param {(Node | string)[]} message
   */
  #say(state, ...message) {
    this.#root.dataset.state = state;
    this.#message.replaceChildren(...message);
  }

  /** @param {ToPage} message */
  #receive(message) {
    switch (message.type) {
      case "started":
        return this.#watch();
      case "scripted":
        this.#isScripted = true;
        return this.#watchdog?.stop();
      case "pong":
        return this.#watchdog?.pong();
      case "open":
        return this.#open(message.opening);
      case "change":
        return this.#change(message.window, message.change);
      case "turnDrawn":
        if (this.#unshownTurns++ === 0) this.#awaitMonitor();
        return;
      case "output":
        return this.#print(message.text, message.stream);
      case "answer": {
        const question = this.#questions.get(message.id);
        this.#questions.delete(message.id);
        if (message.error) return question?.reject(new Error(message.error));
        return question?.resolve(message.draws ?? []);
      }
      case "ended":
        return this.#end(message.ending);
    }
  }

  #watch() {
    this.#say("running");
    const stop = button("Stop it", "", () => this.#kill());
    this.#watchdog = new Watchdog(
      () => this.#post({ type: "ping" }),
      (isBusy) => (isBusy ? this.#say("busy", BUSY, stop) : this.#say("running")),
    );
  }

  /** Lets the program draw one more turn at each of the monitor's frames. */
  #awaitMonitor() {
    requestAnimationFrame(() => {
      this.#post({ type: "turnShown" });
      if (--this.#unshownTurns > 0) this.#awaitMonitor();
    });
  }

  /** @param {Opening} opening */
  #open(opening) {
    const isFirst = this.#windows.size === 0;
    const takesFocus = (isFirst && this.#options.focus) || this.#root.contains(document.activeElement);
    const fills = isFirst && !this.#isScripted && this.#options.fill === true;
    const window = new ProgramWindow(opening, fills, (message) => this.#isScripted || this.#post(message));
    for (const closed of this.#root.querySelectorAll(".fixedgl-closed")) closed.remove();
    this.#windows.set(opening.window, window);
    this.#message.before(window.frame);
    window.fullScreen.set(opening.isGameMode);
    if (takesFocus) window.canvas.focus({ preventScroll: true });
    if (isFirst) this.#options.onTitle?.(opening.title);
  }

  /**
   * @param {number} id
   * @param {WindowChange} change
   */
  #change(id, change) {
    const window = this.#windows.get(id);
    window?.apply(change);
    if (change.type === "picture") {
      if (!this.#hasDrawn) performance.mark("fixedgl-first-frame");
      this.#hasDrawn = true;
      this.#options.onFrame?.();
    } else if (change.type === "title" && window === this.#firstWindow()) {
      this.#options.onTitle?.(change.title);
    } else if (change.type === "close" && window) {
      this.#windows.delete(id);
      if (this.#windows.size > 0) this.#remove(window.frame);
    }
  }

  /**
   * Passes the focus on, which works only once the window has left the full screen.
   * @param {HTMLElement} frame
   */
  #remove(frame) {
    const passFocus = () => this.#firstWindow()?.canvas.focus({ preventScroll: true });
    const hadFocus = frame.contains(document.activeElement);
    if (document.fullscreenElement) document.addEventListener("fullscreenchange", passFocus, { once: true });
    frame.remove();
    if (hadFocus) passFocus();
  }

  /**
   * @param {string} text
   * @param {Stream} stream
   */
  #print(text, stream) {
    if (stream === "stderr") this.#errorText = (this.#errorText + text).slice(-MOST_ERROR_TEXT);
    if (this.#options.onOutput) this.#options.onOutput(text, stream);
    else console.log(text.replace(/\n$/, ""));
  }

  /** @param {Ending} ending */
  #end({ status, message }) {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#watchdog?.stop();
    for (const window of this.#windows.values()) window.close();
    this.#windows.clear();
    for (const question of this.#questions.values()) question.resolve([]);
    // A program's last words are usually its reason. A wait for a key, with its notice, may follow them.
    const reason = status ? this.#errorText.trimEnd().split("\n").slice(-2).join("\n") : "";
    const text = reason ? `${message}\n${reason}` : message;
    this.#say(status === null ? "failed" : "exited", text);
    this.#announceEnd({ status, message: text });
  }
}

/**
 * Starts the program whose files are in `folder`, and adds its windows to `container`.
 * @param {string | URL} folder
 * @param {Element} container
 * @param {Options} [options]
 */
export function start(folder, container, options = {}) {
  return new Program(new URL(folder, document.baseURI), container, options);
}
