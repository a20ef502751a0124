// Starts headless Chromium on a chosen rasteriser, and opens pages whose console is watched.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { scratchFolder } from "./paths.js";

/** Chromium's flags for each rasteriser. Its name is part of WebGL's renderer string. */
export const RASTERISERS = {
  llvmpipe: ["--use-angle=gl-egl", "--ignore-gpu-blocklist", "--enable-gpu"],
  SwiftShader: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
};

const NO_NETWORK = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--disable-sync",
  "--no-first-run",
];
/** llvmpipe takes longer to optimise a shader than to draw a few frames with it. */
export const QUICK_SHADERS = { GALLIVM_PERF: "nopt" };
/** Only a hang takes this long. */
export const PATIENCE_MS = 60_000;

function findChromium() {
  const name = process.env.CHROMIUM || "chromium";
  const onPath = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name));
  const found = (name.includes(path.sep) ? [name] : onPath).find(existsSync);
  assert.ok(found, `There is no ${name}. Install Chromium, or set CHROMIUM to its path.`);
  return found;
}

function rendererString() {
  const gl = document.createElement("canvas").getContext("webgl2");
  return gl?.getParameter(gl.getExtension("WEBGL_debug_renderer_info").UNMASKED_RENDERER_WEBGL);
}

/** Starts Chromium with these flags, and these variables beside the usual ones. */
export function launchWith(flags, variables = {}) {
  return chromium.launch({
    executablePath: findChromium(),
    args: [...NO_NETWORK, ...flags],
    // Chromium's sandbox refuses to start as root.
    chromiumSandbox: process.getuid?.() !== 0,
    env: { ...process.env, LIBGL_ALWAYS_SOFTWARE: "1", XDG_CACHE_HOME: scratchFolder("cache"), ...variables },
    timeout: PATIENCE_MS,
  });
}

/** What WebGL 2 draws with in `browser`. */
export async function rendererOf(browser) {
  const page = await browser.newPage();
  const renderer = await page.evaluate(rendererString);
  await page.close();
  return renderer ?? "nothing";
}

/** Starts Chromium on one of `RASTERISERS`, and fails if it fell back to another. */
export async function launch(rasteriser, variables = QUICK_SHADERS) {
  const browser = await launchWith(RASTERISERS[rasteriser], variables);
  const renderer = await rendererOf(browser);
  if (!renderer.includes(rasteriser)) {
    await browser.close();
    assert.fail(`WebGL 2 draws with ${renderer}, and not with ${rasteriser}`);
  }
  return browser;
}

/** WebGL reports a GL error as a warning. A note on speed, as after a read-back, is no fault. */
function isFault(message) {
  const isOnSpeed = /GL Driver Message \(OpenGL, Performance/.test(message.text());
  return message.type() === "error" || (message.type() === "warning" && !isOnSpeed);
}

/**
 * Opens `url` in a fresh page, with Playwright's `options` for it, and calls `use(page, faults)`.
 * It then fails on whatever is left in `faults`: errors and warnings on the console, uncaught exceptions,
 * and requests to another origin. A test that expects one takes it out.
 */
export async function withPage(browser, url, use, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 1100 }, ...options });
  const faults = [];
  page.setDefaultTimeout(PATIENCE_MS);
  page.on("console", (message) => isFault(message) && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.stack || error.message));
  page.on("request", (request) => {
    const isOurs = [new URL(url).origin, "null"].includes(new URL(request.url()).origin);
    if (!isOurs) faults.push(`A request left the origin: ${request.url()}`);
  });
  try {
    await page.goto(url);
    const result = await use(page, faults);
    assert.deepEqual(faults.splice(0), [], `${url} has faults`);
    return result;
  } finally {
    // They may explain a failure of `use`.
    for (const fault of faults) console.error(fault);
    await page.close();
  }
}
