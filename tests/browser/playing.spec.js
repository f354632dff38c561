import { solutionOf, test } from "./game.js";
import { EASY, commandLine, digits, expect, expectSolution } from "./lab.js";

test("a game is played to the end by keyboard alone, across a reload", async ({ game, page }) => {
  await game.open();
  const solution = solutionOf(EASY);
  const typeRows = async (first, last) => {
    for (const key of ["PageUp", "Home", ...Array(first).fill("ArrowDown")]) await page.keyboard.press(key);
    for (let cell = 9 * first; cell < 9 * last; cell++) {
      // A wrong value is typed over each given too, and must not stay.
      await page.keyboard.press(EASY[cell] === "." ? `Numpad${solution[cell]}` : "Digit1");
      for (const key of cell % 9 === 8 ? ["Home", "ArrowDown"] : ["ArrowRight"]) await page.keyboard.press(key);
    }
  };
  await typeRows(0, 4);
  const halfway = await game.grid();
  expect(halfway.slice(0, 36)).toEqual(solution.slice(0, 36));
  await page.reload();
  await game.shows(halfway);
  await page.keyboard.press("Control+z");
  await game.holds(34, 0);
  await page.keyboard.press("Control+y");
  await typeRows(4, 9);
  await expect(game.status).toContainText(/Solved.*You finished in \d+:\d\d with no hints/);
  expectSolution(await game.grid(), digits(EASY));
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("a game is played to the end by touch, across a reload", async ({ game, page }) => {
    await game.open();
    for (const name of ["1", "9", "Erase", "Notes", "Hint"]) await expect(game.button(name)).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    for (const target of [game.button("Multi"), game.cell(2), game.cell(3), game.button("4"), game.button("Multi")]) await target.tap();
    await expect(game.cell(2)).toHaveAccessibleName(/perhaps 4/);
    await expect(game.cell(3)).toHaveAccessibleName(/perhaps 4/);
    for (const [cell, value] of solutionOf(EASY).entries()) {
      if (cell === 40) {
        const halfway = await game.grid();
        await page.reload();
        await game.shows(halfway);
      }
      if (EASY[cell] !== ".") continue;
      await game.cell(cell).tap();
      await game.button(String(value)).tap();
    }
    await expect(game.status).toContainText("Solved");
    expectSolution(await game.grid(), digits(EASY));
  });
});

test("notes toggle without a modifier, go into a dragged selection, and are cleaned up", async ({ game, page }) => {
  await game.open();
  await game.enter(2, " 12 ");
  await expect(game.cell(2)).toHaveAccessibleName(/blank, perhaps 1 2/);
  await game.cell(5).dragTo(game.cell(6));
  await page.keyboard.press("Shift+ArrowRight");
  await expect(page.getByRole("gridcell", { selected: true })).toHaveCount(3);
  await page.keyboard.press("1");
  await expect(game.cell(7)).toHaveAccessibleName(/perhaps 1/);
  await expect(game.button("1")).toHaveAccessibleDescription("6 left");
  await game.enter(7, "1");
  await expect(game.button("1")).toHaveAccessibleDescription("5 left");
  await expect(game.cell(2)).toHaveAccessibleName(/perhaps 2$|perhaps 2,/);
  await expect(page.locator(".cell.equal")).toHaveCount(4);
  await expect(page.locator(".cell.peer")).toHaveCount(20);
  await game.button("Fill notes").click();
  await expect(game.cell(3)).toHaveAccessibleName(/perhaps 2 6/);
});

test("mistakes are marked only on request, and the choice is kept", async ({ game, page }) => {
  await game.open();
  await game.enter(2, "1");
  await expect(game.cell(2)).toHaveAccessibleName("Row 1, column 3: 1");
  await game.switchOption("Mark mistakes at once");
  await page.reload();
  await expect(game.cell(2)).toHaveAccessibleName("Row 1, column 3: 1, wrong");
});

test("the timer stops and the grid is covered during a pause, and the timer can be hidden", async ({ game, page }) => {
  await page.clock.install();
  await game.open();
  await page.clock.runFor(65_000);
  await game.button("Pause").click();
  await expect(game.timer).toHaveText(/^1:[0-3]\d$/);
  const time = await game.timer.textContent();
  await page.clock.runFor(60_000);
  await expect(game.timer).toHaveText(time);
  expect(await game.grid()).toEqual(Array(81).fill(0));
  await page.keyboard.press("p");
  await game.shows(digits(EASY));
  await game.switchOption("Show the timer");
  await expect(game.timer).toHaveCount(0);
});

test("New makes the command line's puzzle at the chosen level", async ({ game, page }) => {
  await game.open();
  await game.button("New").click();
  await page.getByLabel("Difficulty").selectOption("Hard");
  await page.getByLabel("Seed").fill("5");
  await game.button("Make puzzle").click();
  await expect(page.locator(".level")).toHaveText(/^Hard \d\.\d$/);
  expect(await game.grid()).toEqual(commandLine("generate", "--difficulty", "hard", "--seed", "5")[0].puzzle);
});

test("Print gives six puzzles on a page, and their solutions on another", async ({ game, page }) => {
  await game.open();
  await game.button("Print").click();
  await page.getByLabel("Puzzles", { exact: true }).selectOption("6");
  await page.getByLabel("Solutions").check();
  await expect(game.button("Print sheet")).toBeEnabled();
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("grid")).toHaveCount(0);
  const lines = await page.getByRole("img").evaluateAll((pictures) => pictures.map((picture) => picture.dataset.puzzle));
  expect([lines[0], new Set(lines).size]).toEqual([EASY, 12]);
  lines.slice(0, 6).forEach((line, place) => expectSolution(digits(lines[6 + place]), digits(line)));
  for (const format of ["A4", "Letter"]) {
    expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
  }
});
