// GLUT in a browser: what a program prints, reads and is told, and what the page says when it cannot run.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch, launchWith, withPage } from "./support/browser.js";
import { desktopPicture, strictCore } from "./support/desktop.js";
import { FIXEDGL, ROOT, scratchFolder, TARGET } from "./support/paths.js";
import { assertShows } from "./support/picture.js";
import { serve } from "./support/server.js";

const PACKAGE = path.join(ROOT, "tests/web/probe");
const NATIVE = path.join(TARGET, "debug/probe");
const PHONE = { viewport: { width: 332, height: 700 }, hasTouch: true, isMobile: true };

const site = scratchFolder("web/probe");
let browser, server;

before(async () => {
  const options = { cwd: PACKAGE, stdio: ["ignore", "ignore", "inherit"] };
  execFileSync("cargo", ["build", "--quiet", "--locked", "--workspace", "--bin=probe"], options);
  execFileSync(FIXEDGL, ["web", "--quick", "--out", site], options);
  [browser, server] = await Promise.all([launch("llvmpipe"), serve(site)]);
});
after(() => Promise.all([browser?.close(), server?.close()]));

/** `query` starts with the probe's mode. */
const withProbe = (query, use, options) => withPage(browser, `${server.url}?arg=${query}`, use, options);
const canvasOf = (page) => page.locator("canvas").first();
async function ending(page) {
  await page.locator(".fixedgl:is([data-state=exited], [data-state=failed])").waitFor();
  return page.evaluate(() => window.program.ended);
}
const textsOf = async (page, selector) => (await page.locator(selector).allTextContents()).join("");

/** Waits until the program has printed these lines in this order, perhaps with others between. */
async function prints(page, ...lines) {
  const hasAll = (wanted) => {
    const printed = document.getElementById("output").textContent.split("\n");
    return printed.reduce((found, line) => found + Number(line === wanted[found]), 0) === wanted.length;
  };
  await page.waitForFunction(hasAll, lines, { timeout: 30_000 }).catch(async () => {
    assert.fail(`expected ${JSON.stringify(lines)} in:\n${await textsOf(page, "#output")}`);
  });
}

async function says(page, state, pattern) {
  await page.locator(`.fixedgl[data-state=${state}]`).waitFor();
  assert.match(await page.locator(".fixedgl-message").innerText(), pattern);
}

/** Gives the function that turns the program's pixels, of which it is `width` wide, into the page's. */
async function placesOn(page, width) {
  const box = await canvasOf(page).boundingBox();
  const scale = box.width / width;
  return (x, y) => [box.x + (x + 0.5) * scale, box.y + (y + 0.5) * scale];
}

describe("std and C's library", () => {
  test("a program prints what it prints on Linux, and exits with the same status", async () => {
    const cwd = scratchFolder("web/probe-on-linux");
    cpSync(path.join(PACKAGE, "data"), path.join(cwd, "data"), { recursive: true });
    const env = { ...strictCore(), FIXEDGL_SCREENSHOT: "unused.png", GREETING: "a & b" };
    const native = spawnSync(NATIVE, ["system", "two wörds", ""], { cwd, env, input: "", encoding: "utf8" });
    assert.match(native.stdout, /1804289383 .*grace 365072220160.*the exit handler ran/s);
    await withProbe("system&arg=two+w%C3%B6rds&arg=&GREETING=a+%26+b", async (page) => {
      await says(page, "exited", /status 3\.\n.*to standard error/s);
      assert.match(await textsOf(page, "#output .stderr"), /reads standard input, which is empty/);
      await prints(page, "the exit handler ran");
      assert.equal(await textsOf(page, "#output .stdout"), native.stdout);
      assert.equal((await ending(page)).status, native.status);
      assert.equal(await page.locator("#output b").count(), 0);
    });
  });

  test("a file that the source does not name is not published", () => {
    assert.doesNotMatch(readFileSync(path.join(site, "probe/data.bin"), "latin1"), /private|never opened/);
  });

  test("of a flood of output, the page keeps the end", () =>
    withProbe("flood", async (page) => {
      await prints(page, "line 199998", "line 199999");
      assert.ok((await textsOf(page, "#output")).length <= 50_000);
    }));
});

describe("a program with its own loop", () => {
  const showsColour = (page, colour) =>
    page.waitForFunction((wanted) => {
      const copy = new OffscreenCanvas(1, 1).getContext("2d");
      copy.drawImage(document.querySelector("canvas"), 0, 0);
      return String(copy.getImageData(0, 0, 1, 1).data.slice(0, 3)) === wanted;
    }, colour);

  test("it gets keys, the mouse, a resize and the page's presses, and ends by returning", () =>
    withProbe("own-loop", async (page) => {
      await prints(page, "Focused(true)");
      await page.keyboard.press("Shift+Digit1");
      await prints(page, "down LeftShift None true", "down Char('1') Some('!') true");
      await page.keyboard.down("g");
      await showsColour(page, "0,255,0");
      await page.keyboard.up("g");
      await showsColour(page, "255,0,0");
      await page.mouse.click(...(await placesOn(page, 200))(10, 20), { button: "right" });
      await prints(page, "PointerEntered", "Right at [10, 20]");
      await page.evaluate(() => window.program.resize(120, 90));
      await page.evaluate(() => window.program.press("g"));
      await prints(page, "Resized([120, 90])", "green true", "green false");
      await page.keyboard.press("Escape");
      assert.equal((await ending(page)).status, 0);
    }));

  test("it follows FIXEDGL_KEYS", () =>
    withProbe("own-loop&FIXEDGL_KEYS=<Press g>", async (page) => {
      assert.equal((await ending(page)).status, 0);
      await showsColour(page, "0,255,0");
    }));
});

describe("input", () => {
  test("keys, with their modifiers, repeats and releases", () =>
    withProbe("input", async (page) => {
      await prints(page, "reshape 200 160");
      for (const keys of ["Shift+A", "Control+s", "Escape", "F3", "ArrowLeft"]) {
        await page.keyboard.press(keys);
      }
      await prints(page, "key 65 modifiers 1", "key 65 up", "key 19 modifiers 2", "key 27 modifiers 0");
      await prints(page, "special 3", "special 100");
      await page.keyboard.down("x");
      await page.keyboard.down("x");
      // Tab leaves the canvas, which releases what is held.
      await page.keyboard.press("Tab");
      await prints(page, "key 120 modifiers 0", "key 120 modifiers 0", "key 9 modifiers 0", "key 120 up");
      await assert.rejects(page.evaluate(() => window.program.press("<Sideways>")), /Sideways/);
    }));

  test("the mouse, with two buttons at once, the wheel and a warp", () =>
    withProbe("input", async (page) => {
      await prints(page, "reshape 200 160");
      const [at, { mouse }] = [await placesOn(page, 200), page];
      await mouse.move(...at(10, 20));
      await mouse.wheel(0, -100);
      await prints(page, "entry 1", "move 10 20", "button 3 state 0 at 10 20");
      await mouse.down();
      await mouse.down({ button: "middle" });
      await mouse.move(...at(-30, 40));
      await mouse.up();
      await mouse.up({ button: "middle" });
      await prints(page, "button 0 state 0 at 10 20", "button 1 state 0 at 10 20", "entry 0", "drag -30 40");
      await prints(page, "button 0 state 1 at -30 40", "button 1 state 1 at -30 40");
      await mouse.move(...at(50, 50));
      await page.keyboard.type("cw");
      await prints(page, "move 50 50", "move 100 80");
      await mouse.move(...at(53, 49));
      await prints(page, "move 103 79");
      assert.equal(await canvasOf(page).evaluate((canvas) => canvas.style.cursor), "none");
    }));

  test("a finger stops scrolling the page before the first frame, which may take long", () =>
    withProbe("flushes", async (page) => {
      const atFirstCallback = await page.evaluate(async () => {
        const { start } = await import(new URL("fixedgl/fixedgl.js", location.href));
        const box = document.body.appendChild(document.createElement("div"));
        return new Promise((resolve) => {
          const onOutput = (text) => resolve([text, box.querySelector("canvas").style.touchAction]);
          start("probe", box, { arguments: ["input"], onOutput });
        });
      });
      assert.deepEqual(atFirstCallback, ["reshape 200 160\n", "pinch-zoom"]);
    }));

  test("on a phone, a window is scaled to fit, and a finger taps, drags and opens the menu", () =>
    withProbe(
      "input",
      async (page) => {
        await page.locator("#typing").fill("r");
        await prints(page, "key 114 modifiers 0", "reshape 600 300");
        assert.equal((await canvasOf(page).boundingBox()).width, 300);
        const [at, session] = [await placesOn(page, 600), await page.context().newCDPSession(page)];
        const touch = (type, ...places) => {
          const touchPoints = places.map((place) => at(...place)).map(([x, y]) => ({ x, y }));
          return session.send("Input.dispatchTouchEvent", { type: `touch${type}`, touchPoints });
        };
        // The browser finds a touch's target in the last frame that it has drawn.
        await page.screenshot();
        // Together, so that a slow machine makes no long press of them.
        await Promise.all([touch("Start", [400, 200]), touch("Move", [300, 100])]);
        await touch("End");
        await prints(page, "button 0 state 0 at 400 200", "drag 300 100", "button 0 state 1 at 300 100");
        await touch("Start", [100, 100]);
        await prints(page, "menu in use 1");
        await touch("End");
        await page.touchscreen.tap(...at(130, 138));
        await prints(page, "menu in use 0", "chose 2");
      },
      PHONE,
    ));

  test("full screen, game mode, the title, going out of sight, and leaving the main loop", () =>
    withProbe(
      "input",
      async (page) => {
        await prints(page, "reshape 200 160");
        await page.keyboard.press("f");
        await prints(page, "reshape 640 400");
        await page.keyboard.press("f");
        await prints(page, "reshape 640 400", "reshape 200 160");
        await page.keyboard.type("tg");
        await page.locator(".fixedgl-full canvas").click({ position: { x: 101, y: 301 } });
        await prints(page, "game click 50 150");
        assert.equal(await page.locator("h1").innerText(), "<i>new</i>");
        await page.locator("main").evaluate((main) => (main.style.marginTop = "200vh"));
        await prints(page, "status 1", "status 3");
        await page.keyboard.press("q");
        assert.equal((await ending(page)).status, 0);
      },
      { viewport: { width: 640, height: 400 } },
    ));
});

describe("pictures", () => {
  test("a subwindow is drawn and clicked, and a second window has a canvas of its own", async () => {
    const expected = await desktopPicture(NATIVE, {}, ["windows"]);
    await withProbe("windows", async (page) => {
      await assertShows("subwindow", canvasOf(page), expected);
      await page.mouse.click(...(await placesOn(page, 200))(130, 100));
      await prints(page, "subwindow state 0 at 10 20");
      const second = page.getByRole("application", { name: "second" });
      const corner = (canvas) => [canvas.width, ...canvas.getContext("2d").getImageData(0, 0, 1, 1).data];
      assert.deepEqual(await second.evaluate(corner), [80, 0, 255, 0, 255]);
      await second.press("x");
      await second.waitFor({ state: "detached" });
    });
  });

  test("a single buffer shows what came before the main loop, and the last of many flushes", async () => {
    const pictureAfter = (keys) => desktopPicture(NATIVE, { FIXEDGL_KEYS: keys }, ["flushes"]);
    const [first, second] = await Promise.all(["", "x"].map(pictureAfter));
    await withProbe("flushes", async (page) => {
      await page.evaluate(() => document.activeElement.blur());
      await assertShows("before the loop", canvasOf(page), first);
      await page.evaluate(() => window.program.press("x"));
      await assertShows("after the burst", canvasOf(page), second);
    });
  });

  test("in another page, a program fills its element and leaves the focus alone", () =>
    withProbe("flushes", async (page) => {
      await page.evaluate(async () => {
        const { start } = await import(new URL("fixedgl/fixedgl.js", location.href));
        const box = Object.assign(document.createElement("div"), { id: "box" });
        box.style = "width: 320px; height: 240px";
        document.body.append(box);
        const onOutput = (text) => document.getElementById("output").append(text);
        window.second = start("probe", box, { arguments: ["input"], fill: true, onOutput });
      });
      await prints(page, "reshape 320 240");
      await page.locator("#box").evaluate((box) => (box.style.width = "100px"));
      await prints(page, "reshape 100 240");
      assert.equal(await page.locator("#box :focus").count(), 0);
      await page.evaluate(() => window.second.stop());
      assert.equal(await page.locator("#box *").count(), 0);
    }));

  test("a HiDPI screen gets more pixels only if they are asked for", async () => {
    for (const [query, width] of [["input", 200], ["input&FIXEDGL_HIDPI=1", 400]]) {
      const check = async (page) => {
        await page.waitForFunction(() => performance.getEntriesByName("fixedgl-first-frame").length);
        await prints(page, "reshape 200 160");
        assert.deepEqual(await canvasOf(page).evaluate((it) => [it.width, it.clientWidth]), [width, 200]);
      };
      await withProbe(query, check, { deviceScaleFactor: 2 });
    }
  });

  test("an animation runs, pauses, and tells the state and the shader of each draw", () =>
    withProbe("animation", async (page) => {
      await prints(page, "timer 7");
      const frames = () =>
        page.evaluate(async () => {
          await window.program.press("k");
          for (let turn = 0; turn < 5; turn++) await new Promise(requestAnimationFrame);
          return Number(document.getElementById("output").textContent.match(/(\d+)\n$/)[1]);
        });
      await page.getByRole("button", { name: "Pause" }).click();
      const paused = await frames();
      assert.equal(await frames(), paused);
      const draws = await page.evaluate(() => window.program.inspect());
      const lighting = draws.map(({ state }) => state.find(({ name }) => name === "GL_LIGHTING"));
      assert.deepEqual(lighting.map(Boolean), [false, true]);
      assert.ok(draws[1].vertex.length > draws[0].vertex.length && draws[0].fragment.includes("void main"));
      await page.getByRole("button", { name: "Resume" }).click();
      await frames();
      assert.ok((await frames()) > paused);
    }));
});

describe("messages", () => {
  for (const [mode, state, pattern] of [
    ["panic", "failed", /panicked at .*troubles\.rs:\d+:\d+:\n<b>42<\/b> is wrong/],
    ["recursion", "failed", /ran out of stack/],
    ["fatal", "exited", /status 1\.\n.*window 2 has no display callback/],
    ["input&FIXEDGL_FRAME=none", "exited", /FIXEDGL_FRAME=none must be a number/],
  ]) {
    test(mode, () => withProbe(mode, (page) => says(page, state, pattern)));
  }

  test("GL errors and advice", () =>
    withProbe("mistakes&FIXEDGL_ADVICE=1", async (page) => {
      const errors = page.locator("#output .stderr");
      await errors.filter({ hasText: /glEnable.*GL_INVALID_ENUM|GL_INVALID_ENUM.*glEnable/ }).waitFor();
      await errors.filter({ hasText: "GLUT_DEPTH" }).waitFor();
    }));

  test("a main loop that would return", () =>
    withProbe("leave", async (page) => {
      await prints(page, "fixedgl: glutMainLoop cannot return in a browser, so the program ends here");
      assert.equal((await ending(page)).status, 0);
    }));

  test("a lost context, after which the program can start again", () =>
    withProbe("animation", async (page, faults) => {
      await prints(page, "timer 7");
      await page.workers()[0].evaluate(async () => {
        const { webGl } = await import(new URL("pictures.js", location.href));
        webGl().getExtension("WEBGL_lose_context").loseContext();
      });
      await says(page, "failed", /taken the program's WebGL context away/);
      assert.ok(faults.splice(0).every((fault) => fault.includes("CONTEXT_LOST")));
      await page.getByRole("button", { name: "Restart" }).click();
      await says(page, "running", /^$/);
      await prints(page, "timer 7");
    }));

  test("a browser without WebGL 2", async (t) => {
    const lesser = await launchWith(["--disable-gpu", "--disable-software-rasterizer", "--disable-webgl2"]);
    t.after(() => lesser.close());
    await withPage(lesser, `${server.url}?arg=input`, (page) => says(page, "failed", /has no WebGL 2/));
  });

  test("a page that is opened as a file", () =>
    withPage(browser, pathToFileURL(path.join(site, "index.html")).href, async (page, faults) => {
      assert.match(await page.locator("#stage").innerText(), /only from a web server/);
      assert.ok(faults.splice(0).every((fault) => /CORS|ERR_FAILED/.test(fault)));
    }));

  test("a folder with no program", () =>
    withProbe("input", async (page, faults) => {
      const { message } = await page.evaluate(async () => {
        const { start } = await import(new URL("fixedgl/fixedgl.js", location.href));
        return start("absent", document.body).ended;
      });
      assert.match(message, /could not be loaded.*absent/);
      assert.ok(faults.splice(0).every((fault) => fault.includes("404")));
    }));
});

// They mostly wait, so they do that together.
describe("a program that does not come back", { concurrency: true }, () => {
  for (const mode of ["events", "swaps", "silence"]) {
    test(`${mode}: the page says so, and stops it on request`, () =>
      withProbe(mode, async (page) => {
        await says(page, "busy", /loop of its own/);
        if (mode === "silence") await prints(page, "before the loop");
        else await page.waitForFunction(() => performance.getEntriesByName("fixedgl-first-frame").length);
        await page.getByRole("button", { name: "Stop it" }).click();
        await says(page, "failed", /was stopped/);
      }));
  }

  test("slow: the message goes once it is back", () =>
    withProbe("slow", async (page) => {
      await says(page, "busy", /has not come back/);
      await says(page, "running", /^$/);
    }));
});
