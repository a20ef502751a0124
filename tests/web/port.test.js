// The whole way from C to a browser: `fixedgl port`, and then `fixedgl web --serve` in the port's folder.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { readdirSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { launch, withPage } from "./support/browser.js";
import { desktopPicture } from "./support/desktop.js";
import { FIXEDGL, ROOT, scratchFolder, TARGET } from "./support/paths.js";
import { assertShows } from "./support/picture.js";

/** It loads its textures from three files. */
const SAMPLE = path.join(ROOT, "tests/translate/samples/picture_cube");

async function printedUrl(server) {
  for await (const line of createInterface(server.stdout)) if (line.startsWith("http:")) return line;
  assert.fail("fixedgl web ended before it served anything");
}

test("a translated sample, with its data files, draws what its original draws", async (t) => {
  const folder = scratchFolder("web/port");
  const [original, port] = ["original", "picture_cube"].map((name) => path.join(folder, name));
  const sources = readdirSync(SAMPLE).filter((name) => name.endsWith(".c"));
  const run = (command, ...args) => execFileSync(command, args, { cwd: SAMPLE });
  run(path.join(ROOT, "tests/tools/install-packages"), path.join(ROOT, "tests/web/port-packages.txt"));
  run("gcc", ...sources, "-o", original, "-lglut", "-lGLU", "-lGL", "-lm");
  run(FIXEDGL, "port", ...sources, "--out", port, "--force");

  const server = spawn(FIXEDGL, ["web", "--quick", "--serve", "--port=0", "--out=site"], {
    cwd: port,
    // The other tests have built most of the dependencies there.
    env: { ...process.env, CARGO_TARGET_DIR: TARGET },
    stdio: ["ignore", "pipe", "inherit"],
  });
  t.after(() => server.kill());
  const url = await printedUrl(server);

  process.chdir(SAMPLE);
  const expected = await desktopPicture(FIXEDGL, { FIXEDGL_FRAME: "5" }, ["run", "--toolkit", original]);
  const browser = await launch("llvmpipe");
  t.after(() => browser.close());
  await withPage(browser, `${url}?FIXEDGL_FRAME=5`, async (page) => {
    await page.locator(".fixedgl[data-state=exited]").waitFor();
    await page.evaluate(() => document.activeElement.blur());
    await assertShows("translated port", page.locator("canvas"), expected);
  });
});
