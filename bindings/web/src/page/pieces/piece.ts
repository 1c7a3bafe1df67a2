import type { Language } from "../../module/types.js";

export interface Piece {
  language: Language;
  code: string;
}

export interface NamedPiece extends Piece {
  name: string;
}

export interface Example extends NamedPiece {
  /** Its heading in the menu. */
  group: string;
}

/** The most UTF-8 that a link or a dropped file may hold. */
export const MAX_PIECE_BYTES = 256 * 1024;

export function isLanguage(word: unknown): word is Language {
  return word === "lua" || word === "tidal";
}
