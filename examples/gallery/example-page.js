// The page of one example. The scripts in page/ bring it to life.
import hljs from "highlight.js/lib/core";
import rust from "highlight.js/lib/languages/rust";
import { html, Markup } from "./html.js";
import { layout } from "./layout.js";

/** @import { Example, SourceFile } from "./catalogue.js" */
/** @import { Key } from "./keys.js" */

hljs.registerLanguage("rust", rust);

const IMPORTS = {
  fixedgl: "./programs/fixedgl/fixedgl.js",
  "highlight.js/lib/core": "./assets/highlight/core.js",
  "highlight.js/lib/languages/glsl": "./assets/highlight/glsl.js",
};

/** @param {Key} key */
function keyButton({ cap, name, input, isClick, action }) {
  const behaviour = isClick
    ? html`data-click="${input}" aria-describedby="pointer-help"`
    : html`data-press="${input}"`;
  const spoken = cap !== name && html` role="img" aria-label="${name}"`;
  return html`<button type="button" class="key" ${behaviour}><kbd${spoken}>${cap}</kbd> ${action}</button>`;
}

/** @param {Example} example */
function player({ name, picture, keys, moves }) {
  return html`
    <section class="player" aria-label="The program">
      <div class="window">
        <div class="bar">
          <span class="status" id="status" role="status">Loading</span>
          ${moves && html`<button type="button" id="pause">Pause</button>`}
          <button type="button" id="restart">Restart</button>
        </div>
        <div class="stage" id="stage" data-program="programs/${name}/"
          style="background: ${picture.backdrop}">
          <img class="poster" src="pictures/${name}.png" alt="${picture.description}"
            width="${picture.width}" height="${picture.height}">
          <span class="pointer" id="pointer"></span>
        </div>
      </div>
      <div class="keys" role="group" aria-label="Its keys">${keys.map(keyButton)}</div>
      ${keys.some((key) => !key.isClick) && html`<p class="note typing">Or click the picture, and type.</p>`}
      ${keys.some((key) => key.isClick) && html`<p class="note" id="pointer-help">With no mouse, move to that
        button. The arrow keys then move a pointer over the picture, and Enter clicks.</p>`}
      <noscript><p class="note">The program needs JavaScript to run.</p></noscript>
      <pre class="output" id="output" role="log" aria-label="What it printed" tabindex="0" hidden></pre>
    </section>`;
}

/** @param {SourceFile} file */
function listing({ name, text }) {
  const numbers = text.trimEnd().split("\n").map((_, index) => index + 1).join("\n");
  const code = new Markup(hljs.highlight(text, { language: "rust" }).value);
  return html`
        <h2>examples/${name}</h2>
        <div class="listing"><pre aria-hidden="true">${numbers}</pre><pre><code>${code}</code></pre></div>`;
}

/** @param {Example} example */
function inspector({ files }) {
  /** @type {[string, string, Markup | Markup[]][]} */
  const panels = [
    ["source", "Source", files.map(listing)],
    ["state", "State", html`
        <table>
          <caption id="state-caption">The program has not drawn yet.</caption>
          <thead><tr>
            <th scope="col">Variable</th><th scope="col">Now</th><th scope="col">Default</th>
          </tr></thead>
          <tbody id="variables"></tbody>
        </table>`],
    ["glsl", "GLSL", html`
        <h2>Vertex shader</h2><pre><code id="vertex"></code></pre>
        <h2>Fragment shader</h2><pre><code id="fragment"></code></pre>`],
  ];
  const tabs = panels.map(([id, label], index) => html`
          <button type="button" role="tab" id="${id}-tab" aria-controls="${id}"
            aria-selected="${String(index === 0)}" tabindex="${index === 0 ? 0 : -1}">${label}</button>`);
  return html`
    <section class="inspector" aria-label="How it is drawn">
      <div class="bar">
        <div role="tablist" id="tabs" aria-label="Views">${tabs}</div>
        <select id="draws" aria-label="Which of the frame's shaders" hidden></select>
      </div>
      ${panels.map(([id, , content], index) => html`
      <div role="tabpanel" id="${id}" aria-labelledby="${id}-tab" tabindex="0" ${index > 0 && html`hidden`}>
        ${content}
      </div>`)}
    </section>`;
}

/**
 * @param {Example} example
 * @param {{ previous: Example, next: Example }} neighbours
 */
export function examplePage(example, { previous, next }) {
  return layout({
    title: `${example.title} · fixedgl gallery`,
    description: example.summary,
    head: html`<link rel="stylesheet" href="assets/example.css">
<link rel="stylesheet" href="assets/inspector.css">
<script type="importmap">${new Markup(JSON.stringify({ imports: IMPORTS }))}</script>
<script type="module" src="assets/example.js"></script>`,
    navigation: html`<nav class="neighbours" aria-label="Other examples">
    <a rel="prev" href="${previous.name}.html" aria-label="Previous: ${previous.title}"
      >← <span>${previous.title}</span></a>
    <a rel="next" href="${next.name}.html" aria-label="Next: ${next.title}"><span>${next.title}</span> →</a>
  </nav>`,
    main: html`
  <div class="heading"><h1>${example.title}</h1><p>${example.summary}</p></div>
  <div class="bench">${player(example)}${inspector(example)}
  </div>`,
  });
}
