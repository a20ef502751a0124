// What the stand-in for Rust's `std` imports. `std/page.rs` declares it.

import { end, leaveToEventLoop } from "./life.js";
import { flushOutput, print } from "./output.js";

const STANDARD_OUTPUT = 1;
const LENGTH_BYTES = 4;

/** @type {WebAssembly.Memory} */
let memory;
/** @type {Uint8Array[]} The arguments, the variables and the files. */
let lists;
/** @type {(() => void) | undefined} */
let exitHandlers;

/**
 * Puts each string after its length, as `fixedgl web` does with the data files.
 * @param {string[]} strings
 */
function pack(strings) {
  const encoded = strings.map((string) => new TextEncoder().encode(string));
  const packed = new Uint8Array(encoded.reduce((size, bytes) => size + LENGTH_BYTES + bytes.length, 0));
  let at = 0;
  for (const bytes of encoded) {
    new DataView(packed.buffer).setUint32(at, bytes.length, true);
    packed.set(bytes, at + LENGTH_BYTES);
    at += LENGTH_BYTES + bytes.length;
  }
  return packed;
}

/**
 * @param {WebAssembly.Memory} programsMemory
 * @param {string[]} argv
 * @param {Record<string, string>} environment
 * @param {ArrayBuffer} files
 * @param {() => void} runExitHandlers
 */
export function attach(programsMemory, argv, environment, files, runExitHandlers) {
  memory = programsMemory;
  exitHandlers = runExitHandlers;
  lists = [pack(argv), pack(Object.entries(environment).flat().map(String)), new Uint8Array(files)];
}

/**
 * Addresses arrive as signed numbers.
 * @param {number} start
 * @param {number} length
 */
const bytesAt = (start, length) => new Uint8Array(memory.buffer, start >>> 0, length >>> 0);

/**
 * @param {number} stream
 * @param {number} start
 * @param {number} length
 */
export function write(stream, start, length) {
  print(stream === STANDARD_OUTPUT ? "stdout" : "stderr", bytesAt(start, length));
}

/** @param {number} list */
export const listSize = (list) => lists[list].length;

/**
 * @param {number} list
 * @param {number} start
 */
export function copyList(list, start) {
  bytesAt(start, listSize(list)).set(lists[list]);
}

export const steadyMilliseconds = () => performance.now();

export const millisecondsSince1970 = () => performance.timeOrigin + performance.now();

/**
 * It spins. `Atomics.wait` would need headers that a static host does not send.
 * @param {number} milliseconds
 */
export function sleep(milliseconds) {
  const until = performance.now() + milliseconds;
  flushOutput();
  while (performance.now() < until);
}

export const isExiting = () => exitHandlers === undefined;

/** @param {number} status */
export function exit(status) {
  // A handler may exit too.
  const runHandlers = exitHandlers;
  exitHandlers = undefined;
  runHandlers?.();
  end(status, status === 0 ? "The program has ended." : `The program has ended with status ${status}.`);
  leaveToEventLoop();
}
