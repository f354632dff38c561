// A plain static server: files under a sub-path, no special headers, and 404 for anything else.
import { createServer } from "node:http";
import sirv from "sirv";

const BASE = "/some/sub-path";

export async function serve(folder) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${BASE}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(BASE.length);
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}${BASE}/`, close };
}

export const launchOptions = { executablePath: process.env.CHROMIUM || undefined };
