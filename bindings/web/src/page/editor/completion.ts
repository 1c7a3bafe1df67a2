// Completion of functions, of methods after a colon, and of sounds in the notation of `s`.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import type { Language } from "../../module/types.js";
import { describe, functions, type HelpRow, methods } from "./help.js";
import { languageName, tokenAt } from "./language.js";

const WORD = /[\p{L}_][\p{L}\p{N}_]*$/u;
const SOUND = /[\p{L}\p{N}_]+$/u;
/** Text that ends inside the string that `s` or `sound` is given. */
const IN_SOUNDS = /\b(?:s|sound)\s*[($]?\s*(?:"[^"\n]*|'[^'\n]*|\[\[(?:(?!\]\])[^])*)$/;
const MAX_LOOK_BACK = 2000;

function optionsOf(rows: Map<string, HelpRow>, language: Language): Completion[] {
  return [...rows].map(([label, row]) => ({ label, info: () => describe(row, language) }));
}

/** The piece's other words, so that Enter after a whole name of its own leaves that as it is. */
function ownNames({ state, pos }: CompletionContext, from: number): Completion[] {
  const code = `${state.sliceDoc(0, from)} ${state.sliceDoc(pos)}`.replace(/--.*|"[^"\n]*"/g, " ");
  return [...new Set(code.match(/\b[a-z_]\w+/gi))]
    .filter((word) => !functions.has(word))
    .map((label) => ({ label }));
}

function completeName(context: CompletionContext): CompletionResult | null {
  const language = context.state.facet(languageName);
  const from = context.matchBefore(WORD)?.from ?? context.pos;
  const before = context.state.sliceDoc(context.state.doc.lineAt(from).from, from);
  const isMethod = language === "lua" && before.endsWith(":");
  const isWanted = context.explicit || isMethod || context.pos - from >= 2;
  if (!isWanted || /(\d|\b(local|let|function|for)\s+)$/.test(before)) return null;
  const options = isMethod
    ? optionsOf(methods, language)
    : [...optionsOf(functions, language), ...ownNames(context, from)];
  return { from, options, validFor: /^\w+$/ };
}

async function completeSound(context: CompletionContext, soundNames: () => Promise<string[]>) {
  const from = context.matchBefore(SOUND)?.from ?? context.pos;
  const before = context.state.sliceDoc(Math.max(0, from - MAX_LOOK_BACK), from);
  const isWanted =
    context.explicit || (from < context.pos && !/[:*/@!?(%.]$|\(\d+(,\d+)*,$/.test(before));
  if (!isWanted || !IN_SOUNDS.test(before)) return null;
  return { from, options: (await soundNames()).map((label) => ({ label })), validFor: /^\w+$/ };
}

export function completion(soundNames: () => Promise<string[]>): Extension {
  function complete(context: CompletionContext) {
    const token = tokenAt(context.state, context.pos).name;
    if (
      token === "comment" ||
      (token === "keyword" && !context.explicit && !context.matchBefore(/:\w*/))
    )
      return null;
    return token === "string" || token === "invalid"
      ? completeSound(context, soundNames)
      : completeName(context);
  }
  return autocompletion({ override: [complete], icons: false, filterStrict: true });
}
