import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { Section } from "./compare.js";
import { EASY, ENDLESS, HARD, commandLine, digits, expect, test } from "./lab.js";

const VERSION_1 = JSON.parse(readFileSync("tests/fixtures/experiment-v1.json", "utf8"));
const ALGORITHMS = ["--algorithm", "hill-climbing", "annealing", "min-conflicts"];
const essence = ({ algorithm, seed, status, steps, conflicts }) => [algorithm, seed, status, steps, conflicts].join(" ");

async function open(lab, name, puzzle = EASY) {
  await lab.open(`p=${puzzle}`);
  return new Section(lab.page, name).show();
}

/** Writes records as an earlier visit would have left them. */
function store(page, records) {
  const write = async ({ database, table, records }) => {
    const request = indexedDB.open(database);
    request.onupgradeneeded = () => request.result.createObjectStore(table);
    await new Promise((resolve) => (request.onsuccess = resolve));
    const transaction = request.result.transaction(table, "readwrite");
    for (const [key, value] of Object.entries(records)) transaction.objectStore(table).put(value, key);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  };
  return page.evaluate(write, { ...VERSION_1, records });
}

test("an experiment is run, cancelled, reloaded, resumed and exported", async ({ lab, page }) => {
  const section = await open(lab, "Experiment", HARD);
  await section.unfold("Budget");
  await section.fill({ Runs: 100_000, "Step budget": "20,000", "Experiment seed": 5 });
  await section.button("Run experiment").click();
  await expect(section.panel.getByText(/of 300,000 trials, about .* left/)).toBeVisible();
  await expect(section.rows("Summary")).toHaveCount(3);
  await expect(section.button("Cancel")).toBeFocused();
  await page.keyboard.press("Enter");
  await section.until("Stopped");
  const [done, before] = [await section.done(), await section.exported()];
  expect(before).toHaveLength(done);

  await page.reload();
  await section.show();
  expect(await section.exported()).toEqual(before);
  await expect(section.field("Runs")).toHaveValue("100000");

  // A reload in the middle of a run keeps all that was shown.
  await section.button("Resume").click();
  await expect.poll(() => section.done()).toBeGreaterThan(done);
  const shown = await section.done();
  await page.reload();
  await section.show();
  const after = await section.exported();
  expect(after.length).toBeGreaterThanOrEqual(shown);
  expect(new Set(after.map((row) => row.seed)).size).toBe(after.length);
  expect(after.filter((row) => before.some(({ trial }) => trial === row.trial))).toEqual(before);
  expect(after[0]).toMatchObject({ algorithm: "hill-climbing", max_steps: "20000", set_move: "swap-in-row", set_hold: "" });
});

test("any number of workers gives the trials of the command line", async ({ lab }) => {
  const expected = commandLine("experiment", EASY, ...ALGORITHMS, "--runs", "12", "--seed", "1", "--max-steps", "9000");
  expect(new Set(expected.map((trial) => trial.status))).toEqual(new Set(["solved", "gave-up"]));
  const section = await open(lab, "Experiment");
  await section.unfold("Budget");
  for (const workers of [1, 3]) {
    await section.fill({ Runs: 12, "Step budget": 9000, Workers: workers });
    await section.run("Run experiment");
    expect((await section.exported()).map(essence)).toEqual(expected.map(essence));
  }
});

test("a trial opens as that very run, and one that gave up ends where it did", async ({ lab }) => {
  const section = await open(lab, "Experiment", ENDLESS);
  await section.choose("Source", "Generated");
  await section.unfold("Budget");
  await section.fill({ Blanks: "45", Puzzles: 2, Runs: 2, "Step budget": 700 });
  await section.run("Run experiment");
  const trials = await section.exported();
  for (const [outcome, status, word] of [["Solved", "solved", /^Solved/], ["Not solved", "gave-up", /^Gave up/]]) {
    const trial = trials.find((trial) => trial.status === status);
    await (await section.show()).choose("Outcome", outcome);
    await section.rows("Trials").first().click();
    await expect.poll(() => lab.grid()).toEqual(digits(trial.puzzle.replaceAll(" ", "")));
    await lab.press("Run");
    await expect(lab.status).toHaveText(word);
    expect([lab.link().get("seed"), await lab.steps()]).toEqual([trial.seed, Number(trial.steps)]);
  }
});

test("imported titles stay plain text in the charts, which save as SVG and PNG", async ({ lab, page }) => {
  const section = await open(lab, "Experiment");
  await section.choose("Source", "Imported");
  await section.button("Run experiment").click();
  await expect(section.alert).toContainText("no puzzle has been imported");
  const title = '=1+1 <b>"bold"</b>';
  await section.field("Puzzles as text").fill(`# ${title}\n${EASY}\n${EASY.slice(1)}\n`);
  await expect(section.alert.first()).toContainText("line 3");
  await section.fill({ Runs: 2 });
  await section.run("Run experiment");
  expect((await section.exported())[0].title).toBe(`'${title}`);
  await expect(section.panel.getByRole("figure")).toHaveCount(4);
  await expect(section.panel.getByRole("img", { name: "Success rate by puzzle" })).toContainText(title);
  const svg = String(await section.download("Save Success rate by puzzle as SVG"));
  const texts = await page.evaluate((svg) => [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map((text) => text.textContent), svg);
  expect(texts).toEqual(expect.arrayContaining([title, "Success rate by puzzle", "Share solved"]));
  const png = await section.download("Save Run-length distribution as PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1440]);
});

test("what cannot be run says why, and the last results stay", async ({ lab }) => {
  const section = await open(lab, "Experiment");
  await section.fill({ Runs: 1 });
  await section.run("Run experiment");
  await section.fill({ Runs: "many" });
  await expect(section.alert).toContainText("Give a whole number from 1 to 1,000,000. Still using 1");
  await section.fill({ Runs: 400_000 });
  await section.button("Run experiment").click();
  await expect(section.alert).toContainText("1,200,000 trials");
  await section.choose("Source", "Generated");
  await section.choose("Size", "4x4");
  await section.fill({ Runs: 1, Blanks: 13 });
  await section.button("Run experiment").click();
  await expect(section.alert).toContainText("the most was 12");
  await expect(section.rows("Trials")).toHaveCount(3);
});

test("tuning runs its winners again, and one click adopts a result", async ({ lab }) => {
  const section = await open(lab, "Tuning");
  await section.choose("Parameter", "Moves per cooling");
  await section.fill({ Values: "9..3" });
  await expect(section.alert).toContainText("must rise");
  await section.fill({ Values: "20, 60, 180, 540", Runs: 2 });
  await section.run("Run tuning");
  await expect(section.panel.getByText(/^On fresh seeds/)).toBeVisible();
  await expect(section.rows("Ranking of the search")).toHaveCount(4);
  await expect(section.panel.getByRole("figure", { name: /by hold/ }).first()).toBeVisible();
  const trials = await section.exported();
  expect([trials.length, new Set(trials.map((trial) => trial.seed)).size]).toEqual([88, 88]);
  const winner = section.rows("The winners on fresh seeds").filter({ hasNotText: "Starting" }).first();
  const [, hold] = /hold=(\d+)/.exec(await winner.getByRole("rowheader").textContent());
  await winner.getByRole("button").click();
  await expect(lab.status).toHaveText(/^Ready/);
  await expect.poll(() => lab.link().get("hold")).toBe(hold);
});

test("a study gives the verdicts of the command line, and takes imported files", async ({ lab }) => {
  const section = await open(lab, "Studies");
  const findings = section.panel.getByRole("list", { name: "Findings" }).getByRole("listitem");
  await expect(findings).toHaveText(Array(4).fill(/^Not tested/));
  await section.run("Run study");
  await expect(section.panel).toContainText("differ from the authors'");
  await expect(section.panel).toContainText("Diego Moylan and Jakob Kominsky");
  const words = { holds: "Holds", fails: "Does not hold" };
  const expected = commandLine("study", "montana-backtracking");
  await expect(findings).toHaveText(expected.map((it) => words[it.verdict] + it.claim + it.evidence.join("") + it.explanation));

  await section.choose("Puzzles", "Imported");
  const file = (name, puzzle) => ({ name, mimeType: "text/plain", buffer: Buffer.from(puzzle) });
  await section.panel.getByLabel("Open files…").setInputFiles([file("Evil-1.txt", EASY), file("Easy-1.txt", EASY)]);
  await expect(section.panel.getByText("2 puzzles", { exact: true })).toBeVisible();
  await section.run("Run study");
  await expect(section.panel).toContainText("Easy: 1; Medium: 0; Hard: 0; Evil: 1");
});

test("what version 1 stored opens and resumes", async ({ lab, page }) => {
  await lab.open();
  await store(page, VERSION_1.records);
  const section = await new Section(page, "Tuning").show();
  expect([await section.status.textContent(), await section.done()]).toEqual(["Stopped", 7]);
  await expect(section.field("Values")).toHaveValue("10, 20");
  await section.run("Resume");
  expect(await section.done()).toBe(8);
});

test("damaged storage gets a notice, and work goes on", async ({ lab, page }) => {
  await lab.open();
  await store(page, { ...VERSION_1.records, [`tuning/${VERSION_1.records.tuning[0]}/x`]: 5, experiment: "?" });
  const tuning = await new Section(page, "Tuning").show();
  await expect(tuning.alert).toContainText("1 stored record of trials could not be read");
  expect(await tuning.done()).toBe(7);
  const section = await new Section(page, "Experiment").show();
  await expect(section.alert).toContainText("could not be opened: it is damaged");
  await section.fill({ Runs: 1 });
  await section.run("Run experiment");
  await expect(section.alert).toHaveCount(0);
});

for (const [state, owner, method] of [["blocked", "IDBFactory", "open"], ["full", "IDBObjectStore", "put"]]) {
  test(`${state} storage gets a notice, and work goes on`, async ({ lab, page }) => {
    await page.addInitScript(([owner, method]) => {
      window[owner].prototype[method] = () => {
        throw new DOMException("refused");
      };
    }, [owner, method]);
    const section = await open(lab, "Experiment");
    await section.fill({ Runs: 2 });
    await section.run("Run experiment");
    await expect(section.alert).toContainText("will not outlast a reload");
    expect(await section.exported()).toHaveLength(6);
  });
}

for (const [colorScheme, width] of [["light", 1280], ["dark", 360]]) {
  test(`results are accessible and fit at ${width} px in the ${colorScheme} theme`, async ({ lab, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    await lab.open();
    for (const [name, button] of [["Experiment", "Run experiment"], ["Tuning", "Run tuning"], ["Studies", "Run study"]]) {
      const section = await new Section(page, name).show();
      if (name !== "Studies") await section.fill({ Runs: 1 });
      await section.run(button);
      await section.button("Values").first().click();
      const { violations } = await new AxeBuilder({ page }).include(".compare").analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      await expect(section.panel.locator("[style]")).toHaveCount(0);
    }
  });
}
