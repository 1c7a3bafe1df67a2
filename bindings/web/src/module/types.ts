// The public types of the ES module. docs/web-module.md is its manual.

export type Language = "lua" | "tidal";

/** What a command takes, and what an event holds. A string is notation where a pattern is due. */
export type Value = number | string | boolean | Value[] | { [name: string]: Value };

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

export interface PlayOptions {
  /** "lua" unless given. */
  language?: Language;
}

/** A range of the string that was given to `play`: `code.slice(from, to)`. */
export interface Word {
  from: number;
  to: number;
  /** Which call of `play` it was: the player's `version` just after that call. */
  version: number;
}

export interface NeapEvent {
  /** "1" for d1. */
  stream: string;
  /** When it starts, to compare with `now()`. */
  cycle: number;
  /** Its length in cycles. */
  cycles: number;
  /** Its length in seconds. */
  duration: number;
  /** Its controls, such as `{ s: "bd", gain: 0.8 }`. */
  value: { [control: string]: Value };
  /** The words of notation that it was made from. */
  words: Word[];
}

/** Where a message or an error arose, as far as that is known. Lines and columns count from 1. */
export interface Place {
  line?: number;
  column?: number;
  /** The range to mark, as in a `Word`. */
  from?: number;
  to?: number;
  version?: number;
}

export interface Message extends Place {
  /** "print" is what `print`, `help` and `draw` write. "error" is a failure while playing. */
  kind: "print" | "warning" | "error";
  text: string;
}

export interface Listeners {
  event: (event: NeapEvent) => void;
  /** Beats count from 0 within their cycle. */
  beat: (beat: number, cycle: number) => void;
  cycle: (cycle: number) => void;
  section: (name: string, cycle: number) => void;
  message: (message: Message) => void;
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
