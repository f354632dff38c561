// Reports the gzipped size of a built site, and fails if a first visit would pass the limit.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const LIMIT_KB = 600;

const site = process.argv[2];
const files = readdirSync(site, { recursive: true }).filter((name) => /\.\w+$/.test(name));
const size = (names) => Math.ceil(names.reduce((sum, name) => sum + gzipSync(readFileSync(join(site, name))).length, 0) / 1000);
// The worker, the other tabs and the offline copy load once the page can be used.
const [ready, whole] = [size(files.filter((name) => !/worker|_rest|\.png$/.test(name))), size(files)];
console.error(`Gzipped: ${ready} kB until the page is ready (the limit is ${LIMIT_KB} kB), and ${whole} kB in all`);
process.exitCode = Number(ready > LIMIT_KB);
