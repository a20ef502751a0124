// Runs the tests in gallery/, which share one build of the site and one browser for each rasteriser.
import { after, before, describe } from "node:test";
import { testBuilder } from "./gallery/builder.js";
import { testInput } from "./gallery/input.js";
import { testPictures } from "./gallery/pictures.js";
import { testSite } from "./gallery/site.js";
import { launch, RASTERISERS, withPage } from "./support/browser.js";
import { buildSite } from "./support/build.js";
import { scratchFolder } from "./support/paths.js";
import { serve } from "./support/server.js";

describe("the site's builder", testBuilder);

describe("the gallery", () => {
  let server;
  before(async () => {
    const folder = scratchFolder("web/site");
    buildSite(["--quick", "--out", folder]);
    server = await serve(folder);
  });
  after(() => server?.close());

  for (const rasteriser of Object.keys(RASTERISERS)) {
    describe(`on ${rasteriser}`, () => {
      let browser;
      before(async () => (browser = await launch(rasteriser)));
      after(() => browser?.close());
      const open = (address, use, options) => withPage(browser, server.url + address, use, options);

      describe("pictures", () => testPictures(open, rasteriser));
      describe("input", () => testInput(open, rasteriser));
      if (rasteriser === "llvmpipe") describe("the site", () => testSite(open));
    });
  }
});
