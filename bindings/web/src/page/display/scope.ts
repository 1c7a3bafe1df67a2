// The oscilloscope.
import { colour, type Surface } from "./surface.js";

export const SCOPE_FRAMES = 2048;

/** The steepest rise through zero in the first half, so that a steady tone stands still. */
function trigger(samples: Float32Array): number {
  let [best, steepest] = [0, 0];
  for (let i = 1; i < samples.length / 2; i++) {
    const [before, after] = [samples[i - 1] ?? 0, samples[i] ?? 0];
    if (before <= 0 && after > 0 && after - before > steepest)
      [best, steepest] = [i, after - before];
  }
  return best;
}

export function drawScope(surface: Surface, samples: Float32Array | null): void {
  const pen = surface.clear();
  if (!pen) return;
  const { width, height } = surface;
  pen.fillStyle = colour("rule");
  pen.fillRect(0, Math.round(height / 2), width, 1);
  if (!samples) return;
  const [start, count] = [trigger(samples), samples.length / 2];
  pen.beginPath();
  for (let x = 0; x <= width; x++) {
    const under = samples.subarray(
      start + (x / (width + 1)) * count,
      start + ((x + 1) / (width + 1)) * count + 1,
    );
    const mean = under.reduce((sum, sample) => sum + sample, 0) / under.length;
    // The curve makes quiet sound visible, and keeps loud sound inside the frame.
    pen.lineTo(x, (height / 2) * (1 - 0.9 * Math.tanh(3 * mean)));
  }
  pen.strokeStyle = colour("accent");
  pen.lineWidth = 1.5;
  pen.lineJoin = "round";
  pen.stroke();
}
