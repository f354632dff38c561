// Trunk's last step: turns its staging folder into the site.
//
// Everything that changes between releases goes into a folder named after its contents. A page
// asks only for its own folder, so no cache can ever hand it a file of another release.
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { split } from "./split-wasm.js";

const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' blob:; base-uri 'none'; object-src 'none'";

const site = process.env.TRUNK_STAGING_DIR;
const inSite = (...names) => join(site, ...names);
const text = (path) => readFileSync(path, "utf8");
const files = () => readdirSync(site, { recursive: true }).filter((name) => /\.\w+$/.test(name)).map((name) => name.replaceAll("\\", "/")).sort();

const built = files().filter((name) => name !== "index.html");
mkdirSync(inSite("release"));
for (const name of built) renameSync(inSite(name), inSite("release", name));
for (const name of ["start.js", "worker-start.js"]) cpSync(join("www", name), inSite("release", name));
for (const name of ["icons", "manifest.webmanifest"]) cpSync(join("www", name), inSite(name), { recursive: true });
// A debug build is left whole, and its rest is an empty module.
const program = readFileSync(inSite("release/app_bg.wasm"));
const [first, rest] = process.env.TRUNK_PROFILE === "release" ? split(program) : [program, program.subarray(0, 8)];
writeFileSync(inSite("release/app_bg.wasm"), first);
writeFileSync(inSite("release/app_rest.wasm"), rest);
const styles = text("www/css/site.css").replace(/@import "(.+)";/g, (_, name) => text(join("www/css", name)));
writeFileSync(inSite("release/site.css"), styles.replace(/\/\*[^]*?\*\//g, "").replace(/\s*\n\s*/g, "\n"));

const keeper = text("www/service-worker.js");
const hash = files().reduce((hash, name) => hash.update(readFileSync(inSite(name))), createHash("sha256").update(keeper));
const release = `release-${hash.digest("hex").slice(0, 12)}`;
renameSync(inSite("release"), inSite(release));

let page = text(inSite("index.html")).replace(/ *(<!--.*-->|<link data-trunk.*>\s*)\n/g, "").replaceAll("./release/", `./${release}/`);
// `trunk serve` reloads the page by an inline script, and must never be answered from a cache.
if (!page.includes("__TRUNK_ADDRESS__")) {
  page = page.replace(/<meta charset.*?>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`);
  writeFileSync(inSite("service-worker.js"), keeper.replace("$RELEASE", release).replace("$FILES", files().join(" ")));
}
writeFileSync(inSite("index.html"), page);
