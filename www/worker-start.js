// Starts a Web Worker, and lets the page know at once if that fails.

importScripts("worker.js");
wasm_bindgen({ module_or_path: "worker_bg.wasm" }).catch(reportError);
