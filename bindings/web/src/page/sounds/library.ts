// The visitor's own sounds.
import { log, textOf } from "../log.js";
import { type Found, isSoundFile, nameBanks } from "./banks.js";
import { clearDrops, type Drop, readDrops, writeDrop } from "./store.js";

const MB = 1024 * 1024;
/** Of what is dropped at one time. */
const MAX_STORED_MB = 500;
/** While the banks hold no more than this, all are loaded, so that a piece can compute a name. */
const MAX_LOADED_UNASKED = 16 * MB;
const MAX_NAMES_SAID = 12;
/** A word of notation. */
const WORD = /[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}_-]|\.(?=[\p{L}\p{N}]))*/gu;

function some(names: string[]): string {
  const more = names.length - MAX_NAMES_SAID;
  return names.slice(0, MAX_NAMES_SAID).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function sizeOf(files: File[]): number {
  return files.reduce((sum, file) => sum + file.size, 0);
}

/** Puts copies in place of the files, and stores those: a File only points to what is on the disk. */
async function keep(drops: Drop[]): Promise<void> {
  const sounds = drops.flatMap(({ files }) => files);
  if (sizeOf(sounds.map(({ file }) => file)) > MAX_STORED_MB * MB)
    throw new Error(`they are more than ${MAX_STORED_MB} MB.`);
  for (const sound of sounds)
    sound.file = new File([await sound.file.arrayBuffer().catch(() => "")], sound.file.name);
  await Promise.all(drops.map(writeDrop));
}

export class Library {
  banks = new Map<string, File[]>();
  private drops: Drop[] = [];

  async restore(): Promise<void> {
    try {
      this.setDrops(await readDrops());
    } catch (error) {
      // A browser that stores nothing has nothing to restore, and is reported on a drop.
      if (error instanceof DOMException && error.name === "VersionError")
        log("warning", "Your sounds were stored by a later neap, and cannot be read here.");
    }
  }

  /** A folder or file that is dropped again takes the place of its old self. */
  async add(found: Found<File>[]): Promise<void> {
    const sounds = found.filter(({ file }) => isSoundFile(file.name));
    const others = found.filter(
      ({ file, path }) =>
        !isSoundFile(file.name) && (path.length === 1 || file.type.startsWith("audio/")),
    );
    if (others.length > 0)
      log(
        "warning",
        `Not in a format that neap reads: ${some(others.map(({ file }) => file.name))}.`,
      );
    if (sounds.length === 0)
      throw new Error("No sound files were found. WAV, FLAC, Ogg and MP3 files will do.");
    const names = new Set(sounds.map(({ path }) => path[0] ?? ""));
    const time = Date.now();
    const drops = [...names].map((name, i) => ({
      name,
      time: time + i / names.size,
      files: sounds.filter(({ path }) => path[0] === name),
    }));
    try {
      await keep(drops);
    } catch (error) {
      log(
        "warning",
        `These sounds will be gone after a reload, as they cannot be stored: ${textOf(error)}`,
      );
    }
    this.setDrops([...this.drops.filter(({ name }) => !names.has(name)), ...drops]);
    const added = [...nameBanks(drops.map(({ files }) => files))];
    if (added.length === 0)
      throw new Error("A bank's name needs a letter or a digit. Rename the file or folder.");
    log(
      "note",
      `Added ${some(added.map(([name, files]) => (files.length > 1 ? `${name} (${files.length} sounds)` : name)))}.`,
    );
  }

  async clear(): Promise<void> {
    this.setDrops([]);
    await clearDrops();
  }

  /** The banks whose names are in a piece's text. */
  namedIn(code: string): [string, File[]][] {
    const words = new Set(code.normalize("NFC").match(WORD));
    return [...this.banks].filter(([name]) => words.has(name));
  }

  /** The banks to load for a piece. */
  neededBy(code: string): [string, File[]][] {
    return sizeOf([...this.banks.values()].flat()) <= MAX_LOADED_UNASKED
      ? [...this.banks]
      : this.namedIn(code);
  }

  private setDrops(drops: Drop[]): void {
    this.drops = drops;
    this.banks = nameBanks(drops.map(({ files }) => files));
  }
}
