import { EASY, ENDLESS, HARD, commandLine, digits, expect, expectSolution, test } from "./lab.js";

const emptyBoard = (side) => Array(side * side).fill(0).join(",");

/** Makes the page's worker answer late, or with `null` never. */
function delayWorkers(page, milliseconds) {
  return page.addInitScript((milliseconds) => {
    const post = Worker.prototype.postMessage;
    window.delay = milliseconds;
    Worker.prototype.postMessage = function (message) {
      if (window.delay !== null) setTimeout(() => post.call(this, message), window.delay);
    };
  }, milliseconds);
}

test("Solve now fills in the only solution, and Reset takes it away", async ({ lab }) => {
  await lab.open(`p=${HARD}`);
  await expect(lab.verdict).toContainText("One solution.");
  await lab.press("Solve now");
  await expect(lab.status).toHaveText("Solved. This is the only solution.");
  expectSolution(await lab.grid(), digits(HARD));
  await lab.press("Reset");
  expect(await lab.grid()).toEqual(digits(HARD));
});

test("the verdict follows the typing, and shows where two solutions differ", async ({ lab, page }) => {
  await lab.open(`p=${HARD}`);
  await lab.cells.nth(11).press("Delete");
  await expect(lab.verdict).toContainText(/At least 1,000 solutions/);
  await lab.press("Show where two differ");
  expect(await page.locator(".cell.flagged .pencil").count()).toBeGreaterThanOrEqual(4);
  await lab.cells.nth(11).press("3");
  await expect(lab.verdict).toContainText("One solution.");
});

test("a typo with no visible clash is found and mended", async ({ lab }) => {
  await lab.open(`p=${EASY.replace("53..7", "13..7")}`);
  await expect(lab.verdict).toContainText("No solution.");
  await lab.press("Show fixes");
  await lab.press("Change r1c1 from 1 to 5");
  await expect(lab.verdict).toContainText("One solution.");
  expect(await lab.grid()).toEqual(digits(EASY));
});

test("a large board is solved in the worker", async ({ lab }) => {
  await lab.open(`p=${emptyBoard(25)}`);
  await lab.press("Solve now");
  await expect(lab.status).toHaveText(/^Solved/);
  expectSolution(await lab.grid(), Array(625).fill(0), 5, 5);
});

test("a late answer for an older grid is dropped", async ({ lab, page }) => {
  await delayWorkers(page, 0);
  await lab.open(`p=${EASY}`);
  await expect(lab.verdict).toContainText("One solution.");
  await page.evaluate(() => (window.delay = 300));
  await lab.paste(ENDLESS);
  await expect.poll(() => lab.grid()).toEqual(digits(ENDLESS));
  await page.evaluate(() => (window.delay = null));
  await lab.paste(HARD);
  await page.waitForTimeout(1000);
  await expect(lab.verdict).toContainText("Checking…");
});

test("a slow check can be cancelled and taken up again", async ({ lab, page }) => {
  // The top row has 20 values for 19 cells, which clause learning takes ages to refute.
  const cells = Array(64 * 64).fill(0);
  for (let box = 0; box < 5; box++) {
    for (let value = 0; value < 20; value++) cells[64 * (1 + ((value + box) % 7)) + 8 * box + Math.floor(value / 7)] = value + 1;
  }
  cells.splice(40, 5, 60, 61, 62, 63, 64);
  await lab.open(`p=${cells}`);
  await lab.press("Cancel");
  await expect(lab.button("Keep looking")).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);
  await lab.press("Keep looking");
  await expect.poll(() => page.workers().length).toBe(1);
});

test("if the worker cannot start, the page says so and Run still works", async ({ lab, page }) => {
  await page.addInitScript(() => (window.Worker = undefined));
  await lab.open(`p=${EASY}&a=mrv-lcv&speed=max`);
  await expect(lab.alert).toContainText("could not start");
  await lab.press("Run");
  await expect(lab.status).toHaveText(/^Solved/);
});

test("New makes the command line's puzzle, and says when it cannot", async ({ lab, page }) => {
  await lab.open();
  await lab.press("New");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Size").selectOption("6");
  await dialog.getByLabel("Symmetric").uncheck();
  await dialog.getByLabel("Seed").fill("12");
  await dialog.getByLabel("Blanks").fill("35");
  await lab.press("Make puzzle");
  await expect(lab.alert).toContainText("No puzzle was made");
  await dialog.getByLabel("Blanks").fill("20");
  await lab.press("Make puzzle");
  await expect(dialog).toHaveCount(0);
  expect(await lab.grid()).toEqual(commandLine("generate", "--size", "6", "--blanks", "20", "--seed", "12")[0].puzzle);
  await expect(lab.verdict).toContainText("One solution.");
});
