import { EASY, HARD, digits, expect, expectSolution, test } from "./lab.js";

test("a typed puzzle is solved by backtracking, and a pasted one by annealing", async ({ lab, page }) => {
  await lab.open("speed=max");
  await lab.press("Clear");
  for (let row = 0; row < 9; row++) {
    await lab.cells.nth(9 * row).click();
    for (const symbol of EASY.slice(9 * row, 9 * row + 9)) {
      await page.keyboard.press(symbol === "." || row % 2 ? symbol : `Numpad${symbol}`);
      await page.keyboard.press("ArrowRight");
    }
  }
  expect(await lab.grid()).toEqual(digits(EASY));
  await lab.algorithm.selectOption("backtracking");
  await lab.press("Run");
  await expect(lab.status).toHaveText(/^Solved/);
  expectSolution(await lab.grid(), digits(EASY));

  await lab.paste(HARD.match(/.{9}/g).map((row) => [...row].join(",").replaceAll(".", "?")).join("\n"));
  await expect.poll(() => lab.grid()).toEqual(digits(HARD));
  await lab.algorithm.selectOption("annealing");
  await lab.press("Run");
  await expect(lab.status).toHaveText(/^Solved/);
  expectSolution(await lab.grid(), digits(HARD));
});

test("delete, undo and redo", async ({ lab, page }) => {
  await lab.open(`p=${EASY}`);
  await lab.cells.first().click();
  for (const [key, value] of [["Delete", 0], ["1", 1], ["Control+z", 0], ["Control+z", 5], ["Control+Shift+Z", 0]]) {
    await page.keyboard.press(key);
    await expect(lab.cells.first()).toHaveAttribute("data-value", `${value}`);
  }
  await lab.press("Redo");
  await expect(lab.cells.first()).toHaveAttribute("data-value", "1");
});

test("a large board takes values above 9, and its shape goes into the link", async ({ lab, page }) => {
  await lab.open();
  await page.getByLabel("Size").selectOption("12");
  await page.getByLabel("Box shape").selectOption("4x3");
  await page.getByLabel("Diagonal").check();
  await lab.cells.first().click();
  for (const key of ["1", "2", "ArrowRight", "b", "ArrowDown", "1", "0"]) await page.keyboard.press(key);
  await page.reload();
  await expect(lab.cells).toHaveCount(144);
  expect((await lab.grid()).filter(Boolean)).toEqual([12, 11, 10]);
  await expect(page.getByLabel("Box shape")).toHaveValue("4x3");
  await expect(page.getByLabel("Diagonal")).toBeChecked();
});

test("clashing givens are marked and named, and no search starts", async ({ lab, page }) => {
  await lab.open(`p=${EASY}`);
  await lab.cells.nth(8).click();
  await page.keyboard.press("7");
  await expect(lab.alert).toHaveText("Two 7s in row 1 (columns 5 and 9).");
  await expect(page.getByRole("gridcell", { name: /in conflict/ })).toHaveCount(2);
  await lab.press("Run");
  await lab.frames(5);
  await expect(lab.status).toHaveText(/^Invalid/);
  expect(await lab.steps()).toBe(0);
  await lab.press("Undo");
  await expect(lab.status).toHaveText("Ready");
});

test("a paste that is no puzzle says why and changes nothing", async ({ lab }) => {
  await lab.open(`p=${EASY}`);
  await lab.paste(HARD.slice(1));
  await expect(lab.alert).toContainText("80 cells; a 9x9 puzzle has 81");
  expect(await lab.grid()).toEqual(digits(EASY));
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("the keypad fills and erases the tapped cell", async ({ lab }) => {
    await lab.open(`p=${EASY}`);
    await lab.cells.nth(2).tap();
    await lab.button("4").tap();
    await expect(lab.cells.nth(2)).toHaveAttribute("data-value", "4");
    await lab.button("Erase").tap();
    await expect(lab.cells.nth(2)).toHaveAttribute("data-value", "0");
  });

  test("no board makes the page scroll sideways", async ({ lab, page }) => {
    for (const side of [9, 36]) {
      await lab.open("a=genetic");
      await page.getByLabel("Size").selectOption(`${side}`);
      await lab.openSettings();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    }
  });
});
