// The page's side of a player.
import { NeapError } from "./error.js";
import { Hearing } from "./hearing.js";
import { PROCESSOR, type FromWorker, type PageToWorklet, type Settings, type Tick } from "./protocol.js";
import { sampleCall } from "./sample-call.js";
import { Session } from "./session.js";
import { checkSupport, compileEngine } from "./support.js";
import type { Listeners, NeapEvent, Player, PlayerOptions, PlayOptions, Value } from "./types.js";

const USUAL_BUFFER = 0.12;
const MIN_BUFFER = 0.03;
const MAX_BUFFER = 1;
const MAX_TICK_SECONDS = 0.25;
const SECONDS_TO_RESUME = 1;
const KINDS = ["event", "beat", "cycle", "section", "message"];

type Listener = (...args: unknown[]) => void;

class LivePlayer implements Player {
  version = 0;
  underruns = 0;
  private readonly session: Session;
  private readonly hearing: Hearing;
  private readonly listeners = new Map(KINDS.map((kind) => [kind, new Set<Listener>()]));
  private readonly closing = new AbortController();
  private readonly timer: ReturnType<typeof setInterval>;
  private tickTime = 0;
  /** The cycle at which it was hushed, until it plays again. */
  private hushedAt?: number;

  constructor(
    private readonly context: AudioContext,
    private readonly ownsContext: boolean,
    readonly output: AudioWorkletNode,
    engine: WebAssembly.Module,
    settings: Settings,
  ) {
    const isRunning = () => context.state === "running";
    this.hearing = new Hearing(context);
    this.session = new Session(engine, settings, output, {
      receive: (message) => this.receive(message),
      restart: () => this.hearing.now(),
      isRunning,
    });
    output.port.onmessage = ({ data }: MessageEvent<Tick>) => this.tick(data);
    context.addEventListener("statechange", () => this.session.setRunning(isRunning()), this.closing);
    // A context that is not running has no ticks for the watchdog.
    this.timer = setInterval(() => isRunning() || this.session.elapse(1, false), 1000);
  }

  get opened(): Promise<unknown> {
    return this.session.opened;
  }

  private tell(kind: string, args: unknown[]): void {
    for (const listener of [...(this.listeners.get(kind) ?? [])]) {
      try {
        listener(...args);
      } catch (error) {
        reportError(error);
      }
    }
  }

  private receive(message: FromWorker): void {
    if (message.kind === "message") this.tell("message", [message.message]);
    else if (message.kind === "progress") this.hearing.add(message.marks, message.heard);
    else if (message.kind === "reset") {
      this.hearing.reset(message.frame);
      this.hushedAt = undefined;
    }
  }

  private tick(tick: Tick): void {
    const seconds = Math.min(tick.time - this.tickTime, MAX_TICK_SECONDS);
    this.tickTime = tick.time;
    this.underruns = tick.underruns;
    if (tick.connection !== this.session.connections) return;
    this.hearing.tick(tick);
    for (const { kind, args } of this.hearing.take()) {
      if (this.hushedAt === undefined) this.tell(kind, args);
    }
    // Ticks that waited for a busy page say nothing of the worker, whose messages waited too.
    if (this.context.currentTime - tick.time < MAX_TICK_SECONDS) this.session.elapse(seconds, tick.isStarved);
  }

  /** A browser lets a context start only after a click or a key; until then `resume` just waits. */
  private resume(): void {
    const { context } = this;
    if (context.state === "running" || this.closing.signal.aborted) return;
    const warning = setTimeout(() => {
      const text = "the browser keeps the sound off until play is called after a click or a key";
      this.tell("message", [{ kind: "warning", text }]);
    }, SECONDS_TO_RESUME * 1000);
    void context.resume().catch(() => undefined).then(() => clearTimeout(warning));
  }

  async play(code: string, { language = "lua" }: PlayOptions = {}): Promise<void> {
    const version = ++this.version;
    if (typeof code !== "string") throw new NeapError("play: expected the code as a string");
    if (!["lua", "tidal"].includes(language)) throw new NeapError('play: expected the language "lua" or "tidal"');
    if (this.context.state === "closed" && !this.ownsContext) throw new NeapError("play: the AudioContext is closed");
    this.resume();
    await this.session.call({ name: "play", args: [language, version], payload: code });
  }

  async hush(): Promise<void> {
    await this.session.call({ name: "hush", args: [] });
    this.hushedAt ??= this.hearing.now();
  }

  go(section: string, options?: Value): Promise<void> {
    return options === undefined ? this.command("go", section) : this.command("go", section, options);
  }

  fade(stream: string | number, level: number, cycles?: number): Promise<void> {
    return cycles === undefined ? this.command("fade", stream, level) : this.command("fade", stream, level, cycles);
  }

  set(name: string, value: Value): Promise<void> {
    return this.command("set", name, value);
  }

  async command(name: string, ...args: Value[]): Promise<void> {
    await this.session.call({ name: "command", args: [name, ...args] });
  }

  async addSample(bank: string, sound: ArrayBuffer | AudioBuffer, name?: string): Promise<void> {
    const call = sampleCall(this.context, bank, sound, name);
    call.catch(() => undefined); // it is awaited in its turn
    await this.session.call(() => call);
  }

  on<Kind extends keyof Listeners>(kind: Kind, listener: Listeners[Kind]): () => void {
    const listeners = this.listeners.get(kind);
    if (!listeners) throw new NeapError(`on: expected one of ${KINDS.join(", ")}, got '${kind}'`);
    if (typeof listener !== "function") throw new NeapError("on: expected a function");
    const own: Listener = (...args) => (listener as Listener)(...args);
    const follow = () => {
      if (kind === "event") this.session.call({ name: "follow_events", args: [listeners.size > 0] }).catch(() => undefined);
    };
    listeners.add(own);
    follow();
    return () => {
      if (listeners.delete(own)) follow();
    };
  }

  now(): number {
    return this.hushedAt ?? this.hearing.now();
  }

  upcoming(cycles: number): Promise<NeapEvent[]> {
    return this.session.call(() => ({ name: "upcoming", args: [this.now(), cycles] })) as Promise<NeapEvent[]>;
  }

  soundNames(): Promise<string[]> {
    return this.session.call({ name: "sound_names", args: [] }) as Promise<string[]>;
  }

  async close(): Promise<void> {
    if (this.closing.signal.aborted) return;
    this.closing.abort();
    clearInterval(this.timer);
    this.session.close();
    this.output.port.postMessage({ kind: "close" } satisfies PageToWorklet);
    this.output.port.onmessage = null;
    this.output.disconnect();
    if (this.ownsContext) await this.context.close();
  }
}

async function addWorklet(context: AudioContext): Promise<void> {
  const url = new URL("worklet.js", import.meta.url);
  await context.audioWorklet.addModule(url).catch((error: Error) => {
    throw new NeapError(`neap cannot load ${url.href}: ${error.message}`);
  });
}

/** Loads the engine. Call it before any click, so that the first `play` is heard at once. */
export async function createPlayer(options: PlayerOptions = {}): Promise<Player> {
  const { beats, seed, buffer = USUAL_BUFFER, destination } = options;
  if (!(buffer >= MIN_BUFFER && buffer <= MAX_BUFFER)) {
    throw new NeapError(`createPlayer: option 'buffer': expected ${MIN_BUFFER} to ${MAX_BUFFER} seconds`);
  }
  checkSupport();
  const given = options.context ?? (destination?.context as AudioContext | undefined);
  if (given && !(given instanceof AudioContext)) {
    throw new NeapError("createPlayer: expected an AudioContext; for a file, use render");
  }
  const context = given ?? new AudioContext();
  let player: LivePlayer | undefined;
  try {
    const [engine] = await Promise.all([compileEngine(), addWorklet(context)]);
    const node = new AudioWorkletNode(context, PROCESSOR, { numberOfInputs: 0, outputChannelCount: [2] });
    player = new LivePlayer(context, !given, node, engine, { rate: context.sampleRate, buffer, beats, seed });
    if (destination !== null) node.connect(destination ?? context.destination);
    await player.opened;
    return player;
  } catch (error) {
    if (player) await player.close();
    else if (!given) await context.close();
    throw error;
  }
}
