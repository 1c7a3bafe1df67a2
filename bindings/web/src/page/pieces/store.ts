// The visitor's own pieces, in localStorage. Each has a key of its own, so that two tabs do not
// write over each other's. A record of another version, or a damaged one, is left as it is.
import { log } from "../log.js";
import { isLanguage, type NamedPiece } from "./piece.js";

const PREFIX = "neap.piece.";
const VERSION = 1;

/** What the browser refused to store. It lasts for the visit. */
const unsaved = new Map<string, NamedPiece>();

function storedIds(): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

export function readPiece(id: string): NamedPiece | undefined {
  if (unsaved.has(id)) return unsaved.get(id);
  try {
    const { version, name, language, code } = JSON.parse(
      localStorage.getItem(PREFIX + id) ?? "",
    ) as Record<string, unknown>;
    const isSound = version === VERSION && typeof name === "string" && typeof code === "string";
    return isSound && isLanguage(language) ? { name, language, code } : undefined;
  } catch {
    return undefined;
  }
}

/** By id, oldest first. */
export function ownPieces(): Map<string, NamedPiece> {
  const pieces = new Map<string, NamedPiece>();
  for (const id of [...storedIds(), ...unsaved.keys()].sort()) {
    const piece = readPiece(id);
    if (piece) pieces.set(id, piece);
  }
  return pieces;
}

export function reportUnreadable(): void {
  const count = storedIds().filter((id) => !readPiece(id)).length;
  if (count > 0)
    log(
      "warning",
      `Stored pieces that are damaged or from a later neap are kept, but not shown: ${count}.`,
    );
}

export function newId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

/** Tells whether the piece will survive a reload. */
export function writePiece(id: string, { name, language, code }: NamedPiece): boolean {
  try {
    localStorage.setItem(PREFIX + id, JSON.stringify({ version: VERSION, name, language, code }));
    unsaved.delete(id);
  } catch {
    unsaved.set(id, { name, language, code });
  }
  return !unsaved.has(id);
}

export function deletePiece(id: string): void {
  unsaved.delete(id);
  if (storedIds().includes(id)) localStorage.removeItem(PREFIX + id);
}

export function hasUnsaved(): boolean {
  return unsaved.size > 0;
}
