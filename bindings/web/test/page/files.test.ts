// Sounds and pieces that are dropped on the page, and files that are downloaded from it.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { codeOf, drop, hears, play, reload, says, useSite, wavOf, write } from "./support.js";

const visit = useSite();
const folder = mkdtempSync(join(tmpdir(), "neap-page-"));
after(() => rmSync(folder, { recursive: true }));

function put(name: string, contents: Buffer | string): string {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

async function downloaded(
  page: Page,
  start: () => Promise<void>,
): Promise<{ name: string; bytes: Buffer }> {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test("a dropped folder plays by name and number, also after a reload; a broken file keeps its number", async () => {
  put("kit/My Bells/10.wav", wavOf(500));
  put("kit/My Bells/2.wav", "not sound");
  put("kit/My Bells/a.wav", wavOf(700));
  const page = await visit();
  await drop(page, join(folder, "kit"));
  await says(page, "#log .note", "My_Bells (3 sounds)");
  await says(page, "#log .warning", "2.wav");
  await play(page, 'd1(s"My_Bells*2")');
  await hears(page, 500);
  rmSync(join(folder, "kit"), { recursive: true });
  await reload(page);
  await play(page, 'd1(s"My_Bells:2*2")');
  await hears(page, 700);
});

test("a chosen file becomes a bank, a second of its name replaces it while it plays, and both can be removed", async () => {
  const page = await visit();
  await page.click("#sounds");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click("#add-files")]);
  await chooser.setFiles(put("one/zap.wav", wavOf(600)));
  await says(page, "#banks", "zap");
  await page.keyboard.press("Escape");
  await play(page, 'd1(s"zap*2")');
  await hears(page, 600);
  await drop(page, put("two/zap.wav", wavOf(900)));
  await hears(page, 900);
  await page.click("#sounds");
  await page.click("#forget-sounds");
  await says(page, "#log .warning", "unknown sound 'zap'");
});

test("a dropped piece opens in its language, and any other file gets a message", async () => {
  const page = await visit();
  await drop(page, put("song.tidal", Buffer.from('\ufeff-- é\r\nd1 $ s "bd"', "utf16le")));
  await says(page, ".cm-line", "-- é");
  assert.deepEqual(
    [await codeOf(page), await page.inputValue("#language")],
    ['-- é\nd1 $ s "bd"', "tidal"],
  );
  await drop(page, put("notes.pdf", "text"));
  await says(page, "#log .warning", "notes.pdf");
});

test("an endless piece is asked for its length, and its WAV holds the dropped sound", async () => {
  const page = await visit();
  await drop(page, put("three/zap.wav", wavOf(600)));
  await says(page, "#log .note", "zap");
  await write(page, 'setcps(1) d1(s"zap")');
  const { name, bytes } = await downloaded(page, async () => {
    await page.click("#wav");
    await page.fill("#cycles", "3");
    await page.keyboard.press("Enter");
  });
  assert.equal(name, "my welcome.wav");
  const { seconds, crossings } = await page.evaluate(async (base64) => {
    const file = Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));
    const sound = await new OfflineAudioContext(2, 1, 48000).decodeAudioData(file.buffer);
    const part = sound.getChannelData(0).slice(2.25 * 48000, 2.75 * 48000);
    return {
      seconds: sound.duration,
      crossings: part.filter((x, i) => x > 0 && (part[i - 1] ?? 1) <= 0).length,
    };
  }, bytes.toString("base64"));
  assert.ok(seconds >= 3 && seconds < 3.9, `${seconds} seconds`);
  assert.ok(Math.abs(crossings - 300) <= 1, `${crossings} periods`);
});

test("a piece that ends is downloaded as MIDI with no question, and a broken one gets its error", async () => {
  const page = await visit();
  await write(page, 'd1(note"0 7":s"superpiano") sleep(1) hush()');
  const { bytes } = await downloaded(page, () => page.click("#midi"));
  assert.equal(bytes.toString("latin1", 0, 4), "MThd");
  assert.match(bytes.toString("latin1"), /[\x90-\x9f]\x3c[^]*\x43/);
  await write(page, 'error("not today")');
  await page.click("#wav");
  await says(page, "#log .error", "not today");
});

test("a script that loops for ever is asked for its length too", async () => {
  const page = await visit();
  await page.selectOption("#pieces", { label: "first" });
  const { name, bytes } = await downloaded(page, async () => {
    await page.click("#wav");
    await page.fill("#cycles", "1");
    await page.keyboard.press("Enter");
  });
  assert.deepEqual([name, bytes.toString("latin1", 8, 12)], ["first.wav", "WAVE"]);
});
