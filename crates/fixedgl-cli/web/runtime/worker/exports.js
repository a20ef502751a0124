// What a program offers, from `page/` in fixedgl-glut. This file has only types.

/**
 * @typedef {object} Running
 * @property {() => number} turn Gives the milliseconds that may pass before the next turn.
 * @property {(isPaused: boolean) => void} setPaused
 * @property {() => void} runExitHandlers
 * @property {(keys: string) => string | undefined} press Gives what is wrong with the keys.
 * @property {(window: number) => number} interests
 * @property {() => void} startSurvey
 * @property {() => string[]} finishSurvey
 */

/**
 * @typedef {{memory: WebAssembly.Memory, main(argc: number, argv: number): number}} Instance
 * @typedef {Exclude<import("../protocol.js").Input[0], "focused">} InputName
 * @typedef {Record<InputName, (window: number, ...values: unknown[]) => void>} Inputs
 * @typedef {Running & Inputs & {default(from: {module_or_path: WebAssembly.Module}): Promise<Instance>}
 *   } Exports
 */

export {};
