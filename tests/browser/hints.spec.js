import { solutionOf, test } from "./game.js";
import { EASY, HARD, commandLine, digits, expect, expectSolution } from "./lab.js";

const CHAINS = "..73...85..5.....9...86....5...387..8.......2..495...1....74...7.....5..69...21..";

test("a hint tells where, then what, then how", async ({ game, page }) => {
  await game.open();
  const [step] = commandLine("explain", EASY)[0].steps;
  await game.button("Hint").click();
  await expect(game.status).toHaveText(/^Where to look\s*Look at box \d\.$/);
  await expect(page.getByRole("gridcell", { name: "in the hint" })).toHaveCount(9);
  await game.button("Which technique?").click();
  await expect(game.status).toContainText(step.technique);
  await expect(page.locator(".drawing *")).toHaveCount(0);
  await game.button("Show the step").click();
  await expect(game.status).toContainText(step.text);
  expect(await game.grid()).toEqual(digits(EASY));
  await game.button("Apply").click();
  await game.holds(...step.place[0]);
  await expect(game.cell(step.place[0][0])).toBeFocused();
});

test("hints alone finish a puzzle that needs chains, without any notes of the player's", async ({ game, page }) => {
  await game.open(CHAINS);
  let links = 0;
  while ((await game.grid()).includes(0)) {
    for (const next of ["Which technique?", "Show the step", "Apply"]) {
      await page.keyboard.press("h");
      await game.button(next).waitFor();
    }
    links += await page.locator(".drawing .shaft").count();
    await page.keyboard.press("h");
    await expect(game.button("Apply")).toHaveCount(0);
  }
  expectSolution(await game.grid(), digits(CHAINS));
  expect(links).toBeGreaterThan(4);
});

test("a wrong entry is pointed out first, and then a wrong note", async ({ game }) => {
  await game.open();
  await game.enter(2, "1");
  await game.enter(72, " 12 ");
  for (const [where, cell, remedy] of [["entry in row 1", "r1c3", "Erase it"], ["notes in row 9", "r9c1", "Refill notes"]]) {
    await game.button("Hint").click();
    await expect(game.status).toContainText(where);
    await game.button("Show where").click();
    await expect(game.status).toContainText(cell);
    await game.button(remedy).click();
  }
  await game.holds(2, 0);
  await expect(game.cell(72)).toHaveAccessibleName(/perhaps 1 2 3/);
});

test("where no technique applies, it says so and offers to reveal a cell", async ({ game }) => {
  await game.open(HARD);
  await game.button("Hint").click();
  await expect(game.status).toContainText("No logical step");
  await game.button("Reveal a cell").click();
  await expect.poll(async () => (await game.grid()).filter(Boolean).length).toBe(22);
  expectSolution(solutionOf(HARD), await game.grid());
});

test("the whole path can be browsed, and leaves the game as it was", async ({ game, page }) => {
  await game.open(CHAINS);
  await game.enter(0, "9");
  const [before, { steps }] = [await game.grid(), commandLine("explain", CHAINS)[0]];
  await game.button("All steps").click();
  await game.button("Next").click();
  await expect(game.status).toContainText(steps[1].text);
  const chain = steps.findIndex((step) => step.technique.endsWith("Chain"));
  await page.getByRole("combobox", { name: "Step" }).selectOption(String(chain));
  await expect(game.status).toContainText(steps[chain].text);
  await expect(page.locator(".drawing .removed")).toBeVisible();
  await page.getByRole("combobox", { name: "Step" }).selectOption("The end");
  await game.shows(solutionOf(CHAINS));
  await game.button("Close").click();
  await expect.poll(() => game.grid()).toEqual(before);
});
