// The Share button.
import { byId } from "../dom.js";
import { toFragment } from "./link.js";
import type { Piece } from "./piece.js";

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export async function share(piece: Piece, usesOwnSounds: boolean): Promise<void> {
  history.replaceState(null, "", `#${await toFragment(piece)}`);
  const link = byId("link", HTMLInputElement);
  const note = byId("share-note", HTMLElement);
  const holds = `It holds the piece's text${usesOwnSounds ? ", but not your own sounds" : ""}. Nothing is uploaded.`;
  link.value = location.href;
  note.textContent = `Copy this link. ${holds}`;
  byId("share-dialog", HTMLDialogElement).showModal();
  link.select();
  link.scrollLeft = 0;
  if (await copy(link.value)) note.textContent = `The link is copied. ${holds}`;
}
