// Which piece is open, and where its edits go.
//
// Only a piece of the visitor's own is ever written. The first edit of an example, a lesson's block
// or a link's piece makes a new one, and so does an edit of a piece that another tab has changed since.
import examples from "built:examples";
import lessons from "built:lessons";
import { ask, byId } from "../dom.js";
import type { Editor } from "../editor/editor.js";
import { log, setNotice, textOf } from "../log.js";
import { readSetting, writeSetting } from "../settings.js";
import { fromFragment } from "./link.js";
import { menu, showMenu } from "./menu.js";
import { isLanguage, type NamedPiece, type Piece } from "./piece.js";
import {
  deletePiece,
  hasUnsaved,
  newId,
  ownPieces,
  readPiece,
  reportUnreadable,
  writePiece,
} from "./store.js";

const WELCOME = "example:welcome";
const SHARED =
  "This piece came from a link. Nothing runs until you press Play, and your own pieces are untouched.";
const REFUSED =
  "This browser refuses to store your work, so a reload would lose it. Share makes a link that holds it.";

const language = byId("language", HTMLSelectElement);
const deleteButton = byId("delete", HTMLButtonElement);

function isSame(a: Piece | undefined, b: Piece): boolean {
  return a?.code === b.code && a.language === b.language;
}

function unusedName(name: string): string {
  const names = new Set([...ownPieces().values()].map((piece) => piece.name));
  let unused = name;
  for (let n = 2; names.has(unused); n++) unused = `${name} ${n}`;
  return unused;
}

function dropFragment(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}

export class Workspace {
  /** The open piece's value in the menu. */
  private key = WELCOME;
  /** The open piece as it was last read or written. */
  private piece: NamedPiece = { name: "", language: "lua", code: "" };
  private linked?: NamedPiece;

  constructor(private readonly editor: Editor) {
    menu.addEventListener("change", () => this.choose(menu.value));
    language.addEventListener(
      "change",
      () => isLanguage(language.value) && editor.setLanguage(language.value),
    );
    editor.onEdit(() => this.save());
    addEventListener("hashchange", () => void this.followLink());
    addEventListener("storage", () => this.showChoice());
    addEventListener("beforeunload", (event) => hasUnsaved() && event.preventDefault());
  }

  get name(): string {
    return this.piece.name;
  }

  async start(): Promise<void> {
    reportUnreadable();
    this.open(readSetting("open") ?? WELCOME);
    await this.followLink();
  }

  /** Keeps a piece as a new one of the visitor's own, and opens it. */
  add(piece: NamedPiece): void {
    const id = newId();
    const isStored = writePiece(id, { ...piece, name: unusedName(piece.name) });
    this.choose(`own:${id}`);
    if (!isStored) setNotice(REFUSED, "error");
  }

  openLesson(name: string): void {
    this.choose(`lesson:${name}`);
  }

  async delete(): Promise<void> {
    const id = this.ownId();
    byId("delete-title", HTMLElement).textContent = `Delete “${this.name}”?`;
    if (!id || !(await ask(byId("delete-dialog", HTMLDialogElement)))) return;
    deletePiece(id);
    const newest = [...ownPieces().keys()].at(-1);
    this.choose(newest ? `own:${newest}` : WELCOME);
    menu.focus();
  }

  private ownId(key = this.key): string | undefined {
    return /^own:(.*)/.exec(key)?.[1];
  }

  private find(key: string): NamedPiece | undefined {
    const id = this.ownId(key);
    if (id) return readPiece(id);
    if (key === "link") return this.linked;
    return (
      examples.find(({ name }) => key === `example:${name}`) ??
      lessons.flatMap(({ pieces }) => pieces).find(({ name }) => key === `lesson:${name}`)
    );
  }

  private choose(key: string): void {
    dropFragment();
    this.open(key);
    if (key !== "link") writeSetting("open", this.key);
  }

  private open(key: string): void {
    const piece = this.find(key);
    if (!piece) return this.open(WELCOME);
    [this.key, this.piece] = [key, piece];
    this.editor.open(piece);
    language.value = piece.language;
    setNotice(key === "link" ? SHARED : "");
    this.showChoice();
  }

  private showChoice(): void {
    showMenu(this.key, this.linked !== undefined);
    deleteButton.hidden = !this.ownId();
  }

  private async followLink(): Promise<void> {
    const fragment = location.hash;
    if (!fragment) return;
    try {
      const piece = await fromFragment(fragment.slice(1));
      if (location.hash !== fragment || (this.ownId() && isSame(this.piece, piece))) return;
      this.linked = { ...piece, name: "shared piece" };
      this.open("link");
    } catch (error) {
      setNotice(textOf(error), "error");
    }
  }

  private save(): void {
    let id = this.ownId();
    let name = this.piece.name;
    if (!id || !isSame(readPiece(id), this.piece)) {
      if (id) log("note", `Another tab changed “${name}”, so this is now a piece of its own.`);
      name = unusedName(id ? name : `my ${name}`);
      id = newId();
    }
    this.piece = { ...this.editor.piece(), name };
    setNotice(writePiece(id, this.piece) ? "" : REFUSED, "error");
    dropFragment();
    writeSetting("open", `own:${id}`);
    if (id === this.ownId()) return;
    this.key = `own:${id}`;
    this.showChoice();
  }
}
