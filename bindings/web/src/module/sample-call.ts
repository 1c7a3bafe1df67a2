import { NeapError } from "./error.js";
import type { Call } from "./protocol.js";

/** The request that adds a sound to a bank. The browser decodes it; of many channels, two are kept. */
export async function sampleCall(
  context: BaseAudioContext,
  bank: string,
  sound: ArrayBuffer | AudioBuffer,
  name?: string,
): Promise<Call> {
  let decoded: AudioBuffer;
  try {
    // Decoding takes the bytes away, and they are the caller's.
    decoded = sound instanceof AudioBuffer ? sound : await context.decodeAudioData(sound.slice(0));
  } catch {
    const what = name === undefined ? "the sound" : `'${name}'`;
    throw new NeapError(`addSample: cannot add ${what} to '${bank}': this browser cannot decode it`);
  }
  const channels = Math.min(decoded.numberOfChannels, 2);
  const payload = new Float32Array(channels * decoded.length);
  for (let channel = 0; channel < channels; channel++) {
    const samples = decoded.getChannelData(channel);
    for (let i = 0; i < samples.length; i++) payload[i * channels + channel] = samples[i] ?? 0;
  }
  return { name: "add_sample", args: [bank, { rate: decoded.sampleRate, channels, name }], payload };
}
