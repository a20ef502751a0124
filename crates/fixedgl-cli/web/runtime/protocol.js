// The messages between the page and the worker that runs a program. This file has only types.

/** @typedef {"stdout" | "stderr"} Stream */

/**
 * @typedef {object} Ending
 * @property {number | null} status The exit status, or null if the program failed or was stopped.
 * @property {string} message What the page says about it.
 */

/**
 * @typedef {object} Draw The first draw of a frame with one shader.
 * @property {{name: string, value: string, default: string}[]} state What is not at its default.
 * @property {string} vertex
 * @property {string} fragment
 */

/**
 * @typedef {object} Launch
 * @property {string} folder The program's absolute URL, which ends in a slash.
 * @property {string[]} arguments
 * @property {Record<string, string>} environment
 * @property {[number, number]} screen
 * @property {number} density Real pixels for each CSS pixel.
 */

/**
 * An event for one window: a function of the program, and its arguments after the window's number.
 * @typedef {["resized", width: number, height: number]
 *   | ["covered", isCovered: boolean]
 *   | ["modifiers", shift: boolean, control: boolean, alt: boolean, meta: boolean]
 *   | ["key", name: string, isOnRight: boolean, pressed: boolean, repeat: boolean, code: string]
 *   | ["focused", isFocused: boolean]
 *   | ["pointerMoved", x: number, y: number]
 *   | ["pointerLeft"]
 *   | ["button", button: number, pressed: boolean]
 *   | ["wheel", wheel: number, direction: number]} Input
 */

/**
 * @typedef {{type: "press", keys: string} | {type: "inspect"}} Question
 * @typedef {{type: "start", launch: Launch}
 *   | {type: "input", window: number, input: Input}
 *   | {type: "density", window: number, density: number}
 *   | {type: "pause", isPaused: boolean}
 *   | {type: "ask", id: number, question: Question}
 *   | {type: "turnShown"}
 *   | {type: "ping"}} ToWorker
 */

/**
 * @typedef {object} Interests The input that a window takes.
 * @property {boolean} keys
 * @property {boolean} clicks
 * @property {boolean} drags
 * @property {boolean} wheel
 * @property {number} secondButton The button that a long press stands for.
 */

/**
 * @typedef {{type: "picture", bitmap: ImageBitmap}
 *   | {type: "size", width: number, height: number}
 *   | {type: "fullScreen", isFull: boolean}
 *   | {type: "keepSize", keeps: boolean}
 *   | {type: "title", title: string}
 *   | {type: "visible", isVisible: boolean}
 *   | {type: "cursor", cursor: string}
 *   | {type: "pointerLock"}
 *   | {type: "interests", interests: Interests}
 *   | {type: "close"}} WindowChange
 * @typedef {{window: number, title: string, width: number, height: number, isGameMode: boolean}} Opening
 * @typedef {{type: "started" | "scripted" | "turnDrawn" | "pong"}
 *   | {type: "open", opening: Opening}
 *   | {type: "change", window: number, change: WindowChange}
 *   | {type: "output", text: string, stream: Stream}
 *   | {type: "answer", id: number, draws?: Draw[], error?: string}
 *   | {type: "ended", ending: Ending}} ToPage
 */

export {};
