// What the page's tests do as a visitor, and how they listen.
import assert from "node:assert/strict";
import { after, afterEach, before } from "node:test";
import type { BrowserContextOptions, Page } from "playwright-core";
import { type Harness, startHarness } from "../support/browser.js";

declare global {
  /** The level and the strongest frequency of what goes to the speakers now. */
  function listen(): { level: number; hertz: number; isOn: boolean };
}

/** Runs in the page before its own scripts, and taps whatever is connected to the speakers. */
function tapSpeakers(): void {
  let analyser: AnalyserNode | undefined;
  // eslint-disable-next-line @typescript-eslint/unbound-method
  const connect = AudioNode.prototype.connect as (this: AudioNode, ...args: unknown[]) => AudioNode;
  AudioNode.prototype.connect = function (this: AudioNode, ...args: unknown[]) {
    if (args[0] instanceof AudioDestinationNode) {
      analyser = new AnalyserNode(this.context, { fftSize: 8192, smoothingTimeConstant: 0 });
      connect.call(this, analyser);
    }
    return connect.apply(this, args);
  };
  globalThis.listen = () => {
    if (analyser?.context.state !== "running") return { level: 0, hertz: 0, isOn: false };
    const [wave, spectrum] = [
      new Float32Array(analyser.fftSize),
      new Float32Array(analyser.frequencyBinCount),
    ];
    analyser.getFloatTimeDomainData(wave);
    analyser.getFloatFrequencyData(spectrum);
    const hertz =
      (spectrum.indexOf(Math.max(...spectrum)) * analyser.context.sampleRate) / analyser.fftSize;
    return {
      level: Math.sqrt(wave.reduce((sum, x) => sum + x * x, 0) / wave.length),
      hertz,
      isOn: true,
    };
  };
}

export interface Visit extends BrowserContextOptions {
  /** Runs in the page before its own scripts. */
  prepare?: () => void;
}

/** Starts Chromium for a file of tests. A test fails if the page throws, breaks its policy or asks another host. */
export function useSite() {
  let harness: Harness;
  let faults: string[] = [];
  before(async () => (harness = await startHarness()));
  after(() => harness.close());
  afterEach(async () => {
    for (const context of harness.browser.contexts()) await context.close();
    const found = faults;
    faults = [];
    assert.deepEqual(found, []);
  });
  /** Opens the page in a new profile. */
  return async function visit(fragment = "", { prepare, ...options }: Visit = {}): Promise<Page> {
    const page = await harness.open("blank.html", options);
    const context = page.context();
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on(
      "request",
      (request) =>
        !request.url().startsWith(harness.url) &&
        !request.url().startsWith("blob:") &&
        faults.push(request.url()),
    );
    await context.addInitScript(tapSpeakers);
    if (prepare) await context.addInitScript(prepare);
    await page.goto(harness.url + fragment);
    await stateIs(page, "Stopped");
    return page;
  };
}

export async function stateIs(page: Page, state: string): Promise<void> {
  await page.locator("#state").getByText(state, { exact: true }).waitFor();
}

export async function reload(page: Page): Promise<void> {
  await page.reload();
  await stateIs(page, "Stopped");
}

export async function says(page: Page, where: string, text: string | RegExp): Promise<void> {
  await page.locator(where).filter({ hasText: text }).first().waitFor();
}

export async function codeOf(page: Page): Promise<string> {
  return (await page.locator(".cm-line").allTextContents()).join("\n");
}

/** Pastes a piece over what is in the editor. */
export async function write(page: Page, code: string): Promise<void> {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(code);
}

export async function play(page: Page, code: string): Promise<void> {
  await write(page, code);
  await page.keyboard.press("Control+Enter");
}

/** A piece that repeats one pure tone. */
export function tone(hertz: number): string {
  return `d1(s"sine*2":freq(${hertz}))`;
}

export async function hears(page: Page, hertz?: number): Promise<void> {
  await page.waitForFunction(
    (wanted) => {
      const heard = listen();
      return heard.level > 0.005 && (wanted === undefined || Math.abs(heard.hertz - wanted) < 10);
    },
    hertz,
    { polling: 30 },
  );
}

export async function hearsNothing(page: Page): Promise<void> {
  await page.waitForFunction(() => listen().level < 0.002, null, { polling: 30 });
}

/** Waits until the cycle count has moved on twice, so that what is heard was made after now. */
export async function playsOn(page: Page): Promise<void> {
  const now = Number(/\d+/.exec((await page.locator("#cycle").textContent()) ?? "")?.[0]);
  await page.waitForFunction(
    (cycle) =>
      Number(/\d+/.exec(document.getElementById("cycle")?.textContent ?? "")?.[0]) >= cycle,
    now + 2,
  );
}

/** A second of a pure tone, as a WAV file. */
export function wavOf(hertz: number): Buffer {
  const RATE = 22050;
  const file = Buffer.alloc(44 + 2 * RATE);
  file.write("RIFF....WAVEfmt ....................data");
  for (const [at, value] of [
    [4, file.length - 8],
    [16, 16],
    [20, 0x10001],
    [24, RATE],
    [28, 2 * RATE],
    [32, 0x100002],
    [40, 2 * RATE],
  ]) {
    file.writeUInt32LE(value ?? 0, at);
  }
  for (let i = 0; i < RATE; i++)
    file.writeInt16LE(Math.round(20000 * Math.sin((2 * Math.PI * hertz * i) / RATE)), 44 + 2 * i);
  return file;
}

/** Drops files and folders of this machine on the editor, as a file manager would. */
export async function drop(page: Page, ...files: string[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    await session.send("Input.dispatchDragEvent", {
      type,
      x: 200,
      y: 200,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  }
}
