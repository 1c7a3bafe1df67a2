import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import type { NeapEvent } from "../../src/module/neap.js";
import { root, startHarness } from "../support/browser.js";
import { closeProbes, openProbe, tone } from "./probe.js";

const example = (name: string) => readFileSync(join(root, "examples/web", name), "utf8");
const harness = await startHarness({ autoplay: true, pages: { "game.html": example("index.html"), "game.js": example("game.js") } });
afterEach(() => closeProbes(harness));
after(() => harness.close());

for (const rate of [48000, 44100]) {
  test(`plays Lua and Tidal at their pitch, at ${rate} Hz`, async () => {
    const probe = await openProbe(harness, { rate });
    await probe.evaluate(async (p, lua) => {
      await p.player.play(lua);
      await p.hear(440);
      await p.player.play('d1 $ s "sine*4" # freq 300 # legato 1\n\nhush', { language: "tidal" });
      await p.hear(300);
    }, tone(440));
    const messages = await probe.evaluate((p) => p.messages);
    assert.deepEqual(messages.map(({ kind, line }) => [kind, line]), [["warning", 3]]);
  });
}

test("a version that fails changes nothing, and one that drops a stream stops it", async () => {
  const probe = await openProbe(harness);
  const broken = `${tone(600, "d2")} -- 🎵\nd1(s"bd [sn")`;
  const [notation, name, syntax, tidal] = await probe.evaluate(async (p, { good, broken, other }) => {
    await p.player.play(good);
    await p.hear(440);
    const failures = [
      await p.failure(p.player.play(broken)),
      await p.failure(p.player.play('hush()\n\nd1(stakc(s"bd"))')),
      await p.failure(p.player.play("hush()\nd1(")),
      await p.failure(p.player.play('d1 silence\n\nd2 $ fsat 2 $ s "bd"', { language: "tidal" })),
    ];
    await p.wait(0.6);
    await p.hear(440);
    await p.player.play(other);
    await p.hear(250);
    await p.player.play("");
    await p.hear(0);
    return failures;
  }, { good: tone(440), broken, other: tone(250, "d3") });
  assert.deepEqual([notation?.name, notation?.line, notation?.version], ["NeapError", 2, 2]);
  assert.match(broken.slice(notation?.from, notation?.to), /^[["]$/);
  assert.match(name?.message ?? "", /^line 3: .*did you mean 'stack'/s);
  assert.equal(syntax?.line, 2);
  assert.deepEqual([tidal?.line, tidal?.column], [3, 6]);
});

test("sleep and at work, and a new version ends those of the last", async () => {
  const probe = await openProbe(harness);
  const messages = await probe.evaluate(async (p, [low, high]) => {
    await p.player.play(`setcps(2) ${low}\nat(1, function()\nerror "late" end)\nat(6, function() print "stale" end) sleep(2) ${high}`);
    await p.hear(200);
    await p.hear(500);
    await p.player.play(`${high} print("a", 1) draw(s"bd sn") help "euclid"`);
    await p.until(() => p.player.now() > 7);
    return p.messages;
  }, [tone(200), tone(500)]);
  assert.deepEqual(messages.map(({ kind }) => kind), ["error", "print", "print", "print"]);
  assert.deepEqual([messages[0]?.line, messages[0]?.version, messages[1]?.text], [3, 1, "a\t1"]);
  assert.match(messages[2]?.text ?? "", /bd.*\n.*sn/);
  assert.match(messages[3]?.text ?? "", /euclid\(/);
});

test("after a hush it is silent, and the next piece starts from cycle 0 with its samples", async () => {
  const probe = await openProbe(harness);
  const { first, names, undecoded } = await probe.evaluate(async (p) => {
    const sound = new AudioBuffer({ length: 22050, sampleRate: 22050 });
    sound.copyToChannel(Float32Array.from({ length: 22050 }, (_, i) => 0.5 * Math.sin(i * 2 * Math.PI * 315 / 22050)), 0);
    void p.player.addSample("mine", sound);
    await p.player.play('setcps(4) d1(s"mine":cut(1))');
    await p.hear(315);
    await p.until(() => p.player.now() > 2);
    await p.player.hush();
    await p.hear(0);
    const cycles: number[] = [];
    p.player.on("event", (event) => cycles.push(event.cycle));
    await p.player.play('d1(s"mine*2":speed(2))');
    await p.hear(630);
    const undecoded = await p.failure(p.player.addSample("bad", new ArrayBuffer(99), "bad.wav"));
    return { first: cycles[0], names: await p.player.soundNames(), undecoded };
  });
  assert.equal(first, 0);
  assert.ok(names.includes("mine") && names.includes("bd"));
  assert.match(undecoded.message, /'bad.wav'.*cannot decode/);
});

test("a sample plays as a stem, stretched over its cycles", async () => {
  const probe = await openProbe(harness);
  const messages = await probe.evaluate(async (p) => {
    const sound = new AudioBuffer({ length: 48000, sampleRate: 48000 });
    sound.copyToChannel(Float32Array.from({ length: 48000 }, (_, i) => 0.5 * Math.sin((2 * Math.PI * 600 * i) / 48000)), 0);
    await p.player.addSample("mine", sound);
    await p.player.play('setcps(1) d1(s"mine":stem(2))');
    await p.hear(300);
    return p.messages.map(({ text }) => text);
  });
  assert.deepEqual(messages.filter((text) => /dropped|slowly/.test(text)), []);
});

test("events, beats and cycles are told when they are heard, with their words", async () => {
  const probe = await openProbe(harness, { buffer: 0.5, beats: 2 });
  const code = '-- é🎵\nsetcps(1) d1(s"~ sine":legato(0.2))';
  const { event, early, order, upcoming, now } = await probe.evaluate(async (p, code) => {
    const [order, times, events]: [string[], number[], NeapEvent[]] = [[], [], []];
    p.player.on("cycle", (cycle) => order.push(`cycle ${cycle}`));
    p.player.on("beat", (beat, cycle) => order.push(`beat ${cycle}.${beat}`));
    p.player.on("event", (event) => order.push("event") + times.push(p.context.currentTime) + events.push(event));
    const start = p.context.currentTime;
    await p.player.play(code);
    await p.until(() => order.length >= 5);
    const now = p.player.now();
    const upcoming = await p.player.upcoming(2);
    const samples = await p.between(start, p.context.currentTime);
    const onset = start + samples.findIndex((sample) => Math.abs(sample) > 1e-3) / p.context.sampleRate;
    return { event: events[0], early: onset - (times[0] ?? 0), order, upcoming, now };
  }, code);
  assert.deepEqual(order.slice(0, 5), ["cycle 0", "beat 0.0", "beat 0.1", "event", "cycle 1"]);
  assert.deepEqual([event?.stream, event?.cycle, event?.cycles, event?.duration, event?.value.s], ["1", 0.5, 0.5, 0.5, "sine"]);
  assert.deepEqual(event?.words.map(({ from, to, version }) => [code.slice(from, to), version]), [["sine", 1]]);
  assert.ok(early < 0.01, `told ${early} s before the sound, which is made 0.5 s ahead`);
  assert.equal(upcoming.length, 2);
  assert.ok(upcoming[0] && upcoming[0].cycle >= now && upcoming[0].words.length === 1);
});

test("go, fade, set and other commands steer a piece", async () => {
  const probe = await openProbe(harness);
  const { sections, failures } = await probe.evaluate(async (p) => {
    const sections: string[] = [];
    p.player.on("section", (name) => sections.push(name));
    await p.player.set("pitch", 260);
    await p.player.play(`setcps(2) section("a", { lead = s"sine*2":legato(1):freq(cF(100, "pitch")) })
      section("b", { lead = s"sine*2":legato(1):freq(520) }) go "a"`);
    await p.hear(260);
    await p.player.go("b", { grid: "beat" });
    await p.hear(520);
    await p.player.fade("lead", 0, 0.25);
    await p.hear(0);
    await p.player.fade("lead", 1);
    await p.hear(520);
    await p.player.command("mute", "lead");
    await p.hear(0);
    const failures = [await p.failure(p.player.go('c"\n\\')), await p.failure(p.player.command("pull", 1))];
    await p.player.close();
    return { sections, failures: [...failures, await p.failure(p.player.play(""))].map(({ message }) => message) };
  });
  assert.deepEqual(sections, ["a", "b"]);
  assert.match(failures.join("|"), /^go: .*\|command: there is no command 'pull'\|the player is closed$/s);
});

test("a pattern's functions are called once for each event, whatever is read ahead", async () => {
  const probe = await openProbe(harness);
  const printed = await probe.evaluate(async (p) => {
    await p.player.play('setcps(2) d1(s"sine":legato(1):freq(fmap(function(n) print(n) return 330 end, run(1000):slow(1000))))');
    await p.hear(330);
    const count = p.messages.length;
    await p.player.upcoming(500);
    return [count, Math.max(...p.messages.map(({ text }) => Number(text)))];
  });
  assert.ok((printed[0] ?? 0) > 0 && (printed[1] ?? NaN) < 100, String(printed));
});

test("a suspended context holds the music, and play resumes it", async () => {
  const probe = await openProbe(harness);
  const moved = await probe.evaluate(async (p, [first, second]) => {
    await p.player.play(first ?? "");
    await p.hear(440);
    await p.context.suspend();
    const pause = () => new Promise((resolve) => setTimeout(resolve, 300));
    await pause();
    const before = p.player.now();
    await p.player.set("x", 1);
    await pause();
    const moved = p.player.now() - before;
    await p.player.play(second ?? "");
    await p.hear(220);
    return moved;
  }, [tone(440), tone(220)]);
  assert.equal(moved, 0);
});

test("it plays and tells of beats with no timer at all, as in a hidden tab", async () => {
  const page = await harness.open("blank.html");
  const peak = await page.evaluate(async (code) => {
    Object.assign(window, { setTimeout: () => 0, setInterval: () => 0, requestAnimationFrame: () => 0 });
    const neap = (await import(new URL("neap/neap.js", location.href).href)) as typeof import("../../src/module/neap.js");
    const player = await neap.createPlayer();
    const analyser = player.output.connect(new AnalyserNode(player.output.context, { fftSize: 32768 })) as AnalyserNode;
    await player.play(code);
    await new Promise((resolve) => player.on("beat", (beat) => beat === 2 && resolve(beat)));
    const samples = new Float32Array(analyser.fftSize);
    analyser.getFloatTimeDomainData(samples);
    return Math.max(...samples);
  }, tone(440));
  assert.ok(peak > 0.01);
});

test("a browser that lacks something, or a bad option, gets a clear error", async () => {
  const page = await harness.open("blank.html");
  const messages = await page.evaluate(async () => {
    const neap = (await import(new URL("neap/neap.js", location.href).href)) as typeof import("../../src/module/neap.js");
    const attempt = (options = {}) => neap.createPlayer(options).then(() => "", (error: Error) => error.message);
    const messages = [await attempt({ beats: 0 }), await attempt({ buffer: 0 })];
    Object.assign(window, { AudioWorkletNode: undefined });
    messages.push(await attempt());
    WebAssembly.validate = () => false;
    return [...messages, await attempt()];
  });
  assert.match(messages.join("\n"), /^beats: .*\n.*'buffer'.*\n.*AudioWorklet.*\n.*SIMD/);
});

test("the example of a game plays, changes section and fades", async () => {
  const page = await harness.open("blank.html");
  await page.addInitScript(() => {
    const Original = AudioWorkletNode;
    window.AudioWorkletNode = class extends Original {
      constructor(...args: ConstructorParameters<typeof Original>) {
        super(...args);
        const analyser = new AnalyserNode(this.context, { fftSize: 32768 });
        const samples = new Float32Array(analyser.fftSize);
        this.connect(analyser);
        Object.assign(window, { peak: () => (analyser.getFloatTimeDomainData(samples), Math.max(...samples)) });
      }
    };
  });
  await page.goto(harness.url + "game.html");
  await page.getByRole("button", { name: "Start" }).click();
  await page.getByText("Playing: explore").waitFor();
  await page.waitForFunction("peak() > 0.02");
  await page.getByRole("button", { name: "Fight" }).click();
  await page.getByText("Playing: combat").waitFor();
  await page.getByRole("button", { name: "Fade out" }).click();
  await page.waitForFunction("peak() < 0.001");
});
