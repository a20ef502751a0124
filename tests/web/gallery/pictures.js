// Every example draws its desktop picture.
import assert from "node:assert/strict";
import { test } from "node:test";
import { desktopPicture } from "../support/desktop.js";
import { EXAMPLES } from "../support/paths.js";
import { assertSamePicture, compare, shown } from "../support/picture.js";
import { canvasOf, finished } from "../support/program.js";
import { LIKE, ruleFor } from "./rules.js";

/** Not the first, so that timers have run and display lists are drawn from their VBOs. */
const FRAME = "3";
/** What to press first, where the example would not show its point otherwise. */
const KEYS = { torus: "l", picking: "<Click 360 350>", menus_and_text: "<RightClick 240 8><Move 260 45>" };
/** Small changes, such as a fault might make, and the keys that make them. The rule must reject each. */
const SLIPS = {
  fog: { keys: "+", slip: "fog a fifth thicker" },
  lighting_maps: { keys: "s", slip: "no specular map" },
  picking: { keys: "", slip: "one solid of another material" },
  planar_shadow: { keys: "<Up>", slip: "the light a little higher" },
  textured_cube: { keys: "f", slip: "another texture filter" },
  waves: { keys: "p", slip: "lighting per pixel" },
};
/** These draw lines, textures and the accumulation buffer, for which WebGL has extensions. */
const ALSO_WITHOUT_EXTENSIONS = ["bezier_surface", "motion_blur", "textured_cube"];

const variables = (keys = "") => ({ FIXEDGL_FRAME: FRAME, FIXEDGL_KEYS: keys });

function movedByAPixel({ width, height, data }) {
  return { width, height, data: Buffer.concat([data.subarray(4), data.subarray(0, 4)]) };
}

export function testPictures(open, rasteriser) {
  const reference = (name, keys) => desktopPicture(name, { ...variables(keys), ...LIKE[rasteriser] });
  const draw = (name, more = {}) =>
    open(`programs/${name}/?${new URLSearchParams({ ...variables(KEYS[name]), ...more })}`, async (page) => {
      assert.doesNotMatch(await finished(page), /fixedgl:/);
      return shown(canvasOf(page));
    });

  for (const name of EXAMPLES) {
    test(name, async (t) => {
      const rule = ruleFor(rasteriser, name);
      function assertRejected(slip, first, second) {
        const { same, summary } = compare(first, second, rule);
        assert.ok(!same, `the rule passes a picture with ${slip}: ${summary}`);
        t.diagnostic(`  with ${slip}: ${summary}`);
      }

      const [expected, actual] = await Promise.all([reference(name, KEYS[name]), draw(name)]);
      t.diagnostic(assertSamePicture(`${name} on ${rasteriser}`, expected, actual, rule));
      assertRejected("everything moved by a pixel", expected, movedByAPixel(actual));
      if (name in SLIPS) assertRejected(SLIPS[name].slip, await reference(name, SLIPS[name].keys), actual);

      if (ALSO_WITHOUT_EXTENSIONS.includes(name)) {
        const plain = await draw(name, { FIXEDGL_WORKAROUNDS: "gles-minimal" });
        assertSamePicture(`${name} on ${rasteriser} without extensions`, expected, plain, rule);
      }
    });
  }
}
