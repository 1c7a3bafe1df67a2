// The WAV and MIDI buttons.
import { render } from "../module/neap.js";
import { ask, byId } from "./dom.js";
import { log, textOf } from "./log.js";
import type { NamedPiece } from "./pieces/piece.js";
import { decode } from "./sounds/decode.js";

type Format = "wav" | "mid";
type Banks = [string, File[]][];

const RATE = 48000;
/** Long enough for the browser to have read the file. */
const URL_LIFE_MS = 60_000;

/** Renders behind a dialog that can cancel. Null if it did. */
async function renderFile(
  { code, language }: NamedPiece,
  format: Format,
  banks: Banks,
  cycles?: number,
): Promise<Blob | null> {
  const dialog = byId("render-dialog", HTMLDialogElement);
  const cancel = new AbortController();
  const closed = ask(dialog).then(() => cancel.abort());
  try {
    const samples = Object.fromEntries(
      await Promise.all(
        banks.map(
          async ([name, files]) =>
            [name, await Promise.all(files.map((file) => decode(file, RATE)))] as const,
        ),
      ),
    );
    return await render(code, {
      language,
      format,
      cycles,
      samples,
      signal: cancel.signal,
      onMessage: ({ kind, text }) => log(kind, text),
    });
  } catch (error) {
    if (cancel.signal.aborted) return null;
    throw error;
  } finally {
    dialog.close();
    await closed;
  }
}

function needsLength(error: unknown): boolean {
  return /give its length|too long for a browser/.test(textOf(error));
}

export async function download(piece: NamedPiece, format: Format, banks: Banks): Promise<void> {
  const file = await renderFile(piece, format, banks).catch(async (error: unknown) => {
    if (!needsLength(error)) throw error;
    if (!(await ask(byId("length-dialog", HTMLDialogElement)))) return null;
    return renderFile(piece, format, banks, byId("cycles", HTMLInputElement).valueAsNumber);
  });
  if (!file) return;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = `${piece.name}.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFE_MS);
}
