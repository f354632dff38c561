// Experiments on the page: scripts/bench experiment [workers | trials | studies]
import { chromium } from "@playwright/test";
import { Section } from "../tests/browser/compare.js";
import { launchOptions, serve } from "../tests/browser/site.js";

const REPEATS = 3;
const site = await serve(process.argv[2]);
const browser = await chromium.launch(launchOptions);
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** A section on a page with empty storage. */
async function fresh(name) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (...args) => {
      const made = await instantiate(...args);
      window.memory = made.instance.exports.memory;
      return made;
    };
  });
  await page.goto(site.url);
  return new Section(page, name).show();
}

/** Runs in the page: presses a button, and watches frames and long tasks until the work has ended. */
async function watch(button) {
  const [label, longTasks, frames] = [button.textContent, [], []];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: "longtask" });
  frames.push(await new Promise(requestAnimationFrame));
  button.click();
  do frames.push(await new Promise(requestAnimationFrame));
  while (button.textContent !== label);
  await new Promise((resolve) => setTimeout(resolve, 200));
  const gaps = frames.slice(1).map((time, frame) => time - frames[frame]).sort((a, b) => a - b);
  const frame = (share) => `${gaps[Math.floor(share * gaps.length)].toFixed(1)} ms`;
  const long = longTasks.length ? `${longTasks.length}, up to ${Math.max(...longTasks.map((task) => task.duration))} ms` : "0";
  return { seconds: (frames.at(-1) - frames[0]) / 1000, smoothness: [frame(0.5), frame(0.99), long] };
}

/** Runs in the page: the same with a clock alone, as asking for every frame takes from the workers. */
async function time(button) {
  const [label, began] = [button.textContent, performance.now()];
  button.click();
  do await new Promise((resolve) => setTimeout(resolve, 50));
  while (button.textContent !== label);
  return { seconds: (performance.now() - began) / 1000 };
}

/** The first visit's experiment with these values in its form. */
async function experiment(values, measure) {
  const section = await fresh("Experiment");
  await section.unfold("Budget");
  await section.fill(values);
  const watched = await section.button("Run experiment").evaluate(measure);
  if ((await section.done()) !== 3 * values.Runs) throw new Error("not every trial was run");
  return { section, ...watched };
}

async function workers() {
  row("Workers", `Median of ${REPEATS}`, "Each time", "Speed-up");
  const times = [[], []];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    for (const [place, each] of times.entries()) {
      const { section, seconds } = await experiment({ Runs: 1500, Workers: place + 1 }, time);
      each.push(seconds);
      await section.page.close();
    }
  }
  for (const [place, each] of times.entries()) {
    row(place + 1, `${median(each).toFixed(1)} s`, each.map((seconds) => seconds.toFixed(1)).join(", "), (median(times[0]) / median(each)).toFixed(2));
  }
}

async function trials() {
  row("Trials", "Time", "Median frame", "99th percentile", "Tasks over 50 ms", "Wasm memory", "JavaScript heap", "Stored", "Reload", "Export", "Its tasks over 50 ms");
  for (const runs of [334, 8334, 16_667, 33_334]) {
    const { section, seconds, smoothness } = await experiment({ Runs: runs, "Step budget": 2000, Workers: 2 }, watch);
    const { page } = section;
    const session = await page.context().newCDPSession(page);
    await session.send("HeapProfiler.collectGarbage");
    const heap = (await session.send("Runtime.getHeapUsage")).usedSize;
    const [wasm, stored] = await page.evaluate(async () => [window.memory.buffer.byteLength, (await navigator.storage.estimate()).usage]);
    const began = performance.now();
    await page.reload();
    await section.show();
    const reload = `${((performance.now() - began) / 1000).toFixed(1)} s`;
    if ((await section.done()) !== 3 * runs) throw new Error("the reload lost trials");
    const saved = await section.button("Export CSV").evaluate(watch);
    const memory = [wasm, heap, stored].map(megabytes);
    row((3 * runs).toLocaleString("en"), `${seconds.toFixed(1)} s`, ...smoothness, ...memory, reload, `${saved.seconds.toFixed(1)} s`, saved.smoothness[2]);
    await page.close();
  }
}

async function studies() {
  row("Study", "Quick size", "Median frame", "99th percentile", "Tasks over 50 ms");
  const section = await fresh("Studies");
  for (const title of await section.list("Study").getByRole("option").allTextContents()) {
    await section.choose("Study", title);
    await section.until("Ready");
    const { seconds, smoothness } = await section.button("Run study").evaluate(watch);
    await section.until("Done");
    row(title, `${seconds.toFixed(1)} s`, ...smoothness);
  }
}

const parts = { workers, trials, studies };
const chosen = process.argv.length > 3 ? process.argv.slice(3) : Object.keys(parts);
console.log(`Chromium ${browser.version()}`);
try {
  for (const name of chosen) {
    if (!Object.hasOwn(parts, name)) throw new Error(`there is no part "${name}"; choose from ${Object.keys(parts).join(", ")}`);
    await parts[name]();
  }
} finally {
  await browser.close();
  site.close();
}
