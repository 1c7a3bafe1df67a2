// Chromium and a server for the built site, shared by the tests of one file.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { serve } from "../../tools/server.js";

/** The repository and the built site, as tools/test.js gives them. */
export const root = process.env.NEAP_ROOT ?? "";
export const site = process.env.NEAP_SITE ?? "";

/** Long, because it only bounds a failure: tests wait for conditions. */
export const TIMEOUT_MS = 60_000;

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found =
    process.env.CHROMIUM ??
    ["chromium", "chromium-browser", "google-chrome"]
      .flatMap((name) => folders.map((folder) => join(folder, name)))
      .find(existsSync);
  if (!found)
    throw new Error("Chromium is not on PATH; install it, or set CHROMIUM to its program");
  return found;
}

export interface Harness {
  readonly browser: Browser;
  /** The site's address, which is under a sub-path and ends in "/". */
  readonly url: string;
  /** Opens a path of the site in a new profile. "blank.html" is an empty page beside neap/. */
  open(path?: string, options?: BrowserContextOptions): Promise<Page>;
  close(): Promise<void>;
}

/** `autoplay` lets sound start without a click. `pages` are served beside the site's files. */
export async function startHarness({ autoplay = false, pages = {} } = {}): Promise<Harness> {
  const policy = `--autoplay-policy=${autoplay ? "no-user-gesture-required" : "document-user-activation-required"}`;
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [...FLAGS, policy],
  });
  const blank = '<!doctype html><title>blank</title><link rel="icon" href="data:,">';
  const server = await serve(site, {
    prefix: "/some/where/",
    pages: { "blank.html": blank, ...pages },
  });
  return {
    browser,
    url: server.url,
    async open(path = "", options = {}) {
      const context = await browser.newContext(options);
      context.setDefaultTimeout(TIMEOUT_MS);
      const page = await context.newPage();
      await page.goto(server.url + path);
      return page;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
