// The browser's own key, mouse and resize events do what the same input does on the desktop.
import assert from "node:assert/strict";
import { test } from "node:test";
import { desktopPicture } from "../support/desktop.js";
import { assertShows, compare } from "../support/picture.js";
import { canvasOf, finished } from "../support/program.js";
import { LIKE, ruleFor } from "./rules.js";

export function testInput(open, rasteriser) {
  /**
   * Opens an example, and calls `use(page, expect)`. `expect(keys, args)` waits for the picture that the
   * desktop draws with them, which must be another than the last.
   */
  function play(name, use) {
    return open(`programs/${name}/`, async (page) => {
      const rule = ruleFor(rasteriser, name);
      let last;
      async function expect(keys, args) {
        const expected = await desktopPicture(name, { FIXEDGL_KEYS: keys, ...LIKE[rasteriser] }, args);
        assert.ok(!last || !compare(last, expected, rule).same, `${keys} shows nothing new`);
        await assertShows(`${name} ${keys} on ${rasteriser}`, canvasOf(page), expected, rule);
        last = expected;
      }
      await expect("");
      await use(page, expect);
    });
  }

  test("a key lights the torus, and Escape ends it", () =>
    play("torus", async (page, expect) => {
      await page.keyboard.press("l");
      await expect("l");
      await page.keyboard.press("Shift+L");
      await expect("lL");
      await page.keyboard.press("Escape");
      await finished(page);
    }));

  test("the arrows move a light", () =>
    play("planar_shadow", async (page, expect) => {
      for (const key of ["ArrowLeft", "ArrowLeft", "ArrowUp"]) await page.keyboard.press(key);
      await expect("<Left><Left><Up>");
    }));

  test("the mouse chooses from a submenu", () =>
    play("menus_and_text", async (page, expect) => {
      const { x, y } = await canvasOf(page).boundingBox();
      await page.mouse.click(x + 240, y + 8, { button: "right" });
      await page.mouse.move(x + 260, y + 45);
      await expect("<RightClick 240 8><Move 260 45>");
      await page.mouse.click(x + 360, y + 68);
      await expect("<Menu Colour/Jade>");
    }));

  test("dragging the corner reshapes the window", () =>
    play("torus", async (page, expect) => {
      const grip = await page.locator(".fixedgl-grip").boundingBox();
      const [x, y] = [grip.x + grip.width / 2, grip.y + grip.height / 2].map(Math.round);
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + 180, y - 60, { steps: 3 });
      await page.mouse.up();
      await expect("", ["-geometry", "480x240"]);
    }));
}
