import { readFileSync } from "node:fs";
import { EASY, HARD, digits, expect, test } from "./lab.js";

const asRows = (line, separator) => line.match(/.{9}/g).map((row) => [...row].map((cell) => cell.replace(".", "")).join(separator));

test("Import previews spreadsheet cells, and the import can be undone", async ({ lab, page }) => {
  await lab.open(`p=${HARD}`);
  await lab.press("Import");
  await page.getByLabel("Puzzle text").fill(asRows(EASY, "\t").join("\n"));
  await expect(page.getByRole("img", { name: "Preview of the grid" })).toContainText("5 3 .");
  await lab.press("Load puzzle");
  expect(await lab.grid()).toEqual(digits(EASY));
  await lab.press("Undo");
  expect(await lab.grid()).toEqual(digits(HARD));
});

test("a failed import names its cause, and leaves the grid and the text", async ({ lab, page }) => {
  await lab.open(`p=${HARD}`);
  await lab.press("Import");
  await page.getByLabel("Puzzle text").fill(EASY.slice(1));
  await expect(lab.alert).toContainText("80 cells; a 9x9 puzzle has 81");
  await lab.press("Close");
  expect(await lab.grid()).toEqual(digits(HARD));
  await lab.press("Import");
  await expect(page.getByLabel("Puzzle text")).toHaveValue(EASY.slice(1));
});

test("a UTF-16 file of 100,000 puzzles can be picked from, and its broken line is reported", async ({ lab, page }) => {
  const lines = [...Array(99_999).fill(EASY), EASY.slice(2), HARD];
  await lab.open();
  await lab.press("Import");
  await page.getByLabel("Open a file…").setInputFiles({ name: "many.sdm", mimeType: "text/plain", buffer: Buffer.from(`\ufeff${lines.join("\r\n")}`, "utf16le") });
  await expect(page.getByRole("dialog")).toContainText(/line 100,?000: 79 cells/i);
  await expect(page.getByRole("dialog")).toContainText("of 100,000");
  await page.getByRole("slider", { name: "Browse the collection" }).press("End");
  await lab.press("Load puzzle");
  expect(await lab.grid()).toEqual(digits(HARD));
});

test("a dropped file opens, and its title stays plain text, also in an export", async ({ lab, page }) => {
  const title = "<img src=x onerror=alert(1)>";
  await lab.open();
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "puzzle.json"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, JSON.stringify({ title, puzzle: EASY }));
  await lab.press("Load puzzle");
  await expect(lab.verdict).toContainText(title);
  await lab.press("Export");
  await page.getByLabel("Format").selectOption("svg");
  const [download] = await Promise.all([page.waitForEvent("download"), lab.press("Download")]);
  const svg = readFileSync(await download.path(), "utf8");
  expect([svg.includes("&lt;img"), svg.includes("<img")]).toEqual([true, false]);
});

test("boxes that fit better are suggested", async ({ lab, page }) => {
  await lab.open();
  await lab.paste("123456345612561234214365436521652143");
  await lab.press("Load with 3x2 boxes");
  await expect(page.getByLabel("Box shape")).toHaveValue("3x2");
  await expect(lab.verdict).toContainText("One solution.");
});

test("a puzzle keeps its own symbols until the user switches, and copies back as it came", async ({ lab, page }) => {
  const line = "0123456789ABCDEF".padEnd(256, ".");
  await lab.open();
  await lab.paste(line);
  await expect(lab.cells.nth(15)).toHaveText("F");
  await lab.press("Export");
  await page.getByLabel("Format").selectOption("line");
  await lab.press("Copy");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(line);
  await lab.press("Close");
  await page.getByLabel("Symbols").selectOption("numbers");
  await expect(lab.cells.nth(15)).toHaveText("16");
});
