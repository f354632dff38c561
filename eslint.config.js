import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "pkg/", "target/"] },
  js.configs.recommended,
  // Tests and benchmarks run in Node and send functions into the page.
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["www/worker-start.js"], languageOptions: { globals: { ...globals.worker, wasm_bindgen: "readonly" } } },
];
