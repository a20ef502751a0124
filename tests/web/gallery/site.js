// The gallery's own pages, as a visitor uses them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import axe from "axe-core";
import { desktopPicture } from "../support/desktop.js";
import { EXAMPLES, ROOT } from "../support/paths.js";
import { assertShows, compare, shown } from "../support/picture.js";
import { canvasOf } from "../support/program.js";

const PHONE = { viewport: { width: 320, height: 700 }, isMobile: true, hasTouch: true };
const STILL = { reducedMotion: "reduce" };

const status = (page, text) => page.locator("#status", { hasText: text }).waitFor();
const button = (page, name) => page.getByRole("button", { name });
const tab = (page, name) => page.getByRole("tab", { name });
const variable = (page, name) => page.getByRole("rowheader").filter({ hasText: new RegExp(`^${name}$`) });

/** Presses Tab until `locator` has the focus, which must show at each stop. */
async function tabTo(page, locator, key = "Tab") {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press(key);
    const unmarked = await page.evaluate(() => {
      const focused = document.activeElement;
      const { outlineStyle } = getComputedStyle(focused.closest(".card") ?? focused);
      return outlineStyle === "none" ? focused.outerHTML.slice(0, 100) : null;
    });
    assert.equal(unmarked, null, "the focus does not show");
    if (await locator.evaluate((element) => element === document.activeElement)) return;
  }
  assert.fail(`${key} does not reach ${locator}`);
}

async function assertFitsItsWidth(page) {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.equal(width, page.viewportSize().width, page.url());
}

async function assertAccessible(page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
    assert.deepEqual(violations.map(({ id, nodes }) => `${colorScheme}: ${id}: ${nodes[0].html}`), []);
  }
}

export function testSite(open) {
  test("the index shows every example, and loads no program", () =>
    open("", async (page) => {
      const links = await page.locator(".card a").evaluateAll((all) => all.map((link) => link.href));
      assert.deepEqual(links.sort(), EXAMPLES.map((name) => `${page.url()}${name}.html`).sort());
      for (const picture of await page.locator(".card img").all()) {
        await picture.scrollIntoViewIfNeeded();
        await picture.evaluate((image) => image.decode());
      }
      const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map((it) => it.name));
      assert.deepEqual(loaded.filter((url) => /\.(js|wasm)$/.test(url)), []);
      await assertAccessible(page);
    }, STILL));

  test("a button changes the picture, the state and the GLSL", () =>
    open("torus.html", async (page) => {
      await tab(page, "State").click();
      await variable(page, "GL_LIGHT0").waitFor();
      assert.equal(await variable(page, "GL_LIGHTING").count(), 0);
      await button(page, "L lighting").click();
      await variable(page, "GL_LIGHTING").waitFor();
      await assertShows("site torus", canvasOf(page), await desktopPicture("torus", { FIXEDGL_KEYS: "l" }));
      await assertAccessible(page);

      await tab(page, "GLSL").click();
      const [vertex, lit] = [page.locator("#vertex"), /struct Light /];
      assert.match(await vertex.locator("ins").allTextContents().then(String), lit);
      await assertAccessible(page);
      await button(page, "L lighting").click();
      await vertex.filter({ hasNotText: lit }).waitFor();
    }));

  test("each of a frame's shaders can be chosen", () =>
    open("gouraud_vs_phong.html", async (page) => {
      await tab(page, "GLSL").click();
      const [choice, fragments] = [page.getByRole("combobox"), new Set()];
      for (const index of [0, 1]) {
        await choice.selectOption({ index });
        fragments.add(await page.locator("#fragment").textContent());
      }
      assert.equal(fragments.size, 2);
    }, STILL));

  test("the source is the example's file", () =>
    open("picking.html", async (page) => {
      const files = ["picking.rs", "lib.rs"].map((name) => path.join(ROOT, "examples", name));
      const listed = await page.locator("#source code").allTextContents();
      assert.deepEqual(listed, files.map((file) => readFileSync(file, "utf8")));
      await assertAccessible(page);
    }, STILL));

  test("the keyboard alone opens an example, plays it, inspects it and starts it again", () =>
    open("", async (page) => {
      await tabTo(page, page.getByRole("link", { name: "Torus" }));
      await page.keyboard.press("Enter");
      await status(page, "Live");
      await tabTo(page, canvasOf(page));
      await page.keyboard.press("l");
      await tabTo(page, tab(page, "Source"));
      await page.keyboard.press("ArrowRight");
      await variable(page, "GL_LIGHTING").waitFor();
      await tabTo(page, page.getByRole("tabpanel"));
      await tabTo(page, button(page, "L lighting"), "Shift+Tab");
      await page.keyboard.press("Space");
      await variable(page, "GL_LIGHTING").waitFor({ state: "detached" });

      await tabTo(page, canvasOf(page), "Shift+Tab");
      await page.keyboard.press("l");
      await variable(page, "GL_LIGHTING").waitFor();
      await page.keyboard.press("Escape");
      await status(page, "Ended");
      await tabTo(page, button(page, "Restart"), "Shift+Tab");
      await page.keyboard.press("Enter");
      await status(page, "Live");
      await variable(page, "GL_LIGHTING").waitFor({ state: "detached" });
      await assertShows("site torus again", canvasOf(page), await desktopPicture("torus"));
    }, STILL));

  test("the keyboard alone chooses from a menu", () =>
    open("menus_and_text.html", async (page) => {
      await status(page, "Paused");
      await tabTo(page, button(page, "Right click menu"));
      const arrows = (direction, count) => Array(count).fill(`Arrow${direction}`);
      const keys = ["Enter", ...arrows("Right", 2), ...arrows("Down", 4), ...arrows("Right", 10)];
      for (const key of [...keys, ...arrows("Down", 2), "Enter", "Tab"]) await page.keyboard.press(key);
      const expected = await desktopPicture("menus_and_text", { FIXEDGL_KEYS: "<Menu Colour/Jade>" });
      await assertShows("site menu", canvasOf(page), expected);
    }, STILL));

  test("with reduced motion an animation waits for Play", () =>
    open("gears.html", async (page) => {
      await status(page, "Paused");
      const first = await shown(canvasOf(page));
      await page.waitForTimeout(500);
      assert.ok(compare(first, await shown(canvasOf(page))).same, "it moved");
      await button(page, "Play").click();
      await status(page, "Live");
      for (let tries = 0; compare(first, await shown(canvasOf(page))).same; tries++) {
        assert.ok(tries < 100, "it does not move");
      }
    }, STILL));

  test("on a narrow phone nothing overflows, and a tap presses a key", () =>
    open("", async (page) => {
      await assertFitsItsWidth(page);
      await page.getByRole("link", { name: "Materials" }).tap();
      await status(page, "Paused");
      await assertFitsItsWidth(page);
      const stage = await page.locator("#stage").boundingBox();
      assert.ok((await canvasOf(page).boundingBox()).width <= stage.width, "the picture is cut off");
      await tab(page, "State").tap();
      await page.getByRole("rowheader").first().waitFor();
      await assertFitsItsWidth(page);
      await tab(page, "GLSL").tap();
      await button(page, "P per pixel or per vertex").tap();
      await page.locator("ins").first().waitFor();
      await assertFitsItsWidth(page);
    }, { ...PHONE, ...STILL }));
}
