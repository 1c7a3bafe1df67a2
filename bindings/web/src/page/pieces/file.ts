// A piece from a dropped .lua or .tidal file.
import { MAX_PIECE_BYTES, type NamedPiece } from "./piece.js";

export function isPieceFile(name: string): boolean {
  return /\.(lua|tidal)$/i.test(name);
}

/** UTF-16 if the text starts with its mark, else UTF-8, else the Western encoding of Windows. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export async function readPieceFile(file: File): Promise<NamedPiece> {
  if (file.size > MAX_PIECE_BYTES)
    throw new Error(`${file.name} is larger than ${MAX_PIECE_BYTES / 1024} kB.`);
  return {
    name: file.name.replace(/\.\w+$/, ""),
    language: /\.tidal$/i.test(file.name) ? "tidal" : "lua",
    code: decodeText(new Uint8Array(await file.arrayBuffer())),
  };
}
