// Everything that moves with the music: the roll, the scope, the lit words and the cycle count.
// No frame is asked for while the music is stopped.
import type { NeapEvent, Player, Word } from "../../module/types.js";
import { byId } from "../dom.js";
import { type Note, toNote } from "./notes.js";
import { Roll, type Span } from "./roll.js";
import { drawScope, SCOPE_FRAMES } from "./scope.js";
import { SoundingWords } from "./sounding-words.js";
import { Surface } from "./surface.js";

const MAX_NOTES = 2000;
const LOOK_AHEAD_MS = 250;
/** How much of the roll is to the left of the playhead. */
const PAST = 1 / 3;
/** How much of the page before is shown, to keep the first notes clear of the lanes' names. */
const PAGE_MARGIN = 1 / 8;

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
const counter = byId("cycle", HTMLElement);

export class Display {
  private readonly rollSurface = new Surface(byId("roll", HTMLCanvasElement), () => this.draw());
  private readonly scopeSurface = new Surface(byId("scope", HTMLCanvasElement), () => this.draw());
  private readonly roll = new Roll(this.rollSurface);
  private readonly samples = new Float32Array(SCOPE_FRAMES);
  private readonly words: SoundingWords;
  private source?: { player: Player; analyser: AnalyserNode; unlisten: () => void };
  private heard: Note[] = [];
  private upcoming: Note[] = [];
  private nextLook = 0;
  private frame = 0;

  constructor(light: (words: Word[]) => void) {
    this.words = new SoundingWords(light);
  }

  /** Collects the events that are heard, but draws nothing yet. */
  listen(player: Player): void {
    if (this.source) return;
    const analyser = new AnalyserNode(player.output.context, { fftSize: SCOPE_FRAMES });
    player.output.connect(analyser);
    this.source = { player, analyser, unlisten: player.on("event", (event) => this.hear(event)) };
  }

  start(player: Player): void {
    this.listen(player);
    this.nextLook = 0;
    cancelAnimationFrame(this.frame);
    this.animate();
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
    this.source?.unlisten();
    this.source?.player.output.disconnect(this.source.analyser);
    this.source = undefined;
    [this.heard, this.upcoming] = [[], []];
    this.words.clear();
    this.roll.reset();
    this.draw();
  }

  draw(): void {
    const now = this.source?.player.now();
    const lastHeard = this.heard.at(-1)?.start ?? -Infinity;
    this.roll.draw(
      [...this.heard, ...this.upcoming.filter((note) => note.start > lastHeard)],
      this.span(now),
    );
    const analyser = this.source?.analyser;
    analyser?.getFloatTimeDomainData(this.samples);
    drawScope(this.scopeSurface, analyser ? this.samples : null);
    const count = now === undefined ? "" : `cycle ${Math.max(0, Math.floor(now))}`;
    if (counter.textContent !== count) counter.textContent = count;
  }

  private cyclesShown(): number {
    return this.rollSurface.width < 600 ? 2 : 4;
  }

  /** With reduced motion the roll turns a page at a time, and has no playhead. */
  private span(now: number | undefined): Span {
    const cycles = this.cyclesShown();
    if (now !== undefined && !reducedMotion.matches)
      return { from: now - cycles * PAST, to: now + cycles * (1 - PAST), now };
    const from = Math.floor(Math.max(0, now ?? 0) / cycles) * cycles;
    return { from: from - cycles * PAGE_MARGIN, to: from + cycles };
  }

  private hear(event: NeapEvent): void {
    // A piece can set the clock back.
    if (event.cycle < (this.heard.at(-1)?.start ?? 0) - 1) this.heard = [];
    this.heard.push(toNote(event));
    if (this.heard.length > 2 * MAX_NOTES) this.heard = this.heard.slice(-MAX_NOTES);
    this.words.add(event);
  }

  private animate(): void {
    this.frame = requestAnimationFrame(() => this.animate());
    if (performance.now() >= this.nextLook) void this.lookAhead();
    this.words.update();
    this.draw();
  }

  private async lookAhead(): Promise<void> {
    const source = this.source;
    if (!source) return;
    this.nextLook = Infinity;
    const now = source.player.now();
    const { from, to } = this.span(now);
    // A pattern that fails is reported when it is played.
    const events = await source.player.upcoming(to - now + 0.5).catch(() => []);
    if (this.source !== source) return;
    this.upcoming = events.slice(0, MAX_NOTES).map(toNote);
    this.heard = this.heard.filter((note) => note.end >= from);
    this.nextLook = performance.now() + LOOK_AHEAD_MS;
  }
}
