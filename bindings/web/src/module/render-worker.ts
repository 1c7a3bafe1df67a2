// Renders one piece, with an engine of its own. The page's side ends it at its first outcome.
import type { FromRenderWorker, RenderJob } from "./render-protocol.js";
import { LiveEngine } from "./worker/live-engine.js";

function post(message: FromRenderWorker, transfer: Transferable[] = []): void {
  postMessage(message, { transfer });
}

async function run({ engine: compiled, calls, output }: RenderJob): Promise<void> {
  let hasFailed = false;
  const tell = (told: FromRenderWorker) => {
    hasFailed ||= told.failure !== undefined;
    post(told);
  };
  const engine = await LiveEngine.open(compiled, {
    // Nothing is played here, so no sound is ever wanted.
    queuedFrames: () => 0,
    wantedFrames: () => 0,
    takeBlock: () => undefined,
    tell: (json) => tell(JSON.parse(json) as FromRenderWorker),
    giveUp() {
      throw new Error("it ran for too long");
    },
  }, true);
  for (const call of calls) {
    const problem = engine.request(call);
    if (problem !== undefined) tell({ failure: { text: problem } });
    if (hasFailed) return;
  }
  const file = engine.readFile(output);
  post({ file }, [file]);
}

onmessage = ({ data }: MessageEvent<RenderJob>) => {
  run(data).catch((error: unknown) => {
    post({ failure: { text: `the engine was stopped: ${error instanceof Error ? error.message : String(error)}` } });
  });
};
