// The worker's end of the worklet's queue.
import type { Mark, Played, ToWorklet } from "../protocol.js";

const SILENT = 1e-5;
// After a hush, rendering stops when the sound has been silent for so long. An echo may still come
// after a shorter pause.
const SILENT_SECONDS = 4;
const MAX_MARKS = 1024;

export class Feeder {
  /** The number of the next frame. */
  written = 0;
  private played: Played = { frame: 0, at: 0 };
  private isRunning = false;
  private isResting = true;
  /** Since the last sound, once the player has been hushed. */
  private silentFrames?: number;
  private marks: Mark[] = [{ frame: 0, cycle: 0 }];

  constructor(
    private readonly worklet: MessagePort,
    private readonly rate: number,
    private readonly buffer: number,
  ) {}

  private send(message: ToWorklet, transfer: Transferable[] = []): void {
    this.worklet.postMessage(message, transfer);
  }

  setRunning(isRunning: boolean): void {
    if (isRunning && !this.isRunning) this.played.at = Date.now();
    this.isRunning = isRunning;
  }

  /** A report from before a reset is about frames that were dropped. */
  report(played: Played): void {
    this.played = { frame: Math.max(played.frame, this.played.frame), at: played.at };
  }

  /** No report can arrive while Lua runs, so this goes by the time since the last. */
  queuedFrames(): number {
    const seconds = this.isRunning && !this.isResting ? Math.max(0, Date.now() - this.played.at) / 1000 : 0;
    return Math.max(0, this.written - this.played.frame - seconds * this.rate);
  }

  wantedFrames(): number {
    return (this.silentFrames ?? 0) > SILENT_SECONDS * this.rate ? 0 : this.buffer * this.rate;
  }

  takeBlock(samples: Float32Array, cycle: number): Mark {
    const start = this.written;
    if (this.isResting) this.played = { frame: start, at: Date.now() };
    this.isResting = false;
    this.written += samples.length / 2;
    if (this.silentFrames !== undefined) {
      const isSilent = samples.every((sample) => Math.abs(sample) < SILENT);
      this.silentFrames = isSilent ? this.silentFrames + samples.length / 2 : 0;
    }
    this.send({ kind: "block", start, samples }, [samples.buffer]);
    if (this.wantedFrames() === 0) this.send({ kind: "rest" });
    const mark = { frame: this.written, cycle };
    if (this.marks.push(mark) > MAX_MARKS) this.marks.splice(0, MAX_MARKS / 2);
    return mark;
  }

  hush(): void {
    this.silentFrames ??= 0;
  }

  /** For a new player, which starts at the next frame. */
  reset(): void {
    this.send({ kind: "reset" });
    this.played = { frame: this.written, at: Date.now() };
    this.isResting = true;
    this.silentFrames = undefined;
    this.marks = [{ frame: this.written, cycle: 0 }];
  }

  /** Where a cycle that was lately rendered lies. After a seek, that is its latest place. */
  frameOf(cycle: number): number {
    for (let i = this.marks.length - 1; i > 0; i--) {
      const [before, after] = [this.marks[i - 1], this.marks[i]];
      if (!before || !after || cycle < before.cycle || cycle > after.cycle) continue;
      const share = (cycle - before.cycle) / (after.cycle - before.cycle) || 0;
      return before.frame + share * (after.frame - before.frame);
    }
    return this.written;
  }
}
