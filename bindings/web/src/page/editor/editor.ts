// The editor: CodeMirror, with what the rest of the page asks of it.
import { closeBrackets, closeBracketsKeymap, closeCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, forEachDiagnostic, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Language, Place, Word } from "../../module/types.js";
import type { Piece } from "../pieces/piece.js";
import { completion } from "./completion.js";
import { help } from "./help.js";
import { languageName, languageSupport } from "./language.js";
import { lights, setLights } from "./lights.js";
import { dropVersion, locate, markVersion, versions } from "./versions.js";

const MAX_PROBLEMS = 20;
const HINTS = { lua: 'Try  d1(s"bd sn")', tidal: 'Try  d1 $ s "bd sn"' };

/** Tab is not bound, so that it leaves the editor. */
const EDITING: Extension = [
  lineNumbers(),
  history(),
  drawSelection(),
  highlightActiveLine(),
  highlightSpecialChars(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  syntaxHighlighting(classHighlighter),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ "aria-label": "The piece's code" }),
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap]),
];

export class Editor {
  /** Changes whenever another piece is opened. */
  opened = 0;
  private readonly view: EditorView;
  private readonly language = new Compartment();
  private readonly extensions: Extension;
  private readonly editListeners: (() => void)[] = [];
  private readonly openListeners: (() => void)[] = [];

  constructor(parent: HTMLElement, soundNames: () => Promise<string[]>) {
    const edits = EditorView.updateListener.of((update) => update.docChanged && this.edited());
    this.extensions = [help, completion(soundNames), EDITING, versions, lights, edits];
    this.view = new EditorView({ parent });
  }

  /** Starts afresh, so that Undo cannot bring another piece's text into this one. */
  open({ code, language }: Piece): void {
    this.opened++;
    const extensions = [this.language.of(this.supportOf(language)), this.extensions];
    this.view.setState(EditorState.create({ doc: code, extensions }));
    this.view.scrollDOM.scrollTop = 0;
    for (const listener of this.openListeners) listener();
  }

  piece(): Piece {
    return { code: this.view.state.doc.toString(), language: this.view.state.facet(languageName) };
  }

  setLanguage(language: Language): void {
    this.view.dispatch({ effects: this.language.reconfigure(this.supportOf(language)) });
    this.edited();
  }

  onEdit(listener: () => void): void {
    this.editListeners.push(listener);
  }

  onOpen(listener: () => void): void {
    this.openListeners.push(listener);
  }

  focus(): void {
    this.view.focus();
  }

  /** Notes that the text is being played as a version, and takes the marks of problems off it. */
  markVersion(version: number): void {
    closeCompletion(this.view);
    this.view.dispatch(setDiagnostics(this.view.state, []), { effects: markVersion.of(version) });
  }

  dropVersion(version: number): void {
    this.view.dispatch({ effects: dropVersion.of(version) });
  }

  light(words: Word[]): void {
    this.view.dispatch({ effects: setLights.of(words) });
  }

  /** Underlines a problem's place, if it is in this piece. `reveal` scrolls to it too. */
  markProblem(severity: "error" | "warning", message: string, place: Place, reveal = false): void {
    const { from, to, version } = place;
    const state = this.view.state;
    const range =
      from !== undefined &&
      to !== undefined &&
      version !== undefined &&
      locate(state, { from, to, version });
    if (!range) return;
    const problems: Diagnostic[] = [{ ...range, severity, message }];
    forEachDiagnostic(
      state,
      (other, from, to) => other.message !== message && problems.push({ ...other, from, to }),
    );
    const scroll = reveal
      ? { effects: EditorView.scrollIntoView(range.from, { yMargin: 80 }) }
      : {};
    this.view.dispatch(setDiagnostics(state, problems.slice(0, MAX_PROBLEMS)), scroll);
  }

  private supportOf(language: Language): Extension {
    return [languageSupport(language), placeholder(HINTS[language])];
  }

  private edited(): void {
    for (const listener of this.editListeners) listener();
  }
}
