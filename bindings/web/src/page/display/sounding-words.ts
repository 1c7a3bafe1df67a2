// Which words are sounding, and until when.
import type { NeapEvent, Word } from "../../module/types.js";

/** Long enough to be seen. */
const MIN_LIT_MS = 60;
/** A word goes out a little early, so that a repeated one is seen to repeat. */
const GAP_MS = 50;

export class SoundingWords {
  private readonly words = new Map<string, { word: Word; until: number }>();
  private hasChanged = false;

  constructor(private readonly light: (words: Word[]) => void) {}

  add({ words, duration }: NeapEvent): void {
    const until = performance.now() + Math.max(MIN_LIT_MS, duration * 1000 - GAP_MS);
    for (const word of words) {
      const key = `${word.version} ${word.from} ${word.to}`;
      const known = this.words.get(key);
      this.hasChanged ||= !known;
      this.words.set(key, { word, until: Math.max(until, known?.until ?? 0) });
    }
  }

  /** Tells the editor, if a word has started or ended. */
  update(): void {
    if (this.hasChanged) this.light([...this.words.values()].map(({ word }) => word));
    this.hasChanged = false;
    // After the lighting, so that each word has at least one frame.
    const now = performance.now();
    for (const [key, { until }] of this.words)
      if (until <= now) this.hasChanged = this.words.delete(key);
  }

  clear(): void {
    this.words.clear();
    this.light([]);
  }
}
