// Events as the piano roll shows them: at a pitch, or in the lane of their sound.
import type { NeapEvent } from "../../module/types.js";

export interface Note {
  stream: string;
  start: number;
  end: number;
  /** Semitones from middle C, or the name of a lane. */
  row: number | string;
}

/** The sounds whose `n` is a pitch. In a bank, it chooses a file. */
const SYNTH =
  /^(super(?!kick|hat|snare|clap|808)|(sine|saw|sawtooth|square|triangle|piano|keys|pad|pluck|strings|brass|mandolin|synthbass|synthpluck)$)/;
const MAX_PITCH = 72;

function pitchOf({ s, n, note, midinote, freq }: NeapEvent["value"]): number | undefined {
  if (typeof freq === "number") return 12 * Math.log2(freq / 440) + 9;
  if (typeof midinote === "number") return midinote - 60;
  const isSynth = typeof s !== "string" || SYNTH.test(s);
  const steps = isSynth && typeof n === "number" ? n : undefined;
  return typeof note === "number" ? note + (steps ?? 0) : steps;
}

export function toNote({ stream, cycle, cycles, value }: NeapEvent): Note {
  const pitch = pitchOf(value);
  const lane = typeof value.s === "string" ? value.s : stream;
  const row =
    pitch !== undefined && Number.isFinite(pitch)
      ? Math.max(-MAX_PITCH, Math.min(MAX_PITCH, pitch))
      : lane;
  return { stream, start: cycle, end: cycle + cycles, row };
}
