// The WebGL device: the doctor's checks, what stands in for the things that WebGL lacks, and a guest.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { after, before, describe, test } from "node:test";
import { launch, RASTERISERS, withPage } from "./support/browser.js";
import { strictCore } from "./support/desktop.js";
import { FIXEDGL, ROOT, scratchFolder, TARGET } from "./support/paths.js";
import { serve } from "./support/server.js";

const site = scratchFolder("web/device");
let server, onDesktop;

/** The bytes of each case, by its name. */
function casesIn(text) {
  const lines = text.split("\n").map((line) => /^(.+): ([0-9a-f]+)$/.exec(line));
  return new Map(lines.filter(Boolean).map(([, name, digits]) => [name, Buffer.from(digits, "hex")]));
}

/** Filters have 8 bits or fewer of precision, and each driver rounds them in its own way. */
const roundingIn = (name) => (/^(logic|rubber|indices)/.test(name) ? 0 : 3);

before(async () => {
  const options = { cwd: ROOT, stdio: ["ignore", "pipe", "inherit"], encoding: "utf8" };
  execFileSync("cargo", ["build", "--quiet", "--locked", "--workspace", "--example=stand_ins"], options);
  const env = { ...strictCore(), FIXEDGL_SCREENSHOT: path.join(site, "unused.png"), GALLIVM_PERF: "nopt" };
  onDesktop = casesIn(execFileSync(path.join(TARGET, "debug/examples/stand_ins"), { ...options, env }));
  const programs = ["--package=fixedgl-web-device", "--bin=doctor", "--bin=guest", "--bin=web-stand-ins"];
  execFileSync(FIXEDGL, ["web", "--quick", "--out", site, ...programs], options);
  server = await serve(site);
});
after(() => server?.close());

for (const rasteriser of Object.keys(RASTERISERS)) {
  describe(`on ${rasteriser}`, () => {
    let browser;
    before(async () => (browser = await launch(rasteriser)));
    after(() => browser?.close());

    /** What a program prints. It must end by itself, with status 0. */
    const outputOf = (program, environment = {}) =>
      withPage(browser, server.url, async (page) => {
        const run = async ([folder, variables]) => {
          const { start } = await import(new URL("fixedgl/fixedgl.js", location.href));
          let output = "";
          const options = { environment: variables, onOutput: (text) => (output += text) };
          return { ...(await start(new URL(folder, location.href), document.body, options).ended), output };
        };
        const { status, message, output } = await page.evaluate(run, [`${program}/`, environment]);
        assert.equal(status, 0, `${message}\n${output.slice(-2000)}`);
        return output;
      });

    for (const workarounds of ["", "gles-minimal"]) {
      test(`the stand-ins give what a desktop does, ${workarounds || "with extensions"}`, async () => {
        const found = casesIn(await outputOf("web-stand-ins", { FIXEDGL_WORKAROUNDS: workarounds }));
        assert.ok(onDesktop.size > 70);
        assert.deepEqual([...found.keys()], [...onDesktop.keys()]);
        const faults = [...onDesktop].flatMap(([name, expected]) => {
          const most = Math.max(...found.get(name).map((byte, at) => Math.abs(byte - expected[at])));
          return most > roundingIn(name) ? [`${name} is off by ${most}`] : [];
        });
        assert.deepEqual(faults, []);
      });
    }

    test("the doctor's checks pass", async () => {
      assert.match(await outputOf("doctor"), /^0 of 69 checks fail/);
    });

    test("a host and its guests keep their own state", async () => {
      assert.match(await outputOf("guest"), /share objects only if they are on the same `WebGl`/);
    });
  });
}
