// The marks on the words that are sounding.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Word } from "../../module/types.js";
import { locate } from "./versions.js";

const LIT = Decoration.mark({ class: "lit" });

export const setLights = StateEffect.define<Word[]>();

export const lights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, transaction) {
    const words = transaction.effects.find((effect) => effect.is(setLights))?.value;
    if (!words) return marks.map(transaction.changes);
    const ranges = words
      .flatMap((word) => locate(transaction.startState, word) ?? [])
      .filter(({ from, to }) => from < to);
    const distinct = new Map(ranges.map((range) => [range.from, range]));
    return Decoration.set(
      [...distinct.values()].map(({ from, to }) => LIT.range(from, to)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});
