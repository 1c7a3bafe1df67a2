// The same piece as a file from the browser and from the native program.
import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Page } from "playwright-core";
import type * as Neap from "../../src/module/neap.js";
import { root } from "./browser.js";

export type Options = Omit<Neap.RenderOptions, "samples" | "signal" | "onMessage"> & {
  /** Each file in base64. */
  samples?: Record<string, string[]>;
};

export interface Outcome {
  file: Buffer;
  messages: string[];
  error?: { name: string; message: string; line?: number };
}

/** `page` is the harness's blank.html. */
export async function renderInBrowser(page: Page, code: string, options: Options): Promise<Outcome> {
  const { base64, ...rest } = await page.evaluate(async ({ code, options }) => {
    const neap = (await import(new URL("neap/neap.js", location.href).href)) as typeof Neap;
    const messages: string[] = [];
    const samples = Object.fromEntries(Object.entries(options.samples ?? {})
      .map(([bank, files]) => [bank, files.map((file) => Uint8Array.from(atob(file), (c) => c.charCodeAt(0)).buffer)]));
    try {
      const blob = await neap.render(code, { ...options, samples, onMessage: ({ text }) => messages.push(text) });
      const reader = new FileReader();
      reader.readAsDataURL(blob);
      await new Promise((resolve) => (reader.onload = resolve));
      return { messages, base64: (reader.result as string).split(",")[1] ?? "" };
    } catch (error) {
      const { name, message, line } = error as Neap.NeapError;
      return { messages, base64: "", error: { name, message, line } };
    }
  }, { code, options });
  return { ...rest, file: Buffer.from(base64, "base64") };
}

/** Runs the program in a new folder with these files, where it finds none of the user's samples. */
export async function runNative(words: string[], files: Record<string, string | Buffer> = {}, output?: string): Promise<Buffer> {
  const folder = await mkdtemp(join(tmpdir(), "neap-web-"));
  try {
    for (const [name, bytes] of Object.entries(files)) await writeFile(join(folder, name), bytes);
    const env = { ...process.env, XDG_DATA_HOME: folder, XDG_DATA_DIRS: folder };
    const { stdout } = await promisify(execFile)(join(root, "build/neap"), words, { cwd: folder, env });
    return output ? await readFile(join(folder, output)) : Buffer.from(stdout);
  } finally {
    await rm(folder, { recursive: true });
  }
}

export function renderNatively(code: string, { format, language = "lua", cycles, rate, beats, seed }: Options): Promise<Buffer> {
  const flags = Object.entries({ cycles, rate, beats, seed }).flatMap(([name, value]) => (value === undefined ? [] : `--${name}=${value}`));
  const piece = `piece.${language}`, output = `piece.${format}`;
  return runNative(["render", ...flags, "-o", output, piece], { [piece]: code }, output);
}

/** The samples of a 24-bit WAV file, with its channels interleaved. */
export function samplesOf(wav: Buffer): Float32Array {
  const start = wav.indexOf("data") + 8;
  return Float32Array.from({ length: wav.readUInt32LE(start - 4) / 3 }, (_, i) => wav.readIntLE(start + 3 * i, 3) / 2 ** 23);
}

export function peakOf(samples: Float32Array): number {
  return samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
}

/** A tail ends where it falls silent, so one may be a little longer: the other counts as 0 there. */
export function distance(a: Float32Array, b: Float32Array): number {
  const [longer, shorter] = a.length > b.length ? [a, b] : [b, a];
  return peakOf(longer.map((sample, i) => sample - (shorter[i] ?? 0)));
}
