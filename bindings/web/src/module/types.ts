// The public types of the ES module. docs/web-module.md is its manual.
import type { Language, Listeners, Message, NeapEvent, Value } from "./records.js";

export type * from "./records.js";

export interface PlayerOptions {
  /** The page's own context. Without it the player makes one, and closes it when it is closed. */
  context?: AudioContext;
  /** Where `output` is connected: the context's destination unless given, and nowhere if null. */
  destination?: AudioNode | null;
  /** How many beats a cycle has, for `on("beat")` and the grid "beat". */
  beats?: number;
  /** Chooses the random numbers. */
  seed?: number;
  /** How many seconds of sound are made ahead. More survives a slower machine, but answers later. */
  buffer?: number;
}

export interface RenderOptions extends PlayOptions {
  format: "wav" | "mid";
  /** The length. Without it the piece is rendered to its end, and one that has none is refused. */
  cycles?: number;
  /** Of a WAV file: 48000 unless given. */
  rate?: number;
  beats?: number;
  seed?: number;
  /** The sounds of each bank, in the order of their `n`. */
  samples?: { [bank: string]: (ArrayBuffer | AudioBuffer)[] };
  /** Cancels the render, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Gets the warnings, and what the piece prints. Without it they go to the console. */
  onMessage?: (message: Message) => void;
}

export interface PlayOptions {
  /** "lua" unless given. */
  language?: Language;
}

/** Promises reject with a `NeapError`. Calls take effect in the order in which they are made. */
export interface Player {
  /** Plays a piece in place of the last one. If it fails, nothing changes. */
  play(code: string, options?: PlayOptions): Promise<void>;
  /** Stops everything. The next `play` starts from cycle 0. */
  hush(): Promise<void>;
  /** Goes to a section of the piece, with the options that Lua's `go` takes. */
  go(section: string, options?: Value): Promise<void>;
  /** Moves a stream's fader to a level, over some cycles. */
  fade(stream: string | number, level: number, cycles?: number): Promise<void>;
  /** Sets a control value, which patterns read with `cF` and the like. */
  set(name: string, value: Value): Promise<void>;
  /** Gives any other command, such as `command("mute", 1)`. */
  command(name: string, ...args: Value[]): Promise<void>;
  /** Adds a sound as the next `n` of a bank. `name` is only for error messages. */
  addSample(bank: string, sound: ArrayBuffer | AudioBuffer, name?: string): Promise<void>;
  /** Calls `listener` when each thing is heard. Returns a function that takes it off. */
  on<Kind extends keyof Listeners>(kind: Kind, listener: Listeners[Kind]): () => void;
  /** The cycle that is being heard. */
  now(): number;
  /** The events from `now()` on, as things stand. */
  upcoming(cycles: number): Promise<NeapEvent[]>;
  /** The names that `s` can play. */
  soundNames(): Promise<string[]>;
  close(): Promise<void>;
  /** How many times `play` has been called, whether or not the piece was good. */
  readonly version: number;
  /** How many times the sound has run out while playing, because it was not made in time. */
  readonly underruns: number;
  /** The stereo sound, for an analyser or a game's own mix. */
  readonly output: AudioNode;
}
