// Links to games and to the set-ups of experiments.
import { readFileSync } from "node:fs";
import { Section } from "./compare.js";
import { Game, test } from "./game.js";
import { EASY, HARD, digits, expect } from "./lab.js";

const kept = JSON.parse(readFileSync("tests/fixtures/stored-v1.json", "utf8"));
const labels = (game) => game.cells.evaluateAll((cells) => cells.map((cell) => cell.ariaLabel));
const outcomes = async (section) => (await section.exported()).map((trial) => ({ ...trial, seconds: "" }));

/** Opens a link in a browser with nothing stored. */
async function receive(browser, url, link) {
  const page = await browser.newPage();
  await page.goto(`${url}#${link}`);
  return page;
}

test("a shared game opens with the sender's entries and notes", async ({ lab, game, browser }) => {
  await game.open();
  await game.enter(2, "4");
  await game.enter(3, " 26");
  const other = new Game(await receive(browser, lab.url, await lab.share()));
  await other.holds(2, 4);
  expect(await labels(other)).toEqual(await labels(game));
  await other.page.reload();
  await other.holds(2, 4);
  await other.page.close();
});

test("a link to a game never replaces the player's own game of that puzzle", async ({ lab, game }) => {
  await game.open();
  await game.enter(3, "6");
  await lab.open(`p=${EASY}&tab=play&play.cells=4`);
  const offer = game.button("Take up the link's position");
  await expect(offer).toBeVisible();
  expect((await game.grid()).slice(2, 4)).toEqual([0, 6]);
  await offer.click();
  await game.holds(2, 4);
  await game.holds(3, 0);
  await game.button("Undo").click();
  await game.holds(3, 6);
});

test("a damaged game or set-up says so and keeps what it can", async ({ lab, game, page }) => {
  await lab.open(`p=${EASY}&tab=play&play.cells=4.77`);
  await expect(lab.alert).toContainText("blank 2 is damaged");
  expect(await game.grid()).toEqual(digits(EASY));
  await lab.open("v=2&tab=compare&section=experiment&experiment.runs=7&experiment.steps=many&experiment.a=walking");
  await expect(lab.alert).toContainText(/version "2".*walking.*"steps" cannot be used/);
  await expect(new Section(page, "Experiment").field("Runs")).toHaveValue("7");
});

for (const [name, button, prepare] of [
  ["Experiment", "Run experiment", async (section) => {
    await section.choose("Source", "The library");
    await section.list("Algorithm 1").selectOption("beam");
    await section.fill({ Runs: 2 });
  }],
  ["Tuning", "Run tuning", async (section) => {
    await section.choose("Source", "Generated");
    await section.unfold("Budget");
    await section.unfold("Second round");
    await section.fill({ Blanks: "20, 30", Puzzles: 1, Values: "0.4..0.9", Points: 3, Runs: 1, "Time budget": "", "Experiment seed": 5, "Runs of each winner": 2 });
  }],
  ["Studies", "Run study", async (section) => {
    await section.list("Study").selectOption({ index: 0 });
    await section.choose("Puzzles", "Imported");
    await section.field("Puzzles as text").fill(`${EASY} easy & first\n${HARD.replace("8..", "812")} evil`);
    await section.panel.getByText("2 puzzles").waitFor();
  }],
]) {
  test(`a link from ${name} gives its receiver the sender's trials`, async ({ lab, page, browser }) => {
    await lab.open();
    const sent = await new Section(page, name).show();
    await prepare(sent);
    const got = new Section(await receive(browser, lab.url, await lab.share()), name);
    await got.until("Ready");
    await Promise.all([sent.run(button), got.run(button)]);
    expect(await outcomes(got)).toEqual(await outcomes(sent));
    await expect(got.page.getByRole("alert")).toHaveCount(0);
    await got.page.close();
  });
}

test("a link to a set-up leaves stored results as they are", async ({ lab, page }) => {
  await lab.open();
  const section = await new Section(page, "Experiment").show();
  await section.fill({ Runs: 1 });
  await section.run("Run experiment");
  await lab.open("tab=compare&section=experiment&experiment.runs=9");
  await expect(section.field("Runs")).toHaveValue("9");
  expect(await section.done()).toBe(3);
});

test("links of version 1 to every tab open whole", async ({ lab }) => {
  for (const link of kept.tabs) {
    await lab.open(link);
    await lab.page.locator(".lane, .field-of-play, .lesson, .run-bar button[aria-disabled=false]:visible").first().waitFor();
    await lab.frames(5);
    await expect(lab.alert).toHaveCount(0);
    const shared = new URLSearchParams(await lab.share());
    for (const [key, value] of new URLSearchParams(link)) {
      // Later releases may add settings to a preset.
      const parts = shared.getAll(key).map((own) => own.split(","));
      expect(parts, key).toContainEqual(expect.arrayContaining(value.split(",")));
    }
  }
});
