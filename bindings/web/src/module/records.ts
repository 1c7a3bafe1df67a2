// The public types that are plain data, which the workers use too.

export type Language = "lua" | "tidal";

/** What a command takes, and what an event holds. A string is notation where a pattern is due. */
export type Value = number | string | boolean | Value[] | { [name: string]: Value };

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
