// Suspends the sound once it has died away, so that a stopped page uses no processor.

/** The analyser holds about as much sound as passes between two looks. */
const FRAMES = 32768;
const LOOK_MS = 600;
/** More than one, as there are gaps between echoes. */
const SILENT_LOOKS = 3;
const SILENCE = 1e-4;

/** Returns a function that calls it off. */
export function suspendWhenSilent(context: AudioContext, output: AudioNode): () => void {
  const analyser = new AnalyserNode(context, { fftSize: FRAMES });
  const samples = new Float32Array(FRAMES);
  let silentLooks = 0;
  let timer: number | undefined = window.setInterval(look, LOOK_MS);
  output.connect(analyser);

  function end() {
    if (timer === undefined) return;
    clearInterval(timer);
    timer = undefined;
    output.disconnect(analyser);
  }

  function look() {
    analyser.getFloatTimeDomainData(samples);
    silentLooks = samples.some((sample) => Math.abs(sample) > SILENCE) ? 0 : silentLooks + 1;
    if (silentLooks < SILENT_LOOKS && context.state === "running") return;
    end();
    void context.suspend();
  }

  return end;
}
