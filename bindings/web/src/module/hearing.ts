// What is being heard: it lags the worklet by the context's output latency, and the worker by the
// queue as well.
import type { Heard, Mark, Tick } from "./protocol.js";

// A page that was busy or frozen is not told of a backlog older than this.
const MAX_LATE_SECONDS = 10;

export class Hearing {
  private marks: Mark[] = [];
  private waiting: Heard[] = [];
  private ticks: Tick[] = [];
  private frame = 0;

  constructor(private readonly context: AudioContext) {}

  /** The cycles start again from `cycle` at a frame. Nothing before it will be heard. */
  reset(frame: number, cycle = 0): void {
    this.marks = [{ frame, cycle }];
    this.waiting = [];
    this.ticks = [];
    this.frame = frame;
  }

  add(marks: Mark[], heard: Heard[]): void {
    this.marks.push(...marks);
    this.waiting.push(...heard);
  }

  tick(tick: Tick): void {
    this.ticks.push(tick);
  }

  /** The context's time of the sound that is leaving the speakers. */
  private outputTime(): number {
    const { contextTime, performanceTime } = this.context.getOutputTimestamp();
    const { currentTime, outputLatency, state } = this.context;
    if (state !== "running" || !contextTime || !performanceTime) return currentTime - (outputLatency || 0);
    return Math.min(currentTime, contextTime + (performance.now() - performanceTime) / 1000);
  }

  /** Never goes back, nor past what has been rendered. */
  private advance(): number {
    const time = this.outputTime();
    while ((this.ticks[1]?.time ?? Infinity) <= time) this.ticks.shift();
    const tick = this.ticks[0];
    if (tick && (tick.isMoving || tick.time <= time)) {
      const frame = tick.frame + (tick.isMoving ? (time - tick.time) * this.context.sampleRate : 0);
      this.frame = Math.max(this.frame, Math.min(frame, this.marks.at(-1)?.frame ?? 0));
    }
    while ((this.marks[1]?.frame ?? Infinity) <= this.frame) this.marks.shift();
    return this.frame;
  }

  now(): number {
    const frame = this.advance();
    const [before, after] = this.marks;
    if (!before || !after || after.cycle < before.cycle) return before?.cycle ?? 0;
    return before.cycle + ((after.cycle - before.cycle) * (frame - before.frame)) / (after.frame - before.frame);
  }

  /** Takes what has been heard since the last call, in order. */
  take(): Heard[] {
    const frame = this.advance();
    const count = this.waiting.findIndex((heard) => heard.frame >= frame);
    const oldest = frame - MAX_LATE_SECONDS * this.context.sampleRate;
    return this.waiting.splice(0, count < 0 ? Infinity : count).filter((heard) => heard.frame > oldest);
  }
}
