// The messages under the editor, and the notice above it.
import { byId, element } from "./dom.js";

export type Kind = "print" | "warning" | "error" | "note";

const MAX_LINES = 200;
const MAX_LENGTH = 10_000;

const panel = byId("messages", HTMLElement);
const lines = byId("log", HTMLElement);
const notice = byId("notice", HTMLElement);
let scrolling = 0;

export function textOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Adds a message. One that repeats the last is counted instead. */
export function log(kind: Kind, message: string): void {
  const text =
    message.length > MAX_LENGTH ? message.slice(0, MAX_LENGTH) + "… (cut short)" : message;
  const last = lines.lastElementChild;
  if (last instanceof HTMLElement && last.className === kind && last.textContent === text) {
    last.dataset.count = String(Number(last.dataset.count ?? 1) + 1);
    return;
  }
  lines.append(element("p", kind, text));
  if (lines.childElementCount > MAX_LINES) lines.firstElementChild?.remove();
  panel.hidden = false;
  // Once a frame, since scrolling lays the page out and a piece may print in a loop.
  cancelAnimationFrame(scrolling);
  scrolling = requestAnimationFrame(() => (lines.scrollTop = lines.scrollHeight));
}

export function logError(error: unknown): void {
  log("error", textOf(error));
}

export function clearLog(): void {
  lines.replaceChildren();
  panel.hidden = true;
}

/** Shows a line about the open piece. An empty text hides it. */
export function setNotice(text: string, kind: Kind = "note"): void {
  notice.hidden = text === "";
  notice.className = kind;
  notice.textContent = text;
}
