// The page that `fixedgl web` makes for a program.
import assert from "node:assert/strict";

/** The canvas of the program's first window. */
export const canvasOf = (page) => page.locator(".fixedgl-window > canvas").first();

/** Waits for the program's end, which must be with status 0. Gives what it printed. */
export async function finished(page) {
  await page.waitForSelector(".fixedgl:is([data-state=exited], [data-state=failed])");
  const { status, message } = await page.evaluate(() => window.program.ended);
  const output = await page.locator("#output").textContent();
  assert.equal(status, 0, `${message}\n${output}`);
  return output;
}
