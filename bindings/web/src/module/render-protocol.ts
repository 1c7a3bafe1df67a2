// What `render` and its worker say to each other.
import type { Call, Failure } from "./protocol.js";
import type { Message } from "./records.js";

export interface RenderJob {
  engine: WebAssembly.Module;
  /** Requests of lua/neap/web/render.lua. */
  calls: Call[];
  /** The name of the file that they write. */
  output: string;
}

/** One of these. */
export interface FromRenderWorker {
  message?: Message;
  failure?: Failure;
  file?: ArrayBuffer;
}
