// The visitor's work: over a reload, beside examples and links, and in two tabs.
import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { toFragment } from "../../src/page/pieces/link.js";
import { codeOf, hears, reload, says, stateIs, tone, useSite, write } from "./support.js";

const visit = useSite();

async function ownCode(page: Page): Promise<string[]> {
  const code = [];
  for (const label of await page.locator('optgroup[label="Yours"] option').allTextContents()) {
    await page.selectOption("#pieces", { label });
    code.push(await codeOf(page));
  }
  return code;
}

test("work and its language survive a reload, examples, and edits of examples", async () => {
  const page = await visit();
  await page.selectOption("#language", "tidal");
  await write(page, "-- mine");
  await reload(page);
  assert.deepEqual([await codeOf(page), await page.inputValue("#language")], ["-- mine", "tidal"]);
  await page.selectOption("#pieces", { label: "jumble" });
  await write(page, "-- my jumble");
  await page.selectOption("#pieces", { label: "jumble" });
  assert.match(await codeOf(page), /:jumble\(/);
  await reload(page);
  assert.deepEqual(await ownCode(page), ["-- mine", "-- my jumble"]);

  await page.click("#delete");
  await page.getByRole("button", { name: "Keep" }).click();
  await page.click("#delete");
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await says(page, ".cm-line", "-- mine");
  assert.deepEqual(await ownCode(page), ["-- mine"]);
});

test("a shared link opens in another browser, runs nothing until Play, and overwrites nothing", async () => {
  const shared = `print("it ran") ${tone(550)} -- é🎵`;
  const author = await visit("", { permissions: ["clipboard-read", "clipboard-write"] });
  await write(author, shared);
  await author.click("#share");
  await says(author, "#share-note", "is copied");
  const link = await author.evaluate(() => navigator.clipboard.readText());
  assert.equal(link, author.url());

  const page = await visit();
  await write(page, "-- mine");
  await page.goto("about:blank");
  await page.goto(link);
  await stateIs(page, "Stopped");
  await says(page, "#notice", "came from a link");
  await page.locator(".cm-content").click();
  assert.equal(await codeOf(page), shared);
  assert.equal(await page.locator("#log").textContent(), "");
  assert.equal(await page.evaluate(() => listen().level), 0);
  await page.click("#play");
  await hears(page, 550);
  assert.equal(await page.locator("#log").textContent(), "it ran");

  await write(page, "-- theirs, edited");
  await page.waitForURL((url) => url.hash === "");
  await reload(page);
  assert.equal(await codeOf(page), "-- theirs, edited");
  assert.deepEqual(await ownCode(page), ["-- mine", "-- theirs, edited"]);
});

test("a link that is opened in a playing tab does not play, and Undo does not mix the two pieces", async () => {
  const page = await visit();
  await write(page, tone(440));
  await page.click("#play");
  await hears(page, 440);
  await page.evaluate(
    (hash) => (location.hash = hash),
    await toFragment({ language: "lua", code: `print("it ran") ${tone(880)}` }),
  );
  await stateIs(page, "Playing the last piece");
  await page.locator(".cm-content").press("Control+z");
  assert.match(await codeOf(page), /880/);
  await hears(page, 440);
  assert.equal(await page.locator("#log").textContent(), "");
  assert.deepEqual(await ownCode(page), [tone(440)]);
});

test("a damaged link says so, and leaves the visitor's work open", async () => {
  const page = await visit();
  await write(page, "-- mine");
  await page.evaluate(() => (location.hash = "v1.lua.eJxLMdQ"));
  await page.waitForURL(/#v1/);
  await reload(page);
  await says(page, "#notice.error", "damaged");
  assert.equal(await codeOf(page), "-- mine");
});

test("two tabs that edit one piece both keep their work", async () => {
  const page = await visit();
  await write(page, "-- mine");
  const other = await page.context().newPage();
  await other.goto(page.url());
  await says(other, ".cm-line", "-- mine");
  await write(other, "-- second tab");
  await page.waitForFunction(() => JSON.stringify(localStorage).includes("second tab"), null, {
    polling: 30,
  });
  await write(page, "-- first tab");
  assert.deepEqual(await ownCode(page), ["-- second tab", "-- first tab"]);
});

test("stored pieces of version 1 are read, and later or damaged ones are left alone", async () => {
  const stored = {
    "neap.piece.a": '{"version":1,"name":"old","language":"lua","code":"-- kept"}',
    "neap.piece.b": '{"version":2,"name":"new","language":"lua","code":"-- later"}',
    "neap.piece.c": "{",
    "neap.v1.open": "own:b",
  };
  const page = await visit();
  await page.evaluate((items) => Object.assign(localStorage, items), stored);
  await reload(page);
  await says(page, "#log .warning", "not shown: 2");
  await write(page, "-- mine");
  assert.deepEqual(await ownCode(page), ["-- kept", "-- mine"]);
  assert.equal(
    await page.evaluate(() => localStorage.getItem("neap.piece.b")),
    stored["neap.piece.b"],
  );
});

test("where storage is refused the page says so, plays, and keeps work for the visit", async () => {
  const page = await visit("", {
    prepare: () => {
      for (const name of ["localStorage", "indexedDB"]) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException("denied", "SecurityError");
          },
        });
      }
    },
  });
  await write(page, tone(440));
  await says(page, "#notice.error", "refuses to store");
  await page.click("#play");
  await hears(page, 440);
  await page.selectOption("#pieces", { label: "jumble" });
  assert.deepEqual(await ownCode(page), [tone(440)]);
});
