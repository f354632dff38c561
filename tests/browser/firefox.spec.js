// The main job in a second browser.
import puppeteer from "puppeteer-core";
import { HARD, commandLine, expect, test } from "./lab.js";

test("Firefox takes a typed value, runs to Solved as the command line does, and has its worker", async ({ site }) => {
  test.skip(!process.env.FIREFOX, "no Firefox is installed");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  try {
    const page = await browser.newPage();
    const shows = (selector, text) => page.waitForFunction((selector, text) => document.querySelector(selector)?.textContent.startsWith(text), { timeout: 60_000 }, selector, text);
    await page.goto(`${site.url}#p=.${HARD.slice(1)}&a=min-conflicts&speed=max`);
    await (await page.waitForSelector("[role=gridcell]")).click();
    await page.keyboard.type("8");
    await shows(".verdict", "One solution.");
    await page.$eval(".run-buttons button", (button) => button.click());
    await shows("[data-steps]", "Solved");
    const steps = await page.$eval("[data-steps]", (status) => Number(status.dataset.steps));
    const grid = await page.$$eval("[role=gridcell]", (cells) => cells.map((cell) => Number(cell.dataset.value)));
    expect(commandLine("solve", HARD, "--algorithm", "min-conflicts", "--seed", "1")[0]).toMatchObject({ steps, grid });
  } finally {
    await browser.close();
  }
});
