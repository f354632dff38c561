// The JavaScript package as `npm pack` made it, installed in a folder outside the checkout.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { EASY, HARD, commandLine, digits, expect, expectSolution, test } from "./lab.js";
import { serve } from "./site.js";

let folder;
const run = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: "utf8" });

/** The value of an expression in a Node program that has imported the package as `lab`. */
function inNode(expression) {
  const program = `import * as lab from "sudoku-lab"; console.log(JSON.stringify(${expression}, (_, value) => typeof value === "bigint" ? String(value) : value));`;
  return JSON.parse(run("node", "--input-type=module", "--eval", program));
}

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "sudoku-lab-"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const { version } = JSON.parse(readFileSync("package.json"));
  run("npm", "install", "--offline", "--no-audit", "--no-fund", resolve(`target/sudoku-lab-${version}.tgz`));
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test("in Node it answers as the command line does", () => {
  expectSolution(inNode(`lab.solve("${HARD}")`).grid, digits(HARD));
  const [{ status, grid, seed, steps, counters }] = commandLine("solve", HARD, "-a", "beam", "--set", "width=3", "--seed", "5", "--max-steps", "200");
  expect(inNode(`lab.solve([${digits(HARD)}], { algorithm: "beam", settings: { width: 3 }, seed: 5n, maxSteps: 200 })`)).toEqual({ status, grid, seed: `${seed}`, steps, counters });
  expect(inNode(`lab.check(lab.parse("${EASY}"))`)).toEqual({ solutions: 1, searchSpace: commandLine("check", EASY)[0].search_space });
  const [{ puzzle }] = commandLine("generate", "--box", "3x2", "--diagonal", "--seed", "8");
  expect(inNode('lab.generate({ box: "3x2", diagonal: true, seed: 8 })')).toEqual({ cells: puzzle, box: "3x2", diagonal: true });
  expect(inNode('lab.generate({ difficulty: "hard", seed: 8 }).cells')).toEqual(commandLine("generate", "--difficulty", "hard", "--seed", "8")[0].puzzle);
  expect(inNode("lab.algorithms")).toEqual(commandLine("algorithms").map(({ name }) => name));
});

test("a run goes a step at a time", () => {
  const steps = inNode(`((run) => [run.explanation, run.step(), run.steps, run.explanation, run.step(1e6)])(new lab.Run("${EASY}", "backtracking"))`);
  expect(steps).toEqual([null, "running", 1, "r1c3 is the next blank; trying 1. It fits.", "solved"]);
});

test("bad input throws an error that names the cause", () => {
  for (const [call, cause] of [
    [`parse("${EASY.slice(1)}")`, "80 cells; a 9x9 puzzle has 81"],
    ["solve([1, 2, 3])", "3 cells"],
    ["solve(Array(16).fill(-1))", "cell 0 must be"],
    ["check(null)", "a puzzle must be"],
    [`check("${EASY}", { limt: 3 })`, 'no option "limt"'],
    [`solve("${EASY}", { algorithm: "beam", settings: { width: 0 } })`, "width must be"],
    ["generate({ size: 7 })", "7"],
  ]) {
    expect(inNode(`(() => { try { lab.${call}; } catch (error) { return error instanceof Error && error.message; } })()`)).toContain(cause);
  }
});

test("its types accept right use and refuse wrong use", () => {
  const lines = ['import { Run, solve } from "sudoku-lab";', 'const cells: number[] = solve("1").grid;', "// @ts-expect-error", "new Run(cells, 7);"];
  writeFileSync(join(folder, "use.ts"), lines.join("\n"));
  expect(run(resolve("node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "use.ts")).toBe("");
});

test("it solves a puzzle in a plain page", async ({ page }) => {
  const script = `import { solve } from "./node_modules/sudoku-lab/pkg/index.js"; document.body.append(solve("${HARD}").grid.join(""));`;
  writeFileSync(join(folder, "index.html"), `<body><script type="module">${script}</script></body>`);
  const host = await serve(folder);
  await page.goto(host.url);
  await expect(page.locator("body")).toHaveText(/^\d{81}$/, { useInnerText: true });
  expectSolution(digits(await page.locator("body").innerText()), digits(HARD));
  host.close();
});
