// Following the tutorial in the page.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { root, site } from "../support/browser.js";
import { codeOf, hears, hearsNothing, reload, says, stateIs, tone, useSite, write } from "./support.js";

const visit = useSite();
const tutorial = readFileSync(join(root, "docs/tutorial.md"), "utf8");
const titles = [...tutorial.matchAll(/^## (.*)/gm)].map(([, title]) => title ?? "");
const blocks = [...tutorial.matchAll(/```lua\n(.*?)```/gs)].map(([, code]) => code ?? "");

function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true });
}

function focused(page: Page): Promise<string | undefined> {
  return page.evaluate(() => document.activeElement?.id);
}

test("each block of the tutorial has a button, which plays it with no message", async () => {
  const page = await visit("", { viewport: { width: 1280, height: 2000 } });
  await button(page, "Learn").click();
  const played = [];
  for (const title of titles) {
    assert.equal(await page.locator("#lesson h2").textContent(), title);
    for (const play of await page.locator("#lesson button").all()) {
      await play.click();
      await stateIs(page, "Playing");
      await hears(page);
      played.push(await codeOf(page));
      assert.deepEqual(await page.locator("#log p").allTextContents(), [], title);
      await button(page, "Hush").click();
      await hearsNothing(page);
    }
    if (title !== titles.at(-1)) await button(page, "Next").click();
  }
  assert.deepEqual(played, blocks);
  assert.ok(await button(page, "Next").isDisabled());
});

test("playing and changing a block leaves the visitor's pieces and the lesson as they were", async () => {
  const page = await visit();
  await write(page, tone(440));
  await button(page, "Learn").click();
  await button(page, "Play lesson 1").click();
  await write(page, tone(660));
  await page.keyboard.press("Control+Enter");
  await hears(page, 660);
  await button(page, "Play lesson 1").click();
  await reload(page);
  assert.equal(await codeOf(page), blocks[0]);
  for (const [label, hertz] of [
    ["my welcome", 440],
    ["my lesson 1", 660],
  ] as const) {
    await page.selectOption("#pieces", { label });
    assert.equal(await codeOf(page), tone(hertz));
  }
});

test("the keyboard opens, turns and closes the lessons, and a reload keeps the place", async () => {
  const page = await visit();
  await button(page, "Learn").press("Enter");
  assert.equal(await focused(page), "lesson");
  assert.ok(await button(page, "Back").isDisabled());
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await hears(page);
  await page.selectOption("#lesson-list", { index: 5 });
  await button(page, "Back").press("Enter");
  await reload(page);
  await says(page, "#lesson h2", titles[4] ?? "");
  await page.locator("#lesson").press("Escape");
  assert.equal(await focused(page), "learn");
  await reload(page);
  assert.ok(await page.locator("#lessons").isHidden());
});

test("on a phone, every lesson and the editor fit the screen", async () => {
  const page = await visit("", { viewport: { width: 360, height: 740 }, hasTouch: true });
  await button(page, "Learn").tap();
  for (const label of titles) {
    await page.selectOption("#lesson-list", { label });
    for (const part of ["html", "#lesson"])
      assert.ok(await page.locator(part).evaluate((e) => e.scrollWidth <= e.clientWidth), label);
  }
  for (const part of ["#lesson", "#editor"])
    assert.ok(((await page.locator(part).boundingBox())?.height ?? 0) > 140, part);
});

test("a lesson's links open the manual in another tab, in the chosen theme", async () => {
  const page = await visit("", { colorScheme: "light" });
  await page.click("#theme");
  await button(page, "Learn").click();
  await page.selectOption("#lesson-list", { label: titles.at(-1) ?? "" });
  const links = await page.locator("#lesson a").all();
  assert.ok(links.length > 3);
  for (const link of links) {
    const [tab] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
    await tab.locator("[data-theme=dark] h1").waitFor();
    await tab.close();
  }
});

test("no link or picture in the site's manual is dead", () => {
  const pages = readdirSync(join(site, "manual"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".html"))
    .map((name) => pathToFileURL(join(site, "manual", name)));
  assert.ok(pages.length > 10);
  for (const page of pages) {
    const html = readFileSync(page, "utf8");
    for (const [, link = ""] of html.matchAll(/<\w+ [^>]*(?:href|src)="([^":]*)"/g)) {
      const target = new URL(link.replace(/\/$/, "/index.html"), page);
      const id = decodeURIComponent(target.hash.slice(1));
      const text = readFileSync(target, "utf8");
      assert.ok(!id || text.includes(`id="${id}"`), `${page.pathname}: ${link}`);
    }
  }
});
