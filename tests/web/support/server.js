// Serves a folder to the browser under test.
import { serve as serveAt } from "../../../examples/gallery/server.js";

/** Gives `{ url, close }`. Nothing is served from the root, so an absolute URL in a page fails. */
export const serve = (folder, headers = {}) => serveAt(folder, { prefix: "/some/where/", headers });
