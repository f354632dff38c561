// The Experiment, Tuning and Studies sections as a user meets them. The benchmark drives them too.
import { readFile } from "node:fs/promises";

export class Section {
  constructor(page, name) {
    this.page = page;
    this.name = name;
    this.panel = page.getByRole("tabpanel", { name, exact: true });
    this.status = this.panel.getByRole("status", { name: "Progress of the trials" });
    this.alert = this.panel.getByRole("alert");
  }

  /** Shows the section, and waits until what it had stored is loaded. */
  async show() {
    await this.page.getByRole("tab", { name: "Compare" }).click();
    await this.page.getByRole("tab", { name: this.name }).click();
    await this.until(/Ready|Stopped|Done/);
    return this;
  }

  until(word) {
    return this.status.filter({ hasText: word }).waitFor({ timeout: 240_000 });
  }

  button(name) {
    return this.panel.getByRole("button", { name, exact: true });
  }

  field(name) {
    return this.panel.getByRole("textbox", { name, exact: true });
  }

  list(name) {
    return this.panel.getByRole("combobox", { name, exact: true });
  }

  choose(name, label) {
    return this.list(name).selectOption({ label });
  }

  unfold(title) {
    return this.panel.locator("summary:visible", { hasText: title }).first().click();
  }

  async fill(values) {
    for (const [name, value] of Object.entries(values)) await this.field(name).fill(String(value));
  }

  /** Presses a button that starts trials, and waits until they are all done. */
  async run(name) {
    await this.button(name).click();
    await this.until("Done");
  }

  async done() {
    return Number(await this.panel.locator("[data-done]:visible").getAttribute("data-done"));
  }

  rows(table) {
    return this.panel.getByRole("table", { name: table }).locator("tbody");
  }

  async download(name) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    return readFile(await download.path());
  }

  /** The exported trials, each as an object. */
  async exported() {
    const split = (line) => [...line.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)].map((field) => field[1]?.replaceAll('""', '"') ?? field[2]);
    const [names, ...rows] = String(await this.download("Export CSV")).trim().split("\n").map(split);
    return rows.map((row) => Object.fromEntries(names.map((name, place) => [name, row[place]])));
  }
}
