import { ENDLESS, HARD, digits, expect, test } from "./lab.js";

test("a shared link opens the sender's board, settings and step", async ({ lab, page }) => {
  await lab.open(`p=${"123456789ABC".padEnd(144, ".")}&box=4x3&diagonal=1&a=hill-climbing&sideways=on&seed=77&speed=500`);
  await lab.press("Run");
  await expect.poll(() => lab.steps()).toBeGreaterThan(50);
  await lab.press("Pause");
  const [step, sent, link] = [await lab.steps(), await lab.state(), await lab.share()];
  expect(link).toMatch(/&rev=1&.*&patience=400&/);
  await lab.open(link);
  await lab.paused(step);
  expect(await lab.state()).toEqual(sent);
  await expect(page.getByLabel("Box shape")).toHaveValue("4x3");
  await expect(lab.alert).toHaveCount(0);
});

test("a race and a lesson are shared at their step", async ({ lab, page }) => {
  const boards = () => page.locator(".lane .mini, [role=grid]").allTextContents();
  for (const start of ["tab=compare&racer=beam,width:2&racer=annealing", "tab=lessons&lesson=local-minima", "tab=lessons&lesson=temperature"]) {
    await lab.open(start);
    for (let step = 0; step < 4; step++) await lab.press("Step");
    await lab.paused(4);
    const sent = await boards();
    await lab.open(await lab.share());
    await lab.paused(4);
    expect(await boards()).toEqual(sent);
  }
});

test("a cut-off, newer or outsized link says so and keeps its puzzle", async ({ lab }) => {
  await lab.open(`p=${HARD}`);
  const link = await lab.share();
  for (const [damaged, message] of [
    [link.slice(0, link.indexOf("0.99") + 3), "cut off or edited"],
    [`v=2&p=${HARD}`, 'version "2"'],
    [`v=1&rev=2&p=${HARD}`, "may take another path"],
    [`p=${HARD}&more=${"x".repeat(300_000)}`, "longer than 200,000"],
  ]) {
    await lab.open(damaged);
    await expect(lab.alert).toContainText(message);
    expect(await lab.grid()).toEqual(digits(HARD));
  }
});

test("Back undoes a change of tab or lesson, not an edit, and keeps the run", async ({ lab, page }) => {
  await lab.open(`p=${HARD}`);
  await lab.cells.nth(1).press("1");
  await lab.press("Step");
  await lab.tab("Lessons");
  await lab.press("Next");
  await expect.poll(() => lab.link().get("lesson")).toBe("forward-checking");
  await page.goBack();
  await expect(page.getByRole("heading", { level: 2 })).toContainText("thrash");
  await page.goBack();
  await lab.paused(1);
  expect((await lab.grid())[1]).toBe(1);
  await page.goBack();
  expect(page.url()).toBe("about:blank");
});

test("the embed code shows a locked run that starts by itself in another page", async ({ lab, page, site }) => {
  await lab.open(`p=${ENDLESS}&a=beam&speed=50&step=9`);
  await lab.paused(9);
  await lab.press("Share");
  await page.getByText("QR code for the classroom").click();
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await page.getByText("Embed in a page").click();
  await page.getByLabel("Start by itself").check();
  await page.getByLabel("Lock the puzzle").check();
  const body = await page.getByRole("textbox", { name: "Embed code" }).inputValue();

  const blog = new URL("/blog", site.url).href;
  await page.route(blog, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(blog);
  const frame = page.frameLocator("iframe");
  const status = frame.getByRole("status", { name: "Run status" });
  await expect(status).toHaveText("Running…");
  await expect(frame.getByRole("tab").or(frame.getByRole("combobox"))).toHaveCount(0);
  await frame.getByRole("button", { name: "Reset" }).click();
  await frame.getByRole("gridcell").nth(2).click();
  await page.keyboard.press("4");
  await expect(frame.getByRole("gridcell").nth(2)).toHaveAttribute("data-value", "0");

  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.reload();
  await expect(status).toHaveText("Paused at step 9");
});
