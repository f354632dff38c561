// Sudoku Lab's solver core, for Node and for browsers. Bad input throws an Error that names the cause.
import init, * as core from "./core.js";

/**
 * A puzzle. `cells` runs row by row, with 0 for a blank, and `box` is a size such as "2x3".
 * @typedef {{ cells: number[], box: string, diagonal: boolean }} Puzzle
 */
/**
 * A puzzle as text in any form that can be read, as its cells, or as an object.
 * @typedef {string | ArrayLike<number> | { cells: ArrayLike<number>, box?: string, diagonal?: boolean }} PuzzleInput
 */
/** @typedef {"easy" | "medium" | "hard" | "expert" | "extreme"} Difficulty */
/** @typedef {"running" | "solved" | "no-solution" | "gave-up" | "invalid"} Status */
/**
 * @typedef {object} RunOptions
 * @property {Record<string, string | number | boolean>} [settings] Changes to the preset's settings.
 * @property {number | bigint} [seed] The same seed gives the same run. It is random if left out.
 */

const module = new URL("./core_bg.wasm", import.meta.url);
/** @type {{ readFileSync(path: URL): BufferSource } | undefined} */
const files = module.protocol === "file:" ? /** @type {any} */ (globalThis).process?.getBuiltinModule("node:fs") : undefined;
await init({ module_or_path: files ? files.readFileSync(module) : module });

/**
 * @param {string} name
 * @param {number} value
 * @param {number} least
 * @param {number} most
 * @returns {number}
 */
function whole(name, value, least = 0, most = Infinity) {
  if (typeof value === "number" && Math.floor(value) === value && value >= least && value <= most) return value;
  throw new RangeError(`${name} must be a whole number from ${least}${most < Infinity ? ` to ${most}` : ""}, not ${value}`);
}

/** @param {number} timeout */
function seconds(timeout) {
  if (typeof timeout === "number" && timeout >= 0) return timeout;
  throw new RangeError(`timeout must be a number of seconds, not ${timeout}`);
}

/** @param {object} rest The options that a function has no use for. */
function refuseOthers(rest) {
  const [key] = Object.keys(rest);
  if (key) throw new TypeError(`there is no option "${key}" here`);
}

const freshSeed = () => Math.floor(Math.random() * 2 ** 32);

/** @param {PuzzleInput} puzzle */
function source(puzzle) {
  if (typeof puzzle === "string") return { text: puzzle };
  const { cells, box, diagonal } = /** @type {Partial<Puzzle>} */ (puzzle && "length" in Object(puzzle) ? { cells: puzzle } : (puzzle ?? {}));
  if (!cells) throw new TypeError("a puzzle must be text, an array of cells, or an object with cells");
  return { cells: Array.from(cells, (value, cell) => whole(`cell ${cell}`, value, 0, 64)), box, diagonal };
}

/** The names of the algorithms' presets. */
export const algorithms = Object.freeze(core.algorithms());

/**
 * Reads one puzzle. The options override the rules that it shows.
 * @param {PuzzleInput} puzzle
 * @param {{ box?: string, diagonal?: boolean }} [options]
 * @returns {Puzzle}
 */
export function parse(puzzle, { box, diagonal, ...rest } = {}) {
  refuseOthers(rest);
  const own = source(puzzle);
  return core.parse({ ...own, box: box ?? own.box, diagonal: diagonal ?? own.diagonal });
}

/**
 * Solves a puzzle with the exact solver or, if one is named, with an algorithm. Only an algorithm
 * has `seed`, `steps` and `counters`. `timeout` is in seconds.
 * @param {PuzzleInput} puzzle
 * @param {{ algorithm?: string, maxSteps?: number, timeout?: number } & RunOptions} [options]
 * @returns {{ status: Status, grid: number[], seed?: number | bigint, steps?: number, counters?: Record<string, number> }}
 */
export function solve(puzzle, { algorithm, timeout = Infinity, ...rest } = {}) {
  if (algorithm === undefined) {
    refuseOthers(rest);
    const [status, grid] = core.solve(source(puzzle), seconds(timeout));
    return { status, grid };
  }
  const { maxSteps = Infinity, ...options } = rest;
  const run = new Run(puzzle, algorithm, options);
  try {
    run.step(whole("maxSteps", maxSteps), timeout);
    run.giveUp();
    return { status: run.status, grid: run.grid, seed: run.seed, steps: run.steps, counters: run.counters };
  } finally {
    run.free();
  }
}

/**
 * Counts a puzzle's solutions up to `limit`. `solutions` is null if the time ran out first.
 * @param {PuzzleInput} puzzle
 * @param {{ limit?: number, timeout?: number }} [options]
 * @returns {{ solutions: number | null, searchSpace: bigint }}
 */
export function check(puzzle, { limit = 2, timeout = Infinity, ...rest } = {}) {
  refuseOthers(rest);
  const [solutions, searchSpace] = core.check(source(puzzle), whole("limit", limit, 1), seconds(timeout));
  return { solutions, searchSpace: BigInt(searchSpace) };
}

/**
 * Makes a puzzle with exactly one solution.
 * @param {{ size?: number, box?: string, diagonal?: boolean, blanks?: number, symmetric?: boolean, difficulty?: Difficulty, seed?: number | bigint }} [options]
 * @returns {Puzzle}
 */
export function generate({ size, box, diagonal, blanks, symmetric = false, difficulty, seed = freshSeed(), ...rest } = {}) {
  refuseOthers(rest);
  const count = (/** @type {string} */ name, /** @type {number | undefined} */ value) => (value === undefined ? value : whole(name, value, 0, 4096));
  return core.generate({ box, diagonal }, count("size", size), count("blanks", blanks), symmetric, difficulty === undefined ? difficulty : String(difficulty), String(seed));
}

/** A search that goes a step at a time, just as it does on the page and the command line. */
export class Run {
  #search;

  /**
   * @param {PuzzleInput} puzzle
   * @param {string} algorithm One of {@link algorithms}.
   * @param {RunOptions} [options]
   */
  constructor(puzzle, algorithm, { settings = {}, seed = freshSeed(), ...rest } = {}) {
    refuseOthers(rest);
    const changes = Object.entries(settings).map(([key, value]) => [key, String(value)]);
    this.#search = new core.Search(source(puzzle), String(algorithm), changes, String(seed));
    /** @readonly */
    this.seed = seed;
  }

  /**
   * Takes `count` steps, or fewer if the run ends or `timeout` seconds pass.
   * @returns {Status}
   */
  step(count = 1, timeout = Infinity) {
    this.#search.advance(whole("count", count), seconds(timeout));
    return this.status;
  }

  /** Ends a run that is still going. Its grid is then the best that it saw. */
  giveUp() {
    this.#search.giveUp();
  }

  /** @returns {Status} */
  get status() {
    return /** @type {Status} */ (this.#search.status());
  }

  /** @returns {number} */
  get steps() {
    return this.#search.steps();
  }

  /** @returns {number[]} */
  get grid() {
    return Array.from(this.#search.grid());
  }

  /** @returns {Record<string, number>} */
  get counters() {
    return Object.fromEntries(this.#search.counters());
  }

  /**
   * Why the last step went as it did, or null before the first.
   * @returns {string | null}
   */
  get explanation() {
    return this.#search.explanation() ?? null;
  }

  /** Frees the run's memory now, and not when it is collected. The run cannot be used again. */
  free() {
    this.#search.free();
  }
}
