import { readdirSync } from "node:fs";
import { ENDLESS, HARD, commandLine, expect, test } from "./lab.js";

const straightRun = (preset, settings, steps) =>
  commandLine("solve", HARD, "--algorithm", preset, "--seed", "1", "--max-steps", `${steps}`, ...settings.flatMap((setting) => ["--set", setting]))[0];

for (const [preset, far, ...settings] of [["mrv-lcv", 900], ["annealing", 200_000], ["min-conflicts", 900], ["beam", 300], ["genetic", 60, "population=200"]]) {
  test(`${preset}: back and seek land where a straight run does, with the same future`, async ({ lab, page }) => {
    const open = async (step) => {
      await lab.open([`p=${HARD}&a=${preset}&step=${step}`, ...settings].join("&"));
      await lab.paused(step);
      return lab.state();
    };
    const beforeLast = await open(far - 1);
    const last = await open(far);
    await lab.press("Back");
    await lab.paused(far - 1);
    expect(await lab.state()).toEqual(beforeLast);

    const timeline = page.getByRole("slider", { name: "Timeline" });
    const { x, y, width } = await timeline.boundingBox();
    await page.mouse.move(x + 0.7 * width, y + 40);
    await page.mouse.down();
    await page.mouse.move(x + 0.3 * width, y + 40, { steps: 4 });
    await page.mouse.up();
    await expect(lab.status).toHaveText(/^Paused/);
    const [step, sought] = [await lab.steps(), await lab.state()];
    expect(step / far).toBeCloseTo(0.3, 0.7);
    await expect(lab.chart.locator(".readout")).toContainText(`: ${step.toLocaleString("en")}`);
    const native = straightRun(preset, settings, step);
    expect(sought.counters).toEqual([native.steps, ...Object.values(native.counters)].map((count) => count.toLocaleString("en")));

    await timeline.press("End");
    await lab.paused(far);
    expect(await lab.state()).toEqual(last);
    expect(await open(step)).toEqual(sought);
  });
}

test("a long seek shows progress, and Pause stops it", async ({ lab, page }) => {
  await lab.open(`p=${ENDLESS}&step=9000000000`);
  await expect(lab.status).toHaveText("Running to step 9,000,000,000…");
  await expect(page.getByRole("progressbar", { name: "Replay" })).toBeVisible();
  await lab.press("Pause");
  await expect(lab.status).toHaveText(/^Paused/);
});

test("the finer step walks through propagation and leaves the counters alone", async ({ lab, page }) => {
  await lab.open("a=arc-consistency&step=2");
  await lab.lookInside();
  await expect(lab.narration).toHaveText("r1c2 is the next blank (2, 3, 4, 9); trying 2. Then r3c3 has no value left: a dead end.");
  await expect(page.locator(".code [aria-current]")).toHaveText(/each forced value/);
  await expect(page.locator(".path li")).toHaveText(["r1c112349", "r1c22349"]);
  const [{ counters }, struck] = [await lab.state(), await page.locator(".struck").count()];
  for (let revision = 1; revision <= struck; revision++) {
    await lab.press("Finer step");
    await expect(lab.narration).toContainText(`Revision ${revision} of ${struck}:`);
    await expect(page.locator(".struck")).toHaveCount(1);
    await expect(page.locator(".cell.dead-end")).toHaveCount(Number(revision === struck));
    expect((await lab.state()).counters).toEqual(counters);
  }
  expect(struck).toBeGreaterThan(1);
});

test("each family shows its state, and runs to its landmarks", async ({ lab, page }) => {
  for (const [link, landmark, sentence, picture] of [
    ["a=backtracking", "backtrack", /^Taking \d back out/, ".path s"],
    ["a=hill-climbing", "restart", /Climb 2 starts/, ".heat-map .hot"],
    ["a=annealing", "reheat", /T goes back up to 0.50/, ".heat-map .conflict"],
    ["a=min-conflicts&step=100", "new best", /fewer conflict/, ".weights li"],
    ["a=beam", "new best", /took the best row swap/, ".boards .mini >> nth=6"],
    ["a=genetic&population=40&boost-after=3", "boost", /a boost begins/, ".family .mini >> nth=2"],
  ]) {
    await lab.open(`p=${HARD}&${link}`);
    await lab.lookInside();
    await lab.press(`Next ${landmark}`);
    await expect(lab.status).toHaveText(/^Paused/);
    await expect(lab.narration).toHaveText(sentence);
    await expect(page.locator(picture).first()).toBeVisible();
  }
});

test("the chart's axis can count evaluations, on a log scale", async ({ lab, page }) => {
  await lab.open(`p=${HARD}&a=annealing-classic&step=1000`);
  await page.getByLabel("Horizontal axis").selectOption("Evaluations, log");
  await expect(lab.chart.getByRole("img")).toContainText("1101001k10k");
  const timeline = page.getByRole("slider", { name: "Timeline" });
  for (let tenths = 0; tenths < 5; tenths++) await timeline.press("PageDown");
  await expect.poll(() => lab.steps()).toBeLessThan(12);
  expect(await lab.steps()).toBeGreaterThan(8);
});

test("a race gives the results of single runs", async ({ lab, page }) => {
  const racers = [["mrv-lcv"], ["hill-climbing", "sideways=on"], ["genetic", "population=50", "generations=40"], ["min-conflicts"]];
  const entries = racers.map((racer) => `racer=${racer.join(",").replaceAll("=", ":")}`);
  await lab.open(`tab=compare&p=${HARD}&speed=max&limit=30000&${entries.join("&")}`);
  await lab.press("Run");
  await expect(lab.status).toHaveText(/^Solved by/);
  const rows = page.getByRole("table", { name: "Race results" }).locator("tbody tr");
  for (const [place, [preset, ...settings]] of racers.entries()) {
    const { status, steps, counters } = straightRun(preset, settings, 30_000);
    const figures = [steps, counters.evaluations ?? counters.tried].map((count) => count.toLocaleString("en"));
    await expect(rows.nth(place).getByRole("cell")).toHaveText([status === "solved" ? /^Solved/ : "Gave up", ...figures, /s$/, /\d/]);
  }
  await page.getByRole("button", { name: "Hill climbing (sideways on)" }).click();
  await lab.paused(30_000);
  await expect(lab.algorithm).toHaveValue("hill-climbing");
});

test("racers can be added, set and removed, and race for equal time", async ({ lab, page }) => {
  await lab.open(`tab=compare&p=${ENDLESS}&racer=annealing&racer=beam`);
  await lab.press("Settings of racer 2");
  await expect(lab.button("Remove from the race")).toHaveCount(0);
  await page.getByLabel("Boards").fill("3");
  await lab.press("Done");
  for (let racers = 2; racers < 6; racers++) await lab.press("Add a racer");
  await expect(lab.button("Add a racer")).toHaveCount(0);
  await lab.press("Settings of racer 3");
  await lab.press("Remove from the race");
  await page.getByLabel("Terms").selectOption("Equal time");
  await page.getByLabel("Limit").selectOption("1");
  await page.reload();
  await lab.press("Run");
  await expect(lab.status).toHaveText("No solution, proved by 3 of 5 racers");
  await expect(page.getByRole("row", { name: "Stochastic beam search (width 3)" })).toContainText(/Gave up.*1\.\d s/);
});

test("every lesson opens and plays, and its text leads to its steps", async ({ lab, page }) => {
  await lab.open("tab=lessons");
  await lab.press("step 4,451");
  await expect(lab.narration).toContainText("Taking 1 back out of r1c1");
  const count = readdirSync("www/lessons").length;
  await expect(page.getByRole("combobox", { name: "Lesson" }).getByRole("option")).toHaveCount(count);
  for (let lesson = 1; lesson < count; lesson++) {
    await lab.press("Next");
    await expect(lab.status).toHaveText("Ready");
    await page.getByRole("slider", { name: "Speed" }).press("End");
    await lab.press("Run");
    await expect(lab.status).toHaveText(/^(Solved|Gave up)/);
  }
});

test("keys drive the run on show, and only that one", async ({ lab, page }) => {
  await lab.open(`p=${ENDLESS}&speed=10`);
  for (const key of ["ArrowRight", "]", "PageDown", "ArrowLeft", "+"]) await page.keyboard.press(key);
  await lab.paused(2);
  await expect.poll(() => lab.link().get("speed")).toBe("20");
  await page.keyboard.press("Space");
  await expect(lab.status).toHaveText("Running…");
  await lab.tab("Lessons");
  await page.keyboard.press("r");
  await lab.tab("Solve");
  await expect(lab.status).toHaveText(/^Paused/);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toContainText("Run or pause");
  await page.keyboard.press("Escape");

  const typeSize = () => lab.narration.evaluate((text) => parseFloat(getComputedStyle(text).fontSize));
  const usual = await typeSize();
  await page.keyboard.press("f");
  await expect.poll(typeSize).toBeGreaterThan(1.5 * usual);
  await lab.press("Stop presenting");
  await expect.poll(typeSize).toBe(usual);
});
