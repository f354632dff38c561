// Every tab and dialog: no axe violation, nothing wider than the window, and a visible focus.
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./lab.js";
import { TOUR } from "./tour.js";

// A window of 1280x720 at 200% zoom lays out as one of 640x360.
for (const [name, viewport, media] of [
  ["the light theme", { width: 1280, height: 720 }, { colorScheme: "light" }],
  ["the dark theme at 200% zoom", { width: 640, height: 360 }, { colorScheme: "dark" }],
]) {
  for (const [part, stops] of Object.entries(TOUR)) {
    test(`${part} in ${name}`, async ({ lab, page }) => {
      await page.setViewportSize(viewport);
      await page.emulateMedia({ ...media, reducedMotion: "reduce" });
      for (const [stop, visit] of Object.entries(stops)) {
        await visit(lab);
        const { violations } = await new AxeBuilder({ page }).analyze();
        expect.soft(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), stop).toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), stop).toBe(viewport.width);
      }
    });
  }
}

test("in forced colours the Tab key goes through each tab with a visible focus", async ({ lab, page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  for (const link of ["", "tab=compare", "tab=compare&section=tuning", "tab=play", "tab=lessons"]) {
    await lab.open(link);
    await page.getByRole("button", { name: /^(Run|Hint)/ }).first().waitFor();
    let stops = 0;
    for (;;) {
      await page.keyboard.press("Tab");
      const focus = await page.evaluate(() => {
        const element = document.activeElement;
        const ringed = (part) => getComputedStyle(part).outlineStyle !== "none";
        return element !== document.body && { html: element.cloneNode().outerHTML, isSeen: ringed(element) || ringed(element.parentElement) };
      });
      if (!focus) break;
      expect.soft(focus.isSeen, focus.html).toBe(true);
      expect(++stops, "the focus is trapped").toBeLessThan(100);
    }
    expect(stops).toBeGreaterThan(10);
  }
});
