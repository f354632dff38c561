// The Play tab as a player meets it.
import { EASY, commandLine, digits, expect, test as base } from "./lab.js";

export class Game {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.cells = page.getByRole("gridcell");
    this.status = page.getByRole("status", { name: "Game status" });
    this.timer = page.getByRole("timer");
  }

  async open(puzzle = EASY) {
    await this.page.goto(`${this.url}#p=${puzzle}&tab=play`);
    await this.shows(digits(puzzle));
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  cell(cell) {
    return this.cells.nth(cell);
  }

  grid() {
    return this.cells.evaluateAll((cells) => cells.map((cell) => Number(cell.dataset.value)));
  }

  /** Waits until the grid has at least these values. */
  shows(values) {
    return expect.poll(async () => (await this.grid()).map((value, cell) => values[cell] && value)).toEqual(values);
  }

  holds(cell, value) {
    return expect(this.cell(cell)).toHaveAttribute("data-value", String(value));
  }

  async enter(cell, keys) {
    await this.cell(cell).click();
    await this.page.keyboard.type(keys);
  }

  async switchOption(label) {
    await this.button("Options").click();
    await this.page.getByLabel(label).click();
    await this.page.keyboard.press("Escape");
  }
}

export const solutionOf = (puzzle) => commandLine("solve", puzzle)[0].grid;

export const test = base.extend({ game: ({ lab }, use) => use(new Game(lab.page, lab.url)) });
