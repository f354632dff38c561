// The page's memory as one run passes 100 million steps, and the time to go back from there.
import { chromium } from "@playwright/test";
import { launchOptions, serve } from "../tests/browser/site.js";

const NO_SOLUTION = "82.........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

/** Runs in the page: the megabytes of its WebAssembly memory. */
async function wasmMegabytes() {
  const app = await import(document.querySelector("link[rel=modulepreload]").href);
  return (await app.default()).memory.buffer.byteLength / 1e6;
}

/** Runs in the page: the milliseconds from a press of Back to the step before being on show. */
async function stepBack() {
  const status = document.querySelector("[aria-label='Run status']");
  const [goal, started] = [`${status.dataset.steps - 1}`, performance.now()];
  document.querySelectorAll(".run-buttons button")[1].click();
  do await new Promise((resolve) => setTimeout(resolve));
  while (status.dataset.steps !== goal);
  return performance.now() - started;
}

const site = await serve(process.argv[2]);
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
const devtools = await page.context().newCDPSession(page);
await page.goto(`${site.url}#p=${NO_SOLUTION}&a=annealing&speed=max`);
console.log(`Chromium ${browser.version()}, annealing`);
console.log("| Steps | WebAssembly memory | JavaScript heap | Elements | Back | Back again |");
for (const steps of [1e6, 1e7, 5e7, 1e8]) {
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.waitForFunction((steps) => document.querySelector("[data-steps]").dataset.steps >= steps, steps, { timeout: 0 });
  await page.evaluate(() => document.querySelector(".run-buttons button").click());
  const backs = [await page.evaluate(stepBack), await page.evaluate(stepBack)].map((time) => `${time.toFixed(0)} ms`);
  await devtools.send("HeapProfiler.collectGarbage");
  const memory = [await page.evaluate(wasmMegabytes), (await devtools.send("Runtime.getHeapUsage")).usedSize / 1e6];
  const cells = [await page.locator("[data-counter=steps]").textContent(), ...memory.map((size) => `${size.toFixed(1)} MB`), await page.locator("*").count(), ...backs];
  console.log(`| ${cells.join(" | ")} |`);
}
await browser.close();
site.close();
