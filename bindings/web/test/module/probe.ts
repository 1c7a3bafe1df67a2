// A player in an empty page, with a recorder on its output.
import type { JSHandle } from "playwright-core";
import type * as Neap from "../../src/module/neap.js";
import type { Harness } from "../support/browser.js";

export interface Probe {
  neap: typeof Neap;
  context: AudioContext;
  player: Neap.Player;
  messages: Neap.Message[];
  /** The left channel so far, whose frames are the context's from `first` on. */
  recording: { first: number; blocks: Float32Array[] };
  /** Lets so much of the context's time pass. */
  wait(seconds: number): Promise<void>;
  until(condition: () => unknown): Promise<void>;
  /** The samples between two times of the context. */
  between(from: number, to: number): Promise<Float32Array>;
  /** The pitch, by zero crossings, and the peak of the next fifth of a second. */
  listen(): Promise<{ hertz: number; peak: number }>;
  /** Waits until a tone within 2% of that pitch is heard, or for 0, silence. */
  hear(hertz: number): Promise<void>;
  /** The error with which a promise rejects, as plain data. */
  failure(promise: Promise<unknown>): Promise<Neap.Place & { message: string; name: string }>;
}

export interface ProbeOptions extends Pick<Neap.PlayerOptions, "beats" | "seed" | "buffer"> {
  rate?: number;
}

const RECORDER = `registerProcessor("recorder", class extends AudioWorkletProcessor {
  block = new Float32Array(1024);
  count = 0;
  process([[left]]) {
    this.first ??= currentFrame;
    if (left) this.block.set(left, this.count);
    if ((this.count += 128) === 1024) {
      this.port.postMessage([this.first, this.block], [this.block.buffer]);
      this.block = new Float32Array(1024);
      this.count = 0;
    }
    return true;
  }
});`;

/** Runs in the page. */
async function makeProbe([{ rate = 48000, ...options }, recorder]: [ProbeOptions, string]): Promise<Probe> {
  const [BLOCK, PATIENCE_MS] = [1024, 40_000];
  const neap = (await import(new URL("neap/neap.js", location.href).href)) as typeof Neap;
  const context = new AudioContext({ sampleRate: rate });
  const player = await neap.createPlayer({ context, ...options });
  await context.audioWorklet.addModule(URL.createObjectURL(new Blob([recorder], { type: "text/javascript" })));
  const node = new AudioWorkletNode(context, "recorder");
  player.output.connect(node).connect(context.destination);
  const recording: Probe["recording"] = { first: 0, blocks: [] };
  node.port.onmessage = ({ data: [first, block] }: MessageEvent<[number, Float32Array]>) => {
    recording.first = first;
    recording.blocks.push(block);
  };
  const messages: Neap.Message[] = [];
  player.on("message", (message) => messages.push(message));

  const probe: Probe = {
    neap, context, player, messages, recording,
    async until(condition) {
      for (const start = performance.now(); !(await condition()); ) {
        if (performance.now() - start > PATIENCE_MS) {
          throw new Error(`never came true: ${String(condition)}; messages: ${JSON.stringify(messages)}`);
        }
        await new Promise((resolve) => setTimeout(resolve, 5));
      }
    },
    wait(seconds) {
      const end = context.currentTime + seconds;
      return probe.until(() => context.currentTime >= end);
    },
    async between(from, to) {
      await probe.until(() => recording.first + recording.blocks.length * BLOCK > to * rate + 1);
      const start = Math.round(from * rate) - recording.first;
      return Float32Array.from({ length: Math.round((to - from) * rate) }, (_, i) =>
        recording.blocks[Math.floor((start + i) / BLOCK)]?.[(start + i) % BLOCK] ?? 0);
    },
    async listen() {
      const samples = await probe.between(context.currentTime, context.currentTime + 0.2);
      const rises = [...samples.keys()].filter((i) => (samples[i - 1] ?? 0) < 0 && (samples[i] ?? 0) >= 0);
      const periods = rises.slice(1).map((at, i) => at - (rises[i] ?? 0)).sort((a, b) => a - b);
      const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
      return { hertz: rate / (periods[periods.length >> 1] ?? Infinity), peak };
    },
    hear: (hertz) => probe.until(async () => {
      const heard = await probe.listen();
      return hertz === 0 ? heard.peak < 1e-4 : heard.peak > 0.01 && Math.abs(heard.hertz / hertz - 1) < 0.02;
    }),
    failure: (promise) => promise.then(
      () => Promise.reject(new Error("it did not fail")),
      (error: Neap.NeapError) => ({ ...error, message: error.message, name: error.name }),
    ),
  };
  return probe;
}

export async function openProbe(harness: Harness, options: ProbeOptions = {}): Promise<JSHandle<Probe>> {
  const page = await harness.open("blank.html");
  return page.evaluateHandle(makeProbe, [options, RECORDER] as [ProbeOptions, string]);
}

export async function closeProbes(harness: Harness): Promise<void> {
  await Promise.all(harness.browser.contexts().map((context) => context.close()));
}

/** A steady sine on a stream. */
export function tone(hertz: number, stream = "d1"): string {
  return `${stream}(s"sine*4":freq(${hertz}):legato(1))`;
}
