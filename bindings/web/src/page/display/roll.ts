// The piano roll: pitches above, a lane for each other sound below, and a colour for each stream.
import type { Note } from "./notes.js";
import { colour, type Surface } from "./surface.js";

export interface Span {
  /** The cycles at the left and right edges. */
  from: number;
  to: number;
  /** The cycle being heard, if the playhead is shown. */
  now?: number;
}

const STREAM_COLOURS = 7;
const MIN_SEMITONES = 24;
const MAX_LANE_HEIGHT = 15;
const MIN_LABEL_HEIGHT = 9;
const MAX_LABEL_LENGTH = 10;
const MARGIN = 10;
const INDENT = 14;
const FADE = 32;
const FONT = "10px system-ui, sans-serif";

function streamColour(stream: string): string {
  const number = /^\d+$/.test(stream)
    ? Number(stream) + STREAM_COLOURS - 1
    : [...stream].reduce((sum, c) => sum + c.charCodeAt(0), 0);
  return colour(`stream-${number % STREAM_COLOURS}`);
}

export class Roll {
  /** When each row was last in view. Rows are kept for a while, so that the picture holds still. */
  private readonly rows = new Map<Note["row"], number>();

  constructor(private readonly surface: Surface) {}

  reset(): void {
    this.rows.clear();
  }

  draw(notes: Note[], span: Span): void {
    const pen = this.surface.clear();
    if (!pen) return;
    const x = (cycle: number) => ((cycle - span.from) / (span.to - span.from)) * this.surface.width;
    const shown = notes.filter((note) => note.end >= span.from && note.start < span.to);
    const { lanes, place } = this.layOut(shown, span);
    this.drawGrid(pen, span, x);
    for (const note of shown) {
      const { top, height } = place(note.row);
      const length = x(note.end) - x(note.start) - 1.5;
      const now = span.now ?? note.start;
      pen.globalAlpha = now < note.start ? 0.6 : now < note.end ? 1 : 0.3;
      pen.fillStyle = streamColour(note.stream);
      pen.fillRect(
        x(note.start),
        top,
        Math.max(1.5, typeof note.row === "string" ? Math.min(length, height * 1.2) : length),
        height,
      );
    }
    pen.globalAlpha = 1;
    this.drawLabels(
      pen,
      lanes.map((lane) => ({ text: lane.slice(0, MAX_LABEL_LENGTH), ...place(lane) })),
    );
    pen.fillStyle = colour("ink");
    if (span.now !== undefined) pen.fillRect(Math.round(x(span.now)), 0, 1, this.surface.height);
  }

  private layOut(notes: Note[], span: Span) {
    for (const note of notes) this.rows.set(note.row, span.from);
    for (const [row, seen] of this.rows) if (Math.abs(span.from - seen) > 8) this.rows.delete(row);
    const lanes = [...this.rows.keys()].filter((row) => typeof row === "string");
    const pitches = [...this.rows.keys()].filter((row) => typeof row === "number");
    const [low, high] = [
      pitches.reduce((a, b) => Math.min(a, b), Infinity),
      pitches.reduce((a, b) => Math.max(a, b), -Infinity),
    ];
    const room = this.surface.height - 2 * MARGIN;
    const hasPitches = pitches.length > 0;
    const laneHeight = Math.min(
      hasPitches ? MAX_LANE_HEIGHT : 2 * MAX_LANE_HEIGHT,
      (room * (hasPitches ? 0.4 : 1)) / Math.max(1, lanes.length),
    );
    const lanesHeight = laneHeight * lanes.length;
    const bottom = MARGIN + (hasPitches ? room : (room + lanesHeight) / 2);
    const pitchRoom = room - lanesHeight - (lanes.length > 0 ? MARGIN / 2 : 0);
    const step = pitchRoom / Math.max(MIN_SEMITONES, high - low + 2);
    const thickness = Math.max(2.5, step);
    const place = (row: Note["row"]) =>
      typeof row === "string"
        ? { top: bottom - laneHeight * (lanes.indexOf(row) + 0.8), height: laneHeight * 0.6 }
        : {
            top: MARGIN + pitchRoom / 2 - (row - (low + high) / 2) * step - thickness / 2,
            height: thickness,
          };
    return { lanes: laneHeight >= MIN_LABEL_HEIGHT ? lanes : [], place };
  }

  /** A line at each cycle, and fainter ones at its quarters. */
  private drawGrid(pen: CanvasRenderingContext2D, span: Span, x: (cycle: number) => number): void {
    pen.fillStyle = colour("rule");
    for (let i = 0; i <= (span.to - span.from) * 4; i++) {
      const quarter = Math.ceil(span.from * 4) + i;
      pen.globalAlpha = quarter % 4 === 0 ? 1 : 0.35;
      if (x(quarter / 4) > 0) pen.fillRect(x(quarter / 4), 0, 1, this.surface.height);
    }
  }

  /** The lanes' names, on a strip into which the past fades. */
  private drawLabels(
    pen: CanvasRenderingContext2D,
    labels: { text: string; top: number; height: number }[],
  ): void {
    pen.font = FONT;
    const width = INDENT + Math.max(0, ...labels.map(({ text }) => pen.measureText(text).width));
    const fade = pen.createLinearGradient(width, 0, width + FADE, 0);
    fade.addColorStop(0, "black");
    fade.addColorStop(1, "transparent");
    pen.fillStyle = fade;
    pen.globalCompositeOperation = "destination-out";
    pen.fillRect(0, 0, width + FADE, this.surface.height);
    pen.globalCompositeOperation = "source-over";
    pen.fillStyle = colour("dim");
    pen.textBaseline = "middle";
    for (const { text, top, height } of labels) pen.fillText(text, INDENT, top + height / 2);
  }
}
