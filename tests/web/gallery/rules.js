// How near the browser's picture must be to the desktop's. docs/testing.md gives the reasons.
import { USUAL_RULE } from "../support/picture.js";

/** At an edge, SwiftShader may put one of a pixel's four samples on the other side. */
const ON_SWIFTSHADER = { ...USUAL_RULE, ofContrast: 1 / 4 };
/** Hidden faces win samples along the gears' outlines, and the pendulums hang from many thin lines. */
const MOSTLY_EDGES = ["gears", "motion_blur"];

export function ruleFor(rasteriser, example) {
  if (rasteriser === "llvmpipe") return USUAL_RULE;
  return MOSTLY_EDGES.includes(example) ? { ...ON_SWIFTSHADER, share: 0.01 } : ON_SWIFTSHADER;
}

/** The variables with which the desktop splits quads as fixedgl does on that rasteriser. */
export const LIKE = { llvmpipe: {}, SwiftShader: { FIXEDGL_WORKAROUNDS: "-llvmpipe-quad-diagonals" } };
