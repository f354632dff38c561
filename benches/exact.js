// Runs the 9x9 benchmark's module in Chromium: node benches/exact.js MODULE_FOLDER FILE...
import { readFileSync } from "node:fs";
import { parse } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions, serve } from "../tests/browser/site.js";

const [folder, ...files] = process.argv.slice(2);
const site = await serve(folder);
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
// Any address of the site gives the page an origin to import from.
await page.goto(`${site.url}exact_wasm.js`);
console.log(`Chromium ${browser.version()}`);
for (const file of files) {
  const row = await page.evaluate(async (text) => {
    const module = await import(location.href);
    await module.default();
    return module.measure(text);
  }, readFileSync(file, "utf8"));
  console.log(`| ${parse(file).name} |${row}`);
}
await browser.close();
site.close();
