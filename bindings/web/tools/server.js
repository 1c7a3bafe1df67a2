// A static file server on loopback, with no special headers.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, sep } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

/**
 * @param {string} folder an absolute path
 * @param {{ port?: number, prefix?: string, pages?: Record<string, string> }} [options]
 *   `prefix` is the folder's path in URLs, and `pages` are further files, by name.
 * @returns {Promise<{ url: string, close(): void }>}
 */
export async function serve(folder, { port = 0, prefix = "/", pages = {} } = {}) {
  /** @param {string} url */
  async function find(url) {
    const path = decodeURIComponent(new URL(url, "http://127.0.0.1").pathname);
    const name = path.slice(prefix.length) || "index.html";
    const file = join(folder, name);
    if (!path.startsWith(prefix) || !file.startsWith(folder + sep))
      throw new Error("outside the site");
    return {
      type: TYPES[extname(name)] ?? "application/octet-stream",
      body: pages[name] ?? (await readFile(file)),
    };
  }
  const server = createServer((request, response) => {
    find(request.url ?? "/").then(
      ({ type, body }) => response.writeHead(200, { "content-type": type }).end(body),
      () => response.writeHead(404).end("Not found"),
    );
  });
  await new Promise((resolve, reject) =>
    server.on("error", reject).listen(port, "127.0.0.1", () => resolve(null)),
  );
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}${prefix}`,
    close() {
      server.close().closeAllConnections();
    },
  };
}
