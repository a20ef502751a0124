// What every page has around its content.
import { html } from "./html.js";

/** @import { Markup } from "./html.js" */

/**
 * @param {{ title: string, description: string, head?: Markup, navigation: Markup, main: Markup }} page
 */
export function layout({ title, description, head, navigation, main }) {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="description" content="${description}">
<title>${title}</title>
<link rel="icon" href="assets/icon.svg">
<link rel="stylesheet" href="assets/site.css">
${head}
</head>
<body>
<a class="skip" href="#content">Skip to the content</a>
<header class="masthead">
  <a class="brand" href="index.html">
    <img src="assets/icon.svg" alt="" width="26" height="26"> fixedgl <span>gallery</span>
  </a>
  ${navigation}
</header>
<main id="content">${main}</main>
<footer>
  fixedgl and these examples are under the MIT or Apache 2.0 licence.
  <a href="assets/highlight/LICENSE.txt">highlight.js</a> colours the code.
</footer>
</body>
</html>
`.text;
}
