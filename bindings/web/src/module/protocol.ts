// What the page's side, the worker and the worklet say to each other.
//
// The worker renders blocks and sends them straight to the worklet, so a busy page does not matter.
// Frames are numbered from the worker's first; the worklet says which of them it has come to.
import type { Listeners, Message, Place } from "./records.js";

export const PROCESSOR = "neap-player";

/** One of the requests of lua/neap/web/live.lua. */
export interface Call {
  name: string;
  args: unknown[];
  /** Code, or a sample's frames. */
  payload?: string | Float32Array;
}

export interface Settings {
  rate: number;
  buffer: number;
  beats?: number;
  seed?: number;
}

export type ToWorker =
  | { kind: "open"; id: number; engine: WebAssembly.Module; settings: Settings; worklet: MessagePort }
  | { kind: "call"; id: number; call: Call }
  | { kind: "context"; isRunning: boolean };

export interface Failure extends Place {
  text: string;
}

/** The cycle that the player has come to at a frame. */
export interface Mark {
  frame: number;
  cycle: number;
}

export interface Heard {
  kind: Exclude<keyof Listeners, "message">;
  frame: number;
  args: unknown[];
}

export type FromWorker =
  | { kind: "answer"; id: number; result?: unknown; failure?: Failure }
  | { kind: "message"; message: Message }
  | { kind: "progress"; marks: Mark[]; heard: Heard[] }
  | { kind: "reset"; frame: number } // a new player starts there, and what was queued is dropped
  | { kind: "crash"; reason: string };

export type ToWorklet =
  | { kind: "block"; start: number; samples: Float32Array } // interleaved stereo
  | { kind: "reset" }
  | { kind: "rest" }; // no more blocks are due

/** For the worker: the frame that the worklet has come to, at a time by Date.now(). */
export interface Played {
  frame: number;
  at: number;
}

export type PageToWorklet = { kind: "connect"; worker: MessagePort; lead: number } | { kind: "close" };

/** For the page: likewise, at a time of the context. They come even in a hidden tab. */
export interface Tick {
  frame: number;
  time: number;
  /** Whether frames are being played. */
  isMoving: boolean;
  /** Whether they are due, and lacking. */
  isStarved: boolean;
  /** How many connections to a worker there have been. */
  connection: number;
  underruns: number;
}
