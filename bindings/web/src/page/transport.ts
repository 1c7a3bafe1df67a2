// Play and Hush, and what the page shows of them.
import { type Message, NeapError, type Player } from "../module/neap.js";
import type { Display } from "./display/display.js";
import { byId } from "./dom.js";
import type { Editor } from "./editor/editor.js";
import { Engine } from "./engine.js";
import { clearLog, log, logError, textOf } from "./log.js";
import type { Piece } from "./pieces/piece.js";
import type { Library } from "./sounds/library.js";

/** The last good version, and the editor's `opened` when it was played. */
interface Playing {
  piece: Piece;
  opened: number;
}

export class Transport {
  readonly engine: Engine;
  private playing?: Playing;
  private hushes = 0;
  private hasPlayed = false;
  /** Loading goes one step at a time, so that a bank's files keep their order. */
  private loading: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly editor: Editor,
    private readonly display: Display,
    library: Library,
  ) {
    this.engine = new Engine(library, (message) => this.report(message));
    editor.onOpen(() => this.playing && this.show("Playing the last piece"));
  }

  /** Starts the player before it is needed, so that Play is quick. */
  async prepare(): Promise<void> {
    try {
      await this.loadSounds(this.editor.piece().code);
    } finally {
      if (!this.hasPlayed) this.stopped();
    }
  }

  async play(): Promise<void> {
    const hushes = this.hushes;
    this.hasPlayed = true;
    this.engine.wake();
    clearLog();
    await this.loadSounds(this.editor.piece().code);
    const player = await this.engine.player();
    if (hushes !== this.hushes) return;
    // Another piece starts from its own beginning.
    if (this.playing && this.playing.opened !== this.editor.opened) {
      this.stopped();
      player.hush().catch(logError);
    }
    await this.send(player, { piece: this.editor.piece(), opened: this.editor.opened });
  }

  async hush(): Promise<void> {
    this.hushes++;
    this.stopped();
    await (await this.engine.player()).hush();
  }

  /** Brings the player up to date with the library. If a bank was replaced, the piece starts again. */
  async soundsChanged(): Promise<void> {
    const { playing, hushes } = this;
    const isReplaced = await this.inTurn(async () => {
      if (!this.engine.isStale()) return false;
      this.stopped();
      await this.engine.close();
      return true;
    });
    await this.loadSounds(playing?.piece.code ?? this.editor.piece().code);
    if (!isReplaced) return;
    const player = await this.engine.player();
    if (playing && hushes === this.hushes) await this.send(player, playing);
    else if (!this.playing) this.engine.rest();
  }

  private async send(player: Player, playing: Playing): Promise<void> {
    const { code, language } = playing.piece;
    const hushes = this.hushes;
    this.engine.wake();
    this.display.listen(player); // before the piece, so that it hears the first events
    const played = player.play(code, { language });
    const version = player.version;
    if (code === this.editor.piece().code) this.editor.markVersion(version);
    else this.editor.dropVersion(version); // an earlier player's
    try {
      await played;
      if (hushes === this.hushes) this.started(player, playing);
    } catch (error) {
      this.failed(error, version);
    }
  }

  private inTurn<T>(step: () => Promise<T>): Promise<T> {
    const done = this.loading.then(step);
    this.loading = done.catch(() => {});
    return done;
  }

  private loadSounds(code: string): Promise<void> {
    return this.inTurn(() => this.engine.loadSounds(code));
  }

  private failed(error: unknown, version: number): void {
    const place = error instanceof NeapError ? error : {};
    log("error", textOf(error));
    this.editor.markProblem("error", textOf(error), place, true);
    this.editor.dropVersion(version);
    if (this.playing) this.show("Playing the last good version");
    else this.stopped();
  }

  private report(message: Message): void {
    log(message.kind, message.text);
    if (message.kind !== "print") this.editor.markProblem(message.kind, message.text, message);
  }

  private started(player: Player, playing: Playing): void {
    this.playing = playing;
    this.engine.wake();
    this.display.start(player);
    this.show(playing.opened === this.editor.opened ? "Playing" : "Playing the last piece");
  }

  private stopped(): void {
    this.playing = undefined;
    this.engine.rest();
    this.display.stop();
    this.show("Stopped");
  }

  private show(state: string): void {
    byId("state", HTMLElement).textContent = state;
    byId("play-label", HTMLElement).textContent =
      this.playing?.opened === this.editor.opened ? "Update" : "Play";
    document.body.classList.toggle("playing", this.playing !== undefined);
  }
}
