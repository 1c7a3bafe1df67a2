// The edits since each version was played, to find its words and errors in the text of now.
import {
  type ChangeDesc,
  ChangeSet,
  type EditorState,
  StateEffect,
  StateField,
} from "@codemirror/state";
import type { Word } from "../../module/types.js";

/** Says that the text is now being played as this version. */
export const markVersion = StateEffect.define<number>();
/** Forgets a version that failed, so that any number of failures leave the last good one known. */
export const dropVersion = StateEffect.define<number>();

/** Older versions can still be heard in a transition, or in a note that is held. */
const MAX_VERSIONS = 16;

export const versions = StateField.define<[version: number, since: ChangeDesc][]>({
  create: () => [],
  update(known, { changes, effects, newDoc }) {
    if (!changes.empty)
      known = known.map(([version, since]) => [version, since.composeDesc(changes.desc)]);
    for (const effect of effects) {
      if (effect.is(markVersion))
        known = [
          ...known.slice(-MAX_VERSIONS),
          [effect.value, ChangeSet.empty(newDoc.length).desc],
        ];
      if (effect.is(dropVersion)) known = known.filter(([version]) => version !== effect.value);
    }
    return known;
  },
});

/** Where a range of a version is now; null if it was deleted, or is another piece's. */
export function locate(state: EditorState, word: Word): { from: number; to: number } | null {
  const since = state.field(versions).findLast(([version]) => version === word.version)?.[1];
  if (!since || word.from < 0 || word.from > word.to || word.to > since.length) return null;
  const from = since.mapPos(word.from, 1);
  const to = since.mapPos(word.to, -1);
  return from < to || (from === to && word.from === word.to) ? { from, to } : null;
}
