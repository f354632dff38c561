// Starts the page, says so if it cannot start or breaks down, and keeps it for offline use.

const folder = new URL(".", import.meta.url);
const release = folder.pathname.split("/").at(-2);

/**
 * Shows a message with a way to reload. The address holds the puzzle, and a game is in storage.
 * @param {string} text
 * @param {"alert" | "status"} role
 */
function notify(text, role) {
  const create = (/** @type {string} */ tag, /** @type {object} */ properties) => Object.assign(document.createElement(tag), properties);
  const notice = create("div", { id: `page-${role}`, className: role === "alert" ? "notice problem" : "notice" });
  const message = create("p", { textContent: text });
  message.setAttribute("role", role);
  notice.append(message, create("button", { textContent: "Reload", onclick: () => location.reload() }));
  if (role === "status") notice.append(create("button", { textContent: "Later", className: "quiet", onclick: () => notice.remove() }));
  if (!document.getElementById(notice.id)) document.body.append(notice);
}

/** @param {unknown} error */
function reportCrash(error) {
  if (error instanceof WebAssembly.RuntimeError) {
    notify("Sudoku Lab ran into a fault of its own, or out of memory. Reload to go on: your puzzle is kept.", "alert");
  }
}

async function start() {
  /** @type {{ default: () => Promise<WebAssembly.ModuleImports> }} */
  const app = await import(new URL("app.js", folder).href);
  addEventListener("error", (event) => reportCrash(event.error));
  addEventListener("unhandledrejection", (event) => reportCrash(event.reason));
  return app.default();
}

/**
 * Loads the puzzle reader, the dialogs and the other tabs, and tells the page.
 * @param {WebAssembly.ModuleImports} first
 */
async function loadRest(first) {
  const response = await fetch(new URL("app_rest.wasm", folder));
  await WebAssembly.instantiate(await response.arrayBuffer(), { first });
  document.documentElement.dataset.whole = "";
  dispatchEvent(new Event("whole"));
}

async function keepOffline() {
  // The service worker keeps a release's files for as long as some page holds this lock.
  navigator.locks.request(`${new URL("..", folder)} ${release}`, { mode: "shared" }, () => new Promise(() => {}));
  navigator.serviceWorker.onmessage = ({ data }) => {
    if (data !== release) notify("A new version of Sudoku Lab is ready.", "status");
  };
  const registration = await navigator.serviceWorker.register(new URL("../service-worker.js", folder));
  document.addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => {}));
}

/**
 * @param {unknown} error
 * @returns {string}
 */
function whyNotStarted(error) {
  if (typeof WebAssembly !== "object") return "It needs WebAssembly, which is turned off or missing in this browser.";
  if (error instanceof WebAssembly.CompileError) return "It needs WebAssembly with SIMD, and this browser refused its program. Try a newer browser.";
  return "Its program could not be loaded. Check the connection.";
}

try {
  await loadRest(await start()).catch(() => {
    notify("Part of Sudoku Lab could not be loaded, so pasting, the dialogs and the other tabs will not work. Check the connection.", "alert");
  });
  // Only a finished site has a policy, and a service worker. The page works without one too.
  if (window === top && document.querySelector("meta[http-equiv]")) keepOffline().catch(() => {});
} catch (error) {
  document.getElementById("loading-message")?.remove();
  notify(`Sudoku Lab could not start. ${whyNotStarted(error)} Your puzzle is kept in the page's address.`, "alert");
}
