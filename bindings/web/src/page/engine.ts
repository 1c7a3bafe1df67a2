// The page's player, with the visitor's sounds loaded into it.
import { createPlayer, type Message, type Player } from "../module/neap.js";
import { suspendWhenSilent } from "./idle.js";
import { log, textOf } from "./log.js";
import { decode, silence } from "./sounds/decode.js";
import type { Library } from "./sounds/library.js";

export class Engine {
  private current?: Promise<Player>;
  private ready?: Player;
  private stayAwake?: () => void;
  private loaded = new Map<string, File[]>();

  constructor(
    private readonly library: Library,
    private readonly onMessage: (message: Message) => void,
  ) {}

  /** Made on the first call, and again after a failure. */
  player(): Promise<Player> {
    this.current ??= createPlayer().then(
      (player) => {
        player.on("message", this.onMessage);
        return (this.ready = player);
      },
      (error: unknown) => {
        this.current = undefined;
        throw new Error(`The sound cannot start: ${textOf(error)}`);
      },
    );
    return this.current;
  }

  /** To be called within the click or the key's event, as some browsers start sound only then. */
  wake(): void {
    this.stayAwake?.();
    void (this.ready?.output.context as AudioContext | undefined)?.resume();
  }

  rest(): void {
    this.stayAwake?.();
    const output = this.ready?.output;
    this.stayAwake = output && suspendWhenSilent(output.context as AudioContext, output);
  }

  async soundNames(): Promise<string[]> {
    const names = await this.player()
      .then((player) => player.soundNames())
      .catch(() => []);
    return [...new Set([...this.library.banks.keys(), ...names])];
  }

  /** Loads the banks that a piece may play. Calls must not overlap. */
  async loadSounds(code: string): Promise<void> {
    const player = await this.player();
    for (const [bank, files] of this.library.neededBy(code)) {
      if (this.loaded.has(bank)) continue;
      this.loaded.set(bank, files);
      for (const file of files) await addFile(player, bank, file);
    }
  }

  /** Whether a loaded bank has since been replaced or removed, which takes a new player. */
  isStale(): boolean {
    return [...this.loaded].some(([bank, files]) => {
      const now = this.library.banks.get(bank);
      return now?.length !== files.length || now.some((file, i) => file !== files[i]);
    });
  }

  async close(): Promise<void> {
    const old = this.current;
    this.stayAwake?.();
    this.current = this.ready = undefined;
    this.loaded = new Map();
    await (await old)?.close();
  }
}

/** A sound that the player refuses keeps its number too. */
async function addFile(player: Player, bank: string, file: File): Promise<void> {
  const rate = player.output.context.sampleRate;
  try {
    await player.addSample(bank, await decode(file, rate), file.name);
  } catch (error) {
    log("warning", textOf(error));
    await player.addSample(bank, silence(rate), file.name).catch(() => {});
  }
}
