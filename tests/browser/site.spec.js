// The site as files on a host: its policy, offline use, updates, and failures to start.
import { cpSync, mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ENDLESS, HARD, expect, test } from "./lab.js";
import { serve } from "./site.js";

const releaseIn = (folder) => readdirSync(folder).find((name) => name.startsWith("release-"));
const isKept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** Serves a copy of the site that the test may change. */
async function ownHost(lab) {
  const folder = mkdtempSync(join(tmpdir(), "sudoku-lab-"));
  cpSync("dist", folder, { recursive: true });
  const host = await serve(folder);
  lab.url = host.url;
  return { folder, close: () => (host.close(), rmSync(folder, { recursive: true })) };
}

test("it asks no other origin for anything, forbids inline code, and can be installed", async ({ lab, page, context, site }) => {
  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  await lab.open();
  for (const tab of ["Compare", "Play", "Lessons"]) await lab.tab(tab);
  await isKept(page);
  expect(requests.filter((url) => !url.startsWith(site.url))).toEqual([]);
  const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  expect(policy).toMatch(/^default-src 'self'; script-src 'self' 'wasm-unsafe-eval';(?!.*unsafe)/);
  const { installabilityErrors } = await (await context.newCDPSession(page)).send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
});

test("after one visit it works with the host gone, workers included", async ({ lab, page }) => {
  const host = await ownHost(lab);
  await lab.open("tab=lessons");
  await isKept(page);
  host.close();
  await lab.open(`p=${HARD}`);
  await lab.press("Solve now");
  await expect(lab.status).toHaveText("Solved. This is the only solution.");
});

test("a new release reaches a returning visitor, and leaves an open page and its run alone", async ({ lab, page, context }) => {
  const host = await ownHost(lab);
  await lab.open(`tab=compare&p=${ENDLESS}&racer=beam&racer=annealing&speed=20`);
  await isKept(page);
  await lab.press("Run");

  const [old, next] = [releaseIn(host.folder), "release-next"];
  renameSync(join(host.folder, old), join(host.folder, next));
  for (const path of ["index.html", "service-worker.js"].map((name) => join(host.folder, name))) {
    writeFileSync(path, readFileSync(path, "utf8").replaceAll(old, next));
  }
  const [returning, asked] = [await context.newPage(), new Map([[old, []], [next, []]])];
  page.on("request", (request) => asked.get(old).push(request.url()));
  returning.on("request", (request) => asked.get(next).push(request.url()));
  await returning.goto(lab.url);
  await expect(returning.locator(".verdict")).toContainText("One solution.");
  await returning.close();

  await expect(page.getByText("A new version of Sudoku Lab is ready.")).toBeVisible();
  await lab.press("Later");
  await expect(lab.status).toHaveText("Running…");
  // The old page starts its first worker only now, from files that the host no longer has.
  await lab.tab("Solve");
  await expect(lab.verdict).toContainText("No solution.");
  for (const [release, urls] of asked) {
    expect([...new Set(urls.flatMap((url) => url.match(/release-\w+/) ?? []))]).toEqual([release]);
  }

  await lab.open();
  await expect.poll(async () => (await page.reload(), page.evaluate(() => caches.keys()))).toEqual([`${lab.url} ${next}`]);
  host.close();
});

test("without JavaScript the visitor is told what is missing", async ({ browser, site }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(site.url);
  await expect(page.getByText("check that JavaScript is allowed")).toBeVisible();
  await page.close();
});

for (const [trouble, cause, message] of [
  ["no WebAssembly", (page) => page.addInitScript(() => delete window.WebAssembly), "It needs WebAssembly"],
  ["a lost download", (page) => page.route("**/app_bg.wasm", (route) => route.abort()), "could not be loaded"],
]) {
  test(`with ${trouble} the visitor is told, and keeps the puzzle`, async ({ page, site }) => {
    await cause(page);
    await page.goto(`${site.url}#p=${HARD}`);
    await expect(page.getByRole("alert")).toContainText(message);
    expect(page.url()).toContain(HARD);
  });
}

test("the Solve tab works before the rest of the program has come", async ({ lab, page, site }) => {
  const held = new Promise((resolve) => page.route("**/app_rest.wasm", resolve));
  await page.goto(`${site.url}#speed=max`);
  await lab.cells.nth(1).press("8");
  await lab.press("Undo");
  await lab.openSettings();
  await page.getByLabel("Seed").fill("x");
  await lab.lookInside();
  for (const preset of ["mrv-lcv", "annealing", "beam", "min-conflicts", "genetic"]) {
    await lab.algorithm.selectOption(preset);
    for (const button of ["Next new best", "Back", "Step"]) await lab.press(button);
    await page.getByRole("slider", { name: "Timeline" }).click();
  }
  await page.getByLabel("Library").selectOption({ index: 2 });
  await lab.press("Solve now");
  await expect(lab.status).toHaveText(/^Solved/);
  await lab.paste(HARD);
  for (const button of ["Theme", "Export", "Share", "New", "Import"]) await lab.press(button);
  for (const tab of ["Compare", "Play", "Lessons", "Solve"]) await lab.tab(tab);
  await (await held).continue();
  await expect(page.getByRole("dialog", { name: "Import a puzzle" })).toBeVisible();
  await expect.poll(() => lab.link().get("p")).toBe(HARD);
});

test("a worker whose program is lost is reported, and the rest works", async ({ browser, site }) => {
  const context = await browser.newContext({ serviceWorkers: "block" });
  await context.route("**/worker_bg.wasm", (route) => route.abort());
  const page = await context.newPage();
  await page.goto(site.url);
  await expect(page.getByRole("alert")).toContainText("Run still works");
  await context.close();
});

test("after a panic the visitor is told, and a reload brings the puzzle back", async ({ page, site }) => {
  await page.goto(`${site.url}#p=${HARD}`);
  await page.getByRole("gridcell").nth(1).press("1");
  await expect(page).toHaveURL(/p=81/);
  // The page cannot draw without these, and panics.
  await page.evaluate(() => {
    const create = document.createElement.bind(document);
    document.createElement = (tag) => create(tag === "dialog" ? "" : tag);
  });
  await page.getByRole("button", { name: "Import" }).click();
  await expect(page.getByRole("alert")).toContainText("ran into a fault of its own");
  await page.getByRole("button", { name: "Reload" }).click();
  await expect(page.getByRole("gridcell").nth(1)).toHaveAttribute("data-value", "1");
});
