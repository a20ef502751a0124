import js from "@eslint/js";
import globals from "globals";

const ON_NODE = ["*.js", "examples/gallery/*.js"];

export default [
  { ignores: ["target/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "max-len": ["error", { code: 110 }],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { ignores: ON_NODE, languageOptions: { globals: globals.browser } },
  // Tests run on Node.js, and hand functions to the page.
  { files: [...ON_NODE, "tests/**"], languageOptions: { globals: globals.nodeBuiltin } },
];
