// The time from asking the worker for a hint to its answer, over whole games played by hints alone.
// scripts/bench hints FILE [COUNT], where FILE has a 9x9 puzzle at the start of each line.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions, serve } from "../tests/browser/site.js";

const [folder, file, count = Infinity] = process.argv.slice(2);
if (!file) throw new Error("usage: scripts/bench hints FILE [COUNT]");
const puzzles = readFileSync(file, "utf8").match(/^[0-9.]{81}/gm)?.slice(0, Number(count));
if (!puzzles) throw new Error(`${file} has no line that starts with a 9x9 puzzle`);

/** Runs in the page, on a fresh worker. Returns each hint's heading and milliseconds. */
async function play([script, puzzles]) {
  const worker = new Worker(script);
  const reply = () =>
    new Promise((resolve, reject) => {
      worker.onerror = reject;
      worker.onmessage = ({ data: [, reply] }) => reply.Logic !== "Working" && resolve(reply);
    });
  await reply();
  const hints = [];
  for (const line of puzzles) {
    const values = [...line].map((symbol) => Number(symbol) || 0);
    const puzzle = { boxes: [3, 3], diagonal: false, values: [...values] };
    const notes = values.map(() => []);
    while (values.includes(0)) {
      const started = performance.now();
      worker.postMessage([1, { Logic: { puzzle, symbols: "numbers", question: { Hint: [values, notes] } } }]);
      const { stages, deduction, candidates, reveal } = (await reply()).Logic.Hint;
      hints.push([stages.at(-1)[0], performance.now() - started]);
      const placed = reveal ? [reveal] : deduction.place;
      if (placed.length + deduction.remove.length === 0) throw new Error(`${line}: ${stages[0][1]}`);
      for (const [cell, value] of deduction.remove) notes[cell] = candidates[cell] = candidates[cell].filter((other) => other !== value);
      for (const [cell, value] of placed) values[cell] = value;
    }
  }
  return hints;
}

const site = await serve(folder);
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
const [worker] = await Promise.all([page.waitForEvent("worker"), page.goto(`${site.url}#tab=play`)]);
const hints = await page.evaluate(play, [worker.url(), puzzles]);
console.log(`Chromium ${browser.version()}, ${puzzles.length} puzzles`);
console.log("| Hints | Count | Median | 99th percentile | Longest |");
const groups = [["All", /./], ["Other than singles", /^(?!.*Single|Full)/], ["Forcing, or none found", /^Forcing|^No /]];
for (const [name, pattern] of groups) {
  const times = hints.filter(([heading]) => pattern.test(heading)).map(([, time]) => time).sort((a, b) => a - b);
  const at = (share) => `${times[Math.ceil(share * times.length) - 1]?.toFixed(1)} ms`;
  if (times.length) console.log(`| ${name} | ${times.length} | ${at(0.5)} | ${at(0.99)} | ${at(1)} |`);
}
await browser.close();
site.close();
