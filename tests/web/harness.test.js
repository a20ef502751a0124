// The harness notices the faults that the other tests rely on it to notice.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { after, before, describe, test } from "node:test";
import { launch, RASTERISERS, withPage } from "./support/browser.js";
import { scratchFolder } from "./support/paths.js";
import { serve } from "./support/server.js";

const folder = scratchFolder("web/harness");
writeFileSync(path.join(folder, "index.html"), '<link rel="icon" href="data:,"><canvas></canvas>');

for (const rasteriser of Object.keys(RASTERISERS)) {
  describe(rasteriser, () => {
    let browser, server, other;
    before(async () => {
      [browser, server, other] = await Promise.all([launch(rasteriser), serve(folder), serve(folder)]);
    });
    after(() => Promise.all([browser, server, other].map((each) => each?.close())));

    test("a GL error fails a page", async () => {
      const mistake = (page) =>
        Promise.all([
          page.waitForEvent("console"),
          page.evaluate(() => document.querySelector("canvas").getContext("webgl2").enable(1)),
        ]);
      await assert.rejects(withPage(browser, server.url, mistake), /INVALID_ENUM/);
    });

    test("a request to another origin fails a page", async () => {
      const stray = (page) => page.evaluate((url) => fetch(url, { mode: "no-cors" }), other.url);
      await assert.rejects(withPage(browser, server.url, stray), /left the origin/);
    });
  });
}
