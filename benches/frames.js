// Frame times and steps a second on the page at full speed, beside the same wasm in a bare loop.
import { chromium } from "@playwright/test";
import { launchOptions, serve } from "../tests/browser/site.js";

const SECONDS = 3;
// A shared machine's speed drifts, so the page and the bare loop take turns.
const ROUNDS = 3;
// No run on this ends by itself: it has no solution, and plain backtracking needs ages to see so.
const ENDLESS = ".....5.8....6.1.43..........1.5........1.6...3.......553.....61........4.........";
const empty = (side) => Array(side * side).fill(0).join(",");
const RACERS = ["backtracking", "hill-climbing,restarts:unlimited", "annealing", "beam", "min-conflicts", "genetic,generations:unlimited"];
const CASES = [
  ["backtracking", `p=${ENDLESS}&a=backtracking`],
  ["hill-climbing", `p=${ENDLESS}&a=hill-climbing&restarts=unlimited`],
  ["annealing", `p=${ENDLESS}&a=annealing`],
  ["beam", `p=${ENDLESS}&a=beam`],
  ["min-conflicts", `p=${ENDLESS}&a=min-conflicts`],
  ["genetic", `p=${ENDLESS}&a=genetic&generations=unlimited`],
  ["genetic, 100,000 boards", `p=${ENDLESS}&a=genetic&generations=unlimited&population=100000`],
  ["genetic, 1,000,000 boards", `p=${ENDLESS}&a=genetic&generations=unlimited&population=1000000`],
  ["hill-climbing, 25x25", `p=${empty(25)}&a=hill-climbing&restarts=unlimited`],
  ["annealing, 64x64", `p=${empty(64)}&a=annealing`],
  ["annealing, looking inside", `p=${ENDLESS}&a=annealing`],
  ["forward checking, looking inside", `p=${ENDLESS}&a=forward-checking`],
  ["six racers", `tab=compare&p=${ENDLESS}&equal=time&limit=60&${RACERS.map((racer) => `racer=${racer}`).join("&")}`],
];

/** Runs in the page: presses Run and later Pause, and watches frames and long tasks throughout. */
async function watch(seconds) {
  const button = document.querySelector(".run-buttons button");
  const status = document.querySelector("[aria-label='Run status']");
  // A race's table has the time that each racer has had.
  const times = () => [...document.querySelectorAll(".standings td:nth-child(5)")].map((cell) => cell.textContent);
  const searched = () => times().reduce((sum, time) => sum + (parseFloat(time) || 0) * (time.endsWith("ms") ? 1 : 1000), 0);
  const [longTasks, stepsBefore, searchedBefore] = [[], status.dataset.steps, searched()];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: "longtask" });
  const frames = [await new Promise(requestAnimationFrame)];
  setTimeout(() => button.click());
  while (frames.at(-1) - frames[0] < seconds * 1000) frames.push(await new Promise(requestAnimationFrame));
  if (!status.textContent.startsWith("Running")) throw new Error(`the run is ${status.textContent}`);
  const seen = performance.now() - frames[0];
  button.click();
  await new Promise((resolve) => setTimeout(resolve, 500));
  const gaps = frames.slice(1).map((time, frame) => time - frames[frame]);
  const rate = ((status.dataset.steps - stepsBefore) * 1000) / seen;
  return { rate, searching: (searched() - searchedBefore) / seen, gaps, longTasks: longTasks.map((task) => task.duration) };
}

async function bareLoop([link, milliseconds]) {
  const app = await import(document.querySelector("link[rel=modulepreload]").href);
  return app.bareLoop(link, milliseconds);
}

const site = await serve(process.argv[2]);
const browser = await chromium.launch(launchOptions);
const whole = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });
console.log(`Chromium ${browser.version()}, the median of ${ROUNDS} rounds of ${SECONDS} s`);
console.log("| Run | Steps a second | Bare loop | Share | Median frame | 99th percentile | Tasks over 50 ms |");
for (const [name, link] of CASES.filter(([name]) => name.includes(process.argv[3] ?? ""))) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(`${site.url}#${link}&speed=max`);
  await page.getByRole("figure").waitFor();
  if (name.endsWith("inside")) await page.getByText("Inside the algorithm").click();
  await page.waitForTimeout(1500);
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const round = await page.evaluate(watch, SECONDS);
    const bare = round.searching ? 0 : await page.evaluate(bareLoop, [link, SECONDS * 1000]);
    rounds.push({ ...round, bare, share: round.searching || round.rate / bare });
  }
  const { rate, bare, searching, share } = rounds.toSorted((a, b) => a.share - b.share)[ROUNDS >> 1];
  const [gaps, longTasks] = ["gaps", "longTasks"].map((key) => rounds.flatMap((round) => round[key]).sort((a, b) => a - b));
  const speeds = searching ? "– | –" : `${whole(rate)} | ${whole(bare)}`;
  const frame = (rank) => `${gaps[Math.floor(rank * gaps.length)].toFixed(1)} ms`;
  const long = longTasks.length ? `${longTasks.length}, up to ${Math.max(...longTasks)} ms` : "0";
  console.log(`| ${name} | ${speeds} | ${Math.round(100 * share)}% | ${frame(0.5)} | ${frame(0.99)} | ${long} |`);
  await page.close();
}
await browser.close();
site.close();
