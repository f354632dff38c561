// Keeps the site for offline use.
//
// The page itself comes from the network whenever that answers, so a returning visitor gets a new
// release at once. Every other file of a release has an address of its own, and never changes.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// The build fills these two in.
const RELEASE = "$RELEASE";
const FILES = "$FILES".split(" ");
/** Other copies of the site on this origin have caches of their own. */
const PREFIX = `${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE;
const PATIENCE_MS = 3000;

async function keepRelease() {
  const page = await (await fetch("index.html", { cache: "no-cache" })).text();
  if (!page.includes(RELEASE)) throw new Error("the host is between two releases");
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.filter((name) => name !== "index.html"));
  // A new response, because the host may have redirected, and a page cannot be opened from that.
  await cache.put("index.html", new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  await worker.skipWaiting();
}

/** Deletes the earlier releases that no open page is still running. */
async function dropUnusedReleases() {
  const { held = [] } = await navigator.locks.query();
  const names = await caches.keys();
  const isUnused = (/** @type {string} */ name) => name.startsWith(PREFIX) && !held.some((lock) => lock.name === name);
  // Caches are listed oldest first, so one that is being filled for a later release is spared.
  await Promise.all(names.slice(0, Math.max(0, names.indexOf(CACHE))).filter(isUnused).map((name) => caches.delete(name)));
}

async function takeOver() {
  await worker.clients.claim();
  for (const client of await worker.clients.matchAll()) client.postMessage(RELEASE);
  await dropUnusedReleases();
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function openPage(request) {
  const fresh = fetch(request, { cache: "no-cache" });
  /** @type {Promise<undefined>} */
  const timeout = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([fresh, timeout]).catch(() => undefined);
  if (answer && answer.status < 400) return answer;
  return (await caches.match("index.html", { cacheName: CACHE })) ?? fresh;
}

worker.addEventListener("install", (event) => event.waitUntil(keepRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = new URL(request.url).pathname.slice(new URL(worker.registration.scope).pathname.length);
  if (request.mode === "navigate" && ["", "index.html"].includes(path)) {
    event.respondWith(openPage(request));
    event.waitUntil(dropUnusedReleases());
  } else if (path.startsWith("release-") || FILES.includes(path)) {
    event.respondWith(caches.match(request, { ignoreVary: true }).then((kept) => kept ?? fetch(request)));
  }
});
