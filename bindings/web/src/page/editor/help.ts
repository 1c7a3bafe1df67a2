// Help on a function, from its row: under the pointer, and at the cursor for F1.
import rows from "built:help";
import { type EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, showTooltip, type Tooltip } from "@codemirror/view";
import type { Language } from "../../module/types.js";
import { element } from "../dom.js";
import { languageName, tokenAt } from "./language.js";

/** As scripts/generators/web_help.lua writes it. */
export interface HelpRow {
  functions: string[];
  methods: string[];
  /** How it is called in Lua, and in Tidal. */
  forms: string[];
  tidal: string;
  summary: string;
  example: string;
}

export const functions = new Map(rows.flatMap((row) => row.functions.map((name) => [name, row])));
export const methods = new Map(rows.flatMap((row) => row.methods.map((name) => [name, row])));

const NO_HELP = "Put the cursor on a function's name for its help. help() lists them all.";

export function describe(row: HelpRow, language: Language): HTMLElement {
  const isLua = language === "lua";
  const summary = row.summary
    .split("`")
    .map((part, i) => (i % 2 ? element("code", "", part) : part));
  return element(
    "div",
    "help",
    element("code", "forms", isLua ? row.forms.join("\n") : row.tidal),
    element("p", "", ...summary),
    element("code", "example", isLua ? row.example : `In Lua: ${row.example}`),
  );
}

function helpAt(state: EditorState, position: number): (Tooltip & { row: HelpRow }) | null {
  const word = state.wordAt(position);
  if (!word || /string|comment/.test(tokenAt(state, word.to).name)) return null;
  const name = state.sliceDoc(word.from, word.to);
  const isMethod = state.sliceDoc(word.from - 1, word.from) === ":";
  const row = (isMethod ? methods : functions).get(name);
  if (!row) return null;
  return {
    row,
    pos: word.from,
    end: word.to,
    create: () => ({ dom: describe(row, state.facet(languageName)) }),
  };
}

/** Help on the word at the cursor, or else on the nearest function before it in the line. */
function helpBefore(state: EditorState, position: number): ReturnType<typeof helpAt> {
  for (let at = position; at >= state.doc.lineAt(position).from; at--) {
    const help = helpAt(state, at);
    if (help) return help;
  }
  return null;
}

const setHelp = StateEffect.define<Tooltip | null>();

const shownHelp = StateField.define<Tooltip | null>({
  create: () => null,
  update(shown, transaction) {
    for (const effect of transaction.effects) if (effect.is(setHelp)) return effect.value;
    return transaction.docChanged || transaction.selection ? null : shown;
  },
  provide: (field) => showTooltip.from(field),
});

function openHelp(view: EditorView): boolean {
  const pos = view.state.selection.main.head;
  const help = helpBefore(view.state, pos);
  const none = { pos, create: () => ({ dom: element("div", "help", NO_HELP) }) };
  view.dispatch({
    effects: [setHelp.of(help ?? none), EditorView.announce.of(help?.row.summary ?? NO_HELP)],
  });
  return true;
}

/** Not a key binding, since completion takes Escape first, even before its list has opened. */
function closeOnEscape(event: KeyboardEvent, view: EditorView): void {
  if (event.key === "Escape" && view.state.field(shownHelp)) {
    view.dispatch({ effects: setHelp.of(null) });
  }
}

export const help: Extension = [
  shownHelp,
  hoverTooltip((view, position) => helpAt(view.state, position), {
    hideOnChange: true,
    hoverTime: 500,
  }),
  keymap.of([
    { key: "F1", run: openHelp },
    { key: "Mod-i", run: openHelp },
  ]),
  EditorView.domEventObservers({ keydown: closeOnEscape }),
];
