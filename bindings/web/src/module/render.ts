// A piece as a file. It is made in a worker of its own, so whatever is playing goes on.
import { NeapError } from "./error.js";
import type { Call } from "./protocol.js";
import type { FromRenderWorker, RenderJob } from "./render-protocol.js";
import { sampleCall } from "./sample-call.js";
import { checkEngineSupport, compileEngine } from "./support.js";
import type { Message, RenderOptions } from "./types.js";

const TYPES = { wav: "audio/wav", mid: "audio/midi" };

// As for `neap render`.
const USUAL_RATE = 48000, MIN_RATE = 8000, MAX_RATE = 192000, MAX_CYCLES = 1e6, MAX_BEATS = 64;

function check(code: string, { format, language = "lua", cycles, rate, beats, seed }: RenderOptions): void {
  const expect = (option: string, isRight: boolean, what: string) => {
    if (!isRight) throw new NeapError(`render: option '${option}': expected ${what}`);
  };
  const expectWhole = (option: string, value: number | undefined, min: number, max: number) =>
    expect(option, value === undefined || (Number.isInteger(value) && value >= min && value <= max),
      `a whole number from ${min} to ${max}`);
  if (typeof code !== "string") throw new NeapError("render: expected the code as a string");
  expect("format", Object.hasOwn(TYPES, format), '"wav" or "mid"');
  expect("language", ["lua", "tidal"].includes(language), '"lua" or "tidal"');
  expect("cycles", cycles === undefined || (typeof cycles === "number" && cycles > 0 && cycles <= MAX_CYCLES),
    `a number above 0, and at most ${MAX_CYCLES}`);
  expect("rate", rate === undefined || format === "wav", 'none, unless the format is "wav"');
  expectWhole("rate", rate, MIN_RATE, MAX_RATE);
  expectWhole("beats", beats, 1, MAX_BEATS);
  expect("seed", seed === undefined || Number.isSafeInteger(seed), "a whole number");
}

function sampleCalls(samples: NonNullable<RenderOptions["samples"]>, rate: number): Promise<Call[]> {
  const sounds = Object.entries(samples).flatMap(([bank, list]) => {
    if (!Array.isArray(list)) throw new NeapError(`render: option 'samples': expected a list of sounds for '${bank}'`);
    return list.map((sound) => ({ bank, sound }));
  });
  const decoder = new OfflineAudioContext(1, 1, rate);
  return Promise.all(sounds.map(({ bank, sound }) => sampleCall(decoder, bank, sound)));
}

function log({ kind, text }: Message): void {
  console[kind === "print" ? "log" : "warn"](text);
}

function runWorker(job: RenderJob, { signal, onMessage = log }: RenderOptions): Promise<ArrayBuffer> {
  const worker = new Worker(new URL("render-worker.js", import.meta.url), { type: "module", name: "neap render" });
  const ended = new AbortController();
  const file = new Promise<ArrayBuffer>((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason as Error), { signal: ended.signal });
    worker.onerror = (event) => reject(new NeapError(`neap cannot start: ${event.message || "render-worker.js cannot be loaded"}`));
    worker.onmessage = ({ data }: MessageEvent<FromRenderWorker>) => {
      if (data.message) onMessage(data.message);
      else if (data.failure) reject(new NeapError(data.failure.text, { ...data.failure, version: undefined }));
      else if (data.file) resolve(data.file);
    };
    worker.postMessage(job, job.calls.flatMap(({ payload }) => (payload instanceof Float32Array ? [payload.buffer] : [])));
  });
  return file.finally(() => {
    ended.abort();
    worker.terminate();
  });
}

/** Makes a WAV or MIDI file of a piece, as `neap render` does. */
export async function render(code: string, options: RenderOptions): Promise<Blob> {
  check(code, { ...options });
  checkEngineSupport();
  const { format, language = "lua", cycles, rate = USUAL_RATE, beats, seed, samples = {}, signal } = options;
  const [engine, additions] = await Promise.all([compileEngine(), sampleCalls(format === "wav" ? samples : {}, rate)]);
  signal?.throwIfAborted();
  const output = `piece.${format}`;
  const calls = [
    { name: "begin", args: [{ output, cycles, rate, beats, seed }] },
    ...additions,
    { name: "render", args: [language], payload: code },
  ];
  return new Blob([await runWorker({ engine, calls, output }, options)], { type: TYPES[format] });
}
