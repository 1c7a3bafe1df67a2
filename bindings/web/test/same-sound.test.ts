// The browser's sound against the native program's.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test, type TestContext } from "node:test";
import { root, startHarness } from "./support/browser.js";
import { distance, type Options, peakOf, renderInBrowser, renderNatively, runNative, samplesOf } from "./support/render.js";

const TOLERANCE = 1e-4;

// This effect makes nearly silent frequencies loud, and keeps their phases, which rounding decides.
const toleranceOf = (name: string) => (name.includes(":enhance") ? 10 * TOLERANCE : TOLERANCE);

const harness = await startHarness();
const page = await harness.open("blank.html");
after(() => harness.close());

async function both(code: string, options: Options): Promise<[Buffer, Buffer]> {
  const [{ file, error }, native] = await Promise.all([renderInBrowser(page, code, options), renderNatively(code, options)]);
  assert.equal(error, undefined);
  return [file, native];
}

/** Compares each stretch of so many samples, which must not be silent. */
function compare(t: TestContext, [ours, native]: [Buffer, Buffer], names: string[], stretch = Infinity): void {
  const a = samplesOf(ours), b = samplesOf(native);
  const distances = names.map((name, i) => {
    const part = (all: Float32Array) => (stretch === Infinity ? all : all.subarray(i * stretch, (i + 1) * stretch));
    assert.ok(peakOf(part(b)) > 10 * TOLERANCE, `${name} is silent`);
    return [name, distance(part(a), part(b))] as const;
  });
  t.diagnostic(`${names.length} compared; they differ by at most ${Math.max(...distances.map(([, most]) => most)).toExponential(1)}`);
  assert.deepEqual(distances.filter(([name, most]) => !(most <= toleranceOf(name))), []);
}

for (const name of readdirSync(join(root, "examples")).filter((file) => /\.(lua|tidal)$/.test(file))) {
  const code = readFileSync(join(root, "examples", name), "utf8");
  const options = { language: name.endsWith(".lua") ? "lua" : "tidal", cycles: 4, seed: 1 } as const;
  test(`${name} gives the same MIDI file`, async () => {
    const [ours, native] = await both(code, { ...options, format: "mid" });
    assert.deepEqual(ours, native);
  });
  if (code.includes("gm_")) continue; // a SoundFont's
  test(`${name} sounds the same`, async (t) => {
    compare(t, await both(code, { ...options, format: "wav" }), [name]);
  });
}

/** Plays each pattern for one cycle of half a second, and cuts off its sound at the end of that. */
async function compareEach(t: TestContext, patterns: string[]): Promise<void> {
  const code = `setcps(2) ${patterns.map((pattern) => `d1(${pattern}) sleep(1) panic()`).join("\n")}`;
  compare(t, await both(code, { format: "wav", cycles: patterns.length }), patterns, 48000);
}

async function linesOf(code: string): Promise<string[]> {
  return (await runNative(["--out=none", "-e", code])).toString().trim().split("\n");
}

test("every instrument sounds the same", async (t) => {
  const names = await linesOf('for _, row in ipairs(require("neap.core").instruments()) do print(row.name) end');
  assert.ok(names.length > 50);
  await compareEach(t, names.map((name) => `s"${name}"`));
});

// For the controls that the usual value would leave without effect, or make silent.
const USUAL_VALUE = 0.3;
const VALUES: Record<string, number | string> = {
  bandf: 900, bandq: 3, coarse: 6, crush: 5, cutoff: 700, fshift: 120, hcutoff: 800, kcutoff: 2000, phaserrate: 3,
  ringf: 300, squiz: 3, tremolorate: 8, vib: 6, vowel: '"a"', waveloss: 30, xsdelay: 3, tsdelay: 0.05, hbrick: 0.05,
};

test("every effect sounds the same", async (t) => {
  const rows = await linesOf(`for _, row in ipairs(require("neap.core").effects()) do
    for _, control in ipairs(row) do io.write(control.name, " ") end
    print()
  end`);
  assert.ok(rows.length > 20);
  const settings = [...rows, "delay delaytime delayfeedback", "room size"].map((row) =>
    row.trim().split(" ").map((name) => `:${name}(${VALUES[name] ?? USUAL_VALUE})`).join(""));
  await compareEach(t, settings.map((controls) => `s"supersaw sn"${controls}`));
});
