// An optimised port is small enough to open quickly, and still works.
import assert from "node:assert/strict";
import { test } from "node:test";
import { launch, withPage } from "./support/browser.js";
import { buildTorus, compressedKilobytes } from "./support/build.js";
import { desktopPicture } from "./support/desktop.js";
import { assertShows } from "./support/picture.js";
import { canvasOf } from "./support/program.js";
import { serve } from "./support/server.js";

test("the optimised torus is at most 500 KB compressed, and draws", async (t) => {
  const folder = buildTorus();
  const size = compressedKilobytes(folder);
  t.diagnostic(`${size.toFixed(0)} KB`);
  assert.ok(size <= 500, `it is ${size} KB`);

  const expected = await desktopPicture("torus");
  const browser = await launch("llvmpipe");
  t.after(() => browser.close());
  const server = await serve(folder);
  t.after(() => server.close());
  await withPage(browser, server.url, (page) => assertShows("optimised torus", canvasOf(page), expected));
});
