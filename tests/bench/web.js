// Measures the torus's size and first frame, and the workloads in Chromium against the desktop.
import assert from "node:assert/strict";
import { execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { loadavg } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { launch, launchWith, RASTERISERS, rendererOf, withPage } from "../web/support/browser.js";
import { buildForWeb, buildTorus, compressedKilobytes } from "../web/support/build.js";
import { desktopPicture, strictCore } from "../web/support/desktop.js";
import { TARGET } from "../web/support/paths.js";
import { assertSamePicture, shown } from "../web/support/picture.js";
import { canvasOf, finished } from "../web/support/program.js";
import { serve } from "../web/support/server.js";

const ROUNDS = Number(process.argv[2]);
const NATIVE = path.join(TARGET, "release/web-workloads");
/** Enough for the median frame to run after V8 has optimised the code. */
const FRAMES = 120;
const FEW_FRAMES = 10;
const NO_RASTER = { GALLIUM_NOOP: "1" };
/** An isolated page's clock ticks every 5 microseconds, and another's every 100. */
const FINE_CLOCK = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function printedMs(output) {
  const [, median, least] = output.match(/median_ms (\S+) least_ms ([\d.]+)/).map(Number);
  return { median, least };
}

function printRow(title, cells) {
  const texts = cells.map((cell) => (typeof cell === "number" ? cell.toFixed(2) : cell));
  console.log(title.padEnd(20) + texts.map((text) => text.padStart(13)).join(""));
}

/** Calls `use` with what `starting` gives, and closes that afterwards. */
async function using(starting, use) {
  const resource = await starting;
  try {
    return await use(resource);
  } finally {
    await resource.close();
  }
}

async function startXvfb() {
  const options = ["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1280x1024x24"];
  const server = spawn("Xvfb", options, { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await once(server.stdout, "data");
  return { display: `:${String(number).trim()}`, close: () => server.kill() };
}

async function firstFrameMs(page) {
  const mark = () => performance.getEntriesByName("fixedgl-first-frame")[0]?.startTime;
  return (await page.waitForFunction(mark, null, { polling: 100 })).jsonValue();
}

async function measureFirstFrame({ url }) {
  console.log("\nThe torus's first frame, in ms from the start of navigation in a new browser");
  printRow("", ["least", "median"]);
  for (const rasteriser of Object.keys(RASTERISERS)) {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      times.push(await using(launch(rasteriser, {}), (browser) => withPage(browser, url, firstFrameMs)));
    }
    printRow(rasteriser, [Math.min(...times), median(times)]);
  }
}

/** A time means nothing unless both sides draw the same. */
async function checkPictures(browser, url, names) {
  for (const name of names) {
    const actual = await withPage(browser, `${url}?arg=${name}&FIXEDGL_FRAME=3`, async (page) => {
      await finished(page);
      return shown(canvasOf(page));
    });
    const expected = await desktopPicture(NATIVE, { FIXEDGL_FRAME: "3" }, [name]);
    console.log(`${name.padEnd(20)}${assertSamePicture(`workload ${name}`, expected, actual)}`);
  }
}

async function nativeMs(name, display) {
  const env = { ...strictCore(), ...NO_RASTER, DISPLAY: display, vblank_mode: "0" };
  return printedMs((await promisify(execFile)(NATIVE, [name, FRAMES], { env })).stdout);
}

/** The frames' times in the program's thread, and the CPU time of the whole run in the GPU process. */
async function browserMs(browser, address) {
  const session = await browser.newBrowserCDPSession();
  const gpuProcessMs = async () => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    return 1000 * processInfo.find((it) => it.type === "GPU").cpuTime;
  };
  const before = await gpuProcessMs();
  const frames = printedMs(await withPage(browser, address, finished));
  return { ...frames, gpuProcess: (await gpuProcessMs()) - before };
}

async function measureSubmission(browser, url, names, display) {
  assert.match(await rendererOf(browser), /NOOP/, "Chromium is not on Mesa's null driver");
  console.log("\nSubmission, in ms a frame");
  printRow("", ["native", "browser", "ratio", "best native", "best browser", "ratio", "GPU process"]);
  const ratios = [];
  for (const name of names) {
    const inBrowser = (frames) => browserMs(browser, `${url}?arg=${name}&arg=${frames}`);
    const [native, few, many] = [[], [], []];
    for (let round = 0; round < ROUNDS; round++) {
      native.push(await nativeMs(name, display));
      few.push(await inBrowser(FEW_FRAMES));
      many.push(await inBrowser(FRAMES));
    }
    // Other work on the machine only ever adds time.
    const lowest = (runs, measure) => Math.min(...runs.map((run) => run[measure]));
    const [medians, best] = ["median", "least"].map((measure) => {
      const [desktop, web] = [lowest(native, measure), lowest(many, measure)];
      return [desktop, web, web / desktop];
    });
    const gpuProcess = (lowest(many, "gpuProcess") - lowest(few, "gpuProcess")) / (FRAMES - FEW_FRAMES);
    ratios.push([medians[2], best[2]]);
    printRow(name, [...medians, ...best, gpuProcess]);
  }
  const mean = (at) => ratios.reduce((product, row) => product * row[at], 1) ** (1 / ratios.length);
  printRow("geometric mean", ["", "", mean(0), "", "", mean(1)]);
}

const torus = buildTorus();
const workloads = buildForWeb("workloads", ["-p", "fixedgl-web-bench"]);
const names = spawnSync(NATIVE, { encoding: "utf8" }).stderr.split(": ")[1].trim().split(", ");

console.log(`The torus is ${compressedKilobytes(torus).toFixed(0)} KB with gzip, page and all.\n`);
await using(serve(workloads, FINE_CLOCK), async ({ url }) => {
  await using(launch("llvmpipe"), (browser) => checkPictures(browser, url, names));
  await using(startXvfb(), ({ display }) =>
    using(launchWith(RASTERISERS.llvmpipe, NO_RASTER), (browser) =>
      measureSubmission(browser, url, names, display)));
});
await using(serve(torus), measureFirstFrame);
console.log(`\nThe load average over the last minute was ${loadavg()[0].toFixed(1)}.`);
