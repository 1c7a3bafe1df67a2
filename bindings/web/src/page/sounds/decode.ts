import { log } from "../log.js";

/** The sound in a file. One that cannot be read is silent, so that it keeps its number in its bank. */
export async function decode(file: File, sampleRate: number): Promise<AudioBuffer> {
  try {
    return await new OfflineAudioContext(1, 1, sampleRate).decodeAudioData(
      await file.arrayBuffer(),
    );
  } catch {
    log(
      "warning",
      `${file.name} is silent: it is damaged, or in a format that this browser cannot read.`,
    );
    return silence(sampleRate);
  }
}

export function silence(sampleRate: number): AudioBuffer {
  return new AudioBuffer({ length: 1, sampleRate });
}
