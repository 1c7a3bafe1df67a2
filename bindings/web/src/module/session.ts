// Gives calls to the worker one at a time. If that is lost, it starts another, and gives it again
// what the music needs.
import { Connection, LostError } from "./connection.js";
import { NeapError } from "./error.js";
import type { Call, FromWorker, Settings } from "./protocol.js";

export interface SessionOwner {
  receive(message: FromWorker): void;
  /** Before a new worker starts. Returns the cycle that was being heard. */
  restart(): number;
  isRunning(): boolean;
}

// Commands whose effect lasts, and the number of arguments that say what they are about.
const LASTING: Record<string, number> = { set: 1, fade: 1, go: 0 };

export class Session {
  private connection: Connection;
  private queue: Promise<unknown>;
  private recovery: Promise<unknown> = Promise.resolve();
  private running?: Call;
  private readonly samples: Call[] = [];
  private piece?: Call;
  private readonly lasting = new Map<string, Call>();
  private following?: Call;
  /** How many workers the piece itself has stopped, while it played. */
  private strikes = 0;
  private isClosed = false;
  connections = 1;

  constructor(
    private readonly engine: WebAssembly.Module,
    private readonly settings: Settings,
    private readonly node: AudioWorkletNode,
    private readonly owner: SessionOwner,
  ) {
    this.connection = this.connect();
    this.queue = this.connection.opened.catch(() => undefined);
  }

  get opened(): Promise<unknown> {
    return this.connection.opened;
  }

  private connect(): Connection {
    let hasOpened = false;
    const connection = new Connection(this.engine, this.settings, this.node, {
      receive: (message) => this.owner.receive(message),
      lose: (error) => hasOpened && this.recover(error),
    });
    connection.opened.then(() => (hasOpened = true)).catch(() => undefined);
    connection.setRunning(this.owner.isRunning());
    return connection;
  }

  private remember(call: Call): void {
    const [command, ...args] = call.args;
    const subjects = call.name === "command" ? LASTING[String(command)] : undefined;
    if (call.name === "add_sample") this.samples.push(call);
    else if (call.name === "follow_events") this.following = call;
    else if (subjects !== undefined) this.lasting.set(JSON.stringify([command, args.slice(0, subjects)]), call);
    if (call.name === "hush") this.lasting.clear();
    if (call.name === "hush" || call.name === "play") {
      this.piece = call.name === "play" ? call : undefined;
      this.strikes = 0;
    }
  }

  private warn(text: string): void {
    this.owner.receive({ kind: "message", message: { kind: "error", text } });
  }

  /** A piece that stops a worker by itself goes on without its waiting functions, and then not at all. */
  private recover(error: LostError): void {
    if (this.running?.name !== "play" && this.piece) {
      if (++this.strikes > 1) this.piece = undefined;
      this.warn(`${error.message}; ${this.piece ? "the piece goes on without its `at` and `sleep`" : "so was the piece"}`);
    }
    const cycle = this.owner.restart();
    this.connection = this.connect();
    this.connections++;
    const resume = this.piece && { ...this.piece, args: [...this.piece.args, { cycle, keepsTasks: this.strikes === 0 }] };
    const calls = [this.following ?? [], this.samples, resume ?? [], [...this.lasting.values()]].flat();
    const { connection } = this;
    this.recovery = connection.opened
      .then(() => Promise.all(calls.map((call) => connection.call(call))))
      .catch((problem: Error) => problem instanceof LostError || this.isClosed || this.warn(problem.message));
  }

  private async send(call: Call): Promise<unknown> {
    for (let awaited; awaited !== this.recovery; ) await (awaited = this.recovery);
    this.running = call;
    try {
      const result = await this.connection.call(call);
      this.remember(call);
      return result;
    } finally {
      this.running = undefined;
    }
  }

  /** Its turn is taken now, even if the call is yet to be made. */
  call(call: Call | (() => Call | Promise<Call>)): Promise<unknown> {
    const answer = this.queue.then(async () => this.send(typeof call === "function" ? await call() : call));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  setRunning(isRunning: boolean): void {
    this.connection.setRunning(isRunning);
  }

  elapse(seconds: number, isStarved: boolean): void {
    this.connection.elapse(seconds, isStarved);
  }

  close(): void {
    this.isClosed = true;
    this.connection.close(new NeapError("the player is closed"));
  }
}
