// The syntax of Lua and of Tidal.
import { StreamLanguage, syntaxTree } from "@codemirror/language";
import { haskell } from "@codemirror/legacy-modes/mode/haskell";
import { lua } from "@codemirror/legacy-modes/mode/lua";
import { type EditorState, type Extension, Facet } from "@codemirror/state";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import type { Language } from "../../module/types.js";
import { element } from "../dom.js";

const SYNTAX = { lua: StreamLanguage.define(lua), tidal: StreamLanguage.define(haskell) };

export const languageName = Facet.define<Language, Language>({
  combine: (names) => names[0] ?? "lua",
});

export function languageSupport(language: Language): Extension {
  const brackets = SYNTAX[language].data.of({ closeBrackets: { brackets: ["(", "[", "{", '"'] } });
  return [languageName.of(language), brackets, SYNTAX[language]];
}

/** The token that ends at or runs over a position. */
export function tokenAt(state: EditorState, position: number): { name: string; from: number } {
  return syntaxTree(state).resolveInner(position, -1);
}

/** Lua in the editor's colours, for showing outside it. */
export function highlightLua(code: string): (Node | string)[] {
  const parts: (Node | string)[] = [];
  highlightCode(
    code,
    SYNTAX.lua.parser.parse(code),
    classHighlighter,
    (text, classes) => parts.push(classes ? element("span", classes, text) : text),
    () => parts.push("\n"),
  );
  return parts;
}
