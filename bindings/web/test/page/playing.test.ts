// Typing, playing, changing and breaking a piece.
import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import {
  codeOf,
  hears,
  hearsNothing,
  play,
  playsOn,
  says,
  stateIs,
  tone,
  useSite,
  write,
} from "./support.js";

const visit = useSite();
const FAST = "setcps(2)\n";

function picture(page: Page, id: string): Promise<string> {
  return page.locator(id).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
}

test("a typed piece plays, changes while it plays, outlasts a broken version, and is hushed", async () => {
  const page = await visit();
  await write(page, FAST);
  await page.keyboard.type(tone(440));
  assert.equal(await codeOf(page), FAST + tone(440));
  assert.equal(await page.evaluate(() => listen().level), 0);
  await page.keyboard.press("Control+Enter");
  await hears(page, 440);
  assert.equal(await codeOf(page), FAST + tone(440));

  await play(page, FAST + tone(660));
  await hears(page, 660);

  await play(page, `${FAST}${tone(880)}\n-- é🎵\nd2(s"bd ] sn")`);
  await stateIs(page, "Playing the last good version");
  await says(page, "#log .error", /\b4\b/);
  await says(page, ".cm-line:nth-child(4) .cm-lintRange-error", "]");
  await playsOn(page);
  await hears(page, 660);

  await play(page, FAST + tone(880));
  await hears(page, 880);
  assert.equal(await page.locator(".cm-lintRange-error, #log .error").count(), 0);

  await page.keyboard.press("Control+.");
  await stateIs(page, "Stopped");
  await hearsNothing(page);
});

test("an endless loop and a huge allocation each get a message, and the music goes on", async () => {
  const page = await visit();
  await play(page, FAST + tone(440));
  await hears(page, 440);
  for (const [code, message] of [
    ["while true do end", /second|time|long/],
    ['local x = ("x"):rep(2^30)', /memory/],
  ] as const) {
    await play(page, code);
    await says(page, "#log .error", message);
    await playsOn(page);
    await hears(page, 440);
  }
});

test("Tidal code plays, and its error is marked on its line", async () => {
  const page = await visit();
  await page.selectOption("#language", "tidal");
  await play(page, 'd1 $ s "sine*2" # freq 550');
  await hears(page, 550);
  await says(page, ".lit", /^sine$/);
  await play(page, 'd1 $ s "sine*2" # freq 550\n\nd2 $ fsat 2 $ s "bd"');
  await page.locator(".cm-line:nth-child(3) .cm-lintRange-error").first().waitFor();
});

test("words light up as they sound, also after edits and failed versions", async () => {
  const page = await visit();
  await play(page, `${FAST}-- é🎵\nd1(s"bd cp")`);
  await says(page, ".lit", /^bd$/);
  await page.keyboard.press("Control+Home");
  await page.keyboard.insertText("oops oops\n");
  await page.keyboard.press("Control+Enter");
  await stateIs(page, "Playing the last good version");
  await playsOn(page);
  for (const word of [/^bd$/, /^cp$/])
    await page.waitForFunction(
      (source) =>
        [...document.querySelectorAll(".lit")].some((lit) =>
          new RegExp(source).test(lit.textContent),
        ),
      word.source,
    );
});

test("what a piece prints or raises is shown as text", async () => {
  const page = await visit();
  await play(page, 'print("<b>bold</b>") d1(s"nosuchsound")');
  await says(page, "#log .print", "<b>bold</b>");
  await says(page, "#log .warning", "nosuchsound");
  await play(page, 'error("<i>slanted</i>")');
  await says(page, "#log .error", "<i>slanted</i>");
  assert.equal(await page.locator("b, i").count(), 0);
});

test("the first piece plays by the button, the roll and scope move, and a stopped page rests", async () => {
  const page = await visit();
  const still = [await picture(page, "#roll"), await picture(page, "#scope")];
  await page.getByRole("button", { name: "Play" }).click();
  await hears(page);
  for (const [id, before] of [
    ["roll", still[0]],
    ["scope", still[1]],
  ]) {
    await page.waitForFunction(
      ([id, before]) =>
        (document.getElementById(id ?? "") as HTMLCanvasElement).toDataURL() !== before,
      [id, before],
    );
  }
  await page.getByRole("button", { name: "Hush" }).click();
  await stateIs(page, "Stopped");
  assert.deepEqual([await picture(page, "#roll"), await picture(page, "#scope")], still);
  const asked = await page.evaluate(async () => {
    const request = requestAnimationFrame.bind(window);
    let count = 0;
    for (let i = 0; i < 20; i++) {
      if (i === 10) window.requestAnimationFrame = (callback) => (count++, request(callback));
      await new Promise(request);
    }
    return count;
  });
  assert.equal(asked, 0);
  await page.waitForFunction(() => !listen().isOn, null, { polling: 100 });
  await page.getByRole("button", { name: "Play" }).click();
  await hears(page);
});

test("the very first event is lit, and with reduced motion the roll stands still", async () => {
  const page = await visit("", { reducedMotion: "reduce" });
  const empty = await picture(page, "#roll");
  await play(page, 'setcps(0.01) d1(s"sine")');
  await says(page, ".lit", "sine");
  const shown = await picture(page, "#roll");
  assert.notEqual(shown, empty);
  await page.evaluate(async () => {
    for (let i = 0; i < 20; i++) await new Promise(requestAnimationFrame);
  });
  assert.equal(await picture(page, "#roll"), shown);
  assert.equal(await page.locator("#scope").isVisible(), false);
});

test("the menu starts with the morecycles functions, and every example sounds without a complaint", async () => {
  const page = await visit();
  const names = await page.locator("#pieces option").allTextContents();
  assert.deepEqual(names.slice(0, 6), [
    "jumble",
    "gracenotes",
    "jitter",
    "arrhythmia",
    "rhythmask",
    "swingtime",
  ]);
  assert.ok(names.includes("harbour"));
  for (const label of names) {
    await page.selectOption("#pieces", { label });
    await page.click("#play");
    await hears(page);
    assert.equal(await page.locator("#log").textContent(), "", label);
    await page.click("#hush");
    await hearsNothing(page);
  }
});
