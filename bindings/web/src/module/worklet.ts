// Plays the blocks that the worker sends, and says how far it has come.
import { PROCESSOR, type PageToWorklet, type Played, type Tick, type ToWorklet } from "./protocol.js";

const FRAMES_BETWEEN_TICKS = 512;
const RESTING_TICK_SECONDS = 0.1;
const FADE_FRAMES = 256;

class BlockPlayer extends AudioWorkletProcessor {
  private worker?: MessagePort;
  private blocks: { start: number; samples: Float32Array }[] = [];
  private offset = 0; // in the first block
  private frame = 0;
  /** So many frames are waited for before it starts, or starts again. */
  private lead = 0;
  private isMoving = false;
  private isResting = true;
  private isClosed = false;
  private connection = 0;
  private underruns = 0;
  private untold = 0;
  private tickedAt = 0;
  // The last frame, which dies away where the sound is cut off so that it does not click.
  private left = 0;
  private right = 0;
  private fade = 0;

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<PageToWorklet>) => {
      this.worker?.close();
      this.drop();
      if (data.kind === "close") {
        this.isClosed = true;
        return;
      }
      this.worker = data.worker;
      this.lead = data.lead;
      this.frame = 0;
      this.isResting = true;
      this.connection++;
      this.worker.onmessage = (event: MessageEvent<ToWorklet>) => this.receive(event.data);
    };
  }

  private receive(message: ToWorklet): void {
    if (message.kind === "block") this.blocks.push(message);
    else if (message.kind === "reset") this.drop();
    this.isResting = message.kind !== "block";
  }

  private drop(): void {
    this.blocks = [];
    this.offset = 0;
    this.stop();
  }

  private stop(): void {
    if (this.isMoving) this.fade = FADE_FRAMES;
    this.isMoving = false;
  }

  /** Returns how many frames it had. */
  private copy(left: Float32Array, right: Float32Array): number {
    let count = 0;
    for (let block = this.blocks[0]; block && count < left.length; block = this.blocks[0]) {
      const frames = block.samples.length / 2;
      for (; this.offset < frames && count < left.length; this.offset++, count++) {
        left[count] = this.left = block.samples[2 * this.offset] ?? 0;
        right[count] = this.right = block.samples[2 * this.offset + 1] ?? 0;
      }
      this.frame = block.start + this.offset;
      if (this.offset === frames) {
        this.blocks.shift();
        this.offset = 0;
      }
    }
    return count;
  }

  private fadeOut(left: Float32Array, right: Float32Array, from: number): void {
    for (let i = from; i < left.length && this.fade > 0; i++) {
      const level = --this.fade / FADE_FRAMES;
      left[i] = this.left * level;
      right[i] = this.right * level;
    }
  }

  private tick(frames: number): void {
    this.untold += frames;
    if (this.untold < FRAMES_BETWEEN_TICKS) return;
    this.untold = 0;
    const { frame, isMoving, connection, underruns } = this;
    if (!this.isResting) this.worker?.postMessage({ frame, at: Date.now() } satisfies Played);
    const time = currentTime + frames / sampleRate;
    // At rest, only the watchdog needs them.
    if (isMoving || !this.isResting || time - this.tickedAt > RESTING_TICK_SECONDS) {
      this.tickedAt = time;
      const isStarved = !isMoving && !this.isResting;
      this.port.postMessage({ frame, time, isMoving, isStarved, connection, underruns } satisfies Tick);
    }
  }

  process(_inputs: Float32Array[][], outputs: Float32Array[][]): boolean {
    const [left, right] = outputs[0] ?? [];
    if (!left || !right) return !this.isClosed;
    if (!this.isMoving && this.blocks.length > 0) {
      const queued = this.blocks.reduce((sum, block) => sum + block.samples.length / 2, 0);
      this.isMoving = queued >= this.lead || this.isResting;
    }
    const count = this.isMoving ? this.copy(left, right) : 0;
    if (this.isMoving && count < left.length) {
      if (!this.isResting) this.underruns++;
      this.stop();
    }
    this.fadeOut(left, right, count);
    this.tick(left.length);
    return !this.isClosed;
  }
}

registerProcessor(PROCESSOR, BlockPlayer);
