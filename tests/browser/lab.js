// The page as a user meets it, by its accessible names. Any console error fails the test.
import { execFileSync } from "node:child_process";
import { test as base, expect } from "@playwright/test";
import { serve } from "./site.js";

export { expect };

export const EASY = "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";
export const HARD = "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";
/** It has no solution, which local search cannot know, so a run on it never ends. */
export const ENDLESS = HARD.replace("8.", "82");

export const digits = (line) => [...line].map((symbol) => parseInt(symbol, 36) || 0);

/** The lines of JSON that the command line prints. The Rust tests have built it. */
export function commandLine(...args) {
  const run = () => execFileSync("target/debug/sudoku-lab", [...args, "--json"], { encoding: "utf8" });
  let text;
  try {
    text = run();
  } catch (error) {
    if (error.status !== 1) throw error;
    text = error.stdout;
  }
  return text.trim().split("\n").map((line) => JSON.parse(line));
}

/** Checks a grid against the rules, with none of the product's code. */
export function expectSolution(grid, givens, height = 3, width = 3) {
  const side = height * width;
  const units = new Map();
  grid.forEach((value, cell) => {
    const [row, column] = [Math.floor(cell / side), cell % side];
    for (const unit of [`r${row}`, `c${column}`, `b${Math.floor(row / height)},${Math.floor(column / width)}`]) {
      units.set(unit, (units.get(unit) ?? new Set()).add(value));
    }
  });
  expect(grid.every((value, cell) => value >= 1 && value <= side && [0, value].includes(givens[cell]))).toBe(true);
  expect([...units.values()].map((values) => values.size)).toEqual(Array(3 * side).fill(side));
}

export class Lab {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.cells = page.getByRole("grid", { name: "Sudoku grid" }).getByRole("gridcell");
    this.status = page.getByRole("status", { name: "Run status" });
    this.alert = page.getByRole("alert");
    this.verdict = page.locator(".verdict");
    this.narration = page.locator(".narration:visible");
    this.algorithm = page.getByRole("combobox", { name: "Algorithm" });
    this.chart = page.getByRole("figure", { name: "Conflicts over time" });
  }

  async open(fragment = "") {
    await this.page.goto("about:blank");
    await this.page.goto(`${this.url}${fragment && "#"}${fragment}`);
    await this.page.locator("html[data-whole] main").waitFor();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  press(name) {
    return this.button(name).click();
  }

  openSettings() {
    return this.page.locator("summary", { hasText: "Settings" }).click();
  }

  grid() {
    return this.cells.evaluateAll((cells) => cells.map((cell) => Number(cell.dataset.value)));
  }

  async steps() {
    return Number(await this.status.getAttribute("data-steps"));
  }

  /** Everything that a step leaves on the Solve tab. */
  async state() {
    const counters = await this.page.locator("[data-counter]").allTextContents();
    return { grid: await this.grid(), counters, sentence: await this.narration.textContent() };
  }

  paused(step) {
    return expect(this.status).toHaveText(`Paused at step ${step.toLocaleString("en")}`);
  }

  lookInside() {
    return this.page.getByText("Inside the algorithm").click();
  }

  tab(name) {
    return this.page.getByRole("tab", { name, exact: true }).click();
  }

  /** Presses Share, and returns the fragment of the link that it copied. */
  async share() {
    await this.press("Share");
    await this.page.getByText("Link copied").waitFor();
    const link = await this.page.evaluate(() => navigator.clipboard.readText());
    await this.page.keyboard.press("Escape");
    return new URL(link).hash.slice(1);
  }

  link() {
    return new URLSearchParams(new URL(this.page.url()).hash.slice(1));
  }

  async paste(text) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press("ControlOrMeta+v");
  }

  frames(count) {
    return this.page.evaluate(async (count) => {
      while (count--) await new Promise(requestAnimationFrame);
    }, count);
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures wanted from this pattern.
    async ({}, use) => {
      const site = await serve("dist");
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],
  lab: async ({ page, context, site }, use) => {
    const errors = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await use(new Lab(page, site.url));
    expect(errors).toEqual([]);
  },
});
