// How soon a browser's player answers, and whether its sound has gaps. See bench/web.sh.
import { startHarness } from "../support/browser.js";
import { closeProbes, openProbe } from "./probe.js";

const ROUNDS = 9;

// Notes that overlap, so that no stretch of the sum is quiet unless the sound has a gap.
const VOICES = `setcps(0.5)
for i = 1, 16 do
  p(i, note(i - 20):s"sawtooth":fast(2):legato(4):late(i / 32):lpf(600 + 100 * i):gain(0.4):room(0.2))
end`;
const TIDAL = `setcps 0.5\n\n${Array.from({ length: 16 }, (_, i) =>
  `d${i + 1} $ rotR (${i + 1}/32) $ fast 2 $ note (${i - 19}) # s "sawtooth" # legato 4 # lpf ${700 + 100 * i} # gain 0.4 # room 0.2`).join("\n\n")}`;

const TRIALS: [name: string, code?: string, language?: "tidal"][] = [
  ["nothing"],
  ["a change in Lua", VOICES],
  ["a change in Tidal", TIDAL, "tidal"],
  ["a change that computes for one or two seconds", `local stop = os.time() + 2 while os.time() < stop do end ${VOICES}`],
  ["an endless loop", "while true do end"],
  ["a string pattern that backtracks", '("a"):rep(200):find(("a-"):rep(20) .. "b")'],
  ["a heap that grows without end", "local kept = {} while true do kept[#kept + 1] = {} end"],
  ["a long query in C", 's"bd*100":degradeBy(1):rev():query(0, 20000)'],
  ["a change that names every sound", `${VOICES} p("all", s(table.concat(soundnames(), " "):gsub("gm_%S+", "") .. ""):slow(8):gain(0))`],
  ["a page that is busy for 2 s", "busy"],
];

function summary(milliseconds: number[]): string {
  const sorted = milliseconds.map(Math.round).sort((a, b) => a - b);
  return `median ${sorted[sorted.length >> 1]} ms, from ${sorted[0]} to ${sorted.at(-1)}`;
}

const harness = await startHarness({ autoplay: true });

/** From the call to the first sound of the left channel at the player's output, by the context's clock. */
async function delay(before: string | undefined, code: string, language: "lua" | "tidal"): Promise<number> {
  const probe = await openProbe(harness);
  const milliseconds = await probe.evaluate(async (p, { before, code, language }) => {
    if (before) await p.player.play(before);
    await p.wait(0.5 + Math.random() / 10);
    const start = p.context.currentTime;
    await p.player.play(code, { language });
    const samples = await p.between(start, start + 1);
    const first = samples.findIndex((sample) => Math.abs(sample) > 1e-4);
    if (first < 0) throw new Error("no sound");
    return (1000 * first) / p.context.sampleRate;
  }, { before, code, language });
  await closeProbes(harness);
  return milliseconds;
}

async function report(name: string, ...args: Parameters<typeof delay>): Promise<void> {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await delay(...args));
  console.log(`${name}: ${summary(times)}`);
}

async function reportGaps(): Promise<void> {
  const probe = await openProbe(harness);
  await probe.evaluate((p, code) => p.player.play(code).then(() => p.wait(5)), VOICES);
  console.log(`The context's own latency: ${await probe.evaluate(({ context }) =>
    Math.round(1000 * (context.baseLatency + context.outputLatency)))} ms`);
  for (const [name, code, language] of TRIALS) {
    const { took, underruns, quiet } = await probe.evaluate(async (p, { code, language }) => {
      const [start, underruns, began] = [p.context.currentTime, p.player.underruns, performance.now()];
      if (code === "busy") while (performance.now() < began + 2000);
      else if (code) await p.player.play(code, { language }).catch(() => undefined);
      const took = Math.round(performance.now() - began);
      let [run, quiet] = [0, 0];
      for (const sample of await p.between(start, p.context.currentTime + 1.5)) {
        quiet = Math.max(quiet, (run = Math.abs(sample) < 1e-4 ? run + 1 : 0));
      }
      return { took, underruns: p.player.underruns - underruns, quiet };
    }, { code, language });
    console.log(`64 voices and ${name}: took ${took} ms; ${underruns} underruns; at most ${quiet} quiet frames in a row`);
  }
  await closeProbes(harness);
}

await reportGaps();
await report("From the first play to sound, Lua", undefined, 'd1(s"bd sn")', "lua");
await report("From the first play to sound, Tidal", undefined, 'd1 $ s "bd sn"', "tidal");
await report("From the first play to sound, 64 voices", undefined, `${VOICES} once(s"bd")`, "lua");
await report("From a change to its sound", 'd1(s"sine*100":gain(0))', 'd1(s"sine*100")', "lua");
await harness.close();
