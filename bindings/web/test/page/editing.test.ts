// Completion, help, the keyboard, the themes and a phone's width.
import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { site } from "../support/browser.js";
import { codeOf, reload, says, useSite, write } from "./support.js";

const visit = useSite();
const CHOSEN = ".cm-tooltip-autocomplete [aria-selected]";

test("functions, the piece's own names, methods and sounds are completed", async () => {
  const page = await visit();
  for (const [before, typed, wanted] of [
    ["", "setbp", "setbpm"],
    ["local jum = 1 x = ", "jum", "jum"],
    ['s"bd"', ":jumb", "jumble"],
    ['s"bd ', "supermand", "supermandolin"],
  ] as const) {
    await write(page, `\n${before}`);
    await page.keyboard.type(typed);
    await says(page, CHOSEN, new RegExp(`^${wanted}$`));
  }
  await page.locator(CHOSEN).click();
  assert.equal(await codeOf(page), '\ns"bd supermandolin');
});

test("Tidal code has completion too, with help in its own form", async () => {
  const page = await visit();
  await page.selectOption("#language", "tidal");
  await write(page, "d1 $ ");
  await page.keyboard.type("fast");
  await says(page, ".cm-completionInfo", "fast factor p");
  await page.keyboard.type(' 2 $ s "supermand');
  await says(page, CHOSEN, "supermandolin");
});

test("help comes by F1 and under the pointer", async () => {
  const page = await visit();
  await write(page, "fast(2, ");
  await page.keyboard.press("F1");
  await says(page, ".help", /p:fast\(factor\).*Speeds a pattern up/s);
  await page.keyboard.press("Escape");
  await page.locator(".help").waitFor({ state: "detached" });
  await page.locator(".cm-line").hover({ position: { x: 25, y: 12 } });
  await says(page, ".cm-tooltip-hover", "Speeds a pattern up");
});

test("Escape closes the help while completions are offered too", async () => {
  const page = await visit();
  await write(page, "fast(2, ");
  await page.keyboard.type("setbp");
  await says(page, CHOSEN, "setbpm");
  await page.keyboard.press("F1");
  await says(page, ".help.cm-tooltip", "Speeds a pattern up");
  await page.keyboard.press("Escape");
  await page.locator(".help").waitFor({ state: "detached" });
});

test("Tab goes through the editor and on, and reaches every button", async () => {
  const page = await visit();
  const reached = [];
  for (let i = 0; i < 13; i++) {
    await page.keyboard.press("Tab");
    reached.push(
      await page.evaluate(
        () =>
          document.activeElement?.id ||
          document.activeElement?.role ||
          document.activeElement?.tagName,
      ),
    );
  }
  assert.deepEqual(reached, [
    "play",
    "hush",
    "learn",
    "pieces",
    "language",
    "new",
    "sounds",
    "wav",
    "midi",
    "share",
    "theme",
    "textbox",
    "A",
  ]);
});

test("the theme follows the system until it is switched, and the switch is remembered", async () => {
  const isDark = (page: Page) =>
    page.evaluate(
      () => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)?.[0]) < 128,
    );
  const page = await visit("", { colorScheme: "dark" });
  assert.equal(await isDark(page), true);
  await page.getByRole("button", { name: "Switch to the light theme" }).click();
  await reload(page);
  assert.equal(await isDark(page), false);
});

test("at a phone's width every button is on the screen", async () => {
  const page = await visit("", {
    viewport: { width: 320, height: 640 },
    hasTouch: true,
    isMobile: true,
  });
  await write(page, "-- mine");
  for (const control of await page.locator("header button, header select").all()) {
    const box = await control.boundingBox();
    assert.ok(
      box && box.x >= 0 && box.x + box.width <= 320 && box.width >= 32,
      (await control.getAttribute("id")) ?? "",
    );
  }
});

test("the whole site is under 1.5 MB compressed", (t) => {
  const files = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.\w+$/.test(name),
  );
  assert.ok(files.some((name) => name.endsWith(".wasm")));
  const bytes = files.reduce(
    (sum, name) => sum + gzipSync(readFileSync(join(site, name))).length,
    0,
  );
  t.diagnostic(`${bytes} bytes with gzip`);
  assert.ok(bytes < 1_500_000);
});
