import type { Place } from "./records.js";

/** What went wrong, with its place in the piece if that is known. */
export class NeapError extends Error implements Place {
  override readonly name = "NeapError";
  readonly line?: number;
  readonly column?: number;
  readonly from?: number;
  readonly to?: number;
  readonly version?: number;

  constructor(message: string, place: Place = {}) {
    super(message);
    this.line = place.line;
    this.column = place.column;
    this.from = place.from;
    this.to = place.to;
    this.version = place.version;
  }
}
