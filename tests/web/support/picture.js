// Pictures, as pngjs has them, and the tests' rule for when two are the same.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { PNG } from "pngjs";
import { PATIENCE_MS } from "./browser.js";
import { scratchFolder } from "./paths.js";

/**
 * A pixel is off if a channel differs by more than `levels`, plus `ofContrast` times the contrast around it
 * in the expected picture. `share` of the drawn pixels may be off, or 20 if that is more.
 */
export const USUAL_RULE = { levels: 4, ofContrast: 0, share: 0.005 };
const STRAY_PIXELS = 20;

export const decode = (bytes) => PNG.sync.read(bytes);

/** What the browser shows of an element, given as a Playwright locator. */
export async function shown(locator) {
  await locator.scrollIntoViewIfNeeded();
  // The browser paints at whole pixels, but Playwright's own screenshot of an element rounds outwards.
  const sides = Object.entries(await locator.boundingBox()).map(([side, at]) => [side, Math.round(at)]);
  return decode(await locator.page().screenshot({ clip: Object.fromEntries(sides) }));
}

const colourAt = ({ data }, pixel) => data.readUIntBE(4 * pixel, 3);

function commonestColour(picture) {
  const counts = new Map();
  for (let pixel = 0; pixel < picture.width * picture.height; pixel++) {
    const colour = colourAt(picture, pixel);
    counts.set(colour, (counts.get(colour) ?? 0) + 1);
  }
  return [...counts].reduce((most, next) => (next[1] > most[1] ? next : most))[0];
}

function gapAt(first, second, pixel) {
  const gap = (channel) => Math.abs(first.data[4 * pixel + channel] - second.data[4 * pixel + channel]);
  return Math.max(gap(0), gap(1), gap(2));
}

/** The most by which two of the 3 by 3 pixels around this one differ in a channel. */
function contrastAt(picture, pixel) {
  const { width, height } = picture;
  const near = (at, length) => [at - 1, at, at + 1].filter((it) => it >= 0 && it < length);
  const columns = near(pixel % width, width);
  const around = near(Math.floor(pixel / width), height).flatMap((y) => columns.map((x) => y * width + x));
  const range = (channel) => {
    const values = around.map((at) => picture.data[4 * at + channel]);
    return Math.max(...values) - Math.min(...values);
  };
  return Math.max(range(0), range(1), range(2));
}

const sizeOf = ({ width, height }) => `${width} by ${height}`;

/** Compares two pictures. `off` has the numbers of the pixels that are off. */
export function compare(expected, actual, { levels, ofContrast = 0, share } = USUAL_RULE) {
  if (sizeOf(expected) !== sizeOf(actual)) {
    return { same: false, off: [], summary: `expected ${sizeOf(expected)}, got ${sizeOf(actual)}` };
  }
  const backgrounds = [expected, actual].map(commonestColour);
  const off = [];
  let drawn = 0;
  for (let pixel = 0; pixel < expected.width * expected.height; pixel++) {
    if (colourAt(expected, pixel) !== backgrounds[0] || colourAt(actual, pixel) !== backgrounds[1]) drawn++;
    const excess = gapAt(expected, actual, pixel) - levels;
    if (excess > 0 && excess > (ofContrast && ofContrast * contrastAt(expected, pixel))) off.push(pixel);
  }
  const percent = ((100 * off.length) / Math.max(drawn, 1)).toFixed(2);
  return {
    same: off.length <= Math.max(STRAY_PIXELS, share * drawn),
    off,
    summary: `${off.length} of ${drawn} drawn pixels are off (${percent}%)`,
  };
}

export function isBlank(picture) {
  const first = colourAt(picture, 0);
  for (let pixel = 1; pixel < picture.width * picture.height; pixel++) {
    if (colourAt(picture, pixel) !== first) return false;
  }
  return true;
}

/** Writes both pictures side by side, and in white the pixels that are off. */
function writeSheet(name, expected, actual, off) {
  const [width, height] = ["width", "height"].map((side) => Math.max(expected[side], actual[side]));
  const sheet = new PNG({ width: 3 * width, height });
  for (const [column, picture] of [expected, actual].entries()) {
    PNG.bitblt(picture, sheet, 0, 0, picture.width, picture.height, column * width, 0);
  }
  for (const pixel of off) {
    const at = 4 * (Math.floor(pixel / width) * sheet.width + 2 * width + (pixel % width));
    sheet.data.fill(255, at, at + 3);
  }
  for (let alpha = 3; alpha < sheet.data.length; alpha += 4) sheet.data[alpha] = 255;
  const file = path.join(scratchFolder("pictures"), `web-${name.replaceAll(/\W+/g, "-")}.png`);
  writeFileSync(file, PNG.sync.write(sheet));
  return file;
}

/** Asserts that `expected` shows something and that `actual` is the same picture. Says how near it is. */
export function assertSamePicture(name, expected, actual, rule = USUAL_RULE) {
  assert.ok(!isBlank(expected), `${name}: the expected picture is blank`);
  const { same, off, summary } = compare(expected, actual, rule);
  if (!same) assert.fail(`${name}: ${summary}; see ${writeSheet(name, expected, actual, off)}`);
  return summary;
}

/** Waits until the browser shows `expected` in an element. */
export async function assertShows(name, locator, expected, rule = USUAL_RULE) {
  const deadline = Date.now() + PATIENCE_MS / 2;
  let actual;
  do actual = await shown(locator);
  while (!compare(expected, actual, rule).same && Date.now() < deadline);
  assertSamePicture(name, expected, actual, rule);
}
