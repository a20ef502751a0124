// What the site is made from, and where it is written. These need no browser.
import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { readCatalogue } from "../../../examples/gallery/catalogue.js";
import { replaceFiles } from "../../../examples/gallery/folder.js";
import { html } from "../../../examples/gallery/html.js";
import { buildSite } from "../support/build.js";
import { EXAMPLES } from "../support/paths.js";

function temporaryFolder(t) {
  const folder = mkdtempSync(path.join(tmpdir(), "fixedgl-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The input that the code of an example tests for. `=` is + without Shift. */
function handledBy(source) {
  const letters = [...source.matchAll(/b'([^=])'/g)].map((found) => found[1].toLowerCase());
  const pause = source.includes("on_key(") ? ["<Space>"] : [];
  const mouse = { glutMouseFunc: "Click", glutAttachMenu: "RightClick" };
  const clicks = Object.keys(mouse).filter((name) => source.includes(name)).map((name) => mouse[name]);
  return [...new Set([...letters, ...pause, ...clicks])].sort();
}

export function testBuilder() {
  const examples = readCatalogue().flatMap((section) => section.examples);

  test("it has every example once", () => {
    assert.deepEqual(examples.map((example) => example.name).sort(), EXAMPLES.toSorted());
  });

  test("an example's buttons are the keys that its code handles", () => {
    const isArrow = (input) => /^<(Left|Right|Up|Down)>$/.test(input);
    for (const { name, keys, files: [{ text }] } of examples) {
      const inputs = keys.map((key) => key.input);
      assert.deepEqual(inputs.filter((input) => !isArrow(input)).sort(), handledBy(text), name);
      assert.equal(inputs.some(isArrow), text.includes("glutSpecialFunc"), name);
    }
  });

  test("text stays text", () => {
    const page = html`<p title="${'"x'}">${[html`<b>${"<i>&"}</b>`]}</p>`;
    assert.equal(page.text, '<p title="&#34;x"><b>&#60;i&#62;&#38;</b></p>');
  });

  test("a build replaces the files of the last, and leaves others", (t) => {
    const folder = temporaryFolder(t);
    const read = (name) => readFileSync(path.join(folder, name), "utf8");
    writeFileSync(path.join(folder, "CNAME"), "mine");
    replaceFiles(folder, new Map([["a/kept", "1"], ["dropped", "1"]]));
    replaceFiles(folder, new Map([["a/kept", "2"]]));
    assert.deepEqual([read("CNAME"), read("a/kept")], ["mine", "2"]);
    assert.ok(!existsSync(path.join(folder, "dropped")));
  });

  test("a build stops at a file that it did not write", (t) => {
    const folder = temporaryFolder(t);
    writeFileSync(path.join(folder, "index.html"), "mine");
    assert.throws(() => buildSite(["--out", folder], "pipe"), /index\.html is not from an earlier build/);
    assert.equal(readFileSync(path.join(folder, "index.html"), "utf8"), "mine");
  });
}
