import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { EASY, HARD, digits, expect, test } from "./lab.js";

test("the form shows only the settings that apply, and the link follows it", async ({ lab, page }) => {
  await lab.open("a=genetic");
  await lab.openSettings();
  await expect(page.getByLabel("Tournament size")).toHaveCount(0);
  await page.getByLabel("Selection").selectOption("tournament");
  await page.getByLabel("Tournament size").fill("7");
  await page.getByLabel("Seed").fill("42");
  await page.getByLabel("Boost", { exact: true }).uncheck();
  await expect.poll(() => ["tournament-size", "seed", "boost"].map((key) => lab.link().get(key))).toEqual(["7", "42", "off"]);
  await lab.press("Restore defaults");
  await expect(page.getByLabel("Selection")).toHaveValue("proportionate");
});

test("the form and the link refuse a value in the same words", async ({ lab, page }) => {
  const refusal = 'population must be a whole number from 2 to 1,000,000, not "12345678"';
  await lab.open("a=genetic");
  await lab.openSettings();
  await page.getByLabel("Population").clear();
  await page.getByLabel("Population").pressSequentially("12345678");
  await expect(lab.alert).toContainText(refusal);
  await expect(page.getByLabel("Population")).toHaveValue("12345678");
  expect(lab.link().get("population")).toBe("5000");

  await lab.open(`a=genetic&population=12345678&p=${HARD}`);
  await expect(lab.alert).toContainText(refusal);
  expect(await lab.grid()).toEqual(digits(HARD));
});

test("an impossible mix is named, and does not run", async ({ lab }) => {
  await lab.open("a=genetic&start=boxes&mutation=flip");
  await expect(lab.alert).toContainText("mutation must be exchange-box or any");
  await lab.press("Run");
  await expect(lab.status).toHaveText(/^Invalid/);
});

test("a link opened in a running page replaces the puzzle, which undo brings back", async ({ lab, page }) => {
  await lab.open(`p=${EASY}`);
  await page.evaluate((puzzle) => (location.hash = `p=${puzzle}&a=beam`), HARD);
  await expect(lab.algorithm).toHaveValue("beam");
  expect(await lab.grid()).toEqual(digits(HARD));
  await lab.press("Undo");
  expect(await lab.grid()).toEqual(digits(EASY));
});

test("links and the stored theme of version 1 open whole", async ({ lab, page }) => {
  const { links, storage } = JSON.parse(readFileSync("tests/fixtures/stored-v1.json"));
  for (const link of links) {
    await lab.open(link);
    await lab.press("Share");
    await expect(page.getByText("Link copied")).toBeVisible();
    const shared = new URL(await page.evaluate(() => navigator.clipboard.readText()));
    expect(Object.fromEntries(new URLSearchParams(shared.hash.slice(1)))).toMatchObject(Object.fromEntries(new URLSearchParams(link)));
  }
  await page.evaluate((storage) => Object.assign(localStorage, storage), storage);
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await lab.press("Theme");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
});

for (const colorScheme of ["light", "dark"]) {
  test(`in the ${colorScheme} theme all is in view at 1280x720, and axe finds nothing`, async ({ lab, page }) => {
    await page.emulateMedia({ colorScheme });
    await lab.open();
    await lab.press("Step");
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
    await lab.openSettings();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });
}
