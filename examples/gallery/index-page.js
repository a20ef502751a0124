// The front page: a picture of each example, and no script.
import { html } from "./html.js";
import { layout } from "./layout.js";

/** @import { Example, Section } from "./catalogue.js" */

/** @param {Section} section */
const anchorOf = (section) => section.title.toLowerCase().replaceAll(/\W+/g, "-");

/** @param {Example} example */
function card({ name, title, summary, picture }) {
  return html`
    <li class="card">
      <h3><a href="${name}.html">${title}</a></h3>
      <p>${summary}</p>
      <img src="pictures/${name}.png" alt="${picture.description}" loading="lazy"
        width="${picture.width}" height="${picture.height}" style="background: ${picture.backdrop}">
    </li>`;
}

/** @param {Section} section */
function shelf(section) {
  const fullRowsOf = [4, 3, 2].find((columns) => section.examples.length % columns === 0) ?? 4;
  return html`
  <section class="shelf" id="${anchorOf(section)}">
    <h2>${section.title}</h2>
    <ul style="--columns: ${fullRowsOf}">${section.examples.map(card)}</ul>
  </section>`;
}

/** @param {Section[]} sections */
export function indexPage(sections) {
  const count = sections.flatMap((section) => section.examples).length;
  const description = `${count} programs in the OpenGL of the 1990s, written in Rust and drawn with WebGL 2.`;
  const links = sections.map((section) => html`<a href="#${anchorOf(section)}">${section.title}</a>`);
  return layout({
    title: "fixedgl gallery",
    description,
    head: html`<link rel="stylesheet" href="assets/index.css">`,
    navigation: html`<nav class="topics" aria-label="Topics">${links}</nav>`,
    main: html`
  <div class="hero">
    <h1><code>glBegin</code>, alive in your browser</h1>
    <p>${description} Open one and press its keys, to see what they do to the picture, to OpenGL's state,
      and to the shaders that stand in for the fixed function.</p>
  </div>
  ${sections.map(shelf)}`,
  });
}
