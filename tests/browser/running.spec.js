import { EASY, ENDLESS, HARD, commandLine, digits, expect, test } from "./lab.js";

test("every preset takes the same steps to the same grid as on the command line", async ({ lab, page }) => {
  for (const { name } of commandLine("algorithms")) {
    const [native] = commandLine("solve", EASY, "--algorithm", name, "--seed", "3");
    await lab.open(`p=${EASY}&a=${name}&seed=3&speed=max`);
    await lab.press("Run");
    await expect(lab.status).toHaveText(native.status === "solved" ? /^Solved/ : /^Gave up/);
    expect([name, await lab.steps(), await lab.grid()]).toEqual([name, native.steps, native.grid]);
    for (const [key, count] of Object.entries(native.counters)) {
      await expect(page.locator(`[data-counter=${key}]`)).toHaveText(count.toLocaleString("en"));
    }
  }
});

test("selections that use floating point match the command line too", async ({ lab }) => {
  for (const selection of ["tournament", "boltzmann", "rank", "stochastic-universal"]) {
    const settings = [`selection=${selection}`, "population=301", "generations=30"];
    const flags = settings.flatMap((setting) => ["--set", setting]);
    const [native] = commandLine("solve", HARD, "--algorithm", "genetic", "--seed", "1", ...flags);
    await lab.open(`p=${HARD}&a=genetic&speed=max&${settings.join("&")}`);
    await lab.press("Run");
    await expect(lab.status).toHaveText(/^Gave up after 30/);
    expect(await lab.grid()).toEqual(native.grid);
  }
});

test("steps, pauses and changes of speed leave the run as it is", async ({ lab, page }) => {
  const [native] = commandLine("solve", HARD, "--algorithm", "min-conflicts", "--seed", "1");
  await lab.open(`p=${HARD}&a=min-conflicts&seed=1&speed=100`);
  for (let step = 1; step <= 3; step++) {
    await lab.press("Step");
    await expect(lab.status).toHaveText(`Paused at step ${step}`);
  }
  await lab.press("Run");
  await expect.poll(() => lab.steps()).toBeGreaterThan(20);
  await lab.press("Pause");
  const paused = await lab.steps();
  await lab.frames(20);
  expect(await lab.steps()).toBe(paused);
  await lab.press("Run");
  await page.getByRole("slider", { name: "Speed" }).press("End");
  await expect(lab.status).toHaveText(/^Solved/);
  expect([await lab.steps(), await lab.grid()]).toEqual([native.steps, native.grid]);
  await lab.press("Reset");
  await expect(lab.status).toHaveText("Ready");
  expect(await lab.grid()).toEqual(digits(HARD));
});

test("editing or switching algorithm mid-run ends the run cleanly", async ({ lab, page }) => {
  await lab.open(`p=${ENDLESS}&speed=max`);
  const interruptions = [
    () => lab.algorithm.selectOption("beam"),
    () => lab.cells.first().press("Delete"),
    () => page.getByLabel("Size").selectOption("4"),
  ];
  for (const interrupt of interruptions) {
    await lab.press("Run");
    await expect.poll(() => lab.steps()).toBeGreaterThan(0);
    await interrupt();
    await lab.frames(5);
    await expect(lab.status).toHaveText("Ready");
    expect(await lab.steps()).toBe(0);
  }
});

test("coming back to a hidden tab causes no burst", async ({ lab, page }) => {
  // A hidden tab gets no frames, so to the page it is one long gap between two timestamps.
  await page.addInitScript(() => {
    const request = window.requestAnimationFrame;
    window.away = 0;
    window.requestAnimationFrame = (callback) => request((time) => callback(time + window.away));
  });
  await lab.open(`p=${ENDLESS}&speed=10`);
  await lab.press("Run");
  await expect.poll(() => lab.steps()).toBeGreaterThan(1);
  await page.evaluate(() => (window.away = 3_600_000));
  await lab.frames(5);
  expect(await lab.steps()).toBeLessThan(1000);
});

test("the status tells proved impossible from gave up", async ({ lab }) => {
  for (const [preset, ending] of [["mrv-lcv", /^No solution/], ["hill-climbing", /^Gave up/]]) {
    await lab.open(`p=${ENDLESS}&a=${preset}&speed=max`);
    await lab.press("Run");
    await expect(lab.status).toHaveText(ending);
  }
});

test("the chart suits the family", async ({ lab }) => {
  for (const [link, words, hasMarks] of [
    ["a=backtracking", /has no conflicts, so this plots blanks left/, false],
    ["a=annealing-classic", /Conflicts.*Best.*Temperature/, false],
    ["a=hill-climbing", /Restart/, true],
    ["a=genetic&population=50&boost-after=10", /Best.*Mean.*Worst.*Boost/, true],
  ]) {
    await lab.open(`p=${HARD}&speed=max&${link}`);
    await lab.press("Run");
    await expect(lab.status).toHaveText(/^(Solved|Gave up)/);
    await expect(lab.chart).toContainText(words);
    await expect(lab.chart.locator(".plot .series.best")).toHaveAttribute("d", /(L\d+ \d+){100}/);
    await expect(lab.chart.locator(".plot .marks")).toHaveAttribute("d", hasMarks ? /^M/ : "");
  }
});
