// A way to every view of the page. Each stop goes on from the one before it.
import { EASY, HARD, expect } from "./lab.js";

const dialog = (button, then) => async (lab) => {
  await lab.page.keyboard.press("Escape");
  await lab.press(button);
  await lab.page.getByRole("dialog").waitFor();
  await then?.(lab);
};

const inside = (preset) => async (lab) => {
  await lab.open(`p=${HARD}&a=${preset}&step=40`);
  await lab.paused(40);
  await lab.lookInside();
};

const section = (name) => async (lab) => {
  await lab.tab(name);
  await lab.page.locator(".run-bar button[aria-disabled=false]:visible").waitFor();
};

const text = (lab) => lab.page.getByRole("dialog").getByRole("textbox");

export const TOUR = {
  "the Solve tab": {
    backtracking: inside("mrv-lcv"),
    weights: inside("min-conflicts"),
    beam: inside("beam"),
    genetic: inside("genetic"),
    clash: (lab) => lab.open(`p=${EASY.replace(".", "5")}&seed=x`),
    embed: (lab) => lab.open("embed=1&step=300"),
  },
  "its dialogs": {
    fixes: async (lab) => {
      await lab.open(`p=${EASY.replace(".", "1")}`);
      await lab.verdict.getByRole("button").click();
      await lab.page.getByRole("dialog").getByRole("button", { name: /Remove/ }).first().waitFor();
    },
    import: dialog("Import", (lab) => text(lab).fill(`${EASY} First\n${HARD.slice(1)}\n${HARD} Third`)),
    new: dialog("New"),
    export: dialog("Export"),
    share: dialog("Share", async (lab) => {
      for (const title of ["QR code for the classroom", "Embed in a page"]) await lab.page.getByText(title).click();
    }),
    keys: async (lab) => {
      await lab.page.keyboard.press("Escape");
      await lab.page.keyboard.press("?");
      await lab.page.getByRole("dialog").waitFor();
    },
  },
  "Compare and Lessons": {
    race: async (lab) => {
      await lab.open("tab=compare&step=500");
      await lab.paused(500);
    },
    experiment: section("Experiment"),
    tuning: section("Tuning"),
    studies: section("Studies"),
    lesson: async (lab) => {
      await lab.tab("Lessons");
      await lab.press("Step");
    },
  },
  "the Play tab": {
    hint: async (lab) => {
      await lab.open(`p=${EASY}&tab=play`);
      await lab.press("Fill notes");
      await expect.poll(async () => (await lab.press("Hint"), lab.button("Apply").isVisible())).toBe(true);
    },
    path: (lab) => lab.press("All steps"),
    games: dialog("Games"),
    options: dialog("Options"),
    print: dialog("Print"),
  },
};
