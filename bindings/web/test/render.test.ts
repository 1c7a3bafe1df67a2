// The module's `render`.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import type * as Neap from "../src/module/neap.js";
import { startHarness } from "./support/browser.js";
import { distance, type Options, peakOf, renderInBrowser, renderNatively, samplesOf } from "./support/render.js";

const harness = await startHarness();
const page = await harness.open("blank.html");
after(() => harness.close());

async function refusal(code: string, options: Partial<Options> = {}) {
  const { error } = await renderInBrowser(page, code, { format: "wav", ...options });
  assert.equal(error?.name, "NeapError");
  return error;
}

test("a piece that ends has the length that neap render finds", async () => {
  const code = 'd1(s"bd sn":room(0.4)) sleep(2) at(3, function() hush() end)';
  const options = { format: "wav", rate: 22050 } as const;
  const { file } = await renderInBrowser(page, code, options);
  const native = await renderNatively(code, options);
  assert.deepEqual(file.subarray(8, 36), native.subarray(8, 36));
  assert.equal(file.length, native.length);
  assert.ok(samplesOf(file).length > 2 * 22050 * 5 && distance(samplesOf(file), samplesOf(native)) < 1e-4);
});

test("the seed and the beats reach a MIDI file", async () => {
  const code = 'd1(note(irand(24)):segment(8):add(note(math.random(12))):s"arpy")';
  const options = { format: "mid", cycles: 2, seed: 7, beats: 3 } as const;
  const { file } = await renderInBrowser(page, code, options);
  assert.deepEqual(file, await renderNatively(code, options));
  assert.notDeepEqual(file, (await renderInBrowser(page, code, { ...options, seed: 8 })).file);
});

test("an endless piece needs its length", async () => {
  assert.match((await refusal('d1(s"bd")')).message, /^this would play for ever: stream 1 .* give its length in cycles$/);
  assert.match((await refusal("while true do pcall(sleep, 1000) end", { format: "mid" })).message, /give its length in cycles$/);
});

test("a sound that memory cannot hold is refused", async () => {
  assert.match((await refusal('once(s"bd") sleep(2000)')).message, /too long for a browser.* 30 minutes/);
});

test("samples are played, also as stems", async () => {
  const tone = await renderNatively('d1(s"superpiano")', { format: "wav", cycles: 0.25 });
  const options: Options = { format: "wav", cycles: 1, samples: { mine: [tone.toString("base64")] } };
  const { file, messages } = await renderInBrowser(page, 'd1(s"mine")', options);
  assert.deepEqual(messages, []);
  const [played, given] = [samplesOf(file), samplesOf(tone)];
  const gain = peakOf(played) / peakOf(given);
  assert.ok(gain > 0.1 && distance(played.subarray(2000, 20000), given.subarray(2000, 20000).map((x) => gain * x)) < 0.01);
  assert.ok(peakOf(samplesOf((await renderInBrowser(page, 'd1(s"mine":stem(1))', options)).file)) > 0.01);
  assert.match((await refusal("", { samples: { mine: [btoa("no sound")] } })).message, /'mine'.*cannot decode/);
});

test("what a piece prints, and its warnings, are passed on", async () => {
  const { messages } = await renderInBrowser(page, 'print("hello") d1(s"gm_flute tabla")', { format: "wav", cycles: 1 });
  assert.equal(messages[0], "hello");
  assert.match(messages.join("\n"), /no SoundFonts in a browser/);
  assert.match(messages.join("\n"), /tabla.*drop on the page/);
});

test("an error has its line, in either language", async () => {
  assert.equal((await refusal('d1(s"bd")\nd2(s"[sn")')).line, 2);
  assert.equal((await refusal('d1 $ s "bd"\n\nd2 $ nonsense 1', { language: "tidal" })).line, 3);
  assert.match((await refusal('at(1, function() error "oh" end)', { cycles: 2 })).message, /function given to at failed/);
});

test("a piece has the sandbox and the limits of one that is played", async () => {
  assert.match((await refusal('io.open("piece.wav", "w")')).message, /io\.open is not available/);
  assert.match((await refusal("sleep(1) while true do end")).message, /endless loop/);
  assert.match((await refusal('local t = {} for i = 1, 1e9 do t[i] = ("x"):rep(1e6) end')).message, /not enough memory/);
});

test("deep nesting is refused before a worker's stack overflows", async () => {
  for (const code of [
    's(("{1}%"):rep(100000) .. "1")',
    's("bd" .. ("*1"):rep(100000))',
    'local p = s"bd" for _ = 1, 1900 do p = p:fast"<1 1.0>" end p:query(0, 1)',
    'local function f(n) return (("x"):gsub(".", f)) end f()',
    'local function f() return pure(1):fmap(f):query(0, 1) end f()',
  ]) assert.match((await refusal(code)).message, /^line 1: .*(deep|stack overflow)/s, code);
});

test("the time limit is not on the whole render", async () => {
  const code = `for _ = 1, 5 do
    local stop = os.clock() + 0.5
    while os.clock() < stop do end
    once(s"bd") sleep(1)
  end`;
  assert.equal((await renderInBrowser(page, code, { format: "mid" })).error, undefined);
});

test("bad options are named", async () => {
  for (const bad of [{ format: "mp3" }, { language: "js" }, { cycles: 0 }, { cycles: NaN }, { rate: 100 }, { beats: 2.5 }, { seed: 0.5 }]) {
    assert.match((await refusal("", bad as Options)).message, new RegExp(`^render: option '${Object.keys(bad).join()}'`));
  }
});

test("a signal cancels it, and ends its worker", async () => {
  const closed = page.waitForEvent("worker").then((worker) => new Promise((resolve) => worker.once("close", resolve)));
  const name = await page.evaluate(async () => {
    const neap = (await import(new URL("neap/neap.js", location.href).href)) as typeof Neap;
    const cancel = new AbortController();
    const options = { format: "wav", cycles: 900, signal: cancel.signal, onMessage: () => cancel.abort() } as const;
    return neap.render('print "begun" d1(s"supersaw*16")', options).then(() => "", (error: Error) => error.name);
  });
  assert.equal(name, "AbortError");
  await closed;
});
