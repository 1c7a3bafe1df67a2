// One worker, from its start until it is closed or lost.
import { NeapError } from "./error.js";
import type { Call, FromWorker, PageToWorklet, Settings, ToWorker } from "./protocol.js";

/** The worker is stuck or has crashed. */
export class LostError extends NeapError {}

// The limits within the worker end a piece sooner, wherever they can reach it. While sound is due
// the worker is never silent, so it is then given up sooner.
const MAX_SILENT_SECONDS = 10;
const MAX_STARVED_SECONDS = 2.5;

/** The share of the buffer that the worklet waits for before it starts. */
const LEAD_SHARE = 0.5;

export interface Owner {
  receive(message: FromWorker): void;
  /** After each call that was waiting has been rejected with `error`. */
  lose(error: LostError): void;
}

export class Connection {
  private readonly worker = new Worker(new URL("worker.js", import.meta.url), { type: "module", name: "neap" });
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  private count = 0;
  private silentSeconds = 0;
  private isOpen = false;
  private ending?: Error;
  readonly opened: Promise<unknown>;

  constructor(
    engine: WebAssembly.Module,
    settings: Settings,
    node: AudioWorkletNode,
    private readonly owner: Owner,
  ) {
    const { port1, port2 } = new MessageChannel();
    const lead = LEAD_SHARE * settings.buffer * settings.rate;
    node.port.postMessage({ kind: "connect", worker: port1, lead } satisfies PageToWorklet, [port1]);
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    this.worker.onerror = (event) => this.lose(event.message || "worker.js cannot be loaded");
    this.opened = this.ask((id) => ({ kind: "open", id, engine, settings, worklet: port2 }), [port2]);
  }

  private ask(message: (id: number) => ToWorker, transfer: Transferable[] = []): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.ending) throw this.ending;
      this.worker.postMessage(message(++this.count), transfer);
      if (this.waiting.size === 0) this.silentSeconds = 0;
      this.waiting.set(this.count, { resolve, reject });
    });
  }

  private receive(message: FromWorker): void {
    if (this.ending) return;
    this.silentSeconds = 0;
    if (message.kind === "crash") return this.lose(message.reason);
    if (message.kind !== "answer") return this.owner.receive(message);
    const { id, result, failure } = message;
    this.isOpen = true;
    if (failure) this.waiting.get(id)?.reject(new NeapError(failure.text, failure));
    else this.waiting.get(id)?.resolve(result);
    this.waiting.delete(id);
  }

  private lose(reason: string): void {
    if (this.ending) return;
    const error = new LostError(this.isOpen ? `the engine was stopped: ${reason}` : `neap cannot start: ${reason}`);
    this.close(error);
    this.owner.lose(error);
  }

  call(call: Call): Promise<unknown> {
    return this.ask((id) => ({ kind: "call", id, call }));
  }

  setRunning(isRunning: boolean): void {
    this.worker.postMessage({ kind: "context", isRunning } satisfies ToWorker);
  }

  /** The watchdog. `isStarved` says that the worklet lacks sound that is due. */
  elapse(seconds: number, isStarved: boolean): void {
    if (!this.isOpen || (!isStarved && this.waiting.size === 0)) return;
    this.silentSeconds += seconds;
    if (this.silentSeconds > (isStarved ? MAX_STARVED_SECONDS : MAX_SILENT_SECONDS)) this.lose("it ran for too long");
  }

  close(error: Error): void {
    this.ending ??= error;
    this.worker.terminate();
    for (const call of this.waiting.values()) call.reject(error);
    this.waiting.clear();
  }
}
