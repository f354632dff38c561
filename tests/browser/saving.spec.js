import { readFileSync } from "node:fs";
import { Game, test } from "./game.js";
import { EASY, HARD, digits, expect } from "./lab.js";

const fixture = (name) => readFileSync(`tests/fixtures/${name}`, "utf8");

test("a link to another puzzle leaves the game in progress to go back to", async ({ game, page }) => {
  await game.open();
  await game.enter(2, "4");
  await game.open(HARD);
  await game.enter(1, "1");
  await game.button("Games").click();
  await page.getByRole("listitem").getByRole("button", { name: /^Open/ }).click();
  await game.holds(2, 4);
  await game.button("Go back to it").click();
  await game.shows(digits(HARD.replace("8.", "81")));
});

test("a visit without a link finds the last game, and an edit on Solve does not destroy it", async ({ game, page }) => {
  await game.open();
  await game.enter(2, "4");
  await page.goto("about:blank");
  await page.goto(game.url);
  await page.getByRole("tab", { name: "Play" }).click();
  await game.holds(2, 4);
  await page.getByRole("tab", { name: "Solve" }).click();
  await game.enter(3, "6");
  await page.getByRole("tab", { name: "Play" }).click();
  await expect(game.cell(3)).toHaveAccessibleName(/6, given/);
  await game.button("Go back to it").click();
  await game.holds(2, 4);
});

test("two tabs on one game keep each other's moves", async ({ game, context }) => {
  await game.open();
  await game.enter(2, "4");
  const other = new Game(await context.newPage(), game.url);
  await other.open();
  await other.enter(3, "6");
  await game.holds(3, 6);
  await game.enter(5, "8");
  await other.holds(5, 8);
  await other.page.close({ runBeforeUnload: true });
  await game.page.reload();
  await game.shows(digits(EASY.replace("53..7.", "534678")));
});

test("a game and options of version 1 open", async ({ game, page }) => {
  const [saved, options] = [fixture("game-v1.json"), fixture("play-v1.json")];
  const stored = { [`sudoku-lab.game.v1.${JSON.parse(options).last}`]: saved, "sudoku-lab.play.v1": options };
  await page.addInitScript((stored) => Object.assign(localStorage, stored), stored);
  await page.goto(`${game.url}#tab=play`);
  await expect(page.getByRole("heading", { name: "Tiny" })).toBeVisible();
  await expect(game.cell(2)).toHaveAccessibleName(/perhaps 3 4/);
  await expect(game.timer).toHaveCount(0);
});

test("a corrupt game gets a notice and is kept aside, and play goes on", async ({ game, lab, page }) => {
  await game.open();
  await game.enter(2, "4");
  await page.addInitScript(() => {
    for (const key of Object.keys(localStorage)) localStorage[key] = '{"version":1,"box';
  });
  await page.reload();
  await expect(lab.alert).toContainText("could not be read");
  await game.enter(3, "6");
  await game.holds(3, 6);
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("damaged.")))).toHaveLength(2);
});

test("with storage blocked there is a notice, and games last for the visit", async ({ game, lab, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  });
  await game.open();
  await expect(lab.alert).toContainText("blocks storage");
  await game.enter(2, "4");
  await game.open(HARD);
  await game.button("Go back to it").click();
  await game.holds(2, 4);
});

test("with storage full there is a notice, and the game is saved once there is room", async ({ game, lab, page }) => {
  await game.open();
  await page.evaluate(() => {
    for (let size = 1 << 23, ballast = ""; size >= 1; size /= 2) {
      try {
        localStorage.ballast = ballast + "x".repeat(size);
        ballast = localStorage.ballast;
      } catch {
        // Too much: try half.
      }
    }
  });
  await game.enter(2, "4");
  await expect(lab.alert).toContainText("Storage is full");
  await page.evaluate(() => localStorage.removeItem("ballast"));
  await game.enter(3, "6");
  await expect(lab.alert).toHaveCount(0);
  await page.reload();
  await game.shows(digits(EASY.replace("53..", "5346")));
});
