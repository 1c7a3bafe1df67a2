// Holds the engine. The worklet's reports drive it, so it needs no timer.
import type { Call, Failure, FromWorker, Heard, Mark, Played, ToWorker } from "./protocol.js";
import type { Message } from "./records.js";
import { Feeder } from "./worker/feeder.js";
import { LiveEngine } from "./worker/live-engine.js";

/** What lua/neap/web/outbox.lua sends: one of these. */
interface Told {
  message?: Message;
  heard?: { kind: Heard["kind"]; cycle: number; args: unknown[] };
  is_reset?: boolean;
  result?: unknown;
  failure?: Failure;
}

let engine: LiveEngine | undefined;
let feeder: Feeder | undefined;
let outcome: Pick<Told, "result" | "failure"> = {};
let updatedAt = 0;
let marks: Mark[] = [];
let heard: Heard[] = [];

function post(message: FromWorker): void {
  postMessage(message);
}

function postProgress(): void {
  if (marks.length + heard.length > 0) post({ kind: "progress", marks, heard });
  marks = [];
  heard = [];
}

function receive(told: Told, queue: Feeder): void {
  if (told.message) {
    post({ kind: "message", message: told.message });
  } else if (told.heard) {
    heard.push({ kind: told.heard.kind, frame: queue.frameOf(told.heard.cycle), args: told.heard.args });
  } else if (told.is_reset) {
    postProgress();
    queue.reset();
    post({ kind: "reset", frame: queue.written });
  } else {
    outcome = told;
  }
}

function run(call: Call): typeof outcome {
  outcome = {};
  const problem = engine?.request(call);
  if (call.name === "hush") feeder?.hush();
  engine?.fill();
  postProgress();
  return problem === undefined ? outcome : { failure: { text: problem } };
}

function crash(error: unknown): void {
  engine = undefined;
  post({ kind: "crash", reason: error instanceof Error ? error.message : String(error) });
}

/** Reports that piled up during the last update are not acted on, or calls would wait behind more
 * and more of them whenever the sound takes longer to make than to play. */
function update(played: Played): void {
  feeder?.report(played);
  if (played.at < updatedAt && updatedAt <= Date.now()) return;
  try {
    const { failure } = run({ name: "update", args: [] });
    if (failure) post({ kind: "message", message: { kind: "error", ...failure } });
  } catch (error) {
    crash(error);
  }
  updatedAt = Date.now();
}

async function open({ id, engine: compiled, settings, worklet }: ToWorker & { kind: "open" }): Promise<void> {
  const queue = (feeder = new Feeder(worklet, settings.rate, settings.buffer));
  engine = await LiveEngine.open(compiled, {
    queuedFrames: () => queue.queuedFrames(),
    wantedFrames: () => queue.wantedFrames(),
    takeBlock(samples, cycle) {
      marks.push(queue.takeBlock(samples, cycle));
      postProgress(); // also from within a long request, to show that the worker is alive
    },
    tell: (json) => receive(JSON.parse(json) as Told, queue),
    giveUp() {
      throw new Error("it ran for too long");
    },
  });
  worklet.onmessage = ({ data }: MessageEvent<Played>) => update(data);
  const { failure } = run({ name: "open", args: [settings] });
  post({ kind: "answer", id, failure: failure ?? run({ name: "warm_up", args: [] }).failure });
}

onmessage = ({ data }: MessageEvent<ToWorker>) => {
  try {
    if (data.kind === "open") open(data).catch(crash);
    else if (data.kind === "context") feeder?.setRunning(data.isRunning);
    else if (engine) post({ kind: "answer", id: data.id, ...run(data.call) });
  } catch (error) {
    crash(error);
  }
};
